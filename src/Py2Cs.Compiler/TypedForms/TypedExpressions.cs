using System.Numerics;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Py2Cs.Compiler.Lowering;
using Py2Cs.Compiler.Lowering.Expressions;
using Py2Cs.Compiler.Naming;
using Py2Cs.Syntax;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace Py2Cs.Compiler.TypedForms;

// grid[i][j], where only j changes      var row = Items(Item(Items(grid), i));      before the first turn
//                                       Item(row, j)
//
// A typed store replaces only a number or None, so no turn can change where a fixed chain of lists and objects leads.
internal static class TypedExpressions
{
    private static readonly TypeSyntax Reference = RefType(Cs.ValueType);

    private static readonly TypeSyntax ReadOnlyReference =
        RefType(Token(SyntaxKind.RefKeyword), Token(SyntaxKind.ReadOnlyKeyword), Cs.ValueType);

    /// <summary>Takes what the place expects of a number that nothing else describes.</summary>
    public static Operand Lower(this Form form, Expression expression, Kind? expected = null) => expression switch
    {
        NameExpression name => form.Read(form.Survey[name]),
        Constant { Value: BigInteger number } => new(TypedOperators.Long((long)number), Kind.Int, IsFixed: true),
        Constant { Value: string text } => new(form.Hoist("text", Cs.Cast(Cs.ValueType, Cs.Text(text))), Kind.Value),
        Constant { Value: null } => new(Cs.None, Kind.Value),
        Constant constant => new(Literals.Lower(constant.Value).Syntax, constant.Value is bool ? Kind.Bool : Kind.Float),
        AttributeExpression or SubscriptExpression => form.Place(expression, isWritten: false),
        _ when Constants.SmallPower(expression) is { } power => new(TypedOperators.Long(power), Kind.Int, IsFixed: true),
        BinaryOperation { Operator: var kind } operation => TypedOperators.Binary(
            form,
            kind,
            form.Lower(operation.Left, TypedOperators.Expectation(kind, expected)),
            form.Lower(operation.Right, TypedOperators.Expectation(kind, expected)),
            expected),
        UnaryOperation { Operator: UnaryOperator.Not } or CompareExpression => new(form.Test(expression), Kind.Bool),
        UnaryOperation operation =>
            TypedOperators.Unary(form, operation.Operator, form.Lower(operation.Operand, expected), expected),
        BooleanOperation operation =>
            new(Join(operation, value => form.As(form.Lower(value), Kind.Bool).Syntax), Kind.Bool),
        ConditionalExpression choice => Choice(form, choice, expected),
        TupleDisplay tuple => new(Cs.Call("Tuple", tuple.Elements.Select(item => form.As(form.Lower(item), Kind.Value).Syntax)), Kind.Value),
        CallExpression call when TypedCalls.IsKnown(call) => TypedCalls.Lower(form, call, expected),
        _ => FunctionCalls.Lower(form, (CallExpression)expression),
    };

    /// <summary>The truth of an expression.</summary>
    public static ExpressionSyntax Test(this Form form, Expression expression)
    {
        switch (expression)
        {
            case BooleanOperation operation:
                return Join(operation, form.Test);
            case UnaryOperation { Operator: UnaryOperator.Not } operation:
                return Cs.Not(form.Test(operation.Operand));
            case CompareExpression { Operators: [ComparisonOperator.Is or ComparisonOperator.IsNot] } test:
                var isNone = form.As(form.Lower(test.Left), Kind.Value).Syntax.Dot("IsNone");
                return test.Operators[0] == ComparisonOperator.Is ? isNone : Cs.Not(isNone);
            case CompareExpression test:
                List<Operand> operands = [form.Lower(test.Left), .. test.Comparators.Select(operand => form.Lower(operand))];
                return Cs.All(
                    [.. test.Operators.Select(
                        (kind, index) => TypedOperators.Compare(form, kind, operands[index], operands[index + 1]))]);
            default:
                var value = form.Lower(expression);
                return value.Kind switch
                {
                    Kind.Bool => value.Syntax,
                    Kind.Value => Form.Checked("IsTrue", value.Syntax),
                    _ => Cs.Binary(value.Syntax, SyntaxKind.NotEqualsExpression, Cs.Number(0)),
                };
        }
    }

    /// <summary>The C# variable that an item or an attribute is in.</summary>
    public static Operand Place(this Form form, Expression expression, bool isWritten, bool mayBeUnit = true)
    {
        if (expression is AttributeExpression attribute)
        {
            var (site, owner) = (form.SiteOf(attribute.Name), Container(form, attribute.Value));
            var slot = site.Invoke(isWritten ? "WritableSlot" : owner.IsFixed ? "Locate" : "ReadableSlot", owner.Syntax);
            return Found(Identifiers.Camel(attribute.Name), slot, owner.IsFixed);
        }

        var subscript = (SubscriptExpression)expression;
        var container = Container(form, subscript.Value);
        var index = form.As(form.Lower(subscript.Index, Kind.Int), Kind.Int);
        var items = Cs.Call(isWritten ? "ListItems" : "Items", container.Syntax);
        var name = (subscript.Value as NameExpression)?.Name is { } list ? Identifiers.Camel(list) + "Items" : "row";
        var item = Cs.Call("Item", container.IsFixed && !form.IsFunction ? form.Hoist(name, items) : items, index.Syntax);
        if (container.IsFixed && !isWritten && mayBeUnit && !form.IsForFloats)
        {
            item = item.AddArgumentListArguments(Argument(container.Syntax));
        }

        return Found("item", item, container.IsFixed && index.IsFixed);

        Operand Found(string name, ExpressionSyntax place, bool isFixed) =>
            new(isFixed && !form.IsFunction ? form.Hoist(name, place, isWritten ? Reference : ReadOnlyReference) : place, Kind.Value, isFixed);
    }

    private static Operand Container(Form form, Expression expression) =>
        (expression is SubscriptExpression ? form.Place(expression, isWritten: false, mayBeUnit: false) : form.Lower(expression))
            is { Kind: Kind.Value } container ? container : form.Impossible();

    private static ExpressionSyntax Join(BooleanOperation operation, Func<Expression, ExpressionSyntax> lower) =>
        operation.Operator == BooleanOperator.And
            ? Cs.All([.. operation.Values.Select(lower)])
            : Cs.Any(operation.Values.Select(lower));

    private static Operand Choice(Form form, ConditionalExpression choice, Kind? expected)
    {
        var test = form.Test(choice.Test);
        var (first, second) = (form.Lower(choice.Body, expected), form.Lower(choice.Else, expected));
        var kind = first.Kind == second.Kind ? first.Kind : Kind.Value;
        return new(Cs.Choose(test, form.As(first, kind).Syntax, form.As(second, kind).Syntax), kind);
    }
}
