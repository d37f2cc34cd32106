namespace Py2Cs.Scripting;

/// <summary>What a script may reach beyond the objects that its host hands it.</summary>
[Flags]
public enum ScriptAccess
{
    /// <summary>Nothing.</summary>
    None = 0,

    /// <summary>Every file and folder that the process can use.</summary>
    Files = 1,

    /// <summary>Environment variables, the command line, and the names of the user and the machine.</summary>
    Environment = 2,

    /// <summary>Ending the process, and changing its working folder, file mask or time zone.</summary>
    Process = 4,

    /// <summary>Starting threads. They have no limits, and run until the engine is disposed.</summary>
    Threads = 8,

    /// <summary><c>GetType</c> and the objects of <c>System.Reflection</c>, through which all else can be reached.</summary>
    Reflection = 16,

    /// <summary>Importing any .NET namespace, through which all else can be reached.</summary>
    DotNet = 32,

    /// <summary>All of these.</summary>
    All = Files | Environment | Process | Threads | Reflection | DotNet,
}

/// <summary>The edition of the language that scripts are written in.</summary>
public enum PythonVersion
{
    /// <summary>Python 3.14, the default.</summary>
    Python314,

    /// <summary>Python 1.5.2. Its strings hold bytes, which are Latin-1 to the host.</summary>
    Python15,
}

/// <summary>How a <see cref="PythonEngine"/> is set up. Any number of engines may share one of these.</summary>
public sealed record EngineOptions
{
    /// <summary>The Python of the engine's scripts and modules.</summary>
    public PythonVersion Version { get; init; }

    /// <summary>How long one call into the engine may run before it throws <see cref="TimeoutException"/>.</summary>
    public TimeSpan? Timeout { get; init; }

    /// <summary>
    /// How many bytes one call into the engine may allocate, garbage included, before it throws
    /// <see cref="InsufficientMemoryException"/>.
    /// </summary>
    public long? AllocationLimit { get; init; }

    /// <summary>Where <c>sys.stdout</c> goes. The default is <see cref="Console.Out"/>.</summary>
    public TextWriter? Output { get; init; }

    /// <summary>Where <c>sys.stderr</c> goes. The default is <see cref="Console.Error"/>.</summary>
    public TextWriter? Error { get; init; }

    /// <summary>What <c>sys.stdin</c> reads. By default it is empty.</summary>
    public TextReader? Input { get; init; }

    /// <summary>What scripts may reach. The default is nothing.</summary>
    public ScriptAccess Access { get; init; }

    /// <summary>
    /// The .NET namespaces that scripts may import without <see cref="ScriptAccess.DotNet"/>, each by its full name.
    /// </summary>
    public IReadOnlyList<string> Namespaces { get; init; } = [];

    /// <summary>The folders that scripts import modules from. This needs no <see cref="ScriptAccess.Files"/>.</summary>
    public IReadOnlyList<string> ModuleFolders { get; init; } = [];

    /// <summary>
    /// CPython's <c>Lib</c> folder, or a zip of it, for the standard modules that are not built in. By default an installed
    /// CPython is looked for when one of them is first imported.
    /// </summary>
    public string? StandardLibrary { get; init; }

    /// <summary>
    /// A folder that keeps compiled modules from one process to the next. By default nothing is written to disk.
    /// </summary>
    public string? CacheFolder { get; init; }

    internal void Validate()
    {
        if (Timeout <= TimeSpan.Zero && Timeout != System.Threading.Timeout.InfiniteTimeSpan)
        {
            throw new ArgumentOutOfRangeException(nameof(Timeout), Timeout, "A timeout must be positive.");
        }

        if (AllocationLimit <= 0)
        {
            throw new ArgumentOutOfRangeException(nameof(AllocationLimit), AllocationLimit, "A limit must be positive.");
        }

        if (ModuleFolders.FirstOrDefault(folder => !Directory.Exists(folder)) is { } absent)
        {
            throw new DirectoryNotFoundException($"The module folder '{absent}' does not exist.");
        }
    }
}
