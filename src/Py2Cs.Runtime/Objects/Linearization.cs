namespace Py2Cs.Runtime;

/// <summary>The C3 method resolution order.</summary>
/// <remarks>Every program runs this as it starts, for ExceptionGroup, so it avoids LINQ, which is slow to load.</remarks>
internal static class Linearization
{
    public static PyType[] Of(PyType type)
    {
        var bases = type.Bases;
        if (Array.Find(bases, parent => Array.FindAll(bases, other => other == parent).Length > 1) is { } repeated)
        {
            throw Error.TypeError($"duplicate base class {repeated.Name}");
        }

        var pending = new List<PyType[]>(Array.ConvertAll(bases, parent => parent.Mro)) { bases };
        List<PyType> order = [type];
        while (pending.RemoveAll(line => line.Length == 0) >= 0 && pending.Count > 0)
        {
            var next = pending.Find(line => !pending.Exists(other => Array.FindIndex(other, later => later == line[0]) > 0))?[0]
                ?? throw Inconsistent(pending);
            order.Add(next);
            pending = pending.ConvertAll(line => line[0] == next ? line[1..] : line);
        }

        return [.. order];
    }

    private static PythonException Inconsistent(List<PyType[]> pending) => Error.TypeError(
        "Cannot create a consistent method resolution order (MRO) for bases "
        + string.Join(", ", pending.Select(line => line[0]).Distinct().Select(head => head.Name)));
}
