using System.Numerics;
using System.Text;

namespace Py2Cs.Syntax;

/// <summary>Gives the text that CPython stores for an annotation under <c>from __future__ import annotations</c>.</summary>
public static class Unparser
{
    private static readonly (string Text, Level Level)[] BinaryOperators =
    [
        ("+", Level.Sum), ("-", Level.Sum), ("*", Level.Term), ("@", Level.Term), ("/", Level.Term), ("%", Level.Term),
        ("**", Level.Power), ("<<", Level.Shift), (">>", Level.Shift), ("|", Level.BitOr), ("^", Level.BitXor),
        ("&", Level.BitAnd), ("//", Level.Term),
    ];

    private static readonly string[] UnaryOperators = ["~", "not ", "+", "-"];
    private static readonly string[] Comparisons = ["==", "!=", "<", "<=", ">", ">=", "is", "is not", "in", "not in"];

    /// <summary>How tightly an expression binds.</summary>
    private enum Level
    {
        Tuple, Test, Or, And, Not, Comparison, BitOr, BitXor, BitAnd, Shift, Sum, Term, Factor, Power, Await, Atom,
    }

    public static string Unparse(Expression expression) => Text(expression);

    internal static string SymbolOf(BinaryOperator kind) => BinaryOperators[(int)kind].Text;

    internal static string SymbolOf(ComparisonOperator kind) => Comparisons[(int)kind];

    private static string Text(Expression node, Level least = Level.Test)
    {
        var (text, level) = StackGuard.HasRoom ? Describe(node) : StackGuard.OnFreshStack(Describe, node);
        return level < least ? $"({text})" : text;
    }

    private static (string Text, Level Level) Describe(Expression node) => node switch
    {
        BooleanOperation { Operator: BooleanOperator.Or } either => (Join(" or ", either.Values, Level.And), Level.Or),
        BooleanOperation both => (Join(" and ", both.Values, Level.Not), Level.And),
        BinaryOperation operation => Binary(operation),
        UnaryOperation { Operator: UnaryOperator.Not } negation => ("not " + Text(negation.Operand, Level.Not), Level.Not),
        UnaryOperation unary => (UnaryOperators[(int)unary.Operator] + Text(unary.Operand, Level.Factor), Level.Factor),
        CompareExpression comparison => (Comparison(comparison), Level.Comparison),
        NamedExpression named => ($"{named.Target.Name} := {Text(named.Value, Level.Atom)}", Level.Tuple),
        LambdaExpression lambda => ($"lambda{LambdaParameters(lambda.Parameters)}: {Text(lambda.Body)}", Level.Test),
        ConditionalExpression choice =>
            ($"{Text(choice.Body, Level.Or)} if {Text(choice.Test, Level.Or)} else {Text(choice.Else)}", Level.Test),
        AwaitExpression awaited => ("await " + Text(awaited.Value, Level.Atom), Level.Await),
        TupleDisplay { Elements: [_, ..] items } => (Join(", ", items) + (items.Count == 1 ? "," : ""), Level.Tuple),
        _ => (Atom(node), Level.Atom),
    };

    private static string Atom(Expression node) => node switch
    {
        NameExpression name => name.Name,
        Constant { Value: EllipsisLiteral } => "...",
        Constant { Value: double or ImaginaryLiteral } number =>
            PythonRepr.Of(number.Value).Replace("inf", "1e309", StringComparison.Ordinal),
        Constant constant => (constant.HasUnicodePrefix ? "u" : "") + PythonRepr.Of(constant.Value),
        AttributeExpression { Value: Constant { Value: BigInteger } } attribute => $"{Text(attribute.Value)} .{attribute.Name}",
        AttributeExpression attribute => $"{Text(attribute.Value, Level.Atom)}.{attribute.Name}",
        SubscriptExpression subscript => $"{Text(subscript.Value, Level.Atom)}[{Text(subscript.Index, Level.Tuple)}]",
        SliceExpression slice => $"{Optional("", slice.Lower)}:{Optional("", slice.Upper)}{Optional(":", slice.Step)}",
        StarredExpression starred => "*" + Text(starred.Value, Level.BitOr),
        CallExpression call => Text(call.Function, Level.Atom) + Arguments(call),
        TupleDisplay => "()",
        ListDisplay list => $"[{Join(", ", list.Elements)}]",
        SetDisplay set => $"{{{Join(", ", set.Elements)}}}",
        DictDisplay dict => $"{{{string.Join(", ", dict.Keys.Zip(dict.Values, Entry))}}}",
        Comprehension comprehension => Comprehended(comprehension),
        YieldExpression yielded => $"(yield{Optional(" ", yielded.Value)})",
        YieldFromExpression yielded => $"(yield from {Text(yielded.Value)})",
        FormattedString text => (text.IsTemplate ? "t" : "f") + PythonRepr.Of(Parts(text)),
        ReplacementField field => Field(field),
        _ => throw new ArgumentException($"Python has no spelling for a {node.GetType().Name}.", nameof(node)),
    };

