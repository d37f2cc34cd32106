using Py2Cs.Compiler.Binding;
using Py2Cs.Syntax;

namespace Py2Cs.Compiler.Flow;

/// <summary>Guesses, by their names, which calls an exception passes through on its way to a handler of the module.</summary>
internal sealed class RaisingFunctions
{
    /// <summary>Those that have a <c>raise</c> or an <c>assert</c>, or that call one that does.</summary>
    private readonly HashSet<string> raising;

    /// <summary>The module's other functions, but for any that is decorated or that may pass an exception on.</summary>
    private readonly HashSet<string> quiet;

    public RaisingFunctions(ModuleNode module)
    {
        var statements = module.SelfAndDescendants(node => node is not Expression).ToList();
        var functions = statements.Exists(node => node is ExceptHandler) ? statements.OfType<FunctionDefinition>().ToList() : [];
        var parts = functions.SelectMany(function => function
            .SelfAndDescendants(node => node == function || node is not (LambdaExpression or Comprehension or FunctionDefinition))
            .Where(node => node is CallExpression or RaiseStatement or AssertStatement or TryStatement or WithStatement)
            .Select(node => (function.Name, Node: node))).ToList();
        var callers = parts.Where(part => part.Node is CallExpression)
            .ToLookup(part => ((CallExpression)part.Node).CalleeName(), part => part.Name);
        raising = [.. parts.Where(part => part.Node is RaiseStatement or AssertStatement).Select(part => part.Name)];
        for (Stack<string> pending = new(raising); pending.TryPop(out var name);)
        {
            callers[name].Where(raising.Add).ToList().ForEach(pending.Push);
        }

        quiet = [.. functions.Select(function => function.Name)];
        quiet.ExceptWith(raising);
        quiet.ExceptWith(functions.Where(function => function.Decorators.Count > 0).Select(function => function.Name));
        quiet.ExceptWith(parts.Where(part => part.Node is TryStatement or WithStatement).Select(part => part.Name));
    }

    public bool IsEmpty => raising.Count == 0;

    public bool Has(CallExpression call) => call.CalleeName() is { } name && raising.Contains(name);

    /// <summary>Whether a call is most likely of a function that has no exception to hand over.</summary>
    public bool IsQuiet(CallExpression call) => call.CalleeName() is { } name && quiet.Contains(name);
}
