using System.Reflection;
using System.Runtime.CompilerServices;
using Py2Cs.Library;
using Py2Cs.Runtime;

namespace Py2Cs.Scripting;

/// <summary>One method, constructor or accessor, and how Python's arguments fit its parameters.</summary>
/// <remarks>
/// An <c>out</c> parameter takes no argument. What it and a <c>ref</c> one end with follows the result, in a tuple.
/// </remarks>
internal sealed class Overload(MethodBase method)
{
    private readonly ParameterInfo[] parameters = method.GetParameters();

    public MethodBase Method => method;

    private Type? ResultType =>
        method is MethodInfo { ReturnType: var type } ? type == typeof(void) ? null : type : method.DeclaringType;

    public static bool CanBox(Type type) => type.IsByRef
        ? CanBox(type.GetElementType()!)
        : !type.IsByRefLike && !type.IsPointer && !type.IsFunctionPointer;

    /// <summary>Whether reflection can call it.</summary>
    public static bool IsUsable(MethodBase method) => method.GetParameters().All(parameter => CanBox(parameter.ParameterType))
        && (method is not MethodInfo { ReturnType: var result } || CanBox(result))
        && !(method.IsStatic && method.IsAbstract);

    public static object? Invoke(MethodBase method, object? target, object?[] arguments) => method is ConstructorInfo constructor
        ? constructor.Invoke(BindingFlags.DoNotWrapExceptions, null, arguments, null)
        : method.Invoke(target, BindingFlags.DoNotWrapExceptions, null, arguments, null);

    /// <summary>Gives the .NET arguments as the result, or what is wrong.</summary>
    public Converted Bind(HostValues values, Arguments arguments)
    {
        var (bound, cost, position, named) = (new object?[parameters.Length], 0, 0, 0);
        foreach (var parameter in parameters.Where(parameter => !IsOnlyOut(parameter)))
        {
            var keyword = arguments.Keyword(parameter.Name ?? "");
            var rest = arguments.Positional[position..];
            if (!keyword.IsMissing && !rest.IsEmpty)
            {
                return new(null, 0, $"got multiple values for argument '{parameter.Name}'");
            }

            var (converted, taken) =
                keyword.IsMissing ? Take(values, parameter, rest) : (values.Convert(keyword, TypeOf(parameter)), 0);
            if (!converted.Fits)
            {
                return converted with { Problem = $"argument '{parameter.Name}' {converted.Problem}" };
            }

            (bound[parameter.Position], cost, position) = (converted.Result, cost + converted.Cost, position + taken);
            named += keyword.IsMissing ? 0 : 1;
        }

        return position < arguments.Positional.Length
            ? new(null, 0, $"takes {position} argument{(position == 1 ? "" : "s")} ({arguments.Positional.Length} given)")
            : named < arguments.KeywordValues.Length
                ? new(null, 0, $"got an unexpected keyword argument '{arguments.Names!.Except(KeywordNames()).First()}'")
            : new(bound, cost + parameters.Count(IsOnlyOut) + (method.IsGenericMethod ? Converted.Near : 0));
    }

    public Value Call(Bridge bridge, object? target, object?[] bound)
    {
        var returned = bridge.Gate.CallOut((method, target, bound), static call => Invoke(call.method, call.target, call.bound));
        if (!Array.Exists(parameters, IsWritten))
        {
            return bridge.ToPython(returned);
        }

        var written = parameters.Where(IsWritten).Select(parameter => bound[parameter.Position]);
        Value[] results = [.. (ResultType is null ? written : written.Prepend(returned)).Select(bridge.ToPython)];
        return results is [var only] ? only : PyTuple.Of(results);
    }

