using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Py2Cs.Compiler.Binding;
using Py2Cs.Compiler.Plumbing;
using Py2Cs.Compiler.Printing;
using Py2Cs.Syntax;

namespace Py2Cs.Compiler.Lowering.Landings;

// In the body of a try or a with, hidden code takes what a statement's call or first subscript raises to the landing.
//
// total += parse(line);       var attemptResult = Scope.Attempt(parse).Call(line);
//                             if (Scope.IsCarrying) goto Landing3;
//                             total += attemptResult;
// counts[word] += InPlace(1); if (Scope.Misses(counts, word)) goto Landing3;
//                             counts[word] += InPlace(1);
internal static class Attempts
{
    private static readonly SyntaxAnnotation PythonCall = new();

    /// <summary>Tells the C# of a call that is worth attempting from the runtime's functions, which look alike.</summary>
    public static InvocationExpressionSyntax Note(Context context, CallExpression call, InvocationExpressionSyntax lowered) =>
        IsWorthAttempting(context, call) ? lowered.WithAdditionalAnnotations(PythonCall) : lowered;

    /// <summary>Takes a simple statement of Python, and the one statement of C# that it became.</summary>
    public static StatementSyntax Attach(Context context, Statement statement, StatementSyntax lowered)
    {
        if (context.Landing is null || ValueOf(statement) is not { } value)
        {
            return lowered;
        }

        if (HasPlainTarget(statement) && value is CallExpression call)
        {
            lowered = AttemptCall(context, call, lowered);
        }

        var first = statement is AugmentedAssignment update && !context.IsInert(update.Target) ? update.Target : value;
        return context.Landing.ExpectsMissingKeys && FirstSubscript(context, first) is { } subscript
            && context.Module.LineOf(subscript) == context.Module.LineOf(statement)
            && Peek(context, subscript.Value) is { } container && Peek(context, subscript.Index) is { } key
            ? lowered.Between($"if (Scope.Misses({container}, {key})) {Landing.Onward(context)} ", "")
            : lowered;
    }

    /// <summary>Outside a try or a with, only the exceptions of a function that is known to raise are passed on.</summary>
    private static bool IsWorthAttempting(Context context, CallExpression call) => context.Landing is not null
        && call.Keywords.Count == 0 && !CallShape.Positional(call.Arguments.Count).TakesSpan
        && !call.Arguments.Any(argument => argument is StarredExpression)
        && (context.Landing == Landing.Caller
            ? call.CalleeName() is { } name && (context.Module.Analysis.RaisingFunctions.Contains(name)
                || (name == "next" && context.Scope.Node is FunctionDefinition { Name: "__next__" }))
            : call.Function is not NameExpression callee || !context.IsBuiltin(callee)
                || (callee.Name is "int" or "float" or "next" && call.Arguments.Count == 1));

    private static Expression? ValueOf(Statement statement) => statement switch
    {
        ExpressionStatement effect => effect.Value,
        ReturnStatement result => result.Value,
        Assignment assignment => assignment.Value,
        AugmentedAssignment update => update.Value,
        AnnotatedAssignment annotated => annotated.Value,
        _ => null,
    };

    /// <summary>Whether the C# before the value is only names, which can go into a comment and be evaluated later.</summary>
    private static bool HasPlainTarget(Statement statement) => statement switch
    {
        Assignment { Targets: [var target] } => (target.TargetElements() ?? [target]).All(
            part => part is NameExpression or AttributeExpression { Value: NameExpression }),
        AugmentedAssignment { Target: NameExpression } or AnnotatedAssignment { Target: NameExpression } => true,
        _ => statement is ExpressionStatement or ReturnStatement,
    };

    private static StatementSyntax AttemptCall(Context context, CallExpression call, StatementSyntax lowered)
    {
        var invocation = lowered switch
        {
            ExpressionStatementSyntax effect => (effect.Expression as AssignmentExpressionSyntax)?.Right ?? effect.Expression,
            LocalDeclarationStatementSyntax local => local.Declaration.Variables[0].Initializer!.Value,
            _ => (lowered as ReturnStatementSyntax)?.Expression,
        } as InvocationExpressionSyntax;

        // The plain form with such an argument means that the receiver is surely a built-in container.
        if (call is { Function: AttributeExpression { Value: NameExpression receiver }, Keywords: [] }
            && call.Arguments is [CallExpression inner]
            && invocation is { Expression: MemberAccessExpressionSyntax { Expression: IdentifierNameSyntax } access }
            && access.Name.Identifier.Text is "append" or "add" && context.IsStable(receiver))
        {
            (call, invocation) = (inner, invocation.ArgumentList.Arguments[0].Expression as InvocationExpressionSyntax);
        }

        if (invocation?.HasAnnotation(PythonCall) != true || Callee(context, call, invocation.Expression) is not { } callee)
        {
            return lowered;
        }

        var (attempt, check) = (invocation.WithExpression(callee), $" if (Scope.IsCarrying) {Landing.Onward(context)}");
        if (invocation.Parent is ExpressionStatementSyntax)
        {
            return lowered.ReplaceNode(invocation, attempt).Between("", check);
        }

        var result = context.Names.Declare("attemptResult");
        var rest = lowered.ReplaceNode(invocation, Cs.Name(result)).NormalizeWhitespace();
        return lowered.ReplaceNode(invocation, attempt.Between(HiddenCode.Resume, HiddenCode.Omit))
            .Between($"var {result} = {HiddenCode.Omit}", $"{HiddenCode.Resume};{check} {rest}");
    }

    /// <summary>Has a call go through <c>Attempt</c>. Null where its stub has a shortcut that is worth more.</summary>
    private static ExpressionSyntax? Callee(Context context, CallExpression call, ExpressionSyntax callee) => callee switch
    {
        IdentifierNameSyntax when context.Scope.Resolve(((NameExpression)call.Function).Name) is GlobalReference global =>
            Cs.Name(context.Module.Companion.UseGlobal(global.Symbol)).Between("Scope.Attempt(", ").Call"),
        MemberAccessExpressionSyntax { Name.Identifier.Text: "Call" } access =>
            access.WithExpression(access.Expression.Between("Scope.Attempt(", ")")),
        MemberAccessExpressionSyntax { Name.Identifier.Text: not ("append" or "get") } access
            when HiddenCode.Around(access).After.Length == 0 => access
            .WithExpression(access.Expression.Between($"Scope.Attempt(Sites.{access.Name}.Method(", "))" + HiddenCode.Omit))
            .Between("", HiddenCode.Resume + ".Call"),
        _ => null,
    };

    /// <summary>The subscript that an expression evaluates before anything else that can raise or run code.</summary>
    private static SubscriptExpression? FirstSubscript(Context context, Expression expression) => expression switch
    {
        SubscriptExpression subscript => FirstSubscript(context, subscript.Value) ?? subscript,
        AttributeExpression attribute => FirstSubscript(context, attribute.Value),
        CallExpression call => FirstSubscript(context, call.Function),
        BinaryOperation operation => FirstSubscript(context, context.IsInert(operation.Left) ? operation.Right : operation.Left),
        _ => null,
    };

    /// <summary>C# that has no effect, and gives an expression's value or else a missing one.</summary>
    private static string? Peek(Context context, Expression expression) => expression switch
    {
        NameExpression or Constant { Value: string or System.Numerics.BigInteger } when context.IsInert(expression) =>
            context.Lower(expression).Syntax.ToString(),
        AttributeExpression attribute when Peek(context, attribute.Value) is { } owner =>
            $"Sites.{Cs.Name(context.Attribute(attribute.Name))}.Locate({owner})",
        _ => null,
    };
}
