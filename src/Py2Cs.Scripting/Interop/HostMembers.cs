using System.Reflection;
using System.Runtime.CompilerServices;
using Py2Cs.Library;
using Py2Cs.Runtime;

namespace Py2Cs.Scripting;

/// <summary>A property, a field, an event or a nested type. A missing instance stands for the class.</summary>
[BuiltinType("dotnet.Member", TypeFlags.Final)]
internal sealed partial class HostMember(Bridge bridge, Type owner, MemberInfo member) : PyDescriptor(Class)
{
    private readonly bool isStatic = member switch
    {
        PropertyInfo property => property.GetAccessors()[0].IsStatic,
        FieldInfo field => field.IsStatic,
        EventInfo source => source.AddMethod!.IsStatic,
        _ => true,
    };

    private string Name => $"{TypeNames.Of(owner)}.{member.Name}";

    public override Value Get(Value instance, PyType type)
    {
        if (instance.IsMissing && !isStatic)
        {
            return this;
        }

        var target = TargetOf(instance);
        return member switch
        {
            PropertyInfo property => bridge.ToPython(bridge.Gate.CallOut(
                (Getter: property.GetGetMethod() ?? throw Error.AttributeError($"{Name} cannot be read"), target),
                static call => Overload.Invoke(call.Getter, call.target, []))),
            FieldInfo field =>
                bridge.ToPython(bridge.Gate.CallOut((field, target), static read => read.field.GetValue(read.target))),
            EventInfo source => new BoundEvent(bridge, source, target),
            _ => bridge.Classes.Open((Type)member),
        };
    }

    [Method("__set__")]
    public void Set(Value instance, Value value)
    {
        var target = instance.IsMissing && !isStatic ? throw Error.AttributeError($"{Name} is not static") : TargetOf(instance);
        if (member is EventInfo)
        {
            // This is the end of += or -=.
            _ = (value.Reference as BoundEvent)?.Is(member, target) == true
                ? 0
                : throw Error.AttributeError($"{Name} is an event; use += and -=");
            return;
        }

        // A script has only a copy of a struct, and would not notice that the original stayed as it was.
        var (type, write) =
            target is ValueType ? throw Error.AttributeError($"{Name} cannot be set on a copy of a struct") : Writer();
        var converted = bridge.ToArgument(value, type, Name);
        bridge.Gate.CallOut(() => write(target, converted));
    }

    private (Type Type, Func<object?, object?, object?> Write) Writer() => member switch
    {
        PropertyInfo property when property.GetSetMethod() is { } setter
            && !setter.ReturnParameter.GetRequiredCustomModifiers().Contains(typeof(IsExternalInit)) =>
            (property.PropertyType, (target, value) => Overload.Invoke(setter, target, [value])),
        FieldInfo { IsInitOnly: false, IsLiteral: false } field => (field.FieldType, (target, value) =>
        {
            field.SetValue(target, value);
            return null;
        }
        ),
        _ => throw Error.AttributeError($"{Name} is read-only"),
    };

    private object? TargetOf(Value instance)
    {
        bridge.Classes.RequireOpen(isStatic ? owner : null, member.Name);
        return isStatic ? null : HostObject.Of(instance).Target;
    }

    [Method("__get__")]
    private Value GetMethod(Value instance, Value type = default) => GetFromPython(instance, type);

    [Method("__delete__")]
    private void Delete(Value instance) => throw Error.AttributeError($"{Name} cannot be deleted");

    [Method("__repr__")]
    private string Repr() => $"<.NET member {Name}>";
}

/// <summary>The methods of one name in a class.</summary>
[BuiltinType("dotnet.MethodGroup", TypeFlags.Final)]
internal sealed partial class HostMethods(Bridge bridge, Type owner, string name, MethodInfo[] methods) : PyDescriptor(Class)
{
    private OverloadSet OfInstances => field ??= new($"{TypeNames.Of(owner)}.{name}", methods.Where(method => !method.IsStatic));

    private OverloadSet OfClass => field ??= new($"{TypeNames.Of(owner)}.{name}", methods.Where(method => method.IsStatic));

    public override Value Get(Value instance, PyType type)
    {
        if (!instance.IsMissing && !OfInstances.IsEmpty)
        {
            return new BoundOverloads(bridge, OfInstances, HostObject.Of(instance).Target);
        }

        bridge.Classes.RequireOpen(OfClass.IsEmpty ? null : owner, name);
        return OfClass.IsEmpty ? this : new BoundOverloads(bridge, OfClass, null);
    }

    [Method("__get__")]
    private Value GetMethod(Value instance, Value type = default) => GetFromPython(instance, type);

    [Method("__call__")]
    private Value CallUnbound(Value instance, Arguments arguments) =>
        OfInstances.Call(bridge, HostObject.Of(instance).Target, arguments);

    [Method("__repr__")]
    private string Repr() => $"<.NET method {OfInstances.Name}>";
}

/// <summary>A method of one object, or a static one.</summary>
[BuiltinType("dotnet.Method", TypeFlags.Final)]
internal sealed partial class BoundOverloads(Bridge bridge, OverloadSet overloads, object? target) : PyObject(Class)
{
    private object? Target => target;

    private OverloadSet Overloads => overloads;

    [Getter("__name__")]
    private string Name => overloads.Name[(overloads.Name.LastIndexOf('.') + 1)..];

    [Method("__call__")]
    private Value Invoke(Arguments arguments) => overloads.Call(bridge, target, arguments);

    [Method("__getitem__")]
    private BoundOverloads Specialize(Value key) => new(bridge, overloads.Specialize(bridge.Classes.TypeArguments(key)), target);

    [Method("__eq__")]
    private bool IsEqual(Value other) =>
        other.Reference is BoundOverloads method && method.Overloads == overloads && method.Target == target;

    [Method("__hash__")]
    private int Hash() => HashCode.Combine(overloads, RuntimeHelpers.GetHashCode(target));

    [Method("__repr__")]
    private string Repr() => $"<.NET method {overloads.Name}>";
}
