using System.Reflection;
using Py2Cs.Library;
using Py2Cs.Runtime;

namespace Py2Cs.Scripting;

/// <summary>The handlers that an interpreter has added to the host's events, which would otherwise keep it alive.</summary>
internal sealed class Subscriptions(Bridge bridge)
{
    private readonly List<(BoundEvent Source, Value Handler, Delegate Callback)> added = [];

    public void Add(BoundEvent source, Value handler)
    {
        var callback = (Delegate?)bridge.ToArgument(handler, source.Event.EventHandlerType!, $"a handler of {source.Event.Name}")
            ?? throw Error.TypeError($"a handler of {source.Event.Name} cannot be None");
        bridge.Gate.CallOut(() => Overload.Invoke(source.Event.AddMethod!, source.Target, [callback]));
        added.Add((source, handler, callback));
    }

    /// <summary>As in C#, a handler that was never added is ignored.</summary>
    public void Remove(BoundEvent source, Value handler)
    {
        if (added.FindLastIndex(
            entry => entry.Source.Is(source.Event, source.Target) && entry.Handler.Equals(handler)) is >= 0 and var position)
        {
            RemoveAt(position);
        }
    }

    public void RemoveAll()
    {
        while (added.Count > 0)
        {
            try
            {
                RemoveAt(added.Count - 1);
            }
            catch (Raised)
            {
                // One event that refuses must not keep the others subscribed.
            }
        }
    }

    private void RemoveAt(int position)
    {
        var entry = added[position];
        added.RemoveAt(position);
        bridge.Gate.CallOutEvenIfStopped(
            entry, static entry => Overload.Invoke(entry.Source.Event.RemoveMethod!, entry.Source.Target, [entry.Callback]));
    }
}

/// <summary>An event of one object, or a static one.</summary>
[BuiltinType("dotnet.Event", TypeFlags.Final)]
internal sealed partial class BoundEvent(Bridge bridge, EventInfo source, object? target) : PyObject(Class)
{
    public EventInfo Event => source;

    public object? Target => target;

    public bool Is(MemberInfo member, object? owner) => member.HasSameMetadataDefinitionAs(source) && owner == target;

    [Method("__iadd__")]
    private BoundEvent Add(Value handler)
    {
        bridge.Events.Add(this, handler);
        return this;
    }

    [Method("__isub__")]
    private BoundEvent Remove(Value handler)
    {
        bridge.Events.Remove(this, handler);
        return this;
    }
}
