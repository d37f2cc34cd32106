using Py2Cs.Compiler.Binding;
using Py2Cs.Syntax;

namespace Py2Cs.Compiler.TypedForms;

/// <summary>A <c>for</c> or a <c>while</c>.</summary>
/// <param name="Statement">The loop.</param>
/// <param name="Header">Its target or its test.</param>
/// <param name="Body">Its body.</param>
/// <param name="Else">Its <c>else</c>.</param>
internal sealed record LoopParts(
    Statement Statement, Expression Header, IReadOnlyList<Statement> Body, IReadOnlyList<Statement> Else)
{
    public bool HasInnerLoop => Body.Any(statement => statement.SelfAndDescendants(node => node is not Expression).Any(IsLoop));

    public static bool IsLoop(Node node) => node is ForStatement or WhileStatement;

    /// <summary>Null for any other node.</summary>
    public static LoopParts? Of(Node node) => node switch
    {
        ForStatement loop => new(loop, loop.Target, loop.Body, loop.Else),
        WhileStatement loop => new(loop, loop.Test, loop.Body, loop.Else),
        _ => null,
    };
}
