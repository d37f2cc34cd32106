using Py2Cs.Compiler;
using Py2Cs.Syntax;

namespace Py2Cs.Cli.Golden;

/// <summary>A Python program whose output and C# are kept beside it. The command and our own tests share this.</summary>
/// <param name="Name">The script's path from the golden folder, with forward slashes and no extension.</param>
/// <param name="Files">The full path of the script, and for a <c>main.py</c> those of its folder's modules.</param>
/// <param name="Dialect">The Python that it is written in.</param>
internal sealed record GoldenCase(string Name, IReadOnlyList<string> Files, Dialect Dialect = Dialect.Python314)
{
    public string Script => Files[0];

    public string ExpectedPath => ExpectedOutput.PathFor(Script);

    /// <summary>Translates one of the case's files. Its snapshot is of the C# under the default name.</summary>
    /// <exception cref="SyntaxErrorException">The file is not valid Python.</exception>
    public Translation Translate(string file, ModuleName? name = null) =>
        SourceFile.Read(
            file, File.ReadAllBytes(file), Dialect, source => Transpiler.Translate(source, name ?? ModuleName.ForFile(file)));
}
