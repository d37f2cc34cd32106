using Py2Cs.Compiler.Binding;
using Py2Cs.Syntax;

namespace Py2Cs.Compiler.Lowering;

/// <summary>The proofs that let a construct take its plain form, where C# evaluates in another order than Python.</summary>
internal static class Effects
{
    /// <summary>Whether evaluating it runs no Python code and cannot raise.</summary>
    public static bool IsInert(this Context context, Expression? expression) => expression switch
    {
        null or Constant => true,
        UnaryOperation { Operator: UnaryOperator.Minus, Operand: Constant { Value: System.Numerics.BigInteger or double } } =>
            true,
        NameExpression name => context.Scope.Resolve(name.Name) switch
        {
            LocalReference => !context.Module.Analysis.UncertainReads.Contains(name),
            GlobalReference global => context.Module.Analysis.Globals.IsSettled(global.Symbol, name),
            _ => false,
        },
        TupleDisplay or ListDisplay => expression.TargetElements()!.All(context.IsInert),
        DictDisplay display => display.Keys.Count == 0,
        SliceExpression slice => context.IsInert(slice.Lower) && context.IsInert(slice.Upper) && context.IsInert(slice.Step),
        LambdaExpression lambda => lambda.Parameters.InCallOrder().All(parameter => parameter.Default is null),
        _ => false,
    };

    /// <summary>Whether it can be evaluated earlier, later or twice, among any other expressions, with the same result.</summary>
    public static bool IsStable(this Context context, Expression expression) => expression switch
    {
        NameExpression name => context.IsInert(name) && !context.IsVolatile(name),
        Constant or UnaryOperation => context.IsInert(expression),
        _ => false,
    };

    /// <summary>Whether it is a stable C# variable, which C# requires of a struct whose property is assigned.</summary>
    public static bool IsStableVariable(this Context context, Expression expression) =>
        expression is NameExpression name && context.Scope.Resolve(name.Name) is LocalReference && context.IsStable(name)
        && !Variables.IsGrowing(context, name.Name);

    /// <summary>Whether it is a local variable that evaluating another expression might rebind.</summary>
    public static bool IsVolatile(this Context context, Expression expression) =>
        expression is NameExpression name && context.Scope.Resolve(name.Name) is LocalReference { Symbol: var symbol }
        && (symbol.IsVolatile || (symbol.Owner != context.Scope && symbol.IsCaptured && symbol.Bindings.Count > 1));

    /// <summary>Whether statements neither raise nor run code that could ask which exception is being handled.</summary>
    public static bool IsInert(
        this Context context, IEnumerable<Statement> statements) => statements.All(statement => statement switch
    {
        PassStatement or BreakStatement or ContinueStatement => true,
        ReturnStatement result => context.IsInert(result.Value),
        Assignment { Targets: [NameExpression target] } assignment =>
            context.Scope.Resolve(target.Name) is not MemberReference && context.IsInert(assignment.Value),
        _ => false,
    });

    /// <summary>Whether a name is the built-in that it looks like, as far as this module can tell.</summary>
    public static bool IsBuiltin(this Context context, NameExpression name) => context.Scope.Resolve(name.Name) switch
    {
        GlobalReference global => Flow.SettledGlobals.IsBuiltin(global.Symbol),
        MemberReference member =>
            member.Enclosing is null && IsUnbound(member.Owner, member.Name) && IsUnbound(context.Scope.Module, member.Name),
        _ => false,
    };

    private static bool IsUnbound(Scope scope, string name) => scope.Symbols.GetValueOrDefault(name) is null or { Bindings: [] };
}
