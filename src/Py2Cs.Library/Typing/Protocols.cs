namespace Py2Cs.Library;

/// <summary>The methods of <c>typing.Protocol</c>.</summary>
[BuiltinMembers]
internal static partial class ProtocolMembers
{
    private static readonly HashSet<string> Bookkeeping = [.. ("__abstractmethods__ __annotations__ __dict__ __doc__ __init__ "
    + "__module__ __new__ __slots__ __subclasshook__ __weakref__ "
    + "__class_getitem__ __match_args__ __static_attributes__ __firstlineno__ __annotate__ __annotate_func__ "
    + "__annotations_cache__ __parameters__ __orig_bases__ __orig_class__ _is_protocol _is_runtime_protocol __protocol_attrs__ "
    + "__non_callable_proto_members__ __type_params__ __final__").Split(' ')];

    public static bool IsProtocol(Value type) =>
        type.Reference is PyType known && known.Dictionary.Find("_is_protocol").IsSet() && !IsRoot(known);

    public static bool IsRoot(PyType type) => type is { Name: "Protocol", ModuleName: "typing" };

    public static PySet MembersOf(PyType type)
    {
        var names = new PySet();
        foreach (var ancestor in type.Mro[..^1].Where(ancestor => ancestor != GenericType.Class && !IsRoot(ancestor)))
        {
            var declared = Iteration.ToArray(ancestor.Dictionary)
                .Concat(Iteration.ToArray(AnnotationLibModule.Read(ancestor, AnnotationFormat.ForwardRef)));
            names.Update(
                declared.Select(name => name.ToString())
                    .Where(name => !Bookkeeping.Contains(name) && !name.StartsWith("_abc_", StringComparison.Ordinal))
                    .ToPyList());
        }

        return names;
    }

    [ClassMethod("__class_getitem__")]
    private static Value Subscript(PyType type, Value key) =>
        IsRoot(type)
            ? TypingAlias.Create(type, ((PyGenericAlias)GenericType.Subscript(GenericType.Class, key).Object).Arguments.Items)
            : GenericType.Subscript(type, key);

    [ClassMethod("__init_subclass__")]
    private static void InitSubclass(PyType type, Arguments arguments)
    {
        Attributes.Get(PySuper.Create(type.Mro.First(IsRoot), type), "__init_subclass__").Call(arguments);
        TypeType.Store(type, "_is_protocol", type.Bases.Any(IsRoot));
        if (!IsProtocol(type))
        {
            return;
        }

        if (type.Bases.FirstOrDefault(parent => !IsProtocol(parent) && parent != PyType.Object
            && parent.ModuleName is not ("typing" or "collections.abc" or "contextlib" or "os" or "io")) is { } concrete)
        {
            throw Error.TypeError($"Protocols can only inherit from other protocols, got {Representation.Repr(concrete)}");
        }

        TypeType.Store(type, "__protocol_attrs__", MembersOf(type));
        if (type.Member("__init__").Value.Is(PyType.Object.Member("__init__").Value))
        {
            TypeType.Store(
                type, "__init__", LibraryFunction.Create("_no_init_or_replace_init", "self, /, *args, **kwargs", Init));
        }
    }

    /// <summary>Refuses to make a protocol's instance, and steps aside for any other class.</summary>
    private static Value Init(ReadOnlySpan<Value> given)
    {
        var type = given[0].Type;
        if (IsProtocol(type))
        {
            throw Error.TypeError("Protocols cannot be instantiated");
        }

        var init = type.Mro.Select(ancestor => ancestor.Dictionary.Find("__init__"))
            .First(found => !found.IsMissing && !IsStandIn(found));
        return IsStandIn(type.Member("__init__").Value)
            ? init.Call(Arguments.From([given[0], .. given[1].Elements()], (PyDict)given[2].Object))
            : Value.None;

        static bool IsStandIn(Value method) => method.Reference is PyFunction { Name: "_no_init_or_replace_init" };
    }
}

/// <summary>The structural checks of a protocol's metaclass.</summary>
[BuiltinMembers]
internal static partial class ProtocolMetaclass
{
    private static bool Nominal(PyType self, string check, Value other) =>
        ValueAccess.Imported("abc", "ABCMeta").Invoke(check, self, other).IsTrue;

    private static Value[] Required(PyType self) =>
        self.Member("_is_runtime_protocol").Value.IsSet()
            ? self.Dictionary["__protocol_attrs__"].Elements()
            : throw Error.TypeError("Instance and class checks can only be used with @runtime_checkable protocols");

    private static bool IsMethod(PyType self, Value name) =>
        TypeChecks.IsCallable(Attributes.Find(self, name.ToString()).Or(Value.None));

    private static bool Supplies(PyType self, Value name, Value found) =>
        !found.IsMissing && !(found.IsNone && IsMethod(self, name));

    [Method("__instancecheck__")]
    private static bool InstanceCheck(PyType self, Value value) =>
        !ProtocolMembers.IsProtocol(self)
            ? Nominal(self, "__instancecheck__", value)
            : Required(self).All(name => Supplies(self, name, InspectModule.FindStatic(value, name.ToString())))
            || value.IsInstanceOf(self);

    [Method("__subclasscheck__")]
    private static bool SubclassCheck(PyType self, Value other)
    {
        var type = TypeChecks.RequireClass(other);
        if (!ProtocolMembers.IsProtocol(self))
        {
            return ProtocolMembers.IsRoot(self) ? type.IsSubtypeOf(self) : Nominal(self, "__subclasscheck__", other);
        }

        // An abstract base class asks each of its subclasses in turn, and that must not fail.
        var canCheck = self.Member("_is_runtime_protocol").Value.IsSet() && Required(self).All(name => IsMethod(self, name));
        if (!canCheck
            && self.Mro.Any(ancestor => ancestor.ModuleName is "collections.abc" or "contextlib" or "os"))
        {
            return type.IsSubtypeOf(self);
        }

        if (Required(self).Where(name => !IsMethod(self, name)).Select(name => name.Repr()).Order(
            StringComparer.Ordinal).ToArray() is [_, ..] data)
        {
            throw Error.TypeError(
                $"Protocols with non-method members don't support issubclass(). Non-method members: {string.Join(", ", data)}.");
        }

        return Required(self).All(name => Supplies(self, name, type.Member(name.ToString()).Value))
            || Nominal(self, "__subclasscheck__", other);
    }
}
