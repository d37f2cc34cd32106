using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Py2Cs.Syntax;

namespace Py2Cs.Compiler.Lowering.Expressions;

// if a and b < c:        if (a.IsTrue && b < c)
// x = a or b             x = IfTrue(a) ?? b;
// if a < f() < c:        if (a < Keep(f(), out var middle) && middle < c)
internal static class Conditions
{
    private const int MostInRun = 50;

    /// <summary>The expression for <c>if</c>, <c>while</c> or <c>?:</c>, which take a <c>Value</c> as it is.</summary>
    public static ExpressionSyntax Test(Context context, Expression expression) => Lower(context, expression).Syntax;

    /// <summary>An expression that is, or converts to, a C# bool.</summary>
    public static ExpressionSyntax Truth(Context context, Expression expression) => Truth(Lower(context, expression));

    public static ExpressionSyntax Negation(Context context, Expression expression) => Test(context, expression) switch
    {
        PrefixUnaryExpressionSyntax { RawKind: (int)SyntaxKind.LogicalNotExpression } negated
            when expression is CompareExpression { Operators: [ComparisonOperator.IsNot or ComparisonOperator.NotIn] }
                && Printing.LineMarks.LineOf(negated) is null => negated.Operand,
        var test => Cs.Not(test),
    };

    /// <summary>
    /// <c>not</c> as a value tests the result of its operand on its own line, even if a short circuit has just tested that.
    /// </summary>
    public static ExpressionSyntax NegatedValue(Context context, UnaryOperation negation) => DiffersAsTest(context, negation)
        ? Cs.Not(Testable(context.Lower(negation.Operand)).Syntax)
        : Negation(context, negation.Operand);

    public static Lowered Chain(Context context, CompareExpression comparison)
    {
        var links = Links(context, comparison);
        return links is [var only]
            ? only with { Syntax = Landings.Attempts.Note(context, comparison, only.Syntax) }
            : Combine(links, BooleanOperator.And);
    }

    public static Lowered ShortCircuit(Context context, BooleanOperation operation)
    {
        if (!operation.Values.SkipLast(1).Any(PassesOnTruth))
        {
            return Combine([.. operation.Values.Select(context.Lower)], operation.Operator);
        }

        var deciders = operation.Values.SkipLast(1).Select(value => IfDeciding(context, value, operation.Operator)).ToList();
        return Coalesce(deciders, context.Lower(operation.Values[^1]).Syntax);
    }

    public static Lowered Choice(Context context, ConditionalExpression choice)
    {
        var test = Test(context, choice.Test);
        var (whenTrue, whenFalse) = (context.Lower(choice.Body), context.Lower(choice.Else));
        if (whenTrue.Type == whenFalse.Type && whenTrue.Type != StaticType.Other)
        {
            return new(Cs.Choose(test, whenTrue.Syntax, whenFalse.Syntax), whenTrue.Type);
        }

        return Cs.Choose(test, whenFalse.Type == StaticType.Value ? whenTrue.Syntax : whenTrue.AsValue, whenFalse.Syntax);
    }

    /// <summary>Lowers for truth alone, so that no operand is tested twice. Each is tested on its own line.</summary>
    private static Lowered Lower(Context context, Expression expression)
    {
        // A mark around anything that C# can work out would hide from it which code is reachable.
        if (context.Module.LineOf(expression) == context.Module.CurrentLine || Displays.IsConstant(expression)
            || expression is BooleanOperation or ConditionalExpression or UnaryOperation { Operator: UnaryOperator.Not })
        {
            return LowerOnCurrentLine(context, expression);
        }

        var test = context.OnLineOf(expression, () => LowerOnCurrentLine(context, expression));
        return test.Type == StaticType.Comparison
            ? test with { Syntax = context.At(expression, Printing.LineMarks.MarkTested(test.Syntax)) }
            : new(context.At(expression, Truth(test)), StaticType.Bool);
    }

    private static Lowered LowerOnCurrentLine(Context context, Expression expression)
    {
        switch (expression)
        {
            case BooleanOperation operation:
                var operands = operation.Values.Select(value => Truth(context, value)).ToList();
                return new(operation.Operator == BooleanOperator.And ? Cs.All(operands) : Cs.Any(operands), StaticType.Bool);
            case CompareExpression { Operators.Count: > 1 } chain:
                return new(Cs.All([.. Links(context, chain).Select(link => link.Syntax)]), StaticType.Bool);
            case ConditionalExpression choice:
                return new(
                    Cs.Choose(Test(context, choice.Test), Truth(context, choice.Body), Truth(context, choice.Else)),
                    StaticType.Bool);
            case UnaryOperation { Operator: UnaryOperator.Not } negation when DiffersAsTest(context, negation):
                return new(Negation(context, negation.Operand), StaticType.Bool);
            case Constant { Value: System.Numerics.BigInteger number }:
                return new(Cs.Boolean(!number.IsZero), StaticType.Bool);
            default:
                return Testable(context.Lower(expression));
        }
    }

