using System.Runtime.CompilerServices;
using Py2Cs.Library;
using Py2Cs.Runtime;

namespace Py2Cs.Scripting;

/// <summary>What one interpreter knows of .NET. Except for the gate, it is used only under the interpreter's lock.</summary>
internal sealed class Bridge
{
    /// <summary>An object keeps its wrapper while Python has it, so that <c>is</c> works.</summary>
    private ConditionalWeakTable<object, WeakReference<HostObject>>? wrappers;

    public static Bridge Current => Interpreter.Current.State<Bridge>();

    public Gate Gate { get; } = new(Interpreter.Current);

    /// <summary>False for Python 1.5, where 1 and 0 stand for them.</summary>
    public bool HasBools { get; set; } = true;

    public HostClasses Classes => field ??= new(this);

    public HostExceptions Exceptions => field ??= new(this);

    public Subscriptions Events => field ??= new(this);

    /// <summary>Converts what the host itself gives. Only this way does a <see cref="Type"/> become a class to use.</summary>
    public Value Hand(object? data) => data is Type type ? Classes.Open(type) : ToPython(data);

    public Value ToPython(object? data) => PythonValues.From(this, data);

    /// <summary>As <see cref="ToPython(object)"/>, without boxing the commonest types.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Value ToPython<T>(T data) =>
        typeof(T) == typeof(int) ? Unsafe.As<T, int>(ref data)
        : typeof(T) == typeof(long) ? Unsafe.As<T, long>(ref data)
        : typeof(T) == typeof(double) ? (Value)Unsafe.As<T, double>(ref data)
        : typeof(T) == typeof(bool) && HasBools ? Unsafe.As<T, bool>(ref data)
        : ToPython((object?)data);

    /// <summary>Converts a result for the host, which is thrown a .NET exception if it does not fit.</summary>
    public object? ToHost(Value value, Type type) => new HostValues(this).Convert(value, type) is var converted && converted.Fits
        ? converted.Result
        : throw converted.ForHost("The value");

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T ToHost<T>(Value value) =>
        typeof(T) == typeof(int) && value.IsSmallInt && value.Bits == (int)value.Bits ? (T)(object)(int)value.Bits
        : typeof(T) == typeof(long) && value.IsSmallInt ? (T)(object)value.Bits
        : typeof(T) == typeof(double) && value.IsFloat ? (T)(object)value.Double
        : typeof(T) == typeof(bool) && value.IsBool ? (T)(object)(value.Bits != 0)
        : (T)ToHost(value, typeof(T))!;

    /// <summary>Converts what Python passes to the host's code. Raises TypeError or OverflowError if it does not fit.</summary>
    public object? ToArgument(Value value, Type type, string place) =>
        new HostValues(this).Convert(value, type) is var converted && converted.Fits
            ? converted.Result
            : throw converted.ForPython(place);

    /// <summary>C# passes a lone null as the array itself.</summary>
    public Value Call(Value function, object?[]? arguments, string[]? keywords = null) =>
        function.Call(new Arguments(Array.ConvertAll(arguments ?? [null], Hand), keywords));

    public HostObject Wrap(object target)
    {
        if (target is ValueType)
        {
            return new(Classes.OfInstances(target.GetType()), this, target);
        }

        if (!(wrappers ??= []).TryGetValue(target, out var link) || !link.TryGetTarget(out var wrapper))
        {
            wrapper = new(Classes.OfInstances(target.GetType()), this, target);
            wrappers.AddOrUpdate(target, new(wrapper));
        }

        return wrapper;
    }
}
