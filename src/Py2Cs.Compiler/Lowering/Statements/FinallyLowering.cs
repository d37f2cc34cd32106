using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Py2Cs.Compiler.Flow;
using Py2Cs.Compiler.Lowering.Landings;
using Py2Cs.Syntax;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace Py2Cs.Compiler.Lowering.Statements;

// Cleanup code can see the exception that is passing, so that is caught first and thrown on afterwards.
//
// try: ...            try { ... }
// finally: ...        catch (PythonException error) { Scope.Hold(error); }
//                     finally { using var cleanup = Scope.Cleanup(); ...; cleanup.Rethrow(); }
//
// C# allows no jump out of a finally block. Cleanup code that has one follows the try statement instead, and jumps out of
// the body wait for it: see CleanupTarget.
internal static class FinallyLowering
{
    public static void Lower(Context context, TryStatement attempt)
    {
        if (attempt.Finally.Count == 0)
        {
            ExceptLowering.Lower(context, attempt);
        }
        else if (Jumps.Leaving(attempt.Finally).Any())
        {
            LowerWithJumps(context.Throwing(), attempt);
        }
        else if (context.IsInert(attempt.Finally))
        {
            var body = context.Block(block => ExceptLowering.Lower(block, attempt));
            context.Emit(attempt, TryStatement(body, [], FinallyClause(Suites.Block(context.Throwing(), attempt.Finally))));
        }
        else
        {
            var landing = Landing.Inside(context, attempt);
            var body = (context with { Landing = landing }).Block(block => ExceptLowering.Lower(block, attempt));
            var cleanup = context.Throwing().Block(block => Cleanup(block, attempt));
            var statement = TryStatement(body, [Hold(context)], FinallyClause(cleanup));
            context.Emit(attempt, landing?.ThroughCleanup(context, statement) ?? statement);
        }
    }

    private static CatchClauseSyntax Hold(Context context) =>
        ExceptLowering.Catch(context, error => Cs.Do(Cs.Name("Scope").Invoke("Hold", error)));

    private static void Cleanup(Context context, TryStatement attempt)
    {
        var name = context.Names.Declare("cleanup");
        context.Emit(
            attempt, Cs.Declare(name, Cs.Name("Scope").Invoke("Cleanup")).WithUsingKeyword(Token(SyntaxKind.UsingKeyword)));
        Suites.Lower(context, attempt.Finally);
        context.Emit(attempt, Cs.Do(Cs.Name(name).Invoke("Rethrow")));
    }

    private static void LowerWithJumps(Context context, TryStatement attempt)
    {
        var jumps = Jumps.Leaving(
            [attempt with { Finally = [] }]).Select(jump => jump.Statement).DistinctBy(jump => jump.GetType()).ToList();
        var normally = Cs.Name("Leaving").Dot("Normally");
        var target = jumps.Count == 0 ? null : new CleanupTarget(
            context.Names.DeclareLabel("afterTry"),
            context.Temporary(attempt, "leaving", normally).ToString(),
            jumps.Exists(jump => jump is ReturnStatement) ? context.Temporary(attempt, "result", Cs.None).ToString() : null);
        var body = (context with { Jumps = target ?? context.Jumps }).Block(block =>
        {
            ExceptLowering.Lower(block, attempt);
            if (target is not null && JumpLowering.CanComplete(block.Statements))
            {
                // Cleanup code further in may have cancelled a jump that was already noted.
                block.Emit(attempt, Cs.Assign(Cs.Name(target.Leaving), normally));
            }
        });
        context.Emit(attempt, TryStatement(body, [Hold(context)], null));
        var cleanup = context.Block(block => Cleanup(block, attempt));
        context.Emit(attempt, target is null ? cleanup : LabeledStatement(target.Label, cleanup));
        foreach (var jump in jumps)
        {
            var isPending = Cs.Binary(Cs.Name(target!.Leaving), SyntaxKind.EqualsExpression, JumpLowering.KindOf(jump));
            context.Emit(jump, IfStatement(isPending, context.Block(block => Resume(block, jump, target))));
        }
    }

    private static void Resume(Context context, Statement jump, CleanupTarget target)
    {
        if (jump is ReturnStatement)
        {
            JumpLowering.Return(context, jump, Cs.Name(target.Result!));
        }
        else
        {
            JumpLowering.Lower(context, jump);
        }
    }
}
