namespace Py2Cs.Syntax;

/// <summary>A node as Python's <c>ast</c> names it. A field is a node, a shape, a list, a name, an int or a literal.</summary>
public sealed record AstShape(string Name, params (string Name, object? Value)[] Fields)
{
    public Span Span { get; init; }
}

/// <summary>The value of a constant, which counts as present even if it is None.</summary>
public sealed record AstLiteral(object? Value);

/// <summary>Describes our nodes in the terms of Python's <c>ast</c> module.</summary>
public static class AstShapes
{
    private static readonly string[] BinaryNames =
        ["Add", "Sub", "Mult", "MatMult", "Div", "Mod", "Pow", "LShift", "RShift", "BitOr", "BitXor", "BitAnd", "FloorDiv"];

    private static readonly string[] UnaryNames = ["Invert", "Not", "UAdd", "USub"];
    private static readonly string[] ComparisonNames = ["Eq", "NotEq", "Lt", "LtE", "Gt", "GtE", "Is", "IsNot", "In", "NotIn"];

    public static AstShape Of(Node node) => Unplaced(node) with { Span = node.Span };

    private static AstShape Unplaced(Node node) => node switch
    {
        Legacy.ILegacyNode legacy => legacy.Shape,
        Parameter { Sublist: { } names } => ShapeOf(names, "Store"),
        ExceptHandler { Target: { } target } handler =>
            new("ExceptHandler", ("type", handler.Type), ("name", Stored(target)), ("body", handler.Body)),
        Expression expression => ShapeOf(expression, "Load"),
        Statement statement => ShapeOf(statement),
        Pattern pattern => ShapeOf(pattern),
        Parameter parameter => new("arg", ("arg", parameter.Name), ("annotation", parameter.Annotation)),
        Parameters list => new(
            "arguments",
            ("posonlyargs", list.PositionalOnly),
            ("args", list.Positional),
            ("vararg", list.VarPositional),
            ("kwonlyargs", list.KeywordOnly),
            ("kw_defaults", list.KeywordOnly.Select(parameter => parameter.Default)),
            ("kwarg", list.VarKeyword),
            ("defaults", list.PositionalOnly.Concat(list.Positional).Select(parameter => parameter.Default).OfType<Node>())),
        Keyword keyword => new("keyword", ("arg", keyword.Name), ("value", keyword.Value)),
        ComprehensionClause clause => new(
            "comprehension",
            ("target", Stored(clause.Target)), ("iter", clause.Iterable), ("ifs", clause.Conditions),
            ("is_async", clause.IsAsync ? 1 : 0)),
        ExceptHandler handler => new("ExceptHandler", ("type", handler.Type), ("name", handler.Name), ("body", handler.Body)),
        ImportAlias alias => new("alias", ("name", alias.Name), ("asname", alias.AsName)),
        WithItem item => new("withitem", ("context_expr", item.Context), ("optional_vars", Stored(item.Target))),
        MatchCase arm => new("match_case", ("pattern", arm.Pattern), ("guard", arm.Guard), ("body", arm.Body)),
        TypeParameter parameter => new(
            parameter.Kind.ToString(), ("name", parameter.Name), ("bound", parameter.Bound),
            ("default_value", parameter.Default)),
        _ => throw Unknown(node),
    };

