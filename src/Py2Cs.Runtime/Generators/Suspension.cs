using System.Runtime.CompilerServices;
using static Py2Cs.Runtime.FastPath;

namespace Py2Cs.Runtime;

/// <summary>An awaiter that a Python generator or coroutine can wait on.</summary>
public interface ISuspension : ICriticalNotifyCompletion
{
    Suspension Suspension { get; }

    void INotifyCompletion.OnCompleted(Action continuation) => UnsafeOnCompleted(continuation);

    void ICriticalNotifyCompletion.UnsafeOnCompleted(Action continuation) =>
        throw new InvalidOperationException("Only a Python generator or coroutine can await this.");
}

/// <summary>
/// A <c>yield</c>, <c>yield from</c> or <c>await</c>. Awaiting it gives the value sent, or raises what was thrown.
/// </summary>
public readonly struct Suspension : ISuspension
{
    private readonly bool isCarrying;

    internal Suspension(Value operand, bool isDelegation, bool isCarrying = false)
    {
        Operand = operand;
        IsDelegation = isDelegation;
        this.isCarrying = isCarrying;
    }

    public bool IsCompleted => false;

    Suspension ISuspension.Suspension => this;

    internal Value Operand { get; }

    internal bool IsDelegation { get; }

    public Suspension GetAwaiter() => this;

    /// <summary>The same wait, after which the module carries what was thrown in.</summary>
    public Suspension Carrying() => new(Operand, IsDelegation, isCarrying: true);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Value GetResult()
    {
        while (!ThreadState.MayHaveInput)
        {
            if (Usual)
            {
                return Value.None;
            }
        }

        return TakeInput(isCarrying);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Value TakeInput(bool isCarrying)
    {
        var (sent, thrown) = ThreadState.Current.TakeInput();
        if (thrown is not null)
        {
            var error = new PythonException(thrown, isReraise: true);
            (isCarrying ? Activation.InnermostScope(ThreadState.Current) : throw error).Carry(error);
        }

        return sent;
    }
}
