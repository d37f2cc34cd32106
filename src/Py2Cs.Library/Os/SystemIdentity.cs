using System.Runtime.InteropServices;
using System.Text;

namespace Py2Cs.Library;

/// <summary><c>os.uname</c>, which only Unix has.</summary>
[BuiltinMembers]
internal static partial class SystemIdentity
{
    private const int FieldCount = 5;

    private static readonly PyType ResultType =
        StructSequence.NewType("posix.uname_result", "sysname nodename release version machine", isConstructible: true);

    public static string HostName => OperatingSystem.IsWindows() ? Environment.MachineName : Describe().Items[1].AsString!;

    [Function("uname")]
    private static PyTuple Describe()
    {
        // Each field of the C structure is an array of this many bytes. Linux has a sixth field.
        var width = OperatingSystem.IsLinux() ? 65 : 256;
        var fields = new byte[(FieldCount + 1) * width];
        return ReadName(fields) < 0
            ? throw OsErrors.New(OsErrors.Invalid)
            : StructSequence.Create(ResultType, [.. fields.Chunk(width).Take(FieldCount).Select(TextOf)]);
    }

    private static Value TextOf(byte[] field) => Encoding.UTF8.GetString(field).TrimEnd('\0');

    [LibraryImport("libc", EntryPoint = "uname")]
    private static partial int ReadName([Out] byte[] fields);
}
