using System.Globalization;
using System.Text;

namespace Py2Cs.Library;

/// <summary>Writes one value as JSON.</summary>
internal sealed class JsonWriter
{
    private readonly StringBuilder output = new();
    private readonly HashSet<object> open = new(ReferenceEqualityComparer.Instance);

    /// <summary>The kind of each container that is being written, and the key or index that it has reached.</summary>
    private readonly List<(Value Container, Value Place)> path = [];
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

    public string Write(Value value)
    {
        PythonException failure;
        try
        {
            WriteValue(value);
            return output.ToString();
        }
        catch (PythonException error)
        {
            failure = error;
        }

        // The notes are added here, once: rethrowing at each level would nest on a stack that may be full.
        foreach (var (container, place) in Enumerable.Reverse(path))
        {
            var part = place.IsMissing ? "object" : $"item {Representation.Repr(place)}";
            failure.Instance.AddNote($"when serializing {container.Type.DisplayName} {part}");
        }

        throw failure.Reraised();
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

        Runtime.ThreadState.CheckStack(" while encoding a JSON object");
        if (ChecksCycles && !open.Add(value.Reference!))
        {
            throw Error.ValueError("Circular reference detected");
        }

        if (value.Reference is PyList or PyTuple)
        {
            WriteArray(value);
        }
        else if (value.Reference is PyDict members)
        {
            WriteObject(members);
        }
        else
        {
            WriteWithin(value, default, Fallback.IsMissing ? throw NotSerializable(value) : Fallback.Call(value));
        }

        open.Remove(value.Reference!);
    }

    private void WriteWithin(Value container, Value place, Value item)
    {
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
        var count = 0;
        foreach (var (key, value) in Entries(members))
        {
            if ((key.AsString ?? Scalar(key)) is { } name)
            {
                BeginItem(count++);
                WriteString(name);
                output.Append(KeySeparator);
                WriteWithin(members, key, value);
            }
            else if (!SkipsKeys)
            {
                throw Error.TypeError($"keys must be str, int, float, bool or None, not {key.Type.Name}");
            }
        }

        End(count, '}');
    }

    private List<(Value Key, Value Value)> Entries(PyDict members)
    {
        var entries = new List<(Value Key, Value Value)>(members.Count);
        if (members.Type == PyDict.Class)
        {
            var areAllText = true;
            foreach (var entry in members)
            {
                entries.Add(entry);
                areAllText &= entry.Key.Reference is string;
            }

            if (SortsKeys && areAllText)
            {
                entries.Sort((a, b) => CodePoints.Compare((string)a.Key.Reference!, (string)b.Key.Reference!));
            }

            if (!SortsKeys || areAllText)
            {
                return entries;
            }

            entries.Clear();
        }

        var pairs = Iteration.ToArray(Attributes.Get(members, "items").Call());
        if (SortsKeys)
        {
            Sorting.Sort(pairs, Value.None, reverse: false);
        }

        entries.AddRange(pairs.Select(pair =>
            pair.Reference is PyTuple { Items: [var key, var value] }
                ? (key, value)
                : throw Error.ValueError("items must return 2-tuples")));
        return entries;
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
        for (var offset = 0; offset < text.Length; offset++)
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
