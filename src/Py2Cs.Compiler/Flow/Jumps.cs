using Py2Cs.Syntax;

namespace Py2Cs.Compiler.Flow;

/// <summary>A <c>break</c>, <c>continue</c> or <c>return</c> that leaves a suite.</summary>
/// <param name="Statement">The jump.</param>
/// <param name="CrossesCleanup">Whether it passes through a <c>finally</c> or a <c>with</c>, which may raise and so cancel
/// it.</param>
internal readonly record struct Jump(Statement Statement, bool CrossesCleanup);

internal static class Jumps
{
    public static IEnumerable<Jump> Leaving(IEnumerable<Statement> suite) => suite.SelectMany(Leaving);

    private static IEnumerable<Jump> Leaving(Statement statement) => statement switch
    {
        BreakStatement or ContinueStatement or ReturnStatement => [new Jump(statement, CrossesCleanup: false)],
        IfStatement choice => Leaving(Arms(choice)),
        WhileStatement loop => LeavingLoop(loop.Body, loop.Else),
        ForStatement loop => LeavingLoop(loop.Body, loop.Else),
        MatchStatement match => Leaving(match.Cases.SelectMany(arm => arm.Body)),
        WithStatement with => Leaving(with.Body).Select(jump => jump with { CrossesCleanup = true }),
        TryStatement attempt =>
            Leaving(
                [.. attempt.Body, .. attempt.Handlers.SelectMany(handler => handler.Body), .. attempt.Else, .. attempt.Finally])
            .Select(jump => jump with { CrossesCleanup = jump.CrossesCleanup || attempt.Finally.Count > 0 }),
        _ => [],
    };

    private static IEnumerable<Jump> LeavingLoop(IEnumerable<Statement> body, IEnumerable<Statement> otherwise) =>
        Leaving(body).Where(jump => jump.Statement is ReturnStatement).Concat(Leaving(otherwise));

    private static List<Statement> Arms(IfStatement choice)
    {
        List<Statement> statements = [.. choice.Body];
        while (choice.Else is [IfStatement next])
        {
            choice = next;
            statements.AddRange(choice.Body);
        }

        return [.. statements, .. choice.Else];
    }
}
