using System.Runtime.CompilerServices;

namespace Py2Cs.Runtime;

/// <summary>A routine whose body is the state machine that the C# compiler wrote for an async method.</summary>
internal sealed class Routine<TMachine>(PyType type) : Routine(type)
    where TMachine : IAsyncStateMachine
{
    private TMachine machine = default!;

    /// <summary>Moves the machine to the heap without running it.</summary>
    /// <param name="type">The Python type.</param>
    /// <param name="machine">The machine.</param>
    /// <param name="link">A field inside the machine, which must be set before the machine is copied.</param>
    public static void Start(PyType type, ref TMachine machine, out Routine link)
    {
        var routine = new Routine<TMachine>(type);
        link = routine;
        routine.machine = machine;
    }

    protected override void Step() => machine.MoveNext();

    protected override void Release() => machine = default!;
}
