using Py2Cs.Compiler.Binding;
using Py2Cs.Syntax;

namespace Py2Cs.Compiler.Flow;

/// <summary>
/// Finds the locals that start as a str and that a loop extends with <c>+=</c>, which would otherwise take quadratic time.
/// </summary>
/// <remarks>
/// Such a variable gets a C# type of its own, so it qualifies only if all its uses are ones that lowering adapts.
/// </remarks>
internal sealed class GrowingTexts(ScopeTable scopes, HashSet<NameExpression> uncertainReads) : ScopeWalker(scopes)
{
    private readonly HashSet<Symbol> extended = [];
    private readonly HashSet<Symbol> excluded = [];
    private bool isInLoop;

    public static HashSet<Symbol> Find(ScopeTable scopes, HashSet<NameExpression> uncertainReads)
    {
        var search = new GrowingTexts(scopes, uncertainReads);
        foreach (var scope in scopes.All.Where(scope => scope.Symbols.Values.Any(Qualifies)))
        {
            if (scope is { Kind: ScopeKind.Function, Node: FunctionDefinition function })
            {
                search.Inside(function, ScopeKind.Function, () => search.Walk(function.Body));
            }
        }

        return [.. search.extended.Except(search.excluded).Where(Qualifies)];
    }

    protected override void Read(NameExpression name)
    {
        if (uncertainReads.Contains(name))
        {
            Note(name, excluded);
        }
        else if (Current.Resolve(name.Name) is MemberReference { Enclosing: { } outer })
        {
            excluded.Add(outer);
        }
    }

    protected override void Bind(string name, NameBinding binding)
    {
    }

    protected override void Branch(Action walk, bool isLoop = false)
    {
        var wasInLoop = isInLoop;
        isInLoop |= isLoop;
        walk();
        isInLoop = wasInLoop;
    }

    protected override void Walk(Node? node)
    {
        if (node is AugmentedAssignment { Target: NameExpression name } update
            && (isInLoop || update.Operator != BinaryOperator.Add))
        {
            Note(name, update.Operator == BinaryOperator.Add ? extended : excluded);
        }

        base.Walk(node);
    }

    private static bool Qualifies(Symbol symbol) =>
        symbol is { IsCaptured: false, IsVolatile: false, IsDeleted: false }
        && symbol.Owner is { InspectsLocals: false, ForcesCollection: false }
        && symbol.Bindings.Exists(binding => binding.Kind == BindingKind.Update)
        && symbol.Bindings.TrueForAll(
            binding => binding is { Kind: BindingKind.Update or BindingKind.Declaration } or { Value: not null })
        && symbol.Bindings.Exists(binding => binding.Value is Constant { Value: string } or FormattedString);

    private void Note(NameExpression name, HashSet<Symbol> symbols)
    {
        if (Current.Resolve(name.Name) is LocalReference local)
        {
            symbols.Add(local.Symbol);
        }
    }
}
