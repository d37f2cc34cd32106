namespace Py2Cs.Runtime;

/// <summary>An instance of a classic class. Each of the runtime's protocols looks its method up as any other attribute.</summary>
[BuiltinType("instance")]
internal sealed partial class ClassicInstance(ClassicClass parent)
    : PyObject(parent.Find("__del__").IsMissing ? Class : LegacyState.Current.FinalizedInstance)
{
    public ClassicClass Parent { get; private set; } = parent;

    public PyDict Members { get; private set; } = new();

    public static PyType WithFinalizer() => TypeFactory.Create(PyType.Class, "instance", PyTuple.Of(Class), new PyDict
    {
        ["__del__"] = new PyFunction(
            new Code(null, "__del__", 1, "self"), (Value self) => LegacyAttributes.Get(self, "__del__").Call()),
    });

    /// <summary>Gives a missing value for an absent attribute, unless <c>__getattr__</c> raises instead.</summary>
    public Value FindAttribute(string name) => name switch
    {
        "__dict__" => Members,
        "__class__" => Parent,
        _ => Members.Find(name) is { IsMissing: false } own ? own
            : Parent.Bind(name, this) is { IsMissing: false } inherited ? inherited
            : Parent.Getter.IsMissing ? default
            : Parent.Getter.Call(this, (Value)name),
    };

    [Method("__call__")]
    public override Value Call(Arguments arguments)
    {
        ThreadState.CheckStack();
        return Optional("__call__") is { IsMissing: false } method
            ? method.Call(arguments)
            : throw Error.AttributeError("no __call__ method defined");
    }

    /// <summary>A special method that an instance can do without, or a missing value.</summary>
    public Value Optional(string name) => LegacyAttributes.FindQuietly(this, name);

    /// <summary>Calls a conversion such as <c>__int__</c>, and checks what it gives.</summary>
    public Value Convert(string name, Func<Value, bool> isValid) =>
        Required(name).Call() is var result && isValid(result)
            ? result
            : throw Error.TypeError($"{name}() returned the wrong type");

    [Method("__getattribute__")]
    private Value Required(string name) => LegacyAttributes.Get(this, name);

    [Method("__setattr__")]
    private void SetAttribute(string name, Value value)
    {
        if (name == "__dict__")
        {
            Members = value.Reference as PyDict ?? throw Error.TypeError("__dict__ must be set to a dictionary");
        }
        else if (name == "__class__")
        {
            Parent = value.Reference as ClassicClass ?? throw Error.TypeError("__class__ must be set to a class");
        }
        else if (Parent.Setter.IsMissing)
        {
            Members[name] = value;
        }
        else
        {
            Parent.Setter.Call(this, (Value)name, value);
        }
    }

    [Method("__delattr__")]
    private void DeleteAttribute(string name)
    {
        if ((Parent.Deleter.IsMissing ? Members.Remove(name) : Parent.Deleter.Call(this, (Value)name)).IsMissing)
        {
            throw Error.AttributeError("delete non-existing instance attribute");
        }
    }

    [Method("__repr__")]
    private Value Repr() => Optional("__repr__") is { IsMissing: false } method
        ? method.Call()
        : $"<{Parent.FullName} instance at {LegacyText.Address(this)}>";

    [Method("__str__")]
    private Value Str() => Optional("__str__") is { IsMissing: false } method ? method.Call() : Repr();

    [Method("__hash__")]
    private Value Hash() => Optional("__hash__") is { IsMissing: false } method ? method.Call()
        : Optional("__cmp__").IsMissing ? ObjectType.Hash(this)
        : throw Error.TypeError("unhashable instance");

    [Comparisons]
    private Value Compare(Value other, CompareOperation operation) =>
        Comparisons.Holds(LegacyOrder.Compare(this, other), operation);

    [Method("__bool__")]
    private bool IsNonzero()
    {
        var method = Optional("__nonzero__") is { IsMissing: false } own ? own : Optional("__len__");
        return method.IsMissing || (Conversions.AsInt(method.Call()) is { IsSmallInt: true, Bits: >= 0 } result
            ? result.Bits > 0
            : throw Error.TypeError("__nonzero__ should return an int >= 0"));
    }

    [Method("__len__")]
    private Value Length() => Required("__len__").Call();

    [Method("__getitem__")]
    private Value GetItem(Value key) => Subscript("get", key, []);

    [Method("__setitem__")]
    private void SetItem(Value key, Value value) => Subscript("set", key, [value]);

    [Method("__delitem__")]
    private void DeleteItem(Value key) => Subscript("del", key, []);

    private Value Subscript(string verb, Value key, ReadOnlySpan<Value> rest)
    {
        return key.Reference is PySlice { Step.IsNone: true } slice
            ? Required($"__{verb}slice__").Call(new Arguments([Bound(slice.Start, 0), Bound(slice.Stop, long.MaxValue), .. rest]))
            : Required($"__{verb}item__").Call(new Arguments([key, .. rest]));

        Value Bound(Value given, long absent) => given.IsNone ? absent
            : PySlice.Saturate(given, "slice index must be int") is var index && index < 0 ? index + Subscripts.Length(this)
            : index;
    }

    // A sum with text, a float or a display is written with C#'s operator.
    [Method("__add__")]
    private Value Add(Value other) => LegacyArithmetic.Binary(this, other, BinaryOperation.Add);

    [Method("__radd__")]
    private Value AddTo(Value other) => LegacyArithmetic.Binary(other, this, BinaryOperation.Add);

    [Method("__neg__")]
    private Value Negate() => Required("__neg__").Call();

    [Method("__pos__")]
    private Value Plus() => Required("__pos__").Call();

    [Method("__abs__")]
    private Value Absolute() => Required("__abs__").Call();

    [Method("__invert__")]
    private Value Invert() => Required("__invert__").Call();

    [Method("__float__")]
    private Value ToFloat() => Convert("__float__", result => result.IsFloat);
}
