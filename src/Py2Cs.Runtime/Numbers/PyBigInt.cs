using System.Numerics;

namespace Py2Cs.Runtime;

/// <summary>An int that does not fit in 64 bits. Make one only by converting a <see cref="BigInteger"/> to a value.</summary>
/// <remarks>
/// Hashes and random number generators work just beyond 64 bits, so <see cref="WideArithmetic"/> makes and uses the
/// positive ints of up to 128 bits without a <see cref="BigInteger"/>.
/// </remarks>
internal sealed class PyBigInt : PyObject
{
    /// <summary>Zero where <see cref="Wide"/> alone holds the int.</summary>
    private readonly BigInteger value;

    public PyBigInt(BigInteger value)
        : base(IntType.Class)
    {
        this.value = value;
        Wide = value.Sign > 0 && value.GetBitLength() <= 128 ? (UInt128)value : 0;
    }

    public PyBigInt(UInt128 wide)
        : base(IntType.Class)
    {
        Wide = wide;
    }

    public BigInteger Value => value.IsZero ? Wide : value;

    /// <summary>The int, or zero where it does not fit.</summary>
    public UInt128 Wide { get; }
}
