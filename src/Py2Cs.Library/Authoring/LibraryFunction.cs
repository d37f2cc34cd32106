namespace Py2Cs.Library;

/// <summary>Makes real Python functions with C# bodies, for where a program may bind, decorate or inspect one.</summary>
internal static class LibraryFunction
{
    /// <summary>Takes a value for each parameter, then the tuple of <c>*args</c>, then the dict of <c>**kwargs</c>.</summary>
    public delegate Value Body(ReadOnlySpan<Value> parameters);

    public static PyFunction Create(string qualifiedName, string parameters, Body body, CodeKind kind = CodeKind.Plain)
    {
        var code = new Code(null, qualifiedName, 1, parameters) { Kind = kind };
        return new PyFunction(code, code.Signature.Count switch
        {
            0 => () => body([]),
            1 => (Value a) => body([a]),
            2 => (Value a, Value b) => body([a, b]),
            3 => (Value a, Value b, Value c) => body([a, b, c]),
            4 => (Value a, Value b, Value c, Value d) => body([a, b, c, d]),
            5 => (Value a, Value b, Value c, Value d, Value e) => body([a, b, c, d, e]),
            6 => (Value a, Value b, Value c, Value d, Value e, Value f) => body([a, b, c, d, e, f]),
            7 => (Value a, Value b, Value c, Value d, Value e, Value f, Value g) => body([a, b, c, d, e, f, g]),
            8 => (Value a, Value b, Value c, Value d, Value e, Value f, Value g, Value h) => body([a, b, c, d, e, f, g, h]),
            _ => (Delegate)((Value[] all) => body(all)),
        });
    }

    /// <summary>Adds a function to a module.</summary>
    public static PyFunction AddFunction(this MemberTable table, string name, string parameters, Body body)
    {
        var function = Create(name, parameters, body);
        (function.Module, table[name]) = (table["__name__"], function);
        return function;
    }

    /// <summary>A function of <c>(*args, **kwargs)</c>.</summary>
    public static PyFunction Variadic(string qualifiedName, Func<Arguments, Value> body) => Create(
        qualifiedName, "*args, **kwargs", given =>
            body(Arguments.From(((PyTuple)given[0].Object).Items, (PyDict)given[1].Object)));

    /// <summary>Adds functions, whose names are parted by spaces, that each refuse a feature.</summary>
    public static void Refuse(this MemberTable table, string feature, string names) =>
        Array.ForEach(names.Split(' '), name => table[name] = Variadic(name, _ => throw Error.Unsupported(feature)));

    /// <summary>Replaces those of some functions that a module has by refusals, unless the host has given its leave.</summary>
    public static void Withhold(this MemberTable table, Permissions needed, string names)
    {
        foreach (var name in Permit.Has(needed) ? [] : names.Split(' ').Where(name => table.Members.ContainsKey(name)))
        {
            table[name] = Variadic(name, _ => throw Permit.Refusal(needed, $"{name}()"));
        }
    }

    /// <summary>Adds classes that can be named and derived from, and that refuse a feature when an instance is made.</summary>
    public static void RefuseClasses(this MemberTable table, string feature, string names) =>
        Array.ForEach(names.Split(' '), name => table.AddClass(name, members => members.Refuse(feature, "__init__")));

    /// <summary>Some arguments as a call would spell them.</summary>
    public static string Spell(ReadOnlySpan<Value> positional, PyDict keywords)
    {
        List<string> parts = [.. positional.ToArray().Select(Representation.Repr)];
        foreach (var (name, value) in keywords)
        {
            parts.Add($"{name}={Representation.Repr(value)}");
        }

        return string.Join(", ", parts);
    }
}

/// <summary>An iterator over a C# sequence, where CPython's library has a generator.</summary>
[BuiltinType("iterator", TypeFlags.Final)]
internal sealed partial class LazyIterator(IEnumerable<Value> items) : PyIterator(Class)
{
    private readonly IEnumerator<Value> steps = items.GetEnumerator();

    /// <summary>A Python iterable as a C# one, which is not touched until its first item is wanted.</summary>
    public static IEnumerable<Value> Over(Value iterable)
    {
        foreach (var item in iterable)
        {
            yield return item;
        }
    }

    public override Value Next() => steps.MoveNext() ? steps.Current : default;
}
