using System.Collections;
using Py2Cs.Library;
using Py2Cs.Runtime;

namespace Py2Cs.Scripting;

/// <summary>Converts Python values to a .NET type that is asked for.</summary>
/// <param name="bridge">The interpreter's.</param>
/// <param name="isTrial">Whether only the cost is wanted, so that nothing may be consumed or started.</param>
internal readonly struct HostValues(Bridge bridge, bool isTrial = false)
{
    public Bridge Bridge => bridge;

    public bool IsTrial => isTrial;

    public Converted Convert(Value value, Type type)
    {
        ThreadState.CheckStack();
        var plain = Nullable.GetUnderlyingType(type) ?? type;
        if (value.IsNone)
        {
            return plain != type || !type.IsValueType
                ? new(null, type == typeof(object) ? Converted.Exact : Converted.Near)
                : Converted.Mismatch(value, type);
        }

        if (plain == typeof(bool) && !bridge.HasBools && value is { IsSmallInt: true, Bits: 0 or 1 })
        {
            return new(value.Bits == 1, Converted.Untyped + 1);
        }

        return (plain == typeof(ScriptObject) ? new(new ScriptObject(bridge, value), Converted.Untyped - 1) : default(Converted?))
            ?? Unwrap(value, plain)
            ?? (plain == typeof(object) ? Untyped(value) : default(Converted?))
            ?? HostScalars.Convert(value, plain)
            ?? ToCallback(value, plain)
            ?? new HostCollections(this).Convert(value, plain)
            ?? ByBaseType(value, plain)
            ?? Converted.Mismatch(value, type);
    }

    private static int Distance(Type actual, Type wanted) => actual == wanted ? Converted.Exact
        : wanted == typeof(object) ? Converted.Untyped
        : wanted.IsInterface ? Math.Max(Converted.Near, Converted.Changed - wanted.GetInterfaces().Length)
        : actual.BaseType is { } parent ? Converted.Near + Distance(parent, wanted)
        : Converted.Changed;

    /// <summary>Gives back what came from .NET.</summary>
    private Converted? Unwrap(Value value, Type type)
    {
        var original = value.Reference switch
        {
            HostObject wrapper => wrapper.Target,
            PyException raised => HostExceptions.OriginalOf(raised),
            PyBoxed member => bridge.Classes.OriginalOf(member),
            PyType named when type == typeof(Type) => bridge.Classes.UsableType(named),
            _ => null,
        };
        return type.IsInstanceOfType(original) ? new(original, Distance(original.GetType(), type))
            : original is Enum && type.IsEnum ? Converted.Mismatch(value, type)
            : original is Enum && HostScalars.Convert(value, type) is { } number ? number with { Cost = Converted.Untyped + 1 }
            : type.IsEnum && value.IsSmallInt && Convert(value, type.GetEnumUnderlyingType()) is { Fits: true, Result: { } bits }
                ? new(Enum.ToObject(type, bits), Converted.Untyped + 1)
            : null;
    }

    /// <summary>Plain data is copied, and anything else stays in the engine.</summary>
    private Converted Untyped(Value value)
    {
        var natural = HostScalars.NaturalType(value) ?? HostCollections.NaturalType(value) ?? typeof(ScriptObject);
        return Convert(value, natural) with { Cost = Converted.Untyped };
    }

    /// <summary>For such types as <see cref="IComparable"/> and <see cref="IEnumerable"/>.</summary>
    private Converted? ByBaseType(Value value, Type type) =>
        (HostScalars.NaturalType(value) ?? HostCollections.NaturalType(value))?.IsAssignableTo(type) == true
            ? Untyped(value) with { Cost = Converted.Untyped - 2 }
            : null;

    private Converted? ToCallback(Value value, Type type)
    {
        if (type.IsDelegate() && TypeChecks.IsCallable(value) && Callback.Supports(type))
        {
            return new(isTrial ? null : Callback.Create(bridge, value, type), Callback.CostOf(value, type));
        }

        return Awaiting.ResultTypeOf(type) is not null && Awaiting.IsAwaitable(value)
            ? new(isTrial ? null : Awaiting.Start(bridge, value, type), Converted.Changed)
            : null;
    }
}
