namespace Py2Cs.Runtime;

/// <summary>Reading, writing and deleting attributes by name.</summary>
internal static class Attributes
{
    public static Value Get(Value target, string name) =>
        Lookup(target, name) is { IsMissing: false } value ? value : throw NotFound(target, name);

    /// <summary>The attribute, or a missing value where <see cref="Get"/> would raise AttributeError.</summary>
    public static Value Find(Value target, string name)
    {
        try
        {
            return Lookup(target, name, isOptional: true);
        }
        catch (PythonException error) when (error.IsAnswer(ExceptionTypes.AttributeError))
        {
            return default;
        }
    }

    public static void Set(Value target, string name, Value value)
    {
        var writer = target.Type.Find(Slot.SetAttr)!;
        if (writer.Function == PyType.Object.Find(Slot.SetAttr)!.Function && target.Reference is not PyType)
        {
            SetPlain(target, name, value);
        }
        else
        {
            writer.Call(target, name, value);
        }
    }

    public static void Delete(Value target, string name) => target.Type.Find(Slot.DelAttr)!.Call(target, name);

    /// <summary>Checks the name that a program passed to <c>getattr</c> or the like.</summary>
    public static string NameOf(Value name) =>
        name.AsString ?? throw Error.TypeError($"attribute name must be string, not '{name.TypeName}'");

    /// <summary><c>object.__getattribute__</c>, giving a missing value instead of raising.</summary>
    public static Value FindPlain(Value target, string name)
    {
        var instance = target.Object;
        var inherited = instance.Type.Member(name).Value;
        if (!inherited.IsMissing && Descriptors.IsData(inherited) && inherited.Type.Find(Slot.Get) is not null)
        {
            return Descriptors.Bind(inherited, target, instance.Type);
        }

        var own = instance is PyType type ? type.Dictionary.Find(name) : InstanceStorage.Find(instance, name);
        return own.IsMissing && !inherited.IsMissing ? Descriptors.Bind(inherited, target, instance.Type) : own;
    }

    /// <summary><c>object.__setattr__</c>, or <c>object.__delattr__</c> where the value is missing.</summary>
    public static void SetPlain(Value target, string name, Value value)
    {
        var instance = target.Object;
        var type = instance.Type;
        var inherited = type.Member(name).Value;
        if (!inherited.IsMissing && Descriptors.IsData(inherited))
        {
            Descriptors.Assign(inherited, target, value);
        }
        else if (!type.Has(TypeFlags.HasDictionary))
        {
            var hasPlainSetter = type.Find(Slot.SetAttr)!.Function == PyType.Object.Find(Slot.SetAttr)!.Function;
            var remark = hasPlainSetter ? " and no __dict__ for setting new attributes" : "";
            throw Error.AttributeError(
                inherited.IsMissing
                    ? $"'{type.MessageName}' object has no attribute '{name}'{remark}"
                    : $"'{type.MessageName}' object attribute '{name}' is read-only",
                target,
                name);
        }
        else if (!value.IsMissing)
        {
            InstanceStorage.Set(instance, name, value);
        }
        else if (InstanceStorage.Dictionary(instance).Remove(name).IsMissing)
        {
            throw NotFoundOnInstance(target, name);
        }
    }

    public static PythonException NotFound(Value target, string name) => target.Reference switch
    {
        PyType type => Error.AttributeError($"type object '{type.MessageName}' has no attribute '{name}'", target, name),
        PyModule module => Error.AttributeError(module.DescribeMissing(name), target, name),
        _ => NotFoundOnInstance(target, name),
    };

    public static PythonException NotFoundOnInstance(Value target, string name) =>
        Error.AttributeError($"'{target.TypeName}' object has no attribute '{name}'", target, name);

    /// <summary>Gives a missing value where no Python code had to raise in order to say so.</summary>
    private static Value Lookup(Value target, string name, bool isOptional = false)
    {
        if (target.Type.Find(Slot.GetAttr) is not { } fallback)
        {
            return LookupDirect(target, name);
        }

        try
        {
            if (LookupDirect(target, name) is { IsMissing: false } value)
            {
                return value;
            }
        }
        catch (PythonException error) when (error.IsAnswer(ExceptionTypes.AttributeError))
        {
            // This is how a descriptor or __getattribute__ hands over to __getattr__.
        }

        return isOptional ? fallback.Ask(ExceptionTypes.AttributeError, target, name) : fallback.Call(target, name);
    }

    private static Value LookupDirect(Value target, string name)
    {
        var reader = target.Type.Find(Slot.GetAttribute)!;
        var owner = (reader.Function as BuiltinFunction)?.Owner;
        return target.Reference switch
        {
            _ when owner == PyType.Object => FindPlain(target, name),
            PyType type when owner == PyType.Class => TypeType.FindAttribute(type, name),
            PyModule module when owner == PyModule.Class => module.FindAttribute(name),
            _ => reader.Call(target, name),
        };
    }
}
