using Microsoft.CodeAnalysis.CSharp.Syntax;
using Py2Cs.Compiler.Lowering.Definitions;
using Py2Cs.Compiler.Lowering.Expressions;
using Py2Cs.Compiler.Lowering.Landings;
using Py2Cs.Syntax;

namespace Py2Cs.Compiler.Lowering;

/// <summary>Sends each kind of expression to its lowering. Every Python expression becomes one C# expression.</summary>
internal static class ExpressionLowering
{
    public static Lowered Lower(this Context context, Expression expression)
    {
        var module = context.Module;
        var outerLine = module.CurrentLine;
        var line = module.CurrentLine = module.LineOf(expression);
        var lowered = Constants.IsWorthKeeping(context, expression)
            ? Constants.Keep(context, Dispatch(context with { IsInConstant = true }, expression))
            : Tables.DataOf(context, expression) is { } data
                ? Tables.Replace(Dispatch(context with { IsInConstant = true }, expression), data)
            : LongChains.TryLower(context, expression) ?? Dispatch(context, expression);
        module.CurrentLine = outerLine;
        return line == outerLine || context.IsInert(expression)
            ? lowered
            : lowered with { Syntax = context.At(expression, lowered.Syntax) };
    }

    public static ExpressionSyntax LowerValue(this Context context, Expression expression) => context.Lower(expression).AsValue;

    /// <summary>
    /// C# passes a struct receiver by reference, so a variable that the arguments might rebind is copied first.
    /// </summary>
    public static ExpressionSyntax LowerReceiver(this Context context, Expression expression) =>
        context.LowerValue(expression) is var value && value is IdentifierNameSyntax && context.IsVolatile(expression)
            ? Cs.Call("ValueOf", value)
            : value;

    /// <summary>The extension property for an attribute.</summary>
    public static string Attribute(this Context context, string name) =>
        context.Module.Companion.UseAttribute(context.Scope.Mangle(name));

    private static Lowered Dispatch(Context context, Expression expression) => expression switch
    {
        NameExpression name => Variables.Read(context, name),
        Constant constant => Literals.Lower(constant.Value),
        AttributeExpression attribute =>
            Attempts.Note(context, attribute, context.LowerValue(attribute.Value).Dot(context.Attribute(attribute.Name))),
        SubscriptExpression subscript => Attempts.Note(context, subscript, Displays.Subscript(context, subscript)),
        SliceExpression slice => Displays.Slice(context, slice),
        CallExpression call => CallLowering.Lower(context, call),
        BinaryOperation operation => Attempts.Note(
            context,
            operation,
            Operators.Binary(operation.Operator, context.Lower(operation.Left), context.Lower(operation.Right)).Syntax),
        UnaryOperation operation => Operators.Unary(context, operation),
        CompareExpression comparison => Conditions.Chain(context, comparison),
        BooleanOperation operation => Conditions.ShortCircuit(context, operation),
        ConditionalExpression choice => Conditions.Choice(context, choice),
        NamedExpression walrus =>
            Cs.Assignment(Variables.Target(context, walrus.Target.Name), context.Lower(walrus.Value).Syntax),
        TupleDisplay tuple => Displays.Sequence(context, "Tuple", tuple.Elements),
        ListDisplay list => Displays.Sequence(context, "List", list.Elements),
        SetDisplay set => Displays.Set(context, set),
        DictDisplay dict => Displays.Dict(context, dict),
        Comprehension comprehension => Comprehensions.Lower(context, comprehension),
        LambdaExpression lambda => Functions.Lower(context, lambda),
        FormattedString text => FormattedStrings.Lower(context, text),
        AwaitExpression wait => Cs.Await(context.LowerValue(wait.Value)),
        YieldExpression yield => Attempts.Note(
            context, yield, Cs.Await(Cs.Call("Yield", yield.Value is null ? Cs.None : context.Lower(yield.Value).Syntax))),
        YieldFromExpression yield => Cs.Await(Cs.Call("YieldFrom", context.Lower(yield.Value).Syntax)),

        Legacy.RuntimeCall call => call.Lower(context),

        // Elsewhere the construct around a star deals with it. What is left is "*args: *Ts" and "*Ts = *tuple[int]".
        StarredExpression starred => Cs.Call("Unpack", context.Lower(starred.Value).Syntax, Cs.Number(1)).Index(Cs.Number(0)),
        _ => throw new System.Diagnostics.UnreachableException(expression.GetType().Name),
    };
}
