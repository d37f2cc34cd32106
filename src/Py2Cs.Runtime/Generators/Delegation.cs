namespace Py2Cs.Runtime;

/// <summary>What <c>yield from</c> and <c>await</c> wait on, and how they pass values and exceptions to it.</summary>
internal static class Delegation
{
    public static Value IteratorOf(Value iterable) => iterable.Type == GeneratorType.Class ? iterable
        : iterable.Type != CoroutineType.Class ? Iteration.GetIterator(iterable)
        : Activation.InnermostCode(ThreadState.Current)?.IsAwaitableGenerator != false ? iterable
        : throw Error.TypeError("cannot 'yield from' a coroutine object in a non-coroutine generator");

    public static Value AwaitableOf(Value value) => FindAwaitable(value) is { IsMissing: false } iterator
        ? iterator
        : throw Error.TypeError($"'{value.TypeName}' object can't be awaited");

    /// <summary>The iterator that awaiting a value drives, or a missing value where it has no <c>__await__</c>.</summary>
    public static Value FindAwaitable(Value value)
    {
        if (IsCoroutine(value))
        {
            return value.Type == CoroutineType.Class && !((Routine)value.Object).Delegate.IsMissing
                ? throw Error.RuntimeError("coroutine is being awaited already")
                : value;
        }

        if (value.Type.Find("__await__")?.Call(value) is not { } iterator)
        {
            return default;
        }

        return IsCoroutine(iterator) ? throw Error.TypeError("__await__() returned a coroutine")
            : iterator.Type.Find(Slot.Next) is null
                ? throw Error.TypeError($"__await__() returned non-iterator of type '{iterator.TypeName}'")
            : iterator;
    }

    /// <summary>
    /// Passes on a sent value or a thrown exception, and gives what the iterator yields. A missing value means that the
    /// wait is over: <paramref name="sent"/> is then its result, or <paramref name="thrown"/> is still to be raised.
    /// </summary>
    public static Value Step(Value iterator, ref Value sent, ref PyException? thrown, bool closesOnExit)
    {
        if (closesOnExit && thrown?.Type.IsSubtypeOf(ExceptionTypes.GeneratorExit) == true)
        {
            Close(iterator);
            return default;
        }

        if (iterator.Reference is Resumable resumable)
        {
            var item = thrown is null && sent.IsNone ? resumable.Next() : resumable.Resume(sent, thrown);
            (sent, thrown) = (resumable.Result, null);
            return item;
        }

        if (iterator.Reference is PyIterator { Type.IsHeap: false } plain && thrown is null && sent.IsNone)
        {
            return plain.Next();
        }

        var method = thrown is not null
            ? Attributes.Find(iterator, "throw")
            : Attributes.Get(iterator, sent.IsNone ? "__next__" : "send");
        try
        {
            return method.IsMissing ? default
                : thrown is not null ? method.Call(thrown)
                : sent.IsNone ? method.Call()
                : method.Call(sent);
        }
        catch (PythonException error) when (error.IsAnswer(ExceptionTypes.StopIteration))
        {
            (sent, thrown) = (Resumable.ResultOf(error.Instance), null);
            return default;
        }
    }

    private static void Close(Value iterator)
    {
        Value close = default;
        Unraisable.Run("Exception ignored while closing generator", iterator, () => close = Attributes.Find(iterator, "close"));
        if (!close.IsMissing)
        {
            close.Call();
        }
    }

    private static bool IsCoroutine(Value value) =>
        value.Reference is Routine routine && (routine.Type == CoroutineType.Class || routine.Code?.IsAwaitableGenerator == true);
}
