namespace Py2Cs.Syntax;

public static class NodeChildren
{
    /// <summary>A node's direct children, in the order in which they stand in the source.</summary>
    public static IEnumerable<Node> Children(this Node node) => node switch
    {
        Expression expression => Of(expression),
        Statement statement => Of(statement),
        Pattern pattern => Of(pattern),
        ModuleNode module => module.Body,
        Parameter parameter => Present([parameter.Annotation, parameter.Default]),
        Parameters list =>
            Present([.. list.PositionalOnly, .. list.Positional, list.VarPositional, .. list.KeywordOnly, list.VarKeyword]),
        Keyword keyword => [keyword.Value],
        ComprehensionClause clause => [clause.Target, clause.Iterable, .. clause.Conditions],
        ExceptHandler handler => Present([handler.Type, handler.Target, .. handler.Body]),
        WithItem item => Present([item.Context, item.Target]),
        MatchCase arm => Present([arm.Pattern, arm.Guard, .. arm.Body]),
        TypeParameter parameter => Present([parameter.Bound, parameter.Default]),
        _ => [],
    };

    private static IEnumerable<Node> Of(Expression node) => node switch
    {
        NameExpression or Constant => [],
        AttributeExpression attribute => [attribute.Value],
        CallExpression call => [call.Function, .. InSourceOrder(call.Arguments, call.Keywords)],
        BooleanOperation operation => operation.Values,
        NamedExpression named => [named.Target, named.Value],
        BinaryOperation operation => [operation.Left, operation.Right],
        UnaryOperation operation => [operation.Operand],
        LambdaExpression lambda => [lambda.Parameters, lambda.Body],
        ConditionalExpression conditional => [conditional.Body, conditional.Test, conditional.Else],
        DictDisplay dict => Alternating(dict.Keys, dict.Values),
        SetDisplay set => set.Elements,
        ListDisplay list => list.Elements,
        TupleDisplay tuple => tuple.Elements,
        Comprehension comprehension => Present([comprehension.Element, comprehension.Value, .. comprehension.Clauses]),
        AwaitExpression awaited => [awaited.Value],
        YieldExpression yielded => Present([yielded.Value]),
        YieldFromExpression yielded => [yielded.Value],
        CompareExpression comparison => [comparison.Left, .. comparison.Comparators],
        ReplacementField field => Present([field.Value, field.FormatSpec]),
        FormattedString text => text.Parts,
        SubscriptExpression subscript => [subscript.Value, subscript.Index],
        StarredExpression starred => [starred.Value],
        SliceExpression slice => Present([slice.Lower, slice.Upper, slice.Step]),
        Legacy.IDialectNode other => other.Parts.OfType<Node>(),
        _ => [],
    };

    private static IEnumerable<Node> Of(Statement node) => node switch
    {
        ExpressionStatement statement => [statement.Value],
        Assignment assignment => [.. assignment.Targets, assignment.Value],
        FunctionDefinition function =>
            Present(
                [.. function.Decorators, .. function.TypeParameters, function.Parameters, function.Returns, .. function.Body]),
        ClassDefinition type =>
            [.. type.Decorators, .. type.TypeParameters, .. InSourceOrder(type.Bases, type.Keywords), .. type.Body],
        ReturnStatement statement => Present([statement.Value]),
        DeleteStatement statement => statement.Targets,
        TypeAlias alias => [alias.Name, .. alias.TypeParameters, alias.Value],
        AugmentedAssignment assignment => [assignment.Target, assignment.Value],
        AnnotatedAssignment assignment => Present([assignment.Target, assignment.Annotation, assignment.Value]),
        ForStatement loop => [loop.Target, loop.Iterable, .. loop.Body, .. loop.Else],
        WhileStatement loop => [loop.Test, .. loop.Body, .. loop.Else],
        IfStatement statement => [statement.Test, .. statement.Body, .. statement.Else],
        WithStatement statement => [.. statement.Items, .. statement.Body],
        MatchStatement statement => [statement.Subject, .. statement.Cases],
        RaiseStatement statement => Present([statement.Exception, statement.Cause]),
        TryStatement statement => [.. statement.Body, .. statement.Handlers, .. statement.Else, .. statement.Finally],
        AssertStatement statement => Present([statement.Test, statement.Message]),
        ImportStatement import => import.Names,
        ImportFromStatement import => import.Names,
        Legacy.IDialectNode other => other.Parts.OfType<Node>(),
        _ => [],
    };

    private static IEnumerable<Node> Of(Pattern node) => node switch
    {
        ValuePattern pattern => [pattern.Value],
        SequencePattern pattern => pattern.Patterns,
        MappingPattern pattern => Alternating(pattern.Keys, pattern.Patterns),
        ClassPattern pattern => [pattern.Class, .. pattern.Patterns, .. pattern.KeywordPatterns],
        AsPattern pattern => Present([pattern.Pattern]),
        OrPattern pattern => pattern.Patterns,
        _ => [],
    };

    private static IEnumerable<Node> Present(Node?[] nodes) => nodes.OfType<Node>();

    private static IEnumerable<Node> Alternating(IEnumerable<Node?> keys, IEnumerable<Node> values) =>
        keys.Zip(values, (key, value) => Present([key, value])).SelectMany(pair => pair);

    private static IEnumerable<Node> InSourceOrder(IReadOnlyList<Node> arguments, IReadOnlyList<Node> keywords) =>
        keywords.Count == 0 ? arguments : arguments.Concat(keywords).OrderBy(node => node.Span.Start);
}
