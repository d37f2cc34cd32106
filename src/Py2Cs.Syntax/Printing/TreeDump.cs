using System.Numerics;
using System.Text;

namespace Py2Cs.Syntax;

/// <summary>Prints a tree as CPython 3.14's <c>ast.dump</c> does.</summary>
public static class TreeDump
{
    private static readonly string[] BinaryNames =
        ["Add", "Sub", "Mult", "MatMult", "Div", "Mod", "Pow", "LShift", "RShift", "BitOr", "BitXor", "BitAnd", "FloorDiv"];

    private static readonly string[] UnaryNames = ["Invert", "Not", "UAdd", "USub"];
    private static readonly string[] ComparisonNames = ["Eq", "NotEq", "Lt", "LtE", "Gt", "GtE", "Is", "IsNot", "In", "NotIn"];

    public static string Dump(ModuleNode module)
    {
        var output = new StringBuilder();
        Write(output, new Shape("Module", ("body", module.Body)));
        return output.ToString();
    }

    private static void Write(StringBuilder output, object? value)
    {
        if (!StackGuard.HasRoom)
        {
            StackGuard.OnFreshStack(builder => Write(builder, value), output);
            return;
        }

        var separator = "";
        switch (value is Node node ? ShapeOf(node) : value)
        {
            case Shape shape:
                output.Append(shape.Name).Append('(');
                foreach (var (name, field) in shape.Fields)
                {
                    if (field is not null && (field is not IEnumerable<object?> items || items.Any()))
                    {
                        Write(output.Append(separator).Append(name).Append('='), field);
                        separator = ", ";
                    }
                }

                output.Append(')');
                break;
            case IEnumerable<object?> items:
                output.Append('[');
                foreach (var item in items)
                {
                    Write(output.Append(separator), item);
                    separator = ", ";
                }

                output.Append(']');
                break;
            case int number:
                output.Append(PythonRepr.Of(new BigInteger(number)));
                break;
            case var leaf:
                output.Append(PythonRepr.Of(leaf is Literal literal ? literal.Value : leaf));
                break;
        }
    }

    private static Shape ShapeOf(Node node) => node switch
    {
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

    private static Shape ShapeOf(Statement node) => node switch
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
            ("target", Stored(statement.Target)), ("op", new Shape(BinaryNames[(int)statement.Operator])),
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

    private static Shape ShapeOf(Expression node, string context) => node switch
    {
        NameExpression name => new("Name", ("id", name.Name), Context(context)),
        AttributeExpression attribute => new("Attribute", ("value", attribute.Value), ("attr", attribute.Name), Context(context)),
        SubscriptExpression subscript =>
            new("Subscript", ("value", subscript.Value), ("slice", subscript.Index), Context(context)),
        StarredExpression starred => new("Starred", ("value", ShapeOf(starred.Value, context)), Context(context)),
        ListDisplay list => new("List", ("elts", ShapesOf(list.Elements, context)), Context(context)),
        TupleDisplay tuple => new("Tuple", ("elts", ShapesOf(tuple.Elements, context)), Context(context)),
        Constant constant =>
            new("Constant", ("value", new Literal(constant.Value)), ("kind", constant.HasUnicodePrefix ? "u" : null)),
        CallExpression call => new("Call", ("func", call.Function), ("args", call.Arguments), ("keywords", call.Keywords)),
        BooleanOperation operation =>
            new("BoolOp", ("op", new Shape(operation.Operator.ToString())), ("values", operation.Values)),
        NamedExpression named => new("NamedExpr", ("target", Stored(named.Target)), ("value", named.Value)),
        BinaryOperation operation => new(
            "BinOp", ("left", operation.Left), ("op", new Shape(BinaryNames[(int)operation.Operator])),
            ("right", operation.Right)),
        UnaryOperation operation =>
            new("UnaryOp", ("op", new Shape(UnaryNames[(int)operation.Operator])), ("operand", operation.Operand)),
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
            ("left", comparison.Left), ("ops", comparison.Operators.Select(each => new Shape(ComparisonNames[(int)each]))),
            ("comparators", comparison.Comparators)),
        ReplacementField field => new(
            field.Text is null ? "FormattedValue" : "Interpolation",
            ("value", field.Value), ("str", field.Text), ("conversion", (int?)field.Conversion ?? -1),
            ("format_spec", field.FormatSpec)),
        FormattedString text => new(text.IsTemplate ? "TemplateStr" : "JoinedStr", ("values", text.Parts)),
        SliceExpression slice => new("Slice", ("lower", slice.Lower), ("upper", slice.Upper), ("step", slice.Step)),
        _ => throw Unknown(node),
    };

    private static Shape ShapeOf(Pattern node) => node switch
    {
        ValuePattern pattern => new("MatchValue", ("value", pattern.Value)),
        SingletonPattern pattern => new("MatchSingleton", ("value", new Literal(pattern.Value))),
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

    private static (string, object?) Context(string context) => ("ctx", new Shape(context));

    private static Shape? Stored(Expression? target) => target is null ? null : ShapeOf(target, "Store");

    private static Shape[] ShapesOf(IReadOnlyList<Expression> nodes, string context) =>
        [.. nodes.Select(node => ShapeOf(node, context))];

    private static ArgumentException Unknown(Node node) => new($"Python's ast has no {node.GetType().Name}.", nameof(node));

    /// <summary>A node as Python's <c>ast</c> names it. A field that is null or an empty list is not printed.</summary>
    private sealed record Shape(string Name, params (string Name, object? Value)[] Fields);

    /// <summary>A value that is printed even if it is None.</summary>
    private sealed record Literal(object? Value);
}
