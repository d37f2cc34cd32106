namespace Py2Cs.Library;

/// <summary>Defines coroutine functions, and the functions that asyncio refuses.</summary>
internal static class AsyncDefinitions
{
    public delegate Coroutine<Value> Start(ReadOnlySpan<Value> given);

    /// <summary>Adds a real <c>async def</c> function, since programs test callbacks for that before they await them.</summary>
    public static Value AddCoroutine(this MemberTable table, string qualifiedName, string parameters, Start start)
    {
        var code = new Code(null, qualifiedName, 1, parameters) { Kind = CodeKind.Coroutine };
        return table[code.Name] = LibraryFunction.Create(
            qualifiedName, parameters, given => Python.Started(code, start(given)), CodeKind.Coroutine);
    }

    public static T As<T>(this Value value, PyType type)
        where T : PyObject =>
        value.Reference as T ?? throw Error.TypeError($"expected an asyncio {type.Name}, not '{value.TypeName}'");

    /// <summary>Adds functions that raise NotImplementedError, named by a list with spaces between.</summary>
    public static void AddRefused(this MemberTable table, string prefix, string names)
    {
        foreach (var name in names.Split(' '))
        {
            table[name] = LibraryFunction.Variadic(name, _ => throw Error.Unsupported($"{prefix}.{name}()"));
        }
    }
}

/// <summary>A callback of asyncio's own. It is given the call's first argument, or a missing value.</summary>
[BuiltinType("_asyncio.Callback", TypeFlags.Final)]
internal sealed partial class LoopCallback(string name, Action<Value> action) : PyObject(Class)
{
    [Getter("__qualname__")]
    public string Name => name;

    public override Value Call() => Call(default(Value));

    public override Value Call(Value a)
    {
        action(a);
        return Value.None;
    }

    [Method("__call__")]
    public override Value Call(Arguments arguments) => Call(arguments.IsEmpty ? default : arguments.Values[0]);
}

/// <summary>The <c>contextvars</c> contexts that callbacks run in.</summary>
internal static class CallbackContexts
{
    public static Value OrCopy(Value context) => context.IsMissingOrNone ? PyContext.Current.Copy() : context;

    public static Value Run(Value context, Value callback, Arguments arguments) => context.Reference is PyContext native
        ? native.Run(callback, arguments)
        : arguments.CallWithFirst(Attributes.Get(context, "run").Object, callback);
}
