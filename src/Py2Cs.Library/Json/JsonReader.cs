using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;

namespace Py2Cs.Library;

/// <summary>A decoder's options. A hook that is missing or None does nothing.</summary>
internal readonly record struct JsonHooks(
    Value OnObject, Value OnPairs, Value OnFloat, Value OnInt, Value OnConstant, bool AllowsControls)
{
    public static readonly string[] Names = ["object_hook", "object_pairs_hook", "parse_float", "parse_int", "parse_constant"];
}

/// <summary>Reads JSON as Python does: with NaN, unbounded ints and lone surrogates, which System.Text.Json refuses.</summary>
internal sealed class JsonReader
{
    /// <summary>Every document gets the same one, so that two which are spelled alike compare equal.</summary>
    public static readonly Value NotANumber = FloatMath.NaN;

    public const string NoValue = "Expecting value";

    private const int MostKeys = 1024;
    private const int MostGuessed = 64;

    /// <summary>As in CPython, whose stack runs out at about this depth, a higher recursion limit allows no more.</summary>
    public const int MostNested = 1 << 16;

    private readonly Value document;
    private readonly string text;
    private readonly JsonHooks hooks;

    /// <summary>Objects share the strs of their keys, as far as this table, indexed by hash, remembers them.</summary>
    private readonly string?[] keys;

    /// <summary>How many members the last object at each depth had, which is a good guess for the next.</summary>
    private InlineArray8<int> sizes;

    private int depth;
    private int offset;

    public JsonReader(Value document, JsonHooks hooks)
    {
        text = document.AsString ?? throw Error.TypeError($"first argument must be a string, not {document.TypeName}");
        (this.document, this.hooks) = (document, hooks);
        keys = new string?[BitOperations.RoundUpToPowerOf2((uint)Math.Clamp(text.Length / 16, 1, MostKeys))];
    }

    /// <summary>Whether the lack of a value is a StopIteration, as it is for a scanner.</summary>
    public bool StopsWithoutValue { get; init; }

    private char Current => offset < text.Length ? text[offset] : '\0';

    public Value ReadDocument()
    {
        FirstToken();
        var value = Read();
        RequireEnd();
        return value;
    }

    /// <summary>Moves past the white space at the start, and gives its length.</summary>
    public int FirstToken()
    {
        SkipSpace();
        return offset;
    }

    /// <summary>The value at an index, and the index after it.</summary>
    public PyTuple ReadFrom(long index)
    {
        var indexed = new IndexedText(document);
        offset = index < 0 ? throw Error.ValueError("idx cannot be negative")
            : index > indexed.Length ? throw Absence(index)
            : indexed.OffsetOf((int)index);
        var value = Read();
        return PyTuple.Of(value, indexed.IndexOf(offset));
    }

    /// <summary>The string whose opening quote is just before an index, and the index after it.</summary>
    public PyTuple ReadStringFrom(long index)
    {
        var indexed = new IndexedText(document);
        offset = index < 0 || index > indexed.Length
            ? throw Error.ValueError("end is out of bounds")
            : indexed.OffsetOf((int)index) - 1;
        var value = CodePoints.ToText(ReadString());
        return PyTuple.Of(value, indexed.IndexOf(offset));
    }

    public void RequireEnd(long index)
    {
        var indexed = new IndexedText(document);
        offset = indexed.OffsetOf((int)Math.Clamp(index, 0, indexed.Length));
        RequireEnd();
    }

    private void RequireEnd()
    {
        SkipSpace();
        if (offset < text.Length)
        {
            throw Fault("Extra data", offset);
        }
    }

    private PythonException Fault(string message, int place) =>
        Error.New(JsonDecodeError.Class, message, document, place < 0 ? place : CodePoints.Count(text.AsSpan(0, place)));

    private PythonException Absence(long index) => StopsWithoutValue
        ? Error.New(ExceptionTypes.StopIteration, index)
        : Error.New(JsonDecodeError.Class, NoValue, document, index);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void SkipSpace()
    {
        while (Current is <= ' ' and (' ' or '\t' or '\n' or '\r'))
        {
            offset++;
        }
    }

    /// <summary>Takes a punctuation mark, and the white space before it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Take(char mark)
    {
        SkipSpace();
        var isThere = Current == mark;
        offset += isThere ? 1 : 0;
        return isThere;
    }

    private bool Take(string word)
    {
        var isThere = text.AsSpan(offset).StartsWith(word);
        offset += isThere ? word.Length : 0;
        return isThere;
    }

    private Value Read() => Current switch
    {
        '"' => (Value)CodePoints.ToText(ReadString()),
        '{' => ReadObject(),
        '[' => ReadArray(),
        'n' when Take("null") => Value.None,
        't' when Take("true") => true,
        'f' when Take("false") => false,
        'N' when Take("NaN") => Constant("NaN", NotANumber),
        'I' when Take("Infinity") => Constant("Infinity", double.PositiveInfinity),
        '-' when Take("-Infinity") => Constant("-Infinity", double.NegativeInfinity),
        _ => ReadNumber(),
    };

    private Value Constant(string name, Value number) => hooks.OnConstant.IsMissingOrNone ? number : hooks.OnConstant.Call(name);

    private void Descend(string activity) =>
        Runtime.ThreadState.CheckStack(++depth <= MostNested ? activity : throw Error.RecursionError(activity));

