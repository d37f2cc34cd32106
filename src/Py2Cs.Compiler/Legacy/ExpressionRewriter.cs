using System.Numerics;
using Py2Cs.Compiler.Binding;
using Py2Cs.Syntax;
using Py2Cs.Syntax.Legacy;

namespace Py2Cs.Compiler.Legacy;

// a * b + 1                   `x`          10L          lambda (a, b): a
// Add(Multiply(a, b), 1)      Repr(x)      Long(10)     _1 => Last(a = Part(_1, 0, 2), b = Part(_1, 1, 2), a)

/// <summary>Puts the expressions of one scope in the terms of Python 3.14.</summary>
/// <param name="keyOf">Gives the key of a name that lives in <see cref="Variables"/>, and null for any other.</param>
internal sealed class ExpressionRewriter(Func<string, string?> keyOf)
{
    /// <summary>The local that holds all the others, in a function whose variables <c>exec</c> can add to.</summary>
    public const string Variables = "<variables>";

    public static readonly ExpressionRewriter Plain = new(_ => null);

    public static Constant Number(BigInteger value, Node place) => new(value) { Span = place.Span };

    public static NameExpression Name(string name, Node place) => new(name) { Span = place.Span };

    public string? KeyOf(string name) => keyOf(name);

    public Expression? Optional(Expression? expression) => expression is null ? null : Rewrite(expression);

    public List<Expression> Each(IEnumerable<Expression> expressions) => [.. expressions.Select(Rewrite)];

    public Expression Rewrite(Expression expression) => Unplaced(expression) with { Span = expression.Span };

    /// <summary>Names each sublist, and gives None to each parameter without a default that follows one with a default.</summary>
    public Parameters Rewrite(Parameters list) => list with
    {
        Positional =
        [
            .. list.Positional.Select((parameter, index) => parameter with
            {
                Name = parameter.Sublist is null ? parameter.Name : $".{index + 1}",
                Default = Optional(parameter.Default) ?? (list.Positional.Take(index).Any(earlier => earlier.Default is not null)
                    ? new Constant(null) { Span = parameter.Span }
                    : null),
            }),
        ],
    };

    /// <summary>Whether a rewritten expression is text, a float or a sequence, or a sum with one of those.</summary>
    private static bool CannotOverflow(Expression operand) => operand
        is Constant { Value: string or double } or ListDisplay or TupleDisplay or RuntimeCall { Function: "Repr" or "Format" }
        or BinaryOperation;

    private static Expression Binary(Expression left, BinaryOperator kind, Expression right) => kind switch
    {
        BinaryOperator.Add when CannotOverflow(left) || CannotOverflow(right) => new BinaryOperation(left, kind, right),
        BinaryOperator.Modulo when left is Constant { Value: string } => new RuntimeCall("Format", left, right),
        _ => new RuntimeCall(kind.ToString(), left, right),
    };

    private static IEnumerable<Expression> Unpacked(Expression target, Expression source) => target is TupleDisplay tuple
        ? tuple.Elements.SelectMany((element, index) => Unpacked(
            element,
            new RuntimeCall("Part", Plain.Rewrite(source), Number(index, target), Number(tuple.Elements.Count, target))
            {
                Span = target.Span,
            }))
        : [new NamedExpression((NameExpression)target, source) { Span = target.Span }];

    private Expression Unplaced(Expression expression) => expression switch
    {
        NameExpression name when keyOf(name.Name) is { } key =>
            new SubscriptExpression(Name(Variables, name), new Constant(key) { Span = name.Span }),
        Constant { Value: BigInteger bits } when bits > long.MaxValue =>
            new UnaryOperation(UnaryOperator.Invert, Number(ulong.MaxValue - bits, expression)),
        LongLiteral number => new RuntimeCall("Long", Number(number.Value, number)),
        Backquotes quoted => new RuntimeCall("Repr", Rewrite(quoted.Value)),
        RuntimeCall call => call with { Arguments = Each(call.Arguments) },
        BinaryOperation operation => Binary(Rewrite(operation.Left), operation.Operator, Rewrite(operation.Right)),
        UnaryOperation operation => (operation.Operator, Rewrite(operation.Operand)) switch
        {
            (UnaryOperator.Minus, not Constant and var operand) => new RuntimeCall("Negate", operand),
            var (kind, operand) => new UnaryOperation(kind, operand),
        },
        BooleanOperation operation => operation with { Values = Each(operation.Values) },
        CompareExpression chain => chain with { Left = Rewrite(chain.Left), Comparators = Each(chain.Comparators) },
        CallExpression call => new CallExpression(
            Rewrite(call.Function),
            Each(call.Arguments),
            [.. call.Keywords.Select(keyword => keyword with { Value = Rewrite(keyword.Value) })]),
        AttributeExpression attribute => attribute with { Value = Rewrite(attribute.Value) },
        SubscriptExpression { Index: SliceExpression { Step: not null } } stepped => new SubscriptExpression(
            new RuntimeCall("Stepped", Rewrite(stepped.Value)) { Span = stepped.Value.Span }, Rewrite(stepped.Index)),
        SubscriptExpression subscript => new SubscriptExpression(Rewrite(subscript.Value), Rewrite(subscript.Index)),
        SliceExpression slice => new SliceExpression(Optional(slice.Lower), Optional(slice.Upper), Optional(slice.Step)),
        TupleDisplay tuple => new TupleDisplay(Each(tuple.Elements)),
        ListDisplay list => new ListDisplay(Each(list.Elements)),
        DictDisplay dict => new DictDisplay([.. dict.Keys.Select(Optional)], Each(dict.Values)),
        LambdaExpression lambda => Lambda(Rewrite(lambda.Parameters), Plain.Rewrite(lambda.Body)),
        _ => expression,
    };

    private static LambdaExpression Lambda(Parameters parameters, Expression body)
    {
        var bindings = parameters.InCallOrder().Where(parameter => parameter.Sublist is not null)
            .SelectMany(parameter => Unpacked(parameter.Sublist!, Name(parameter.Name, parameter))).ToList();
        return new(parameters, bindings.Count == 0 ? body : new RuntimeCall("Last", [.. bindings, body]) { Span = body.Span });
    }
}
