using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;

namespace Py2Cs.Library;

/// <summary>Writes one value as JSON.</summary>
internal sealed partial class JsonWriter
{
    /// <summary>A cycle is looked for in this much of the path itself, and in a set beyond that.</summary>
    private const int ShortPath = 16;

    private readonly StringBuilder output = TextBuilders.Rent();

    /// <summary>The kind of each container that is being written, and the key or index that it has reached.</summary>
    private readonly List<(Value Container, Value Place)> path = [];

    /// <summary>The members of each object that is being written, outermost first.</summary>
    private readonly List<(Value Key, Value Value)> entries = [];

    private HashSet<object>? deepPath;
    private int depth;

    public bool SkipsKeys { get; init; }

    public bool EnsuresAscii { get; init; } = true;

    public bool ChecksCycles { get; init; } = true;

    public bool AllowsNaN { get; init; } = true;

    public bool SortsKeys { get; init; }

    public string? Indent { get; init; }

    public string ItemSeparator { get; init; } = ", ";

    public string KeySeparator { get; init; } = ": ";

    /// <summary>Turns any other object into one that can be written.</summary>
    public Value Fallback { get; init; }

    public static PythonException NotSerializable(Value value) =>
        Error.TypeError($"Object of type {value.Type.Name} is not JSON serializable");

    /// <summary>Gives the text. Where it fails, <paramref name="salvage"/> is first called with the text so far.</summary>
    public string Write(Value value, Value salvage = default)
    {
        PythonException failure;
        try
        {
            WriteValue(value);
            return output.Finish();
        }
        catch (PythonException error)
        {
            failure = error;
        }

        if (!salvage.IsMissing)
        {
            salvage.Call(output.ToString());
        }

        throw Annotated(failure);
    }

    /// <summary>The notes are added once: rethrowing at each level would nest on a stack that may be full.</summary>
    private PythonException Annotated(PythonException failure)
    {
        foreach (var (container, place) in Enumerable.Reverse(path))
        {
            var part = place.IsMissing ? "object" : $"item {Representation.Repr(place)}";
            failure.Instance.AddNote($"when serializing {container.Type.DisplayName} {part}");
        }

        return failure.Reraised();
    }

    private string? Scalar(Value value) =>
        value.IsNone ? "null"
        : value.IsBool ? (value.IsTrue ? "true" : "false")
        : value.Unboxed.IsFloat ? Number(value)
        : Conversions.AsInt(value) is { IsMissing: false } integer ? IntText.Repr(integer)
        : null;

    private string Number(Value value) => value.Unboxed.Double switch
    {
        var number when double.IsFinite(number) => FloatText.Repr(number),
        _ when !AllowsNaN =>
            throw Error.ValueError($"Out of range float values are not JSON compliant: {Representation.Repr(value)}"),
        double.NaN => "NaN",
        var infinity => infinity > 0 ? "Infinity" : "-Infinity",
    };

    private void WriteValue(Value value)
    {
        if (value.AsString is { } text)
        {
            WriteString(text);
            return;
        }

        if (Scalar(value) is { } scalar)
        {
            output.Append(scalar);
            return;
        }

        Enter(value);
        if (value.Reference is PyList or PyTuple)
        {
            WriteArray(value);
        }
        else if (value.Reference is PyDict members)
        {
            WriteObject(members);
        }
        else if ((value.Reference as IHostCollection)?.Snapshot() is { IsMissing: false } contents)
        {
            WriteWithin(value, default, contents);
        }
        else
        {
            WriteWithin(value, default, Fallback.IsMissing ? throw NotSerializable(value) : Fallback.Call(value));
        }

        deepPath?.Remove(value.Reference!);
    }

    private void Enter(Value container)
    {
        const string activity = " while encoding a JSON object";
        Runtime.ThreadState.CheckStack(path.Count < JsonReader.MostNested ? activity : throw Error.RecursionError(activity));
        if (ChecksCycles && !TryEnter(container.Reference!))
        {
            throw Error.ValueError("Circular reference detected");
        }
    }

    /// <summary>The text of a key; null for one that is skipped.</summary>
    private string? NameOf(Value key) => key.AsString ?? Scalar(key)
        ?? (SkipsKeys ? null : throw Error.TypeError($"keys must be str, int, float, bool or None, not {key.Type.Name}"));

