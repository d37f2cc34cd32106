using System.Numerics;

namespace Py2Cs.Runtime;

/// <summary>An int that does not fit in 64 bits. Make one only by converting a <see cref="BigInteger"/> to a value.</summary>
internal sealed class PyBigInt(BigInteger value) : PyObject(IntType.Class)
{
    public BigInteger Value { get; } = value;
}
