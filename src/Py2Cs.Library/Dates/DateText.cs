using System.Text;
using static Py2Cs.Library.PyTimeDelta;

namespace Py2Cs.Library;

/// <summary>Writes dates and times.</summary>
internal static class DateText
{
    public static string Clock(DateTime wall, string unit) =>
        $"{wall.Hour:00}:{wall.Minute:00}:{wall.Second:00}.{wall.Fraction():000000}"[..(unit switch
        {
            "auto" => wall.Fraction() == 0 ? 8 : 15,
            "hours" => 2,
            "minutes" => 5,
            "seconds" => 8,
            "milliseconds" => 12,
            "microseconds" => 15,
            _ => throw Error.ValueError("Unknown timespec value"),
        })];

    public static string Offset(long? offset, string separator) => offset is { } east
        ? (east < 0 ? "-" : "+")
            + Clock(Moments.At(Math.Abs(east)), east % Minute == 0 ? "minutes" : "auto").Replace(":", separator)
        : "";

    /// <summary>The time's arguments in a <c>repr</c>.</summary>
    public static string Fields(DateTime wall) => $"{wall.Hour}, {wall.Minute}"
        + (wall.Fraction() != 0 ? $", {wall.Second}, {wall.Fraction()}" : wall.Second != 0 ? $", {wall.Second}" : "");

    public static string Keyword(Value zone) => zone.IsNone ? "" : ", tzinfo=" + Representation.Repr(zone);

    /// <summary>Fills in the directives that are datetime's own, and leaves the rest to the time module's formatter.</summary>
    public static string Format(string format, DateTime wall, Value zone, Value moment)
    {
        var formatter = new TimeFormatter(wall.Parts(-1), "", null);
        var rest = new StringBuilder();
        for (var index = 0; index < format.Length;)
        {
            var length = format[index] != '%' || index + 1 == format.Length ? 1 : format.AsSpan(index).StartsWith("%:z") ? 3 : 2;
            var piece = format.AsSpan(index, length);
            index += length;
            rest.Append(piece switch
            {
                "%f" => $"{wall.Fraction():000000}",
                "%z" or "%:z" => Offset(PyZoneRules.OffsetOf(zone, moment), length == 3 ? ":" : ""),
                "%Z" => PyZoneRules.NameOf(zone, moment).AsString?.Replace("%", "%%"),
                "%Y" or "%G" => formatter.Format(piece.ToString()).PadLeft(4, '0'),
                "%F" => $"{wall.Year:0000}-%m-%d",
                "%s" => $"{(Moments.LocalToUniversal(wall.Count() - wall.Fraction(), 0) - Moments.Epoch) / Second}",
                _ => piece,
            });
        }

        return formatter.Format(rest.ToString());
    }
}