    /// <summary>Fills in a generic method's type arguments from those of a call; null if they do not settle it.</summary>
    public Overload? Specialize(Bridge bridge, Arguments arguments)
    {
        if (!method.IsGenericMethodDefinition)
        {
            return this;
        }

        var found = new Type?[method.GetGenericArguments().Length];
        for (var index = 0; index < Math.Min(parameters.Length, arguments.Positional.Length); index++)
        {
            var given = arguments.Values[index];
            Infer(TypeOf(parameters[index]), (given.Reference as HostObject)?.Target.GetType() ?? NaturalType(bridge, given),
                found);
        }

        return Array.TrueForAll(found, type => type is not null) ? Specialize(found!) : null;
    }

    /// <summary>Null if the method does not take these type arguments.</summary>
    public Overload? Specialize(Type[] typeArguments)
    {
        try
        {
            return method.IsGenericMethodDefinition ? new(((MethodInfo)method).MakeGenericMethod(typeArguments)) : null;
        }
        catch (ArgumentException)
        {
            return null;
        }
    }

    public override string ToString() =>
        $"({string.Join(", ", parameters.Select(parameter => $"{parameter.Name}: {TypeNames.Of(parameter.ParameterType)}"))})";

    private static Type? NaturalType(Bridge bridge, Value value) =>
        value.Reference is PyBoxed boxed && bridge.Classes.OriginalOf(boxed) is { } member
        ? member.GetType()
        : HostScalars.NaturalType(value) ?? HostCollections.NaturalType(value);

    private static void Infer(Type formal, Type? actual, Type?[] found)
    {
        if (formal.IsGenericMethodParameter)
        {
            found[formal.GenericParameterPosition] ??= actual;
        }
        else if (formal.IsArray)
        {
            Infer(formal.GetElementType()!, actual?.ArgumentsFor(typeof(IEnumerable<>))?[0], found);
        }
        else if (formal.Definition() is { } definition && actual?.ArgumentsFor(definition) is { } parts)
        {
            Array.ForEach([.. formal.GetGenericArguments().Zip(parts)], pair => Infer(pair.First, pair.Second, found));
        }
    }

    private static bool IsWritten(ParameterInfo parameter) => parameter.ParameterType.IsByRef && !parameter.IsIn;

    private static bool IsOnlyOut(ParameterInfo parameter) => IsWritten(parameter) && parameter.IsOut;

    private static Type TypeOf(ParameterInfo parameter) =>
        parameter.ParameterType.IsByRef ? parameter.ParameterType.GetElementType()! : parameter.ParameterType;

    /// <summary>Fills a parameter from the positional arguments that are left, and says how many of them it took.</summary>
    private static (Converted Argument, int Taken) Take(HostValues values, ParameterInfo parameter, ReadOnlySpan<Value> rest)
    {
        var type = TypeOf(parameter);
        if (parameter.IsDefined(typeof(ParamArrayAttribute)) || parameter.IsDefined(typeof(ParamCollectionAttribute)))
        {
            var gathered = values.Convert(new PyList([.. rest]), type);
            var isWhole = rest is [var only] && (!gathered.Fits || type.IsInstanceOfType((only.Reference as HostObject)?.Target));
            return (isWhole && values.Convert(rest[0], type) is { Fits: true } whole
                ? whole
                : gathered with { Cost = (gathered.Cost + Converted.Untyped / 8) * Math.Max(1, rest.Length) }, rest.Length);
        }

        return !rest.IsEmpty ? (values.Convert(rest[0], type), 1)
            : type == typeof(CancellationToken) ? (new(values.IsTrial ? null : CurrentToken(), Converted.Near), 0)
            : parameter.IsOptional ? (new(parameter.HasDefaultValue ? Type.Missing : null, Converted.Near), 0)
            : (new(null, 0, "is missing"), 0);
    }

    private static CancellationToken CurrentToken() => (ThreadState.Current.Limits as RunLimits)?.TokenForHost ?? default;

    private IEnumerable<string?> KeywordNames() =>
        parameters.Where(parameter => !IsOnlyOut(parameter)).Select(parameter => parameter.Name);
}
