using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Py2Cs.Compiler.Lowering;
using Py2Cs.Compiler.Lowering.Expressions;
using Py2Cs.Syntax;

namespace Py2Cs.Compiler.TypedForms;

// i + 1                  x * y, where y is a Value              a < b, where both are
// Add(i, 1L, out var t)  Number(y, out var t) ... x * t         Int(a, out var t), Int(b, out var t2) ... t < t2
//
// Each function takes what the place expects of a number that nothing else describes, or null to leave that to the form.
internal static class TypedOperators
{
    public static bool IsForInts(BinaryOperator kind) => kind is BinaryOperator.FloorDivide or BinaryOperator.LeftShift
        or BinaryOperator.RightShift or BinaryOperator.BitAnd or BinaryOperator.BitOr or BinaryOperator.BitXor;

    public static ExpressionSyntax Long(long number) =>
        SyntaxFactory.LiteralExpression(SyntaxKind.NumericLiteralExpression, SyntaxFactory.Literal(number));

    /// <summary>What an operator expects of its operands, given what is expected of it.</summary>
    public static Kind? Expectation(BinaryOperator kind, Kind? expected) =>
        IsForInts(kind) || kind == BinaryOperator.Modulo ? Kind.Int : kind == BinaryOperator.Divide ? null : expected;

    public static Operand Binary(Form form, BinaryOperator kind, Operand left, Operand right, Kind? expected)
    {
        if (kind == BinaryOperator.Divide)
        {
            return new(form.Checked("Divide", form.AsNumber(left), form.AsNumber(right)), Kind.Float);
        }

        if (IsForInts(kind) && (left.Kind, right.Kind) is (Kind.Bool, Kind.Bool))
        {
            return form.Impossible();
        }

        if ((Words.Binary(form, kind, left, right) ?? MixedNumbers.Binary(form, kind, left, right, expected)) is { } special)
        {
            return special;
        }

        (left, right) = Settle(form, kind, left, right, Expectation(kind, expected));
        if (left.Kind == Kind.Float || right.Kind == Kind.Float)
        {
            var (a, b) = (form.AsNumber(left), form.AsNumber(right));
            return IsForInts(kind) ? form.Impossible() : new(
                kind is BinaryOperator.Power or BinaryOperator.Modulo
                    ? form.Checked(kind.ToString(), a, b)
                    : Cs.Binary(a, Operators.Syntax(kind)!.Value.Plain, b),
                Kind.Float);
        }

        var (x, y) = (form.AsInt(left), form.AsInt(right));
        return kind switch
        {
            BinaryOperator.Power =>
                y.Syntax is LiteralExpressionSyntax { Token.Value: 2L } ? form.Checked(Kind.Int, "Square", x) : form.Impossible(),
            BinaryOperator.BitAnd or BinaryOperator.BitOr or BinaryOperator.BitXor =>
                new(Cs.Binary(x.Syntax, Operators.Syntax(kind)!.Value.Plain, y.Syntax), Kind.Int, Operand.Latest(x, y)),
            BinaryOperator.Add or BinaryOperator.Subtract when y.Syntax is LiteralExpressionSyntax { Token.Value: >= 0L } =>
                form.Checked(Kind.Int, kind == BinaryOperator.Add ? "Increase" : "Decrease", x, y),
            _ => form.Checked(Kind.Int, kind.ToString(), x, y),
        };
    }

    public static Operand Unary(Form form, UnaryOperator kind, Operand operand, Kind? expected)
    {
        operand = form.Settle(operand, kind == UnaryOperator.Invert ? Kind.Int : expected);
        if (operand.Kind == Kind.Float && kind != UnaryOperator.Invert)
        {
            return new(
                kind == UnaryOperator.Plus ? operand.Syntax : Cs.Unary(SyntaxKind.UnaryMinusExpression, operand.Syntax),
                Kind.Float);
        }

        var number = form.AsInt(operand);
        return kind switch
        {
            UnaryOperator.Plus => number,
            UnaryOperator.Minus when number.Syntax is not LiteralExpressionSyntax { Token.Value: >= 0L } =>
                form.Checked(Kind.Int, "Negate", number),
            UnaryOperator.Minus => new(Cs.Unary(SyntaxKind.UnaryMinusExpression, number.Syntax), Kind.Int, Stability.Fixed),
            _ => new(Cs.Unary(SyntaxKind.BitwiseNotExpression, number.Syntax), Kind.Int, number.Stability),
        };
    }

