using System.Buffers;
using System.Runtime.CompilerServices;

namespace Py2Cs.Runtime;

/// <summary>The methods of str that cut it into parts or join parts.</summary>
[BuiltinMembers]
internal static partial class StrSplitting
{
    /// <summary>Counting the spaces says how many words there are, unless the text is padded.</summary>
    private const int MostGuessed = 32;

    /// <summary>The items to join, without copying a list or a tuple.</summary>
    public static ReadOnlySpan<Value> Joined(Value iterable) => iterable.Reference switch
    {
        PyList list when list.IsExact => list.Span,
        PyTuple tuple when tuple.Shape == PyTuple.ExactShape => tuple.Span,
        _ when Iteration.IsIterable(iterable) => Iteration.ToArrayByIterator(iterable),
        _ => throw Error.TypeError("can only join an iterable"),
    };

    [Method("join")]
    public static string Join(string self, Value iterable)
    {
        var items = Joined(iterable);
        var length = (long)self.Length * Math.Max(items.Length - 1, 0);
        for (var index = 0; index < items.Length; index++)
        {
            length += items[index].AsString?.Length
                ?? throw Error.TypeError($"sequence item {index}: expected str instance, {items[index].TypeName} found");
        }

        return items is [var only] ? only.AsString! : string.Create(Sizes.OfText(length), new Parts(self, items), Parts.Write);
    }

    [Method("split", "sep, maxsplit")]
    public static PyList Split(string self, Value separator = default, long limit = -1)
    {
        var parts = new PyList();
        var rest = self.AsSpan();
        if (separator.IsMissingOrNone)
        {
            parts.Reserve(limit < 0 ? Math.Min(rest.Count(' ') + 1, MostGuessed) : 0);
            for (rest = TrimStart(rest); !rest.IsEmpty; limit--)
            {
                var end = limit == 0 ? rest.Length : 1;
                while (end < rest.Length && !IsSpace(rest[end]))
                {
                    end++;
                }

                parts.Append(CodePoints.ToText(rest[..end]));
                rest = TrimStart(rest[end..]);
            }

            return parts;
        }

        var needle = Separator(separator, "str or None");
        for (; limit != 0 && TextSearch.First(rest, needle) is >= 0 and var found; limit--)
        {
            parts.Append(CodePoints.ToText(rest[..found]));
            rest = rest[(found + needle.Length)..];
        }

        parts.Append(parts.Count == 0 ? self : CodePoints.ToText(rest));
        return parts;
    }

    [Method("rsplit", "sep, maxsplit")]
    private static PyList SplitFromEnd(string self, Value separator = default, long limit = -1)
    {
        var parts = new PyList();
        var rest = self.AsSpan();
        if (separator.IsMissingOrNone)
        {
            for (rest = TrimEnd(rest); !rest.IsEmpty; limit--)
            {
                var start = limit == 0 ? 0 : rest.Length - 1;
                while (start > 0 && !IsSpace(rest[start - 1]))
                {
                    start--;
                }

                parts.Append(CodePoints.ToText(rest[start..]));
                rest = TrimEnd(rest[..start]);
            }
        }
        else
        {
            var needle = Separator(separator, "str or None");
            for (; limit != 0 && TextSearch.Last(rest, needle) is >= 0 and var found; limit--)
            {
                parts.Append(CodePoints.ToText(rest[(found + needle.Length)..]));
                rest = rest[..found];
            }

            parts.Append(CodePoints.ToText(rest));
        }

        parts.Span.Reverse();
        return parts;
    }

    [Method("splitlines", "keepends")]
    public static PyList SplitLines(string self, bool keepsEnds = false)
    {
        var lines = new PyList();
        for (var start = 0; start < self.Length;)
        {
            var end = self.AsSpan(start).IndexOfAny(LineBreaks.All) is >= 0 and var length ? start + length : self.Length;

            var next = Math.Min(self.Length, end + (self.AsSpan(end) is ['\r', '\n', ..] ? 2 : 1));
            lines.Append(CodePoints.ToText(self.AsSpan(start..(keepsEnds ? next : end))));
            start = next;
        }

        return lines;
    }

