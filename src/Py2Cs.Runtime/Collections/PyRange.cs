namespace Py2Cs.Runtime;

[BuiltinType("range", TypeFlags.Final | TypeFlags.Sequence)]
internal sealed partial class PyRange() : PyObject(Class)
{
    /// <summary>Whether every item and the length fit in 64 bits, so that the other three describe the range.</summary>
    public bool IsSmall { get; }

    public long SmallStart { get; }

    public long SmallStep { get; }

    public long SmallLength { get; }
}
