using Py2Cs.Syntax;

namespace Transpiler.Tests.Syntax;

public class SpanTests
{
    [Fact]
    public void Children_lie_inside_their_parent_and_in_source_order() => Assert.All(
        RecordedAnswer.Read("Syntax/Data/trees.json").Where(answer => answer.Dump is not null),
        answer => AssertNested(PythonParser.ParseModule(new SourceText("test.py", answer.Source))));

    [Fact]
    public void Statements_and_expressions_span_what_they_do_in_CPython() => Assert.All(
        RecordedAnswer.Read("Syntax/Data/spans.json"),
        answer =>
        {
            var module = PythonParser.ParseModule(new SourceText("test.py", answer.Source));
            var spans = Descendants(module).Where(node => node is Statement or Expression or Pattern or ExceptHandler)
                .Select(node => (node.Span.Start, node.Span.End)).Order();
            Assert.Equal(answer.Dump, string.Join(' ', spans.Select(span => $"{span.Start}-{span.End}")));
        });

    [Fact]
    public void Comments_are_kept_with_their_places()
    {
        var source = new SourceText("test.py", "# top\na = ['#',  # first\n  # second\n]\nb = f'{a:#x}' #last");

        var comments = PythonParser.ParseModule(source).Comments;

        Assert.Equal(
            [(" top", true), (" first", false), (" second", true), ("last", false)],
            comments.Select(comment => (comment.Text, comment.IsOwnLine)));
        Assert.All(comments, comment => Assert.Equal("#" + comment.Text, source[comment.Span]));
    }

    /// <summary>Leaves out the inside of f-strings, where the places of text are ours to choose.</summary>
    private static IEnumerable<Node> Descendants(Node node) =>
        node is FormattedString ? [node] : node.Children().SelectMany(Descendants).Prepend(node);

    private static void AssertNested(Node parent)
    {
        // As in CPython, decorators stand before a definition, a default after its parameter, and f"{a=}" uses its text twice.
        var mayStartEarly = parent is FunctionDefinition or ClassDefinition;
        var offset = mayStartEarly ? 0 : parent.Span.Start;
        foreach (var child in parent.Children())
        {
            Assert.InRange(child.Span.Start, offset, child.Span.End);
            Assert.True(parent is Parameter || child.Span.End <= parent.Span.End, $"{child.Span} leaves {parent.Span}");
            offset = parent is FormattedString ? offset : child.Span.End;
            AssertNested(child);
        }
    }
}