    public static ExpressionSyntax Compare(Form form, ComparisonOperator kind, Operand left, Operand right)
    {
        if (MixedNumbers.Compare(form, kind, left, right) is { } mixed)
        {
            return mixed;
        }

        var areInts = Guess(form, left, null) != Kind.Float && Guess(form, right, null) != Kind.Float;
        if (areInts
            && (left.Kind, right.Kind, kind) is (Kind.Value, Kind.Value, ComparisonOperator.Equal or ComparisonOperator.NotEqual))
        {
            var areEqual = form.Checked("AreEqual", left.Syntax, right.Syntax);
            return kind == ComparisonOperator.Equal ? areEqual : Cs.Not(areEqual);
        }

        return areInts
            ? Cs.Binary(form.AsInt(left).Syntax, Operators.RichComparison(kind), form.AsInt(right).Syntax)
            : Cs.Binary(form.AsNumber(left), Operators.RichComparison(kind), form.AsNumber(right));
    }

    /// <summary>Gives an operand the type of number that it most likely is.</summary>
    public static Operand Settle(this Form form, Operand operand, Kind? expected) =>
        operand.Kind == Kind.Value ? form.As(operand, Guess(form, operand, expected)) : operand;

    public static Operand AsInt(this Form form, Operand operand) =>
        operand.Kind == Kind.Bool ? new(Cs.Choose(operand.Syntax, Long(1), Long(0)), Kind.Int) : form.As(operand, Kind.Int);

    /// <summary>An int or a float as a <c>double</c>, for an operation that gives the same for both.</summary>
    public static ExpressionSyntax AsNumber(this Form form, Operand operand) => operand.Kind switch
    {
        Kind.Float => operand.Syntax,
        Kind.Value => form.Unbox(operand, "Number", Kind.Float).Syntax,
        _ => form.Checked(Kind.Float, "Number", form.AsInt(operand)).Syntax,
    };

    public static Kind? Hint(Form form, Operand operand) =>
        operand.Kind != Kind.Value ? operand.Kind : operand.Variable is { } variable ? form.Guesses.Of(variable.Symbol) : null;

    private static Kind Guess(Form form, Operand operand, Kind? expected) =>
        Hint(form, operand) ?? expected ?? (form.MixesNumbers ? Kind.Int : form.Unknown);

    /// <summary>Settles operands until one is a float, beside which the other may be any number.</summary>
    private static (Operand, Operand) Settle(Form form, BinaryOperator kind, Operand left, Operand right, Kind? expected)
    {
        if (left.Kind == Kind.Float || right.Kind == Kind.Float)
        {
            return (left, right);
        }

        // An item is more likely than a variable to be of the kind that the loop works on.
        var isRightFirst = Hint(form, left) != Kind.Float && (Hint(form, right) == Kind.Float || right.Variable is null);
        var (first, second) = isRightFirst ? (right, left) : (left, right);
        first = form.Settle(first, Expected(first, second));
        second = first.Kind == Kind.Float ? second : form.Settle(second, Expected(second, first));
        return isRightFirst ? (second, first) : (first, second);

        // What is added to a counter is most likely another.
        Kind? Expected(Operand operand, Operand other) =>
            kind is BinaryOperator.Add or BinaryOperator.Subtract
            && operand is { Stability: not Stability.Varying, Variable: not null }
            && other.Variable is { } counter && form.Guesses.Of(counter.Symbol) == Kind.Int
                ? Kind.Int
                : expected;
    }
}
