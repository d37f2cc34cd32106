using System.Runtime.CompilerServices;

namespace Py2Cs.Runtime;

/// <summary>The truth test behind <see cref="Value.IsTrue"/>.</summary>
internal static class Truth
{
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static bool Test(Value value)
    {
        if (value.IsSmallInt || value.IsBool)
        {
            return value.Bits != 0;
        }

        return value.Reference switch
        {
            _ when value.IsNone => false,
            string text => text.Length != 0,
            PyList list when list.IsExact => list.Count != 0,
            PyBigInt => true,
            _ when value.IsFloat => value.Double != 0,
            _ when value.Reference!.GetType() == typeof(PyObject) => value.Type.IsAlwaysTrue || TestByMethod(value),
            _ => value.Object.PlainLength is >= 0 and var length ? length > 0 : TestByMethod(value),
        };
    }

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
