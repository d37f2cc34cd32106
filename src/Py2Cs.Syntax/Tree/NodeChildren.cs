namespace Py2Cs.Syntax;

public static class NodeChildren
{
    /// <summary>A node's direct children, in the order in which they stand in the source.</summary>
    public static IEnumerable<Node> Children(this Node node) =>
        node is NameExpression or Constant ? [] : (IEnumerable<Node>)node.AddChildrenTo([]);

    /// <summary>Appends the same to a list, which spares a walk over many nodes a list for each. Gives that list.</summary>
    internal static List<Node> AddChildrenTo(this Node node, List<Node> list) => node switch
    {
        Expression expression => Of(expression, list),
        Statement statement => Of(statement, list),
        Pattern pattern => Of(pattern, list),
        ModuleNode module => list.And(module.Body),
        Parameter parameter => list.And(parameter.Annotation).And(parameter.Default),
        Parameters all =>
            list.And(all.PositionalOnly).And(all.Positional).And(all.VarPositional).And(all.KeywordOnly).And(all.VarKeyword),
        Keyword keyword => list.And(keyword.Value),
        ComprehensionClause clause => list.And(clause.Target).And(clause.Iterable).And(clause.Conditions),
        ExceptHandler handler => list.And(handler.Type).And(handler.Target).And(handler.Body),
        WithItem item => list.And(item.Context).And(item.Target),
        MatchCase arm => list.And(arm.Pattern).And(arm.Guard).And(arm.Body),
        TypeParameter parameter => list.And(parameter.Bound).And(parameter.Default),
        _ => list,
    };

    private static List<Node> Of(Expression node, List<Node> list) => node switch
    {
        NameExpression or Constant => list,
        AttributeExpression attribute => list.And(attribute.Value),
        CallExpression call => list.And(call.Function).And(InSourceOrder(call.Arguments, call.Keywords)),
        BooleanOperation operation => list.And(operation.Values),
        NamedExpression named => list.And(named.Target).And(named.Value),
        BinaryOperation operation => list.And(operation.Left).And(operation.Right),
        UnaryOperation operation => list.And(operation.Operand),
        LambdaExpression lambda => list.And(lambda.Parameters).And(lambda.Body),
        ConditionalExpression conditional => list.And(conditional.Body).And(conditional.Test).And(conditional.Else),
        DictDisplay dict => list.Alternating(dict.Keys, dict.Values),
        SetDisplay set => list.And(set.Elements),
        ListDisplay display => list.And(display.Elements),
        TupleDisplay tuple => list.And(tuple.Elements),
        Comprehension comprehension => list.And(comprehension.Element).And(comprehension.Value).And(comprehension.Clauses),
        AwaitExpression awaited => list.And(awaited.Value),
        YieldExpression yielded => list.And(yielded.Value),
        YieldFromExpression yielded => list.And(yielded.Value),
        CompareExpression comparison => list.And(comparison.Left).And(comparison.Comparators),
        ReplacementField field => list.And(field.Value).And(field.FormatSpec),
        FormattedString text => list.And(text.Parts),
        SubscriptExpression subscript => list.And(subscript.Value).And(subscript.Index),
        StarredExpression starred => list.And(starred.Value),
        SliceExpression slice => list.And(slice.Lower).And(slice.Upper).And(slice.Step),
        Legacy.IDialectNode other => list.And([.. other.Parts.OfType<Node>()]),
        _ => list,
    };

    private static List<Node> Of(Statement node, List<Node> list) => node switch
    {
        ExpressionStatement statement => list.And(statement.Value),
        Assignment assignment => list.And(assignment.Targets).And(assignment.Value),
        FunctionDefinition function => list.And(function.Decorators).And(function.TypeParameters).And(function.Parameters)
            .And(function.Returns).And(function.Body),
        ClassDefinition type =>
            list.And(type.Decorators).And(type.TypeParameters).And(InSourceOrder(type.Bases, type.Keywords)).And(type.Body),
        ReturnStatement statement => list.And(statement.Value),
        DeleteStatement statement => list.And(statement.Targets),
        TypeAlias alias => list.And(alias.Name).And(alias.TypeParameters).And(alias.Value),
        AugmentedAssignment assignment => list.And(assignment.Target).And(assignment.Value),
        AnnotatedAssignment assignment => list.And(assignment.Target).And(assignment.Annotation).And(assignment.Value),
        ForStatement loop => list.And(loop.Target).And(loop.Iterable).And(loop.Body).And(loop.Else),
        WhileStatement loop => list.And(loop.Test).And(loop.Body).And(loop.Else),
        IfStatement statement => list.And(statement.Test).And(statement.Body).And(statement.Else),
        WithStatement statement => list.And(statement.Items).And(statement.Body),
        MatchStatement statement => list.And(statement.Subject).And(statement.Cases),
        RaiseStatement statement => list.And(statement.Exception).And(statement.Cause),
        TryStatement statement => list.And(statement.Body).And(statement.Handlers).And(statement.Else).And(statement.Finally),
        AssertStatement statement => list.And(statement.Test).And(statement.Message),
        ImportStatement import => list.And(import.Names),
        ImportFromStatement import => list.And(import.Names),
        Legacy.IDialectNode other => list.And([.. other.Parts.OfType<Node>()]),
        _ => list,
    };

    private static List<Node> Of(Pattern node, List<Node> list) => node switch
    {
        ValuePattern pattern => list.And(pattern.Value),
        SequencePattern pattern => list.And(pattern.Patterns),
        MappingPattern pattern => list.Alternating(pattern.Keys, pattern.Patterns),
        ClassPattern pattern => list.And(pattern.Class).And(pattern.Patterns).And(pattern.KeywordPatterns),
        AsPattern pattern => list.And(pattern.Pattern),
        OrPattern pattern => list.And(pattern.Patterns),
        _ => list,
    };

    private static List<Node> And(this List<Node> list, Node? child)
    {
        if (child is not null)
        {
            list.Add(child);
        }

        return list;
    }

    private static List<Node> And(this List<Node> list, IReadOnlyList<Node> children)
    {
        for (var (index, count) = (0, children.Count); index < count; index++)
        {
            list.Add(children[index]);
        }

        return list;
    }

    private static List<Node> Alternating(this List<Node> list, IReadOnlyList<Node?> keys, IReadOnlyList<Node> values)
    {
        for (var index = 0; index < keys.Count; index++)
        {
            list.And(keys[index]).And(values[index]);
        }

        return list;
    }

    private static IReadOnlyList<Node> InSourceOrder(IReadOnlyList<Node> arguments, IReadOnlyList<Node> keywords) =>
        keywords.Count == 0 ? arguments : [.. arguments.Concat(keywords).OrderBy(node => node.Span.Start)];
}
