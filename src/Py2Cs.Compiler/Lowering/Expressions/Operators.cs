using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Py2Cs.Syntax;

namespace Py2Cs.Compiler.Lowering.Expressions;

// a + b * 2      7 / 2             a // b             a is None      a in b
// a + b * 2      (Value)7 / 2      FloorDiv(a, b)     a.IsNone       a.In(b)
internal static class Operators
{
    public static Lowered Binary(BinaryOperator kind, Lowered left, Lowered right) => kind switch
    {
        BinaryOperator.FloorDivide => Cs.Call("FloorDiv", left.Syntax, right.Syntax),
        BinaryOperator.Power => Cs.Call("Pow", left.Syntax, right.Syntax),
        BinaryOperator.MatrixMultiply => Cs.Call("MatMul", left.Syntax, right.Syntax),
        BinaryOperator.LeftShift or BinaryOperator.RightShift => Cs.Binary(left.AsValue, Syntax(kind)!.Value.Plain, right.Syntax),
        _ => Apply(left, Syntax(kind)!.Value.Plain, right),
    };

    /// <summary>The C# operator and its compound assignment, or null where C# has none.</summary>
    public static (SyntaxKind Plain, SyntaxKind Compound)? Syntax(BinaryOperator kind) => kind switch
    {
        BinaryOperator.Add => (SyntaxKind.AddExpression, SyntaxKind.AddAssignmentExpression),
        BinaryOperator.Subtract => (SyntaxKind.SubtractExpression, SyntaxKind.SubtractAssignmentExpression),
        BinaryOperator.Multiply => (SyntaxKind.MultiplyExpression, SyntaxKind.MultiplyAssignmentExpression),
        BinaryOperator.Divide => (SyntaxKind.DivideExpression, SyntaxKind.DivideAssignmentExpression),
        BinaryOperator.Modulo => (SyntaxKind.ModuloExpression, SyntaxKind.ModuloAssignmentExpression),
        BinaryOperator.LeftShift => (SyntaxKind.LeftShiftExpression, SyntaxKind.LeftShiftAssignmentExpression),
        BinaryOperator.RightShift => (SyntaxKind.RightShiftExpression, SyntaxKind.RightShiftAssignmentExpression),
        BinaryOperator.BitAnd => (SyntaxKind.BitwiseAndExpression, SyntaxKind.AndAssignmentExpression),
        BinaryOperator.BitOr => (SyntaxKind.BitwiseOrExpression, SyntaxKind.OrAssignmentExpression),
        BinaryOperator.BitXor => (SyntaxKind.ExclusiveOrExpression, SyntaxKind.ExclusiveOrAssignmentExpression),
        _ => null,
    };

    public static Lowered Unary(Context context, UnaryOperation operation)
    {
        if (operation.Operator == UnaryOperator.Not)
        {
            return new(Conditions.NegatedValue(context, operation), StaticType.Bool);
        }

        var operand = context.Lower(operation.Operand);
        return operation.Operator switch
        {
            UnaryOperator.Minus when operation.Operand is Constant && operand.Type == StaticType.Other =>
                operand with { Syntax = Cs.Unary(SyntaxKind.UnaryMinusExpression, operand.Syntax) },
            UnaryOperator.Minus => Cs.Unary(SyntaxKind.UnaryMinusExpression, operand.AsValue),
            UnaryOperator.Plus => Cs.Unary(SyntaxKind.UnaryPlusExpression, operand.AsValue),
            _ => Cs.Unary(SyntaxKind.BitwiseNotExpression, operand.AsValue),
        };
    }

    public static Lowered Compare(Lowered left, ComparisonOperator kind, Lowered right) => kind switch
    {
        ComparisonOperator.Is when right.Syntax == Cs.None => new(left.AsValue.Dot("IsNone"), StaticType.Bool),
        ComparisonOperator.Is => new(left.AsValue.Invoke("Is", right.Syntax), StaticType.Bool),
        ComparisonOperator.In =>
            new((left.Type == StaticType.String ? left.Syntax : left.AsValue).Invoke("In", right.Syntax), StaticType.Bool),
        ComparisonOperator.IsNot => new(Cs.Not(Compare(left, ComparisonOperator.Is, right).Syntax), StaticType.Bool),
        ComparisonOperator.NotIn => new(Cs.Not(Compare(left, ComparisonOperator.In, right).Syntax), StaticType.Bool),
        _ => new(Apply(left, RichComparison(kind), right), StaticType.Comparison),
    };

    public static SyntaxKind RichComparison(ComparisonOperator kind) => kind switch
    {
        ComparisonOperator.Equal => SyntaxKind.EqualsExpression,
        ComparisonOperator.NotEqual => SyntaxKind.NotEqualsExpression,
        ComparisonOperator.Less => SyntaxKind.LessThanExpression,
        ComparisonOperator.LessOrEqual => SyntaxKind.LessThanOrEqualExpression,
        ComparisonOperator.Greater => SyntaxKind.GreaterThanExpression,
        _ => SyntaxKind.GreaterThanOrEqualExpression,
    };

    /// <summary>Unless one operand is a <c>Value</c>, C# would use its own arithmetic.</summary>
    private static ExpressionSyntax Apply(Lowered left, SyntaxKind kind, Lowered right) =>
        Cs.Binary(
            right.Type == StaticType.Value && left.Type != StaticType.Comparison ? left.Syntax : left.AsValue,
            kind,
            right.Syntax);
}
