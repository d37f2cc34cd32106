using System.Collections.Concurrent;
using Py2Cs.Compiler;
using Py2Cs.Compiler.Binding;
using Py2Cs.Library;
using Py2Cs.Runtime;
using Py2Cs.Syntax;

namespace Py2Cs.Scripting;

/// <summary>Compiled Python. Any number of engines may run it, at the same time and any number of times.</summary>
public sealed class PythonScript
{
    private const string Unnamed = "<script>";
    private const int MostRemembered = 256;

    private static readonly ModuleName ClassName = new("Py2Cs.InMemory", "Python");
    private static readonly ConcurrentDictionary<(string Source, PythonVersion Version), PythonScript> Remembered = new();

    private readonly AssemblyImage image;
    private readonly string[] lines;
    private readonly List<Diagnostic> warnings;

    private PythonScript(SourceText source)
    {
        var translation = Transpiler.Translate(source, ClassName, SourceKind.Script);
        (Name, image, lines) = (source.Path, AssemblyCompiler.Compile(translation), source.Text.Split('\n'));
        warnings = Edition.Of(source.Dialect).Warnings(translation.Tree, source);
        Version = source.Dialect == Dialect.Python15 ? PythonVersion.Python15 : PythonVersion.Python314;
        CanRunAgain = !translation.Tree.Contains(
            node => node is ClassDefinition or TypeAlias or FunctionDefinition { TypeParameters.Count: > 0 });
    }

    /// <summary>What tracebacks call it.</summary>
    public string Name { get; }

    /// <summary>The Python that it is written in. Only an engine of that version runs it.</summary>
    public PythonVersion Version { get; }

    /// <summary>Whether one loaded copy can run twice. Classes and type parameters keep their state in static fields.</summary>
    internal bool CanRunAgain { get; }

    /// <summary>Compiles source text.</summary>
    /// <param name="source">The statements. If the last is an expression, that is the script's value.</param>
    /// <param name="name">What tracebacks call it.</param>
    /// <param name="version">The Python that it is written in.</param>
    /// <exception cref="PythonException">It has a syntax error.</exception>
    public static PythonScript Compile(string source, string name = Unnamed, PythonVersion version = PythonVersion.Python314)
    {
        ArgumentNullException.ThrowIfNull(source);
        ArgumentNullException.ThrowIfNull(name);

        // As with eval, one line may be indented.
        var text = source.Contains('\n') ? source : source.TrimStart(' ', '\t');
        return Build(() => new SourceText(name, text) { Dialect = DialectOf(version) });
    }

    /// <summary>Reads a file in the encoding that it declares, and compiles it.</summary>
    /// <exception cref="PythonException">It has a syntax error.</exception>
    public static PythonScript CompileFile(string path, PythonVersion version = PythonVersion.Python314) =>
        Build(() => SourceText.FromBytes(path, File.ReadAllBytes(path), DialectOf(version)));

    /// <summary>The script for some text, which is compiled only if the process has not done so lately.</summary>
    internal static PythonScript Of(string source, PythonVersion version, CancellationToken cancellation)
    {
        ArgumentNullException.ThrowIfNull(source);
        if (Remembered.TryGetValue((source, version), out var known))
        {
            return known;
        }

        if (Remembered.Count >= MostRemembered)
        {
            Remembered.Clear();
        }

        return !cancellation.CanBeCanceled ? Remember() : OwnThread.Wait(Remember, cancellation);

        PythonScript Remember() => Remembered[(source, version)] = Compile(source, Unnamed, version);
    }

    /// <summary>Loads a copy for the current interpreter.</summary>
    internal ModuleScope Load()
    {
        warnings.ForEach(SourceInput.Warn);
        var scope = AssemblyImage.ScopeOf(image.LoadCollectible(), ClassName.FullName);
        scope.SourceLines = lines;
        return scope;
    }

    private static Dialect DialectOf(PythonVersion version) =>
        version == PythonVersion.Python15 ? Dialect.Python15 : Dialect.Python314;

    private static PythonScript Build(Func<SourceText> read)
    {
        try
        {
            return LargeStack.Run(() => new PythonScript(read()));
        }
        catch (SyntaxErrorException error)
        {
            throw new PythonException(error.Diagnostic);
        }
    }
}