    private static AstShape ShapeOf(Statement node) => node switch
    {
        FunctionDefinition function => new(
            function.IsAsync ? "AsyncFunctionDef" : "FunctionDef",
            ("name", function.Name), ("args", function.Parameters), ("body", function.Body),
            ("decorator_list", function.Decorators), ("returns", function.Returns), ("type_params", function.TypeParameters)),
        ClassDefinition type => new(
            "ClassDef",
            ("name", type.Name), ("bases", type.Bases), ("keywords", type.Keywords), ("body", type.Body),
            ("decorator_list", type.Decorators), ("type_params", type.TypeParameters)),
        ReturnStatement statement => new("Return", ("value", statement.Value)),
        DeleteStatement statement => new("Delete", ("targets", ShapesOf(statement.Targets, "Del"))),
        Assignment statement => new("Assign", ("targets", ShapesOf(statement.Targets, "Store")), ("value", statement.Value)),
        TypeAlias alias =>
            new("TypeAlias", ("name", Stored(alias.Name)), ("type_params", alias.TypeParameters), ("value", alias.Value)),
        AugmentedAssignment statement => new(
            "AugAssign",
            ("target", Stored(statement.Target)), ("op", new AstShape(BinaryNames[(int)statement.Operator])),
            ("value", statement.Value)),
        AnnotatedAssignment statement => new(
            "AnnAssign",
            ("target", Stored(statement.Target)), ("annotation", statement.Annotation), ("value", statement.Value),
            ("simple", statement.IsSimple ? 1 : 0)),
        ForStatement loop => new(
            loop.IsAsync ? "AsyncFor" : "For",
            ("target", Stored(loop.Target)), ("iter", loop.Iterable), ("body", loop.Body), ("orelse", loop.Else)),
        WhileStatement loop => new("While", ("test", loop.Test), ("body", loop.Body), ("orelse", loop.Else)),
        IfStatement statement => new("If", ("test", statement.Test), ("body", statement.Body), ("orelse", statement.Else)),
        WithStatement statement =>
            new(statement.IsAsync ? "AsyncWith" : "With", ("items", statement.Items), ("body", statement.Body)),
        MatchStatement statement => new("Match", ("subject", statement.Subject), ("cases", statement.Cases)),
        RaiseStatement statement => new("Raise", ("exc", statement.Exception), ("cause", statement.Cause)),
        TryStatement statement => new(
            statement.IsStar ? "TryStar" : "Try",
            ("body", statement.Body), ("handlers", statement.Handlers), ("orelse", statement.Else),
            ("finalbody", statement.Finally)),
        AssertStatement statement => new("Assert", ("test", statement.Test), ("msg", statement.Message)),
        ImportStatement import => new("Import", ("names", import.Names)),
        ImportFromStatement import =>
            new("ImportFrom", ("module", import.Module), ("names", import.Names), ("level", import.Level)),
        GlobalStatement statement => new("Global", ("names", statement.Names)),
        NonlocalStatement statement => new("Nonlocal", ("names", statement.Names)),
        ExpressionStatement statement => new("Expr", ("value", statement.Value)),
        PassStatement => new("Pass"),
        BreakStatement => new("Break"),
        ContinueStatement => new("Continue"),
        _ => throw Unknown(node),
    };

