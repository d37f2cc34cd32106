using System.Runtime.CompilerServices;

namespace Py2Cs.Runtime;

/// <summary>Carries a Python exception from one <c>raise</c> to one handler.</summary>
public sealed class PythonException : Exception
{
    /// <summary>
    /// Raises what an <c>except</c> header did. Nothing can leave a filter, so the clause is entered and raises it.
    /// </summary>
    private Action? headerFailure;

    /// <param name="instance">The exception to carry.</param>
    /// <param name="isReraise">Whether the traceback already has the frame that throws.</param>
    internal PythonException(PyException instance, bool isReraise)
    {
        Instance = instance;
        if (!isReraise)
        {
            Activation.Record(ThreadState.Current, instance);
        }
    }

    /// <summary>The exception object.</summary>
    public Value Value => Instance;

    public override string Message =>
        ThreadState.Current is null ? Instance.Type.DisplayName : ExceptionSummary.Headline(Instance);

    internal PyException Instance { get; set; }

    /// <summary>While this is being handled, the exception that was being handled before.</summary>
    internal PythonException? Outer { get; set; }

    /// <summary>Whether this is the host stopping the program.</summary>
    internal bool IsStop => Instance.Type.Has(TypeFlags.Uncatchable);

    /// <summary>Tests an <c>except</c> clause.</summary>
    public bool IsCaughtBy(Value classes)
    {
        var isCaught = false;
        foreach (var candidate in Listed(in classes))
        {
            isCaught |= Is(RequireExceptionClass(candidate));
        }

        return isCaught;
    }

    /// <summary>Tests an <c>except</c> clause in an exception filter.</summary>
    public bool Matches(Value classes)
    {
        var isCaught = false;
        foreach (var candidate in Listed(in classes))
        {
            if (!IsExceptionClass(candidate))
            {
                return Matches() && Reject(classes);
            }

            isCaught |= Is((PyType)candidate.Object);
        }

        return isCaught && Matches();
    }

    /// <summary>Tests, in an exception filter, a clause whose header may raise.</summary>
    public bool Matches(Func<Value> header)
    {
        if (!Matches())
        {
            return false;
        }

        try
        {
            using var handling = new Handling(this);
            return Matches(header());
        }
        catch (PythonException failure)
        {
            headerFailure = failure.Rethrow;
            return true;
        }
    }

    /// <summary>
    /// Tests a bare <c>except</c> in an exception filter. A <c>catch</c> block runs on top of the frames that threw, so
    /// with the machine stack nearly full none is entered: a handler that raised would overflow it.
    /// </summary>
    public bool Matches() => !IsStop && RuntimeHelpers.TryEnsureSufficientExecutionStack();

    /// <summary>The same exception, to be thrown on from the frame that caught it.</summary>
    public PythonException Reraised() => new(Instance, isReraise: true);

    /// <summary>Throws <see cref="Reraised"/>.</summary>
    public void Rethrow() => throw Reraised();

    internal static PyType RequireExceptionClass(Value candidate) =>
        IsExceptionClass(candidate)
            ? (PyType)candidate.Object
            : throw Error.TypeError("catching classes that do not inherit from BaseException is not allowed");

    internal bool Is(PyType type) => Instance.Type.IsSubtypeOf(type);

    /// <summary>As <see cref="Is"/>, for a built-in that then swallows it, so that it never reaches the running frame.</summary>
    internal bool IsAnswer(PyType type)
    {
        if (Is(type) && Instance.Traceback is { } entry && entry.Frame == Activation.InnermostFrame(ThreadState.Current))
        {
            Instance.Traceback = entry.Next;
        }

        return Is(type);
    }

    internal void RaiseHeaderFailure()
    {
        if (headerFailure is { } raise)
        {
            using var handling = new Handling(this);
            raise();
        }
    }

    private static ReadOnlySpan<Value> Listed(ref readonly Value classes) =>
        classes.Reference is PyTuple tuple ? tuple.Span : new(in classes);

    private static bool IsExceptionClass(Value candidate) =>
        candidate.Reference is PyType type && type.IsSubtypeOf(PyException.Class);

    private bool Reject(Value classes)
    {
        headerFailure = () => IsCaughtBy(classes);
        return true;
    }
}

/// <summary>While it lasts, an exception is the one that <c>sys.exception()</c> gives and that new ones chain to.</summary>
public readonly struct Handling : IDisposable
{
    private readonly PythonException? error;

    /// <summary>The module that carries the exception on, where it was not thrown.</summary>
    private readonly ModuleScope? carrier;

    internal Handling(PythonException? error, ModuleScope? carrier = null)
    {
        (this.error, this.carrier) = (error, carrier);
        if (error is not null)
        {
            error.Outer = ThreadState.Current.Handled;
            ThreadState.Current.Handled = error;
        }
    }

    /// <summary>Ends cleanup code, by passing on the exception that it interrupted, if any.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Rethrow()
    {
        // Each frame between a throw and its handler costs as much as a hundred calls.
        if (carrier is not null)
        {
            carrier.Carry(error!.Reraised());
        }
        else if (error is not null)
        {
            throw error.Reraised();
        }
    }

    public void Dispose()
    {
        if (error is not null)
        {
            ThreadState.Current.Handled = error.Outer;
            error.Outer = null;
        }
    }
}
