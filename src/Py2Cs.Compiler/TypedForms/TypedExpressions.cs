using System.Numerics;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Py2Cs.Compiler.Lowering;
using Py2Cs.Compiler.Lowering.Expressions;
using Py2Cs.Syntax;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace Py2Cs.Compiler.TypedForms;

// n > 0 and row[n] < 5      var holds = n > 0L;
//                           if (holds) { if (!Has(row, n) || !Int(At(row, n), out var t)) { goto GiveUp; } holds = t < 5L; }
internal static class TypedExpressions
{
    /// <summary>Takes what the place expects of a number that nothing else describes.</summary>
    public static Operand Lower(this Form form, Expression expression, Kind? expected = null) => expression switch
    {
        NameExpression name when form.Survey[name] is { IsGlobal: true, IsAssigned: true } shared =>
            form.InTime(name, form.Read(shared)),
        NameExpression name => form.Read(form.Survey[name]),
        AttributeExpression attribute when form.Survey.IsProperty(attribute) => FunctionCalls.Property(form, attribute),
        Constant { Value: BigInteger number } when number > long.MaxValue => Words.Literal((ulong)number),
        Constant { Value: BigInteger number } => new(TypedOperators.Long((long)number), Kind.Int, Stability.Fixed),
        Constant { Value: string text } => new(form.Preparation.Hoist("text", Cs.Cast(Cs.ValueType, Cs.Text(text))), Kind.Value),
        Constant { Value: null } => new(Cs.None, Kind.Value),
        Constant constant => new(Literals.Lower(constant.Value).Syntax, constant.Value is bool ? Kind.Bool : Kind.Float),
        SubscriptExpression item when form.IsByte(item) => ByteArrays.Read(form, ByteArrays.Place(form, item)),
        AttributeExpression or SubscriptExpression => form.InTime(expression, form.Place(expression, isWritten: false)),
        _ when Constants.SmallPower(expression) is { } power => new(TypedOperators.Long(power), Kind.Int, Stability.Fixed),
        BinaryOperation { Operator: var kind } operation => MaskedArithmetic.TryLower(form, operation) ?? TypedOperators.Binary(
            form,
            kind,
            form.Lower(operation.Left, TypedOperators.Expectation(kind, expected)),
            form.Lower(operation.Right, TypedOperators.Expectation(kind, expected)),
            expected),
        UnaryOperation { Operator: UnaryOperator.Not } or CompareExpression => new(form.Test(expression), Kind.Bool),
        UnaryOperation operation =>
            TypedOperators.Unary(form, operation.Operator, form.Lower(operation.Operand, expected), expected),
        BooleanOperation operation =>
            new(Join(form, operation, value => form.As(form.Lower(value), Kind.Bool).Syntax), Kind.Bool),
        ConditionalExpression choice => Choice(form, choice, expected),
        TupleDisplay tuple => new(
            Cs.Name("Python").Invoke("Tuple", [.. tuple.Elements.Select(item => form.As(form.Lower(item), Kind.Value).Syntax)]),
            Kind.Value),
        CallExpression call when form.Survey.Coverage.Inlined(call) is { } function => InlineCalls.Lower(form, call, function),
        _ when Coverage.AsPop(expression) is { } list => new TypedStatements(form).Pop(form.Container(list)),
        CallExpression call when form.Survey.Coverage.IsBuiltin(call) => TypedCalls.Lower(form, call, expected),
        _ => FunctionCalls.Lower(form, (CallExpression)expression),
    };

    /// <summary>The truth of an expression.</summary>
    public static ExpressionSyntax Test(this Form form, Expression expression)
    {
        switch (expression)
        {
            case BooleanOperation operation:
                return Join(form, operation, form.Test);
            case UnaryOperation { Operator: UnaryOperator.Not } operation:
                return Cs.Not(form.Test(operation.Operand));
            case CompareExpression { Operators: [ComparisonOperator.Is or ComparisonOperator.IsNot] } test:
                var subject = form.As(form.Lower(test.Left), Kind.Value).Syntax;
                var isSame = test.Comparators[0] is Constant
                    ? subject.Dot("IsNone")
                    : subject.Invoke("Is", form.As(form.Lower(test.Comparators[0]), Kind.Value).Syntax);
                return test.Operators[0] == ComparisonOperator.Is ? isSame : Cs.Not(isSame);
            case CompareExpression test:
                var right = form.Lower(test.Left);
                return Join(form, BooleanOperator.And, test.Operators.Count, index =>
                {
                    (var left, right) = (right, form.Lower(test.Comparators[index]));
                    return TypedOperators.Compare(form, test.Operators[index], left, right);
                });
            default:
                var value = form.Lower(expression);
                return value.Kind switch
                {
                    Kind.Bool => value.Syntax,
                    Kind.Value => form.Checked("IsTrue", value.Syntax),
                    _ => Cs.Binary(value.Syntax, SyntaxKind.NotEqualsExpression, Cs.Number(0)),
                };
        }
    }

    private static ExpressionSyntax Join(Form form, BooleanOperation operation, Func<Expression, ExpressionSyntax> lower) =>
        Join(form, operation.Operator, operation.Values.Count, index => lower(operation.Values[index]));

    /// <summary>Joins conditions so that the checks of each are made only if it is reached.</summary>
    private static ExpressionSyntax Join(
        Form form, BooleanOperator kind, int count, Func<int, ExpressionSyntax> lower, int start = 0)
    {
        var first = lower(start);
        if (start == count - 1)
        {
            return first;
        }

        var later = new Steps();
        var rest = form.Within(later, () => Join(form, kind, count, lower, start + 1));
        if (later.IsEmpty)
        {
            return kind == BooleanOperator.And ? Cs.All([first, rest]) : Cs.Any([first, rest]);
        }

        var holds = form.Temporary("holds", first);
        later.Add(Cs.Assign(holds, rest));
        form.Current.Add(IfStatement(kind == BooleanOperator.And ? holds : Cs.Not(holds), later.ToBlock()));
        return holds;
    }

    private static Operand Choice(Form form, ConditionalExpression choice, Kind? expected)
    {
        var (test, whenTrue, whenFalse) = (form.Test(choice.Test), new Steps(), new Steps());
        var first = form.Within(whenTrue, () => form.Lower(choice.Body, expected));
        var second = form.Within(whenFalse, () => form.Lower(choice.Else, expected));
        var kind = first.Kind == second.Kind ? first.Kind : Kind.Value;
        (first, second) =
            (form.Within(whenTrue, () => form.As(first, kind)), form.Within(whenFalse, () => form.As(second, kind)));
        if (whenTrue.IsEmpty && whenFalse.IsEmpty)
        {
            return new(Cs.Choose(test, first.Syntax, second.Syntax), kind);
        }

        var chosen = form.Temporary("chosen", LiteralExpression(SyntaxKind.DefaultLiteralExpression), Form.TypeOf(kind));
        whenTrue.Add(Cs.Assign(chosen, first.Syntax));
        whenFalse.Add(Cs.Assign(chosen, second.Syntax));
        form.Current.Add(IfStatement(test, whenTrue.ToBlock(), ElseClause(whenFalse.ToBlock())));
        return new(chosen, kind);
    }
}
