namespace Py2Cs.Library;

[BuiltinType("types.SimpleNamespace", TypeFlags.HasDictionary | TypeFlags.Unhashable)]
internal sealed partial class SimpleNamespace(PyType type) : PyObject(type)
{
    public static SimpleNamespace Of(params ReadOnlySpan<(string Name, Value Value)> attributes)
    {
        var result = new SimpleNamespace(Class);
        var dictionary = InstanceStorage.Dictionary(result);
        foreach (var (name, value) in attributes)
        {
            dictionary[name] = value;
        }

        return result;
    }

    [Constructor]
    private static SimpleNamespace New(PyType type, Arguments arguments) => new(type);

    [Method("__init__")]
    private void Init(Arguments arguments)
    {
        var given = new PyDict();
        given.Update(Type.Name, arguments);
        foreach (var (name, value) in given)
        {
            InstanceStorage.Set(this, name.AsString ?? throw Error.TypeError("keywords must be strings"), value);
        }
    }

    [Method("__repr__")]
    private string Repr()
    {
        var name = Type == Class ? "namespace" : Type.MessageName;
        return Representation.Guarded(this, $"{name}(...)", () =>
        {
            List<string> parts = [];
            foreach (var (key, value) in InstanceStorage.Snapshot(this))
            {
                if (key.AsString is { Length: > 0 } attribute)
                {
                    parts.Add($"{attribute}={Representation.Repr(value)}");
                }
            }

            return $"{name}({string.Join(", ", parts)})";
        });
    }

    [Comparisons]
    private Value Compare(Value other, CompareOperation operation) =>
        other.Reference is SimpleNamespace peer && operation is CompareOperation.Equal or CompareOperation.NotEqual
            ? Comparisons.Compare(InstanceStorage.Snapshot(this), InstanceStorage.Snapshot(peer), operation)
            : Value.NotImplemented;

    [Method("__reduce__")]
    private PyTuple Reduce() => PyTuple.Of(Type, PyTuple.Empty, InstanceStorage.Dictionary(this));

    [Method("__replace__")]
    private Value Replace(Arguments arguments)
    {
        var copy = arguments.Positional.IsEmpty
            ? Type.Call()
            : throw Error.TypeError("__replace__() takes no positional arguments");
        var attributes = InstanceStorage.Dictionary(Conversions.To<SimpleNamespace>(copy, "the copy", Class));
        attributes.Update(InstanceStorage.Snapshot(this));
        attributes.Update("__replace__", arguments);
        return copy;
    }
}
