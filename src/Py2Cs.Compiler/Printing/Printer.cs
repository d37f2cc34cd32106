using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Py2Cs.Compiler.Printing;

/// <summary>Lays out a C# tree as text.</summary>
/// <remarks>
/// Roslyn's own normaliser drops blank lines, wraps nothing and is slow. This one also notes where the line marks go.
/// </remarks>
internal sealed class Printer
{
    /// <summary>Carries comments that belong to no statement, and is not itself written.</summary>
    public static readonly StatementSyntax CommentHolder = SyntaxFactory.EmptyStatement();

    private const int Margin = 130;

    private static readonly SyntaxAnnotation OneLine = new();

    private readonly LineWriter writer = new();
    private readonly LineMarks marks = new();
    private bool clingsToNext;
    private bool mayWrap = true;

    /// <summary>Most members of a companion file have one and the same attribute.</summary>
    private (AttributeListSyntax? List, string Text) lastAttributes;

    public static (string Text, List<Insertion> Marks, List<Origin> Origins) Print(CompilationUnitSyntax unit)
    {
        var printer = new Printer();
        printer.Write(unit);
        printer.writer.EndLine();
        return (printer.writer.Finish(), printer.writer.Marks, printer.writer.Origins);
    }

    /// <summary>The text that is compiled for an expression or a simple statement, with its marks and its hidden code.</summary>
    /// <param name="node">It holds no statement, and so takes one line.</param>
    /// <param name="line">The mark of the statement that an expression is in.</param>
    public static string Inline(SyntaxNode node, string? line = null)
    {
        var printer = new Printer { mayWrap = false };
        printer.marks.State = (line, null);
        printer.Write(node);
        return LineMarks.Insert(printer.writer.Finish(), printer.writer.Marks);
    }

    /// <summary>Keeps a block of mere plumbing on the line of its header.</summary>
    public static BlockSyntax OnOneLine(BlockSyntax block) => block.WithAdditionalAnnotations(OneLine);

    /// <summary>Whether a blank line sets it off from what follows.</summary>
    private static bool IsTall(SyntaxNode node) =>
        node is IfStatementSyntax or WhileStatementSyntax or CommonForEachStatementSyntax
        or TryStatementSyntax or LocalFunctionStatementSyntax or BlockSyntax or LabeledStatementSyntax or UsingStatementSyntax
        or MethodDeclarationSyntax { Body: not null } or MethodDeclarationSyntax { AttributeLists: [] }
        or BaseTypeDeclarationSyntax or BaseNamespaceDeclarationSyntax;

    private static bool IsOpen(SyntaxNode? node) => node is BlockSyntax && !node.HasAnnotation(OneLine);

    /// <summary>Most expressions have no annotation in them, and so no mark to look for.</summary>
    private void Write(SyntaxNode node)
    {
        if (node is IdentifierNameSyntax { ContainsAnnotations: false } name)
        {
            WriteName(name.Identifier);
        }
        else if (node.ContainsAnnotations || node is StatementSyntax or InterpolatedStringExpressionSyntax
            || node.Parent is InterpolationSyntax)
        {
            WriteMarked(node);
        }
        else
        {
            LayOut(node);
        }
    }

    private void WriteMarked(SyntaxNode node)
    {
        var (outer, outerOrigin) = (marks.State, writer.PythonLine);
        var (line, origin, code) = Notes.AllOf(node);
        writer.PythonLine = Origin.LineIn(origin ?? line) ?? outerOrigin;
        var (before, after) = marks.Enter(node, line);
        var hidden = HiddenCode.Around(code);

        // A statement's hidden code runs on its line. An expression's stands around its marks.
        (before, after) = node is StatementSyntax and not BlockSyntax
            ? (before + hidden.Before, hidden.After + after)
            : (hidden.Before + before, after + hidden.After);
        writer.MarkBeforeNext(before);
        LayOut(node);
        writer.MarkAfterLast(after);
        (marks.State, writer.PythonLine) = (outer, outerOrigin);
    }

