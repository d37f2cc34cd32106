using System.Numerics;

namespace Py2Cs.Runtime;

/// <summary>A stretch of a str or a bytes as values, for a typed loop to read ahead in.</summary>
internal sealed class UnitWindow(int length)
{
    private const int MostItems = 256;

    private readonly Value[] items = new Value[Math.Min(length, MostItems)];
    private int start;
    private int count;

    /// <summary>Some of the items from an offset on. They stop short of any that <see cref="Units"/> lacks.</summary>
    /// <param name="units">The same in every call.</param>
    /// <param name="offset">Where an item starts.</param>
    /// <param name="values">The value of each unit.</param>
    public ReadOnlySpan<Value> From<T>(ReadOnlySpan<T> units, int offset, Value[] values)
        where T : IBinaryInteger<T>
    {
        if ((uint)(offset - start) >= (uint)count)
        {
            var rest = units.Slice(offset, Math.Min(units.Length - offset, items.Length));
            for ((start, count) = (offset, 0); count < rest.Length && int.CreateTruncating(rest[count]) < values.Length; count++)
            {
                Value.Store(ref items[count], values[int.CreateTruncating(rest[count])]);
            }
        }

        return items.AsSpan(offset - start, count - (offset - start));
    }
}
