using System.Runtime.CompilerServices;

namespace Py2Cs.Runtime;

/// <summary>Gives a generator's items. If that raises, they just end, and a module carries the exception.</summary>
/// <remarks>No program sees one. Whatever reads it must look for the exception before it runs any more Python code.</remarks>
internal sealed class WatchedGenerator(Routine generator, ModuleScope scope) : PyIterator(PyType.Object)
{
    public Routine Generator => generator;

    /// <summary>Anything but a generator is left as it is.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static Value Over(Value iterable, ModuleScope scope) => iterable.Object.Shape == GeneratorType.ExactShape
        ? new WatchedGenerator(Unsafe.As<Routine>(iterable.Reference!), scope)
        : iterable;

    public override Value Next() => generator.PourOrCarry(null, scope);

    public Value Pour(Sink sink) => generator.PourOrCarry(sink, scope);
}
