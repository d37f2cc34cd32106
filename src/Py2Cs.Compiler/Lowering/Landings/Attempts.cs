using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Py2Cs.Compiler.Binding;
using Py2Cs.Compiler.Flow;
using Py2Cs.Compiler.Printing;
using Py2Cs.Syntax;

namespace Py2Cs.Compiler.Lowering.Landings;

// An attempt is a way to evaluate something that leaves its exception with the module, instead of throwing it.
//
// parse(line)             Scope.Attempt(parse).Call(line)
// a / b                   Scope.Quotient(a, b)
// row[i]                  Scope.Item(row, i)
// node.left               Scope.Require(Sites.left, node), ahead of the read
// a + b                   Scope.Require("+", a, b), ahead of the addition
// xs.Select(f).ToList()   ModuleScope.Collecting(xs.Select(f)).ToList()
// await Yield(x)          await Yield(x).Carrying()
/// <summary>Notes which expressions are worth attempting as they are lowered, and rewrites them.</summary>
internal static class Attempts
{
    private const string Kind = "Attempt";

    /// <summary>Takes an expression and the C# that it became. The runtime's own functions look like any other call.</summary>
    public static ExpressionSyntax Note(Context context, Expression origin, ExpressionSyntax lowered)
    {
        if (context.Landing is not { } landing || !IsWorthAttempting(context, landing, origin))
        {
            return lowered;
        }

        var note = new SyntaxAnnotation(Kind);
        context.Module.Attempted[note] = origin;
        return lowered.WithAdditionalAnnotations(note);
    }

    public static bool IsNoted(ExpressionSyntax expression) => expression.HasAnnotations(Kind);

