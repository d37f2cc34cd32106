using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Py2Cs.Compiler.Lowering.Expressions;
using Py2Cs.Syntax;

namespace Py2Cs.Compiler.Lowering.Statements;

/// <summary>One branch of an <c>if</c> chain. The last may have no condition.</summary>
internal sealed record Arm(Node Origin, ExpressionSyntax? Condition, BlockSyntax Body);

// if a: ...          if (a) { ... }
// elif b: ...        else if (b) { ... }
// else: ...          else { ... }
internal static class IfLowering
{
    public static void Lower(Context context, IfStatement choice)
    {
        List<Arm> arms = [];
        for (var next = choice; next is not null; next = next.Else is [IfStatement elif] ? elif : null)
        {
            arms.Add(new(next, Conditions.Test(context, next.Test), Suites.Block(context, next.Body)));
            if (next.Else is not ([] or [IfStatement]))
            {
                arms.Add(new(next, null, Suites.Block(context, next.Else)));
            }
        }

        Emit(context, arms);
    }

    public static void Emit(Context context, IReadOnlyList<Arm> arms)
    {
        StatementSyntax? rest = null;
        foreach (var arm in arms.Reverse())
        {
            rest = arm.Condition is null
                ? arm.Body
                : context.At(
                    arm.Origin,
                    SyntaxFactory.IfStatement(arm.Condition, arm.Body, rest is null ? null : SyntaxFactory.ElseClause(rest)));
        }

        context.Statements.Add(rest!);
    }
}
