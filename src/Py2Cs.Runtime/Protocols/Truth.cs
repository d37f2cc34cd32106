using System.Runtime.CompilerServices;

namespace Py2Cs.Runtime;

/// <summary>The truth test behind <see cref="Value.IsTrue"/>.</summary>
internal static class Truth
{
    /// <remarks>This ends in the one call that it makes, so it saves no registers.</remarks>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static bool Test(Value value)
    {
        return value.HoldsInt || value.IsBool ? value.Bits != 0
            : value.IsNone ? false
            : value.Reference!.GetType() == typeof(PyObject) ? value.Type.IsAlwaysTrue || TestByMethod(value)
            : value.Reference is PyList { IsExact: true } list ? list.Count != 0
            : value.Reference is string text ? text.Length != 0
            : TestOther(value);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool TestOther(Value value) => value.Reference switch
    {
        PyBigInt => true,
        FloatTag => value.Double != 0,
        _ => value.Object.PlainLength is >= 0 and var length ? length > 0 : TestByMethod(value),
    };

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool TestByMethod(Value value)
    {
        if (value.Type.Find(Slot.Bool) is not { } method)
        {
            return (value.Type.IsAlwaysTrue = value.Type.Find(Slot.Len) is null) || Subscripts.Length(value) != 0;
        }

        if (method.Value.IsNone)
        {
            throw Error.TypeError($"'{value.TypeName}' cannot be interpreted as a boolean");
        }

        var result = method.Call(value);
        return result.IsBool
            ? result.Bits != 0
            : throw Error.TypeError($"__bool__ should return bool, returned {result.TypeName}");
    }
}
