using System.Runtime.CompilerServices;
using static System.Runtime.CompilerServices.MethodImplOptions;

namespace Py2Cs.Runtime;

/// <summary>
/// One running Python function. Activations live on the machine stack, and are linked from the innermost outwards.
/// </summary>
/// <remarks>
/// Generated code keeps its current line in <see cref="ModuleScope.Line"/>. An activation saves what that was on entry and
/// puts it back on exit, so the line of every frame can be worked out, however the JIT has inlined or reordered the code.
/// Whoever calls <see cref="Enter"/> calls <see cref="Leave"/>, or <see cref="Unwind"/> from an exception filter.
/// </remarks>
internal unsafe struct Activation
{
    private Code code;
    private ThreadState thread;
    private PyFrame? frame;
    private void* caller;
    private int savedLine;
    private int savedDepth;

    /// <summary>Whether it is in a call of a Python function that it makes through an <see cref="Attempt"/>.</summary>
    public bool IsAttempting;

    public readonly Code Code => code;

    /// <summary>The frame object, which is made on first use.</summary>
    public PyFrame Frame => frame ??= new PyFrame(code);

    /// <summary>The same, or null if nothing has used it. A generator brings its own to each step.</summary>
    public PyFrame? MadeFrame
    {
        readonly get => frame;
        set => frame = value;
    }

    public static ref Activation At(void* link) => ref Unsafe.AsRef<Activation>(link);

    /// <summary>The frames that a thread is in, innermost first, each brought up to date with its line and its caller.</summary>
    public static List<PyFrame> Walk(ThreadState thread)
    {
        List<PyFrame> frames = [];
        Dictionary<ModuleScope, int> lines = [];
        for (var link = thread.Innermost; link is not null; link = At(link).caller)
        {
            if (At(link).code.Scope is { } scope)
            {
                var frame = At(link).Frame;
                frame.Line = lines.GetValueOrDefault(scope, scope.Line);
                frames.LastOrDefault()?.Back = frame;
                frames.Add(frame);
                lines[scope] = At(link).savedLine;
            }
        }

        return frames;
    }

    /// <summary>The innermost Python function that a thread is in, if any.</summary>
    public static Code? InnermostCode(ThreadState thread)
    {
        var link = thread.Innermost;
        while (link is not null && At(link).code.Scope is null)
        {
            link = At(link).caller;
        }

        return link is null ? null : At(link).code;
    }

    /// <summary>The current line of each module that a thread is in.</summary>
    public static List<(ModuleScope Scope, int Line)> CurrentLines(ThreadState thread)
    {
        List<(ModuleScope Scope, int Line)> lines = [];
        for (var link = thread.Innermost; link is not null; link = At(link).caller)
        {
            var scope = At(link).code.Lines;
            if (lines.Count == 0 || lines[^1].Scope != scope)
            {
                lines.Add((scope, scope.Line));
            }
        }

        return lines;
    }

    /// <summary>The module that keeps the line of the innermost frame.</summary>
    public static ModuleScope InnermostScope(ThreadState thread) =>
        thread.Innermost is null ? ModuleScope.None : At(thread.Innermost).code.Lines;

    /// <summary>The innermost frame, if it has been made.</summary>
    public static PyFrame? InnermostFrame(ThreadState thread) =>
        thread.Innermost is null ? null : At(thread.Innermost).frame;

    /// <summary>Adds the innermost frame to an exception's traceback.</summary>
    public static void Record(ThreadState thread, PyException exception)
    {
        if (thread.Innermost is not null && At(thread.Innermost).code is { Scope: { } scope })
        {
            At(thread.Innermost).IsAttempting = false;
            var frame = At(thread.Innermost).Frame;
            frame.Line = scope.Line;
            exception.Traceback = new PyTraceback(exception.Traceback, frame, scope.Line);
        }
    }

    /// <summary>The module of the innermost function's caller, if that is attempting the call.</summary>
    public static ModuleScope? AttemptingCaller(ThreadState thread)
    {
        ref var callee = ref At(thread.Innermost);
        if (callee.caller is null || !At(callee.caller).IsAttempting)
        {
            return null;
        }

        callee.frame?.Back ??= At(callee.caller).Frame;
        return At(callee.caller).code.Lines;
    }

    [MethodImpl(AggressiveInlining)]
    public void Enter(Code entered)
    {
        var (lines, current) = (entered.Lines, entered.Lines.Lock.Holder);
        EnterQuickly(
            entered, current is not null && current.HasRoomFor(ref this) ? current : ThreadState.CheckedCurrent(), lines);
    }

    /// <summary>Takes the current thread, which has room, and the code's <see cref="Code.Lines"/>.</summary>
    /// <remarks>The holder of the module's lock is that thread, and is quicker to read than thread-local storage.</remarks>
    [MethodImpl(AggressiveInlining)]
    public void EnterQuickly(Code entered, ThreadState current, ModuleScope lines)
    {
        savedLine = lines.Line;
        IsAttempting = false;
        (code, frame) = (entered, null);
        thread = current;
        caller = current.Innermost;
        current.Depth = (savedDepth = current.Depth) + 1;
        current.Innermost = Unsafe.AsPointer(ref this);
    }

    [MethodImpl(AggressiveInlining)]
    public readonly void Leave() => LeaveQuickly(thread, code.Lines);

    /// <summary>Takes what <see cref="EnterQuickly"/> did, which the caller has in registers.</summary>
    [MethodImpl(AggressiveInlining)]
    public readonly void LeaveQuickly(ThreadState current, ModuleScope lines)
    {
        lines.Line = savedLine;
        current.Innermost = caller;
        current.Depth = savedDepth;
    }

    /// <summary>
    /// Leaves as an exception passes, adding the caller to its traceback. Always false, so that nothing is caught.
    /// </summary>
    public readonly bool Unwind(Exception exception)
    {
        NoteFault(exception);
        Leave();
        if (exception is PythonException error)
        {
            Record(thread, error.Instance);
            frame?.Back ??= error.Instance.Traceback?.Frame is { } outer && outer != frame ? outer : null;
        }

        return false;
    }

    /// <summary>Remembers where a .NET exception left Python code, for the report of it.</summary>
    public readonly void NoteFault(Exception? exception)
    {
        if (exception is not (null or PythonException) && code.Scope is { } scope)
        {
            thread.Fault ??= new PyTraceback(null, new PyFrame(code), scope.Line);
        }
    }
}
