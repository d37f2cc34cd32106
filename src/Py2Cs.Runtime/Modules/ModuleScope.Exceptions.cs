using System.Runtime.CompilerServices;

namespace Py2Cs.Runtime;

// Exceptions that are on their way without being thrown. No Python code runs while a module has one.
public sealed partial class ModuleScope
{
    private PythonException? held;
    private PythonException? carried;

    /// <summary>Whether the call that was just attempted has raised.</summary>
    public bool IsCarrying => carried is not null;

    internal PythonException Carried => carried!;

    /// <summary>Starts the body of a <c>try</c> with what the JIT must take for a call that may throw.</summary>
    /// <remarks>It removes the handlers of a body that cannot, and among nested handlers that can crash .NET 10.</remarks>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void Guard()
    {
    }

    /// <summary>Keeps an exception from a <c>catch</c> block for the <c>finally</c> that follows at once.</summary>
    public void Hold(PythonException error) => held = error;

    /// <summary>As <see cref="Hold"/> for the carried exception, which is carried on after the cleanup code.</summary>
    public void HoldCarried() => held = carried;

    /// <summary>Starts cleanup code, during which the held exception, if any, is the one being handled.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Handling Cleanup() => held is null ? default : CleanupWithHeld();

    /// <summary>Keeps an exception while the code jumps to where it is handled.</summary>
    public void Carry(PythonException error) => carried = error;

    public PythonException Take()
    {
        (var error, carried) = (carried!, null);
        return error;
    }

    /// <summary>Hands the carried exception to the function's caller, if that is attempting the call.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public bool Escapes()
    {
        if (Activation.AttemptingCaller(Lock.Holder!) is not { } caller)
        {
            return false;
        }

        caller.Carry(Take());
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Attempt Attempt(Value callee) => new(this, new Method(callee.Object, default));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Attempt Attempt(Method callee) => new(this, callee);

    /// <summary>What a loop should go over instead, so that a generator's exception ends the loop and is carried.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Value Watched(Value iterable) => WatchedGenerator.Over(iterable, this);

    /// <summary>The same comprehension, which goes on carrying what one of its lambdas carries.</summary>
    public static Query Collecting(Query query) => query.Attempted();

    public static Query Collecting(Value source) => new(source, null, null, isAttempted: true);

    /// <summary>Assigns an attribute. If that runs a property's setter, the call is attempted.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public void Assign(AttributeSite attribute, Value target, Value value)
    {
        if (attribute.SetterOf(target) is { } setter)
        {
            Attempt(new Method(setter, target)).Call(value);
        }
        else
        {
            attribute.Set(target, value);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Handling CleanupWithHeld()
    {
        var handling = new Handling(held, held == carried ? this : null);
        (held, carried) = (null, null);
        return handling;
    }
}
