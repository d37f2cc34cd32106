using Py2Cs.Compiler.Binding;
using Py2Cs.Syntax;

namespace Py2Cs.Compiler.Flow;

/// <summary>Finds the reads of local variables that may find them unbound.</summary>
/// <remarks>
/// A variable that is ever deleted is always checked, and one that an <c>except</c> clause binds is trusted only inside that
/// clause. For every other variable, being bound never ends, so one pass with no fixed point is enough.
/// </remarks>
internal sealed class DefiniteAssignment(ScopeTable scopes) : ScopeWalker(scopes)
{
    private readonly HashSet<NameExpression> uncertain = new(ReferenceEqualityComparer.Instance);
    private readonly HashSet<Symbol> bound = [];

    /// <summary>The members of <see cref="bound"/> in the order that they were added, so that a branch can be undone.</summary>
    private readonly List<Symbol> trail = [];

    private (int Start, List<Symbol[]?> Breaks)? loop;
    private bool isReachable = true;

    public static HashSet<NameExpression> FindUncertainReads(ModuleNode module, ScopeTable scopes)
    {
        var analysis = new DefiniteAssignment(scopes);
        analysis.Walk(module.Body);
        return analysis.uncertain;
    }

    protected override void Read(NameExpression name)
    {
        if (Current.Resolve(name.Name) is LocalReference { Symbol: var symbol }
            && (!bound.Contains(symbol) || (symbol.IsHandlerName && symbol.Owner != Current && symbol.IsCaptured)))
        {
            uncertain.Add(name);
        }
    }

    protected override void Bind(string name, NameBinding binding)
    {
        if (binding.Kind == BindingKind.Declaration
            || Current.Resolve(name) is not LocalReference { Symbol: { IsDeleted: false } symbol })
        {
            return;
        }

        var isTrusted = !symbol.IsHandlerName || (binding.Site is ExceptHandler handler && !symbol.IsVolatile
            && !handler.Body.Any(statement => statement.Contains(node => node is ExceptHandler inner && inner.Name == name)));
        if (isTrusted && bound.Add(symbol))
        {
            trail.Add(symbol);
        }
    }

    protected override void Branch(Action walk, bool isLoop = false) => Explore(walk);

    protected override void Inside(Node node, ScopeKind kind, Action walk)
    {
        var outer = loop;
        loop = null;
        Explore(() => base.Inside(node, kind, walk));
        loop = outer;
    }

    protected override void Walk(Node? node)
    {
        if (node is Statement statement)
        {
            Follow(statement);
        }
        else
        {
            base.Walk(node);
        }
    }

    /// <summary>Apart, so that walking an expression makes no closure.</summary>
    private void Follow(Statement node)
    {
        switch (node)
        {
            case FunctionDefinition { Decorators: [] } function when function.Parameters.InCallOrder().All(
                parameter => parameter.Default is null):
                // Nothing can call the function before its name is bound, so its body may rely on that name.
                Bind(function.Name, new(function, BindingKind.Assignment));
                base.Walk(node);
                break;
            case IfStatement choice:
                Walk(choice.Test);
                Join([Explore(() => Walk(choice.Body)), Explore(() => Walk(choice.Else))]);
                break;
            case WhileStatement repeat:
                Walk(repeat.Test);
                WalkLoop(() => Walk(repeat.Body), repeat.Test is Constant { Value: true } ? null : repeat.Else);
                Explore(() => Walk(repeat.Test is Constant { Value: true } ? repeat.Else : []));
                break;
            case ForStatement repeat:
                Walk(repeat.Iterable);
                WalkLoop(() => WalkLoop(repeat.Target, () => Walk(repeat.Body)), repeat.Else);
                break;
            case TryStatement attempt:
                WalkTry(attempt);
                break;
            case MatchStatement match:
                Walk(match.Subject);
                var isExhaustive = match.Cases[^1] is { Guard: null, Pattern: AsPattern { Pattern: null } };
                Join([.. match.Cases.Select(arm => Explore(() => Walk(arm))), isExhaustive ? null : []]);
                break;
            case ReturnStatement or RaiseStatement or ContinueStatement or BreakStatement:
                base.Walk(node);
                if (node is BreakStatement && loop is var (start, breaks))
                {
                    breaks.Add([.. trail.Skip(start)]);
                }

                isReachable = false;
                break;
            default:
                base.Walk(node);
                break;
        }
    }

    private void WalkLoop(Action walkBody, IReadOnlyList<Statement>? otherwise)
    {
        var outer = loop;
        List<Symbol[]?> exits = [];
        loop = (trail.Count, exits);
        Explore(walkBody);
        loop = outer;
        exits.Add(otherwise is null ? null : Explore(() => Walk(otherwise)));
        Join(exits);
    }

    private void WalkTry(TryStatement attempt)
    {
        List<Symbol[]?> exits = [Explore(() => Walk([.. attempt.Body, .. attempt.Else]))];
        exits.AddRange(attempt.Handlers.Select(handler => Explore(() => Walk(handler))));
        var cleanup = Explore(() => Walk(attempt.Finally));
        Join(exits);
        Join([cleanup]);
    }

    /// <summary>Walks a branch and undoes it. Gives what it bound, or null if its end cannot be reached.</summary>
    private Symbol[]? Explore(Action walk)
    {
        var (start, wasReachable) = (trail.Count, isReachable);
        isReachable = true;
        walk();
        Symbol[] added = [.. trail.Skip(start)];
        var reachesEnd = isReachable;
        bound.ExceptWith(added);
        trail.RemoveRange(start, added.Length);
        isReachable = wasReachable;
        return reachesEnd ? added : null;
    }

    /// <summary>Goes on from several branches, with whatever all of them bound.</summary>
    private void Join(List<Symbol[]?> exits)
    {
        var live = exits.OfType<IEnumerable<Symbol>>().ToList();
        isReachable &= live.Count > 0;
        var common = live.Count == 0 ? [] : live.Aggregate((shared, next) => shared.Intersect(next).ToList());
        trail.AddRange(common.Where(symbol => !symbol.IsHandlerName && bound.Add(symbol)));
    }
}
