using System.Globalization;
using Py2Cs.Library;
using Py2Cs.Runtime;

namespace Py2Cs.Scripting;

/// <summary>A .NET object. Its class, which <see cref="HostClasses"/> makes, has the members of its type.</summary>
[BuiltinType("dotnet.Object", TypeFlags.WeakReferences)]
internal sealed partial class HostObject(PyType type, Bridge bridge, object target) : PyObject(type), IHostCollection
{
    public Bridge Bridge => bridge;

    public object Target => target;

    public static HostObject Of(Value self) =>
        self.Reference as HostObject ?? throw Error.TypeError($"expected a .NET object, not {self.TypeName}");

    public Value Snapshot() => Type.Has(TypeFlags.Mapping) ? ((Value)this).Entries()
        : Type.Has(TypeFlags.Sequence) ? new PyList(Iteration.ToArray(this))
        : default(Value);

    /// <summary>Runs the host's code on the object.</summary>
    public T Use<TTarget, T>(Func<TTarget, T> work) => target is TTarget typed
        ? bridge.Gate.CallOut(typed, work)
        : throw Error.TypeError($"expected {TypeNames.Of(typeof(TTarget))}, not {Type.Name}");

    [Constructor]
    private static Value New(PyType type, Arguments arguments) => Bridge.Current.Classes.Construct(type, arguments);

    [Method("__str__")]
    private string Str() => HasOwnText() ? Text(null) : Representation.Repr(this);

    [Method("__repr__")]
    private string Repr() => HasOwnText() ? $"<{Type.Name} {Representation.Repr(Text(null))}>" : $"<{Type.FullName} object>";

    [Method("__format__")]
    private string Format(string specification) => specification.Length > 0 && target is IFormattable
        && !specification.AsSpan().ContainsAny('<', '>', '^')
            ? Text(specification)
            : Representation.FormatText(Representation.Str(this), specification);

    [Method("__eq__")]
    private Value IsEqual(Value other) =>
        other.Reference is HostObject wrapper ? Use((object self) => self.Equals(wrapper.Target)) : Value.NotImplemented;

    [Method("__hash__")]
    private int Hash() => Use((object self) => self.GetHashCode());

    [Method("__reduce_ex__")]
    private Value Reduce(Value protocol) => throw Error.TypeError($"cannot pickle or copy the .NET object '{Type.Name}'");

    private bool HasOwnText() => target.GetType().GetMethod(nameof(ToString), [])?.DeclaringType is { } owner
        && owner != typeof(object) && owner != typeof(ValueType);

    private string Text(string? format) => Texts.ToPython(Use((object self) =>
        (self is IFormattable value ? value.ToString(format, CultureInfo.InvariantCulture) : self.ToString()) ?? ""));
}

/// <summary>The class of the classes that stand for .NET types.</summary>
[BuiltinType("dotnet.Type", Base = typeof(PyType))]
internal static partial class HostMetaclass
{
    [Method("__instancecheck__")]
    private static bool HasInstance(PyType self, Value instance) =>
        instance.Reference is HostObject wrapper && Bridge.Current.Classes.TypeOf(self)?.IsInstanceOfType(wrapper.Target) == true;

    [Method("__subclasscheck__")]
    private static bool HasSubclass(PyType self, Value derived) => Bridge.Current.Classes is var classes
        && classes.TypeOf(TypeChecks.RequireClass(derived))?.IsAssignableTo(classes.TypeOf(self)) == true;

    [Method("__getitem__")]
    private static Value Specialize(PyType self, Value key) => Bridge.Current.Classes.Specialize(self, key);

    [Method("__setattr__")]
    private static void SetStatic(PyType self, string name, Value value) =>
        (self.Dictionary.Find(name).Reference as HostMember
            ?? throw Error.AttributeError($"the .NET type '{self.Name}' has no static property '{name}'")).Set(default, value);

    [Method("__delattr__")]
    private static void Delete(PyType self, string name) => throw Error.TypeError($"cannot change the .NET type '{self.Name}'");
}
