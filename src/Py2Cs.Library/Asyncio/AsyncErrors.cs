namespace Py2Cs.Library;

internal static class AsyncErrors
{
    public static readonly PyType Cancelled = Declare("exceptions.CancelledError", ExceptionTypes.BaseException);
    public static readonly PyType InvalidState = Declare("exceptions.InvalidStateError", ExceptionTypes.Exception);
    public static readonly PyType BrokenBarrier = Declare("exceptions.BrokenBarrierError", ExceptionTypes.RuntimeError);
    public static readonly PyType NoSendFile = Declare("exceptions.SendfileNotAvailableError", ExceptionTypes.RuntimeError);
    public static readonly PyType IncompleteRead =
        Declare("exceptions.IncompleteReadError", ExceptionTypes.EOFError, IncompleteReadMembers.Define);
    public static readonly PyType LimitOverrun =
        Declare("exceptions.LimitOverrunError", ExceptionTypes.Exception, LimitOverrunMembers.Define);
    public static readonly PyType QueueEmpty = Declare("queues.QueueEmpty", ExceptionTypes.Exception);
    public static readonly PyType QueueFull = Declare("queues.QueueFull", ExceptionTypes.Exception);
    public static readonly PyType QueueShutDown = Declare("queues.QueueShutDown", ExceptionTypes.Exception);

    public static bool IsCancellation(this PyException exception) => exception.Type.IsSubtypeOf(Cancelled);

    /// <summary>Whether an exception ends the loop, instead of only the task or callback that raised it.</summary>
    public static bool StopsLoop(this PyException exception) =>
        exception.Type.IsSubtypeOf(ExceptionTypes.KeyboardInterrupt) || exception.Type.IsSubtypeOf(ExceptionTypes.SystemExit);

    private static PyType Declare(string name, PyType parent, Action<MemberTable>? define = null) =>
        new("asyncio." + name, [parent], TypeFlags.None, define);
}

[BuiltinMembers]
internal static partial class IncompleteReadMembers
{
    [Method("__init__", "partial, expected")]
    private static void Init(PyException self, Value received, Value expected)
    {
        var total = expected.IsNone ? "undefined" : Representation.Repr(expected);
        self.Args = PyTuple.Of($"{Subscripts.Length(received)} bytes read on a total of {total} expected bytes");
        Attributes.Set(self, "partial", received);
        Attributes.Set(self, "expected", expected);
    }
}

[BuiltinMembers]
internal static partial class LimitOverrunMembers
{
    [Method("__init__", "message, consumed")]
    private static void Init(PyException self, Value message, Value consumed)
    {
        self.Args = PyTuple.Of(message);
        Attributes.Set(self, "consumed", consumed);
    }
}
