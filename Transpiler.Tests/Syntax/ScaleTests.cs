using Py2Cs.Syntax;
using Py2Cs.Syntax.Grammar;

namespace Transpiler.Tests.Syntax;

/// <summary>Work is counted in rules tried. A parser that backtracked over nested text would never finish these.</summary>
public class ScaleTests
{
    private const int StepsPerCharacter = 100;

    /// <summary>Ways to nest an expression, which takes the place of the <c>@</c>.</summary>
    private static readonly string[] Nestings =
    [
        "(@)", "(@,)", "(a, @)", "(a := @)", "(yield @)", "(@ for a in b)", "[@]", "[*@]", "[a for a in @]",
        "[a for a in b if @]", "[a for b[@] in c]", "{@}", "{@: a}", "{a: @}", "{a: b, @: c}", "{**@}",
        "f(@)", "f(a, @)", "f(*@)", "f(a=@)", "f(a, b=@)",
        "f(a=b, *@)", "f(**@)", "f(**a, b=@)", "a[@]", "a[@:]", "a[::@]", "(lambda: @)", "(lambda a=@: b)", "(lambda *, a=@: b)",
        "(a if @ else b)", "(a ** @)", "(a < @)", "f'{ @}'", "f'{a:{ @}}'", "t'{ @=}'", "('a' f'{ @}')",
    ];

    private static readonly string[] Statements =
    [
        "@", "a[@] = b", "with (@) as a: pass", "with (@): pass", "match (@)", "match @:\n case 1: pass",
        "try: a\nexcept @, b: c",
    ];

    [Theory]
    [InlineData("a", true)]
    [InlineData("a $", false)]
    [InlineData("a b", false)]
    public void Nested_expressions_take_linear_work(string core, bool isValid)
    {
        var random = new Random(1);
        var uniform = Nestings.Select(nesting => Enumerable.Repeat(nesting, 60).ToArray());
        var mixed = Enumerable.Range(0, 100).Select(_ => random.GetItems(Nestings, 60));
        foreach (var nestings in uniform.Concat(mixed))
        {
            var text = nestings.Append(Statements[random.Next(Statements.Length)])
                .Aggregate(core, (inner, outer) => outer.Replace("@", inner, StringComparison.Ordinal));
            Assert.Equal(isValid, ParseInLinearWork(text) is null);
        }
    }

    [Theory]
    [InlineData("", "a = f(b)\n", "")]
    [InlineData("if a: b\n", "elif a: b\n", "")]
    [InlineData("match a:\n", " case [1, b]: c\n", "")]
    [InlineData("a", " + a", "")]
    [InlineData("a", " < a or a", "")]
    [InlineData("a", ".b(c)[d]", "")]
    [InlineData("[", "a[0], a - 1, ", "]")]
    [InlineData("a", " = a", "")]
    [InlineData("", "'a' f'{b}' ", "")]
    public void Long_chains_take_linear_work_and_no_depth(string head, string link, string tail)
    {
        var text = head + Repeat(link, 7000) + tail;

        Assert.Null(ParseInLinearWork(text));
        Assert.Equal(Errors.InvalidSyntax.Code, ParseInLinearWork(text + "\n$").Code);
    }

    [Theory]
    [InlineData("(", ")", 200, 201, "too many nested parentheses")]
    [InlineData("f'{", "}'", 149, 150, "too many nested f-strings")]
    [InlineData("-", "", 5900, 100_000, "too complex")]
    [InlineData("not ", "", 5900, 100_000, "too complex")]
    [InlineData("a ** ", "", 5900, 100_000, "too complex")]
    [InlineData("lambda: ", "", 5900, 100_000, "too complex")]
    [InlineData("a if b else ", "", 5900, 100_000, "too complex")]
    public void Nesting_is_bounded_by_a_limit_and_not_by_the_stack(
        string open, string close, int allowed, int refused, string message)
    {
        Diagnostic[] answers = null;
        var thread = new Thread(() => answers = [Nest(allowed), Nest(refused)], maxStackSize: 256 << 10);
        thread.Start();
        thread.Join();

        Assert.Null(answers[0]);
        Assert.Contains(message, answers[1].Message, StringComparison.Ordinal);

        Diagnostic Nest(int depth) => Parse(Repeat(open, depth) + "a" + Repeat(close, depth), out _);
    }

    [Fact]
    public void Blocks_nest_as_deep_as_in_CPython()
    {
        Assert.Null(ParseInLinearWork(Blocks(99)));
        Assert.Equal("too many levels of indentation", ParseInLinearWork(Blocks(100)).Message);

        static string Blocks(int depth) =>
            string.Concat(Enumerable.Range(0, depth).Select(level => Repeat(" ", level) + "if a:\n")) + Repeat(" ", depth) + "b";
    }

    [Fact]
    public void A_very_deep_tree_can_be_dumped()
    {
        var dump = TreeDump.Dump(PythonParser.ParseModule(new SourceText("test.py", "a" + Repeat(" + a", 50_000))));

        Assert.Equal(50_000, dump.AsSpan().Count("BinOp("));
    }

    private static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));

    private static Diagnostic ParseInLinearWork(string text)
    {
        var diagnostic = Parse(text, out var steps);
        Assert.True(steps <= StepsPerCharacter * (long)text.Length, $"{steps} steps for {text[..Math.Min(text.Length, 200)]}");
        return diagnostic;
    }

    private static Diagnostic Parse(string text, out long steps)
    {
        PythonParseContext state = null;
        var error =
            Record.Exception(() => PythonParser.Parse(new SourceText("test.py", text), grammar => grammar.File, out state));
        steps = state.Steps;
        return error is null ? null : Assert.IsType<SyntaxErrorException>(error).Diagnostic;
    }
}
