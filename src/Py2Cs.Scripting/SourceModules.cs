using Py2Cs.Runtime;

namespace Py2Cs.Scripting;

/// <summary>Finds modules on disk, and compiles each when it is imported.</summary>
internal sealed class SourceModules(SourceCompiler compiler) : IModuleSource
{
    public FoundModule? Find(string name, IReadOnlyList<string> folders) => ModuleFiles.Find(name, folders) is { } found
        ? found with { Load = found.FileName is null ? null : () => compiler.LoadModule(found.FileName, Read(found.FileName, name)) }
        : null;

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
