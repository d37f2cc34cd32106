using Py2Cs.Compiler.Binding;
using Py2Cs.Syntax;

namespace Py2Cs.Compiler.Flow;

/// <summary>
/// Finds the loops that hold the only reference to a generator that has cleanup code. CPython closes such a generator as soon
/// as the loop is left.
/// </summary>
internal sealed class OwnedGenerators
{
    /// <summary>The names that only undecorated generator functions are defined under, where any of those has cleanup.</summary>
    private readonly HashSet<string> names = [];

    public OwnedGenerators(ScopeTable scopes)
    {
        var candidates = scopes.Outline.OfType<FunctionDefinition>()
            .GroupBy(function => function.Name)
            .Where(namesakes => namesakes.All(function => IsPlainGenerator(function, scopes))).ToList();

        // One that loops over another has cleanup through it.
        while (candidates.Find(namesakes => !names.Contains(namesakes.Key) && namesakes.Any(HasCleanup)) is { } found)
        {
            names.Add(found.Key);
        }
    }

    /// <summary>Whether closing a suspended function may run any code.</summary>
    public bool HasCleanup(Node function) => function.OwnNodes().Any(node => node switch
    {
        TryStatement or WithStatement => node.MaySuspend(),
        ForStatement loop => CalleeOf(loop.Iterable) is not null,
        YieldFromExpression delegation => CalleeOf(delegation.Value) is not null,
        _ => false,
    });

    /// <summary>The name of the generator function that a loop's iterable calls, if it seems to call one of these.</summary>
    public string? CalleeOf(Expression iterable) =>
        (iterable as CallExpression)?.CalleeName() is { } name && names.Contains(name) ? name : null;

    private static bool IsPlainGenerator(FunctionDefinition function, ScopeTable scopes) =>
        !function.IsAsync && scopes[function, ScopeKind.Function].HasYield
        && function.Decorators.All(decorator => decorator is NameExpression { Name: "staticmethod" or "classmethod" });
}
