namespace Py2Cs.Library;

/// <summary>What <c>gather</c> gives. Cancelling it cancels its children, and it ends only when they do.</summary>
[BuiltinType("asyncio.tasks._GatheringFuture", Base = typeof(PyFuture))]
internal sealed partial class GatheringFuture(PyFuture[] children, bool returnsExceptions) : PyFuture(Class)
{
    private int unfinished;
    private bool wasAskedToCancel;

    public static PyFuture Of(ReadOnlySpan<Value> awaitables, bool returnsExceptions)
    {
        if (awaitables.IsEmpty)
        {
            var empty = LoopThread.AnyLoop.NewFuture();
            empty.Settle(new PyList(), null);
            return empty;
        }

        var children = new PyFuture[awaitables.Length];
        var outer = new GatheringFuture(children, returnsExceptions);
        var collect = new LoopCallback("gather.<locals>._done_callback", child => outer.Collect((PyFuture)child.Object));
        var known = new PyDict();
        List<PyFuture> finished = [];
        for (var index = 0; index < children.Length; index++)
        {
            if (known.Find(awaitables[index]).Reference is not PyFuture child)
            {
                known[awaitables[index]] = child = FutureFunctions.Ensure(awaitables[index], children[0]?.Loop);
                if (child.IsDone)
                {
                    finished.Add(child);
                }
                else
                {
                    child.AddCallback(collect);
                }
            }

            children[index] = child;
        }

        (outer.Loop, outer.unfinished) = (children[0].Loop, known.Count);
        finished.ForEach(outer.Collect);
        return outer;
    }

    public override bool Cancel(Value message = default)
    {
        var cancelledAny =
            !IsDone && children.Aggregate(false, (any, child) => child.RequestCancel(message.Or(Value.None)) | any);
        wasAskedToCancel |= cancelledAny;
        return cancelledAny;
    }

    private static Value OutcomeOf(PyFuture child) => child.IsCancelled
        ? new PyException(AsyncErrors.Cancelled, PyTuple.Of(child.CancelMessage.IsNone ? "" : child.CancelMessage))
        : child.TakeException() ?? child.Outcome;

    private void Collect(PyFuture child)
    {
        // The count is zero only if making a later child failed, and then nobody has this future.
        if (IsDone || unfinished == 0)
        {
            child.TakeException();
        }
        else if (!returnsExceptions && (child.IsCancelled ? child.TakeCancellation() : child.TakeException()) is { } failure)
        {
            Settle(default, failure);
        }
        else if (--unfinished == 0)
        {
            Settle(new PyList(Array.ConvertAll(children, OutcomeOf)), wasAskedToCancel ? child.TakeCancellation() : null);
        }
    }
}
