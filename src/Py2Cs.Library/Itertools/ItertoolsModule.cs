namespace Py2Cs.Library;

[BuiltinModule("itertools")]
internal static partial class ItertoolsModule
{
    private static void Initialize(MemberTable table) => table.Export(
        Accumulate.Class, Batched.Class, Chain.Class, Combinations.Class, CombinationsWithReplacement.Class, Compress.Class,
        Counting.Class, Cycle.Class, DropWhile.Class, FilterFalse.Class, GroupBy.Class, Grouper.Class, ISlice.Class,
        Pairwise.Class, Permutations.Class, Product.Class, Repeat.Class, StarMap.Class, TakeWhile.Class,
        Tee.Class, ZipLongest.Class);

    [Function("tee")]
    private static PyTuple Split(Value iterable, long count = 2)
    {
        var copies = new Value[count < 0 ? throw Error.ValueError("n must be >= 0") : Sequences.CheckedLength(count)];
        for (var index = 0; index < copies.Length; index++)
        {
            copies[index] = Tee.New(Tee.Class, index == 0 ? iterable : copies[0]);
        }

        return PyTuple.Of(copies);
    }
}

/// <summary>An iterator that calls a program's function, whose StopIteration cannot be told from the iterator's own.</summary>
internal abstract class CallingIterator(PyType type) : PyIterator(type)
{
    public sealed override Value Next()
    {
        try
        {
            return Step();
        }
        catch (PythonException error) when (error.Is(ExceptionTypes.StopIteration))
        {
            return default;
        }
    }

    /// <summary>The arguments of a constructor that takes a function and an iterable.</summary>
    protected static (Value Function, PyIterator Source) FunctionAndSource(PyType builtin, PyType type, Arguments arguments)
    {
        arguments.LeaveKeywordsToSubclass(builtin, type);
        var given = arguments.Expect(builtin.Name, 2, 2);
        return (given[0], Iteration.Iterate(given[1]));
    }

    protected abstract Value Step();
}
