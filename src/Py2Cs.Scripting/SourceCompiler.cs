using System.Runtime.CompilerServices;
using System.Text;
using Py2Cs.Compiler;
using Py2Cs.Library;
using Py2Cs.Runtime;
using Py2Cs.Syntax;

namespace Py2Cs.Scripting;

/// <summary>Compiles source for a running interpreter, through the cache where there is one.</summary>
internal sealed class SourceCompiler(AssemblyCache? cache) : ICodeCompiler
{
    private const string Namespace = "Py2Cs.InMemory";
    private const string Stem = "Python";

    private readonly CompileProgress progress = new();
    private readonly Dictionary<(string Text, string Mode), AssemblyImage> snippets = [];

    /// <summary>Compiles a module and loads it. Raises SyntaxError.</summary>
    public ModuleScope LoadModule(string fileName, byte[] source) =>
        Load(
            cache is null
                ? BuildModule(fileName, source)
                : cache.GetOrAdd(source, "module", () => BuildModule(fileName, source)));

    public Func<ModuleScope> Compile(Value source, string fileName, string mode)
    {
        var bytes = source.AsString is null ? Array.ConvertAll(Iteration.ToArray(source), unit => (byte)unit.Bits) : null;
        var key = (source.AsString ?? Encoding.Latin1.GetString(bytes!), bytes is null ? mode : mode + " bytes");
        var image = snippets.TryGetValue(key, out var known)
            ? known
            : snippets[key] = Build(fileName, bytes, source.AsString, mode);
        return () => Load(image);
    }

    private AssemblyImage BuildModule(string fileName, byte[] source)
    {
        using var step = progress.Show(fileName);
        return Build(fileName, source, null, "module");
    }

    private static ModuleScope Load(AssemblyImage image) => AssemblyImage.ScopeOf(image.Load(), $"{Namespace}.{Stem}Module");

    /// <summary>Not inlined, so that a run from the cache never loads the compiler's assemblies.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static AssemblyImage Build(string fileName, byte[]? bytes, string? text, string mode)
    {
        var kind = mode switch
        {
            "module" => SourceKind.Module,
            "exec" => SourceKind.Statements,
            "eval" => SourceKind.Expression,
            _ => SourceKind.Interactive,
        };
        try
        {
            var source = bytes is null
                ? new SourceText(fileName, kind == SourceKind.Expression ? text!.TrimStart(' ', '\t') : text!)
                : SourceText.FromBytes(fileName, bytes);
            return AssemblyCompiler.Compile(Transpiler.Translate(source, new ModuleName(Namespace, Stem), kind));
        }
        catch (SyntaxErrorException error)
        {
            throw SourceInput.ToException(error.Diagnostic);
        }
    }
}
