using System.Text;
using CommandLine;
using Py2Cs.Fuzzer.Generating;

namespace Py2Cs.Fuzzer.Comparing;

[Verb("compare", HelpText = "Run generated programs here and in CPython, and shrink those that differ.")]
internal sealed class CompareVerb : FuzzVerb
{
    private const int BatchSize = 50;

    [Option("python", Required = true, HelpText = "A CPython 3.14 executable.")]
    public string Python { get; init; } = "";

    [Option("shrink", HelpText = "How many of the programs that differ to shrink. The default is 5.")]
    public int Shrinks { get; init; } = 5;

    public override int Run(TextWriter output) => Subject.Use(subject =>
    {
        using var reference = new Reference(Python);
        var (tried, compared, found, lines) = (0, 0, 0, 0L);
        foreach (var seeds in Seeds().Chunk(BatchSize))
        {
            foreach (var (seed, difference) in CompareAll(seeds))
            {
                // Saved whole first, in case a smaller version of it hangs.
                var path = Keep(seed, difference);
                var smallest = ++found <= Shrinks ? Shrink(difference, reference, subject) : difference;
                Keep(seed, smallest);
                output.WriteLine($"{path}\n  CPython: {smallest.Expected}\n  Py2Cs:   {smallest.Actual.Split('\n')[0]}");
            }

            tried += seeds.Length;
            if (tried % 1000 == 0)
            {
                Summarise();
            }
        }

        if (tried == 0 || tried % 1000 != 0)
        {
            Summarise();
        }

        return found == 0 ? 0 : 1;

        string Keep(int seed, Difference difference) => Save($"program{seed}.py", Encoding.UTF8.GetBytes(difference.ToString()));

        void Summarise() => output.WriteLine(
            $"{tried} seeds from {Seed}: {compared} programs compared ({lines} lines of trace), "
            + $"{tried - compared} too large to compare, {found} differ");

        List<(int Seed, Difference Difference)> CompareAll(int[] seeds)
        {
            using var alarm = HangAlarm.Set($"One of the seeds {seeds[0]} to {seeds[^1]}");
            var cases = (
                from seed in seeds
                let program = ProgramGenerator.Generate(seed)
                let answer = reference.Run(program)
                let expected = answer.Trace ?? answer.Invalid
                where expected is not null
                select (seed, program, expected)).ToList();
            compared += cases.Count;
            lines += cases.Sum(one => one.expected.Count('\n'));
            return
            [
                .. from pair in cases.Zip(subject.Run(cases.ConvertAll(one => one.program)))
                   let difference = Difference.Between(pair.First.program, pair.First.expected, pair.Second)
                   where difference is not null
                   select (pair.First.seed, difference),
            ];
        }
    });

    private static Difference Shrink(Difference difference, Reference reference, Subject subject)
    {
        if (reference.Run(difference.Program).Trace is not null)
        {
            Shrinker.Shrink(difference.Program, StillDiffers);
            subject.RenewProbes();
        }

        return difference;

        bool StillDiffers(string program)
        {
            using var alarm = HangAlarm.Set(program);
            var smaller = reference.Run(program).Trace is { } expected
                ? Difference.Between(program, expected, subject.Run([program])[0])
                : null;
            if (smaller is null || smaller.IsCrash != difference.IsCrash)
            {
                return false;
            }

            difference = smaller;
            return true;
        }
    }
}
