using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Py2Cs.Syntax;

namespace Py2Cs.Compiler.Lowering;

/// <summary>Hands out a module's comments in order, as C# trivia, while lowering moves through the source.</summary>
internal sealed class CommentQueue(SourceText source, IReadOnlyList<Comment> comments)
{
    private int next;

    /// <summary>Replaces the characters that would end a C# comment early, or that XML does not allow.</summary>
    public static string Printable(string text)
    {
        if (!text.AsSpan().ContainsAnyExceptInRange(' ', '~'))
        {
            return text.TrimEnd();
        }

        var printable = new StringBuilder();
        foreach (var rune in text.EnumerateRunes())
        {
            var isUnsafe = (Rune.IsControl(rune) && rune.Value != '\t') || rune.Value is 0x2028 or 0x2029 or 0xFFFE or 0xFFFF;
            printable.Append(isUnsafe ? $"\\u{rune.Value:x4}" : rune.ToString());
        }

        return printable.ToString().TrimEnd();
    }

    public bool HasAnyBefore(int offset) => next < comments.Count && comments[next].Span.Start < offset;

    /// <summary>The comments that start before an offset, each after a blank line if it was.</summary>
    public List<SyntaxTrivia> TakeBefore(int offset)
    {
        List<SyntaxTrivia> trivia = [];
        for (; HasAnyBefore(offset); next++)
        {
            trivia.AddRange(comments[next].IsOwnLine ? BlankLineBefore(comments[next].Span.Start) : []);
            trivia.Add(ToTrivia(comments[next]));
        }

        return trivia;
    }

    /// <summary>The comments that open the file, if a blank line sets them off from what follows.</summary>
    public List<SyntaxTrivia> TakeHeading()
    {
        var end = source.Text.IndexOf("\n\n", StringComparison.Ordinal);
        return end > 0 && source.Text[..end].Split('\n').All(line => line.StartsWith('#')) ? TakeBefore(end) : [];
    }

    /// <summary>The comment that follows an offset on the same line, if nothing else does.</summary>
    public SyntaxTrivia[] TakeTrailing(int offset) =>
        next < comments.Count && !comments[next].IsOwnLine && IsBlankBetween(offset, comments[next].Span.Start)
            ? [ToTrivia(comments[next++])]
            : [];

    /// <summary>The comments that follow the last statement of a suite and are indented as far as it is.</summary>
    public List<SyntaxTrivia> TakeClosing(Statement last)
    {
        var column = source.ColumnOf(last.Span.Start);
        var end = Math.Max(last.Span.End, next == 0 ? 0 : comments[next - 1].Span.End);
        for (var index = next; index < comments.Count && IsBlankBetween(end, comments[index].Span.Start)
            && source.ColumnOf(comments[index].Span.Start) >= column; index++)
        {
            end = comments[index].Span.End;
        }

        return TakeBefore(end);
    }

    /// <summary>A blank line, if the code at an offset starts its line and follows one.</summary>
    public SyntaxTrivia[] BlankLineBefore(int offset)
    {
        var before = source.Text.AsSpan(0, offset).TrimEnd(" \t\f");
        return before.EndsWith('\n') && before[..^1].TrimEnd(" \t\f").EndsWith('\n') ? [SyntaxFactory.LineFeed] : [];
    }

    private static SyntaxTrivia ToTrivia(Comment comment) =>
        SyntaxFactory.Comment(Printable(comment.Text.StartsWith(' ') ? $"//{comment.Text}" : $"// {comment.Text}"));

    private bool IsBlankBetween(int start, int end) => start <= end && source.Text.AsSpan(start, end - start).IsWhiteSpace();
}

internal static class CommentPlacement
{
    /// <summary>Puts comments and blank lines ahead of any that a node has.</summary>
    public static T WithComments<T>(this T node, IReadOnlyList<SyntaxTrivia> trivia)
        where T : SyntaxNode
    {
        if (trivia.Count == 0)
        {
            return node;
        }

        // Roslyn's general way is a rewrite, which is slow to find the first token of a large node.
        var first = node.GetFirstToken(includeZeroWidth: true);
        var commented = first.WithLeadingTrivia(trivia.Concat(first.LeadingTrivia));
        return node switch
        {
            MemberDeclarationSyntax { AttributeLists: [], Modifiers: [_, ..] modifiers } member =>
                (T)(SyntaxNode)member.WithModifiers(modifiers.Replace(first, commented)),
            IfStatementSyntax choice => (T)(SyntaxNode)choice.WithIfKeyword(commented),
            ReturnStatementSyntax result => (T)(SyntaxNode)result.WithReturnKeyword(commented),
            TryStatementSyntax attempt => (T)(SyntaxNode)attempt.WithTryKeyword(commented),
            _ => node.ReplaceToken(first, commented),
        };
    }
}
