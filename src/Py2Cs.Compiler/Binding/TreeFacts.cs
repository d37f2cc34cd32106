using Py2Cs.Syntax;

namespace Py2Cs.Compiler.Binding;

/// <summary>Questions about the syntax tree that several passes ask.</summary>
internal static class TreeFacts
{
    /// <summary>The parameters in the order that a function's body takes them.</summary>
    public static IReadOnlyList<Parameter> InCallOrder(this Parameters parameters)
    {
        if (parameters is { PositionalOnly: [], KeywordOnly: [], VarPositional: null, VarKeyword: null })
        {
            return parameters.Positional;
        }

        List<Parameter> all = [.. parameters.PositionalOnly, .. parameters.Positional, .. parameters.KeywordOnly];
        all.AddRange(parameters.VarPositional is { } positional ? [positional] : (ReadOnlySpan<Parameter>)[]);
        all.AddRange(parameters.VarKeyword is { } keyword ? [keyword] : (ReadOnlySpan<Parameter>)[]);
        return all;
    }

    /// <summary>What a function annotates, in the order that <c>__annotations__</c> has.</summary>
    public static IEnumerable<(string Name, Expression Annotation)> Annotations(this FunctionDefinition function)
    {
        var parameters = function.Parameters;
        if (function.Returns is null && parameters.InCallOrder().All(parameter => parameter.Annotation is null))
        {
            return [];
        }

        Parameter?[] all =
        [
            .. parameters.Positional, .. parameters.PositionalOnly, parameters.VarPositional, .. parameters.KeywordOnly,
            parameters.VarKeyword,
        ];
        var annotated = all.Where(parameter => parameter?.Annotation is not null).Select(
            parameter => (parameter!.Name, parameter.Annotation!));
        return function.Returns is null ? annotated : annotated.Append(("return", function.Returns));
    }

    /// <summary>The name that an import binds.</summary>
    public static string BoundName(this ImportAlias alias) => alias.AsName ?? alias.Name.Split('.')[0];

    /// <summary>The name that a pattern itself binds, if any.</summary>
    public static string? BoundName(this Pattern pattern) => pattern switch
    {
        AsPattern capture => capture.Name,
        StarPattern star => star.Name,
        MappingPattern mapping => mapping.Rest,
        _ => null,
    };

    /// <summary>The elements of a tuple or list that is a target; else null.</summary>
    public static IReadOnlyList<Expression>? TargetElements(this Expression target) =>
        (target as TupleDisplay)?.Elements ?? (target as ListDisplay)?.Elements;

    /// <summary>Whether a node, or any node under it, satisfies a test.</summary>
    public static bool Contains(this Node node, Func<Node, bool> test) => node.SelfAndDescendants().Any(test);

    /// <summary>The name, or the attribute, that a call is made through.</summary>
    public static string? CalleeName(this CallExpression call) => call.Function.LastName();

    /// <summary>The name of a variable or of an attribute; else null.</summary>
    public static string? LastName(this Node node) => (node as NameExpression)?.Name ?? (node as AttributeExpression)?.Name;

    /// <summary>The nodes of a function or a module, without those inside its inner functions.</summary>
    public static IEnumerable<Node> OwnNodes(this Node function) =>
        function.SelfAndDescendants(node => node == function || node is not (FunctionDefinition or LambdaExpression));

    /// <summary>Whether evaluating a node may suspend the function that it stands in.</summary>
    public static bool MaySuspend(this Node node) =>
        node.Contains(
            inner => inner is AwaitExpression or YieldExpression or YieldFromExpression or ComprehensionClause { IsAsync: true });

    /// <summary>The node and all those under it, in no particular order, entering only those that a test allows.</summary>
    public static IEnumerable<Node> SelfAndDescendants(this Node node, Func<Node, bool>? enters = null)
    {
        for (List<Node> pending = [node]; pending is [.., var next];)
        {
            pending.RemoveAt(pending.Count - 1);
            yield return next;
            if (enters?.Invoke(next) != false)
            {
                next.AddChildrenTo(pending);
            }
        }
    }
}
