namespace Py2Cs.Runtime;

/// <summary>Holds the methods that lists have in Python 1.5.</summary>
[BuiltinType("list methods", TypeFlags.Final)]
internal static partial class ListMethods
{
    private static void Initialize(MemberTable table)
    {
        foreach (var name in (ReadOnlySpan<string>)["count", "extend", "index", "insert", "pop", "remove", "reverse"])
        {
            table[name] = PyList.Class.Dictionary[name];
        }
    }

    /// <summary>Several arguments are appended as one tuple.</summary>
    [StaticMethod("append")]
    private static void Append(PyList self, Value item, ReadOnlySpan<Value> more) =>
        self.Append(more.IsEmpty ? item : PyTuple.Of([item, .. more]));

    [StaticMethod("sort")]
    private static void Sort(PyList self, Value function = default) => LegacyOrder.Sort(self, function);
}

/// <summary>Holds the methods that dictionaries have in Python 1.5.</summary>
[BuiltinType("dictionary methods", TypeFlags.Final)]
internal static partial class DictionaryMethods
{
    [StaticMethod("keys")]
    public static PyList Keys(PyDict self) => Each(self, (key, _) => key);

    [StaticMethod("items")]
    public static PyList Items(PyDict self) => Each(self, (key, value) => PyTuple.Of(key, value));

    private static void Initialize(MemberTable table)
    {
        foreach (var name in (ReadOnlySpan<string>)["clear", "copy", "get", "update"])
        {
            table[name] = PyDict.Class.Dictionary[name];
        }
    }

    [StaticMethod("values")]
    private static PyList Values(PyDict self) => Each(self, (_, value) => value);

    [StaticMethod("has_key")]
    private static long HasKey(PyDict self, Value key) => self.ContainsKey(key) ? 1 : 0;

    private static PyList Each(PyDict self, Func<Value, Value, Value> pick)
    {
        var list = new PyList();
        list.Reserve(self.Count);
        foreach (var (key, value) in self)
        {
            list.Append(pick(key, value));
        }

        return list;
    }
}
