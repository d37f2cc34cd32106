namespace Py2Cs.Library;

/// <summary>Makes asyncio's submodules from its names. A module's parts run in order of name, so this one is last.</summary>
[BuiltinModule("asyncio")]
internal static partial class WholePackage
{
    private static readonly (string Module, string Names)[] Submodules =
    [
        ("base_events", "BaseEventLoop Server"),
        ("coroutines", "iscoroutine iscoroutinefunction"),
        ("events", "AbstractEventLoop AbstractServer Handle TimerHandle get_event_loop set_event_loop new_event_loop "
            + "get_running_loop _get_running_loop _set_running_loop get_event_loop_policy set_event_loop_policy"),
        ("exceptions", "BrokenBarrierError CancelledError InvalidStateError TimeoutError IncompleteReadError LimitOverrunError "
            + "SendfileNotAvailableError"),
        ("futures", "Future wrap_future isfuture"),
        ("locks", "Lock Event Condition Semaphore BoundedSemaphore Barrier"),
        ("protocols", "BaseProtocol Protocol BufferedProtocol DatagramProtocol SubprocessProtocol"),
        ("queues", "Queue PriorityQueue LifoQueue QueueFull QueueEmpty QueueShutDown"),
        ("runners", "Runner run"),
        ("streams", "StreamReader StreamWriter StreamReaderProtocol open_connection start_server"),
        ("subprocess", "create_subprocess_exec create_subprocess_shell"),
        ("taskgroups", "TaskGroup"),
        ("tasks", "Task create_task FIRST_COMPLETED FIRST_EXCEPTION ALL_COMPLETED wait wait_for as_completed sleep gather shield "
            + "ensure_future run_coroutine_threadsafe current_task all_tasks create_eager_task_factory eager_task_factory"),
        ("threads", "to_thread"),
        ("timeouts", "Timeout timeout timeout_at"),
        ("transports", "BaseTransport ReadTransport WriteTransport Transport DatagramTransport SubprocessTransport"),
    ];

    private static void Initialize(MemberTable table)
    {
        table.ListPublicNames();
        foreach (var (name, members) in Submodules)
        {
            var module = new PyModule($"asyncio.{name}") { IsBuiltin = true };
            var contents = new MemberTable(module);
            Array.ForEach(members.Split(' '), member => contents[member] = table[member]);
            contents.ListPublicNames();
            table[name] = Interpreter.Current.Modules[$"asyncio.{name}"] = module;
        }

        // unittest.mock marks its asynchronous mocks with this.
        Attributes.Set(table["coroutines"], "_is_coroutine", PyType.Object.Call());
        foreach (var (name, number) in (ReadOnlySpan<(string, int)>)[("PIPE", -1), ("STDOUT", -2), ("DEVNULL", -3)])
        {
            Attributes.Set(table["subprocess"], name, number);
        }
    }
}
