using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Py2Cs.Compiler.Lowering.Definitions;
using Py2Cs.Compiler.Lowering.Expressions;
using Py2Cs.Compiler.Lowering.Landings;
using Py2Cs.Compiler.Printing;
using Py2Cs.Syntax;

namespace Py2Cs.Compiler.Lowering.Statements;

/// <summary>Lowers a run of statements, sending each to its own lowering and keeping the comments beside them.</summary>
internal static class Suites
{
    public static BlockSyntax Block(Context context, IReadOnlyList<Statement> suite) =>
        context.Block(inner => Lower(inner, suite));

    /// <param name="context">The block to add to.</param>
    /// <param name="suite">The statements.</param>
    /// <param name="isLast">Whether the suite ends the file, and so takes every comment that is left.</param>
    public static void Lower(Context context, IReadOnlyList<Statement> suite, bool isLast = false)
    {
        var comments = context.Module.Comments;
        var statements = context.Statements;
        foreach (var statement in suite)
        {
            // A definition takes its comments to the member that it becomes.
            var start = statements.Count;
            var isDefinition = statement is FunctionDefinition or ClassDefinition;
            var leading = isDefinition ? [] : Leading(context, statement);
            context.Module.CurrentLine = context.Module.LineOf(statement);
            LowerStatement(context, statement);
            var trailing = isDefinition ? [] : comments.TakeTrailing(statement.Span.End);
            if (statements.Count == start)
            {
                AddLoose(context, [.. leading, .. trailing]);
                continue;
            }

            if (statements.Count == start + 1)
            {
                statements[start] = AttemptedStatements.Attach(context, statement, statements[start]);
            }

            statements[start] = statements[start].WithComments(leading);
            statements[^1] = trailing.Length == 0 ? statements[^1] : statements[^1].WithTrailingTrivia(trailing);
        }

        AddLoose(context, isLast ? comments.TakeBefore(int.MaxValue) : suite.Count == 0 ? [] : comments.TakeClosing(suite[^1]));
    }

    public static void AddLoose(Context context, List<SyntaxTrivia> comments)
    {
        if (comments.Exists(trivia => trivia.IsKind(SyntaxKind.SingleLineCommentTrivia)))
        {
            context.Statements.Add(Printer.CommentHolder.WithComments(comments));
        }
    }

    /// <summary>The comments ahead of a statement, and those inside it if it is a simple one.</summary>
    private static SyntaxTrivia[] Leading(Context context, Statement statement)
    {
        var comments = context.Module.Comments;
        if (!comments.HasAnyBefore(statement.Span.End))
        {
            return comments.BlankLineBefore(statement.Span.Start);
        }

        var isCompound =
            statement is IfStatement or WhileStatement or ForStatement or TryStatement or WithStatement or MatchStatement;
        return
        [
            .. comments.TakeBefore(statement.Span.Start),
            .. comments.BlankLineBefore(statement.Span.Start),
            .. comments.TakeBefore(isCompound ? 0 : statement.Span.End),
        ];
    }

    private static void LowerStatement(Context context, Statement statement)
    {
        switch (statement)
        {
            case ExpressionStatement shown when context.Module.Kind == SourceKind.Interactive && context.Scope.Parent is null:
                context.Emit(shown, Cs.Do(Cs.Call("Display", context.Lower(shown.Value).Syntax)));
                break;
            case ExpressionStatement expression:
                Evaluate(context, expression, expression.Value);
                break;
            case Assignment assignment:
                Assignments.Lower(context, assignment);
                break;
            case AugmentedAssignment update:
                AugmentedAssignments.Lower(context, update);
                break;
            case AnnotatedAssignment annotated:
                Annotations.Lower(context, annotated);
                break;
            case DeleteStatement delete:
                Assignments.Delete(context, delete.Targets);
                break;
            case IfStatement choice:
                IfLowering.Lower(context, choice);
                break;
            case WhileStatement loop:
                Loops.Lower(context, loop);
                break;
            case ForStatement loop:
                Loops.Lower(context, loop);
                break;
            case TryStatement attempt:
                FinallyLowering.Lower(context, attempt);
                break;
            case WithStatement with:
                WithLowering.Lower(context, with);
                break;
            case MatchStatement match:
                MatchLowering.Lower(context, match);
                break;
            case FunctionDefinition function:
                Functions.Lower(context, function);
                break;
            case ClassDefinition type:
                Classes.Lower(context, type);
                break;
            case TypeAlias alias:
                TypeParameters.Lower(context, alias);
                break;
            case ImportStatement import:
                Imports.Lower(context, import);
                break;
            case ImportFromStatement import:
                Imports.Lower(context, import);
                break;
            case ReturnStatement or BreakStatement or ContinueStatement or RaiseStatement or AssertStatement:
                JumpLowering.Lower(context, statement);
                break;
        }
    }

    /// <summary>Evaluates an expression for its effects.</summary>
    public static void Evaluate(Context context, Node origin, Expression expression)
    {
        if (expression is Constant constant)
        {
            // A string on its own documents something, so it is kept as a comment.
            AddLoose(context, constant.Value is string text ? Docstrings.AsComments(text) : []);
            return;
        }

        var syntax = context.Lower(expression).Syntax;
        context.Emit(
            origin,
            Cs.Do(
                syntax is InvocationExpressionSyntax or AwaitExpressionSyntax or AssignmentExpressionSyntax
                    ? syntax
                    : Cs.Call("ValueOf", syntax)));
    }
}
