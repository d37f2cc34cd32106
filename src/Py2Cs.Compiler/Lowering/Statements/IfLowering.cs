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
//
// Each "else if" nests, and Roslyn's stack is limited. So a long chain goes in parts, with a flag to say that none has matched.
internal static class IfLowering
{
    private const int MostArms = 60;

    public static void Lower(Context context, IfStatement choice)
    {
        List<Arm> arms = [];
        for (var next = choice; next is not null; next = next.Else is [IfStatement elif] ? elif : null)
        {
            var test = context.OnLineOf(next, () => Conditions.Test(context, next.Test));
            arms.Add(new(next, test, Suites.Block(context, next.Body)));
            if (next.Else is not ([] or [IfStatement]))
            {
                arms.Add(new(next, null, Suites.Block(context, next.Else)));
            }
        }

        Emit(context, arms);
    }

    public static void Emit(Context context, IReadOnlyList<Arm> arms)
    {
        if (arms.Count <= MostArms)
        {
            context.Statements.Add(Chain(context, arms));
            return;
        }

        var name = context.Names.Declare("isUnmatched");
        var flag = Cs.Name(name);
        var carryOn = new Arm(arms[0].Origin, null, SyntaxFactory.Block(Cs.Assign(flag, Cs.Boolean(true))));
        context.Statements.Add(Cs.Declare(name, Cs.Boolean(true)));
        context.Statements.AddRange(arms.Chunk(MostArms).Select(
            part => Cs.If(flag, Cs.Assign(flag, Cs.Boolean(false)), Chain(context, [.. part, carryOn]))));
    }

    private static StatementSyntax Chain(Context context, IReadOnlyList<Arm> arms)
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

        return rest!;
    }
}
