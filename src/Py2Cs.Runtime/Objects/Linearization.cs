namespace Py2Cs.Runtime;

/// <summary>The C3 method resolution order.</summary>
internal static class Linearization
{
    public static PyType[] Of(PyType type)
    {
        if (type.Bases.FirstOrDefault(parent => type.Bases.Count(other => other == parent) > 1) is { } repeated)
        {
            throw Error.TypeError($"duplicate base class {repeated.Name}");
        }

        List<Queue<PyType>> pending = [.. type.Bases.Select(parent => new Queue<PyType>(parent.Mro)), new(type.Bases)];
        List<PyType> order = [type];
        while (pending.RemoveAll(queue => queue.Count == 0) >= 0 && pending.Count > 0)
        {
            var heads = pending.Select(queue => queue.Peek()).Distinct().ToList();
            var next = heads.Find(head => !pending.Exists(queue => queue.Skip(1).Contains(head)))
                ?? throw Error.TypeError(
                    "Cannot create a consistent method resolution order (MRO) for bases "
                    + string.Join(", ", heads.Select(head => head.Name)));
            order.Add(next);
            pending.FindAll(queue => queue.Peek() == next).ForEach(queue => queue.Dequeue());
        }

        return [.. order];
    }
}
