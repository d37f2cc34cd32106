using System.Globalization;

namespace Py2Cs.Library;

/// <summary>Reads the forms of ISO 8601 that <c>fromisoformat</c> takes.</summary>
internal ref struct IsoReader(Value source)
{
    private readonly string text = source.AsString ?? throw Error.TypeError("fromisoformat: argument must be str");
    private int offset;

    public DateTime ReadDate()
    {
        var fields = DateFields();
        ExpectEnd();
        return Resolve(fields);
    }

    /// <summary>The end of the day, 24:00, is a whole day.</summary>
    public (TimeSpan Clock, Value Zone) ReadTime()
    {
        Take('T');
        return TimeAndZone();
    }

    public (DateTime Wall, Value Zone) ReadDateAndTime()
    {
        var fields = DateFields();
        if (offset == text.Length)
        {
            return (Resolve(fields), Value.None);
        }

        CodePoints.Read(text, ref offset);
        var (clock, zone) = TimeAndZone();
        return (Moments.InCalendar(Resolve(fields).Count() + (clock.Ticks / TimeSpan.TicksPerMicrosecond)), zone);
    }

    private readonly DateTime Resolve((int Year, int Period, int Day, bool IsWeek) fields) => fields switch
    {
        { IsWeek: false } => Moments.Date(fields.Year, fields.Period, fields.Day),
        { Year: > 0, Period: > 0, Day: >= 1 and <= 7 } when fields.Period <= ISOWeek.GetWeeksInYear(fields.Year) =>
            Moments.IsoDate(fields.Year, fields.Period, fields.Day),
        _ => throw Invalid(),
    };

    // YYYY-MM-DD | YYYYMMDD | YYYY-Www[-D] | YYYYWww[D]
    private (int Year, int Period, int Day, bool IsWeek) DateFields()
    {
        var (year, isExtended, isWeek, period) = (Number(4), Take('-'), Take('W'), Number(2));
        if (!isWeek)
        {
            return Take('-') == isExtended ? (year, period, Number(2), false) : throw Invalid();
        }

        // Any character may part the date from the time, so the digits that follow decide whether there is a weekday.
        var run = DigitsAt(isExtended ? offset + 1 : offset);
        var hasDay = isExtended ? run == 1 && Take('-') : run == 1 || (run > 0 && run % 2 == 0);
        return (year, period, hasDay ? Number(1) : 1, true);
    }

    private (TimeSpan Clock, Value Zone) TimeAndZone()
    {
        var (hour, minute, second, fraction) = ClockFields();
        var zone = Take('Z') ? PyTimeZone.Universal : Value.None;
        if (zone.IsNone && (Take('+') ? 1 : Take('-') ? -1 : 0) is not 0 and var sign)
        {
            var (hours, minutes, seconds, rest) = ClockFields();
            ExpectEnd();
            zone = PyTimeZone.Of(sign * ((((hours * 3600) + (minutes * 60) + seconds) * PyTimeDelta.Second) + rest));
        }

        ExpectEnd();
        return hour != 24 ? (Moments.Clock(hour, minute, second, fraction), zone)
            : minute + second + fraction == 0 ? (TimeSpan.FromDays(1), zone)
            : throw Error.ValueError("minute, second, and microsecond must be 0 when hour is 24");
    }

    // HH[:MM[:SS[.fff]]] | HH[MM[SS[.fff]]]
    private (int Hour, int Minute, int Second, int Fraction) ClockFields()
    {
        var (hour, isExtended) = (Number(2), Take(':'));
        if (!isExtended && (SkipsToZone() || DigitsAt(offset) == 0))
        {
            return (hour, 0, 0, 0);
        }

        var minute = Number(2);
        if (SkipsToZone() || (isExtended ? !Take(':') : DigitsAt(offset) == 0))
        {
            return (hour, minute, 0, 0);
        }

        var (second, fraction) = (Number(2), 0);
        if (Take('.') || Take(',') || (!SkipsToZone() && !isExtended && DigitsAt(offset) > 1))
        {
            var count = Math.Clamp(DigitsAt(offset), 1, 6);
            fraction = Number(count) * (int)Math.Pow(10, 6 - count);
            offset += DigitsAt(offset);
            offset += count == 6 ? Math.Max(0, text.AsSpan(offset).IndexOfAny("Z+-")) : 0;
        }

        return (hour, minute, second, fraction);
    }

    /// <summary>CPython lets one character of any kind, such as a space, stand before the zone.</summary>
    private bool SkipsToZone() => text.AsSpan(offset).IndexOfAny("Z+-") == 1 && Take(text[offset]);

    private readonly int DigitsAt(int start) => start >= text.Length ? 0
        : text.AsSpan(start).IndexOfAnyExceptInRange('0', '9') is >= 0 and var count ? count
        : text.Length - start;

    private int Number(int length)
    {
        var number = DigitsAt(offset) >= length ? int.Parse(text.AsSpan(offset, length), provider: null) : throw Invalid();
        offset += length;
        return number;
    }

    private bool Take(char expected)
    {
        var isThere = offset < text.Length && text[offset] == expected;
        offset += isThere ? 1 : 0;
        return isThere;
    }

    private readonly void ExpectEnd()
    {
        if (offset != text.Length)
        {
            throw Invalid();
        }
    }

    private readonly PythonException Invalid() => Error.ValueError($"Invalid isoformat string: {Quoting.Text(text)}");
}
