namespace Py2Cs.Library;

/// <summary><c>UserDict</c> and <c>UserList</c>: classic classes that hand everything to their <c>data</c>.</summary>
internal static class LegacyContainers
{
    public static void DefineDictionary(MemberTable table)
    {
        var type = Wrapper(
            table, "UserDict", "clear get has_key items keys values", given => given.Entries().Copy(), () => new PyDict());
        type.AddMethod("update", "self, dict", (Value self, Value other) => Data(self).Invoke("update", Unwrap(other, type)));
        type.AddMethod("copy", "self", (Value self) =>
        {
            var copy = LegacyModules.Load("copy").Globals["copy"].Call(self);
            LegacyAttributes.Set(copy, "data", Data(self).Invoke("copy"));
            return copy;
        });
    }

    public static void DefineList(MemberTable table)
    {
        var type = Wrapper(
            table, "UserList", "append count extend index insert pop remove reverse sort",
            given => new PyList(LegacySequences.Items(given)), () => new PyList());
        type.AddMethod(
            "__getslice__", "self, i, j", (Value self, Value low, Value high) => Like(self, Data(self)[Range(low, high)]));
        type.AddMethod("__setslice__", "self, i, j, other", (Value self, Value low, Value high, Value other) =>
            Data(self).Invoke("__setitem__", Range(low, high), Items(other)));
        type.AddMethod("__delslice__", "self, i, j", (Value self, Value low, Value high) =>
            Data(self).Invoke("__delitem__", Range(low, high)));
        type.AddMethod("__add__", "self, other", (Value self, Value other) => Like(self, Data(self) + Items(other)));
        type.AddMethod("__radd__", "self, other", (Value self, Value other) => Like(self, Items(other) + Data(self)));
        type.AddMethod("__mul__", "self, n", (Value self, Value count) => Like(self, Data(self) * count));
        type.Members["__rmul__"] = type.Members["__mul__"];

        Value Items(Value other) => new PyList(LegacySequences.Items(Unwrap(other, type)));

        static Value Range(Value low, Value high) => Python.Slice(low < 0 ? 0 : low, high < 0 ? 0 : high);

        static Value Like(Value self, Value items) => LegacyAttributes.Get(self, "__class__").Call(items);
    }

    private static Value Data(Value self) => LegacyAttributes.Get(self, "data");

    private static Value Unwrap(Value value, ClassicClass type) =>
        value.Reference is ClassicInstance instance && instance.Parent.Inherits(type) ? Data(value) : value;

    private static ClassicClass Wrapper(
        MemberTable table, string name, string methods, Func<Value, Value> copy, Func<Value> empty)
    {
        var type = ClassicClass.Of(name, name);
        type.AddMethod("__init__", "self, *args", (Value self, Value given) =>
        {
            LegacyAttributes.Set(
                self, "data", given.Elements() is [{ IsNone: false } source] ? copy(Unwrap(source, type)) : empty());
            return Value.None;
        });
        type.AddMethod("__repr__", "self", (Value self) => Python15.Repr(Data(self)));
        type.AddMethod(
            "__cmp__", "self, other", (Value self, Value other) => (Value)Python15.Compare(Data(self), Unwrap(other, type)));
        foreach (var method in $"__len__ __getitem__ __setitem__ __delitem__ {methods}".Split(' '))
        {
            type.AddMethod(method, "self, *args", (Value self, Value given) =>
                (method[0] == '_' ? Data(self).Attr(method) : LegacyAttributes.Get(Data(self), method))
                    .Call(new Arguments(given.Elements())));
        }

        table[name] = type;
        return type;
    }
}
