namespace Py2Cs.Runtime;

/// <summary>Finds the members that a built-in exception class adds to those of BaseException.</summary>
internal static class ExceptionMembers
{
    public static Action<MemberTable>? For(string name) => name switch
    {
        _ => null,
    };
}
