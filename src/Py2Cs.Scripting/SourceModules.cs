using Py2Cs.Library;
using Py2Cs.Runtime;

namespace Py2Cs.Scripting;

/// <summary>Finds modules on disk, and compiles each when it is imported.</summary>
internal sealed class SourceModules(SourceCompiler compiler, StandardLibrary library) : IModuleSource
{
    public FoundModule? Find(string name, IReadOnlyList<string> folders)
    {
        var found = ModuleFiles.Find(name, folders);
        if (found?.FileName is null && !name.Contains('.') && (RuntimeModules.Find(name) ?? LibraryModules.Find(name)) is null
            && LibraryFolder(name) is { } borrowed)
        {
            found = ModuleFiles.Find(name, [borrowed]) is { FileName: not null } standard ? standard : found;
        }

        if (ModuleFiles.IsBorrowedPart(name) && LibraryFolder(name) is { } top)
        {
            found ??= ModuleFiles.Find(name, [Path.Combine(top, "importlib")]);
        }

        return found?.FileName is { } file
            ? found with { Load = () => compiler.LoadModule(file, Read(file, name), warns: !library.Holds(file)) }
            : found;
    }

    public string? ExplainAbsence(string name, IReadOnlyList<string> folders)
    {
        var stem = name[(name.LastIndexOf('.') + 1)..];
        var places = name.Contains('.') || LibraryFolder(name) is not { } borrowed
            ? folders
            : [.. folders, Path.Combine(borrowed, "lib-dynload"), Path.Combine(borrowed, "..", "DLLs")];
        var isExtension = stem.All(unit => char.IsLetterOrDigit(unit) || unit == '_') && places.Where(Directory.Exists)
            .Any(folder => Directory.EnumerateFiles(folder, stem + ".*").Any(file => Path.GetExtension(file) is ".so" or ".pyd"));
        return isExtension ? "it is a C extension, which Py2Cs cannot load; use a pure-Python package instead"
            : (StandardNames.Contains(name) || ModuleFiles.IsBorrowedPart(name)) && library.Folder is null
                ? "it is borrowed from CPython's library, and none was found; install Python 3.11 to 3.14, "
                    + $"or name its Lib with --stdlib or {StandardLibrary.Variable}"
            : null;
    }

    /// <summary>Python 1.5 borrows nothing, since the library is written in a later dialect.</summary>
    private string? LibraryFolder(string name)
    {
        try
        {
            return compiler.IsPython15 ? null : library.Folder;
        }
        catch (IOException problem)
        {
            throw Error.ImportError(ExceptionTypes.ImportError, $"cannot look for '{name}': {problem.Message}", name);
        }
    }

    private static byte[] Read(string path, string name)
    {
        try
        {
            return File.ReadAllBytes(path);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            throw Error.ImportError(ExceptionTypes.ImportError, $"cannot read '{path}': {exception.Message}", name, path);
        }
    }
}
