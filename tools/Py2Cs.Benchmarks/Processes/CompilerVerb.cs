using System.Globalization;
using CommandLine;
using Py2Cs.Compiler;
using Py2Cs.Runtime;
using Py2Cs.Syntax;

namespace Py2Cs.Benchmarks;

[Verb("compiler", HelpText = "Measure start-up, the speed of the parser and the translator, and how they scale.")]
internal sealed class CompilerVerb : ComparingVerb
{
    private const int SmallLines = 2000;

    /// <summary>Prints the folder of CPython's library.</summary>
    private const string FindLibrary = "import os; print(os.path.dirname(os.__file__))";

    /// <summary>Prints the seconds that parsing, and then compiling, take over the files that a list names.</summary>
    private const string TimeLibrary = """
        import ast, sys, time, warnings
        warnings.simplefilter("ignore")
        sources = [open(path, "rb").read() for path in open(sys.argv[1]).read().splitlines()]
        for work in ast.parse, lambda source: compile(source, "", "exec"):
            start = time.perf_counter()
            for source in sources:
                work(source)
            print(time.perf_counter() - start)
        """;

    private const string EmptyProject = """
        <Project Sdk="Microsoft.NET.Sdk">
          <PropertyGroup><OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework></PropertyGroup>
        </Project>
        """;

    protected override int Run(Workspace space)
    {
        Console.WriteLine("| Measure | Py2Cs | Against | Ratio |\n| --- | ---: | ---: | ---: |");
        MeasureStart(space);
        MeasureLibrary(space);
        MeasureGrowth(space, "functions", count => Lines(count / 2, index => $"def f{index}(x):\n    return x * {index} + 1"));
        MeasureGrowth(space, "one function", count => $"def f(x):\n{Lines(count, index => $"    x = (x + {index}) % 7")}\nf(1)");
        return 0;
    }

    private static string Lines(int count, Func<int, string> line) => string.Join('\n', Enumerable.Range(0, count).Select(line));

    private static void Print(string measure, double ours, double other, string unit, string against) =>
        Console.WriteLine($"| {measure} | {ours:G3} {unit} | {other:G3} {unit}, {against} | {ours / other:F1} |");

    private static SourceText Read((string Path, byte[] Bytes) file) => SourceText.FromBytes(file.Path, file.Bytes);

    private static void Translate((string Path, byte[] Bytes) file) => Transpiler.Translate(Read(file), new("Library", "Any"));

    private void MeasureStart(Workspace space)
    {
        space.Write("empty/Empty.csproj", EmptyProject);
        space.Write("empty/Program.cs", "return;");
        var hello = space.Write("hello.py", "print('hello')");
        List<string[]> commands =
            [[space.Publish(space.PathTo("empty"))], [Py2Cs, "run", hello], [Py2Cs, "run", "--no-cache", hello]];
        var costs = InTurn(commands, space.Require, 5 * Rounds).ConvertAll(Cost.Of);
        Print("`py2cs run hello.py`, cached", costs[1].Seconds, costs[0].Seconds, "s", "an empty .NET program");
        Print("The same, not cached", costs[2].Seconds, costs[0].Seconds, "s", "that program");
    }

    /// <summary>The tests and installed packages are left out, since some of them are not Python.</summary>
    private void MeasureLibrary(Workspace space)
    {
        var library = space.Require(Python, "-c", FindLibrary).Output.Trim();
        var files = Directory.GetFiles(library, "*.py", SearchOption.AllDirectories)
            .Where(path => !path[library.Length..].Split('/', '\\').Any(part => part is "test" or "tests" or "site-packages"))
            .Select(path => (Path: path, Bytes: File.ReadAllBytes(path))).ToList();
        string[] command =
            [Python, "-c", TimeLibrary, space.Write("files.txt", string.Join('\n', files.Select(file => file.Path)))];
        var rounds = LargeStack.Run(() =>
        {
            // The first pass is for the JIT.
            files.ForEach(Translate);
            return Enumerable.Range(0, Math.Max(1, Rounds)).Select(_ => (double[])
            [
                Statistics.Seconds(() => files.ForEach(file => PythonParser.ParseModule(Read(file)))),
                Statistics.Seconds(() => files.ForEach(Translate)),
                .. space.Require(command).Output.Trim().Split('\n')
                .Select(line => double.Parse(line, CultureInfo.InvariantCulture)),
            ]).ToList();
        });
        Print($"Parsing {files.Count} files of CPython's library", Median(0), Median(2), "s", "`ast.parse`");
        Print("Translating them to C# text", Median(1), Median(3), "s", "`compile()`");

        double Median(int column) => rounds.Select(round => round[column]).Median();
    }

    private void MeasureGrowth(Workspace space, string shape, Func<int, string> program)
    {
        List<string[]> commands =
            [.. ((int[])[10 * SmallLines, SmallLines])
                .Select(lines => (string[])[Py2Cs, "run", "--no-cache", space.Write($"{lines}.py", program(lines))])];
        var costs = InTurn(commands, space.Require, Rounds).ConvertAll(Cost.Of);
        Print($"Running {10 * SmallLines:N0} lines of {shape}, not cached", costs[0].Seconds, costs[1].Seconds, "s",
            "a tenth of them");
        Print("Its peak memory", costs[0].Megabytes, costs[1].Megabytes, "MB", "a tenth of them");
    }
}
