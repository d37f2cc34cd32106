using System.Numerics;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Py2Cs.Compiler.Binding;
using Py2Cs.Compiler.Lowering;
using Py2Cs.Compiler.Lowering.Expressions;
using Py2Cs.Syntax;

namespace Py2Cs.Compiler.TypedForms;

// (h * 31 + c) & 0xFFFFFFFF      (h * 31L + c) & 4294967295L
// (h * 31 + c) % 2**32           the same
// (h * base + c) % prime         ProductModulo(h, base, c, prime, out var t)
//
// Hashes and random generators overflow on purpose. The low bits of a sum or a product depend only on the low bits of its
// operands, so under a mask that is not negative, C#'s wrapping arithmetic is exact and needs no check.
internal static class MaskedArithmetic
{
    /// <summary>Looking no deeper keeps the time linear.</summary>
    private const int MostDepth = 4;

    /// <summary>The mask that an operation applies, or that it seems to where a variable holds it. Null if none.</summary>
    public static ulong? MaskOf(BinaryOperation operation, Scope scope) =>
        operation.Operator is BinaryOperator.BitAnd or BinaryOperator.Modulo
        && ValueOf(operation.Right, scope, MostDepth) is { Sign: >= 0 } number
        && (operation.Operator == BinaryOperator.BitAnd ? number
            : number > int.MaxValue && number.IsPowerOfTwo ? number - 1
            : -1) is { Sign: >= 0 } mask && mask <= ulong.MaxValue
            ? (ulong)mask
            : null;

    /// <summary>Null for any other operation.</summary>
    public static Operand? TryLower(Form form, BinaryOperation operation)
    {
        if (MaskOf(operation, form.Scope) is not { } mask || !(Wraps(operation.Left) || mask >= long.MaxValue))
        {
            return operation.Operator == BinaryOperator.Modulo ? TryProduct(form, operation) : null;
        }

        var (low, kind) = (LowBits(form, operation.Left), mask > long.MaxValue ? Kind.Word : Kind.Int);
        var bits = Cs.Binary(low, SyntaxKind.BitwiseAndExpression, Bits(form, operation, mask, kind));
        return new(kind == Kind.Word ? Words.Cast(kind, bits) : bits, kind);
    }

    /// <summary>The mask as a <c>long</c>. One that comes from a variable is whatever that holds, if the result fits.</summary>
    private static ExpressionSyntax Bits(Form form, BinaryOperation operation, ulong mask, Kind kind)
    {
        if (operation.Right is not NameExpression name)
        {
            return TypedOperators.Long((long)mask);
        }

        var given = form.Lower(name);
        var bits = operation.Operator == BinaryOperator.Modulo
            ? form.Unbox(given.Kind == Kind.Value ? given : form.As(given, Kind.Value), "MaskBelow", Kind.Int)
            : Signed(form.As(given, Kind.Word));
        if (kind == Kind.Int)
        {
            form.Require(Cs.Binary(bits.Syntax, SyntaxKind.GreaterThanOrEqualExpression, Cs.Number(0)), bits.Stability);
        }

        return bits.Syntax;
    }

    /// <summary>The value of a few operations on int literals, or of a variable that is only ever given that.</summary>
    private static BigInteger? ValueOf(Expression expression, Scope scope, int depth) => expression switch
    {
        Constant { Value: BigInteger number } => number,
        NameExpression name when depth == MostDepth => scope.Resolve(name.Name) switch
        {
            LocalReference { Symbol.Bindings: [{ Value: { } value }] } => ValueOf(value, scope, depth - 1),
            GlobalReference { Symbol.Bindings: [{ Value: { } value }] } => ValueOf(value, scope, depth - 1),
            _ => null,
        },
        BinaryOperation operation when depth > 0 && ValueOf(operation.Left, scope, depth - 1) is { } a
            && ValueOf(operation.Right, scope, depth - 1) is { Sign: >= 0 } b && b <= 64 => operation.Operator switch
            {
                BinaryOperator.Subtract => a - b,
                BinaryOperator.LeftShift => a << (int)b,
                BinaryOperator.Power when a == 2 => BigInteger.One << (int)b,
                _ => null,
            },
        _ => null,
    };

    /// <summary>Any other remainder of a product is taken from all of its 128 bits.</summary>
    private static Operand? TryProduct(Form form, BinaryOperation remainder)
    {
        var (product, addend) = remainder.Left is BinaryOperation { Operator: BinaryOperator.Add } sum
            ? (sum.Left, sum.Right)
            : (remainder.Left, null);
        if (product is not BinaryOperation { Operator: BinaryOperator.Multiply } factors)
        {
            return null;
        }

        var (a, b) = (form.Lower(factors.Left, Kind.Int), form.Lower(factors.Right, Kind.Int));
        var c = addend is null ? new(TypedOperators.Long(0), Kind.Int) : form.Lower(addend, Kind.Int);
        var modulus = form.Lower(remainder.Right, Kind.Int);
        Operand[] parts = [a, b, c, modulus];
        if (!parts.Any(part => TypedOperators.Hint(form, part) == Kind.Float))
        {
            return new(form.Checked("ProductModulo", [.. parts.Select(part => form.AsInt(part).Syntax)]), Kind.Int);
        }

        var dividend = TypedOperators.Binary(form, BinaryOperator.Multiply, a, b, Kind.Int);
        dividend = addend is null ? dividend : TypedOperators.Binary(form, BinaryOperator.Add, dividend, c, Kind.Int);
        return TypedOperators.Binary(form, BinaryOperator.Modulo, dividend, modulus, Kind.Int);
    }

    private static bool Wraps(Expression expression) => expression is BinaryOperation
    {
        Operator: BinaryOperator.Add or BinaryOperator.Subtract or BinaryOperator.Multiply or BinaryOperator.BitXor
            or BinaryOperator.BitOr or BinaryOperator.LeftShift,
    } operation && operation.Contains(node => node is NameExpression);

    private static Operand Signed(Operand word) => new(Words.Cast(Kind.Int, word.Syntax), Kind.Int, word.Stability);

    private static ExpressionSyntax LowBits(Form form, Expression expression)
    {
        if (expression is not BinaryOperation operation || !Wraps(operation))
        {
            var number = form.Lower(expression, Kind.Int);
            return (number.Kind == Kind.Word ? Signed(number)
                : number.Kind == Kind.Value && form.Survey.HasWords ? form.Unbox(number, "LowBits", Kind.Int)
                : form.AsInt(number)).Syntax;
        }

        var left = LowBits(form, operation.Left);
        var right =
            operation.Operator == BinaryOperator.LeftShift ? Shift(form, operation.Right) : LowBits(form, operation.Right);
        return Cs.Binary(left, Operators.Syntax(operation.Operator)!.Value.Plain, right);
    }

    private static ExpressionSyntax Shift(Form form, Expression expression)
    {
        var count = form.AsInt(form.Lower(expression, Kind.Int)).Syntax;
        return form.Checked("Shift", count);
    }
}
