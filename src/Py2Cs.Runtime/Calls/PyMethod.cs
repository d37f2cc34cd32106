namespace Py2Cs.Runtime;

/// <summary>A bound method.</summary>
[BuiltinType("method", TypeFlags.Final | TypeFlags.WeakReferences)]
internal sealed partial class PyMethod(PyObject function, Value self) : PyObject(Class)
{
    [Getter("__func__")]
    public PyObject Function => function;

    [Getter("__self__")]
    public Value Self => self;

    public override Value Call() => function.Call(self);

    public override Value Call(Value a) => function.Call(self, a);

    public override Value Call(Value a, Value b) => function.Call(self, a, b);

    public override Value Call(Value a, Value b, Value c) => function.Call(self, a, b, c);

    [Method("__call__")]
    public override Value Call(Arguments arguments)
    {
        Supervision.GuardStack();
        return arguments.CallWithFirst(function, self);
    }

    [Constructor]
    private static PyMethod New(PyType type, Value function, Value self) =>
        !TypeChecks.IsCallable(function) ? throw Error.TypeError("first argument must be callable")
        : self.IsNone ? throw Error.TypeError("instance must not be None")
        : new(function.Object, self);

    [Getter("__doc__")]
    private Value Doc() => Attributes.Get(function, "__doc__");

    [Method("__getattribute__")]
    private Value GetAttribute(Value name) =>
        Attributes.FindPlain(this, Attributes.NameOf(name)) is { IsMissing: false } own
            ? own
            : Attributes.Get(function, name.AsString!);

    [Method("__get__")]
    private PyMethod Get(Value instance, Value owner = default) => this;

    [Method("__dir__")]
    private PyList Dir() => new(Iteration.ToArray(ObjectType.NamesIn(Class, InstanceStorage.Snapshot(function))));

    [Method("__eq__")]
    private Value Equal(Value other) => other.Reference is PyMethod method
        ? self.Is(method.Self) && Comparisons.SameOrEqual(function, method.Function)
        : Value.NotImplemented;

    [Method("__hash__")]
    private long Hash() => Hashing.Hash(function) ^ ObjectType.Hash(self);

    [Method("__reduce__")]
    private PyTuple Reduce() =>
        PyTuple.Of(Interpreter.Current.Builtins.Globals["getattr"], PyTuple.Of(self, Attributes.Get(function, "__name__")));

    [Method("__repr__")]
    private string Repr()
    {
        var name = Attributes.Find(function, "__qualname__").AsString ?? Attributes.Find(function, "__name__").AsString;
        return $"<bound method {name ?? "?"} of {Representation.Repr(self)}>";
    }
}
