using System.Numerics;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Py2Cs.Compiler.Binding;
using Py2Cs.Compiler.Printing;
using Py2Cs.Syntax;

namespace Py2Cs.Compiler.Lowering.Expressions;

// Hidden code keeps a constant that would cost something to make again.
//
// (0, 1)        ValueOf(Sites.keptConstant ??= Tuple(0, 1))
// 10**9 + 7     ValueOf(Sites.keptConstant2 ??= Pow(10, 9) + 7)
internal static class Constants
{
    /// <summary>Looking no deeper keeps the time linear.</summary>
    private const int MostDepth = 6;

    /// <summary>The fields of a module past this many would crowd its class.</summary>
    private const int MostKept = 2000;

    public static bool IsWorthKeeping(Context context, Expression expression) =>
        expression is TupleDisplay { Elements.Count: > 0 } or BinaryOperation or UnaryOperation or Constant
        && !context.IsInConstant && (context.IsInLoop || context.Scope.Kind is not (ScopeKind.Module or ScopeKind.Class))
        && context.Module.Edition.HasHiddenShortcuts && context.Module.Companion.Constants.Count < MostKept
        && IsShallowConstant(expression, MostDepth) && IsCostly(expression);

    public static Lowered Keep(Context context, Lowered constant)
    {
        if (constant.Type != StaticType.Value)
        {
            return constant;
        }

        var field = context.Module.Companion.UseConstant(constant.Syntax.ToString());
        return constant with { Syntax = constant.Syntax.Between($"ValueOf(Sites.{field} ??= ", ")") };
    }

    public static bool IsTuple(Expression expression) =>
        expression is TupleDisplay { Elements.Count: > 0 } && IsShallowConstant(expression, MostDepth);

    /// <summary>Reads the field of a constant, which is missing until it has been made. Null if it has no field.</summary>
    public static ExpressionSyntax? Kept(Context context, Expression constant)
    {
        var text = (context.Throwing() with { IsInConstant = true }).Lower(constant).Syntax.ToString();
        return context.Module.Companion.Constants.TryGetValue(text, out var field)
            ? Cs.Name("Sites").Dot(field).Invoke(nameof(Nullable<>.GetValueOrDefault))
            : null;
    }

    /// <summary>The value of a power of two int literals, such as <c>10**9</c>, if it fits in 64 bits.</summary>
    public static long? SmallPower(Expression expression) =>
        expression is BinaryOperation { Operator: BinaryOperator.Power, Left: Constant left, Right: Constant right }
        && (left.Value, right.Value) is (BigInteger number, BigInteger exponent) && exponent < 64
        && BigInteger.Pow(number, (int)exponent) is var power && power <= long.MaxValue ? (long)power : null;

    private static bool IsShallowConstant(Expression expression, int depth) => expression switch
    {
        Constant => true,
        _ when depth == 0 => false,
        TupleDisplay tuple => tuple.Elements.All(element => IsShallowConstant(element, depth - 1)),
        UnaryOperation { Operator: UnaryOperator.Minus } negation => IsShallowConstant(negation.Operand, depth - 1),

        // Repeating a sequence could keep any amount of memory.
        BinaryOperation operation => IsNumeric(operation.Left) && IsNumeric(operation.Right)
            && IsShallowConstant(operation.Right, depth - 1) && IsShallowConstant(operation.Left, depth - 1),
        _ => false,
    };

    private static bool IsNumeric(Expression operand) => operand is not (TupleDisplay or Constant { Value: string or byte[] });

    private static bool IsCostly(Expression constant) => constant.Contains(part =>
        part is TupleDisplay or BinaryOperation { Operator: BinaryOperator.Power or BinaryOperator.LeftShift }
            or Constant { Value: byte[] or ImaginaryLiteral }
        || (part is Constant { Value: BigInteger number } && number > long.MaxValue));
}
