using System.Runtime.CompilerServices;

namespace Py2Cs.Runtime;

public abstract partial class Python
{
    /// <summary>The big literals that were read lately, so that one in a loop is read once.</summary>
    private static readonly BigLiteral?[] BigLiterals = new BigLiteral?[64];

    /// <summary>An int literal too large for C#: decimal, or hexadecimal after <c>0x</c>.</summary>
    public static Value BigInt(string digits)
    {
        ref var recent = ref BigLiterals[RuntimeHelpers.GetHashCode(digits) & (BigLiterals.Length - 1)];
        if (recent is not { } known || !ReferenceEquals(known.Digits, digits))
        {
            // Made from a BigInteger, the number has nothing left to work out, and so threads can share it.
            recent = known = new(digits, IntMath.Big(ReadInt(digits)));
        }

        return known.Number;
    }

    /// <summary>An imaginary literal, such as <c>2j</c>.</summary>
    public static Value Imaginary(double value) => new PyComplex(new(0, value));

    /// <summary>A bytes literal.</summary>
    public static Value Bytes(ReadOnlySpan<byte> data) => PyBytes.Of(data);

    private static Value ReadInt(ReadOnlySpan<char> digits) => digits switch
    {
        ['-', .. var magnitude] => -ReadInt(magnitude),
        ['0', 'x', .. var hexadecimal] => IntText.FromDigits(hexadecimal, 16),
        _ => IntText.FromDigits(digits, 10),
    };

    private sealed record BigLiteral(string Digits, Value Number);
}
