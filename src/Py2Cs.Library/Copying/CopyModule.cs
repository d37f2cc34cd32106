namespace Py2Cs.Library;

[BuiltinModule("copy")]
internal static partial class CopyModule
{
    [Function("copy", "x")]
    public static Value Copy(Value value)
    {
        if (IsAtomic(value) || value.Type == PyTuple.Class || value.Type == PyFrozenSet.Class || value.Type == PySlice.Class
            || value.Type == PySuper.Class)
        {
            return value;
        }

        if (value.Type == PyList.Class || value.Type == PyDict.Class || value.Type == PySet.Class
            || value.Type == PyByteArray.Class)
        {
            return value.Invoke("copy");
        }

        return Attributes.Find(value.Type, "__copy__") is { IsMissingOrNone: false } custom
            ? custom.Call(value)
            : Rebuild(value, Value.None);
    }

    [Function("deepcopy", "x, memo")]
    public static Value DeepCopy(Value value, Value memo = default)
    {
        if (IsAtomic(value))
        {
            return value;
        }

        memo = memo.IsMissingOrNone ? new PyDict() : memo;
        var identity = Representation.Identity(value);
        if ((memo.Reference is PyDict plain ? plain.Find(identity)
            : Subscripts.Contains(memo, identity) ? memo[identity]
            : default) is { IsMissing: false } known)
        {
            return known;
        }

        ThreadState.CheckStack();
        var copy = Duplicate(value, memo, identity);
        if (!copy.Is(value))
        {
            // An identity is only good while its object lives.
            memo[identity] = copy;
            memo.Invoke("setdefault", Representation.Identity(memo), new PyList()).Invoke("append", value);
        }

        return copy;
    }

    private static void Initialize(MemberTable table)
    {
        var error = table.AddClass("Error", null, [ExceptionTypes.Exception]);
        table.ListPublicNames();
        table["error"] = error;
    }

    private static bool IsAtomic(Value value) =>
        value.Reference is string or PyBigInt or PyType or PyFunction or BuiltinFunction or BoundBuiltin or PyCode or PyRange
            || value.IsSmallInt || value.IsFloat || value.IsBool || value.IsNone || value.IsNotImplemented
            || (!value.Type.IsHeap && value.TypeName is "ellipsis" or "bytes" or "complex" or "property"
            or "weakref.ReferenceType");

    private static Value Duplicate(Value value, Value memo, Value identity)
    {
        if (value.Type == PyList.Class)
        {
            var list = new PyList();
            memo[identity] = list;
            foreach (var item in value)
            {
                list.Append(DeepCopy(item, memo));
            }

            return list;
        }

        if (value.Type == PyDict.Class)
        {
            var dictionary = memo[identity] = new PyDict();
            foreach (var (key, item) in (PyDict)value.Object)
            {
                var copied = DeepCopy(item, memo);
                dictionary[DeepCopy(key, memo)] = copied;
            }

            return dictionary;
        }

        if (value.Reference is PyTuple tuple && tuple.Type == PyTuple.Class)
        {
            var items = Array.ConvertAll(tuple.Items, item => DeepCopy(item, memo));
            return Subscripts.Contains(memo, identity) ? memo[identity]
                : items.Zip(tuple.Items).All(pair => pair.First.Is(pair.Second)) ? value
                : PyTuple.Of(items);
        }

        return value.Reference is PyMethod method ? new PyMethod(method.Function, DeepCopy(method.Self, memo))
            : value.FindAttr("__deepcopy__") is { IsMissingOrNone: false } custom ? custom.Call(memo)
            : Rebuild(value, memo);
    }

    /// <summary>Copies by the pickle protocol; deeply unless the memo is None.</summary>
    private static Value Rebuild(Value value, Value memo)
    {
        var reducers = Interpreter.Current.Modules.Find("copyreg").Or(Value.None).FindAttr("dispatch_table");
        var registered = (reducers.Reference as PyDict)?.Find(value.Type) ?? default;
        var recipe = !registered.IsMissing ? registered.Call(value)
            : value.FindAttr("__reduce_ex__") is { IsMissingOrNone: false } extended ? extended.Call(4)
            : value.FindAttr("__reduce__") is { IsMissingOrNone: false } reduce ? reduce.Call()
            : throw Error.New(
            (PyType)ValueAccess.Imported("copy", "Error").Object,
            $"un({(memo.IsNone ? "shallow" : "deep")})copyable object of type {Representation.Repr(value.Type)}");
        if (recipe.AsString is not null)
        {
            return value;
        }

        var parts = recipe.Elements();
        return parts.Length is >= 2 and <= 5
            ? Reconstruct(
            value, memo, parts[0], parts[1], parts.ElementAtOrDefault(2), parts.ElementAtOrDefault(3),
            parts.ElementAtOrDefault(4))
            : throw Error.TypeError(
            $"__reduce__ must return a string or a tuple of 2 to 5 items to be copied, not of {parts.Length}");
    }

    [Function("_reconstruct", "x, memo, func, args, state, listiter, dictiter")]
    private static Value Reconstruct(
        Value value, Value memo, Value maker, Value arguments, Value state = default, Value items = default,
        Value entries = default)
    {
        var copy = maker.Call(Array.ConvertAll(arguments.Elements(), Part));
        if (!memo.IsNone)
        {
            memo[Representation.Identity(value)] = copy;
        }

        if (!state.IsMissingOrNone)
        {
            Restore(copy, Part(state));
        }

        foreach (var item in items.OrIfNone(PyTuple.Empty))
        {
            copy.Invoke("append", Part(item));
        }

        foreach (var (key, item) in entries.OrIfNone(PyTuple.Empty))
        {
            copy[Part(key)] = Part(item);
        }

        return copy;

        Value Part(Value part) => memo.IsNone ? part : DeepCopy(part, memo);
    }

    private static void Restore(Value copy, Value state)
    {
        if (copy.FindAttr("__setstate__") is { IsMissing: false } restore)
        {
            restore.Call(state);
            return;
        }

        var (attributes, slots) = state.Reference is PyTuple { Items: [var first, var second] }
            ? (first, second)
            : (state, Value.None);
        foreach (var (name, item) in attributes.OrIfNone(PyTuple.Empty).Entries())
        {
            // Asking for __dict__ would take the copy out of its fast form.
            if (name.Reference is string text && copy.Type.Has(TypeFlags.HasDictionary))
            {
                InstanceStorage.Set(copy.Object, text, item);
            }
            else
            {
                Subscripts.Set(copy.Attr("__dict__"), name, item);
            }
        }

        foreach (var (name, item) in slots.OrIfNone(PyTuple.Empty).Entries())
        {
            copy.SetAttr(Attributes.NameOf(name), item);
        }
    }

    [Function("replace")]
    private static Value Replace(Value value, Arguments changes) =>
        Attributes.Find(value.Type, "__replace__") is { IsMissingOrNone: false } replace
            ? changes.CallWithFirst(replace.Object, value)
            : throw Error.TypeError($"replace() does not support {value.Type.Name} objects");
}