    /// <summary>Null for an expression that was not noted, or whose own shortcut is worth more.</summary>
    public static ExpressionSyntax? Rewrite(Context context, ExpressionSyntax lowered) =>
        (OriginOf(context, lowered), lowered) switch
        {
            (CallExpression call, InvocationExpressionSyntax invocation)
                when MayCarry(context, call) && Callee(context, call, invocation.Expression) is { } callee =>
                Cs.Apply(callee, Arguments(call, invocation), []),
            (SubscriptExpression, ElementAccessExpressionSyntax access) =>
                Cs.Name("Scope").Invoke("Item", access.Expression, access.ArgumentList.Arguments[0].Expression),
            (YieldExpression, AwaitExpressionSyntax wait) => Cs.Await(wait.Expression.Invoke("Carrying")),
            (Comprehension, InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax end } query) =>
                query.WithExpression(end.WithExpression(Cs.Name("ModuleScope").Invoke("Collecting", end.Expression))),
            (BinaryOperation operation, _) when !context.Landing!.Expects(operation, Failures.DivisionByZero) => null,
            (BinaryOperation division, BinaryExpressionSyntax operation) => Cs.Name("Scope").Invoke(
                division.Operator == BinaryOperator.Divide ? "Quotient" : "Remainder", operation.Left, operation.Right),
            (BinaryOperation, InvocationExpressionSyntax division) =>
                division.WithExpression(Cs.Name("Scope").Dot("FloorQuotient")),
            _ => null,
        };

    /// <summary>The site of the attribute that an expression looks up in its first operand, if that may be missing.</summary>
    public static ExpressionSyntax? DoubtedSite(Context context, ExpressionSyntax lowered) =>
        context.Landing!.Expected.HasFlag(Failures.MissingAttribute) && (OriginOf(context, lowered), lowered) switch
        {
            (AttributeExpression attribute, _) => attribute,
            (CallExpression { Function: AttributeExpression method }, InvocationExpressionSyntax call)
                when call.Expression is MemberAccessExpressionSyntax { Name.Identifier.Text: not "Call" } => method,
            _ => null,
        } is { } read
            ? context.Module.Companion.SiteOf(context.Scope.Mangle(read.Name))
            : null;

    /// <summary>The symbol of an expression's operator, if its operands may be of the wrong types.</summary>
    public static string? DoubtedOperator(Context context, ExpressionSyntax lowered) =>
        OriginOf(context, lowered) is { } origin && context.Landing!.Expects(origin, Failures.WrongType)
            ? ExpectedFailures.SymbolOf(origin)
            : null;

    private static Expression? OriginOf(Context context, ExpressionSyntax lowered) =>
        IsNoted(lowered) ? context.Module.Attempted[lowered.GetAnnotations(Kind).First()] : null;

    private static bool IsWorthAttempting(Context context, Landing landing, Expression origin) => origin switch
    {
        CallExpression call =>
            MayCarry(context, call) || (call.Function is AttributeExpression && landing.Expects(call.Function)),
        Comprehension comprehension =>
            comprehension.Kind != ComprehensionKind.Generator && context.Module.CarryingQueries.Contains(comprehension),
        YieldExpression => context.Module.Analysis.Generators.HasCleanup(context.Scope.Node),
        _ => landing.Expects(origin),
    };

    private static bool MayCarry(Context context, CallExpression call) => call switch
    {
        _ when context.Landing!.Expects(call) => true,
        { Function: NameExpression { Name: "list" or "sum" }, Arguments: [var items], Keywords: [] }
            when AttemptedIteration.MayFail(context, items) => true,
        { Function: NameExpression callee } when context.IsBuiltin(callee) && !context.Landing.IsExit =>
            callee.Name is "int" or "float" or "next" && call is { Arguments.Count: 1, Keywords: [] },
        _ when context.Module.Analysis.Failures.MayPassOn(call) => true,
        _ => context.Landing.IsExit ? MayLetOneThrough(context, call) : !context.Module.Analysis.RaisingFunctions.IsQuiet(call),
    };

    /// <summary>Outside a try or a with, that is a function that is known to raise, or one that a wrapper calls.</summary>
    private static bool MayLetOneThrough(Context context, CallExpression call) =>
        context.Module.Analysis.RaisingFunctions.Has(call) || call switch
        {
            { Function: NameExpression { Name: "next" } } => context.Scope.Node is FunctionDefinition { Name: "__next__" },
            { Function: NameExpression callee, Arguments: [.., StarredExpression] } =>
                !context.Module.Analysis.RaisingFunctions.IsEmpty && context.Scope.FreeNames.ContainsKey(callee.Name),
            _ => false,
        };

    /// <summary>A stub takes keywords as C#'s own named arguments, and an attempt has no stub.</summary>
    private static List<ExpressionSyntax> Arguments(CallExpression call, InvocationExpressionSyntax invocation) =>
    [
        .. invocation.ArgumentList.Arguments.Select((argument, index) => argument.NameColon is null
            ? argument.Expression
            : Cs.Call("Named", Cs.Text(call.Keywords[index - call.Arguments.Count].Name!), argument.Expression)),
    ];

    private static ExpressionSyntax? Callee(Context context, CallExpression call, ExpressionSyntax callee) => callee switch
    {
        IdentifierNameSyntax when context.Scope.Resolve(((NameExpression)call.Function).Name) is GlobalReference global =>
            Attempt(Cs.Name(context.Module.Companion.UseGlobal(global.Symbol))),
        MemberAccessExpressionSyntax { Name.Identifier.Text: "Call" } access => Attempt(access.Expression),
        MemberAccessExpressionSyntax { Name.Identifier.Text: not ("append" or "get") } access
            when HiddenCode.Around(access).After.Length == 0 =>
            Attempt(Cs.Name("Sites").Dot(access.Name.Identifier.ValueText).Invoke("Method", access.Expression)),
        _ => null,
    };

    private static ExpressionSyntax Attempt(ExpressionSyntax callee) =>
        Cs.Name("Scope").Invoke("Attempt", callee).Dot("Call");
}
