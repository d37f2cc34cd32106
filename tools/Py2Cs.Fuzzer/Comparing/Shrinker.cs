using Py2Cs.Syntax;

namespace Py2Cs.Fuzzer.Comparing;

/// <summary>Cuts parts out of a program for as long as it still differs.</summary>
internal static class Shrinker
{
    /// <param name="program">A valid program that differs.</param>
    /// <param name="differs">Tries a smaller one, which may not be valid.</param>
    public static string Shrink(string program, Func<string, bool> differs)
    {
        // Starting again at each success would retry all that has just failed, so the search goes on from the same place.
        for (var (before, tried) = ("", new HashSet<string>()); before != program;)
        {
            before = program;
            for (var place = 0; Smaller(program).Skip(place).FirstOrDefault() is { } candidate;)
            {
                if (candidate.Length < program.Length && tried.Add(candidate) && differs(candidate))
                {
                    program = candidate;
                }
                else
                {
                    place++;
                }
            }
        }

        return program;
    }

    private static IEnumerable<string> Smaller(string program)
    {
        var nodes = Below(PythonParser.ParseModule(new SourceText("program.py", program))).ToList();
        var statements = nodes.Where(node => node is Statement and not ImportFromStatement or ExceptHandler or MatchCase)
            .Where(node => Text(node) != "tick()")
            .SelectMany(node => Suites(node).Select(suite => Hoisted(node, suite)).Prepend(Replaced(node, "pass"))
                .Prepend(program[..LineStart(node)] + program[(program.IndexOf('\n', node.Span.End - 1) + 1)..]));
        var expressions = nodes.OfType<Expression>().Where(node => Text(node) != "tick()")
            .SelectMany(node => node.Children().OfType<Expression>().Select(Text).Prepend("1"), Replaced);
        return statements.Concat(expressions);

        string Text(Node node) => program[node.Span.Start..node.Span.End];

        int LineStart(Node node) => program.LastIndexOf('\n', node.Span.Start) + 1;

        string Replaced(Node node, string text) => program[..node.Span.Start] + text + program[node.Span.End..];

        string Hoisted(Node node, IReadOnlyList<Statement> suite) => Replaced(
            node, program[suite[0].Span.Start..suite[^1].Span.End].Replace("\n    ", "\n", StringComparison.Ordinal));
    }

    private static IEnumerable<Node> Below(Node node) => node.Children().SelectMany(child => Below(child).Prepend(child));

    private static IEnumerable<IReadOnlyList<Statement>> Suites(Node node) => (node switch
    {
        IfStatement branch => [branch.Body, branch.Else],
        ForStatement loop => [loop.Body, loop.Else],
        WhileStatement loop => [loop.Body, loop.Else],
        WithStatement with => [with.Body],
        TryStatement attempt => [attempt.Body, attempt.Else, attempt.Finally, .. attempt.Handlers.Select(clause => clause.Body)],
        _ => Array.Empty<IReadOnlyList<Statement>>(),
    }).Where(suite => suite.Count > 0);
}
