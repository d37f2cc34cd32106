using Py2Cs.Compiler;
using Py2Cs.Library;
using Py2Cs.Runtime;
using Py2Cs.Scripting;
using Py2Cs.Syntax;

namespace Py2Cs.Cli;

/// <summary>Reads inputs and runs each, until the end of input or a SystemExit.</summary>
/// <param name="main">The module that they run in.</param>
/// <param name="compiler">Compiles them.</param>
/// <param name="read">Gives one whole input, or null at the end.</param>
internal sealed class ReplSession(PyModule main, SourceCompiler compiler, Func<string?> read)
{
    private const string Commands = """
        :csharp   Show the C# of the last input (also :cs)
        :help     Show this
        :quit     Leave; so do exit() and Ctrl+D

        A blank line ends a block. Ctrl+C drops what you have typed, or interrupts what is running.

        """;

    private SourceText? last;
    private int count;

    private static Value Sys => Interpreter.Current.Sys;

    public void Run()
    {
        Sys.SetAttrs(("ps1", ">>> "), ("ps2", "... "));
        while (Step())
        {
            // Each step has reported its own errors.
        }
    }

    private static void Write(string stream, string text) => ConsoleFunctions.Write(Sys.Attr(stream), text);

    private static string CSharpOf(SourceText input) =>
        Transpiler.Translate(input, new ModuleName(ModuleName.DefaultNamespace, "Input"), SourceKind.Interactive).Readable;

    private bool Step()
    {
        try
        {
            return read() is { } input && Obey(input);
        }
        catch (Runtime.PythonException error) when (!error.Is(ExceptionTypes.SystemExit))
        {
            Sys.SetAttrs(("last_exc", error.Value), ("last_value", error.Value));
            MainProgram.Guarded(error.Rethrow);
            return true;
        }
    }

    /// <summary>Says whether to go on. No Python statement starts with a colon.</summary>
    private bool Obey(string input)
    {
        switch (input.Trim())
        {
            case "":
                break;
            case ":quit" or ":q":
                return false;
            case ":help":
                Write("stdout", Commands);
                break;
            case ":csharp" or ":cs":
                Write("stdout", last is null ? "Nothing has been compiled yet.\n" : CSharpOf(last));
                break;
            case [':', ..] unknown:
                Write("stderr", $"There is no command {unknown}; :help lists them.\n");
                break;
            default:
                Execute(input.TrimEnd() + "\n");
                break;
        }

        return true;
    }

    private void Execute(string text)
    {
        var name = $"<python-input-{count++}>";
        Interpreter.Current.Sources[name] = text;
        var load = compiler.Compile(text, name, "single");
        last = new SourceText(name, text) { Dialect = compiler.Dialect };
        load().Run(name, main.Globals);
        if (compiler.IsPython15)
        {
            LegacyState.Current.EndOpenLine();
        }
    }
}