    private bool TryEnter(object container)
    {
        foreach (ref var step in CollectionsMarshal.AsSpan(path)[..Math.Min(path.Count, ShortPath)])
        {
            if (step.Container.Reference == container)
            {
                return false;
            }
        }

        return path.Count < ShortPath || (deepPath ??= new(ReferenceEqualityComparer.Instance)).Add(container);
    }

    private void WriteWithin(Value container, Value place, Value item)
    {
        if (item.Reference is string text)
        {
            WriteString(text);
            return;
        }

        path.Add((container, place));
        WriteValue(item);
        path.RemoveAt(path.Count - 1);
    }

    private void WriteArray(Value items)
    {
        output.Append('[');
        var count = 0;
        foreach (var item in items)
        {
            BeginItem(count);
            WriteWithin(items, count++, item);
        }

        End(count, ']');
    }

    private void WriteObject(PyDict members)
    {
        output.Append('{');
        var (count, first) = (0, entries.Count);
        AddEntries(members);
        for (var position = first; position < entries.Count; position++)
        {
            var (key, value) = entries[position];
            if (NameOf(key) is { } name)
            {
                BeginItem(count++);
                WriteString(name);
                output.Append(KeySeparator);
                WriteWithin(members, key, value);
            }
        }

        CollectionsMarshal.SetCount(entries, first);
        End(count, '}');
    }

    /// <summary>Adds the entries in the order of their keys, if there are few and all are strs.</summary>
    private bool TryAddSorted(PyDict members)
    {
        const int Most = 32;
        if (members.Used > Most)
        {
            return false;
        }

        Span<int> order = stackalloc int[Most];
        var count = 0;
        for (var position = members.First; position < members.Used; position++)
        {
            if (members.EntryAt(position).Key.Reference is not string key)
            {
                return false;
            }

            var place = count++;
            for (; place > 0 && CodePoints.Compare(key, (string)members.EntryAt(order[place - 1]).Key.Reference!) < 0; place--)
            {
                order[place] = order[place - 1];
            }

            order[place] = position;
        }

        foreach (var position in order[..count])
        {
            entries.Add((members.EntryAt(position).Key, members.EntryAt(position).Value));
        }

        return true;
    }

    private void AddEntries(PyDict members)
    {
        if (members.Type == PyDict.Class && !SortsKeys)
        {
            foreach (var entry in members)
            {
                entries.Add(entry);
            }
        }
        else if (members.Type != PyDict.Class || !TryAddSorted(members))
        {
            AddItems(members);
        }
    }

    private void AddItems(PyDict members)
    {
        var pairs = Iteration.ToArray(Attributes.Get(members, "items").Call());
        if (SortsKeys)
        {
            Sorting.Sort(pairs, Value.None, reverse: false);
        }

        entries.AddRange(pairs.Select(pair =>
            pair.Reference is PyTuple { Span: [var key, var value] }
                ? (key, value)
                : throw Error.ValueError("items must return 2-tuples")));
    }

    private void BeginItem(int index)
    {
        output.Append(index == 0 ? "" : ItemSeparator);
        BreakLine(index == 0 ? ++depth : depth);
    }

    private void End(int count, char closer)
    {
        if (count > 0)
        {
            BreakLine(--depth);
        }

        output.Append(closer);
    }

    private void BreakLine(int level)
    {
        if (Indent is not null)
        {
            output.Append('\n').Append(StrEditing.Repeat(Indent, level));
        }
    }

    private void WriteString(string text)
    {
        output.Append('"');
        var start = 0;
        var plain = JsonText.IndexOfSpecial(text, EnsuresAscii ? '~' : char.MaxValue);
        for (var offset = plain < 0 ? text.Length : plain; offset < text.Length; offset++)
        {
            var unit = text[offset];
            if (unit is < ' ' or '"' or '\\' || (EnsuresAscii && unit > '~'))
            {
                output.Append(text, start, offset - start);
                start = offset + 1;
                if ("\"\\\b\f\n\r\t".IndexOf(unit) is >= 0 and var index)
                {
                    output.Append('\\').Append("\"\\bfnrt"[index]);
                }
                else if (unit != CodePoints.LoneMarker || CodePoints.IsBoundary(text, offset))
                {
                    output.Append(CultureInfo.InvariantCulture, $"\\u{(int)unit:x4}");
                }
            }
        }

        output.Append(text, start, text.Length - start).Append('"');
    }
}
