using System.Globalization;
using System.Text;
using Py2Cs.Syntax.Tokens;
using Py2Cs.Unicode;

namespace Py2Cs.Syntax.Literals;

/// <summary>The value of one string token: its text with the escapes replaced.</summary>
internal sealed class StringLiteral
{
    private readonly SourceText source;
    private readonly Span place;
    private readonly string text;
    private readonly bool isBytes;
    private readonly StringBuilder value = new();
    private int index;

    private StringLiteral(SourceText source, Span place, string text, bool isBytes) =>
        (this.source, this.place, this.text, this.isBytes) = (source, place, text, isBytes);

    /// <summary>A whole str or bytes literal.</summary>
    public static Constant Plain(SourceText source, Token token)
    {
        var quoted = source.Text.AsSpan()[(token.Span.Start + token.Text.Length)..token.Span.End];
        var quotes = quoted.Length >= 6 && quoted[1] == quoted[0] ? 3 : 1;
        var text = quoted[quotes..^quotes].ToString();
        var isBytes = token.Text.Contains('b');
        if (isBytes && !Ascii.IsValid(text))
        {
            throw Errors.NonAsciiBytes.At(source, token.Span);
        }

        text = Unescape(source, token, token.Span, text);
        var hasUnicodePrefix = source.Text[token.Span.Start] == 'u';
        return new Constant(isBytes ? Encoding.Latin1.GetBytes(text) : text, hasUnicodePrefix) { Span = token.Span };
    }

    /// <summary>A run of text in an f-string or t-string. An error in it is reported at <paramref name="place"/>.</summary>
    public static Constant FormatText(SourceText source, Token token, Span place) =>
        new(Unescape(source, token, place, source[token.Span])) { Span = token.Span };

    private static string Unescape(SourceText source, Token token, Span place, string text)
    {
        var (hasEscapes, hasBraces) = (!token.Text.Contains('r'), token.Kind == TokenKind.FormatText);
        return (hasEscapes && text.Contains('\\')) || (hasBraces && text.AsSpan().ContainsAny('{', '}'))
            ? new StringLiteral(source, place, text, token.Text.Contains('b')).Read(hasEscapes, hasBraces)
            : text;
    }

    private string Read(bool hasEscapes, bool hasDoubledBraces)
    {
        while (index < text.Length)
        {
            var character = text[index++];
            if (character == '\\' && hasEscapes && index < text.Length)
            {
                ReadEscape(index - 1);
                continue;
            }

            value.Append(character);
            index += hasDoubledBraces && character is '{' or '}' ? 1 : 0;
        }

        return value.ToString();
    }

    private void ReadEscape(int start)
    {
        var letter = text[index++];
        switch (letter)
        {
            case '\n':
                break;
            case '\\' or '\'' or '"':
                value.Append(letter);
                break;
            case 'a' or 'b' or 'f' or 'n' or 'r' or 't' or 'v':
                value.Append("\a\b\f\n\r\t\v"["abfnrtv".IndexOf(letter)]);
                break;
            case >= '0' and <= '7':
                ReadOctal(start, letter - '0');
                break;
            case 'x':
                ReadHexadecimal(start, 2);
                break;
            case 'u' or 'U' when !isBytes:
                ReadHexadecimal(start, letter == 'u' ? 4 : 8);
                break;
            case 'N' when !isBytes:
                ReadName(start);
                break;
            default:
                value.Append('\\');
                index--;
                break;
        }
    }

    private void ReadOctal(int start, int code)
    {
        while (index < Math.Min(text.Length, start + 4) && text[index] is >= '0' and <= '7')
        {
            code = (code * 8) + text[index++] - '0';
        }

        Append(isBytes ? code & 0xFF : code);
    }

    private void ReadHexadecimal(int start, int digits)
    {
        for (var end = index + digits; index < end; index++)
        {
            if (index == text.Length || !char.IsAsciiHexDigit(text[index]))
            {
                throw isBytes
                    ? Errors.InvalidBytesEscape.At(source, place, start)
                    : Invalid(start, $"truncated \\{text[start + 1]}{new string('X', digits)} escape");
            }
        }

        var code = uint.Parse(text.AsSpan(start + 2, digits), NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture);
        Append(code <= 0x10FFFF ? (int)code : throw Invalid(start, "illegal Unicode character"));
    }

    private void ReadName(int start)
    {
        const string Malformed = @"malformed \N character escape";
        if (index == text.Length || text[index] != '{')
        {
            throw Invalid(start, Malformed);
        }

        var end = text.IndexOf('}', index);
        if (end <= index + 1)
        {
            index = end < 0 ? text.Length : end;
            throw Invalid(start, Malformed);
        }

        var name = text[(index + 1)..end];
        index = end + 1;
        Append(UnicodeNames.TryLookUp(name, out var code) ? code : throw Invalid(start, "unknown Unicode character name"));
    }

    private void Append(int code)
    {
        if (code > char.MaxValue)
        {
            value.Append(char.ConvertFromUtf32(code));
            return;
        }

        value.Append((char)code);
        if (char.IsHighSurrogate((char)code))
        {
            value.Append('\uFFFF');
        }
    }

    private SyntaxErrorException Invalid(int start, string reason) =>
        Errors.InvalidStringEscape.At(source, place, PositionOf(start), PositionOf(index) - 1, reason);

    /// <summary>CPython counts a character outside ASCII as the ten bytes of its <c>\U</c> escape.</summary>
    private int PositionOf(int offset) => text[..offset].EnumerateRunes().Sum(rune => rune.IsAscii ? 1 : 10);
}
