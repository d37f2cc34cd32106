using System.Numerics;
using Microsoft.CodeAnalysis.CSharp;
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
    /// <summary>Null for any other operation.</summary>
    public static Operand? TryLower(Form form, BinaryOperation operation)
    {
        var number = operation.Right is Constant { Value: BigInteger literal }
            ? (long)literal
            : Constants.SmallPower(operation.Right);
        var mask = operation.Operator switch
        {
            BinaryOperator.BitAnd => number,
            BinaryOperator.Modulo when number > uint.MaxValue / 2 && long.IsPow2(number.Value) => number - 1,
            _ => null,
        };
        if (mask is not { } bits || !Wraps(operation.Left))
        {
            return operation.Operator == BinaryOperator.Modulo ? TryProduct(form, operation) : null;
        }

        var low = LowBits(form, operation.Left).Syntax;
        return new(Cs.Binary(low, SyntaxKind.BitwiseAndExpression, TypedOperators.Long(bits)), Kind.Int);
    }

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
        Operator: BinaryOperator.Add or BinaryOperator.Subtract or BinaryOperator.Multiply or BinaryOperator.BitXor,
    } operation && operation.Contains(node => node is NameExpression);

    private static Operand LowBits(Form form, Expression expression)
    {
        if (expression is not BinaryOperation operation || !Wraps(operation))
        {
            return form.AsInt(form.Lower(expression, Kind.Int));
        }

        var (left, right) = (LowBits(form, operation.Left), LowBits(form, operation.Right));
        return new(Cs.Binary(left.Syntax, Operators.Syntax(operation.Operator)!.Value.Plain, right.Syntax), Kind.Int);
    }
}
