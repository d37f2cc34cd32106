namespace Py2Cs.Library;

[BuiltinType("_asyncio.Future", TypeFlags.HasDictionary | TypeFlags.WeakReferences | TypeFlags.Generic)]
internal partial class PyFuture(PyType type) : PyObject(type)
{
    private List<(Value Callback, Value Context)>? callbacks;
    private PyException? exception;
    private PyTraceback? traceback;
    private LinkedListNode<PyFuture>? unretrieved;

    [Getter("_loop")]
    public EventLoop Loop { get => field ?? throw Error.RuntimeError("Future object is not initialized."); set; }

    public bool IsDone { get; private set; }

    public bool IsCancelled { get; private set; }

    /// <summary>The result, once there is one.</summary>
    [Getter("_result")]
    public Value Outcome { get; private set; } = Value.None;

    [Getter("_cancel_message")]
    public Value CancelMessage { get; set; } = Value.None;

    /// <summary>Whether an <c>await</c> has just yielded it, as against a bare <c>yield</c>.</summary>
    [Getter("_asyncio_future_blocking")]
    public bool IsBlocking { get; set; }

    /// <summary>The CancelledError that ended a task, which goes to the first who asks.</summary>
    protected PyException? Cancellation { get; set; }

    [Getter("_state")]
    protected string State => IsCancelled ? "CANCELLED" : IsDone ? "FINISHED" : "PENDING";

    public Suspension GetAwaiter() => new(new FutureIterator(this), isDelegation: true);

    /// <summary>Calls <c>cancel</c>, which a subclass may have overridden.</summary>
    public bool RequestCancel(Value message = default) => !Type.IsHeap
        ? Cancel(message)
        : Attributes.Get(this, "cancel").Call(message.IsMissing ? default : new Arguments([message], ["msg"])).IsTrue;

    [Method("cancel", "msg")]
    public virtual bool Cancel(Value message = default)
    {
        MarkRetrieved();
        if (IsDone)
        {
            return false;
        }

        (IsCancelled, CancelMessage) = (true, message.Or(Value.None));
        Finish();
        return true;
    }

    [Method("result")]
    public Value GetResult() => !IsDone ? throw Error.New(AsyncErrors.InvalidState, "Result is not set.")
        : TakeFailure() is { } failure ? throw Error.Raise(failure)
        : Outcome;

    /// <summary>What awaiting it raises now that it is done, or null.</summary>
    public PyException? TakeFailure()
    {
        if (IsCancelled)
        {
            return TakeCancellation();
        }

        exception?.Traceback = traceback;
        return TakeException();
    }

    /// <summary>The exception that was set, which now counts as retrieved.</summary>
    public PyException? TakeException()
    {
        MarkRetrieved();
        return exception;
    }

    [Method("_make_cancelled_error")]
    public PyException TakeCancellation()
    {
        (var known, Cancellation) = (Cancellation, null);
        return known ?? new PyException(AsyncErrors.Cancelled, CancelMessage.IsNone ? PyTuple.Empty : PyTuple.Of(CancelMessage));
    }

    /// <summary>As <see cref="Wake"/>, from a thread other than its loop's.</summary>
    public void WakeFromThread()
    {
        if (!Loop.IsClosed)
        {
            Loop.SoonFromThread("Task", Wake);
        }
    }

    /// <summary>Gives it a result of None, unless it is done.</summary>
    public void Wake() => Settle(Value.None, null);

    /// <summary>Gives it the exception if there is one, and otherwise the result, unless it is done.</summary>
    public void Settle(Value result, PyException? failure)
    {
        if (IsDone)
        {
            return;
        }

        if (failure is null)
        {
            Outcome = result;
        }
        else
        {
            exception = !failure.Type.IsSubtypeOf(ExceptionTypes.StopIteration) ? failure : Error
                .RuntimeError("StopIteration interacts badly with generators and cannot be raised into a Future")
                .CausedBy(failure).Instance;
            (traceback, unretrieved) = (exception.Traceback, Loop.Failures.AwaitRetrieval(this));
        }

        Finish();
    }

    public void WhenDone(string name, Action<PyFuture> action) => AddCallback(new LoopCallback(name, _ => action(this)));