    private static string Join(string separator, IEnumerable<Expression> nodes, Level least = Level.Test) =>
        string.Join(separator, nodes.Select(node => Text(node, least)));

    private static string Optional(string prefix, Expression? node) => node is null ? "" : prefix + Text(node);

    private static string Entry(Expression? key, Expression value) =>
        key is null ? "**" + Text(value, Level.BitOr) : $"{Text(key)}: {Text(value)}";

    private static (string, Level) Binary(BinaryOperation operation)
    {
        var (sign, level) = BinaryOperators[(int)operation.Operator];
        var (left, right) = level == Level.Power ? (level + 1, level) : (level, level + 1);
        return ($"{Text(operation.Left, left)} {sign} {Text(operation.Right, right)}", level);
    }

    private static string Comparison(CompareExpression comparison) => Text(comparison.Left, Level.BitOr) + string.Concat(
        comparison.Operators.Zip(
            comparison.Comparators, (sign, right) => $" {Comparisons[(int)sign]} {Text(right, Level.BitOr)}"));

    private static string Arguments(CallExpression call)
    {
        if (call is { Arguments: [Comprehension { Kind: ComprehensionKind.Generator } generator], Keywords: [] })
        {
            return Text(generator);
        }

        var keywords = call.Keywords.Select(keyword => (keyword.Name is null ? "**" : keyword.Name + "=") + Text(keyword.Value));
        return $"({string.Join(", ", call.Arguments.Select(Unparse).Concat(keywords))})";
    }

    private static string LambdaParameters(Parameters list)
    {
        string?[] parts =
        [
            .. list.PositionalOnly.Select(Named),
            list.PositionalOnly.Count > 0 ? "/" : null,
            .. list.Positional.Select(Named),
            list.VarPositional is not null || list.KeywordOnly.Count > 0 ? "*" + list.VarPositional?.Name : null,
            .. list.KeywordOnly.Select(Named),
            list.VarKeyword is { } mapping ? "**" + mapping.Name : null,
        ];
        return (list.PositionalOnly.Count + list.Positional.Count > 0 ? " " : "") + string.Join(", ", parts.OfType<string>());

        static string Named(Parameter parameter) => parameter.Name + Optional("=", parameter.Default);
    }

    private static string Comprehended(Comprehension comprehension)
    {
        var text = new StringBuilder(Text(comprehension.Element)).Append(Optional(": ", comprehension.Value));
        foreach (var clause in comprehension.Clauses)
        {
            text.Append(clause.IsAsync ? " async for " : " for ").Append(Text(clause.Target, Level.Tuple));
            text.Append(" in ").Append(Join(" if ", [clause.Iterable, .. clause.Conditions], Level.Or));
        }

        return comprehension.Kind switch
        {
            ComprehensionKind.List => $"[{text}]",
            ComprehensionKind.Generator => $"({text})",
            _ => $"{{{text}}}",
        };
    }

    private static string Parts(FormattedString text) =>
        string.Concat(text.Parts.Select(part => part is Constant { Value: string literal }
            ? literal.Replace("{", "{{", StringComparison.Ordinal).Replace("}", "}}", StringComparison.Ordinal)
            : Text(part)));

    private static string Field(ReplacementField field)
    {
        var value = field.Text ?? Text(field.Value, Level.Or);
        var conversion = field.Conversion is { } letter ? "!" + letter : "";
        var spec = field.FormatSpec is { } format ? ":" + Parts(format) : "";
        return (value.StartsWith('{') ? "{ " : "{") + value + conversion + spec + "}";
    }
}
