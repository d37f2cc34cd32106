using Py2Cs.Compiler.Binding;
using Py2Cs.Syntax;

namespace Py2Cs.Compiler.Flow;

/// <summary>Guesses, by their names, which calls an exception passes through on its way to a handler of the module.</summary>
internal sealed class RaisingFunctions
{
    /// <summary>Those that have a <c>raise</c> or an <c>assert</c>, or that call one that does.</summary>
    private readonly HashSet<string> raising = [];

    /// <summary>The module's other functions, but for any that is decorated or that may pass an exception on.</summary>
    private readonly HashSet<string> quiet;

    /// <summary>Calls of a variable or an item, in a module that passes a raising function around.</summary>
    private readonly HashSet<CallExpression> indirect = new(ReferenceEqualityComparer.Instance);

    /// <summary>The properties that have a setter.</summary>
    private readonly HashSet<string> settable;

    public RaisingFunctions(ScopeTable scopes)
    {
        var statements = scopes.Outline;
        var functions = statements.Exists(node => node is ExceptHandler) ? statements.OfType<FunctionDefinition>().ToList() : [];
        var parts = functions.SelectMany(function => function
            .SelfAndDescendants(node => node == function || node is not (LambdaExpression or FunctionDefinition))
            .Where(node => node is CallExpression or RaiseStatement or AssertStatement or TryStatement or WithStatement)
            .Select(node => (Name: CalledAs(function, scopes), Owner: function, Node: node))).ToList();
        var callers = parts.Where(part => part.Node is CallExpression)
            .Select(part => (Callee: ((CallExpression)part.Node).CalleeName(), Caller: part.Name))
            .Concat(Aliases(statements, functions))
            .ToLookup(link => link.Callee, link => link.Caller);
        quiet = [.. functions.Select(function => function.Name).Where(name => name != "__init__")];
        settable = [.. functions.Where(function => function.Decorators is [AttributeExpression { Name: "setter" }])
            .Select(function => function.Name)];
        Spread(parts.Where(part => part.Node is RaiseStatement or AssertStatement).Select(part => part.Name), callers);
        if (raising.Count > 0 && PassesOneAround(scopes.Nodes))
        {
            var found = parts.FindAll(part => part.Node is CallExpression call
                && IsIndirect(call, scopes[part.Owner, ScopeKind.Function]));
            indirect.UnionWith(found.Select(part => (CallExpression)part.Node));
            Spread(found.Select(part => part.Name), callers);
        }

        quiet.ExceptWith(raising);
        quiet.ExceptWith(functions.Where(function => function.Decorators.Count > 0).Select(function => function.Name));
        quiet.ExceptWith(parts.Where(part => part.Node is TryStatement or WithStatement).Select(part => part.Name));
    }

    public bool IsEmpty => raising.Count == 0;

    public bool Has(CallExpression call) => indirect.Contains(call) || (call.CalleeName() is { } name && raising.Contains(name));

    public bool Has(string function) => raising.Contains(function);

    /// <summary>Whether assigning an attribute is likely to run a setter that raises.</summary>
    public bool HasSetter(AttributeExpression target) => settable.Contains(target.Name) && raising.Contains(target.Name);

    /// <summary>Whether a call is most likely of a function that has no exception to hand over.</summary>
    public bool IsQuiet(CallExpression call) => call.CalleeName() is { } name && quiet.Contains(name);

    private static string CalledAs(FunctionDefinition function, ScopeTable scopes) =>
        function.Name == "__init__" && scopes[function, ScopeKind.Function].Parent!.Node is ClassDefinition type
            ? type.Name
            : function.Name;

    /// <summary>After <c>parse = parse_plainly</c>, a call of the first is as a call of the second.</summary>
    private static IEnumerable<(string? Callee, string Caller)> Aliases(List<Node> statements, List<FunctionDefinition> functions)
    {
        var names = functions.Select(function => function.Name).ToHashSet();
        return statements.OfType<Assignment>()
            .Where(assignment => assignment.Value.LastName() is { } name && names.Contains(name))
            .SelectMany(assignment => assignment.Targets.Select(TreeFacts.LastName).OfType<string>()
                .Select(alias => (assignment.Value.LastName(), alias)));
    }

    private static bool IsIndirect(CallExpression call, Scope scope) => call.Function is SubscriptExpression
        || (call.Function is NameExpression callee && scope.Symbols.TryGetValue(scope.Mangle(callee.Name), out var symbol)
            && symbol.Bindings.TrueForAll(binding => binding.Site is Parameter or NameExpression));

    /// <summary>Adds functions, and all that call them.</summary>
    private void Spread(IEnumerable<string> names, ILookup<string?, string> callers)
    {
        for (Stack<string> pending = new(names.Where(raising.Add)); pending.TryPop(out var name);)
        {
            callers[name].Where(raising.Add).ToList().ForEach(pending.Push);
        }
    }

    /// <summary>Whether one is named more often than it is called.</summary>
    private bool PassesOneAround(List<Node> nodes) => nodes.Sum(node => node switch
    {
        NameExpression name when raising.Contains(name.Name) => 1,
        AttributeExpression attribute when raising.Contains(attribute.Name) => 1,
        CallExpression call when Has(call) => -1,
        _ => 0,
    }) > 0;
}
