using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Py2Cs.Compiler.Printing;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace Py2Cs.Compiler.Plumbing;

/// <summary>A member of the companion that many share but for a few tokens. It is built and laid out once.</summary>
/// <remarks>Most of a companion is such members, and building each would take a fifth of the time of a translation.</remarks>
internal sealed class Stencil
{
    /// <summary>No name has these characters, and the member itself has no text of the user's.</summary>
    private const char FirstHole = '\uE000';

    private const int MostHoles = 24;

    private readonly List<(string Text, int Hole)> pieces = [];
    private readonly string end;

    /// <summary>Takes what builds the member, given a name to write for each token that varies.</summary>
    public Stencil(Func<string[], MemberDeclarationSyntax> build)
    {
        end = Printer.Inline(build([.. Enumerable.Range(FirstHole, MostHoles).Select(char.ConvertFromUtf32)]));
        while (end.AsSpan().IndexOfAnyInRange(FirstHole, (char)(FirstHole + MostHoles)) is >= 0 and var offset)
        {
            pieces.Add((end[..offset], end[offset] - FirstHole));
            end = end[(offset + 1)..];
        }
    }

    /// <summary>The member with these tokens, as one token for the printer.</summary>
    public MemberDeclarationSyntax With(params ReadOnlySpan<SyntaxToken> tokens)
    {
        var parts = new string[(2 * pieces.Count) + 1];
        for (var index = 0; index < pieces.Count; index++)
        {
            (parts[2 * index], parts[(2 * index) + 1]) = (pieces[index].Text, tokens[pieces[index].Hole].Text);
        }

        parts[^1] = end;
        return IncompleteMember(IdentifierName(string.Concat(parts)));
    }
}
