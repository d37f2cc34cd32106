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

    /// <summary>Holds no referent but the current one.</summary>
    public static Value Living(Value references) =>
        new LazyIterator(references.Elements().Select(reference => reference.Call()).Where(target => !target.IsNone));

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

    [Method("keys")]
    private static Value Keys(Value self) => Iteration.GetIterator(self);

    [Method("__or__")]
    private static Value Or(Value self, Value other) =>
        CollectionClasses.IsMapping(other) ? Merge(Copy(self), other) : Value.NotImplemented;

    [Method("__ror__")]
    private static Value ReflectedOr(Value self, Value other) =>
        CollectionClasses.IsMapping(other) ? Merge(self.Type.Call(other), self) : Value.NotImplemented;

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

    [Method("items")]
    private static LazyIterator Items(Value self) => new(Living(self).Select(entry => (Value)PyTuple.Of(entry.Key, entry.Value)));

    [Method("values")]
    private static LazyIterator Values(Value self) => new(Living(self).Select(entry => entry.Value));

    [Method("__deepcopy__")]
    private static Value DeepCopy(Value self, Value memo) => self.Type.Call(
        Living(self).Select(entry => (Value)PyTuple.Of(entry.Key, CopyModule.DeepCopy(entry.Value, memo))).ToPyList());

    private static IEnumerable<(Value Key, Value Value)> Living(Value self) =>
        Attributes.Get(WeakRefModule.Data(self), "items").Call().Elements()
            .Select(pair => (Key: pair[0].Call(), Value: pair[1]))
            .Where(entry => !entry.Key.IsNone);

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
    private static Value Keys(Value self) => Iteration.GetIterator(Items(self).Elements().ToPyList(pair => pair[0]));

    [Method("values")]
    private static Value Values(Value self) => WeakRefModule.Living(References(self));

    [Method("items")]
    private static Value Items(Value self) =>
        Iteration.GetIterator(
            Iteration.ToArray(WeakRefModule.Data(self)).Select(key => PyTuple.Of(key, Find(self, key)))
                .Where(pair => !pair.Items[1].IsMissing).ToPyList(pair => (Value)pair));

    [Method("__deepcopy__")]
    private static Value DeepCopy(Value self, Value memo) => self.Type.Call(
        Items(self).Elements().Select(pair => (Value)PyTuple.Of(CopyModule.DeepCopy(pair[0], memo), pair[1])).ToPyList());

    [Method("itervaluerefs")]
    private static Value IterateReferences(Value self) => Iteration.GetIterator(References(self));

    [Method("valuerefs")]
    private static PyList References(Value self) => new(Attributes.Get(WeakRefModule.Data(self), "values").Call().Elements());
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
            : Dereference(self) is { } method && other.Call().Reference is PyMethod peer
                ? method.Function == peer.Function && method.Self.Equals(peer.Self)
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
