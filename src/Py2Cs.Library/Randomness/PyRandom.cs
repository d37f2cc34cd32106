using System.Numerics;
using System.Security.Cryptography;

namespace Py2Cs.Library;

/// <summary>The module's functions are the methods of one hidden generator.</summary>
[BuiltinModule("random")]
internal static partial class RandomModule
{
    private static void Initialize(MemberTable table)
    {
        (table["Random"], table["SystemRandom"]) = (PyRandom.Class, SystemRandom.Class);
        var shared = PyRandom.Class.Call();
        foreach (var (key, member) in PyRandom.Class.Dictionary)
        {
            if (key.AsString is [not '_', ..] name && member.Reference is BuiltinFunction)
            {
                table[name] = Attributes.Get(shared, name);
            }
        }
    }
}

/// <summary>A generator's state and its basic draws. The other methods go through any that a subclass overrides.</summary>
[BuiltinType("random.Random", TypeFlags.HasDictionary | TypeFlags.WeakReferences)]
internal sealed partial class PyRandom(PyType type) : PyObject(type)
{
    private const int StateVersion = 3;

    private readonly MersenneTwister twister = new();

    /// <summary>The second of the pair of deviates that <c>gauss</c> last made.</summary>
    [Getter("gauss_next")]
    public Value SpareDeviate { get; set; } = Value.None;

    public double Uniform() => Type == Class ? twister.NextDouble() : Conversions.ToDouble(Attributes.Get(this, "random").Call());

    public Value Bits(long count) => Type == Class ? DrawBits(count) : Attributes.Get(this, "getrandbits").Call(count);

    /// <summary>An int in [0, bound), by rejection.</summary>
    [Method("_randbelow")]
    public Value Below(Value bound)
    {
        bound = Conversions.Index(bound) is var size && size > 0 ? size : throw Error.ValueError("empty range for randrange()");
        if (Type != Class && OverridesOnlyFloats())
        {
            return BelowByFloats(IntMath.Big(bound));
        }

        var length = IntMath.Big(bound).GetBitLength();
        Value drawn;
        do
        {
            drawn = Bits(length);
        }
        while (drawn >= bound);
        return drawn;
    }

    private static void Initialize(MemberTable table)
    {
        table["VERSION"] = StateVersion;
        RandomChoices.Define(table);
        RandomDistributions.Define(table);
    }

    [Constructor]
    private static PyRandom New(PyType type, Arguments arguments)
    {
        var generator = new PyRandom(type);
        generator.Seed();
        return generator;
    }

    [Method("__init__", "x")]
    private void Init(Value seed = default) => Attributes.Get(this, "seed").Call(seed.Or(Value.None));

    [Method("seed", "a, version")]
    private void Seed(Value seed = default, int version = 2)
    {
        var bytes = seed.AsString is { } text ? Codecs.Encode(text) : (seed.Reference as PyByteString)?.Span.ToArray();
        twister.Seed(seed switch
        {
            { IsMissingOrNone: true } => new BigInteger(RandomNumberGenerator.GetBytes(64)),
            _ when bytes is not null && version != 2 =>
                throw Error.Unsupported($"version {version} of seeding with str or bytes"),
            _ when bytes is not null =>
                new BigInteger([.. bytes, .. SHA512.HashData(bytes)], isUnsigned: true, isBigEndian: true),
            { Unboxed.IsFloat: true } => (ulong)Hashing.Hash(seed),
            _ when !Conversions.AsInt(seed).IsMissing => Conversions.ToBigInteger(seed),
            _ => throw Error.TypeError("The only supported seed types are:\nNone, int, float, str, bytes, and bytearray."),
        });
        SpareDeviate = Value.None;
    }

    [Method("random")]
    private double Draw() => twister.NextDouble();

    [Method("getrandbits")]
    private Value DrawBits(long count) =>
        count < 0 ? throw Error.ValueError("Cannot convert negative int") : twister.NextBits(count);

    [Method("getstate")]
    [Method("__getstate__")]
    private PyTuple GetState() =>
        PyTuple.Of(
            StateVersion, PyTuple.Of([.. twister.Words.Select(word => (Value)(long)word), twister.Position]), SpareDeviate);

    [Method("setstate", "state")]
    [Method("__setstate__")]
    private void SetState(Value state)
    {
        if (state[0] != StateVersion)
        {
            throw Error.ValueError($"state with version {state[0]} passed to Random.setstate() of version {StateVersion}");
        }

        var (_, vector, spare) = state;
        var items = (vector.Reference as PyTuple)?.Items ?? throw Error.TypeError("state vector must be a tuple");
        var words = items.Length == MersenneTwister.Length + 1
            ? Array.ConvertAll(items, item => (uint)Conversions.ToLong(item))
            : throw Error.ValueError("state vector is the wrong size");
        twister.Position = words[^1] <= MersenneTwister.Length ? (int)words[^1] : throw Error.ValueError("invalid state");
        words.AsSpan(..^1).CopyTo(twister.Words);
        SpareDeviate = spare;
    }

    [Method("__reduce__")]
    private PyTuple Reduce() => PyTuple.Of(Type, PyTuple.Empty, Attributes.Get(this, "getstate").Call());

    /// <summary>
    /// Whether the nearest class that supplies any randomness supplies <c>random</c> but not <c>getrandbits</c>.
    /// </summary>
    private bool OverridesOnlyFloats() => Type.Mro.Select(owner => owner.Dictionary)
        .First(members => !members.Find("getrandbits").Or(members.Find("random")).IsMissing).Find("getrandbits").IsMissing;

    private Value BelowByFloats(BigInteger bound)
    {
        const long Resolution = 1L << 53;
        if (bound >= Resolution)
        {
            return FloatMath.Truncate(Math.Floor(Uniform() * IntMath.ToDouble(bound)));
        }

        long drawn;
        do
        {
            drawn = (long)(Uniform() * Resolution);
        }
        while (drawn >= Resolution - (Resolution % (long)bound));
        return drawn % (long)bound;
    }
}

[BuiltinType("random.SystemRandom", Base = typeof(PyRandom))]
internal static partial class SystemRandom
{
    [Method("random")]
    private static double Draw(Value self) => DrawBits(self, 53).Bits / (double)(1L << 53);

    [Method("getrandbits", "k")]
    private static Value DrawBits(Value self, int count) =>
        count < 0 ? throw Error.ValueError("number of bits must be non-negative")
        : count > IntMath.MostBits ? throw Error.MemoryError()
        : new BigInteger(RandomNumberGenerator.GetBytes((count + 7) / 8), isUnsigned: true) >> (-count & 7);

    /// <summary>The system's source takes no seed.</summary>
    [Method("seed")]
    private static Value Seed(Value self, Arguments arguments) => Value.None;

    [Method("getstate")]
    [Method("setstate")]
    private static void State(Value self, Arguments arguments) =>
        throw Error.New(ExceptionTypes.NotImplementedError, "System entropy source does not have state.");
}
