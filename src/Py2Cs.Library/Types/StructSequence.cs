namespace Py2Cs.Library;

/// <summary>
/// Makes built-in named tuples, such as <c>sys.version_info</c>, whose last fields may be reached only by name.
/// </summary>
[BuiltinMembers]
internal static partial class StructSequence
{
    /// <param name="name">The type's name, with its module's.</param>
    /// <param name="fields">The names of the tuple's items, parted by spaces.</param>
    /// <param name="hidden">The names of the further fields.</param>
    /// <param name="isConstructible">Whether a program can make instances.</param>
    /// <param name="extend">Adds or replaces members.</param>
    public static PyType NewType(
        string name, string fields, string hidden = "", bool isConstructible = false, Action<MemberTable>? extend = null)
    {
        PyType? type = null;
        return type = new PyType(name, [PyTuple.Class], TypeFlags.Final, table =>
        {
            Define(table);
            var (shown, all) = (fields.Split(' '), $"{fields} {hidden}".Split(' ', StringSplitOptions.RemoveEmptyEntries));
            for (var index = 0; index < all.Length; index++)
            {
                table[all[index]] = new StructField(type!, all[index], index);
            }

            table["__match_args__"] = PyTuple.Of(Array.ConvertAll(shown, field => (Value)field));
            (table["n_sequence_fields"], table["n_fields"], table["n_unnamed_fields"]) = (shown.Length, all.Length, 0);
            extend?.Invoke(table);
            if (!isConstructible)
            {
                SealedConstruction.Define(table);
            }
        });
    }

    public static PyTuple Create(PyType type, Value[] items, Value[]? hidden = null) => new(type, items) { Slots = hidden ?? [] };

    private static List<string> FieldsOf(PyType type) =>
        [.. Iteration.ToArray(type.Dictionary["__match_args__"])
            .Concat(Iteration.ToArray(type.Dictionary).Where(name => type.Dictionary[name].Reference is StructField))
            .Select(name => name.AsString!)
            .Distinct()];

    [Constructor("sequence, dict")]
    private static PyTuple New(PyType type, Value sequence, PyDict? named = null)
    {
        var given = Iteration.IsIterable(sequence)
            ? Iteration.ToArray(sequence)
            : throw Error.TypeError("constructor requires a sequence");
        var (shown, fields) = ((int)type.Dictionary["n_sequence_fields"].Bits, FieldsOf(type));
        if (given.Length < shown || given.Length > fields.Count)
        {
            var expected = shown == fields.Count ? $"a {shown}"
                : given.Length < shown ? $"an at least {shown}"
                : $"an at most {fields.Count}";
            throw Error.TypeError($"{type.MessageName}() takes {expected}-sequence ({given.Length}-sequence given)");
        }

        Value[] all = [.. given, .. fields.Skip(given.Length).Select(field => (named?.Find(field) ?? default).Or(Value.None))];
        return Create(type, all[..shown], all[shown..]);
    }

    [Method("__repr__")]
    private static string Repr(PyTuple self)
    {
        var fields = FieldsOf(self.Type).Zip(self.Items, (name, item) => $"{name}={Representation.Repr(item)}");
        return $"{self.Type.MessageName}({string.Join(", ", fields)})";
    }

    [Method("__reduce__")]
    private static PyTuple Reduce(PyTuple self)
    {
        var hidden = new PyDict();
        foreach (var (name, value) in FieldsOf(self.Type).Skip(self.Items.Length).Zip(self.Slots ?? []))
        {
            hidden[name] = value;
        }

        return PyTuple.Of(self.Type, PyTuple.Of(PyTuple.Of(self.Items), hidden));
    }

    [Method("__replace__")]
    private static PyTuple Replace(PyTuple self, Arguments arguments)
    {
        arguments.Expect("__replace__", 0, 0);
        var changes = arguments.KeywordDictionary();
        Value[] current = [.. self.Items, .. self.Slots ?? []];
        Value[] all = [.. FieldsOf(self.Type).Zip(current, (name, old) => changes.Remove(name).Or(old))];
        return changes.Count > 0
            ? throw Error.TypeError(
                $"got unexpected field name(s): {Representation.Repr(new PyList(Iteration.ToArray(changes)))}")
            : Create(self.Type, all[..self.Items.Length], all[self.Items.Length..]);
    }
}

/// <summary>A <c>__new__</c> that refuses, for a type whose base has one that would not.</summary>
[BuiltinMembers]
internal static partial class SealedConstruction
{
    [Constructor]
    private static Value New(PyType type, Arguments arguments) =>
        throw Error.TypeError($"cannot create '{type.MessageName}' instances");
}

[BuiltinType("member_descriptor", TypeFlags.Final)]
internal sealed partial class StructField(PyType declarer, string name, int index) : PyDescriptor(Class)
{
    [Getter("__name__")]
    public string Name => name;

    public override Value Get(Value instance, PyType owner) => instance.IsMissing ? this
        : instance.Reference is not PyTuple tuple || tuple.Type != declarer
            ? throw Error.TypeError(
                $"descriptor '{name}' for '{declarer.MessageName}' objects doesn't apply to a '{instance.TypeName}' object")
        : index < tuple.Items.Length ? tuple.Items[index]
        : tuple.Slots![index - tuple.Items.Length];

    [Method("__get__")]
    private Value GetMethod(Value instance, Value owner = default) => GetFromPython(instance, owner);

    [Method("__set__")]
    [Method("__delete__")]
    private void Refuse(Value instance, Value value = default) => throw Error.AttributeError("readonly attribute");

    [Method("__repr__")]
    private string Repr() => $"<member '{name}' of '{declarer.MessageName}' objects>";
}
