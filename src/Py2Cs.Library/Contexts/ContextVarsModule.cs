using System.Collections.Immutable;

namespace Py2Cs.Library;

[BuiltinModule("contextvars")]
internal static partial class ContextVarsModule
{
    [Function("copy_context")]
    private static PyContext CopyContext() => PyContext.Current.Copy();

    private static void Initialize(MemberTable table)
    {
        (table["Context"], table["ContextVar"], table["Token"]) = (PyContext.Class, ContextVariable.Class, ContextToken.Class);
        table.ListPublicNames();
    }
}

[BuiltinType("_contextvars.Context", TypeFlags.Final | TypeFlags.WeakReferences | TypeFlags.Unhashable)]
internal sealed partial class PyContext() : PyObject(Class)
{
    private bool isEntered;

    public static PyContext Current => (PyContext)(ThreadState.Current.Context ??= new PyContext());

    public ImmutableDictionary<ContextVariable, Value> Values { get; set; } = ImmutableDictionary<ContextVariable, Value>.Empty;

    [Method("copy")]
    public PyContext Copy() => new() { Values = Values };

    [Method("run")]
    public Value Run(Value function, Arguments rest)
    {
        if (isEntered)
        {
            throw Error.RuntimeError($"cannot enter context: {Representation.Repr(this)} is already entered");
        }

        var (thread, outer) = (ThreadState.Current, Current);
        (thread.Context, isEntered) = (this, true);
        try
        {
            return function.Call(rest);
        }
        finally
        {
            (thread.Context, isEntered) = (outer, false);
        }
    }

    [Constructor]
    private static PyContext New(PyType type, Arguments arguments) =>
        arguments.IsEmpty ? new() : throw Error.TypeError("Context() does not accept any arguments");

    private Value Find(Value key) =>
        Values.GetValueOrDefault(key.Reference as ContextVariable
            ?? throw Error.TypeError($"a ContextVar key was expected, got {key.Repr()}"));

    [Method("__getitem__")]
    private Value GetItem(Value key) => Find(key) is { IsMissing: false } value ? value : throw Error.KeyError(key);

    [Method("get")]
    private Value Get(Value key, Value fallback = default) => Find(key).Or(fallback).Or(Value.None);

    [Method("__contains__")]
    private bool Contains(Value key) => !Find(key).IsMissing;

    [Method("__len__")]
    private int Length() => Values.Count;

    [Method("__iter__")]
    private Value Iterate() => Iteration.GetIterator(Keys());

    [Method("keys")]
    private PyList Keys() => new([.. Values.Keys]);

    [Method("values")]
    private PyList AllValues() => Values.Values.ToPyList();

    [Method("items")]
    private PyList Items() => new([.. Values.Select(entry => PyTuple.Of(entry.Key, entry.Value))]);

    [Method("__eq__")]
    private Value Equal(Value other) =>
        other.Reference is PyContext peer
            ? Values.Count == peer.Values.Count
            && Values.All(entry => peer.Values.TryGetValue(entry.Key, out var value) && value.Equals(entry.Value))
            : Value.NotImplemented;
}

[BuiltinType("_contextvars.ContextVar", TypeFlags.Final | TypeFlags.Generic)]
internal sealed partial class ContextVariable(string name, Value fallback) : PyObject(Class)
{
    [Getter("name")]
    public string Name => name;

    [Method("reset")]
    public void Reset(Value given)
    {
        var token = given.Reference as ContextToken
            ?? throw Error.TypeError($"expected an instance of Token, got {given.Repr()}");
        if (token.IsUsed)
        {
            throw Error.RuntimeError($"{given.Repr()} has already been used once");
        }

        if (token.Variable != this || token.Context != PyContext.Current)
        {
            throw Error.ValueError(
                $"{given.Repr()} was created "
                + $"{(token.Variable != this ? "by a different ContextVar" : "in a different Context")}");
        }

        token.IsUsed = true;
        token.Context.Values = token.Previous.IsMissing
            ? token.Context.Values.Remove(this)
            : token.Context.Values.Remove(this).Add(this, token.Previous);
    }

    [Constructor("name, /, *, default")]
    private static ContextVariable New(PyType type, Value name, Value fallback = default) =>
        new(name.AsString ?? throw Error.TypeError("context variable name must be a str"), fallback);

    [Method("get")]
    private Value Get(Value otherwise = default) =>
        PyContext.Current.Values.GetValueOrDefault(this).Or(otherwise).Or(fallback) is { IsMissing: false } value
            ? value
            : throw Error.New(ExceptionTypes.LookupError, this);

    [Method("set")]
    private ContextToken Set(Value value)
    {
        var context = PyContext.Current;
        var token = new ContextToken(context, this, context.Values.GetValueOrDefault(this));

        // SetItem would keep an old value that is merely equal.
        context.Values = context.Values.Remove(this).Add(this, value);
        return token;
    }

    [Method("__repr__")]
    private string Show() =>
        $"<ContextVar name={Representation.Repr(name)}{(fallback.IsMissing ? "" : " default=" + fallback.Repr())} "
            + $"at {Representation.Address(this)}>";
}

[BuiltinType("_contextvars.Token", TypeFlags.Final | TypeFlags.Generic | TypeFlags.Unhashable)]
internal sealed partial class ContextToken(PyContext context, ContextVariable variable, Value previous) : PyObject(Class)
{
    private static readonly NamedSentinel Missing = new("<Token.MISSING>");

    [Getter("var")]
    public ContextVariable Variable => variable;

    public PyContext Context => context;

    public Value Previous => previous;

    public bool IsUsed { get; set; }

    private static void Initialize(MemberTable table) => table["MISSING"] = Missing;

    [Getter("old_value")]
    private Value OldValue() => previous.Or(Missing);

    [Method("__enter__")]
    private Value Enter() => this;

    [Method("__exit__")]
    private void Exit(ReadOnlySpan<Value> details) => variable.Reset(this);

    [Method("__repr__")]
    private string Show() =>
        $"<Token{(IsUsed ? " used" : "")} var={Representation.Repr(variable)} at {Representation.Address(this)}>";
}
