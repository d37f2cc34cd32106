namespace Py2Cs.Library;

/// <summary>
/// The <c>whrandom</c> of Python 1.5, and the part of <c>random</c> that it serves: Wichmann and Hill's AS 183.
/// </summary>
[BuiltinMembers]
internal static partial class LegacyRandom
{
    [Function("random")]
    private static double Next()
    {
        var state = Interpreter.Current.State<Seeds>();
        var (x, y, z) = state.Values = (state.Values.X * 171 % 30269, state.Values.Y * 172 % 30307, state.Values.Z * 170 % 30323);
        return ((x / 30269.0) + (y / 30307.0) + (z / 30323.0)) % 1;
    }

    [Function("seed")]
    private static void Seed(ReadOnlySpan<Value> seeds) => Interpreter.Current.State<Seeds>().Values =
        Array.ConvertAll(seeds.ToArray(), LegacyArithmetic.ToInt) switch
        {
            [] or [0, 0, 0] => new Seeds().Values,
            [>= 0 and < 256 and var x, >= 0 and < 256 and var y, >= 0 and < 256 and var z] =>
                (Math.Max(x, 1), Math.Max(y, 1), Math.Max(z, 1)),
            [_, _, _] => throw Error.ValueError("seeds must be in range(0, 256)"),
            _ => throw Error.Unsupported("seeding the generator of Python 1.5 with other than three integers"),
        };

    [Function("uniform")]
    private static double Uniform(double low, double high) => low + ((high - low) * Next());

    [Function("randint")]
    private static long Integer(long low, long high) =>
        low <= high ? low + (long)(Next() * (high + 1.0 - low)) : throw Error.ValueError("empty range for randrange()");

    [Function("randrange")]
    private static Value InRange(long first, Value stop = default, long step = 1) =>
        (stop.IsMissingOrNone ? PyRange.Class.Call(first) : PyRange.Class.Call(first, stop, step)) is { IsTrue: true } range
            ? Choose(range)
            : throw Error.ValueError("empty range for randrange()");

    [Function("choice")]
    private static Value Choose(Value sequence) => sequence[(long)(Next() * Subscripts.Length(sequence))];

    private static void Initialize(MemberTable table) => table.Refuse(
        "separate generators or distributions in Python 1.5",
        "betavariate expovariate gammavariate gauss generator lognormvariate normalvariate whrandom");

    private sealed class Seeds
    {
        public (long X, long Y, long Z) Values { get; set; } =
            (Random.Shared.Next(1, 256), Random.Shared.Next(1, 256), Random.Shared.Next(1, 256));
    }
}
