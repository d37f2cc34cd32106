using Py2Cs.Compiler.Binding;
using Py2Cs.Compiler.Lowering.Definitions;
using Py2Cs.Syntax;

namespace Py2Cs.Compiler.TypedForms;

/// <summary>Finds the functions of a module that a typed form may call: those that have forms, and assign only locals.</summary>
/// <remarks>It goes by names, so it is a guess. Each call checks its callee as it runs.</remarks>
internal sealed class PureFunctions
{
    /// <summary>Each pass drops the callers of what the last one dropped. Any left over only waste a form.</summary>
    private const int MostPasses = 4;

    private readonly HashSet<(string Name, int ParameterCount, bool IsMethod)> known = [];
    private readonly HashSet<string> called = [];
    private readonly HashSet<string> properties = [];

    public PureFunctions(List<Node> statements)
    {
        var methods = statements.OfType<ClassDefinition>().SelectMany(type => type.Body)
            .ToHashSet<Node>(ReferenceEqualityComparer.Instance);
        var anyCall = new Coverage(_ => true, isFunction: true);
        var candidates = statements.OfType<FunctionDefinition>()
            .Where(function => !function.IsAsync && (function.Decorators is [] || IsGetter(function))
                && HasPlainParameters(function.Parameters) && function.Parameters.InCallOrder().Count > 0
                && anyCall.Covers(Docstrings.Without(function.Body)) && Coverage.StoresNothing(function))
            .ToList();
        for (var (pass, dropped) = (0, 1); pass < MostPasses && dropped > 0; pass++)
        {
            known.Clear();
            known.UnionWith(candidates.Select(
                function => (function.Name, function.Parameters.InCallOrder().Count, methods.Contains(function))));
            dropped = candidates.RemoveAll(function => !CoverageOf(function).Covers(Docstrings.Without(function.Body)));
        }

        properties.UnionWith(candidates.Where(IsGetter).Select(function => function.Name));
        if (known.Count > 0)
        {
            var callers = statements.Where(LoopParts.IsLoop).Concat(candidates);
            called.UnionWith(
                callers.SelectMany(caller => caller.SelfAndDescendants(node => node == caller || !LoopParts.IsLoop(node)))
                    .Select(node => node is CallExpression call && Has(call) ? call.CalleeName() : PropertyIn(node))
                    .OfType<string>());
        }
    }

    public static bool HasPlainParameters(Parameters parameters) =>
        parameters is { KeywordOnly: [], VarPositional: null, VarKeyword: null }
        && parameters.PositionalOnly.Count + parameters.Positional.Count <= FunctionCalls.MostArguments;

    public bool Has(CallExpression call) => call.CalleeName() is { } name && call.Function is AttributeExpression is var isMethod
        && known.Contains((name, call.Arguments.Count + call.Keywords.Count + (isMethod ? 1 : 0), isMethod));

    /// <summary>The name of the property that a node seems to read, if its getter is one of these.</summary>
    public string? PropertyIn(Node node) =>
        node is AttributeExpression { Name: var name } && properties.Contains(name) ? name : null;

    /// <summary>Whether a form may well call a function of this name.</summary>
    public bool IsCalled(string name) => called.Contains(name);

    /// <summary>A function that calls itself may also call a parameter, as a fold does.</summary>
    public Coverage CoverageOf(Node function)
    {
        Lazy<bool> isRecursive = new(() => function is FunctionDefinition named
            && named.Contains(node => node is CallExpression { Function: NameExpression callee } && callee.Name == named.Name));
        return new(call => Has(call) || (IsOfParameter(call, function) && isRecursive.Value), isFunction: true);
    }

    private static bool IsGetter(FunctionDefinition function) => function.Decorators is [NameExpression { Name: "property" }];

    private static bool IsOfParameter(CallExpression call, Node caller) => call.Arguments.Count + call.Keywords.Count > 0
        && (caller, call.Function) is (FunctionDefinition function, NameExpression callee)
        && function.Parameters.InCallOrder().Any(parameter => parameter.Name == callee.Name);
}
