using Py2Cs.Compiler;
using Py2Cs.Syntax;

namespace Transpiler.Tests.Lowering;

public class ReadabilityTests
{
    [Fact]
    public void The_sample_programs_have_at_most_thirteen_lines_of_CSharp_for_ten_of_Python()
    {
        string[] folders =
            [Repository.PathTo("Golden", "programs"), Repository.PathTo("Transpiler.Tests", "Cli", "log_analyser")];
        var files = folders.SelectMany(folder => Directory.GetFiles(folder, "*.py", SearchOption.AllDirectories)).ToList();
        var python = files.Sum(path => File.ReadLines(path).Count(line => line.Trim() != ""));
        var csharp = files.Sum(path => Py2Cs.Compiler.Transpiler
            .Translate(SourceText.FromBytes(path, File.ReadAllBytes(path)), ModuleName.ForFile(path)).Readable.Split('\n')
            .Count(line => line.Trim() is not ("" or "{" or "}")));
        Assert.InRange(csharp, python, python * 13 / 10);
    }
}
