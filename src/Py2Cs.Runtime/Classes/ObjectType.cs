using System.Runtime.CompilerServices;

namespace Py2Cs.Runtime;

/// <summary>The members of <c>object</c>.</summary>
[BuiltinMembers]
internal static partial class ObjectType
{
    /// <summary>Whether a class has this <c>__init__</c>, and leaves its arguments to a <c>__new__</c> of its own.</summary>
    public static bool IgnoresArguments(PyType type) => !Overrides(type, Slot.Init) && Overrides(type, Slot.New);

    [Method("__hash__")]
    public static long Hash(Value self) => RuntimeHelpers.GetHashCode(self.Reference) ^ (self.Bits & long.MaxValue);

    [Method("__getattribute__")]
    public static Value GetAttribute(Value self, Value name) =>
        Attributes.FindPlain(self, Attributes.NameOf(name)) is { IsMissing: false } value
        ? value
        : throw Attributes.NotFoundOnInstance(self, name.AsString!);

    /// <summary>The attributes that a class and its ancestors define, as the keys of a dict.</summary>
    public static PyDict NamesIn(PyType type, PyDict names)
    {
        foreach (var ancestor in type.Mro)
        {
            foreach (var (name, _) in ancestor.Dictionary)
            {
                names[name] = Value.None;
            }
        }

        return names;
    }

    [Constructor]
    private static Value New(PyType type, Arguments arguments)
    {
        if (!arguments.IsEmpty && (Overrides(type, Slot.New) || !Overrides(type, Slot.Init)))
        {
            throw Error.TypeError(Overrides(type, Slot.New)
                ? "object.__new__() takes exactly one argument (the type to instantiate)"
                : $"{type.MessageName}() takes no arguments");
        }

        if (type.Has(TypeFlags.Abstract))
        {
            var names = Iteration.ToArray(
                type.Dictionary["__abstractmethods__"]).Select(Representation.Str).Order(StringComparer.Ordinal).ToList();
            throw Error.TypeError(
                $"Can't instantiate abstract class {type.MessageName} without an implementation for "
                + $"abstract method{(names.Count == 1 ? "" : "s")} '{string.Join("', '", names)}'");
        }

        return Finalizers.Watch(new PyObject(type));
    }

    [Shortcut("__new__")]
    private static Value NewWithoutArguments(PyType type) => New(type, default);

    [Method("__init__")]
    private static void Init(Value self, Arguments arguments)
    {
        if (!arguments.IsEmpty && !IgnoresArguments(self.Type))
        {
            var owner = Overrides(self.Type, Slot.Init) ? "object" : self.TypeName;
            throw Error.TypeError($"{owner}.__init__() takes exactly one argument (the instance to initialize)");
        }
    }

    private static bool Overrides(PyType type, Slot slot) => !type.Shares(slot, PyType.Object);

    [Method("__repr__")]
    private static string Repr(Value self) => $"<{self.Type.FullName} object at {Representation.Address(self)}>";

    /// <summary>A class may make this its <c>__repr__</c>. A tail call would then loop, and never fill the stack.</summary>
    [Method("__str__")]
    private static Value Str(Value self)
    {
        ThreadState.CheckStack(" while getting the repr of an object");
        var text = self.Type.Find(Slot.Repr)!.Call(self);
        GC.KeepAlive(self.Reference);
        return text;
    }

    [Method("__format__")]
    private static Value Format(Value self, string spec) => spec.Length == 0
        ? Representation.StrValue(self)
        : throw Error.TypeError($"unsupported format string passed to {self.TypeName}.__format__");

    [Comparisons]
    private static Value Compare(Value self, Value other, CompareOperation operation) => operation switch
    {
        CompareOperation.Equal when self.Is(other) => true,
        CompareOperation.NotEqual when self.Type.Find(Slot.Comparisons[(int)CompareOperation.Equal])!.Call(self, other)
            is { IsNotImplemented: false } equal => !equal,
        _ => Value.NotImplemented,
    };

