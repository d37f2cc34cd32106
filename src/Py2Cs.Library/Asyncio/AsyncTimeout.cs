namespace Py2Cs.Library;

/// <summary>Cancels its task at a deadline, and turns that cancellation, but no other, into TimeoutError.</summary>
[BuiltinType("asyncio.timeouts.Timeout", TypeFlags.HasDictionary | TypeFlags.WeakReferences)]
internal sealed partial class AsyncTimeout(PyType type) : PyObject(type)
{
    private Stage stage;
    private PyTask? task;
    private long earlierRequests;
    private Value timer;

    private enum Stage { Created, Active, Expiring, Expired, Finished }

    public Value Deadline { get; set; } = Value.None;

    private string StageName => stage.ToString().ToLowerInvariant();

    public void Enter()
    {
        task = stage != Stage.Created
            ? throw Error.RuntimeError("Timeout has already been entered")
            : LoopThread.RunningLoop.CurrentTask ?? throw Error.RuntimeError("Timeout should be used inside a task");
        (stage, earlierRequests) = (Stage.Active, task.CancelRequests);
        Reschedule(Deadline);
    }

    public void Exit(PyException? raised)
    {
        Waiting.CancelTimer(timer);
        var hasFired = stage == Stage.Expiring;
        stage = hasFired ? Stage.Expired : Stage.Finished;
        if (!hasFired || task!.Uncancel() > earlierRequests || raised is null)
        {
            return;
        }

        if (raised.IsCancellation())
        {
            throw Error.Raise(ExceptionTypes.TimeoutError, raised);
        }

        NoteTimeout(raised);
        foreach (var member in raised.Type.IsSubtypeOf(ExceptionTypes.ExceptionGroup) ? ExceptionGroups.Members(raised) : [])
        {
            NoteTimeout(member);
        }
    }

    /// <summary>Where cleanup after the cancellation failed, puts a TimeoutError between the two in the chain.</summary>
    private static void NoteTimeout(PyException raised)
    {
        for (var link = raised; link.Context is { } earlier; link = earlier)
        {
            if (earlier.IsCancellation())
            {
                link.Context = new PyException(ExceptionTypes.TimeoutError, PyTuple.Empty)
                {
                    Context = earlier,
                    Cause = earlier,
                    SuppressContext = true,
                };
                return;
            }
        }
    }

    [Constructor]
    private static AsyncTimeout New(PyType type, Arguments arguments) => new(type);

    private static void Initialize(MemberTable table)
    {
        table.AddCoroutine("Timeout.__aenter__", "self", given => given[0].As<AsyncTimeout>(Class).EnterAsync());
        table.AddCoroutine(
            "Timeout.__aexit__", "self, exc_type, exc_val, exc_tb",
            given => given[0].As<AsyncTimeout>(Class).ExitAsync(given[2]));
    }

    [Method("__init__", "when")]
    private void Init(Value when) => Deadline = when;

    [Method("when")]
    private Value When() => Deadline;

    [Method("expired")]
    private bool HasExpired() => stage is Stage.Expiring or Stage.Expired;

    [Method("reschedule", "when")]
    private void Reschedule(Value when)
    {
        if (stage != Stage.Active)
        {
            throw Error.RuntimeError(
                stage == Stage.Created ? "Timeout has not been entered" : $"Cannot change state of {StageName} Timeout");
        }

        Waiting.CancelTimer(timer);
        var expire = new LoopCallback("Timeout._on_timeout", _ =>
        {
            task!.RequestCancel();
            stage = Stage.Expiring;
        });
        var loop = task!.Loop;
        Deadline = when;
        timer = when.IsNone ? when
            : when <= (Value)loop.Now ? loop.Soon(expire, [])
            : ((Value)loop).Invoke("call_at", when, expire);
    }

    [Method("__repr__")]
    private string Repr() => stage != Stage.Active
        ? $"<Timeout [{StageName}]>"
        : $"<Timeout [active] when={(Deadline.IsNone ? Deadline : Deadline.Invoke("__round__", 3))}>";

    private async Coroutine<Value> EnterAsync()
    {
        Enter();
        return this;
    }

    private async Coroutine<Value> ExitAsync(Value raised)
    {
        Exit(raised.Reference as PyException);
        return Value.None;
    }
}
