using System.ComponentModel;
using System.Diagnostics;
using System.Numerics;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.Loader;
using Py2Cs.Library;
using Py2Cs.Runtime;

namespace Py2Cs.Scripting;

/// <summary>Makes Python values of .NET's. What Python has a type for is copied, and all else is wrapped.</summary>
internal static class PythonValues
{
    public static Value From(Bridge bridge, object? data) => data switch
    {
        null => Value.None,
        string text => Texts.ToPython(text),
        int number => number,
        double number => number,
        bool flag => bridge.HasBools ? flag : (Value)(flag ? 1 : 0),
        long number => number,
        decimal number => ExactNumbers.FromDecimal(number),
        ValueType => FromStruct(bridge, data),
        byte[] bytes => PyBytes.Of(bytes),
        ScriptObject script => script.Bridge == bridge
            ? script.Value
            : throw Error.TypeError("an object of one engine cannot be given to another"),
        Exception exception => bridge.Exceptions.InstanceFor(exception),
        _ when Reflects(data) && !Permit.Has(Permissions.Reflection) =>
            throw Permit.Refusal(Permissions.Reflection, $"using an object of type {TypeNames.Of(data.GetType())}"),
        ITuple items when data.GetType().Namespace == nameof(System) => Tuple(bridge, items),
        _ => bridge.Wrap(data),
    };

    /// <summary>Whether an object leads to types or members that the host did not hand over.</summary>
    private static bool Reflects(object data) => data is ICustomAttributeProvider or AppDomain or AssemblyLoadContext
        or StackTrace or StackFrame or TypeConverter or MemberDescriptor;

    private static Value FromStruct(Bridge bridge, object data) => data switch
    {
        sbyte or byte or short or ushort or uint or float or char => From(bridge, PlainData.Widened(data)),
        Enum member => bridge.Classes.MemberOf(member),
        ulong number => (BigInteger)number,
        Int128 number => (BigInteger)number,
        UInt128 number => (BigInteger)number,
        BigInteger number => number,
        Half number => (double)number,
        Complex number => new PyComplex(number),
        DateTime moment => At(moment, moment.Kind == DateTimeKind.Utc ? PyTimeZone.Universal : Value.None),
        DateTimeOffset moment => At(moment.DateTime, PyTimeZone.Of(Microseconds(moment.Offset.Ticks))),
        DateOnly date => new PyDate(PyDate.Class, date.ToDateTime(default)),
        TimeOnly time => new PyTime(PyTime.Class, TimeSpan.FromMicroseconds(Microseconds(time.Ticks)), Value.None, 0),
        TimeSpan span => PyTimeDelta.Of(Microseconds(span.Ticks)),
        ITuple items when data.GetType().Namespace == nameof(System) => Tuple(bridge, items),
        _ when data.GetType() is var type && type.Definition() == typeof(KeyValuePair<,>) =>
            PyTuple.Of(
                From(bridge, type.GetProperty("Key")!.GetValue(data)), From(bridge, type.GetProperty("Value")!.GetValue(data))),
        _ when data.GetType() is var type && (type == typeof(ValueTask) || type.Definition() == typeof(ValueTask<>)) =>
            bridge.Wrap(type.GetMethod(nameof(ValueTask.AsTask))!.Invoke(data, null)!),
        _ => bridge.Wrap(data),
    };

    private static PyTuple Tuple(Bridge bridge, ITuple items) =>
        PyTuple.Of([.. Enumerable.Range(0, items.Length).Select(index => From(bridge, items[index]))]);

    private static PyDateTime At(DateTime wall, Value zone) => new(PyDateTime.Class, Moments.At(wall.Count()), zone, 0);

    private static long Microseconds(long ticks) => ticks / TimeSpan.TicksPerMicrosecond;
}