    [Method("__setattr__")]
    private static void SetAttribute(Value self, Value name, Value value)
    {
        if (self.Reference is PyType)
        {
            throw Error.TypeError($"can't apply this __{(value.IsMissing ? "del" : "set")}attr__ to {self.TypeName} object");
        }

        Attributes.SetPlain(self, Attributes.NameOf(name), value);
    }

    [Method("__delattr__")]
    private static void DeleteAttribute(Value self, Value name) => SetAttribute(self, name, default);

    [Method("__dir__")]
    private static PyList Dir(Value self)
    {
        var type = Attributes.Find(self, "__class__");
        var own = self.Type.Member("__dict__").Value is { IsMissing: false, Reference: not GetSetDescriptor }
            ? (Attributes.Find(self, "__dict__").Reference as PyDict)?.Copy() ?? new PyDict()
            : InstanceStorage.Snapshot(self.Object);
        return new PyList(Iteration.ToArray(type.IsMissing ? own : NamesIn(type.Reference as PyType ?? self.Type, own)));
    }

    [ClassMethod("__init_subclass__")]
    private static void InitSubclass(PyType type, Arguments arguments)
    {
        arguments.AllowKeywords($"{type.QualifiedName}.__init_subclass__");
        if (!arguments.IsEmpty)
        {
            throw Error.TypeError(
                $"{type.QualifiedName}.__init_subclass__() takes no arguments ({arguments.Values.Length} given)");
        }
    }

    [ClassMethod("__subclasshook__")]
    private static Value SubclassHook(PyType type, Value candidate) => Value.NotImplemented;

    [Getter("__class__")]
    private static PyType GetClass(Value self) => self.Type;

    [Setter("__class__")]
    private static void SetClass(Value self, Value value)
    {
        var current = self.Type;
        var type = value.IsMissing ? throw Error.TypeError("can't delete __class__ attribute")
            : value.Reference as PyType
                ?? throw Error.TypeError($"__class__ must be set to a class, not '{value.TypeName}' object");
        if (!(current.IsHeap && type.IsHeap) && !(self.Reference is PyModule && type.IsSubtypeOf(PyModule.Class)))
        {
            throw Error.TypeError("__class__ assignment only supported for mutable types or ModuleType subclasses");
        }

        if (!HaveSameLayout(current, type))
        {
            throw Error.TypeError(
                $"__class__ assignment: '{type.MessageName}' object layout differs from '{current.MessageName}'");
        }

        var attributes = current.Has(TypeFlags.HasDictionary) ? InstanceStorage.Dictionary(self.Object) : null;
        self.Object.Shape = attributes is null ? type.EmptyShape : type.DictionaryShape;
    }

    private static bool HaveSameLayout(PyType a, PyType b) =>
        BuiltinBinding.NativeLayout(a) == BuiltinBinding.NativeLayout(b)
        && a.Has(TypeFlags.HasDictionary) == b.Has(TypeFlags.HasDictionary)
        && a.Has(TypeFlags.WeakReferences) == b.Has(TypeFlags.WeakReferences)
        && (StorageOf(a), StorageOf(b)) is var (first, second)
        && (first == second
            || (first.Base == second.Base && Pickling.SlotNames(first).SequenceEqual(Pickling.SlotNames(second))));

    /// <summary>The nearest ancestor, or the class itself, that adds slots, a dictionary or weak references.</summary>
    private static PyType StorageOf(PyType type)
    {
        const TypeFlags extras = TypeFlags.HasDictionary | TypeFlags.WeakReferences;
        return type.IsHeap && type.Layout != type && (type.Flags & extras) == (type.Base!.Flags & extras)
            ? StorageOf(type.Base)
            : type;
    }

    private static void Initialize(MemberTable table) => Pickling.Define(table);
}
