using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Py2Cs.Runtime;

/// <summary>The arguments of a call: the positional ones, then one for each of <see cref="Names"/>.</summary>
internal readonly ref struct Arguments(ReadOnlySpan<Value> values, string[]? names = null)
{
    // The JIT would copy a span in a struct as one vector, and stall on the halves that the caller has just written.
    private readonly ref Value start = ref MemoryMarshal.GetReference(values);

    // To pass the struct, it would copy a length with the slow MOVSQ, which it does not use for a reference.
    private readonly ref Value end = ref Unsafe.Add(ref MemoryMarshal.GetReference(values), values.Length);

    public ReadOnlySpan<Value> Values
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => MemoryMarshal.CreateReadOnlySpan(
            ref start, (int)((nuint)Unsafe.ByteOffset(ref start, ref end) / (nuint)Unsafe.SizeOf<Value>()));
    }

    /// <summary>The keywords; null, and never empty, where there are none.</summary>
    public string[]? Names { get; } = names is [] ? null : names;

    public bool IsEmpty => Values.IsEmpty;

    public ReadOnlySpan<Value> Positional => Values[..^(Names?.Length ?? 0)];

    public ReadOnlySpan<Value> KeywordValues => Values[^(Names?.Length ?? 0)..];

    /// <summary>The arguments of <c>f(*positional, **keywords)</c>.</summary>
    public static Arguments From(ReadOnlySpan<Value> positional, PyDict? keywords)
    {
        if (keywords is null || keywords.Count == 0)
        {
            return new Arguments(positional);
        }

        var values = new Value[positional.Length + keywords.Count];
        var names = new string[keywords.Count];
        positional.CopyTo(values);
        var index = 0;
        foreach (var (key, value) in keywords)
        {
            names[index] = key.AsString ?? throw Error.TypeError("keywords must be strings");
            values[positional.Length + index++] = value;
        }

        return new Arguments(values, names);
    }

    public Arguments Skip(int count) => new(Values[count..], Names);

    /// <summary>A keyword argument, or a missing value.</summary>
    public Value Keyword(string name) =>
        Names is not null && Array.IndexOf(Names, name) is >= 0 and var index ? KeywordValues[index] : default;

    public PyDict KeywordDictionary()
    {
        var keywords = new PyDict();
        for (var index = 0; index < (Names?.Length ?? 0); index++)
        {
            keywords[Names![index]] = KeywordValues[index];
        }

        return keywords;
    }

    /// <summary>Raises TypeError for a keyword that is not listed.</summary>
    public void AllowKeywords(string function, params ReadOnlySpan<string> allowed)
    {
        foreach (var name in Names ?? [])
        {
            if (!allowed.Contains(name))
            {
                throw allowed.IsEmpty
                    ? Error.TypeError($"{function}() takes no keyword arguments")
                    : UnexpectedKeyword(function, name, allowed.ToArray());
            }
        }
    }

    /// <summary>The positional arguments, after a check of their number.</summary>
    public ReadOnlySpan<Value> Expect(string function, int least, int most)
    {
        var count = Positional.Length;
        if (count >= least && count <= most)
        {
            return Positional;
        }

        var (bound, limit) = least == most ? ("", least) : count < least ? ("at least ", least) : ("at most ", most);
        throw Error.TypeError($"{function} expected {bound}{limit} argument{(limit == 1 ? "" : "s")}, got {count}");
    }

    /// <summary>
    /// For the <c>__new__</c> of a built-in: refuses keywords, unless a subclass's <c>__init__</c> may want them.
    /// </summary>
    public void LeaveKeywordsToSubclass(PyType builtin, PyType type)
    {
        if (Names is not null && type.Find(Slot.Init)!.Value.Is(builtin.Find(Slot.Init)!.Value))
        {
            AllowKeywords(builtin.Name);
        }
    }

    public static PythonException UnexpectedKeyword(string function, string name, IEnumerable<string> known)
    {
        var hint = Suggestions.Closest(name, known) is { } closest ? $". Did you mean '{closest}'?" : "";
        return Error.TypeError($"{function}() got an unexpected keyword argument '{name}'{hint}");
    }

    /// <summary>Calls, with the arguments in registers where they are few and positional.</summary>
    public Value PassTo(PyObject callee) => (Names is null ? Values.Length : -1) switch
    {
        0 => callee.Call(),
        1 => callee.Call(Values[0]),
        2 => callee.Call(Values[0], Values[1]),
        3 => callee.Call(Values[0], Values[1], Values[2]),
        _ => callee.Call(this),
    };

    /// <summary>The same, with one more argument in front.</summary>
    public Value CallWithFirst(PyObject callee, Value first) => (Names is null ? Values.Length : -1) switch
    {
        0 => callee.Call(first),
        1 => callee.Call(first, Values[0]),
        2 => callee.Call(first, Values[0], Values[1]),
        3 => callee.Call(first, Values[0], Values[1], Values[2]),
        _ => CopyAndCall(callee, first),
    };

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Value CopyAndCall(PyObject callee, Value first)
    {
        var buffer = default(ArgumentBuffer);
        var all = Values.Length < ArgumentBuffer.Length
            ? ((Span<Value>)buffer)[..(Values.Length + 1)]
            : new Value[Values.Length + 1];
        all[0] = first;
        for (var index = 0; index < Values.Length; index++)
        {
            Value.Put(ref all[index + 1], Values[index]);
        }

        return callee.Call(new Arguments(all, Names));
    }
}

/// <summary>Room on the stack for the arguments of most calls.</summary>
[InlineArray(Length)]
internal struct ArgumentBuffer
{
    public const int Length = 8;

    private Value first;
}
