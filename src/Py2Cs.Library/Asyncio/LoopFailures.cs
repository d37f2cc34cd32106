namespace Py2Cs.Library;

/// <summary>Reports the exceptions of a loop that nobody is waiting for.</summary>
internal sealed class LoopFailures(EventLoop loop)
{
    private readonly LinkedList<PyFuture> unretrieved = [];
    private bool reportsAtExit;

    public Value Handler { get; set; } = Value.None;

    /// <summary>The default handler.</summary>
    public static void Log(Value details)
    {
        var entries = new PyDict();
        entries.Update(details);
        var (message, exception) = (entries.Remove("message").Or(Value.None), entries.Remove("exception"));
        var others = Iteration.ToArray(entries).OrderBy(key => key.ToString(), StringComparer.Ordinal)
            .Select(key => $"\n{key}: {Representation.Repr(entries[key])}");
        Write($"{(message.IsTrue ? message : "Unhandled exception in event loop")}{string.Concat(others)}", exception);
    }

    /// <summary>CPython reports such a future when it is freed. Here that is when the loop closes or the program ends.</summary>
    public LinkedListNode<PyFuture> AwaitRetrieval(PyFuture future)
    {
        if (!reportsAtExit)
        {
            reportsAtExit = true;
            Interpreter.Current.ShutdownActions.Add(ReportUnretrieved);
        }

        return unretrieved.AddLast(future);
    }

    public void ReportUnretrieved()
    {
        while (unretrieved.First?.Value is { } future)
        {
            loop.Report($"{future.Type.Name} exception was never retrieved", future.TakeException()!, "future", future);
        }
    }

    public void Dispatch(Value details)
    {
        if (!Handler.IsNone)
        {
            if (Attempt(() => CallHandler(details)) is not { } failure)
            {
                return;
            }

            details = new PyDict
            {
                ["message"] = "Unhandled error in exception handler",
                ["exception"] = failure,
                ["context"] = details,
            };
        }

        if (Attempt(() => ((Value)loop).Invoke("default_exception_handler", details)) is { } another)
        {
            Write("Exception in default exception handler", another);
        }
    }

    private static PyException? Attempt(Action work)
    {
        try
        {
            work();
            return null;
        }
        catch (PythonException error) when (!error.Instance.StopsLoop())
        {
            return error.Instance;
        }
    }

    /// <summary>A program that has not imported <c>logging</c> gets what that writes by default.</summary>
    private static void Write(string message, Value exception)
    {
        var interpreter = Interpreter.Current;
        if (interpreter.Modules.Find("logging") is { IsMissingOrNone: false } logging)
        {
            Attributes.Get(logging.Invoke("getLogger", "asyncio"), "error")
                .Call(new Arguments([message, exception.Or(Value.None)], ["exc_info"]));
            return;
        }

        var errors = Attributes.Get(interpreter.Sys, "stderr");
        errors.Invoke("write", $"{message}\n{(exception.Reference is PyException raised ? ExceptionReport.Format(raised) : "")}");
        errors.Invoke("flush");
    }

    private Value CallHandler(Value details)
    {
        var culprit = ((string[])["task", "future", "handle"]).Select(role => details.Invoke("get", role))
            .FirstOrDefault(found => !found.IsNone, Value.None);
        return Attributes.Find(culprit, "get_context") is { IsMissing: false } getContext
            ? CallbackContexts.Run(getContext.Call(), Handler, new Arguments([loop, details]))
            : Handler.Call(loop, details);
    }
}
