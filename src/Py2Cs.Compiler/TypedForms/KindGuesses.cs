using System.Numerics;
using Py2Cs.Compiler.Binding;
using Py2Cs.Syntax;

namespace Py2Cs.Compiler.TypedForms;

/// <summary>The C# type of an expression in a typed loop.</summary>
/// <remarks>A word is an int from 0 to 2**64 - 1.</remarks>
internal enum Kind { Value, Int, Float, Bool, Word }

/// <summary>Guesses which variables hold ints and which floats. Every guess is checked as the loop runs.</summary>
internal sealed class KindGuesses(ScopeTable scopes)
{
    /// <summary>A variable with more bindings than this is not worth the search.</summary>
    private const int MostBindings = 32;

    private readonly Dictionary<Symbol, Kind?> known = [];
    private readonly Dictionary<Scope, HashSet<string>> counters = [];
    private bool? isModuleOfFloats;
    private bool? hasInfinity;

    /// <summary>Whether the module shows more signs of floats than of ints, for code that shows none of its own.</summary>
    public bool IsModuleOfFloats =>
        isModuleOfFloats ??= scopes.Nodes.Sum(node => ShowsFloats(node) ? 1 : ShowsInts(node) ? -1 : 0) > 0;

    public bool HasInfinity => hasInfinity ??= scopes.Nodes.Exists(MixedNumbers.IsInfinity);

    public static bool ShowsFloats(Node node) =>
        node is Constant { Value: double } or BinaryOperation { Operator: BinaryOperator.Divide };

    public static bool ShowsInts(Node node) =>
        node is BinaryOperation { Operator: var kind } && TypedOperators.Expectation(kind, null) == Kind.Int;

    /// <summary>What a variable holds wherever it is read, or null.</summary>
    public Kind? Of(Symbol symbol)
    {
        if (known.TryGetValue(symbol, out var guess))
        {
            return guess;
        }

        known[symbol] = null;
        var first = AtFirst(symbol);
        var isUpdated = symbol.Bindings.Exists(binding => binding.Kind == BindingKind.Update);
        return known[symbol] = first == Kind.Int && isUpdated && !IsCounter(symbol) ? null : first;
    }

    /// <summary>What a variable holds before any augmented assignment, or null.</summary>
    public Kind? AtFirst(Symbol symbol)
    {
        var kinds = symbol.Bindings.Count > MostBindings ? [] : symbol.Bindings
            .Where(binding => binding.Kind is not (BindingKind.Update or BindingKind.Declaration))
            .Select(binding => Of(binding.Value, symbol.Owner)).Distinct().ToList();
        return kinds.Contains(Kind.Float) ? Kind.Float : IsCounter(symbol) ? Kind.Int : kinds is [var only] ? only : null;
    }

    /// <summary>The names that a scope takes from <c>range</c>, gives to it, annotates as <c>int</c> or indexes with.</summary>
    private static HashSet<string> FindCounters(Scope scope) =>
    [
        .. scope.Node.OwnNodes().SelectMany(node => node switch
        {
            ForStatement { Iterable: CallExpression { Function: NameExpression { Name: "range" } } } loop => Terms(loop.Target),
            ComprehensionClause { Iterable: CallExpression { Function: NameExpression { Name: "range" } } } clause =>
                Terms(clause.Target),
            CallExpression { Function: NameExpression { Name: "range" } } call => call.Arguments.SelectMany(Terms),
            SubscriptExpression subscript => Terms(subscript.Index),
            AnnotatedAssignment { Annotation: NameExpression { Name: "int" } } annotated => Terms(annotated.Target),
            Parameter { Annotation: NameExpression { Name: "int" } } parameter => [parameter.Name],
            _ => [],
        }),
    ];

    private static IEnumerable<string> Terms(Expression expression) =>
        expression.SelfAndDescendants(node => node is BinaryOperation).OfType<NameExpression>().Select(name => name.Name);

    private bool IsCounter(Symbol symbol) =>
        (counters.TryGetValue(symbol.Owner, out var names) ? names : counters[symbol.Owner] = FindCounters(symbol.Owner))
            .Contains(symbol.Name);

    private Kind? Of(Expression? value, Scope scope) => value switch
    {
        Constant { Value: BigInteger }
            or CallExpression { Function: NameExpression { Name: "len" or "ord" or "int" } } => Kind.Int,
        Constant { Value: double } or BinaryOperation { Operator: BinaryOperator.Divide }
            or CallExpression { Function: NameExpression { Name: "float" } } => Kind.Float,
        UnaryOperation { Operator: not UnaryOperator.Not } operation => Of(operation.Operand, scope),
        BinaryOperation operation => (Of(operation.Left, scope), Of(operation.Right, scope)) switch
        {
            (Kind.Float, _) or (_, Kind.Float) => Kind.Float,
            (Kind.Int, Kind.Int) => Kind.Int,
            _ => TypedOperators.IsForInts(operation.Operator) ? Kind.Int : null,
        },
        NameExpression name => scope.Symbols.TryGetValue(name.Name, out var symbol) ? Of(symbol) : null,
        _ => null,
    };
}
