namespace Py2Cs.Runtime;

/// <summary>Serves <c>list()</c>, <c>set()</c> and <c>dict()</c> without a call to <c>__new__</c> or <c>__init__</c>.</summary>
internal static class ContainerFactories
{
    public static Func<Value, Value>? For(PyType type) =>
        type == PyList.Class ? NewList : type == PySet.Class ? NewSet : type == PyDict.Class ? NewDict : null;

    private static Value NewList(Value source) => source.IsMissing ? new PyList() : PyList.From(source);

    private static Value NewSet(Value source)
    {
        var set = new PySet();
        if (!source.IsMissing)
        {
            set.Update(source);
        }

        return set;
    }

    private static Value NewDict(Value source)
    {
        var dictionary = new PyDict();
        if (!source.IsMissing)
        {
            dictionary.Update(source);
        }

        return dictionary;
    }
}
