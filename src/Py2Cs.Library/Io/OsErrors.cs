namespace Py2Cs.Library;

/// <summary>Turns .NET's I/O exceptions into OSError.</summary>
internal static class OsErrors
{
    public const int NoEntry = 2, InputOutput = 5, BadDescriptor = 9, Access = 13, Exists = 17, NotDirectory = 20;
    public const int IsDirectory = 21, Invalid = 22, NoSpace = 28, IllegalSeek = 29, BrokenPipe = 32, NameTooLong = 36;

    /// <summary>Whether .NET reports a failed system call with this exception.</summary>
    public static bool IsSystemFailure(Exception error) =>
        error is IOException or UnauthorizedAccessException or ArgumentException
            or NotSupportedException or ObjectDisposedException;

    public static PythonException New(int number, Value fileName = default) => fileName.IsMissing
        ? Error.New(ExceptionTypes.OSError, number, Describe(number))
        : Error.New(ExceptionTypes.OSError, number, Describe(number), fileName);

    public static PythonException From(Exception error, Value fileName = default, string? path = null) =>
        New(NumberOf(error, path), fileName);

    /// <summary>
    /// The error of the last system call. Below 35 every Unix has the same numbers; macOS and the BSDs differ above.
    /// </summary>
    public static int LastError() => System.Runtime.InteropServices.Marshal.GetLastPInvokeError() switch
    {
        62 when !OperatingSystem.IsLinux() => 40,
        63 when !OperatingSystem.IsLinux() => NameTooLong,
        var number => number,
    };

    public static string Describe(int number) => number switch
    {
        NoEntry => "No such file or directory",
        InputOutput => "Input/output error",
        BadDescriptor => "Bad file descriptor",
        Access => "Permission denied",
        Exists => "File exists",
        NotDirectory => "Not a directory",
        IsDirectory => "Is a directory",
        Invalid => "Invalid argument",
        NoSpace => "No space left on device",
        IllegalSeek => "Illegal seek",
        BrokenPipe => "Broken pipe",
        NameTooLong => "File name too long",
        _ => System.Runtime.InteropServices.Marshal.GetPInvokeErrorMessage(number),
    };

    private static int NumberOf(Exception error, string? path) => error switch
    {
        FileNotFoundException or DirectoryNotFoundException => PassesThroughFile(path) ? NotDirectory : NoEntry,
        UnauthorizedAccessException => Directory.Exists(path) && !OperatingSystem.IsWindows() ? IsDirectory : Access,
        PathTooLongException => NameTooLong,
        ObjectDisposedException or NotSupportedException => BadDescriptor,
        ArgumentException => path == "" ? NoEntry : Invalid,

        // On Unix the result code is errno itself; on Windows its lower half is a Win32 error.
        { HResult: > 0 and < 256 } => error.HResult,
        _ => (error.HResult & 0xFFFF) switch
        {
            32 or 33 => Access,
            80 or 183 => Exists,
            39 or 112 => NoSpace,
            109 or 232 => BrokenPipe,
            87 or 123 or 131 => Invalid,
            _ => InputOutput,
        },
    };

    private static bool PassesThroughFile(string? path) =>
        Path.GetDirectoryName(path) is { Length: > 0 } parent && (File.Exists(parent) || PassesThroughFile(parent));
}
