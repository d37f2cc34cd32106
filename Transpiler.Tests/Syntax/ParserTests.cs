using Py2Cs.Syntax;

namespace Transpiler.Tests.Syntax;

public class ParserTests
{
    [Fact]
    public void Trees_equal_those_of_CPython() => RecordedAnswer.AssertAllAgree("Syntax/Data/trees.json");

    [Theory]
    [InlineData("syntax_errors")]
    [InlineData("mistakes")]
    public void Errors_have_the_type_message_line_and_column_of_CPython(string file) =>
        RecordedAnswer.AssertAllAgree($"Syntax/Data/{file}.json");

    [Fact]
    public void Damaged_statements_get_the_answer_of_CPython() => RecordedAnswer.AssertAllAgree("Syntax/Data/mutations.json");

    [Fact]
    public void Annotations_are_spelled_as_CPython_stores_them() => Assert.All(
        RecordedAnswer.Read("Syntax/Data/annotations.json"),
        answer => Assert.Equal(answer.Dump, Unparser.Unparse(Evaluate(answer.Source))));

    [Fact]
    public void An_expression_may_be_a_bare_tuple_and_end_in_blank_lines() =>
        Assert.Equal(2, Assert.IsType<TupleDisplay>(Evaluate("a, b\n\n")).Elements.Count);

    [Theory]
    [InlineData("")]
    [InlineData("a = 1")]
    [InlineData("a; b")]
    [InlineData("a\nb")]
    [InlineData("*a, b")]
    [InlineData("yield")]
    public void An_expression_is_not_a_statement(string text) => Assert.Throws<SyntaxErrorException>(() => Evaluate(text));

    [Fact]
    public void A_diagnostic_names_its_place()
    {
        var source = new SourceText("shapes.py", "a = 1\nsizes = ['🦊', width height]\n");

        var diagnostic = Assert.Throws<SyntaxErrorException>(() => PythonParser.ParseModule(source)).Diagnostic;

        Assert.Equal("shapes.py(2,15): error PY1404: invalid syntax. Perhaps you forgot a comma?", diagnostic.ToString());
        Assert.Equal((2, 27, "sizes = ['🦊', width height]"), (diagnostic.EndLine, diagnostic.EndColumn, diagnostic.LineText));
    }

    [Fact]
    public void No_two_kinds_of_error_share_a_code()
    {
        var codes = typeof(Errors).GetProperties().Select(property => ((ErrorKind)property.GetValue(null)).Code).ToList();

        Assert.NotEmpty(codes);
        Assert.Distinct(codes);
    }

    private static Expression Evaluate(string text) =>
        ((ExpressionStatement)Assert.Single(PythonParser.ParseExpression(new SourceText("test.py", text)).Body)).Value;
}
