using Microsoft.CodeAnalysis.CSharp.Syntax;
using Py2Cs.Compiler.Lowering;
using Py2Cs.Syntax;

namespace Py2Cs.Compiler.TypedForms;

// min(best[n], best[n - c] + 1)      MixedAdd(At(best, t), (Value)1L, out var t2), MixedLeast(At(best, n), t2, out var t3)
//
// A table of costs often starts out as infinity and then takes ints. So in a module that has an infinity, a form that compares
// gets a second one, in which each unknown number stays a Value. Each function gives null where the plain operation will do.
internal static class MixedNumbers
{
    public static bool IsInfinity(Node node) => node is NameExpression { Name: "inf" } or AttributeExpression { Name: "inf" }
        || (node is CallExpression call && TypedCalls.InfinityOf(call) is not null);

    public static Operand? Binary(Form form, BinaryOperator kind, Operand left, Operand right, Kind? expected) =>
        kind is BinaryOperator.Add or BinaryOperator.Subtract or BinaryOperator.Multiply && expected != Kind.Int
        && left.Kind != Kind.Float && right.Kind != Kind.Float && AreMixed(form, left, right)
            ? new(Call(form, kind.ToString(), left, right), Kind.Value)
            : null;

    /// <summary>Takes "Least" or "Greatest".</summary>
    public static Operand? Extreme(Form form, string function, Operand best, Operand next) =>
        AreMixed(form, best, next)
        || ((best.Kind, next.Kind) is (Kind.Int, Kind.Float) or (Kind.Float, Kind.Int) && form.MixesNumbers)
            ? new(Call(form, function, best, next), Kind.Value)
            : null;

    public static ExpressionSyntax? Compare(Form form, ComparisonOperator kind, Operand left, Operand right) =>
        !AreMixed(form, left, right) ? null : kind switch
        {
            ComparisonOperator.Less => Call(form, "Less", left, right),
            ComparisonOperator.Greater => Call(form, "Less", right, left),
            ComparisonOperator.Equal => Call(form, "Equal", left, right),
            ComparisonOperator.NotEqual => Cs.Not(Call(form, "Equal", left, right)),
            _ => Cs.Binary(form.AsNumber(left), Lowering.Expressions.Operators.RichComparison(kind), form.AsNumber(right)),
        };

    private static bool AreMixed(Form form, Operand left, Operand right) =>
        (IsUnknown(form, left) || IsUnknown(form, right)) && form.MixesNumbers;

    private static bool IsUnknown(Form form, Operand operand) =>
        operand.Kind == Kind.Value && TypedOperators.Hint(form, operand) != Kind.Int;

    private static ExpressionSyntax Call(Form form, string operation, Operand left, Operand right) =>
        form.Checked("Mixed" + operation, AsValue(form, left), AsValue(form, right));

    /// <summary>The operation itself refuses a missing value, and a bool.</summary>
    private static ExpressionSyntax AsValue(Form form, Operand operand) =>
        (operand.Kind == Kind.Value ? operand : form.As(operand, Kind.Value)).Syntax;
}
