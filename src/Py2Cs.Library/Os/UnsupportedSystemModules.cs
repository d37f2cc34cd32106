namespace Py2Cs.Library;

/// <summary>
/// There are no sockets. Many modules import this one and seldom use it, <c>logging.handlers</c> and <c>email</c> among them, so
/// the refusal comes when a connection is asked for.
/// </summary>
[BuiltinModule("socket")]
internal static partial class SocketModule
{
    private static void Initialize(MemberTable table)
    {
        table.AddClass("socket", members => members.Refuse("sockets", "__new__"));
        table.Refuse(
            "sockets", "create_connection create_server socketpair getaddrinfo getfqdn gethostbyname gethostbyaddr getnameinfo");
        table.Export(
            LibraryClass.Create("socket.gaierror", [ExceptionTypes.OSError], null, hasDictionary: true),
            LibraryClass.Create("socket.herror", [ExceptionTypes.OSError], null, hasDictionary: true));
        (table["error"], table["timeout"]) = (ExceptionTypes.OSError, ExceptionTypes.TimeoutError);
        (table["AF_UNSPEC"], table["AF_INET"], table["SOCK_STREAM"], table["SOCK_DGRAM"]) = (0, 2, 1, 2);
        table["_GLOBAL_DEFAULT_TIMEOUT"] = new PyObject(PyType.Object);
        table.Withhold(Permissions.Environment, "gethostname");
    }

    [Function("gethostname")]
    private static string HostName() => SystemIdentity.HostName;
}

/// <summary>Lets <c>selectors</c>, and through it <c>subprocess</c> and <c>socketserver</c>, be imported.</summary>
[BuiltinModule("select")]
internal static partial class SelectModule
{
    private static void Initialize(MemberTable table)
    {
        table["error"] = ExceptionTypes.OSError;
        table.Refuse("waiting on descriptors with select", "select");
    }
}

/// <summary>Lets <c>subprocess</c> be imported.</summary>
[BuiltinModule("_posixsubprocess")]
internal static partial class SubprocessModule
{
    private static void Initialize(MemberTable table) => table.Refuse("subprocesses", "fork_exec");
}
