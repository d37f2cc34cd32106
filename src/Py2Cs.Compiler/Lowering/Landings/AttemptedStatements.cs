using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Py2Cs.Compiler.Binding;
using Py2Cs.Compiler.Flow;
using Py2Cs.Compiler.Printing;
using Py2Cs.Syntax;

namespace Py2Cs.Compiler.Lowering.Landings;

// Hidden code takes what a statement's calls and operations raise to the landing.
//
// total += parse(line);       var hoisted = Scope.Attempt(parse).Call(line);
//                             if (Scope.IsCarrying) goto Landing3;
//                             total += hoisted;
// counts[word] += InPlace(1); if (Scope.Misses(counts, word)) goto Landing3;
//                             counts[word] += InPlace(1);
// box.size = n;               Scope.Assign(Sites.size, box, n); if (Scope.IsCarrying) goto Landing3;
internal static class AttemptedStatements
{
    /// <summary>Takes a statement of Python, and the one statement of C# that it became.</summary>
    public static StatementSyntax Attach(Context context, Statement statement, StatementSyntax lowered)
    {
        if (context.Landing is not { } landing)
        {
            return lowered;
        }

        var value = ValueOf(statement);
        var hoisted = value is not null && (context.Module.Attempted.Count > 0 || landing.Expected != Failures.None)
            && HasPlainTarget(context, statement)
                ? Hoist(context, statement, value, lowered)
                : lowered;
        if (hoisted == lowered && ThroughSetter(context, statement, lowered) is { } assigned)
        {
            return assigned;
        }

        var (first, test) = statement switch
        {
            _ when !landing.Expected.HasFlag(Failures.MissingKey) => (null, ""),
            DeleteStatement { Targets: [SubscriptExpression target] } => (target, "MissesKey"),
            AugmentedAssignment update when !context.IsInert(update.Target) => (update.Target, "Misses"),
            _ => (hoisted == lowered ? value : null, "Misses"),
        };
        return first is not null && FirstSubscript(context, first) is { } subscript
            && context.Module.LineOf(subscript) == context.Module.LineOf(statement)
            && Peek(context, subscript.Value) is { } container && Peek(context, subscript.Index) is { } key
                ? hoisted.Between($"if (Scope.{test}({container}, {key})) {Landing.Onward(context)} ", "")
                : hoisted;
    }

    private static Expression? ValueOf(Statement statement) => statement switch
    {
        ExpressionStatement effect => effect.Value,
        ReturnStatement result => result.Value,
        Assignment assignment => assignment.Value,
        AugmentedAssignment update => update.Value,
        AnnotatedAssignment annotated => annotated.Value,
        IfStatement choice => choice.Test,
        _ => null,
    };

    /// <summary>Whether what C# evaluates before the value can as well be evaluated after it.</summary>
    private static bool HasPlainTarget(Context context, Statement statement) => statement switch
    {
        Assignment { Targets: [var target] } => (target.TargetElements() ?? [target]).All(part => IsPlainPlace(context, part)),
        AugmentedAssignment update => IsPlainPlace(context, update.Target),
        _ => statement is ExpressionStatement or ReturnStatement or IfStatement or AnnotatedAssignment { Target: NameExpression },
    };

    private static bool IsPlainPlace(Context context, Expression target) => target switch
    {
        AttributeExpression attribute => context.IsStable(attribute.Value),
        SubscriptExpression subscript => context.IsStable(subscript.Value) && context.IsStable(subscript.Index),
        _ => target is NameExpression,
    };

