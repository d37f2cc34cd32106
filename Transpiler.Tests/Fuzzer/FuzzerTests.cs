using System.Globalization;
using System.Text.RegularExpressions;
using Py2Cs.Fuzzer.Comparing;
using Py2Cs.Fuzzer.Generating;
using Py2Cs.Fuzzer.Mutating;
using Py2Cs.Syntax;

namespace Transpiler.Tests.Fuzzer;

public class FuzzerTests
{
    [Fact]
    public void Every_mutant_gets_CSharp_or_a_diagnostic()
    {
        using var findings = new TemporaryFolder();
        using var output = new StringWriter();
        var verb = new MutateVerb
        {
            Seed = 1,
            Count = 600,
            Corpus = Repository.PathTo("Golden", "statements"),
            Findings = findings.PathTo("found"),
        };
        Assert.True(verb.Run(output) == 0, output.ToString());
        var counts = Regex.Match(output.ToString(), @"(\d+) refused, (\d+) translated, [1-9]\d* compiled, 0 crashed").Groups;
        var (refused, translated) = (Number(counts[1]), Number(counts[2]));
        Assert.Equal(600, refused + translated);
        Assert.InRange(translated, 60, 540);

        static int Number(Group digits) => int.Parse(digits.Value, CultureInfo.InvariantCulture);
    }

    [Fact]
    public void Each_seed_always_gives_the_same_valid_program()
    {
        var programs = Enumerable.Range(0, 100).Select(ProgramGenerator.Generate).ToList();
        Assert.Equal(programs, Enumerable.Range(0, 100).Select(ProgramGenerator.Generate));
        Assert.Distinct(programs);
        Assert.All(programs, program => Assert.NotEmpty(Py2Cs.Compiler.Transpiler.Check(new SourceText("a.py", program)).Body));
    }

    [Fact]
    public void Shrinking_keeps_only_what_makes_the_difference() => Assert.Equal(
        "fault(1)\n",
        Shrinker.Shrink(
            "a = 1\nif a:\n    for b in c:\n        fault(a + b * 2)\n        del a\nprint(a)\n",
            program => Regex.IsMatch(program, @"fault\(.+\)") && Parses(program)));

    [Fact]
    public void A_difference_is_the_first_line_at_which_traces_part()
    {
        Assert.Null(Difference.Between("", "a\nb\n", "a\nb\n"));
        Assert.Equal(new Difference("", "b1", "b2"), Difference.Between("", "a\nb1\nc\n", "a\nb2\nd\n"));
        Assert.Equal(new Difference("", "b", ""), Difference.Between("", "a\nb\n", "a\n"));
    }

    private static bool Parses(string program) =>
        Record.Exception(() => PythonParser.ParseModule(new SourceText("a.py", program))) is null;
}
