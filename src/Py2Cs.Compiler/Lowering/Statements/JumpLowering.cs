using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Py2Cs.Compiler.Lowering.Expressions;
using Py2Cs.Compiler.Lowering.Landings;
using Py2Cs.Syntax;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace Py2Cs.Compiler.Lowering;

/// <summary>A construct that changes how jumps inside it are written.</summary>
internal abstract record JumpTarget;

/// <summary>A loop, with the flag to clear or the label to go to when a <c>break</c> must skip its <c>else</c>.</summary>
internal sealed record LoopTarget(JumpTarget? Outer, string? Flag, string? Label) : JumpTarget;

/// <summary>
/// A <c>finally</c> that is not a C# one. A jump notes what it is, goes to the label, and is resumed afterwards.
/// </summary>
internal sealed record CleanupTarget(string Label, string Leaving, string? Result) : JumpTarget;

// return x      raise Problem(1)               assert ok, "why"
// return x;     throw Raise(Problem(1));       if (!ok) { throw AssertionFailure("why"); }
internal static class JumpLowering
{
    public static void Lower(Context context, Statement statement)
    {
        switch (statement)
        {
            case ReturnStatement result:
                Return(context, result, result.Value is null ? Cs.None : context.Lower(result.Value).Syntax);
                break;
            case RaiseStatement { Exception: null }:
                context.Emit(statement, Landing.Carry(context, ThrowStatement(Cs.Call("Reraise"))));
                break;
            case RaiseStatement raise:
                var thrown = Cs.Call("Raise", context.Lower(raise.Exception).Syntax)
                    .AddNamed("cause", raise.Cause is null ? null : context.Lower(raise.Cause).Syntax);
                context.Emit(raise, Landing.Carry(context, ThrowStatement(thrown)));
                break;
            case AssertStatement assert:
                var failed = Conditions.Negation(context, assert.Test);
                var failure = Cs.Call("AssertionFailure", assert.Message is null ? [] : [context.Lower(assert.Message).Syntax]);
                context.Emit(assert, Cs.If(failed, context.At(assert, Landing.Carry(context, ThrowStatement(failure)))));
                break;
            default:
                LeaveLoop(context, statement);
                break;
        }
    }

    public static void Return(Context context, Statement origin, ExpressionSyntax value)
    {
        var target = context.Jumps;
        while (target is LoopTarget loop)
        {
            target = loop.Outer;
        }

        if (target is CleanupTarget cleanup)
        {
            context.Emit(origin, Cs.Assign(Cs.Name(cleanup.Result!), value));
            Defer(context, origin, cleanup);
        }
        else
        {
            context.Emit(origin, ReturnStatement(context.ReturnsValue ? value : null));
        }
    }

    /// <summary>The member of <c>Leaving</c> that stands for a jump.</summary>
    public static ExpressionSyntax KindOf(Statement jump) =>
        Cs.Name("Leaving").Dot(
            jump switch { Syntax.BreakStatement => "ByBreak", Syntax.ContinueStatement => "ByContinue", _ => "ByReturn" });

    /// <summary>Whether C# may consider the end of a statement reachable. In doubt, it is.</summary>
    public static bool CanComplete(StatementSyntax statement) => statement switch
    {
        ReturnStatementSyntax or ThrowStatementSyntax or GotoStatementSyntax or BreakStatementSyntax or ContinueStatementSyntax =>
            false,
        BlockSyntax block => CanComplete(block.Statements),
        IfStatementSyntax choice => choice.Else is null || CanComplete(choice.Statement) || CanComplete(choice.Else.Statement),
        TryStatementSyntax attempt => CanComplete(attempt.Block) || attempt.Catches.Any(handler => CanComplete(handler.Block)),
        UsingStatementSyntax scoped => CanComplete(scoped.Statement),
        WhileStatementSyntax { Condition.RawKind: (int)SyntaxKind.TrueLiteralExpression } loop => loop.Statement
            .DescendantNodes(node => node is not (WhileStatementSyntax or CommonForEachStatementSyntax or ExpressionSyntax))
            .Any(node => node is BreakStatementSyntax),
        _ => true,
    };

    public static bool CanComplete(IEnumerable<StatementSyntax> statements) =>
        statements.Reverse().SkipWhile(statement => statement is EmptyStatementSyntax).Take(1).All(CanComplete);

    private static void LeaveLoop(Context context, Statement jump)
    {
        switch (context.Jumps)
        {
            case CleanupTarget cleanup:
                Defer(context, jump, cleanup);
                break;
            case LoopTarget { Label: { } label } when jump is BreakStatement:
                context.Emit(jump, GotoStatement(SyntaxKind.GotoStatement, Cs.Name(label)));
                break;
            case LoopTarget { Flag: { } flag } when jump is BreakStatement:
                context.Emit(jump, Cs.Assign(Cs.Name(flag), Cs.Boolean(false)));
                context.Emit(jump, BreakStatement());
                break;
            default:
                context.Emit(jump, jump is BreakStatement ? BreakStatement() : ContinueStatement());
                break;
        }
    }

    private static void Defer(Context context, Statement jump, CleanupTarget cleanup)
    {
        context.Emit(jump, Cs.Assign(Cs.Name(cleanup.Leaving), KindOf(jump)));
        context.Emit(jump, GotoStatement(SyntaxKind.GotoStatement, Cs.Name(cleanup.Label)));
    }
}
