namespace Py2Cs.Syntax.Mistakes;

/// <summary>What messages call each kind of expression.</summary>
internal static class ExpressionNames
{
    public static string Describe(this Expression node) => node switch
    {
        NameExpression => "name",
        AttributeExpression => "attribute",
        SubscriptExpression => "subscript",
        StarredExpression => "starred",
        ListDisplay => "list",
        TupleDisplay => "tuple",
        SetDisplay => "set display",
        DictDisplay => "dict literal",
        LambdaExpression => "lambda",
        CallExpression => "function call",
        Comprehension { Kind: ComprehensionKind.Generator } => "generator expression",
        Comprehension comprehension => comprehension.Kind.ToString().ToLowerInvariant() + " comprehension",
        YieldExpression or YieldFromExpression => "yield expression",
        AwaitExpression => "await expression",
        FormattedString text => text.IsTemplate ? "t-string expression" : "f-string expression",
        Constant { Value: null or bool } constant => PythonRepr.Of(constant.Value),
        Constant { Value: EllipsisLiteral } => "ellipsis",
        Constant => "literal",
        CompareExpression => "comparison",
        ConditionalExpression => "conditional expression",
        NamedExpression => "named expression",
        _ => "expression",
    };
}
