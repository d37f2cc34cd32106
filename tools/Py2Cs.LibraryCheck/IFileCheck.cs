using Py2Cs.Syntax;

namespace Py2Cs.LibraryCheck;

/// <summary>One comparison with CPython, made on each file that both parse.</summary>
internal interface IFileCheck
{
    string Name { get; }

    /// <summary>Describes how Py2Cs differs from CPython on a file, or gives null.</summary>
    string? FindDifference(ReferenceFile reference, SourceText source, ModuleNode module);
}
