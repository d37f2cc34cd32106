using System.Runtime.CompilerServices;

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

        if (classes.Reference is PyTuple or PyUnion)
        {
            foreach (var alternative in classes.Reference is PyTuple tuple ? tuple.Span : ((PyUnion)classes.Reference).Members)
            {
                if (alternative.Reference is not PyType)
                {
                    ThreadState.CheckStack();
                }

                if (IsInstance(value, alternative))
                {
                    return true;
                }
            }

            return false;
        }

        ThreadState.CheckStack();
        return classes.Type.Find(Slot.InstanceCheck)?.Call(classes, value).IsTrue
            ?? (BasesOf(classes) is null
                ? throw Error.TypeError("isinstance() arg 2 must be a type, a tuple of types, or a union")
                : Attributes.Find(value, "__class__") is { IsMissing: false } claimed && Descends(claimed, classes));
    }

    public static bool IsSubclass(Value derived, Value classes)
    {
        if (Alternatives(classes) is { } alternatives)
        {
            return Array.Exists(alternatives, alternative => IsSubclass(derived, alternative));
        }

        return classes.Type.Find("__subclasscheck__")?.Call(classes, derived).IsTrue ?? IsPlainSubclass(derived, classes);
    }

    /// <summary><c>type.__subclasscheck__</c>, for which any object with a tuple of <c>__bases__</c> is a class.</summary>
    public static bool IsPlainSubclass(Value derived, Value parent) =>
        derived.Reference is PyType type && parent.Reference is PyType ancestor ? type.IsSubtypeOf(ancestor)
        : BasesOf(derived) is null ? throw Error.TypeError("issubclass() arg 1 must be a class")
        : BasesOf(parent) is null ? throw Error.TypeError("issubclass() arg 2 must be a class, a tuple of classes, or a union")
        : Descends(derived, parent);

    /// <summary><c>type.__instancecheck__</c>, which also believes an object's <c>__class__</c>.</summary>
    public static bool IsPlainInstance(Value value, PyType type)
    {
        var actual = value.Type;
        return actual.IsSubtypeOf(type) || (actual.MayClaimAnother
            && Attributes.Find(value, "__class__").Reference is PyType claimed && claimed.IsSubtypeOf(type));
    }

    /// <summary>False where <see cref="IsPlainInstance"/> surely is. It runs no Python code.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool MayBeInstance(PyType actual, PyType type) => actual.IsSubtypeOf(type) || actual.MayClaimAnother;

    public static PyType RequireClass(Value derived) =>
        derived.Reference as PyType ?? throw Error.TypeError("issubclass() arg 1 must be a class");

    private static Value[]? BasesOf(Value candidate) => (Attributes.Find(candidate, "__bases__").Reference as PyTuple)?.Items;

    private static bool Descends(Value derived, Value ancestor)
    {
        ThreadState.CheckStack(" in __issubclass__");
        return derived.Is(ancestor) || Array.Exists(BasesOf(derived) ?? [], parent => Descends(parent, ancestor));
    }

    private static Value[]? Alternatives(Value classes)
    {
        ThreadState.CheckStack();
        return classes.Reference is PyTuple tuple ? tuple.Items : (classes.Reference as PyUnion)?.Members;
    }
}