    [Method("add_done_callback", "fn, /, *, context")]
    public void AddCallback(Value callback, Value context = default)
    {
        if (IsDone)
        {
            Loop.Soon(callback, [this], context);
        }
        else
        {
            (callbacks ??= new(1)).Add((callback, CallbackContexts.OrCopy(context)));
        }
    }

    [Method("remove_done_callback")]
    public int RemoveCallback(Value callback)
    {
        // Comparing may run Python code that changes the list.
        var equal = callbacks?.ToArray().Where(entry => Comparisons.SameOrEqual(entry.Callback, callback)).ToList();
        return callbacks?.RemoveAll(entry => equal!.Exists(match => match.Callback.Is(entry.Callback))) ?? 0;
    }

    protected PyException? PeekException() => exception;

    protected void MarkRetrieved() => unretrieved?.List?.Remove(unretrieved);

    protected virtual void Finish()
    {
        (var waiting, callbacks, IsDone) = (callbacks, null, true);
        for (var index = 0; index < waiting?.Count; index++)
        {
            Loop.Soon(waiting[index].Callback, [this], waiting[index].Context);
        }
    }

    /// <summary>The start of the repr, after the name of the class.</summary>
    protected virtual string Summary() => State.ToLowerInvariant();

    [Constructor]
    private static PyFuture New(PyType type, Arguments arguments) => new(type);

    [Method("__init__", "*, loop")]
    private void Init(Value loop = default) => Loop = LoopThread.ToOptionalLoop(loop) ?? LoopThread.AnyLoop;

    [Setter("_asyncio_future_blocking")]
    private void SetBlocking(Value value) => IsBlocking = value.Or(false).IsTrue;

    [Method("get_loop")]
    private EventLoop GetLoop() => Loop;

    [Method("done")]
    private bool Done() => IsDone;

    [Method("cancelled")]
    private bool Cancelled() => IsCancelled;

    [Method("exception")]
    private PyException? GetException() => IsCancelled ? throw Error.Raise(TakeCancellation())
        : IsDone ? TakeException()
        : throw Error.New(AsyncErrors.InvalidState, "Exception is not set.");

    [Method("set_result")]
    private void SetResult(Value result) =>
        Settle(IsDone ? throw Error.New(AsyncErrors.InvalidState, "invalid state") : result, null);

    [Method("set_exception")]
    private void SetException(Value given)
    {
        var made = IsDone ? throw Error.New(AsyncErrors.InvalidState, "invalid state")
            : given.Reference is PyType kind && kind.IsSubtypeOf(PyException.Class) ? given.Call()
            : given;
        Settle(default, made.Reference as PyException ?? throw Error.TypeError("invalid exception object"));
    }

    [Method("__await__")]
    [Method("__iter__")]
    private FutureIterator Await() => new(this);

    [Method("__repr__")]
    private string Repr() => Representation.Guarded(this, "...", () =>
    {
        var outcome = !IsDone || IsCancelled ? ""
            : exception is null ? $" result={Descriptions.Brief(Outcome)}"
            : $" exception={Representation.Repr(exception)}";
        var names = callbacks?.ConvertAll(entry => Descriptions.Callback(entry.Callback)) ?? [];
        var listed = names.Count > 2 ? $"{names[0]}, <{names.Count - 2} more>, {names[^1]}" : string.Join(", ", names);
        return $"<{Type.Name} {Summary()}{outcome}{(names.Count == 0 ? "" : $" cb=[{listed}]")}>";
    });
}

/// <summary>Yields its future to the running task, and then gives the future's result.</summary>
[BuiltinType("_asyncio.FutureIter", TypeFlags.Final)]
internal sealed partial class FutureIterator(PyFuture future) : Resumable(Class)
{
    public override Value Resume(Value sent, PyException? thrown)
    {
        if (thrown is not null)
        {
            throw new PythonException(thrown, isReraise: false);
        }

        if (future.IsDone)
        {
            Result = future.GetResult();
            return default;
        }

        future.IsBlocking = future.IsBlocking ? throw Error.RuntimeError("await wasn't used with future") : true;
        return future;
    }

    public override Value Close() => Value.None;

    private static void Initialize(MemberTable table) => DefineIterator(table);
}
