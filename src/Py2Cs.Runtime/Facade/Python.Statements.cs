namespace Py2Cs.Runtime;

/// <summary>How control is leaving the body of a <c>try</c> whose <c>finally</c> may override that.</summary>
public enum Leaving
{
    Normally,
    ByBreak,
    ByContinue,
    ByReturn,
}

// Assignment, del, raise, try and with.
public abstract partial class Python
{
    public static Value[] Unpack(Value iterable, int count) =>
        PlainOrder.AsTuple(iterable)?.Items is { } items && items.Length == count ? items
            : Unpacking.ByIteration(iterable, count);

    /// <summary>Unpacks around a starred target, which gets a list.</summary>
    public static Value[] Unpack(Value iterable, int before, int after) => Unpacking.Starred(iterable, before, after);

    /// <summary>Shows the value of an expression typed at a prompt.</summary>
    public static void Display(Value value) => Attributes.Get(Interpreter.Current.Sys, "displayhook").Call(value);

    public static void DeleteAttribute(Value target, string name) => Attributes.Delete(target, name);

    public static void DeleteItem(Value container, Value key) => Subscripts.Delete(container, key);

    public static PythonException Raise(Value exception) => Error.Raise(exception);

    public static PythonException Raise(Value exception, Value cause) => Error.Raise(exception, cause);

    /// <summary>A bare <c>raise</c>.</summary>
    public static PythonException Reraise() =>
        ThreadState.Current.Handled?.Reraised() ?? Error.RuntimeError("No active exception to reraise");

    public static PythonException AssertionFailure(params Value[] message) => Error.New(ExceptionTypes.AssertionError, message);

    /// <summary>Makes an exception, if there is one, the one being handled.</summary>
    public static Handling Handle(PythonException? error)
    {
        error?.RaiseHeaderFailure();
        return new(error);
    }

    /// <summary><c>except ... as name</c>.</summary>
    public static Handling Handle(PythonException error, out Value name)
    {
        name = error.Value;
        return Handle(error);
    }

    /// <summary>Starts on the <c>except*</c> clauses of a statement.</summary>
    public static StarClauses Split(PythonException error) => new(error);

    /// <summary>
    /// Loops over the result of a call, and closes it afterwards if it is a new generator of the named function.
    /// </summary>
    public static ClosingEnumerator Closing(Value iterable, string function) => new(iterable, function);

    public static ContextManager With(Value manager) => new(manager, isAsync: false);

    /// <summary><c>with manager as name</c>.</summary>
    public static ContextManager With(Value manager, out Value name)
    {
        var entered = With(manager);
        name = entered.Entered;
        return entered;
    }

    /// <summary>Awaiting the result enters the manager.</summary>
    public static AsyncContextManager.Transition AsyncWith(Value manager) => new AsyncContextManager(manager).EnterAsync();
}
