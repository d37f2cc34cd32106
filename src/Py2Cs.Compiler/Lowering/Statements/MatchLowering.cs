using Microsoft.CodeAnalysis.CSharp.Syntax;
using Py2Cs.Compiler.Binding;
using Py2Cs.Compiler.Lowering.Expressions;
using Py2Cs.Syntax;

namespace Py2Cs.Compiler.Lowering.Statements;

// match point:                       if (point.AsInstance(Point, 2) is [var x, var second] && second == 0 && x > 0) { ... }
//     case Point(x, 0) if x > 0:     else { ... }
//     case _:
internal static class MatchLowering
{
    public static void Lower(Context context, MatchStatement match)
    {
        var isRebound = match.Subject is NameExpression name
            && match.Cases.Any(arm => arm.Pattern.Contains(node => (node as Pattern)?.BoundName() == name.Name));
        var subject = context.IsStableVariable(match.Subject) && !isRebound
            ? context.LowerValue(match.Subject)
            : context.Temporary(match, "subject", context.Lower(match.Subject));
        IfLowering.Emit(context, [.. match.Cases.Select(arm => Lower(context, arm, subject))]);
    }

    /// <summary>Names are bound only once the whole pattern has matched, and before the guard.</summary>
    private static Arm Lower(Context context, MatchCase arm, ExpressionSyntax subject)
    {
        var pattern = new PatternLowering(context);
        pattern.Match(arm.Pattern, subject);
        var conditions = pattern.Conditions;
        var body = context.NewBlock();
        foreach (var (name, value) in pattern.Captures)
        {
            var assignment = Cs.Assignment(Variables.Target(context, name), value);
            if (arm.Guard is null)
            {
                body.Emit(arm.Pattern, Cs.Do(assignment));
            }
            else
            {
                conditions.Add(Cs.Call("Binding", assignment));
            }
        }

        if (arm.Guard is not null)
        {
            conditions.Add(Conditions.Truth(context, arm.Guard));
        }

        Suites.Lower(body, arm.Body);
        return new Arm(arm.Pattern, conditions.Count == 0 ? null : Cs.All(conditions), body.ToBlock());
    }
}
