using CommandLine;
using Py2Cs.Compiler;
using Py2Cs.Compiler.Binding.Rules;
using Py2Cs.Fuzzer.Generating;
using Py2Cs.Runtime;
using Py2Cs.Scripting;
using Py2Cs.Syntax;

namespace Py2Cs.Fuzzer.Mutating;

[Verb("mutate", HelpText = "Damage Python source, and see that each mutant gets C# or a diagnostic.")]
internal sealed class MutateVerb : FuzzVerb
{
    private const int BatchSize = 5000;
    private const int GeneratedSamples = 300;

    [Option("corpus", HelpText = "A folder of Python files to damage, besides generated programs.")]
    public string? Corpus { get; init; }

    [Option("compile-every", HelpText = "Compile the C# of each valid mutant whose seed this divides. The default is 20.")]
    public int CompileEvery { get; init; } = 20;

    public override int Run(TextWriter output) => LargeStack.Run(() =>
    {
        var files = Corpus is null ? [] : Directory.GetFiles(Corpus, "*.py", SearchOption.AllDirectories);
        var mutator = new Mutator(files.Order(StringComparer.Ordinal).Select(File.ReadAllText)
            .Concat(Enumerable.Range(0, GeneratedSamples).Select(ProgramGenerator.Generate)));
        var (tried, refused, translated, compiled, found) = (0, 0, 0, 0, 0);
        List<(int Seed, Translation Module)> waiting = [];
        foreach (var seed in Seeds())
        {
            Check(seed, () => Translate(seed));
            if (++tried % BatchSize == 0)
            {
                CompileWaiting();
            }
        }

        if (tried == 0 || tried % BatchSize != 0)
        {
            CompileWaiting();
        }

        return found == 0 ? 0 : 1;

        void Translate(int seed)
        {
            try
            {
                var source = SourceText.FromBytes("mutant.py", mutator.Mutate(seed));
                var module = Transpiler.Translate(source, new ModuleName("Fuzzed", $"Case{waiting.Count}"));
                WarningRules.Find(module.Tree, source);
                translated++;
                if (CompileEvery > 0 && seed % CompileEvery == 0)
                {
                    waiting.Add((seed, module));
                }
            }
            catch (SyntaxErrorException)
            {
                refused++;
            }
        }

        void CompileWaiting()
        {
            try
            {
                using var alarm = HangAlarm.Set($"Compiling the mutants before seed {Seed + tried}");
                AssemblyCompiler.Compile(waiting.ConvertAll(mutant => mutant.Module));
            }
            catch (GeneratedCodeException)
            {
                waiting.ForEach(mutant => Check(mutant.Seed, () => AssemblyCompiler.Compile(mutant.Module)));
            }

            compiled += waiting.Count;
            waiting.Clear();
            output.WriteLine(
                $"{tried} seeds from {Seed}, on {mutator.SampleCount} samples: {refused} refused, {translated} translated, "
                + $"{compiled} compiled, {found} crashed");
        }

        void Check(int seed, Action step)
        {
            using var alarm = HangAlarm.Set($"Seed {seed}");
            try
            {
                step();
            }
            catch (Exception crash)
            {
                found++;
                output.WriteLine($"{Save($"mutant{seed}.py", mutator.Mutate(seed))}\n  {crash}");
            }
        }
    });
}
