using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Py2Cs.Runtime;

/// <summary>What a name finds along a type's method resolution order. It is cached while it can be kept up to date.</summary>
internal sealed class TypeMember
{
    private List<Resolution>? dependents;

    public TypeMember(PyType owner, string name, Value value)
    {
        (Owner, Name) = (owner, name);
        Value = value;
        Function = value.Reference is PyFunction or BuiltinFunction { IsMethod: true } ? (PyObject)value.Reference : null;
    }

    /// <summary>The type that was searched; null once this result is out of date.</summary>
    public PyType? Owner { get; private set; }

    public string Name { get; }

    /// <summary>Missing where no class has the name.</summary>
    public Value Value { get; private set; }

    /// <summary>The value, where binding it would only add the instance as its first argument.</summary>
    public PyObject? Function { get; }

    public Value Bind(Value self) => Descriptors.Bind(Value, self, self.Type);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Value Call(Value self) => Function is { } function ? function.Call(self) : Bind(self).Call();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Value Call(Value self, Value a) => Function is { } function ? function.Call(self, a) : Bind(self).Call(a);

    public Value Call(Value self, Value a, Value b) =>
        Function is { } function ? function.Call(self, a, b) : Bind(self).Call(a, b);

    public Value Call(Value self, Arguments arguments) =>
        Function is { } function ? arguments.CallWithFirst(function, self) : Bind(self).Call(arguments);

    /// <summary>Calls it with at most one argument, where raising an exception of a class is an everyday answer.</summary>
    /// <returns>A missing value for that answer. It may be thrown all the same, so the caller also catches it.</returns>
    public Value Ask(PyType answer, Value self, Value argument = default)
    {
        if ((Function as PyFunction)?.CallingScope is not { } scope)
        {
            return argument.IsMissing ? Call(self) : Call(self, argument);
        }

        var attempt = scope.Attempt(new Method(Function, self));
        var result = argument.IsMissing ? attempt.Call() : attempt.Call(argument);
        var error = scope.IsCarrying ? scope.Take() : null;
        return error is null ? result : error.IsAnswer(answer) ? default(Value) : throw error;
    }

    /// <summary>Follows a rebinding that makes no difference to how the name is looked up, as of a counter.</summary>
    public bool TryReplace(Value value)
    {
        if (!IsPlain(Value) || !IsPlain(value))
        {
            return false;
        }

        Value = value;
        foreach (var resolution in CollectionsMarshal.AsSpan(dependents))
        {
            resolution.Replace(value);
        }

        return true;
    }

    public void AddDependent(Resolution resolution) => (dependents ??= []).Add(resolution);

    public void Invalidate()
    {
        Owner = null;
        dependents?.ForEach(resolution => resolution.Invalidate());
    }

    private static bool IsPlain(Value value) =>
        !value.IsMissing && !value.Type.IsHeap && value.Type.Find(Slot.Get) is null && !Descriptors.IsData(value);
}
