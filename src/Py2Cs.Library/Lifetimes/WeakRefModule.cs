namespace Py2Cs.Library;

[BuiltinModule("weakref")]
internal static partial class WeakRefModule
{
    /// <summary>A container's dict, rid of the entries that have died.</summary>
    public static PyDict Data(Value self)
    {
        WeakRegistry.Current.Sweep();
        return (PyDict)self.Attr("data").Object;
    }

    /// <summary>A weak reference whose death removes an entry, unless the entry has been given another value by then.</summary>
    public static Value Watch(PyDict data, Value target, Value key) =>
        PyWeakReference.To(
            target, ModuleDefinitions.Decorator(dead => key.IsMissing || data.Find(key).Is(dead)
                ? data.Remove(key.Or(dead)).Or(Value.None)
                : Value.None));

    public static Value Living(Value references) =>
        Iteration.GetIterator(
            references.Elements().Select(reference => reference.Call()).Where(target => !target.IsNone).ToPyList());

    public static bool Holds(Value self, Value target) =>
        target.Type.Has(TypeFlags.WeakReferences) && Data(self).ContainsKey(PyWeakReference.To(target));

    private static void Initialize(MemberTable table)
    {
        foreach (var (name, value) in Interpreter.Current.Import("_weakref").Attr("__dict__").Entries())
        {
            table.Members.SetDefault(name, value);
        }

        table["ProxyTypes"] = PyTuple.Of(WeakProxies.Plain, WeakProxies.Callable);
        table["WeakSet"] = ValueAccess.Imported("_weakrefset", "WeakSet");
        var mapping = table.AddClass(
            "_WeakMapping", WeakMappingMembers.Define, [ValueAccess.Imported("collections.abc", "MutableMapping")]);
        table.AddClass("WeakKeyDictionary", WeakKeyMembers.Define, [mapping]);
        table.AddClass("WeakValueDictionary", WeakValueMembers.Define, [mapping]);
        table.AddClass("WeakMethod", WeakMethodMembers.Define, [PyWeakReference.Class]);
        table["finalize"] = Finalizer.Class;
        table.ListPublicNames();
    }
}

[BuiltinMembers]
internal static partial class WeakMappingMembers
{
    [Method("__init__")]
    private static void Init(Value self, Arguments arguments)
    {
        self.SetAttr("data", new PyDict());
        if (arguments.Values is not [{ IsNone: true }])
        {
            self.Attr("update").Call(arguments);
        }
    }

    [Method("__len__")]
    private static int Length(Value self) => WeakRefModule.Data(self).Count;

    [Method("copy")]
    [Method("__copy__")]
    private static Value Copy(Value self) => self.Type.Call(self);

    [Method("__or__")]
    private static Value Or(Value self, Value other) => Merge(Copy(self), other);

    [Method("__ror__")]
    private static Value ReflectedOr(Value self, Value other) => Merge(self.Type.Call(other), self);

    [Method("__ior__")]
    private static Value Merge(Value self, Value other)
    {
        self.Invoke("update", other);
        return self;
    }

    [Method("__repr__")]
    private static string Show(Value self) => $"<{self.Type.Name} at {Representation.Address(self)}>";
}

[BuiltinMembers]
internal static partial class WeakKeyMembers
{
    [Method("__getitem__")]
    private static Value GetItem(Value self, Value key) => WeakRefModule.Data(self)[PyWeakReference.To(key)];

    [Method("__setitem__")]
    private static void SetItem(Value self, Value key, Value value) =>
        WeakRefModule.Data(self)[WeakRefModule.Watch(WeakRefModule.Data(self), key, default)] = value;

    [Method("__delitem__")]
    private static void DeleteItem(Value self, Value key) => Subscripts.Delete(WeakRefModule.Data(self), PyWeakReference.To(key));

    [Method("get", "key, default")]
    private static Value Get(Value self, Value key, Value fallback = default) =>
        WeakRefModule.Data(self).Find(PyWeakReference.To(key)).Or(fallback).Or(Value.None);

    [Method("__contains__")]
    private static bool Contains(Value self, Value key) => WeakRefModule.Holds(self, key);

    [Method("__iter__")]
    private static Value Iterate(Value self) => WeakRefModule.Living(WeakRefModule.Data(self));

    [Method("keyrefs")]
    private static PyList References(Value self) => new(Iteration.ToArray(WeakRefModule.Data(self)));
}

[BuiltinMembers]
internal static partial class WeakValueMembers
{
    private static Value Find(Value self, Value key) => (WeakRefModule.Data(self).Find(key).Reference as PyWeakReference)?.Target;

    [Method("__getitem__")]
    private static Value GetItem(Value self, Value key) =>
        Find(self, key) is { IsMissing: false } value ? value : throw Error.KeyError(key);

    [Method("__setitem__")]
    private static void SetItem(Value self, Value key, Value value) =>
        WeakRefModule.Data(self)[key] = WeakRefModule.Watch(WeakRefModule.Data(self), value, key);

    [Method("__delitem__")]
    private static void DeleteItem(Value self, Value key) => Subscripts.Delete(WeakRefModule.Data(self), key);

    [Method("get", "key, default")]
    private static Value Get(Value self, Value key, Value fallback = default) => Find(self, key).Or(fallback).Or(Value.None);

    [Method("__contains__")]
    private static bool Contains(Value self, Value key) => !Find(self, key).IsMissing;

    [Method("__iter__")]
    private static Value Keys(Value self) => Iteration.GetIterator(Items(self).Elements().Select(pair => pair[0]).ToPyList());

    [Method("values")]
    private static Value Values(Value self) => WeakRefModule.Living(References(self));

