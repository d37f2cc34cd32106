using System.Reflection;
using Py2Cs.Library;
using Py2Cs.Runtime;

namespace Py2Cs.Scripting;

/// <summary>The overloads of one name.</summary>
internal sealed class OverloadSet(string name, Overload[] overloads)
{
    public OverloadSet(string name, IEnumerable<MethodBase> methods)
        : this(name, methods.Where(Overload.IsUsable).Select(method => new Overload(method)).ToArray())
    {
    }

    public string Name => name;

    public bool IsEmpty => overloads.Length == 0;

    public Value Call(Bridge bridge, object? target, Arguments arguments) =>
        TryCall(bridge, target, arguments, out var problem) is { IsMissing: false } result ? result
            : throw problem.ForPython($"{name}()");

    /// <summary>Gives a missing value if no overload fits.</summary>
    public Value TryCall(Bridge bridge, object? target, Arguments arguments, out Converted problem)
    {
        var chosen = overloads is [var only] ? only.Specialize(bridge, arguments) : Choose(bridge, arguments);
        problem = chosen?.Bind(new HostValues(bridge), arguments) ?? new(null, 0, Complaint(arguments));
        return problem.Fits ? chosen!.Call(bridge, target, (object?[])problem.Result!) : default;
    }

    public OverloadSet Specialize(Type[] typeArguments) =>
        overloads.Select(overload => overload.Specialize(typeArguments)).OfType<Overload>().ToArray() is [_, ..] fitting
            ? new(name, fitting)
            : throw Error.TypeError(
            $"{name} does not take the type arguments {string.Join(", ", typeArguments.Select(TypeNames.Of))}");

    /// <summary>Among equals the first wins, which is that of the most derived class.</summary>
    private Overload? Choose(Bridge bridge, Arguments arguments)
    {
        (Overload? best, var least) = (null, int.MaxValue);
        foreach (var overload in overloads)
        {
            if (overload.Specialize(bridge, arguments) is { } candidate
                && candidate.Bind(new HostValues(bridge, isTrial: true), arguments) is { Fits: true, Cost: var cost }
                && cost < least)
            {
                (best, least) = (candidate, cost);
            }
        }

        return best;
    }

    private string Complaint(Arguments arguments)
    {
        var keywords = (arguments.Names ?? []).Select(keyword => keyword + "=");
        var given = Enumerable.Repeat("", arguments.Positional.Length).Concat(keywords)
            .Zip(arguments.Values.ToArray(), (prefix, value) => prefix + value.TypeName);
        var hint = Array.Exists(overloads, overload => overload.Method.IsGenericMethodDefinition)
            ? "; type arguments can be given in brackets"
            : "";
        return IsEmpty
            ? "cannot be called from Python"
            : $"has no overload for ({string.Join(", ", given)}); it takes {string.Join(" or ", overloads.AsEnumerable())}{hint}";
    }
}
