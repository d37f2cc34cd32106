namespace Py2Cs.Runtime;

/// <summary>An <c>__init__</c> that only gives attributes their first values.</summary>
/// <param name="Names">The attributes, in the order that it assigns them.</param>
/// <param name="Sources">
/// The value of each. A missing one has in its bits the position of a parameter, or <see cref="NewList"/> or
/// <see cref="NewDict"/>.
/// </param>
/// <param name="ArgumentCount">How many parameters it has after the instance.</param>
internal sealed record Initializer(string[] Names, Value[] Sources, int ArgumentCount)
{
    public const long NewList = -1;
    public const long NewDict = -2;
}

/// <summary>Makes instances of one class as its <see cref="Initializer"/> would leave them.</summary>
internal sealed class Blueprint
{
    private readonly (Resolution Write, int Slot, Value Source)[] stores;
    private readonly Shape shape;

    private Blueprint(Initializer initializer, Shape shape, (Resolution, int, Value)[] stores)
    {
        (Initializer, this.shape, this.stores) = (initializer, shape, stores);
    }

    public Initializer Initializer { get; }

    /// <summary>Null where any of the stores does more than fill a slot.</summary>
    public static Blueprint? Draw(PyType type, Initializer initializer)
    {
        var (shape, stores) = (type.EmptyShape, new (Resolution, int, Value)[initializer.Names.Length]);
        for (var index = 0; index < stores.Length; index++)
        {
            var write = shape.Resolve(initializer.Names[index]);
            if ((write.WriteIndex >= 0 ? shape : write.CanAppend ? shape.With(initializer.Names[index]) : null) is not { } next)
            {
                return null;
            }

            shape = next;
            stores[index] = (write, write.WriteIndex >= 0 ? write.WriteIndex : next.SlotCount - 1, initializer.Sources[index]);
        }

        return new(initializer, shape, stores);
    }

    /// <summary>Null once a change to the class has put this out of date.</summary>
    public PyObject? Build(ReadOnlySpan<Value> arguments)
    {
        var slots = new Value[Math.Max(shape.SlotCount, shape.Type.ExpectedSlots)];
        foreach (ref readonly var store in stores.AsSpan())
        {
            if (store.Write.Shape is null)
            {
                return null;
            }

            var value = !store.Source.IsMissing ? store.Source
                : store.Source.Bits > 0 ? arguments[(int)store.Source.Bits - 1]
                : store.Source.Bits == Initializer.NewList ? new PyList()
                : new PyDict();
            Value.Put(ref slots[store.Slot], value);
        }

        return new PyObject(shape, slots);
    }
}
