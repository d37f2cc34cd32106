using System.Runtime.CompilerServices;

namespace Py2Cs.Runtime;

internal enum ArgumentKind
{
    Plain,
    Named,
    Star,
    DoubleStar,

    /// <summary>Stands for <c>**</c> of a mapping that lists this key twice.</summary>
    RepeatedKey,
}

/// <summary>An argument of a call that has keywords or unpacking.</summary>
public readonly struct Argument
{
    internal Argument(ArgumentKind kind, Value value, string? name = null)
    {
        Kind = kind;
        Value = value;
        Name = name;
    }

    /// <summary><c>**</c> of an empty dict. Python code never gets hold of this one.</summary>
    internal static Argument NoKeywords { get; } = new(ArgumentKind.DoubleStar, new PyDict());

    internal ArgumentKind Kind { get; }

    /// <summary>The operand of <c>**</c> is a dict by now, unless it is no mapping at all.</summary>
    internal Value Value { get; }

    internal string? Name { get; }

    private bool IsNothing => Kind == ArgumentKind.DoubleStar && Value.Object.Shape == PyDict.ExactShape
        && Unsafe.As<PyDict>(Value.Reference!).Count == 0;

    public static implicit operator Argument(Value value) => new(ArgumentKind.Plain, value);

    public static implicit operator Argument(long value) => (Value)value;

    public static implicit operator Argument(double value) => (Value)value;

    public static implicit operator Argument(bool value) => (Value)value;

    public static implicit operator Argument(string value) => (Value)value;

    public static implicit operator Argument(Comparison value) => (Value)value;

    /// <summary><c>**</c> of a copy of a mapping.</summary>
    internal static Argument Copying(Value mapping)
    {
        var copy = new PyDict();
        var repeated = copy.UpdateFromMapping(mapping, stopsAtRepeatedKey: true);
        return repeated.IsMissing ? new(ArgumentKind.DoubleStar, copy) : new(ArgumentKind.RepeatedKey, repeated);
    }

    /// <summary>Whether passing the arguments runs no Python code.</summary>
    internal static bool AreInert(ReadOnlySpan<Argument> arguments)
    {
        foreach (ref readonly var argument in OnlyTuple(arguments) is null ? arguments : [])
        {
            var shape = argument.Value.Object.Shape;
            var isInert = argument.Kind switch
            {
                ArgumentKind.Star => shape == PyTuple.ExactShape || argument.Value.Reference is PyList { IsExact: true },
                ArgumentKind.DoubleStar => shape == PyDict.ExactShape && ((PyDict)argument.Value.Object).HasOnlyTextKeys(),
                _ => argument.Kind != ArgumentKind.RepeatedKey,
            };
            if (!isInert)
            {
                return false;
            }
        }

        return true;
    }

    internal static bool AnyUnpacks(ReadOnlySpan<Argument> arguments)
    {
        foreach (ref readonly var argument in arguments)
        {
            if (argument.Kind is not (ArgumentKind.Plain or ArgumentKind.Named))
            {
                return true;
            }
        }

        return false;
    }

    internal static Value Call(Value callee, Value self, ReadOnlySpan<Argument> arguments)
    {
        if (OnlyTuple(arguments) is { } tuple)
        {
            var given = new Arguments(tuple.Span);
            return self.IsMissing ? given.PassTo(callee.Object) : given.CallWithFirst(callee.Object, self);
        }

        return callee.Reference is PyFunction function && function.TryCall(self, arguments) is { IsMissing: false } result
            ? result
            : CallAny(callee, self, arguments);
    }

    /// <summary>The tuple of a wrapper's <c>f(*args, **kwargs)</c>, if that has no keywords to pass on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static PyTuple? OnlyTuple(ReadOnlySpan<Argument> arguments) =>
        arguments is [{ Kind: ArgumentKind.Star }] or [{ Kind: ArgumentKind.Star }, { IsNothing: true }]
            ? PlainOrder.AsTuple(arguments[0].Value)
            : null;

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Value CallAny(Value callee, Value self, ReadOnlySpan<Argument> arguments)
    {
        var keywordCount = 0;
        foreach (ref readonly var argument in arguments)
        {
            if (argument.Kind is not (ArgumentKind.Plain or ArgumentKind.Named))
            {
                return CallUnpacking(callee, self, arguments);
            }

            keywordCount += argument.Kind == ArgumentKind.Named ? 1 : 0;
        }

        var count = arguments.Length + (self.IsMissing ? 0 : 1);
        var buffer = default(ArgumentBuffer);
        var values = count <= ArgumentBuffer.Length ? ((Span<Value>)buffer)[..count] : new Value[count];
        var names = new string[keywordCount];
        values[0] = self;
        for (var back = 1; back <= arguments.Length; back++)
        {
            values[^back] = arguments[^back].Value;
            if (back <= keywordCount)
            {
                names[^back] = arguments[^back].Name!;
            }
        }

        return callee.Call(new Arguments(values, names));
    }

    /// <remarks>The keywords come first, since iterating may run code that changes their dict.</remarks>
    internal static Arguments Expand(Value callee, Value self, ReadOnlySpan<Argument> arguments)
    {
        var keywords = new PyDict();
        foreach (ref readonly var argument in arguments)
        {
            var value = argument.Value;
            if (argument.Kind == ArgumentKind.Named)
            {
                AddKeyword(callee, keywords, argument.Name!, value);
            }
            else if (argument.Kind == ArgumentKind.RepeatedKey)
            {
                throw Repeated(callee, value);
            }
            else if (argument.Kind == ArgumentKind.DoubleStar)
            {
                var entries = value.Reference as PyDict
                    ?? throw Error.TypeError($"{Describe(callee)} argument after ** must be a mapping, not {value.TypeName}");
                foreach (var (key, entry) in entries)
                {
                    AddKeyword(callee, keywords, key, entry);
                }
            }
        }

        var positional = self.IsMissing ? new PyList() : new PyList([self]);
        foreach (ref readonly var argument in arguments)
        {
            var value = argument.Value;
            if (argument.Kind == ArgumentKind.Plain)
            {
                positional.Append(value);
            }
            else if (argument.Kind == ArgumentKind.Star)
            {
                positional.Extend(Iteration.IsIterable(value)
                    ? value
                    : throw Error.TypeError($"{Describe(callee)} argument after * must be an iterable, not {value.TypeName}"));
            }
        }

        return Arguments.From(positional.Span, keywords);
    }

    /// <summary>A call that passes on a few arguments, as wrappers do, makes no list and no dict.</summary>
    private static Value CallUnpacking(Value callee, Value self, ReadOnlySpan<Argument> arguments)
    {
        var buffer = default(ArgumentBuffer);
        buffer[0] = self;
        var count = self.IsMissing ? 0 : 1;
        string[]? names = null;
        foreach (ref readonly var argument in arguments)
        {
            var value = argument.Value;
            scoped ReadOnlySpan<Value> added;
            switch (argument.Kind, value.Reference)
            {
                case (ArgumentKind.Plain, _):
                    added = new(in value);
                    break;
                case (ArgumentKind.Star, PyTuple tuple) when tuple.Shape == PyTuple.ExactShape:
                    added = tuple.Span;
                    break;
                case (ArgumentKind.Star, PyList { IsExact: true } list):
                    added = list.Span;
                    break;
                case (ArgumentKind.DoubleStar, PyDict { Count: 0 }):
                    continue;
                case (ArgumentKind.DoubleStar, PyDict keywords)
                    when names is null && (names = Spread(keywords, buffer[count..])) is not null:
                    count += names.Length;
                    continue;
                default:
                    return CallExpanded(callee, self, arguments);
            }

            if (count + added.Length > ArgumentBuffer.Length)
            {
                return CallExpanded(callee, self, arguments);
            }

            foreach (var item in added)
            {
                buffer[count++] = item;
            }
        }

        return new Arguments(buffer[..count], names).PassTo(callee.Object);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Value CallExpanded(Value callee, Value self, ReadOnlySpan<Argument> arguments) =>
        callee.Call(Expand(callee, self, arguments));

    /// <summary>Copies a dict's values and gives its keys. Null unless they fit, and are plain strs.</summary>
    private static string[]? Spread(PyDict keywords, Span<Value> values)
    {
        if (keywords.Count > values.Length)
        {
            return null;
        }

        var (names, index) = (new string[keywords.Count], 0);
        foreach (var (key, value) in keywords)
        {
            if (key.Reference is not string name)
            {
                return null;
            }

            (names[index], values[index]) = (name, value);
            index++;
        }

        return names;
    }

    private static void AddKeyword(Value callee, PyDict keywords, Value name, Value value)
    {
        var count = keywords.Count;
        keywords[name] = value;
        if (keywords.Count == count)
        {
            throw Repeated(callee, name);
        }
    }

    private static PythonException Repeated(Value callee, Value name) =>
        Error.TypeError($"{Describe(callee)} got multiple values for keyword argument '{name}'");

    private static string Describe(Value callee)
    {
        if (Attributes.Find(callee, "__qualname__") is not { IsMissing: false } name)
        {
            return callee.ToString();
        }

        return Attributes.Find(callee, "__module__").AsString is { } module and not "builtins"
            ? $"{module}.{name}()"
            : $"{name}()";
    }
}