    private static StatementSyntax Hoist(Context context, Statement statement, Expression value, StatementSyntax lowered)
    {
        var root = lowered switch
        {
            ExpressionStatementSyntax effect => (effect.Expression as AssignmentExpressionSyntax)?.Right ?? effect.Expression,
            LocalDeclarationStatementSyntax local => local.Declaration.Variables[0].Initializer!.Value,
            IfStatementSyntax choice => choice.Condition,
            _ => (lowered as ReturnStatementSyntax)?.Expression,
        };
        var count = root is not null && Hoisting.CanBeKept(root) ? DoubtedLength(context, statement) : null;
        var update = statement is AugmentedAssignment { Target: var place } && !context.IsStableVariable(place)
            ? root?.Parent as AssignmentExpressionSyntax
            : null;
        var operand = root is null ? null : DoubtedOperand(context, statement, root);
        if (root is null || (count is null && operand is null && !Hoisting.HasAttempt(root))
            || LineMarks.LineOf(lowered) is not { } line
            || !Hoisting.CanBeSplit(context, value) || !HiddenCode.CanOmit(lowered is IfStatementSyntax ? root : lowered)
            || (update is not null && !IsCompound(statement, update)))
        {
            return lowered;
        }

        var hoisting = new Hoisting(context, value);
        var rest = count is not null ? hoisting.Require(Cs.Number(count.Value), hoisting.Split(root))
            : operand is not null ? hoisting.Keep(hoisting.Split(operand))
            : hoisting.Split(root);
        if (hoisting.Steps.Count == 0 && operand is null)
        {
            return lowered;
        }

        // The target of "self.total += parse(line)" is read before the call.
        var current = update is null ? null : hoisting.KeepFirst(update.Left);
        if (operand is not null)
        {
            var target = current ?? ((AssignmentExpressionSyntax)root.Parent!).Left;
            hoisting.Require(ExpectedFailures.SymbolOf(statement)!, target, rest);
            rest = operand == root ? rest : root.ReplaceNode(operand, rest);
        }

        var steps = hoisting.Print(line);
        if (lowered is IfStatementSyntax)
        {
            return lowered.ReplaceNode(root, root.ReplacedBy(Printer.Inline(rest, line))).Between(steps, "");
        }

        if (root.Parent is ExpressionStatementSyntax && rest is IdentifierNameSyntax)
        {
            return lowered.ReplacedBy(steps);
        }

        var whole = update is null
            ? lowered.ReplaceNode(root, rest)
            : lowered.ReplaceNode(
                update, Cs.Assignment(update.Left, Cs.Binary(current!, OperatorOf(statement)!.Value.Plain, rest)));
        return lowered.ReplacedBy(steps + Printer.Inline(whole));
    }

    /// <summary>Null unless it assigns a property whose setter raises.</summary>
    private static StatementSyntax? ThroughSetter(Context context, Statement statement, StatementSyntax lowered)
    {
        if (statement is not Assignment { Targets: [AttributeExpression target] } assignment
            || !context.Module.Analysis.RaisingFunctions.HasSetter(target)
            || lowered is not ExpressionStatementSyntax { Expression: AssignmentExpressionSyntax store }
            || store.Left is not MemberAccessExpressionSyntax place || !Hoisting.IsPlain(store) || !Hoisting.IsPlain(place)
            || LineMarks.LineOf(lowered) is not { } line
            || !Hoisting.CanBeSplit(context, assignment.Value) || !HiddenCode.CanOmit(lowered))
        {
            return null;
        }

        var site = context.Module.Companion.SiteOf(context.Scope.Mangle(target.Name));
        var attempt = LineMarks.Mark(Cs.Do(Cs.Name("Scope").Invoke("Assign", site, place.Expression, store.Right)), line);
        return lowered.ReplacedBy(Printer.Inline(attempt) + Landing.Check(context));
    }

    private static (SyntaxKind Plain, SyntaxKind Compound)? OperatorOf(Statement update) =>
        Expressions.Operators.Syntax(((AugmentedAssignment)update).Operator);

    /// <summary>Whether the C# is <c>place += InPlace(value)</c>, or the like.</summary>
    private static bool IsCompound(Statement update, AssignmentExpressionSyntax lowered) =>
        lowered.Kind() == OperatorOf(update)?.Compound
        && lowered.Right is InvocationExpressionSyntax { Expression: IdentifierNameSyntax { Identifier.Text: "InPlace" } };

    /// <summary>The value in <c>place += value</c>, where a handler expects the two to be of the wrong types.</summary>
    private static ExpressionSyntax? DoubtedOperand(Context context, Statement statement, ExpressionSyntax root)
    {
        if (statement is not AugmentedAssignment update || !context.Landing!.Expects(update)
            || (update.Target is NameExpression name && Variables.IsGrowing(context, name.Name))
            || root.Parent is not AssignmentExpressionSyntax store || store.Kind() != OperatorOf(update)?.Compound)
        {
            return null;
        }

        var operand = IsCompound(update, store) ? ((InvocationExpressionSyntax)root).ArgumentList.Arguments[0].Expression : root;
        return Hoisting.CanBeKept(operand) ? operand : null;
    }

    /// <summary>How many targets an assignment unpacks to, where a handler expects it to fail.</summary>
    private static int? DoubtedLength(Context context, Statement statement) =>
        statement is Assignment assignment && context.Landing!.Expects(assignment)
        && Statements.Assignments.CanDeconstruct(assignment.Targets[0])
            ? assignment.Targets[0].TargetElements()!.Count
            : null;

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
