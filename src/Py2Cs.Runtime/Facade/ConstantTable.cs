using System.Buffers.Text;
using System.Text;

namespace Py2Cs.Runtime;

/// <summary>Makes a long display of literals from data.</summary>
/// <remarks>
/// An item is a character for its kind, a decimal number and a colon. For <c>i</c> and <c>b</c> the number is the int or the
/// bool, for <c>f</c> the bits of the float, and for <c>N</c> zero. For <c>s</c> it counts the bytes of UTF-8 that follow, for
/// <c>(</c> and <c>[</c> the items, and for <c>{</c> the pairs.
/// </remarks>
public static class ConstantTable
{
    public static Value Read(ReadOnlySpan<byte> data) => ReadItem(ref data);

    private static Value ReadItem(ref ReadOnlySpan<byte> data)
    {
        var kind = (char)data[0];
        _ = Utf8Parser.TryParse(data[1..], out long number, out var digits);
        data = data[(digits + 2)..];
        return kind switch
        {
            'i' => (Value)number,
            'b' => number != 0,
            'f' => BitConverter.Int64BitsToDouble(number),
            's' => ReadText(ref data, (int)number),
            '(' => PyTuple.CopyOf(ReadItems(ref data, number)),
            '[' => new PyList(ReadItems(ref data, number)),
            '{' => ReadDict(ref data, number),
            _ => Value.None,
        };
    }

    /// <summary>Interned, and so the very object that an equal literal is.</summary>
    private static string ReadText(ref ReadOnlySpan<byte> data, int length)
    {
        var text = string.Intern(Encoding.UTF8.GetString(data[..length]));
        data = data[length..];
        return text;
    }

    private static Value[] ReadItems(ref ReadOnlySpan<byte> data, long count)
    {
        var items = new Value[count];
        for (var index = 0; index < items.Length; index++)
        {
            items[index] = ReadItem(ref data);
        }

        return items;
    }

    private static PyDict ReadDict(ref ReadOnlySpan<byte> data, long count)
    {
        var pairs = new (Value Key, Value Value)[count];
        for (var index = 0; index < pairs.Length; index++)
        {
            pairs[index] = (ReadItem(ref data), ReadItem(ref data));
        }

        return PyDict.Of(pairs);
    }
}
