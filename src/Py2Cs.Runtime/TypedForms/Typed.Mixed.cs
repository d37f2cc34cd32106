using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;
using static Py2Cs.Runtime.FastPath;

namespace Py2Cs.Runtime;

// The operations on numbers that may each be an int or a float, as in a table of costs that starts out infinite.
public abstract partial class Typed
{
    [MethodImpl(AggressiveInlining)]
    public static bool MixedAdd(in Value a, in Value b, out Value sum)
    {
        while (AreInts(a, b))
        {
            if (Usual)
            {
                return Add(a.Bits, b.Bits, out var whole) & Present((Value)whole, out sum);
            }
        }

        return Number(a, out var x) & Number(b, out var y) & Box(x + y, out sum);
    }

    [MethodImpl(AggressiveInlining)]
    public static bool MixedSubtract(in Value a, in Value b, out Value difference)
    {
        while (AreInts(a, b))
        {
            if (Usual)
            {
                return Subtract(a.Bits, b.Bits, out var whole) & Present((Value)whole, out difference);
            }
        }

        return Number(a, out var x) & Number(b, out var y) & Box(x - y, out difference);
    }

    [MethodImpl(AggressiveInlining)]
    public static bool MixedMultiply(in Value a, in Value b, out Value product)
    {
        while (AreInts(a, b))
        {
            if (Usual)
            {
                return Multiply(a.Bits, b.Bits, out var whole) & Present((Value)whole, out product);
            }
        }

        return Number(a, out var x) & Number(b, out var y) & Box(x * y, out product);
    }

    [MethodImpl(AggressiveInlining)]
    public static bool MixedLess(in Value a, in Value b, out bool holds)
    {
        while (AreInts(a, b))
        {
            if (Usual)
            {
                holds = a.Bits < b.Bits;
                return true;
            }
        }

        var areNumbers = Number(a, out var x) & Number(b, out var y);
        holds = x < y;
        return areNumbers;
    }

    [MethodImpl(AggressiveInlining)]
    public static bool MixedEqual(in Value a, in Value b, out bool holds)
    {
        var areNumbers = Number(a, out var x) & Number(b, out var y);
        holds = x == y;
        return areNumbers || AreEqual(a, b, out holds);
    }

    // These keep the first of two equal numbers.
    [MethodImpl(AggressiveInlining)]
    public static bool MixedLeast(in Value a, in Value b, out Value least)
    {
        var areNumbers = MixedLess(b, a, out var holds);
        least = holds ? b : a;
        return areNumbers;
    }

    [MethodImpl(AggressiveInlining)]
    public static bool MixedGreatest(in Value a, in Value b, out Value greatest)
    {
        var areNumbers = MixedLess(a, b, out var holds);
        greatest = holds ? b : a;
        return areNumbers;
    }

    [MethodImpl(AggressiveInlining)]
    private static bool AreInts(in Value a, in Value b) => a.Reference == Tags.Int && b.Reference == Tags.Int;
}
