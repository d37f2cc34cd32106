using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;
using Py2Cs.Compiler;
using Py2Cs.Library;
using Py2Cs.Runtime;
using Py2Cs.Syntax;

namespace Py2Cs.Scripting;

/// <summary>Compiles source for a running interpreter, through the cache where there is one.</summary>
internal class SourceCompiler(AssemblyCache? cache) : ICodeCompiler
{
    private const string Namespace = "Py2Cs.InMemory";
    private const string Stem = "Python";
    private const string ModuleMode = "module";

    /// <summary>A program that makes up code without end must not push the modules out of the cache.</summary>
    private const int MostSnippetsStored = 100;

    private readonly CompileProgress progress = new();
    private Dictionary<Request, Built>? snippets;
    private Preload? preload;
    private int snippetsStored;

    /// <summary>The dialect of what it compiles.</summary>
    public Dialect Dialect
    {
        get => IsPython15 ? Dialect.Python15 : Dialect.Python314;
        init => IsPython15 = value == Dialect.Python15;
    }

    /// <summary>The same, for a run from the cache: to name the enum is to load the parser's assembly.</summary>
    public bool IsPython15 { get; init; }

    /// <summary>Gets ahead with a call of <see cref="LoadModule"/> that will follow, for this very array.</summary>
    public void Anticipate(byte[] source)
    {
        if (cache is null)
        {
            CompilerWarmUp.Start();
        }
        else if (!IsPython15 && Precompiler.HasSpareCore)
        {
            preload = new(source, () => cache.Find(source, ModuleMode), new ReadAhead(cache, source));
        }
    }

    /// <summary>Lets the next run of the program that was anticipated get ahead with its imports too.</summary>
    public void RememberImports() => preload?.Imports.Save();

    /// <summary>Compiles a module and loads it. Raises SyntaxError.</summary>
    /// <param name="fileName">Its path.</param>
    /// <param name="source">Its bytes.</param>
    /// <param name="warns">Whether to give SyntaxWarnings. CPython's library comes compiled, so it gives none.</param>
    public ModuleScope LoadModule(string fileName, byte[] source, bool warns = true)
    {
        if ((preload?.Source == source ? preload.Wait() : preload?.Imports.Take(source, ModuleMode)) is { } assembly)
        {
            return ScopeOf(assembly);
        }

        return Load(cache is null
            ? BuildModule(fileName, source, warns)
            : cache.GetOrAdd(source, IsPython15 ? "module 1.5" : ModuleMode, () => BuildModule(fileName, source, warns)));
    }

    public Func<ModuleScope> Compile(Value source, string fileName, string mode) => Compile(source, fileName, mode, Dialect);

    public Func<ModuleScope> CompilePython15(string source, string fileName, string mode) =>
        Compile(source, fileName, mode, Dialect.Python15);

    protected static ModuleScope ScopeOf(Assembly assembly) => AssemblyImage.ScopeOf(assembly, $"{Namespace}.{Stem}Module");

    protected virtual ModuleScope Load(AssemblyImage image) => ScopeOf(image.Load());

    /// <summary>Gives what was built for the same request before, or else builds it. Building touches no Python object.</summary>
    protected virtual Built Obtain(Request request, Func<Built> build) => request.IsModule ? build()
        : (snippets ??= []).TryGetValue(request, out var known) ? known
        : snippets[request] = build();

    /// <summary>Not inlined, so that a run from the cache never loads the compiler's assemblies.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Built BuildAfresh(string fileName, Request request)
    {
        CompilerWarmUp.Start();
        return LargeStack.Run(() => Translate(fileName, request));
    }

