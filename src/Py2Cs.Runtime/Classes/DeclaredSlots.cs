namespace Py2Cs.Runtime;

/// <summary>What a new class's <c>__slots__</c>, or the lack of one, adds to its instances.</summary>
internal sealed class DeclaredSlots
{
    private readonly bool wantsDictionary = true;
    private readonly bool wantsWeakReferences = true;

    public DeclaredSlots(string className, PyDict members, PyType best)
    {
        if (members.Find("__slots__") is not { IsMissing: false } declared)
        {
            return;
        }

        var names = Array.ConvertAll(declared.AsString is null ? Iteration.ToArray(declared) : [declared], RequireName);
        if (names.Length > 0 && best.Has(TypeFlags.VariableSize))
        {
            throw Error.TypeError($"nonempty __slots__ not supported for subtype of '{best.MessageName}'");
        }

        wantsDictionary = Wants(names, "__dict__", best.Has(TypeFlags.HasDictionary));
        wantsWeakReferences = Wants(names, "__weakref__", best.Has(TypeFlags.WeakReferences));
        foreach (var name in names)
        {
            if (name is not ("__dict__" or "__weakref__") && Mangle(className, name) is var mangled && !Names.Contains(mangled))
            {
                Names.Add(mangled);
            }
        }

        Names.Sort(StringComparer.Ordinal);
        if (Names.Find(name => !members.Find(name).IsMissing && name is not ("__qualname__" or "__classcell__")) is { } taken)
        {
            throw Error.ValueError($"'{taken}' in __slots__ conflicts with class variable");
        }
    }

    public List<string> Names { get; } = [];

    public void AddTo(PyType type)
    {
        var index = type.Base!.MemberCount;
        foreach (var name in Names)
        {
            type.Dictionary[name] = new SlotDescriptor(type, name, index++);
        }

        if (type.IsSubtypeOf(PyType.Class))
        {
            return;
        }

        Grant(type, TypeFlags.HasDictionary, wantsDictionary, "__dict__", GetSetDescriptor.ForDictionary);
        Grant(
            type,
            TypeFlags.WeakReferences,
            wantsWeakReferences && !type.Has(TypeFlags.VariableSize),
            "__weakref__",
            GetSetDescriptor.ForWeakReferences);
    }

    private static void Grant(PyType type, TypeFlags trait, bool isWanted, string name, Func<PyType, GetSetDescriptor> describe)
    {
        if (!type.Has(trait) && (isWanted || Array.Exists(type.Bases, parent => parent.Has(trait))))
        {
            type.Flags |= trait;
            type.Dictionary[name] = type.Dictionary.Find(name).Or(describe(type));
        }
    }

    private static string RequireName(Value slot)
    {
        var name = slot.AsString ?? throw Error.TypeError($"__slots__ items must be strings, not '{slot.TypeName}'");
        return StrType.Class.Find("isidentifier")!.Call(name) ? name : throw Error.TypeError("__slots__ must be identifiers");
    }

    private static bool Wants(string[] names, string special, bool isInherited) =>
        Array.FindAll(names, name => name == special).Length switch
        {
            0 => false,
            1 when !isInherited => true,
            _ => throw Error.TypeError($"{special} slot disallowed: we already got one"),
        };

    private static string Mangle(string className, string name) =>
        name.StartsWith("__", StringComparison.Ordinal) && !name.EndsWith("__", StringComparison.Ordinal)
            && className.TrimStart('_') is [_, ..] stem
            ? $"_{stem}{name}"
            : name;
}
