using Microsoft.CodeAnalysis.CSharp.Syntax;
using Py2Cs.Compiler.Binding;
using Py2Cs.Compiler.Lowering.Expressions;
using Py2Cs.Syntax;

namespace Py2Cs.Compiler.Lowering.Statements;

// C# calls Value's own += only on a variable. Anywhere else it would use +, so InPlace marks the operand.
//
// total += n          total += n;
// self.count += 1     self.count += InPlace(1);
// n //= 2             n = FloorDiv(n, InPlace(2));
internal static class AugmentedAssignments
{
    public static void Lower(Context context, AugmentedAssignment update)
    {
        var compound = Operators.Syntax(update.Operator)?.Compound;
        if (update.Target is NameExpression name)
        {
            var current = Variables.Read(context, name);
            var target = Variables.Target(context, name.Name);
            context.Emit(update, compound is null || current is InvocationExpressionSyntax || context.IsVolatile(name)
                ? Expanded(target, current)
                : Cs.Do(
                    Cs.Assignment(
                        target,
                        context.Scope.Resolve(name.Name) is LocalReference ? context.Lower(update.Value).Syntax : Operand(),
                        compound.Value)));
        }
        else if (!context.Module.AreOnOneLine(update.Target, update))
        {
            // The read and the store report the target's line, and the operator the statement's.
            ExpressionSyntax? place = null;
            context.OnLineOf(update.Target, () => place = Pinned(context, update.Target, update.Target));
            var current = context.Temporary(update.Target, "current", place!);
            var result = context.Temporary(update, "value", Operators.Binary(update.Operator, current, Operand()));
            context.Emit(update.Target, Cs.Assign(place!, result));
        }
        else if (compound is not null)
        {
            context.Emit(
                update, Cs.Do(Cs.Assignment(Assignments.Place(context, update, update.Target), Operand(), compound.Value)));
        }
        else
        {
            var place = Pinned(context, update, update.Target);
            context.Emit(update, Expanded(place, place));
        }

        ExpressionSyntax Operand() => Cs.Call("InPlace", context.Lower(update.Value).Syntax);

        StatementSyntax Expanded(ExpressionSyntax target, ExpressionSyntax current) =>
            Cs.Assign(target, Operators.Binary(update.Operator, current, Operand()).Syntax);
    }

    /// <summary>A target that can be written twice and still evaluates its parts once.</summary>
    private static ExpressionSyntax Pinned(Context context, Node origin, Expression target)
    {
        if (target is not SubscriptExpression subscript)
        {
            return Assignments.Place(context, origin, target);
        }

        var container = Assignments.Owner(context, origin, subscript.Value);
        var key = context.Lower(subscript.Index);
        return container.Index(context.IsStable(subscript.Index) ? key.Syntax : context.Temporary(origin, "key", key));
    }
}
