using System.Dynamic;
using Py2Cs.Library;
using Py2Cs.Runtime;

namespace Py2Cs.Scripting;

/// <summary>A Python object, still in its engine. Each use is a call into the engine. It also works as <c>dynamic</c>.</summary>
public sealed class ScriptObject : DynamicObject
{
    internal ScriptObject(Bridge bridge, Value value)
    {
        (Bridge, Value) = (bridge, value);
    }

    internal Bridge Bridge { get; }

    internal Value Value { get; }

    /// <summary>Converts the object itself.</summary>
    public T As<T>(CancellationToken cancellationToken = default) => Run<T>(() => Value, cancellationToken);

    /// <summary>Reads an attribute.</summary>
    public T Get<T>(string attribute, CancellationToken cancellationToken = default) =>
        Run<T>(() => Value.Attr(attribute), cancellationToken);

    /// <summary>Assigns an attribute.</summary>
    public void Set(string attribute, object? value, CancellationToken cancellationToken = default) =>
        Bridge.Gate.Run(() => Value.SetAttr(attribute, Bridge.Hand(value)), cancellationToken);

    /// <summary>Calls a method, or a function or class of a module.</summary>
    public T Call<T>(string method, params object?[] arguments) => Call<T>(method, arguments, default);

    /// <inheritdoc cref="Call{T}(string, object[])"/>
    public T Call<T>(string method, object?[] arguments, CancellationToken cancellationToken) =>
        Run<T>(() => Bridge.Call(Value.Attr(method), arguments), cancellationToken);

    /// <summary>Calls the object itself.</summary>
    public T Invoke<T>(params object?[] arguments) => Invoke<T>(arguments, default);

    /// <inheritdoc cref="Invoke{T}(object[])"/>
    public T Invoke<T>(object?[] arguments, CancellationToken cancellationToken) =>
        Run<T>(() => Bridge.Call(Value, arguments), cancellationToken);

    /// <summary>Python's <c>str()</c>.</summary>
    public override string ToString() => Run<string>(() => Representation.Str(Value));

    /// <summary>Python's equality as its containers use it: an object always equals itself.</summary>
    public override bool Equals(object? obj) =>
        obj is ScriptObject other && other.Bridge == Bridge && Bridge.Gate.Run(() => Value.Equals(other.Value));

    /// <summary>Python's <c>hash()</c>. .NET expects no exception here, so whatever is unhashable gives 0.</summary>
    public override int GetHashCode() => Bridge.Gate.Run(() =>
    {
        try
        {
            return Value.GetHashCode();
        }
        catch (Raised error) when (error.Is(ExceptionTypes.TypeError))
        {
            return 0;
        }
    });

    /// <inheritdoc/>
    public override bool TryGetMember(GetMemberBinder binder, out object? result) =>
        Give(() => Value.Attr(binder.Name), out result);

    /// <inheritdoc/>
    public override bool TrySetMember(SetMemberBinder binder, object? value)
    {
        Set(binder.Name, value);
        return true;
    }

    /// <inheritdoc/>
    public override bool TryInvokeMember(InvokeMemberBinder binder, object?[]? args, out object? result) =>
        Give(() => Bridge.Call(Value.Attr(binder.Name), args ?? [], [.. binder.CallInfo.ArgumentNames]), out result);

    /// <inheritdoc/>
    public override bool TryInvoke(InvokeBinder binder, object?[]? args, out object? result) =>
        Give(() => Bridge.Call(Value, args ?? [], [.. binder.CallInfo.ArgumentNames]), out result);

    /// <inheritdoc/>
    public override bool TryGetIndex(GetIndexBinder binder, object[] indexes, out object? result) =>
        Give(() => Value[KeyOf(indexes)], out result);

    /// <inheritdoc/>
    public override bool TrySetIndex(SetIndexBinder binder, object[] indexes, object? value)
    {
        Bridge.Gate.Run(() => Subscripts.Set(Value, KeyOf(indexes), Bridge.Hand(value)));
        return true;
    }

    /// <inheritdoc/>
    public override bool TryConvert(ConvertBinder binder, out object? result)
    {
        result = Bridge.Gate.Run(() => Bridge.ToHost(Value, binder.Type));
        return true;
    }

    private Value KeyOf(object[] indexes) =>
        indexes is [var only] ? Bridge.Hand(only) : PyTuple.Of(Array.ConvertAll(indexes, Bridge.Hand));

    private bool Give(Func<Value> work, out object? result)
    {
        result = Run<object?>(work);
        return true;
    }

    private T Run<T>(Func<Value> work, CancellationToken cancellation = default) =>
        Bridge.Gate.Run(() => Bridge.ToHost<T>(work()), cancellation);
}
