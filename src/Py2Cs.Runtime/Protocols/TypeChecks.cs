namespace Py2Cs.Runtime;

/// <summary><c>isinstance()</c>, <c>issubclass()</c> and <c>callable()</c>.</summary>
internal static class TypeChecks
{
    public static bool IsCallable(Value value) => value.Type.Find(Slot.Call) is not null;

    public static bool IsInstance(Value value, Value classes)
    {
        if (classes.Reference is PyType type && (type.Type == PyType.Class || value.Type == type))
        {
            return IsPlainInstance(value, type);
        }

        if (Alternatives(classes) is { } alternatives)
        {
            foreach (var alternative in alternatives)
            {
                if (IsInstance(value, alternative))
                {
                    return true;
                }
            }

            return false;
        }

        return classes.Type.Find(Slot.InstanceCheck)?.Call(classes, value).IsTrue
            ?? throw Error.TypeError("isinstance() arg 2 must be a type, a tuple of types, or a union");
    }

    public static bool IsSubclass(Value derived, Value classes)
    {
        if (Alternatives(classes) is { } alternatives)
        {
            return Array.Exists(alternatives, alternative => IsSubclass(derived, alternative));
        }

        if (classes.Type.Find("__subclasscheck__") is { } check)
        {
            return check.Call(classes, derived).IsTrue;
        }

        RequireClass(derived);
        throw Error.TypeError("issubclass() arg 2 must be a class, a tuple of classes, or a union");
    }

    /// <summary><c>type.__instancecheck__</c>, which also believes an object's <c>__class__</c>.</summary>
    public static bool IsPlainInstance(Value value, PyType type)
    {
        var actual = value.Type;
        if (actual.IsSubtypeOf(type))
        {
            return true;
        }

        var mayClaimAnother = actual.IsHeap && (actual.Find(Slot.Class)!.Value.Reference is not GetSetDescriptor
            || actual.Find(Slot.GetAttribute)!.Function is not BuiltinFunction);
        return mayClaimAnother && Attributes.Find(value, "__class__").Reference is PyType claimed && claimed.IsSubtypeOf(type);
    }

    public static PyType RequireClass(Value derived) =>
        derived.Reference as PyType ?? throw Error.TypeError("issubclass() arg 1 must be a class");

    private static Value[]? Alternatives(Value classes)
    {
        ThreadState.CheckStack();
        return classes.Reference is PyTuple tuple ? tuple.Items : (classes.Reference as PyUnion)?.Members;
    }
}