    private void LayOut(SyntaxNode node)
    {
        switch (node)
        {
            case MemberAccessExpressionSyntax access:
                Write(access.Expression);
                Write(access.OperatorToken);
                Write(access.Name);
                break;
            case AssignmentExpressionSyntax assignment:
                Write(assignment.Left);
                Write(assignment.OperatorToken);
                Write(assignment.Right);
                break;
            case IncompleteMemberSyntax { Type: { } whole }:
                Write(whole);
                break;
            case BlockSyntax block:
                WriteBlock(block);
                break;
            case AttributeListSyntax attributes when attributes.IsIncrementallyIdenticalTo(lastAttributes.List):
                writer.Space();
                writer.Write(lastAttributes.Text);
                clingsToNext = false;
                break;
            case AttributeListSyntax { ContainsAnnotations: false } attributes
                when mayWrap && attributes.FullSpan == attributes.Span:
                lastAttributes = (attributes, Inline(attributes));
                LayOut(attributes);
                break;
            case ArgumentSyntax { NameColon: null, RefKindKeyword.RawKind: 0 } argument:
                Write(argument.Expression);
                break;
            case EmptyStatementSyntax { Parent: not LabeledStatementSyntax } holder:
                WriteComments(holder.SemicolonToken);
                break;
            case ArgumentListSyntax or CollectionExpressionSyntax or ParameterListSyntax when IsTooLong(node):
                WriteList(node);
                break;
            case ArgumentListSyntax list:
                WriteFitting(list);
                break;
            case ExpressionStatementSyntax statement:
                Write(statement.Expression);
                Write(statement.SemicolonToken);
                break;
            case BinaryExpressionSyntax or ConditionalExpressionSyntax when IsTooLong(node):
                WriteOperands(node);
                break;
            case ArrowExpressionClauseSyntax { Parent: MethodDeclarationSyntax } arrow when IsTooLong(node):
                WriteOnNextLine(arrow);
                break;
            case InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax link } call
                when link.Expression is InvocationExpressionSyntax && IsTooLong(node):
                WriteChained(link, call.ArgumentList);
                break;
            case InvocationExpressionSyntax call:
                Write(call.Expression);
                Write(call.ArgumentList);
                break;
            case LiteralExpressionSyntax literal:
                Write(literal.Token);
                break;
            case InterpolatedStringExpressionSyntax or FieldDeclarationSyntax:
                var couldWrap = mayWrap;
                mayWrap = false;
                WriteChildren(node);
                mayWrap = couldWrap;
                break;
            default:
                WriteChildren(node);
                break;
        }
    }

    private void WriteBlock(BlockSyntax block)
    {
        var (isOpen, last) = (IsOpen(block), (SyntaxNode?)null);
        Write(block.OpenBraceToken);
        foreach (var statement in block.Statements)
        {
            if (isOpen)
            {
                StartItem(statement, last, block);
            }

            Write(last = statement);
        }

        Write(block.CloseBraceToken);
    }

    private void WriteChildren(SyntaxNode node)
    {
        var hasItems = node is CompilationUnitSyntax or MemberDeclarationSyntax;
        SyntaxNode? lastItem = null;
        foreach (var child in node.ChildNodesAndTokens())
        {
            if (child.AsNode() is not { } inner)
            {
                Write(child.AsToken());
                continue;
            }

            if (hasItems && inner is MemberDeclarationSyntax or UsingDirectiveSyntax)
            {
                StartItem(inner, lastItem, node);
                lastItem = inner;
            }
            else if (inner is ElseClauseSyntax or CatchClauseSyntax or FinallyClauseSyntax)
            {
                writer.EndLine();
            }

            Write(inner);
            if (inner is AttributeListSyntax
                && node is MethodDeclarationSyntax { Body: not null } or LocalFunctionStatementSyntax)
            {
                writer.EndLine();
            }
        }
    }

    private void StartItem(SyntaxNode item, SyntaxNode? before, SyntaxNode parent)
    {
        writer.EndLine();
        if (before is null ? parent is FileScopedNamespaceDeclarationSyntax : IsTall(before)
            || (item is MemberDeclarationSyntax && IsTall(item)))
        {
            writer.BlankLine();
        }
    }

    /// <summary>Nothing inside a list that fits needs measuring again.</summary>
    private void WriteFitting(ArgumentListSyntax list)
    {
        var (arguments, couldWrap) = (list.Arguments, mayWrap);
        mayWrap = false;
        Write(list.OpenParenToken);
        for (var index = 0; index < arguments.Count; index++)
        {
            if (index > 0)
            {
                Write(arguments.GetSeparator(index - 1));
            }

            Write(arguments[index]);
        }

        Write(list.CloseParenToken);
        mayWrap = couldWrap;
    }

    /// <summary>Fills indented lines with the items of a list. Items from different lines of the Python stay apart.</summary>
    private void WriteList(SyntaxNode list)
    {
        var items = list.ChildNodes().ToList();
        if (items is [] || (!FitsOnNewLine(items[^1]) && (items.Count == 1 || EndsInCall(items))))
        {
            WriteChildren(list);
            return;
        }

        var (depth, line, origin) = (writer.Depth, -1, (string?)null);
        foreach (var child in list.ChildNodesAndTokens())
        {
            if (child.AsNode() is not { } item)
            {
                Write(child.AsToken());
                continue;
            }

            var own = item.ChildNodes().LastOrDefault() is { } value ? LineMarks.LineOf(value) : null;
            if (line != writer.Line || IsTooLong(item) || (own is not null && own != origin))
            {
                writer.EndLine();
                writer.Depth = depth + 1;
            }

            (line, origin) = (writer.Line, own ?? origin);
            Write(item);
        }

        writer.Depth = depth;
    }

    /// <summary>Starts an indented line at an operator whose operand does not fit, and at both of a conditional's.</summary>
    private void WriteOperands(SyntaxNode node)
    {
        var depth = writer.Depth;
        foreach (var child in node.ChildNodesAndTokens())
        {
            if (child.AsNode() is { } operand)
            {
                Write(operand);
                continue;
            }

            if (node is not BinaryExpressionSyntax binary || IsTooLong(binary.Right, child.Span.Length + 1))
            {
                writer.EndLine();
                writer.Depth = depth + 1;
            }

            Write(child.AsToken());
        }

        writer.Depth = depth;
    }

    /// <summary>Moves a link of a chain of calls to a line of its own, if it does not fit.</summary>
    private void WriteChained(MemberAccessExpressionSyntax link, ArgumentListSyntax arguments)
    {
        var (before, after) = HiddenCode.Around(link);
        writer.MarkBeforeNext(before);
        Write(link.Expression);
        if (IsTooLong(arguments, link.Name.Span.Length + 1))
        {
            Indented(WriteLink);
        }
        else
        {
            WriteLink();
        }

        void WriteLink()
        {
            Write(link.OperatorToken);
            Write(link.Name);
            writer.MarkAfterLast(after);
            Write(arguments);
        }
    }

    /// <summary>Apart, so that laying out any other node makes no closure.</summary>
    private void WriteOnNextLine(ArrowExpressionClauseSyntax arrow)
    {
        Write(arrow.ArrowToken);
        Indented(() => Write(arrow.Expression));
    }

    private void Indented(Action write)
    {
        writer.EndLine();
        writer.Depth++;
        write();
        writer.Depth--;
    }

    /// <summary>Most tokens are names with no comment, which have no rules of their own.</summary>
    private void WriteName(SyntaxToken name)
    {
        var text = name.Text;
        if (name.FullSpan.Length > text.Length)
        {
            Write(name);
            return;
        }

        if (!clingsToNext)
        {
            writer.Space();
        }

        writer.Write(text);
        clingsToNext = false;
    }

    private void Write(SyntaxToken token)
    {
        var text = token.Text;
        if (text.Length == 0)
        {
            return;
        }

        // Nearly every token has trivia of no width, which is slow to look at.
        var hasTrivia = token.FullSpan.Length > text.Length;
        if (hasTrivia)
        {
            WriteComments(token);
        }

        var isBrace = token.Kind() is SyntaxKind.OpenBraceToken or SyntaxKind.CloseBraceToken
            && (IsOpen(token.Parent) || token.Parent is TypeDeclarationSyntax or NamespaceDeclarationSyntax);
        if (isBrace)
        {
            writer.EndLine();
            writer.Depth -= token.IsKind(SyntaxKind.CloseBraceToken) ? 1 : 0;
        }
        else if (!clingsToNext && !Spacing.ClingsToPrevious(token))
        {
            writer.Space();
        }

        var isLabel = token.Parent is LabeledStatementSyntax && token.IsKind(SyntaxKind.IdentifierToken);
        writer.Depth -= isLabel ? 1 : 0;
        var (before, after) = token.ContainsAnnotations ? HiddenCode.Around(token) : ("", "");
        writer.MarkBeforeNext(before);
        writer.Write(text);
        writer.MarkAfterLast(after);
        writer.Depth += isLabel || (isBrace && token.IsKind(SyntaxKind.OpenBraceToken)) ? 1 : 0;
        clingsToNext = Spacing.ClingsToNext(token);
        if (hasTrivia)
        {
            foreach (var comment in token.TrailingTrivia.Where(trivia => trivia.IsKind(SyntaxKind.SingleLineCommentTrivia)))
            {
                writer.Space();
                writer.Write(comment.ToString(), isComment: true);
            }
        }
    }

    private void WriteComments(SyntaxToken token)
    {
        foreach (var trivia in token.LeadingTrivia)
        {
            if (trivia.IsKind(SyntaxKind.EndOfLineTrivia))
            {
                writer.BlankLine();
            }
            else if (trivia.IsKind(SyntaxKind.SingleLineCommentTrivia))
            {
                writer.Write(trivia.ToString(), isComment: true);
                writer.EndLine();
            }
        }
    }

    private bool IsTooLong(SyntaxNode node, int lead = 0) => mayWrap && !Spacing.Fits(node, Margin - writer.Column - lead);

    /// <summary>Whether a few short items lead up to a call, which can then start on the same line and wrap by itself.</summary>
    private bool EndsInCall(List<SyntaxNode> items) =>
        items[^1] is ArgumentSyntax { Expression: InvocationExpressionSyntax { Expression: IdentifierNameSyntax } call }
        && writer.Column + call.ArgumentList.SpanStart - items[0].SpanStart < Margin * 2 / 3;

    private bool FitsOnNewLine(SyntaxNode node) => Spacing.Fits(node, Margin - ((writer.Depth + 1) * LineWriter.IndentSize));
}
