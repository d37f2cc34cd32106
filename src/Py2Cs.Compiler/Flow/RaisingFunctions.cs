using Py2Cs.Compiler.Binding;
using Py2Cs.Syntax;

namespace Py2Cs.Compiler.Flow;

/// <summary>Guesses which calls an exception passes through between a <c>raise</c> and a handler of the same module.</summary>
internal static class RaisingFunctions
{
    /// <summary>The names of the functions that have a <c>raise</c>, or a statement that calls one that does.</summary>
    public static HashSet<string> Find(ModuleNode module)
    {
        var statements = module.SelfAndDescendants(node => node is not Expression).ToList();
        var functions = statements.Exists(node => node is ExceptHandler) ? statements.OfType<FunctionDefinition>() : [];
        var parts = functions.SelectMany(function => function
            .SelfAndDescendants(node => node == function || node is not (Expression or FunctionDefinition))
            .Select(node => (function.Name, Node: node))).ToList();
        var callers = parts.Where(part => part.Node is CallExpression)
            .ToLookup(part => ((CallExpression)part.Node).CalleeName(), part => part.Name);
        HashSet<string> names = [.. parts.Where(part => part.Node is RaiseStatement).Select(part => part.Name)];
        for (Stack<string> pending = new(names); pending.TryPop(out var name);)
        {
            callers[name].Where(names.Add).ToList().ForEach(pending.Push);
        }

        return names;
    }
}
