using System.Text;
using System.Text.Json.Nodes;
using Py2Cs.Compiler;
using Py2Cs.Syntax;

namespace Transpiler.Tests.Legacy;

public class LegacySyntaxTests
{
    public static IEnumerable<object[]> Rejected =>
        JsonNode.Parse(File.ReadAllText(Repository.PathTo("Transpiler.Tests/Legacy/Data/rejected.json"))).AsArray()
            .Select(entry => new object[] { (string)entry["source"], (int)entry["line"] });

    [Theory]
    [MemberData(nameof(Rejected))]
    public void A_forbidden_program_is_refused_at_its_line_by_a_named_rule(string source, int line)
    {
        var error = Refusal(source, Dialect.Python15);
        Assert.Equal(line, error.Line);
        Assert.NotEqual(Errors.InvalidSyntax.Code, error.Code);
    }

    [Theory]
    [InlineData("x = {1, 2}", "set displays")]
    [InlineData("def f(a: int): pass", "annotations")]
    [InlineData("from a import (b, c)", "parentheses")]
    [InlineData("from . import b", "leading dots")]
    [InlineData("from __future__ import division", "future statements")]
    [InlineData("x = u'a'", "prefix 'u' came in Python 2.0")]
    [InlineData("raise E from e", "raise ... from")]
    [InlineData("print `[x for x in y]`", "list comprehensions")]
    [InlineData("x = 089", "octal")]
    [InlineData("x = 9223372036854775808", "end it with L")]
    [InlineData("caf\u00e9 = 1", "0xe9")]
    public void A_refusal_names_the_construct(string source, string expected) =>
        Assert.Contains(expected, Refusal(source, Dialect.Python15).Message);

    [Theory]
    [InlineData("print x", "Missing parentheses in call to 'print'. Did you mean print(...)?")]
    [InlineData("def f():\n  from math import *", "import * only allowed at module level")]
    [InlineData("s = 'caf\u00e9'", "Non-UTF-8")]
    public void A_file_of_1998_keeps_its_message_and_gains_a_hint(string source, string message)
    {
        var error = Refusal(source, Dialect.Python314);
        Assert.StartsWith(message, error.Message);
        Assert.Contains("--python 1.5", error.Hint);
    }

    [Fact]
    public void A_file_that_neither_dialect_takes_gets_no_hint() =>
        Assert.Null(Refusal("print x\nx += 1", Dialect.Python314).Hint);

    [Theory]
    [InlineData("print 1L,", "Print(values=[Constant(value=1, kind='L')], nl=False)")]
    [InlineData("exec `a` in b", "Exec(body=Repr(value=Name(id='a', ctx=Load())), globals=Name(id='b', ctx=Load()))")]
    [InlineData("try: 0\nexcept A, b: 0", "type=Name(id='A', ctx=Load()), name=Name(id='b', ctx=Store())")]
    [InlineData("lambda (a,): 0", "args=[Tuple(elts=[Name(id='a', ctx=Store())], ctx=Store())]")]
    public void The_tree_shows_what_was_written(string source, string expected) =>
        Assert.Contains(
            expected, TreeDump.Dump(PythonParser.ParseModule(new SourceText("s.py", source) { Dialect = Dialect.Python15 })));

    private static Diagnostic Refusal(string text, Dialect dialect) => Assert.Throws<SyntaxErrorException>(
        () => SourceFile.Read("s.py", Encoding.Latin1.GetBytes(text), dialect, source => Py2Cs.Compiler.Transpiler.Check(source)))
        .Diagnostic;
}
