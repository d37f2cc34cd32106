using Py2Cs.Syntax.Grammar;
using Py2Cs.Syntax.Tokens;
using static Py2Cs.Syntax.Tokens.TokenKind;

namespace Py2Cs.Syntax.Legacy;

/// <summary>Names the rule of Python 1.5 that a failed parse broke, from the tokens of the line where it stopped.</summary>
internal static class LegacyMistakes
{
    public static SyntaxErrorException? Find(PythonParseContext state)
    {
        var start = state.Furthest;
        while (start > 0 && state.Tokens[start - 1].Kind is not (Newline or Indent or Dedent))
        {
            start--;
        }

        var (stop, before) = (state.FurthestToken, state.Tokens[start..state.Furthest]);
        return Feature(before, stop) is var (name, version) ? state.Error(Errors.LaterFeature, name, version)
            : Rule(state, before, stop) is { } rule ? state.Error(rule)
            : null;
    }

    private static (string Name, string Version)? Feature(List<Token> before, Token stop) => (before, stop) switch
    {
        ([.., { Kind: PrintKeyword }], { Kind: RightShift }) => ("print >>", "2.0"),
        ([{ Kind: ExceptKeyword }, ..], { Text: "as" }) => ("'as' in place of the comma of an except clause", "2.6"),
        ([{ Kind: ImportKeyword or FromKeyword }, ..], { Text: "as" }) => ("import ... as", "2.0"),
        ([{ Kind: RaiseKeyword }, ..], { Kind: FromKeyword }) => ("raise ... from", "3.0"),
        ([.., { Kind: Name } prefix], { Kind: PlainString }) when prefix.Span.End == stop.Span.Start
            && StringScanner.IsPrefix(prefix.Text) => ($"the string prefix '{prefix.Text}'", VersionOfPrefix(prefix.Text)),
        ([{ Text: "with" }, ..], { Kind: Name or Colon }) => ("the with statement", "2.5"),
        ([.., { Text: "yield" }], _) => ("generators", "2.2"),
        ([.., { Text: "nonlocal" }], _) => ("the nonlocal statement", "3.0"),
        ([.., { Text: "async" or "await" }], _) => ("coroutines", "3.5"),
        ([{ Kind: DefKeyword }, ..], { Kind: Colon, Depth: 1 }) => ("annotations", "3.0"),
        _ => null,
    };

    private static string VersionOfPrefix(string prefix) =>
        char.ToLowerInvariant(prefix.Trim('r', 'R')[0]) switch { 'u' => "2.0", 'b' => "2.6", 'f' => "3.6", _ => "3.14" };

    private static ErrorKind? Rule(PythonParseContext state, List<Token> before, Token stop) => (before, stop.Kind) switch
    {
        ([], not Indent) when state.Tokens[..state.Furthest] is [.., { Kind: Colon }, { Kind: Newline }] => Errors.MissingSuite,
        ([], ElseKeyword or ElifKeyword or ExceptKeyword or FinallyKeyword) => Errors.MisplacedClause,
        ([.., { Kind: Colon or Semicolon, Depth: 0 }], IfKeyword or WhileKeyword or ForKeyword or TryKeyword or DefKeyword
            or ClassKeyword) => Errors.CompoundOnOneLine,
        ([{ Kind: DefKeyword }, ..], Assign) when stop.Depth > 1 => Errors.DefaultInSublist,
        ([{ Kind: DefKeyword }, .., { Kind: Star }, { Kind: Name }, { Kind: Comma }], _) => Errors.ParameterAfterStar,
        ([{ Kind: DefKeyword }, .., { Kind: Star }], Comma) => Errors.ParameterAfterStar,
        _ => null,
    };
}