    [Method("partition")]
    private static PyTuple Partition(string self, Value separator) =>
        TextSearch.First(self, Separator(separator, "str")) is >= 0 and var found
            ? Around(self, found, separator)
            : PyTuple.Of(self, "", "");

    [Method("rpartition")]
    private static PyTuple PartitionAtLast(string self, Value separator) =>
        TextSearch.Last(self, Separator(separator, "str")) is >= 0 and var found
            ? Around(self, found, separator)
            : PyTuple.Of("", "", self);

    [Method("strip")]
    private static Value Strip(Value self, Value characters = default) =>
        Trim(self, characters, "strip", left: true, right: true);

    [Method("lstrip")]
    private static Value StripLeft(Value self, Value characters = default) =>
        Trim(self, characters, "lstrip", left: true, right: false);

    [Method("rstrip")]
    private static Value StripRight(Value self, Value characters = default) =>
        Trim(self, characters, "rstrip", left: false, right: true);

    private static PyTuple Around(string text, int offset, Value separator) =>
        PyTuple.Of(text[..offset], separator, text[(offset + separator.AsString!.Length)..]);

    private static string Separator(Value separator, string expected) => separator.AsString switch
    {
        null => throw Error.TypeError($"must be {expected}, not {separator.TypeName}"),
        "" => throw Error.ValueError("empty separator"),
        var text => text,
    };

    private static Value Trim(Value self, Value characters, string name, bool left, bool right)
    {
        var text = self.AsString!;
        var rest = text.AsSpan();
        if (characters.IsMissingOrNone)
        {
            rest = left ? TrimStart(rest) : rest;
            rest = right ? TrimEnd(rest) : rest;
        }
        else
        {
            var set = characters.AsString ?? throw Error.TypeError($"{name} arg must be None or str");
            for (var end = 0; left && !rest.IsEmpty && IsIn(set, CodePoints.Read(rest, ref end)); end = 0)
            {
                rest = rest[end..];
            }

            for (var start = rest.Length; right && start > 0 && IsIn(set, CodePoints.ReadBackwards(rest, ref start));)
            {
                rest = rest[..start];
            }
        }

        return rest.Length == text.Length ? self.Unboxed : CodePoints.ToText(rest);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsIn(string set, int point)
    {
        foreach (var unit in point < 0xD800 ? set : "")
        {
            if (unit == point)
            {
                return true;
            }
        }

        return point >= 0xD800 && TextSearch.First(set, CodePoints.ToText(point)) >= 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsSpace(char unit) =>
        unit is <= ' ' or >= '\x85' && (unit is >= '\x1C' and <= ' ' || char.IsWhiteSpace(unit));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ReadOnlySpan<char> TrimStart(ReadOnlySpan<char> text)
    {
        while (!text.IsEmpty && IsSpace(text[0]))
        {
            text = text[1..];
        }

        return text;
    }

    private static ReadOnlySpan<char> TrimEnd(ReadOnlySpan<char> text)
    {
        while (!text.IsEmpty && IsSpace(text[^1]))
        {
            text = text[..^1];
        }

        return text;
    }

    /// <summary>Apart, so that only a program that splits lines makes it.</summary>
    private static class LineBreaks
    {
        public static readonly SearchValues<char> All = SearchValues.Create("\n\v\f\r\x1C\x1D\x1E\u0085\u2028\u2029");
    }

    private readonly ref struct Parts(string separator, ReadOnlySpan<Value> items)
    {
        private readonly string separator = separator;
        private readonly ReadOnlySpan<Value> items = items;

        public static void Write(Span<char> target, Parts parts)
        {
            for (var index = 0; index < parts.items.Length; index++)
            {
                if (index > 0 && parts.separator.Length > 0)
                {
                    parts.separator.CopyTo(target);
                    target = target[parts.separator.Length..];
                }

                var item = parts.items[index].AsString!;
                item.CopyTo(target);
                target = target[item.Length..];
            }
        }
    }
}
