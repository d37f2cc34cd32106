namespace Py2Cs.Runtime;

/// <summary>Where a Python module is.</summary>
/// <param name="FileName">Its source file; null for a namespace package.</param>
/// <param name="Folders">Its <c>__path__</c>; null unless it is a package.</param>
/// <param name="Load">Gives its compiled code, which has not run yet.</param>
internal sealed record FoundModule(string? FileName, IReadOnlyList<string>? Folders, Func<ModuleScope>? Load)
{
    /// <summary>Whether a built-in module of the same name is preferred to this one.</summary>
    public bool YieldsToBuiltin { get; init; } = FileName is null;
}

/// <summary>Finds modules written in Python: on disk when running, or in the assembly of a converted project.</summary>
internal interface IModuleSource
{
    /// <summary>
    /// Finds a module by its full name, among the folders of <c>sys.path</c> or of its package's <c>__path__</c>.
    /// </summary>
    FoundModule? Find(string name, IReadOnlyList<string> folders);

    /// <summary>Why a module that was not found cannot be had and what to do about it, where there is more to say.</summary>
    string? ExplainAbsence(string name, IReadOnlyList<string> folders) => null;

    /// <summary>Whether a path is among the modules, which a program may import even if it has no leave to use files.</summary>
    bool Offers(string path) => false;
}

/// <summary>Compiles source text while a program runs.</summary>
internal interface ICodeCompiler
{
    /// <summary>As <see cref="Compile"/>, for the text that Python 1.5 code runs, whatever the host's own dialect.</summary>
    Func<ModuleScope> CompilePython15(string source, string fileName, string mode);

    /// <summary>Raises SyntaxError, or gives a function that loads a fresh copy of the code.</summary>
    /// <param name="source">A str or bytes.</param>
    /// <param name="fileName">The name for tracebacks.</param>
    /// <param name="mode">"exec", "eval" or "single".</param>
    Func<ModuleScope> Compile(Value source, string fileName, string mode);
}