    private PyList ReadArray()
    {
        Descend(" while decoding a JSON array from a unicode string");
        var items = new PyList();
        offset++;
        for (var hasMore = !Take(']'); hasMore; hasMore = Continues(']', "array"))
        {
            items.Append(Read());
        }

        depth--;
        return items;
    }

    private Value ReadObject()
    {
        Descend(" while decoding a JSON object from a unicode string");
        var (members, pairs) = (new PyDict(), hooks.OnPairs.IsMissingOrNone ? null : new PyList());
        ref var size = ref sizes[depth & 7];
        members.Reserve(pairs is null ? size : 0);
        offset++;
        for (var hasMore = !Take('}'); hasMore; hasMore = Continues('}', "object"))
        {
            var name = Current == '"' ? ReadString() : throw Fault("Expecting property name enclosed in double quotes", offset);
            var hash = Hashing.Text(name);
            ref var known = ref keys[hash & (keys.Length - 1)];
            var key = known is not null && name.SequenceEqual(known) ? known : known = name.ToString();
            if (!Take(':'))
            {
                throw Fault("Expecting ':' delimiter", offset);
            }

            SkipSpace();
            if (pairs is null)
            {
                members.Set(key, hash, Read());
            }
            else
            {
                pairs.Append(PyTuple.Of(key, Read()));
            }
        }

        (depth, size) = (depth - 1, Math.Min(members.Count, MostGuessed));
        return pairs is not null ? hooks.OnPairs.Call(pairs)
            : hooks.OnObject.IsMissingOrNone ? members
            : hooks.OnObject.Call(members);
    }

    private bool Continues(char closer, string container)
    {
        if (Take(closer))
        {
            return false;
        }

        var comma = Take(',') ? offset - 1 : throw Fault("Expecting ',' delimiter", offset);
        return Take(closer) ? throw Fault($"Illegal trailing comma before end of {container}", comma) : true;
    }

    private Value ReadNumber()
    {
        var start = offset;
        var first = Current == '-' ? offset + 1 : offset;
        var whole = DigitsEnd(first) == first ? throw Absence(CodePoints.Count(text.AsSpan(0, start)))
            : text[first] == '0' ? first + 1
            : DigitsEnd(first);
        offset = whole;
        offset = Current == '.' && DigitsEnd(offset + 1) > offset + 1 ? DigitsEnd(offset + 1) : offset;
        var exponent = offset + (text.AsSpan(offset) is [_, '+' or '-', ..] ? 2 : 1);
        offset = Current is 'e' or 'E' && DigitsEnd(exponent) > exponent ? DigitsEnd(exponent) : offset;
        var digits = text.AsSpan(start..offset);
        var hook = offset == whole ? hooks.OnInt : hooks.OnFloat;
        return !hook.IsMissingOrNone ? hook.Call(digits.ToString())
            : offset == whole ? IntText.Parse(digits, 10)
            : FloatText.Read(digits);
    }

    private int DigitsEnd(int position)
    {
        while (position < text.Length && char.IsAsciiDigit(text[position]))
        {
            position++;
        }

        return position;
    }

    private ReadOnlySpan<char> ReadString()
    {
        var opening = offset++;
        StringBuilder? unescaped = null;
        while (true)
        {
            var rest = text.AsSpan(offset);
            var length = hooks.AllowsControls ? rest.IndexOfAny('"', '\\') : JsonText.IndexOfSpecial(rest, char.MaxValue);
            if (length < 0 || rest[length..] is "\\")
            {
                throw Fault("Unterminated string starting at", opening);
            }

            offset += length + 1;
            if (rest[length] == '"')
            {
                return unescaped is null ? rest[..length] : unescaped.Append(rest[..length]).Finish();
            }

            (unescaped ??= TextBuilders.Rent()).Append(rest[..length])
                .AppendPoint(rest[length] == '\\' ? ReadEscape() : throw Fault("Invalid control character at", offset - 1));
        }
    }

    private int ReadEscape()
    {
        if (Current != 'u')
        {
            return "\"\\/bfnrt".IndexOf(text[offset++]) is >= 0 and var index
                ? "\"\\/\b\f\n\r\t"[index]
                : throw Fault("Invalid \\escape", offset - 2);
        }

        var unit = UnitAt(offset);
        offset += 5;
        if (!char.IsHighSurrogate(unit) || text.AsSpan(offset) is not ['\\', 'u', _, _, _, _, _, ..]
            || !char.IsLowSurrogate(UnitAt(offset + 1)))
        {
            return unit;
        }

        offset += 6;
        return char.ConvertToUtf32(unit, UnitAt(offset - 5));
    }

    /// <summary>The four digits after a <c>u</c>. As in CPython, something must follow them.</summary>
    private char UnitAt(int letter) => letter + 5 < text.Length && DigitsAreHexadecimal(text.AsSpan(letter + 1, 4))
        ? (char)int.Parse(text.AsSpan(letter + 1, 4), NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture)
        : throw Fault("Invalid \\uXXXX escape", letter);

    private static bool DigitsAreHexadecimal(ReadOnlySpan<char> digits) =>
        char.IsAsciiHexDigit(digits[0]) && (digits.Length == 1 || DigitsAreHexadecimal(digits[1..]));
}
