namespace Py2Cs.Library;

/// <summary><c>ExitStack</c> and <c>AsyncExitStack</c>. An entry says whether its callback is synchronous.</summary>
[BuiltinMembers]
internal static partial class ExitStacks
{
    public static void DefinePlain(MemberTable table)
    {
        table["__enter__"] = LibraryFunction.Create("__enter__", "self", given => given[0]);
        table["__exit__"] = LibraryFunction.Create("__exit__", "self, *exc_details", given => Exit(given[0], given[1][1]));
        table["close"] = LibraryFunction.Create(
            "close", "self", given =>
                given[0].Invoke("__exit__", Value.None, Value.None, Value.None) is var _ ? Value.None : default);
    }

    public static void DefineAsync(MemberTable table)
    {
        table.AddAsync("__aenter__", "self", given => ContextLibModule.Ready(given[0]));
        table.AddAsync("__aexit__", "self, *exc_details", given => ExitAsync(given[0], given[1][1]));
        table.AddAsync("aclose", "self", given => Discard(given[0].Invoke("__aexit__", Value.None, Value.None, Value.None)));
        table.AddAsync("enter_async_context", "self, cm", given => EnterAsync(given[0], given[1]));
        table["push_async_exit"] = LibraryFunction.Create(
            "push_async_exit", "self, exit", given => PushExit(given[0], given[1], isAsync: true));
        table["push_async_callback"] = LibraryFunction.Create(
            "push_async_callback", "self, callback, /, *args, **kwds", given =>
                PushCallback(given[0], given[1], ((PyTuple)given[2].Object).Items, (PyDict)given[3].Object, isAsync: true));
    }

    private static PyList Entries(Value self) => (PyList)self.Attr("_exit_callbacks").Object;

    [Method("__init__")]
    private static void Init(Value self) => self.SetAttr("_exit_callbacks", new PyList());

    [Method("pop_all")]
    private static Value PopAll(Value self)
    {
        var successor = self.Type.Call();
        successor.SetAttr("_exit_callbacks", Entries(self));
        Init(self);
        return successor;
    }

    [Method("push", "exit")]
    private static Value Push(Value self, Value exit) => PushExit(self, exit, isAsync: false);

    [Method("callback")]
    private static Value Callback(Value self, Value callback, Arguments rest) =>
        PushCallback(self, callback, [.. rest.Positional], rest.KeywordDictionary(), isAsync: false);

    [Method("enter_context", "cm")]
    private static Value Enter(Value self, Value manager)
    {
        var entered = Entry(manager, "__enter__", "__exit__", "").Call(manager);
        PushExit(self, manager, isAsync: false);
        return entered;
    }

    private static async Coroutine<Value> EnterAsync(Value self, Value manager)
    {
        var entered = await Entry(manager, "__aenter__", "__aexit__", "asynchronous ").Call(manager);
        _ = PushExit(self, manager, isAsync: true);
        return entered;
    }

    private static TypeMember Entry(Value manager, string enter, string exit, string kind) =>
        (manager.Type.Find(exit) is null ? null : manager.Type.Find(enter))
            ?? throw Error.TypeError(
            $"'{manager.Type.ModuleName}.{manager.Type.QualifiedName}' object does not support the {kind}context manager "
            + $"protocol");

    private static Value PushExit(Value self, Value exit, bool isAsync)
    {
        Entries(self).Append(PyTuple.Of(!isAsync, exit.Type.Find(isAsync ? "__aexit__" : "__exit__")?.Bind(exit) ?? exit));
        return exit;
    }

    private static Value PushCallback(Value self, Value callback, Value[] values, PyDict keywords, bool isAsync)
    {
        Value wrapper = LibraryFunction.Create("_exit_wrapper", "exc_type, exc, tb", Run);
        wrapper.SetAttr("__wrapped__", callback);
        Entries(self).Append(PyTuple.Of(!isAsync, wrapper));
        return callback;

        Value Run(ReadOnlySpan<Value> details)
        {
            var result = callback.Call(Arguments.From(values, keywords));
            return isAsync ? Discard(result) : Value.None;
        }
    }

    private static async Coroutine<Value> Discard(Value awaitable)
    {
        await awaitable;
        return Value.None;
    }

    private static Value Exit(Value self, Value exception)
    {
        var unwinding = new Unwinding(exception.Reference as PyException);
        while (Entries(self).Count > 0)
        {
            try
            {
                unwinding.Settle(unwinding.Call(Entries(self).Pop().OrThrow()[1]));
            }
            catch (PythonException error)
            {
                unwinding.Replace(error.Instance);
            }
        }

        return unwinding.Finish();
    }

    private static async Coroutine<Value> ExitAsync(Value self, Value exception)
    {
        var unwinding = new Unwinding(exception.Reference as PyException);
        while (Entries(self).Count > 0)
        {
            var (isPlain, callback) = Entries(self).Pop().OrThrow();
            try
            {
                unwinding.Settle(isPlain.IsTrue ? unwinding.Call(callback) : await unwinding.Call(callback));
            }
            catch (PythonException error)
            {
                unwinding.Replace(error.Instance);
            }
        }

        return unwinding.Finish();
    }

    /// <summary>Tracks the exception that nested <c>with</c> statements would be passing outwards.</summary>
    private sealed class Unwinding(PyException? received)
    {
        private readonly PyException? handled = ThreadState.Current.Handled?.Instance;
        private readonly bool hasReceived = received is not null;
        private PyException? current = received;
        private bool isReplaced;

        public Value Call(Value callback) =>
            current is null
                ? callback.Call(Value.None, Value.None, Value.None)
                : callback.Call(current.Type, current, current.Traceback ?? Value.None);

        public void Settle(Value suppresses) => current = suppresses.IsTrue ? null : current;

        /// <summary>The new exception was chained to the one being handled, but follows from the current one.</summary>
        public void Replace(PyException raised)
        {
            var link = raised;
            while (link.Context is { } earlier && earlier != current && earlier != handled)
            {
                link = earlier;
            }

            if (link.Context is not null && link.Context == handled && raised != current)
            {
                link.Context = current;
            }

            (current, isReplaced) = (raised, true);
        }

        public Value Finish() =>
            isReplaced && current is not null
                ? throw new PythonException(current, isReraise: false)
                : hasReceived && current is null;
    }
}
