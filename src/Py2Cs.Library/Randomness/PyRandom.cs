using System.Numerics;

namespace Py2Cs.Library;

/// <summary>The Mersenne Twister as a Python class, which is the base of <c>random.Random</c>.</summary>
[BuiltinType("_random.Random")]
internal sealed partial class PyRandom(PyType type) : PyObject(type)
{
    private readonly MersenneTwister twister = new();
    private Shape? examinedShape;
    private OriginalMembers? examined;
    private bool isPlain;

    /// <summary>Whether neither the instance nor its class has replaced a basic draw.</summary>
    public bool IsPlain => Shape == examinedShape && examined!.AreIntact ? isPlain : Examine();

    [Method("random")]
    public double NextFloat() => twister.NextDouble();

    [Method("getrandbits")]
    public Value NextBits(long count) =>
        count < 0 ? throw Error.ValueError("Cannot convert negative int") : twister.NextBits(count);

    [Method("seed")]
    [Method("__init__")]
    public void Seed(Value seed = default) => twister.Seed(
        seed.IsMissingOrNone ? Entropy()
        : Conversions.AsInt(seed).IsMissing ? (ulong)Hashing.Hash(seed)
        : Conversions.ToBigInteger(seed));

    [Method("getstate")]
    public PyTuple GetState() => PyTuple.Of([.. twister.Words.Select(word => (Value)(long)word), twister.Position]);

    [Method("setstate")]
    public void SetState(Value vector)
    {
        var items = (vector.Reference as PyTuple)?.Items ?? throw Error.TypeError("state vector must be a tuple");
        var words = items.Length == MersenneTwister.Length + 1
            ? Array.ConvertAll(items[..^1], Word)
            : throw Error.ValueError("state vector is the wrong size");
        twister.Position = Conversions.ToLong(items[^1]) is >= 0 and <= MersenneTwister.Length and var position
            ? (int)position
            : throw Error.ValueError("invalid state");
        words.CopyTo(twister.Words, 0);
    }

    /// <summary>Guids come from the system's secure source too, and spare loading a cryptography library.</summary>
    private static BigInteger Entropy() => new([.. Guid.NewGuid().ToByteArray(), .. Guid.NewGuid().ToByteArray()]);

    private static uint Word(Value item) => Conversions.AsInt(item).IsMissing ? throw Error.TypeError("an integer is required")
        : item < 0 ? throw Error.OverflowError("can't convert negative value to unsigned int")
        : (uint)Conversions.ToLong(item);

    [Constructor]
    private static PyRandom New(PyType type, Arguments arguments)
    {
        var generator = new PyRandom(type);
        generator.Seed();
        return generator;
    }

    private bool Examine()
    {
        (examinedShape, examined) = (Shape, new(Type, "random getrandbits _randbelow"));
        return isPlain = !Shape.UsesDictionary && Has("random", "random") && Has("getrandbits", "getrandbits")
            && Has("_randbelow", RandomMembers.ByBits);

        bool Has(string name, string original) => Shape.IndexOf(name) < 0
            && Type.Member(name).Value.Reference is BuiltinFunction function && function.Name == original
            && (function.Owner == Class || original == RandomMembers.ByBits);
    }
}

/// <summary>The basic draws of any generator. They go through whatever a subclass or a patch has put in their place.</summary>
internal static class Draws
{
    public static double DrawFloat(this Value generator) => generator.Reference is PyRandom { IsPlain: true } plain
        ? plain.NextFloat()
        : Conversions.ToDouble(generator.Invoke("random"));

    public static Value DrawBits(this Value generator, long count) =>
        generator.Reference is PyRandom { IsPlain: true } plain ? plain.NextBits(count) : generator.Invoke("getrandbits", count);

    /// <summary>An int in [0, bound).</summary>
    public static Value DrawBelow(this Value generator, Value bound) => generator.Reference is PyRandom { IsPlain: true }
        ? RandomMembers.BelowByBits(generator, bound)
        : generator.Invoke("_randbelow", bound);
}