    [Method("items")]
    private static Value Items(Value self) =>
        Iteration.GetIterator(
            Iteration.ToArray(WeakRefModule.Data(self)).Select(key => PyTuple.Of(key, Find(self, key)))
                .Where(pair => !pair.Items[1].IsMissing).Select(pair => (Value)pair).ToPyList());

    [Method("valuerefs")]
    private static PyList References(Value self) => new(Attributes.Get(WeakRefModule.Data(self), "values").Call().Elements());
}

[BuiltinModule("_weakrefset")]
internal static partial class WeakSetModule
{
    private static void Initialize(MemberTable table)
    {
        Value type = table.AddClass("WeakSet", WeakSetMembers.Define, [ValueAccess.Imported("collections.abc", "MutableSet")]);
        const string Operators = "union=or intersection=and difference=sub symmetric_difference=xor issubset=le issuperset=ge "
            + "intersection_update=iand difference_update=isub symmetric_difference_update=ixor";
        foreach (var parts in Operators.Split(' ').Select(entry => entry.Split('=')))
        {
            type.SetAttr(
                parts[0],
                LibraryFunction.Create(
                    parts[0], "self, other", given =>
                        given[0].Invoke($"__{parts[1]}__", PySet.Class.Call(given[1])) is var result && parts[1][0] == 'i'
                            ? Value.None
                            : result));
        }
    }
}

[BuiltinMembers]
internal static partial class WeakSetMembers
{
    [Method("__init__", "data")]
    private static void Init(Value self, Value items = default)
    {
        self.SetAttr("data", new PyDict());
        Update(self, items.OrIfNone(PyTuple.Empty));
    }

    [Method("update")]
    private static void Update(Value self, Value items) => Array.ForEach(items.Elements(), item => Add(self, item));

    [Method("add")]
    private static void Add(Value self, Value item) =>
        WeakRefModule.Data(self)[WeakRefModule.Watch(WeakRefModule.Data(self), item, default)] = Value.None;

    [Method("discard")]
    private static void Discard(Value self, Value item) => WeakRefModule.Data(self).Remove(PyWeakReference.To(item));

    [Method("copy")]
    private static Value Copy(Value self) => self.Type.Call(self);

    [Method("__contains__")]
    private static bool Contains(Value self, Value item) => WeakRefModule.Holds(self, item);

    [Method("__iter__")]
    private static Value Iterate(Value self) => WeakRefModule.Living(WeakRefModule.Data(self));

    [Method("__len__")]
    private static int Length(Value self) => WeakRefModule.Data(self).Count;
}

[BuiltinMembers]
internal static partial class WeakMethodMembers
{
    [StaticMethod("__new__", "cls, meth, callback")]
    private static Value New(PyType type, Value bound, Value callback = default)
    {
        var method = bound.Reference as PyMethod
            ?? throw Error.TypeError($"argument should be a bound method, not {Representation.Repr(bound.Type)}");
        Value reference = WeakRegistry.Current.Create(type, method.Self, callback);
        reference.SetAttr("_func_ref", PyWeakReference.To(method.Function));
        return reference;
    }

    [Method("__call__")]
    private static PyMethod? Dereference(PyWeakReference self) =>
        self.Target is { } target && Attributes.Get(self, "_func_ref").Call() is { IsNone: false } function
            ? new(function.Object, target)
            : null;

    [Method("__eq__")]
    private static Value Equal(PyWeakReference self, Value other) =>
        !other.IsInstanceOf(self.Type) ? Value.NotImplemented
            : Dereference(self) is { } method ? (Value)(other.Call() == method)
            : other.Is(self);

    private static void Initialize(MemberTable table) => table["__hash__"] = PyWeakReference.Class.Dictionary["__hash__"];
}

[BuiltinType("weakref.finalize")]
internal sealed partial class Finalizer(PyType type, Value function, PyTuple values, PyDict keywords) : PyObject(type)
{
    private Value reference;

    [Getter("atexit")]
    public Value RunsAtExit { get; set; } = true;

    [Getter("alive")]
    public bool IsAlive => Pending.Contains(this);

    private static HashSet<Finalizer> Pending => Interpreter.Current.State<Registry>().Pending;

    private long Order { get; } = Interpreter.Current.State<Registry>().Count++;

    [Constructor]
    private static Finalizer New(PyType type, Value target, Value function, Arguments rest)
    {
        var finalizer = new Finalizer(type, function, PyTuple.Of([.. rest.Positional]), rest.KeywordDictionary());
        finalizer.reference = PyWeakReference.To(target, finalizer);
        Pending.Add(finalizer);
        if (finalizer.Order == 0)
        {
            ValueAccess.Imported("atexit", "register").Call(LibraryFunction.Create("_exitfunc", "", _ => RunRemaining()));
        }

        return finalizer;
    }

    private static Value RunRemaining()
    {
        foreach (var finalizer in Pending.Where(finalizer => finalizer.RunsAtExit.IsTrue).OrderByDescending(
            finalizer => finalizer.Order).ToList())
        {
            Unraisable.Run("Exception ignored in finalizer", finalizer, () => finalizer.Run());
        }

        return Value.None;
    }

    [Method("__call__")]
    private Value Run(Value dead = default) =>
        Pending.Remove(this) ? function.Call(Arguments.From(values.Items, keywords)) : Value.None;

    [Method("peek")]
    private PyTuple? Peek() =>
        IsAlive && reference.Call() is { IsNone: false } target ? PyTuple.Of(target, function, values, keywords) : null;

    [Method("detach")]
    private PyTuple? Detach() => Peek() is { } details && Pending.Remove(this) ? details : null;

    private sealed class Registry
    {
        public HashSet<Finalizer> Pending { get; } = [];

        public long Count { get; set; }
    }
}
