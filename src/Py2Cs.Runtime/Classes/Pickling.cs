namespace Py2Cs.Runtime;

/// <summary>The members of <c>object</c> through which <c>copy</c> and <c>pickle</c> take an instance apart.</summary>
[BuiltinMembers]
internal static partial class Pickling
{
    /// <summary>The names of the <c>__slots__</c> members of a class and its ancestors.</summary>
    public static List<string> SlotNames(PyType type)
    {
        List<string> names = [];
        foreach (var ancestor in type.Mro)
        {
            foreach (var (_, member) in ancestor.Dictionary)
            {
                if (member.Reference is SlotDescriptor slot && slot.Owner == ancestor)
                {
                    names.Add(slot.Name);
                }
            }
        }

        return names;
    }

    [Method("__getstate__")]
    private static Value GetState(Value self)
    {
        var state = InstanceStorage.Snapshot(self.Object) is { Count: > 0 } attributes ? attributes : Value.None;
        var slots = new PyDict();
        foreach (var name in SlotNames(self.Type))
        {
            if (Attributes.Find(self, name) is { IsMissing: false } value)
            {
                slots[name] = value;
            }
        }

        return slots.Count == 0 ? state : PyTuple.Of(state, slots);
    }

    [Method("__reduce__")]
    private static Value Reduce(Value self) => ReduceByNew(self);

    [Method("__reduce_ex__")]
    private static Value ReduceFor(Value self, int protocol) =>
        self.Type.Find("__reduce__")!.Function == PyType.Object.Find("__reduce__")!.Function
            ? ReduceByNew(self)
            : Attributes.Get(self, "__reduce__").Call();

    private static PyTuple ReduceByNew(Value self)
    {
        var copyreg = Interpreter.Current.Import("copyreg");
        Value maker, arguments;
        if (self.Type.Find("__getnewargs_ex__")?.Call(self) is var (positional, keywords))
        {
            (maker, arguments) = (Attributes.Get(copyreg, "__newobj_ex__"), PyTuple.Of(self.Type, positional, keywords));
        }
        else
        {
            var given = self.Type.Find("__getnewargs__")?.Call(self);
            var isOpaque = BuiltinBinding.NativeLayout(self.Type) != PyType.Object && self.Reference is not (PyList or PyDict);
            if (given is null && isOpaque && self.Type.Find("__getstate__")!.Function is BuiltinFunction)
            {
                throw Error.TypeError($"cannot pickle '{self.TypeName}' object");
            }

            (maker, arguments) =
                (Attributes.Get(copyreg, "__newobj__"), PyTuple.Of([self.Type, .. Iteration.ToArray(given ?? PyTuple.Empty)]));
        }

        return PyTuple.Of(
            maker,
            arguments,
            Attributes.Get(self, "__getstate__").Call(),
            self.Reference is PyList ? Iteration.GetIterator(self) : Value.None,
            self.Reference is PyDict ? Iteration.GetIterator(Attributes.Get(self, "items").Call()) : Value.None);
    }
}
