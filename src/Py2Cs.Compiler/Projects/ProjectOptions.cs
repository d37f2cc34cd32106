namespace Py2Cs.Compiler.Projects;

/// <summary>A conversion cannot go ahead, for a reason that the user can put right.</summary>
internal sealed class ConversionException(string message) : Exception(message);

/// <summary>The user's choices for a conversion.</summary>
internal sealed record ProjectOptions
{
    /// <summary>Whether to make a class library, which has no module to run.</summary>
    public bool IsLibrary { get; init; }

    /// <summary>The name of the project and its assembly; null for that of the source.</summary>
    public string? Name { get; init; }

    /// <summary>The root namespace; null for one made from the name.</summary>
    public string? Namespace { get; init; }

    public IReadOnlyList<string> Exclusions { get; init; } = [];

    /// <summary>The modules that the program can do without, although nothing guards their imports.</summary>
    public IReadOnlyList<string> AllowedMissing { get; init; } = [];

    public bool HasLineDirectives { get; init; }

    /// <summary>Gives the dialect of a source file, by its path.</summary>
    public Func<string, Syntax.Dialect> DialectOf { get; init; } = _ => Syntax.Dialect.Python314;

    /// <summary>Is told what is being done, from any thread.</summary>
    public Action<string>? Progress { get; init; }
}

/// <summary>Where imports are looked for.</summary>
/// <param name="Folders">The search path.</param>
/// <param name="IsBuiltin">Whether the runtime has a module of its own by some name.</param>
/// <param name="FindLibrary">Gives the CPython library to borrow from, or null.</param>
/// <param name="ExplainAbsence">Says why a module is not in some folders, if there is more to say than that.</param>
internal sealed record ImportSources(
    IReadOnlyList<string> Folders,
    Func<string, bool> IsBuiltin,
    Func<string?> FindLibrary,
    Func<string, IReadOnlyList<string>, string?>? ExplainAbsence = null);
