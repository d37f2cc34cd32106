using System.Text.RegularExpressions;
using Py2Cs.Syntax.Tokens;
using static Py2Cs.Syntax.Tokens.TokenKind;

namespace Py2Cs.Syntax.Legacy;

/// <summary>The tokens that Python 1.5 reads differently: words, numbers, backquotes and <c>&lt;&gt;</c>.</summary>
internal static partial class LegacyTokens
{
    /// <summary>Scans the next token, unless the two editions agree about it.</summary>
    public static bool TryScan(Tokenizer tokenizer)
    {
        var start = tokenizer.Offset;
        if (tokenizer.Peek() > '\x7f')
        {
            throw tokenizer.ErrorAt(start, Errors.ByteOutsideString, (int)tokenizer.Peek());
        }

        var match = Differing().Match(tokenizer.Text, start);
        if (match.Success)
        {
            tokenizer.Offset += match.Length;
            tokenizer.Add(match.Groups["number"].Success ? Number : KindOf(match.Value), start, match.Value);
        }

        return match.Success;
    }

    private static TokenKind KindOf(string spelling) => spelling switch
    {
        "`" => Backquote,
        "<>" => NotEqual,
        "print" => PrintKeyword,
        "exec" => ExecKeyword,
        "as" or "async" or "await" or "nonlocal" or "with" or "yield" or "True" or "False" => Name,
        _ => Vocabulary.KindOfWord(spelling),
    };

    [GeneratedRegex("""
        \G( ` | <> | (?![rR]["'])[A-Za-z_][A-Za-z_0-9]*
          | (?<number> 0[xX][0-9a-fA-F]+[lL]? | [0-9]+[lL] | ([0-9]+\.?[0-9]* | \.[0-9]+)([eE][-+]?[0-9]+)?[jJ]? ) )
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Differing();
}