    private static Built Translate(string fileName, Request request)
    {
        var kind = request.Mode switch
        {
            ModuleMode => SourceKind.Module,
            "exec" => SourceKind.Statements,
            "eval" => SourceKind.Expression,
            _ => SourceKind.Interactive,
        };
        var (text, written) = (request.Text, request.Dialect);
        if (request.IsModule)
        {
            return SourceFile.Read(fileName, Encoding.Latin1.GetBytes(text), written, file => Translate(file, kind));
        }

        var source = request.IsBytes
            ? SourceText.FromBytes(fileName, Encoding.Latin1.GetBytes(text), written)
            : new(fileName, kind == SourceKind.Expression ? text.TrimStart(' ', '\t') : text) { Dialect = written };
        return Translate(source, kind);
    }

    private static Built Translate(SourceText source, SourceKind kind)
    {
        var translation = Transpiler.Translate(source, new ModuleName(Namespace, Stem), kind);
        var warnings = Edition.Of(source.Dialect).Warnings(translation.Tree, source);
        return new Built(
            AssemblyCompiler.Compile(translation),
            warnings.Count == 0 ? null : path => warnings.ForEach(warning => SourceInput.Warn(warning with { Path = path })));
    }

    private Func<ModuleScope> Compile(Value source, string fileName, string mode, Dialect written)
    {
        var text = source.AsString
            ?? Encoding.Latin1.GetString(Array.ConvertAll(Iteration.ToArray(source), unit => (byte)unit.Bits));
        var (image, warn) = Build(fileName, new Request(text, IsBytes: source.AsString is null, mode, written));
        warn?.Invoke(fileName);
        return () => Load(image);
    }

    /// <summary>The cache keeps no warnings, and so no code that has any.</summary>
    private Built BuildThrough(AssemblyCache stored, string fileName, Request request)
    {
        var source = MemoryMarshal.AsBytes(request.Text.AsSpan()).ToArray();
        var variant = $"{request.Mode} {(request.IsBytes ? "bytes" : "str")} {(int)request.Dialect}";
        if (stored.Find(source, variant) is { } image)
        {
            return new(image, null);
        }

        var built = BuildAfresh(fileName, request);
        if (built.Warn is null && snippetsStored++ < MostSnippetsStored)
        {
            stored.Add(source, variant, built.Image);
        }

        return built;
    }

    private AssemblyImage BuildModule(string fileName, byte[] source, bool warns)
    {
        Built built;
        using (progress.Show(fileName))
        {
            built = Build(fileName, new Request(Encoding.Latin1.GetString(source), IsBytes: true, ModuleMode, Dialect));
        }

        if (warns)
        {
            built.Warn?.Invoke(fileName);
        }

        return built.Image;
    }

    /// <summary>Not inlined, so that a run of modules from the cache never loads the parser's assembly.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private Built Build(string fileName, Request request)
    {
        try
        {
            return Obtain(request, () => cache is not null && request.DefinesFunctions
                ? BuildThrough(cache, fileName, request)
                : BuildAfresh(fileName, request));
        }
        catch (SyntaxErrorException error)
        {
            var raised = SourceInput.ToException(error.Diagnostic);
            if (error.Diagnostic.Hint is { } hint)
            {
                raised.Instance.AddNote($"hint: {hint}");
            }

            throw raised;
        }
    }

    /// <param name="Text">The source.</param>
    /// <param name="IsBytes">Whether each character of the text stands for a byte.</param>
    /// <param name="Mode">"module", or a mode of <c>compile</c>.</param>
    /// <param name="Dialect">The dialect of the source.</param>
    protected sealed record Request(string Text, bool IsBytes, string Mode, Dialect Dialect)
    {
        public bool IsModule => Mode == ModuleMode;

        /// <summary>Libraries make such code in the same way on every run. Other text is more often a user's data.</summary>
        public bool DefinesFunctions => Mode == "exec" && Text.Contains("def ", StringComparison.Ordinal);
    }

    /// <param name="Image">The assembly.</param>
    /// <param name="Warn">Gives its SyntaxWarnings, as coming from the named file. Null if it has none.</param>
    protected sealed record Built(AssemblyImage Image, Action<string>? Warn);
}
