using System.Runtime.CompilerServices;
using System.Text;

namespace Py2Cs.Runtime;

/// <summary>A str seen by code point index. A long wide str keeps its table of offsets for as long as it lives.</summary>
internal readonly struct IndexedText
{
    /// <summary>The offset of each code point and of the end; null where offsets are indexes.</summary>
    private readonly int[]? offsets;

    /// <summary>Takes a str or an instance of a subclass.</summary>
    public IndexedText(Value value)
    {
        value = value.Unboxed;
        Text = Unsafe.As<string>(value.Reference!);
        offsets = CodePoints.IsNarrow(value) ? null : WideOffsets.Of(Text);
    }

    public string Text { get; }

    public bool IsNarrow => offsets is null;

    public int Length => offsets is null ? Text.Length : offsets.Length - 1;

    public int this[int index]
    {
        get
        {
            var offset = OffsetOf(index);
            return CodePoints.Read(Text, ref offset);
        }
    }

    public int OffsetOf(int index) => offsets is null ? index : offsets[index];

    public int IndexOf(int offset) => offsets is null ? offset : Array.BinarySearch(offsets, offset);

    public ReadOnlySpan<char> Span(int start, int end) => Text.AsSpan(OffsetOf(start)..OffsetOf(end));

    /// <summary>At most the first <paramref name="count"/> code points.</summary>
    public string Take(int count) => count >= Length ? Text : Text[..OffsetOf(count)];

    public Value Slice(int start, int end)
    {
        var part = end - start == Length ? Text : CodePoints.ToText(Span(start, end));
        return IsNarrow ? CodePoints.Narrow(part) : part;
    }

    public Value Slice(int start, int step, int count)
    {
        if (count == 0 || count == 1 || step == 1)
        {
            return count == 0 ? "" : Slice(start, start + count);
        }

        if (IsNarrow)
        {
            return CodePoints.Narrow(string.Create(count, (Text, start, step), static (target, source) =>
            {
                for (var index = 0; index < target.Length; index++)
                {
                    target[index] = source.Text[source.start + (index * source.step)];
                }
            }));
        }

        var builder = new StringBuilder(count);
        for (var index = 0; index < count; index++)
        {
            builder.AppendPoint(this[start + (index * step)]);
        }

        return builder.ToString();
    }

    private static class WideOffsets
    {
        private static readonly ConditionalWeakTable<string, int[]> Tables = [];

        public static int[] Of(string text) =>
            text.Length <= CodePoints.ShortLength ? Measure(text) : Tables.GetValue(text, Measure);

        private static int[] Measure(string text)
        {
            var offsets = new int[CodePoints.Count(text) + 1];
            for (int index = 1, offset = 0; index < offsets.Length; index++)
            {
                CodePoints.Read(text, ref offset);
                offsets[index] = offset;
            }

            return offsets;
        }
    }
}