    private static Lowered Testable(Lowered value) =>
        value.Type is StaticType.Bool or StaticType.Comparison ? value : value.AsValue;

    private static bool DiffersAsTest(Context context, UnaryOperation negation) =>
        HasShortCircuit(negation) || context.Module.SpansLines(negation);

    private static bool HasShortCircuit(Expression expression)
    {
        while (expression is UnaryOperation { Operator: UnaryOperator.Not } negation)
        {
            expression = negation.Operand;
        }

        return expression is BooleanOperation or CompareExpression { Operators.Count: > 1 }
            || (expression is ConditionalExpression choice && (HasShortCircuit(choice.Body) || HasShortCircuit(choice.Else)));
    }

    /// <summary>Whether an operand ends in an <c>and</c> or an <c>or</c>, whose test CPython does not repeat.</summary>
    private static bool PassesOnTruth(Expression operand) =>
        operand is BooleanOperation || (operand is ConditionalExpression choice && PassesOnTruth(choice.Else));

    private static ExpressionSyntax TruthOfOperand(Context context, Expression operand)
    {
        if (operand is ConditionalExpression choice && PassesOnTruth(choice))
        {
            return Cs.Choose(
                Test(context, choice.Test), Truth(Testable(context.Lower(choice.Body))), TruthOfOperand(context, choice.Else));
        }

        if (operand is not BooleanOperation operation)
        {
            return Truth(Testable(context.Lower(operand)));
        }

        var operands = operation.Values.Select(value => TruthOfOperand(context, value)).ToList();
        return operation.Operator == BooleanOperator.And ? Cs.All(operands) : Cs.Any(operands);
    }

    private static ExpressionSyntax Truth(Lowered test) =>
        test.Type == StaticType.Value ? test.Syntax.Dot("IsTrue") : test.Syntax;

    private static List<Lowered> Links(Context context, CompareExpression comparison)
    {
        if (context.Module.Edition.HasPlainMembership && Memberships.Lower(context, comparison) is { } membership)
        {
            return [membership];
        }

        List<Lowered> links = [];
        var left = context.Lower(comparison.Left);
        foreach (var (index, operand) in comparison.Comparators.Index())
        {
            var right = context.Lower(operand);
            var next = right;
            if (index < comparison.Comparators.Count - 1 && !context.IsStable(operand))
            {
                var name = context.Names.Declare("middle");
                right = Cs.Call("Keep", right.Syntax).AddOut(name);
                next = Cs.Name(name);
            }

            links.Add(context.Module.Edition.Compare(left, comparison.Operators[index], right));
            left = next;
        }

        return links;
    }

    private static Lowered Combine(List<Lowered> operands, BooleanOperator kind)
    {
        if (operands.TrueForAll(operand => operand.Type == StaticType.Bool))
        {
            var conditions = operands.ConvertAll(operand => operand.Syntax);
            return new(kind == BooleanOperator.And ? Cs.All(conditions) : Cs.Any(conditions), StaticType.Bool);
        }

        return Coalesce([.. operands.SkipLast(1).Select(operand => IfDeciding(operand, kind))], operands[^1].Syntax);
    }

    /// <summary>Each <c>??</c> nests the ones after it, so a long run is grouped.</summary>
    private static ExpressionSyntax Coalesce(List<ExpressionSyntax> deciders, ExpressionSyntax last) => deciders.Count > MostInRun
        ? Coalesce([.. deciders.Chunk(MostInRun).Select(run => Coalesce([.. run[..^1]], run[^1]))], last)
        : Enumerable.Reverse(deciders).Aggregate(last, (rest, first) => Cs.Binary(first, SyntaxKind.CoalesceExpression, rest));

    private static InvocationExpressionSyntax IfDeciding(Lowered operand, BooleanOperator kind) =>
        Cs.Call(kind == BooleanOperator.Or ? "IfTrue" : "IfFalse", operand.Syntax);

    /// <summary>
    /// A <c>Value?</c> that is the operand where its truth ends an <c>and</c> or an <c>or</c>, and null otherwise.
    /// </summary>
    private static ExpressionSyntax IfDeciding(Context context, Expression operand, BooleanOperator kind)
    {
        if (operand is ConditionalExpression choice && PassesOnTruth(choice))
        {
            return Cs.Choose(
                Test(context, choice.Test), IfDeciding(context.Lower(choice.Body), kind), IfDeciding(context, choice.Else, kind));
        }

        if (operand is not BooleanOperation inner)
        {
            return IfDeciding(context.Lower(operand), kind);
        }

        var leading = inner.Values.SkipLast(1);
        if (inner.Operator == kind)
        {
            return Coalesce(
                [.. leading.Select(value => IfDeciding(context, value, kind))], IfDeciding(context, inner.Values[^1], kind));
        }

        var tests = leading.Select(value => TruthOfOperand(context, value)).ToList();
        var last = IfDeciding(context, inner.Values[^1], kind);
        return kind == BooleanOperator.Or ? Cs.Choose(Cs.All(tests), last, Cs.Null) : Cs.Choose(Cs.Any(tests), Cs.Null, last);
    }
}
