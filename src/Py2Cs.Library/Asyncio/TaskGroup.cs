namespace Py2Cs.Library;

/// <summary>Waits for its tasks. The first failure cancels the others, and the body of the <c>async with</c> as well.</summary>
[BuiltinType("asyncio.taskgroups.TaskGroup", TypeFlags.HasDictionary | TypeFlags.WeakReferences)]
internal sealed partial class TaskGroup(PyType type) : PyObject(type)
{
    private readonly LinkedList<PyFuture> tasks = [];
    private readonly List<PyException> failures = [];
    private PyTask? parent;
    private PyFuture? emptied;
    private bool isExiting;
    private bool isAborting;
    private bool hasCancelledParent;

    [Constructor]
    private static TaskGroup New(PyType type, Arguments arguments) => new(type);

    private static void Initialize(MemberTable table)
    {
        table.AddCoroutine("TaskGroup.__aenter__", "self", given => given[0].As<TaskGroup>(Class).Enter());
        table.AddCoroutine(
            "TaskGroup.__aexit__", "self, et, exc, tb",
            given => given[0].As<TaskGroup>(Class).Exit(given[2].Reference as PyException));
    }

    [Method("__repr__")]
    private string Repr() => "<TaskGroup"
        + (tasks.Count > 0 ? $" tasks={tasks.Count}" : "")
        + (failures.Count > 0 ? $" errors={failures.Count}" : "")
        + (isAborting ? " cancelling>" : parent is null ? ">" : " entered>");

    [Method("create_task")]
    private PyFuture CreateTask(Value coroutine, Arguments options)
    {
        var objection = parent is null ? "has not been entered"
            : isExiting && tasks.Count == 0 ? "is finished"
            : isAborting ? "is shutting down"
            : null;
        if (objection is not null)
        {
            coroutine.Invoke("close");
            throw Error.RuntimeError($"TaskGroup {Repr()} {objection}");
        }

        var task = parent!.Loop.Spawn(coroutine, options);
        var place = tasks.AddLast(task);
        task.WhenDone("TaskGroup._on_task_done", _ => Collect(place));
        return task;
    }

    private async Coroutine<Value> Enter()
    {
        parent = parent is not null
            ? throw Error.RuntimeError($"TaskGroup {Repr()} has already been entered")
            : LoopThread.RunningLoop.CurrentTask
                ?? throw Error.RuntimeError($"TaskGroup {Repr()} cannot determine the parent task");
        return this;
    }

    private async Coroutine<Value> Exit(PyException? raised)
    {
        isExiting = true;
        var owner = parent ?? throw Error.RuntimeError($"TaskGroup {Repr()} has not been entered");
        var cancellation = raised?.IsCancellation() == true ? raised : null;
        var fatal = failures.Find(AsyncErrors.StopsLoop) ?? (raised?.StopsLoop() == true ? raised : null);
        if (raised is not null)
        {
            Abort();
        }

        while (tasks.Count > 0)
        {
            try
            {
                await (emptied = owner.Loop.NewFuture());
            }
            catch (PythonException error) when (error.Instance.IsCancellation())
            {
                cancellation = isAborting ? cancellation : error.Instance;
                Abort();
            }
        }

        if ((fatal ?? failures.Find(AsyncErrors.StopsLoop)) is { } stop)
        {
            throw Error.Raise(stop);
        }

        if (hasCancelledParent && owner.Uncancel() == 0)
        {
            cancellation = null;
        }

        if (cancellation is not null && failures.Count == 0)
        {
            throw Error.Raise(cancellation);
        }

        if (raised?.IsCancellation() == false)
        {
            failures.Add(raised);
        }

        return failures.Count == 0 ? Value.None : throw RaiseFailures(owner);
    }

    private PythonException RaiseFailures(PyTask owner)
    {
        // The group takes the place of a cancellation from outside, which must strike again at the next await.
        if (owner.CancelRequests > 0)
        {
            owner.Uncancel();
            owner.RequestCancel();
        }

        var group = ExceptionTypes.BaseExceptionGroup.Call("unhandled errors in a TaskGroup", new PyList([.. failures]));
        failures.Clear();
        return Error.Raise(group, Value.None);
    }

    private void Abort()
    {
        if (!isAborting)
        {
            isAborting = true;
            foreach (var task in tasks.Where(task => !task.IsDone).ToArray())
            {
                task.RequestCancel();
            }
        }
    }

    private void Collect(LinkedListNode<PyFuture> place)
    {
        tasks.Remove(place);
        if (tasks.Count == 0)
        {
            emptied?.Wake();
        }

        if (place.Value.TakeException() is not { } failure)
        {
            return;
        }

        failures.Add(failure);
        if (parent!.IsDone)
        {
            var (task, owner) = (Representation.Repr(place.Value), Representation.Repr(parent));
            parent.Loop.Report(
                $"Task {task} has errored out but its parent task {owner} is already completed", failure, "task", place.Value);
        }
        else if (!isAborting)
        {
            Abort();
            hasCancelledParent = true;
            parent.RequestCancel();
        }
    }
}
