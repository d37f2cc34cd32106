namespace Py2Cs.Library;

/// <summary>The <c>time</c> of Python 1.5, whose times are plain tuples.</summary>
[BuiltinMembers]
internal static partial class LegacyTime
{
    [Function("gmtime")]
    private static Value Universal(double seconds) =>
        ByteStrings.FromSystem(LegacyModules.Later("time", "gmtime").Call((Value)seconds));

    [Function("localtime")]
    private static Value Local(double seconds) =>
        ByteStrings.FromSystem(LegacyModules.Later("time", "localtime").Call((Value)seconds));

    [Function("strptime")]
    private static Value Parse(ReadOnlySpan<Value> given) =>
        ByteStrings.FromSystem(LegacyModules.Later("time", "strptime").Call(given));

    [Function("mktime")]
    private static Value Seconds(Value time) => LegacyModules.Later("time", "mktime").Call(WithCentury(time));

    [Function("asctime")]
    private static Value Describe(Value time) => LegacyModules.Later("time", "asctime").Call(WithCentury(time));

    [Function("strftime")]
    private static Value Format(Value format, Value time) =>
        LegacyModules.Later("time", "strftime").Call(format, WithCentury(time));

    /// <summary>A year of two digits is between 1969 and 2068.</summary>
    private static PyTuple WithCentury(Value time)
    {
        var fields = Array.ConvertAll(LegacySequences.Items(time), field => (Value)LegacyArithmetic.ToInt(field));
        if (fields is [{ Bits: >= 0 and < 100 and var year }, ..])
        {
            fields[0] = year + (year < 69 ? 2000 : 1900);
        }

        return PyTuple.Of(fields);
    }

    private static void Initialize(MemberTable table)
    {
        table.Take("time", "altzone ctime daylight sleep time timezone tzname");
        table["clock"] = LegacyModules.Later("time", "process_time");
    }
}
