namespace Py2Cs.Library;

/// <summary>Watches some members of a mutable class, so that C# may go straight to their bodies until one is patched.</summary>
internal sealed class OriginalMembers(PyType type, string names)
{
    private readonly (TypeMember Member, Value Value)[] originals =
        Array.ConvertAll(names.Split(' '), name => (type.Member(name), type.Member(name).Value));

    public bool AreIntact =>
        Array.TrueForAll(originals, original => original.Member.Owner is not null && original.Member.Value.Is(original.Value));
}
