namespace Py2Cs.Runtime;

[Flags]
internal enum TypeFlags
{
    None = 0,

    /// <summary>Cannot be subclassed.</summary>
    Final = 1,

    /// <summary>Instances take any attribute. Inherited.</summary>
    HasDictionary = 2,

    /// <summary>Sequence patterns match instances. Inherited.</summary>
    Sequence = 4,

    /// <summary>Mapping patterns match instances. Inherited.</summary>
    Mapping = 8,

    /// <summary>A class pattern's one positional subpattern matches the whole subject. Inherited.</summary>
    MatchesSelf = 16,

    /// <summary>
    /// The type's <c>+</c> and <c>*</c> concatenate and repeat. They are tried after the other operand's reflected
    /// method, and raise their own TypeError instead of returning NotImplemented.
    /// </summary>
    Concatenates = 32,

    /// <summary><c>__hash__</c> is None.</summary>
    Unhashable = 64,

    /// <summary>Has a <c>__class_getitem__</c> that makes a generic alias.</summary>
    Generic = 128,

    /// <summary>Instances vary in size in CPython, so a subclass cannot have <c>__slots__</c>. Inherited.</summary>
    VariableSize = 256,

    /// <summary>Instances can be weakly referenced. Inherited.</summary>
    WeakReferences = 512,

    /// <summary>Made by a class statement or a call to <c>type</c>, and so mutable.</summary>
    Heap = 1024,

    /// <summary>Has abstract methods, and so cannot be instantiated.</summary>
    Abstract = 2048,

    /// <summary>An exception that no <c>except</c> clause matches.</summary>
    Uncatchable = 4096,

    Inherited = HasDictionary | Sequence | Mapping | MatchesSelf | VariableSize | WeakReferences,
}
