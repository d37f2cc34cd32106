namespace Py2Cs.Runtime;

/// <summary>One item of an <c>async with</c> statement, from entering it to leaving it.</summary>
public sealed class AsyncContextManager
{
    private ContextManager item;

    /// <summary>The coroutine goes on handling the held exception for as long as it waits for <c>__aexit__</c>.</summary>
    private Handling whileExiting;

    internal AsyncContextManager(Value manager) => item = new(manager, isAsync: true);

    /// <summary>What awaiting <c>__aenter__</c> gave.</summary>
    public Value Entered { get; private set; }

    /// <summary>Keeps an exception from the body until the <c>catch</c> block has been left.</summary>
    public void Hold(PythonException error) => item.Hold(error);

    /// <summary>Calls <c>__aexit__</c>. Awaiting the result throws the held exception on, unless that suppresses it.</summary>
    public Transition DisposeAsync()
    {
        var handling = item.BeginExit();
        try
        {
            var exiting = new Transition(this, Awaiting(item.CallExit(), Slot.AsyncExit), isExit: true);
            (whileExiting, handling) = (handling, default);
            return exiting;
        }
        finally
        {
            handling.Dispose();
        }
    }

    internal Transition EnterAsync() => new(this, Awaiting(item.Entered, Slot.AsyncEnter), isExit: false);

    private static Suspension Awaiting(Value result, Slot source) =>
        Delegation.FindAwaitable(result) is { IsMissing: false } iterator
        ? new Suspension(iterator, isDelegation: true)
        : throw Error.TypeError(
            $"'async with' received an object from {source.Name} that does not implement __await__: {result.TypeName}");

    /// <summary>The wait for <c>__aenter__</c> or <c>__aexit__</c>.</summary>
    public readonly struct Transition : ISuspension
    {
        private readonly AsyncContextManager manager;
        private readonly bool isExit;

        internal Transition(AsyncContextManager manager, Suspension suspension, bool isExit)
        {
            (this.manager, Suspension, this.isExit) = (manager, suspension, isExit);
        }

        public bool IsCompleted => false;

        public Suspension Suspension { get; }

        public Transition GetAwaiter() => this;

        public AsyncContextManager GetResult()
        {
            if (isExit)
            {
                using var handling = manager.whileExiting;
                manager.item.Finish(Suspension.GetResult());
            }
            else
            {
                manager.Entered = Suspension.GetResult();
            }

            return manager;
        }
    }
}
