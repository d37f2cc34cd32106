namespace Py2Cs.Library;

[BuiltinModule("queue")]
internal static partial class QueueModule
{
    public static readonly PyType Empty = new("_queue.Empty", [ExceptionTypes.Exception], TypeFlags.None, null);
    public static readonly PyType Full = new("queue.Full", [ExceptionTypes.Exception], TypeFlags.None, null);
    public static readonly PyType ShutDown = new("queue.ShutDown", [ExceptionTypes.Exception], TypeFlags.None, null);

    private static void Initialize(MemberTable table)
    {
        table.Export(Empty, Full, ShutDown, PyQueue.Class, LifoQueueType.Class, PriorityQueueType.Class, SimpleQueue.Class);
        table.ListPublicNames();
    }
}

/// <summary>A subclass changes the order of items through <c>_init</c>, <c>_put</c>, <c>_get</c> and <c>_qsize</c>.</summary>
[BuiltinType("queue.Queue", TypeFlags.HasDictionary | TypeFlags.WeakReferences | TypeFlags.Generic)]
internal sealed partial class PyQueue(PyType type) : PyObject(type)
{
    [Getter("mutex")]
    public PyLock Mutex { get; } = new();

    [Getter("not_empty")]
    public Condition NotEmpty => field ??= new(Condition.Class) { Guard = Mutex };

    [Getter("not_full")]
    public Condition NotFull => field ??= new(Condition.Class) { Guard = Mutex };

    [Getter("all_tasks_done")]
    public Condition AllDone => field ??= new(Condition.Class) { Guard = Mutex };

    [Getter("queue")]
    public Value Items { get; set; } = Value.None;

    [Getter("maxsize")]
    public Value Capacity { get; set; } = 0;

    [Getter("unfinished_tasks")]
    public Value Unfinished { get; set; } = 0;

    [Getter("is_shutdown")]
    public bool IsShutDown { get; private set; }

    private Value Self => this;

    public static double Limit(bool blocks, Value timeout) =>
        !blocks ? 0
            : WaitQueue.Limit(timeout) is >= 0 and var limit ? limit
            : throw Error.ValueError("'timeout' must be a non-negative number");

    [Constructor]
    private static PyQueue New(PyType type, Arguments arguments) => new(type);

    [Method("__init__", "maxsize")]
    private void Init(Value capacity = default) => Self.Invoke("_init", Capacity = capacity.Or(0));

    [Method("_init")]
    private void MakeStorage(Value capacity) => Items = PyDeque.Class.Call();

    [Method("_qsize")]
    private long Count() => Subscripts.Length(Items);

    [Method("_put")]
    private void Store(Value item) => Items.Invoke("append", item);

    [Method("_get")]
    private Value Take() => Items.Invoke("popleft");

    [Method("qsize")]
    private Value Size() => Locked(() => Self.Invoke("_qsize"));

    [Method("empty")]
    private bool IsEmpty() => !Size();

    [Method("full")]
    private Value IsFull() => Locked(() => !HasRoom());

    [Method("put", "item, block, timeout")]
    private void Put(Value item, bool blocks = true, Value timeout = default) => Locked(() =>
    {
        var hasRoom =
            WaitQueue.Until(() => IsShutDown || HasRoom(), left => NotFull.Wait(left), Capacity > 0 ? Limit(blocks, timeout) : 0);
        Self.Invoke(
            "_put", IsShutDown ? throw Error.New(QueueModule.ShutDown) : hasRoom ? item : throw Error.New(QueueModule.Full));
        Unfinished = Unfinished + 1;
        NotEmpty.Notify();
        return item;
    });

    [Method("get", "block, timeout")]
    private Value Get(bool blocks = true, Value timeout = default) => Locked(() =>
    {
        WaitQueue.Until(() => IsShutDown || Self.Invoke("_qsize").IsTrue, left => NotEmpty.Wait(left), Limit(blocks, timeout));
        var item = Self.Invoke("_qsize")
            ? Self.Invoke("_get")
            : throw Error.New(IsShutDown ? QueueModule.ShutDown : QueueModule.Empty);
        NotFull.Notify();
        return item;
    });

    [Method("put_nowait", "item")]
    private void PutNow(Value item) => Self.Invoke("put", item, false);

    [Method("get_nowait")]
    private Value GetNow() => Self.Invoke("get", false);

    [Method("task_done")]
    private void FinishTask() => Locked(() =>
    {
        Unfinished = Unfinished > 0 ? Unfinished - 1 : throw Error.ValueError("task_done() called too many times");
        AllDone.Notify(Unfinished ? 0 : long.MaxValue);
        return Unfinished;
    });

    [Method("join")]
    private void Join() => Locked(() => WaitQueue.Until(() => !Unfinished, _ => AllDone.Wait(), double.PositiveInfinity));

    [Method("shutdown", "immediate")]
    private void ShutDown(bool isImmediate = false) => Locked(() =>
    {
        IsShutDown = true;
        while (isImmediate && Self.Invoke("_qsize").IsTrue)
        {
            Self.Invoke("_get");
            Unfinished = Unfinished > 0 ? Unfinished - 1 : Unfinished;
        }

        Array.ForEach([AllDone, NotEmpty, NotFull], condition => condition.NotifyAll());
        return Unfinished;
    });

    private bool HasRoom() => Capacity <= 0 || Self.Invoke("_qsize") < Capacity;

    private Value Locked(Func<Value> work)
    {
        ((Value)Mutex).Invoke("acquire");
        try
        {
            return work();
        }
        finally
        {
            ((Value)Mutex).Invoke("release");
        }
    }
}

[BuiltinType("queue.LifoQueue", Base = typeof(PyQueue))]
internal static partial class LifoQueueType
{
    [Method("_init")]
    private static void MakeStorage(PyQueue self, Value capacity) => self.Items = new PyList();

    [Method("_get")]
    private static Value Take(PyQueue self) => self.Items.Invoke("pop");
}

[BuiltinType("queue.PriorityQueue", Base = typeof(PyQueue))]
internal static partial class PriorityQueueType
{
    [Method("_init")]
    private static void MakeStorage(PyQueue self, Value capacity) => self.Items = new PyList();

    [Method("_put")]
    private static void Store(PyQueue self, Value item) =>
        Interpreter.Current.Import("heapq").Invoke("heappush", self.Items, item);

    [Method("_get")]
    private static Value Take(PyQueue self) => Interpreter.Current.Import("heapq").Invoke("heappop", self.Items);
}

[BuiltinType("_queue.SimpleQueue", TypeFlags.WeakReferences | TypeFlags.Generic)]
internal sealed partial class SimpleQueue(PyType type) : PyObject(type)
{
    private readonly Queue<Value> items = [];
    private readonly WaitQueue takers = new();

    [Constructor]
    private static SimpleQueue New(PyType type, Arguments arguments) => new(type);

    [Method("put", "item, block, timeout")]
    [Method("put_nowait", "item, block, timeout")]
    private void Put(Value item, bool blocks = true, Value timeout = default)
    {
        items.Enqueue(item);
        takers.Wake(1);
    }

    [Method("get", "block, timeout")]
    private Value Get(bool blocks = true, Value timeout = default) =>
        takers.WaitUntil(() => items.Count > 0, PyQueue.Limit(blocks, timeout))
            ? items.Dequeue()
            : throw Error.New(QueueModule.Empty);

    [Method("get_nowait")]
    private Value GetNow() => Get(blocks: false);

    [Method("qsize")]
    private int Count() => items.Count;

    [Method("empty")]
    private bool IsEmpty() => items.Count == 0;
}