    private static AstShape ShapeOf(Expression node, string context) => node switch
    {
        NameExpression name => new("Name", ("id", name.Name), Context(context)),
        AttributeExpression attribute => new("Attribute", ("value", attribute.Value), ("attr", attribute.Name), Context(context)),
        SubscriptExpression subscript =>
            new("Subscript", ("value", subscript.Value), ("slice", subscript.Index), Context(context)),
        StarredExpression starred => new("Starred", ("value", Placed(starred.Value, context)), Context(context)),
        ListDisplay list => new("List", ("elts", ShapesOf(list.Elements, context)), Context(context)),
        TupleDisplay tuple => new("Tuple", ("elts", ShapesOf(tuple.Elements, context)), Context(context)),
        Constant constant =>
            new("Constant", ("value", new AstLiteral(constant.Value)), ("kind", constant.HasUnicodePrefix ? "u" : null)),
        CallExpression call => new("Call", ("func", call.Function), ("args", call.Arguments), ("keywords", call.Keywords)),
        BooleanOperation operation =>
            new("BoolOp", ("op", new AstShape(operation.Operator.ToString())), ("values", operation.Values)),
        NamedExpression named => new("NamedExpr", ("target", Stored(named.Target)), ("value", named.Value)),
        BinaryOperation operation => new(
            "BinOp", ("left", operation.Left), ("op", new AstShape(BinaryNames[(int)operation.Operator])),
            ("right", operation.Right)),
        UnaryOperation operation =>
            new("UnaryOp", ("op", new AstShape(UnaryNames[(int)operation.Operator])), ("operand", operation.Operand)),
        LambdaExpression lambda => new("Lambda", ("args", lambda.Parameters), ("body", lambda.Body)),
        ConditionalExpression choice => new("IfExp", ("test", choice.Test), ("body", choice.Body), ("orelse", choice.Else)),
        DictDisplay dict => new("Dict", ("keys", dict.Keys), ("values", dict.Values)),
        SetDisplay set => new("Set", ("elts", set.Elements)),
        Comprehension { Kind: ComprehensionKind.Dict } dict =>
            new("DictComp", ("key", dict.Element), ("value", dict.Value), ("generators", dict.Clauses)),
        Comprehension other => new(
            other.Kind == ComprehensionKind.Generator ? "GeneratorExp" : $"{other.Kind}Comp",
            ("elt", other.Element), ("generators", other.Clauses)),
        AwaitExpression awaited => new("Await", ("value", awaited.Value)),
        YieldExpression yielded => new("Yield", ("value", yielded.Value)),
        YieldFromExpression yielded => new("YieldFrom", ("value", yielded.Value)),
        CompareExpression comparison => new(
            "Compare",
            ("left", comparison.Left), ("ops", comparison.Operators.Select(each => new AstShape(ComparisonNames[(int)each]))),
            ("comparators", comparison.Comparators)),
        ReplacementField field => new(
            field.Text is null ? "FormattedValue" : "Interpolation",
            ("value", field.Value), ("str", field.Text), ("conversion", (int?)field.Conversion ?? -1),
            ("format_spec", field.FormatSpec)),
        FormattedString text => new(text.IsTemplate ? "TemplateStr" : "JoinedStr", ("values", text.Parts)),
        SliceExpression slice => new("Slice", ("lower", slice.Lower), ("upper", slice.Upper), ("step", slice.Step)),
        Legacy.ILegacyNode legacy => legacy.Shape,
        _ => throw Unknown(node),
    };

    private static AstShape ShapeOf(Pattern node) => node switch
    {
        ValuePattern pattern => new("MatchValue", ("value", pattern.Value)),
        SingletonPattern pattern => new("MatchSingleton", ("value", new AstLiteral(pattern.Value))),
        SequencePattern pattern => new("MatchSequence", ("patterns", pattern.Patterns)),
        MappingPattern pattern =>
            new("MatchMapping", ("keys", pattern.Keys), ("patterns", pattern.Patterns), ("rest", pattern.Rest)),
        ClassPattern pattern => new(
            "MatchClass",
            ("cls", pattern.Class), ("patterns", pattern.Patterns),
            ("kwd_attrs", pattern.KeywordNames), ("kwd_patterns", pattern.KeywordPatterns)),
        StarPattern pattern => new("MatchStar", ("name", pattern.Name)),
        AsPattern pattern => new("MatchAs", ("pattern", pattern.Pattern), ("name", pattern.Name)),
        OrPattern pattern => new("MatchOr", ("patterns", pattern.Patterns)),
        _ => throw Unknown(node),
    };

    private static AstShape Placed(Expression node, string context) => ShapeOf(node, context) with { Span = node.Span };

    private static (string, object?) Context(string context) => ("ctx", new AstShape(context));

    private static AstShape? Stored(Expression? target) => target is null ? null : Placed(target, "Store");

    private static AstShape[] ShapesOf(IReadOnlyList<Expression> nodes, string context) =>
        [.. nodes.Select(node => Placed(node, context))];

    private static ArgumentException Unknown(Node node) => new($"Python's ast has no {node.GetType().Name}.", nameof(node));
}
