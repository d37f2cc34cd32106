using System.Globalization;
using System.Numerics;
using System.Text;

namespace Py2Cs.Syntax;

/// <summary>Python's <c>repr</c> of the values that a <see cref="Constant"/> can hold.</summary>
public static class PythonRepr
{
    public static string Of(object? value) => value switch
    {
        null => "None",
        bool truth => truth ? "True" : "False",
        BigInteger integer => integer.ToString(CultureInfo.InvariantCulture),
        double number => Float(number, wholeSuffix: ".0"),
        ImaginaryLiteral imaginary => Float(imaginary.Value, wholeSuffix: "") + "j",
        string text => Quote(text, isBytes: false),
        byte[] bytes => "b" + Quote(Encoding.Latin1.GetString(bytes), isBytes: true),
        EllipsisLiteral => "Ellipsis",
        _ => throw new ArgumentException($"A constant cannot hold a {value.GetType().Name}.", nameof(value)),
    };

    internal static bool IsPrintable(int codePoint) => codePoint == ' ' || CharUnicodeInfo.GetUnicodeCategory(codePoint) is not (
        UnicodeCategory.Control or UnicodeCategory.Format or UnicodeCategory.Surrogate or UnicodeCategory.PrivateUse
        or UnicodeCategory.OtherNotAssigned or UnicodeCategory.LineSeparator or UnicodeCategory.ParagraphSeparator
        or UnicodeCategory.SpaceSeparator);

    private static string Float(double number, string wholeSuffix)
    {
        if (double.IsNegative(number))
        {
            return "-" + Float(-number, wholeSuffix);
        }

        if (number == 0 || double.IsInfinity(number))
        {
            return number == 0 ? "0" + wholeSuffix : "inf";
        }

        // .NET finds the same shortest digits as Python, but lays them out differently.
        var parts = number.ToString("R", CultureInfo.InvariantCulture).Split('E');
        var all = parts[0].Replace(".", "", StringComparison.Ordinal);
        var digits = all.Trim('0');
        var point = (parts[0].Contains('.') ? parts[0].IndexOf('.') : all.Length) - all.AsSpan().IndexOfAnyExcept('0')
            + (parts.Length > 1 ? int.Parse(parts[1], CultureInfo.InvariantCulture) : 0);
        return point switch
        {
            < -3 or > 16 => (digits.Length > 1 ? digits.Insert(1, ".") : digits)
                + (point - 1).ToString("'e'+00;'e'-00", CultureInfo.InvariantCulture),
            <= 0 => "0." + new string('0', -point) + digits,
            _ when point >= digits.Length => digits.PadRight(point, '0') + wholeSuffix,
            _ => digits.Insert(point, "."),
        };
    }

    private static string Quote(string text, bool isBytes)
    {
        var quote = text.Contains('\'') && !text.Contains('"') ? '"' : '\'';
        var result = new StringBuilder(text.Length + 2).Append(quote);
        for (var index = 0; index < text.Length; index++)
        {
            int code = char.IsSurrogatePair(text, index) ? char.ConvertToUtf32(text, index) : text[index];
            if (char.IsHighSurrogate(text[index]) && (code > char.MaxValue || text.AsSpan(index + 1).StartsWith('\uFFFF')))
            {
                index++;
            }

            _ = code switch
            {
                _ when code == quote || code == '\\' => result.Append('\\').Append((char)code),
                >= ' ' and <= '~' => result.Append((char)code),
                '\n' => result.Append(@"\n"),
                '\r' => result.Append(@"\r"),
                '\t' => result.Append(@"\t"),
                _ when !isBytes && IsPrintable(code) => result.Append(char.ConvertFromUtf32(code)),
                <= 0xFF => result.Append(CultureInfo.InvariantCulture, $@"\x{code:x2}"),
                <= 0xFFFF => result.Append(CultureInfo.InvariantCulture, $@"\u{code:x4}"),
                _ => result.Append(CultureInfo.InvariantCulture, $@"\U{code:x8}"),
            };
        }

        return result.Append(quote).ToString();
    }
}
