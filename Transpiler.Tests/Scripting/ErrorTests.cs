using Py2Cs.Scripting;

namespace Transpiler.Tests.Scripting;

public sealed class ErrorTests : IDisposable
{
    private readonly PythonEngine engine = new();

    public void Dispose() => engine.Dispose();

    [Fact]
    public void An_exception_has_its_type_message_and_traceback()
    {
        engine.Execute(PythonScript.Compile("def share(total):\n    return total / 0\n", "rules.py"));
        var error = Assert.Throws<PythonException>(() => engine.Execute("x = 1\nshare(x)"));
        Assert.Equal(("ZeroDivisionError", "division by zero", "rules.py", 2),
            (error.PythonType, error.PythonMessage, error.FileName, error.Line));
        Assert.True(error.Is("ArithmeticError"));
        Assert.Equal(
            """
            Traceback (most recent call last):
              File "<script>", line 2, in <module>
                share(x)
              File "rules.py", line 2, in share
                return total / 0
            ZeroDivisionError: division by zero

            """,
            error.PythonTraceback);
    }

    [Fact]
    public void A_syntax_error_has_its_position_wherever_it_is_found()
    {
        const string source = "x = 1\ny = (2 +* 3)\n";
        engine.AddModule("broken", source);
        Assert.All<Action>(
            [() => engine.Execute(source), () => PythonScript.Compile(source), () => engine.Import("broken")],
            compile =>
            {
                var error = Assert.Throws<PythonException>(compile);
                Assert.Equal(("SyntaxError", "invalid syntax", 2, 9, 10),
                    (error.PythonType, error.PythonMessage, error.Line, error.Column, error.EndColumn));
                Assert.Contains("    y = (2 +* 3)\n            ^\n", error.PythonTraceback);
            });
    }

    [Fact]
    public void A_host_exception_can_be_caught_in_Python_and_is_otherwise_the_inner_exception()
    {
        var thrown = new ArgumentException("too many", "count");
        engine.SetGlobal("fail", new Action(() => throw thrown));
        engine.SetGlobal("ArgumentException", typeof(ArgumentException));
        Assert.Equal(
            ["count", thrown.Message],
            engine.Evaluate<string[]>("""
                found = []
                try: fail()
                except ArgumentException as error: found.append(error.ParamName)
                try: fail()
                except ValueError as error: found.append(str(error))
                found
                """));
        Assert.Same(thrown, Assert.Throws<PythonException>(() => engine.Execute("fail()")).InnerException);
        Assert.Same(
            thrown,
            Assert.Throws<PythonException>(() => engine.Execute("try: fail()\nexcept Exception as e: raise KeyError from e"))
                .InnerException);
        var made = Assert.Throws<PythonException>(() => engine.Execute("raise ArgumentException('no', 'size')"));
        Assert.Equal("size", Assert.IsType<ArgumentException>(made.InnerException).ParamName);
    }

    [Fact]
    public void A_Python_exception_that_passes_through_the_host_is_the_same_exception()
    {
        engine.SetGlobal("relay", (Action callback) => callback());
        Assert.True(engine.Evaluate<bool>("""
            mine = LookupError()
            def fail(): raise mine
            try: relay(fail)
            except LookupError as error: same = error is mine
            same
            """));
    }

    [Fact]
    public void Exiting_ends_only_the_script()
    {
        Assert.Equal("SystemExit: 3", Assert.Throws<PythonException>(() => engine.Execute("import sys; sys.exit(3)")).Message);
        Assert.Equal(1, engine.Evaluate<int>("1"));
    }
}
