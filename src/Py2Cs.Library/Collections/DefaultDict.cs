namespace Py2Cs.Library;

[BuiltinType("collections.defaultdict", TypeFlags.Generic, Base = typeof(PyDict))]
internal sealed partial class DefaultDict(PyType type) : PyDict(type)
{
    [Getter("default_factory")]
    public Value Factory { get; set; } = Value.None;

    [Constructor]
    private static DefaultDict New(PyType type, Arguments arguments) => new(type);

    [Method("__init__")]
    private void Init(Arguments arguments)
    {
        var factory = arguments.Positional is [var first, ..] ? first : Value.None;
        Factory = factory.IsNone || TypeChecks.IsCallable(factory)
            ? factory
            : throw Error.TypeError("first argument must be callable or None");
        Update("dict", arguments.Skip(Math.Min(1, arguments.Positional.Length)));
    }

    [Method("__missing__")]
    private Value Missing(Value key) => Factory.IsNone ? throw Error.KeyError(key) : ((Value)this)[key] = Factory.Call();

    [Method("copy")]
    [Method("__copy__")]
    private Value CopyMethod() => Type.Call(Factory, this);

    [Method("__or__")]
    private Value Or(Value other) => other.Reference is PyDict ? Merged(this, other) : Value.NotImplemented;

    [Method("__ror__")]
    private Value ReflectedOr(Value other) => other.Reference is PyDict ? Merged(other, this) : Value.NotImplemented;

    private PyDict Merged(Value left, Value right)
    {
        var result = Conversions.To<PyDict>(Type.Call(Factory, left), "the result", PyDict.Class);
        result.UpdateFromMapping(right);
        return result;
    }

    [Method("__reduce__")]
    private PyTuple Reduce() => PyTuple.Of(
        Type, Factory.IsNone
            ? PyTuple.Empty
            : PyTuple.Of(Factory), Value.None, Value.None, Iteration.GetIterator(((Value)this).Invoke("items")));

    [Method("__repr__")]
    private string ReprMethod()
    {
        var entries = Repr();
        var factory = Factory.Reference is PyMethod method
            ? Representation.Guarded(method, "...", () => Representation.Repr(method))
            : Representation.Repr(Factory);
        return $"{Type.Name}({factory}, {entries})";
    }
}
