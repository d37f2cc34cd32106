namespace Py2Cs.Library;

/// <summary>Makes the classes of <c>collections.namedtuple</c>.</summary>
internal static class NamedTuples
{
    private const string Keywords = " False None True and as assert async await break class continue def del elif else except "
        + "finally for from global if import in is lambda nonlocal not or pass raise return try while with yield ";

    /// <summary>Refuses bad field names, or replaces them with their positions.</summary>
    public static string[] CheckNames(string typeName, string[] fields, bool renames)
    {
        string? Invalid(string name) => !StrCasing.IsIdentifier(name) ? "Type names and field names must be valid identifiers"
            : Keywords.Contains($" {name} ", StringComparison.Ordinal) ? "Type names and field names cannot be a keyword"
            : null;
        string? Unfit(int index) => fields[index].StartsWith('_') ? "Field names cannot start with an underscore"
            : Array.IndexOf(fields, fields[index]) < index ? "Encountered duplicate field name"
            : null;
        void Refuse(string? complaint, string name) =>
            _ = complaint is null ? 0 : throw Error.ValueError($"{complaint}: {Representation.Repr(name)}");

        Refuse(Invalid(typeName), typeName);
        if (renames)
        {
            return [.. fields.Select((name, index) => (Invalid(name) ?? Unfit(index)) is null ? name : $"_{index}")];
        }

        Array.ForEach(fields, name => Refuse(Invalid(name), name));
        for (var index = 0; index < fields.Length; index++)
        {
            Refuse(Unfit(index), fields[index]);
        }

        return fields;
    }

    public static PyType Create(string name, string[] fields, PyTuple? defaults, Value module)
    {
        var names = PyTuple.Of(Array.ConvertAll(fields, field => (Value)field));
        var firstDefault = fields.Length - (defaults?.Items.Length ?? 0);
        var spelled = string.Join(", ", fields) + (fields.Length == 1 ? "," : "");
        var members = new PyDict
        {
            ["__doc__"] = $"{name}({spelled})",
            ["__slots__"] = PyTuple.Empty,
            ["_fields"] = names,
            ["_field_defaults"] = firstDefault < 0
                ? throw Error.TypeError("Got more default values than field names")
                : Pair(names.Items[firstDefault..], defaults?.Items ?? []),
        };

        PyFunction Define(string method, string parameters, LibraryFunction.Body body) =>
            (PyFunction)(members[method] = LibraryFunction.Create($"{name}.{method}", parameters, body)).Object;

        var construct =
            Define("__new__", string.Join(", ", ["_cls", .. fields]), given => Instance(given[0], given[1..].ToArray()));
        (construct.Defaults, construct.Doc) = (defaults, $"Create new instance of {name}({spelled})");
        members["_make"] = new PyClassMethod(Define("_make", "cls, iterable", given => Make(given[0], given[1], fields.Length)));
        members["__replace__"] =
            Define("_replace", "self, /, **kwds", given => Replace(given[0], (PyDict)given[1].Object, names));
        Define(
            "__repr__",
            "self",
            given => $"{given[0].Type.Name}({LibraryFunction.Spell([], Pair(names.Items, ItemsOf(given[0])))})");
        Define(
            "_asdict",
            "self",
            given => Pair(Iteration.ToArray(Attributes.Get(given[0], "_fields")), Iteration.ToArray(given[0])));
        Define("__getnewargs__", "self", given => PyTuple.From(given[0]));
        members["__match_args__"] = names;
        for (var index = 0; index < fields.Length; index++)
        {
            members[fields[index]] = new TupleGetter(index, $"Alias for field number {index}");
        }

        members["__module__"] = module;
        return TypeFactory.Create(PyType.Class, name, PyTuple.Of(PyTuple.Class), members);
    }

    private static Value[] ItemsOf(Value self) => Conversions.To<PyTuple>(self, "self", PyTuple.Class).Items;

    private static PyDict Pair(Value[] names, Value[] values)
    {
        var pairs = new PyDict();
        for (var index = 0; index < names.Length && index < values.Length; index++)
        {
            pairs[names[index]] = values[index];
        }

        return pairs;
    }

    private static Value Instance(Value type, Value[] items) =>
        type.Reference is PyType { IsHeap: true } known && known.Layout == PyTuple.Class
        ? new PyTuple(known, items)
        : PyTuple.Class.Find(Slot.New)!.Value.Call(type, PyTuple.Of(items));

    private static Value Make(Value type, Value iterable, int length) =>
        Iteration.ToArray(iterable) is var items && items.Length == length
        ? Instance(type, items)
        : throw Error.TypeError($"Expected {length} arguments, got {items.Length}");

    private static Value Replace(Value self, PyDict changes, PyTuple names)
    {
        var result =
            self.Invoke("_make", PyTuple.Of([.. names.Items.Zip(ItemsOf(self), (name, old) => changes.Remove(name).Or(old))]));
        return changes.Count == 0
            ? result
            : throw Error.TypeError($"Got unexpected field names: {Representation.Repr(new PyList(Iteration.ToArray(changes)))}");
    }
}

/// <summary>A field of a named tuple.</summary>
[BuiltinType("collections._tuplegetter", TypeFlags.Final)]
internal sealed partial class TupleGetter(int index, Value doc) : PyDescriptor(Class)
{
    [Getter("__doc__")]
    public Value Doc { get; set; } = doc;

    public override int ItemIndex => index;

    public override Value Get(Value instance, PyType owner) => instance.Reference switch
    {
        PyTuple tuple =>
            (uint)index < (uint)tuple.Items.Length ? tuple.Items[index] : throw Error.IndexError("tuple index out of range"),
        null => this,
        _ =>
            throw Error.TypeError(
                $"descriptor for index '{index}' for tuple subclasses doesn't apply to a '{instance.TypeName}' object"),
    };

    [Constructor]
    private static TupleGetter New(PyType type, int index, Value doc) => new(index, doc);

    [Method("__get__")]
    private Value GetMethod(Value instance, Value owner = default) => GetFromPython(instance, owner);

    [Method("__set__")]
    private void Set(Value instance, Value value) => throw Error.AttributeError("can't set attribute");

    [Method("__delete__")]
    private void Delete(Value instance) => throw Error.AttributeError("can't delete attribute");

    [Method("__reduce__")]
    private PyTuple Reduce() => PyTuple.Of(Class, PyTuple.Of(index, Doc));

    [Method("__repr__")]
    private string Repr() => $"_tuplegetter({index}, {Representation.Repr(Doc)})";
}
