using System.Runtime.CompilerServices;

namespace Py2Cs.Runtime;

/// <summary>str as a sequence and an object. Its other methods are in the classes that <see cref="Initialize"/> names.</summary>
[BuiltinType("str", TypeFlags.MatchesSelf | TypeFlags.Concatenates)]
internal static partial class StrType
{
    public const string BadIndex = "string index out of range";

    [Method("__len__")]
    public static long Length(Value self) => new IndexedText(self).Length;

    [Method("__getitem__")]
    public static Value GetItem(Value self, Value key) =>
        key.IsSmallInt && self.Reference is string plain && (ulong)key.Bits < (ulong)plain.Length && CodePoints.IsNarrow(self)
            ? CodePoints.ToValue(plain[(int)key.Bits])
            : GetAnyItem(self, key);

    public static Value Slice(Value self, SliceBounds bounds)
    {
        var text = new IndexedText(self);
        var (start, step, count) = bounds.Resolve(text.Length);
        return text.Slice(start, step, count);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Value GetAnyItem(Value self, Value key)
    {
        if (key.Reference is PySlice slice)
        {
            return Slice(self, slice.Unpack());
        }

        var (text, index) = (new IndexedText(self), key.IsSmallInt ? key : Conversions.FindIndex(key));
        return index.IsMissing ? throw Error.TypeError($"string indices must be integers, not '{key.TypeName}'")
            : Sizes.Position(index, text.Length) is >= 0 and var position ? CodePoints.ToText(text[position])
            : throw Error.IndexError(BadIndex);
    }

    private static void Initialize(MemberTable table)
    {
        StrCasing.Define(table);
        StrEditing.Define(table);
        StrSearching.Define(table);
        StrSplitting.Define(table);
    }

    [Constructor("object, encoding, errors")]
    private static Value New(PyType type, Value source = default, Value encoding = default, Value errors = default)
    {
        var text = !encoding.IsMissing || !errors.IsMissing ? Decode(source, encoding, errors)
            : source.IsSmallInt ? IntText.Repr(source)
            : Representation.StrValue(source.Or(""));
        return type == Class ? text : new PyBoxed(type, text.Unboxed);
    }

    [Shortcut("__new__")]
    private static Value Convert(PyType type, Value source) => New(type, source);

    private static string Decode(Value source, Value encoding, Value errors)
    {
        var name = Conversions.ToText(encoding.Or("utf-8"), "str() argument 'encoding'");
        var handler = Conversions.ToText(errors.Or("strict"), "str() argument 'errors'");
        return source.IsMissing ? ""
            : source.AsString is not null ? throw Error.TypeError("decoding str is not supported")
            : Buffers.TryRead(source, out var bytes) ? Codecs.Decode(bytes, name, handler)
            : throw Error.TypeError($"decoding to str: need a bytes-like object, {source.TypeName} found");
    }

    [Method("__str__")]
    private static Value Plain(Value self) => self.Unboxed;

    [Method("__repr__")]
    private static string Repr(string self) => Quoting.Text(self);

    [Method("__hash__")]
    private static long Hash(string self) => Hashing.Text(self);

    [Method("__getnewargs__")]
    private static PyTuple NewArguments(string self) => PyTuple.Of(new string(self));

    [Method("__iter__")]
    private static StrIterator Iterate(string self) => new(self);

    [Comparisons]
    private static Value Compare(string self, Value other, CompareOperation operation) =>
        other.AsString is { } text ? Comparisons.Holds(CodePoints.Compare(self, text), operation) : Value.NotImplemented;

    [Method("__add__")]
    private static Value Concatenate(Value self, Value other) => other.AsString is { } right
        ? CodePoints.Concatenate(self.Unboxed, self.AsString!, other.Unboxed, right)
        : throw CannotConcatenate(other);

    internal static PythonException CannotConcatenate(Value other) =>
        Error.TypeError($"can only concatenate str (not \"{other.TypeName}\") to str");

    [Method("__mul__")]
    [Method("__rmul__")]
    private static string Multiply(string self, Value count) =>
        StrEditing.Repeat(self, Sizes.Repeats(count, self.Length, "repeated string is too long"));

    [Method("__mod__")]
    private static string Interpolate(string self, Value values) => PercentFormatter.Format(self, values, isBytes: false);

    [Method("__rmod__")]
    private static Value ReflectedInterpolate(Value self, Value other) =>
        other.AsString is { } template ? Interpolate(template, self) : Value.NotImplemented;

    [Method("__format__")]
    private static Value FormatSelf(Value self, string spec) =>
        spec.Length == 0 ? Representation.StrValue(self) : FormatSpec.FormatText(self, spec);

    [Method("format")]
    private static string Format(string self, Arguments arguments) => new BraceFormatter(arguments, default).Format(self);

    [Method("format_map")]
    private static string FormatMap(string self, Value mapping) => new BraceFormatter(default, mapping).Format(self);

    [Method("encode", "encoding, errors")]
    private static PyBytes Encode(string self, string encoding = "utf-8", string errors = "strict") =>
        new(Codecs.Encode(self, encoding, errors));
}

[BuiltinType("str_iterator", TypeFlags.Final)]
internal sealed partial class StrIterator(string text) : PyIterator(Class)
{
    private int offset;
    private bool isExhausted;
    private UnitWindow? window;

    public override Value Next()
    {
        if (offset < text.Length)
        {
            return CodePoints.ToValue(CodePoints.Read(text, ref offset));
        }

        (text, offset, isExhausted) = ("", 0, true);
        return default;
    }

    public override ReadOnlySpan<Value> Ahead() =>
        offset < text.Length ? (window ??= new(text.Length)).From(text.AsSpan(), offset, Units.Characters) : default;

    public override void Skip(int count) => offset += count;

    [Method("__length_hint__")]
    private long Remaining() => CodePoints.Count(text.AsSpan(offset));

    [Method("__reduce__")]
    private PyTuple Reduce() =>
        Iteration.Reduce("iter", () => (text, isExhausted ? default(Value) : CodePoints.Count(text.AsSpan(0, offset))));

    [Method("__setstate__")]
    private void SetState(long index)
    {
        var indexed = new IndexedText(text);
        offset = indexed.OffsetOf((int)Math.Clamp(index, 0, indexed.Length));
    }
}
