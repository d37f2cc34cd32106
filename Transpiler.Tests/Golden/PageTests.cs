using System.Text.RegularExpressions;
using Py2Cs.Cli;
using Py2Cs.Cli.Golden;
using Py2Cs.Cli.Golden.Page;
using Py2Cs.Syntax.Tokens;

namespace Transpiler.Tests.Golden;

public sealed class PageTests : IDisposable
{
    private const string Sample = """"
        class Shape:
            def area(self, scale):
                """The area."""
                # Nothing has none.
                if scale:
                    print("big",
                          "enough")
                    return scale * 2
                else:
                    print(f"{scale}!")
                return None

        def name():
            return "shape"

        for side in name():
            pass
        else:
            print("done")

        """";

    private readonly SampleFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData(1, "private static class ShapeClass")]
    [InlineData(2, "internal static Value Area(Value self, Value scale)")]
    [InlineData(3, "/// <summary>The area.</summary>")]
    [InlineData(4, "// Nothing has none.")]
    [InlineData(5, "if (scale)")]
    [InlineData(7, "print(\"big\", \"enough\");")]
    [InlineData(8, "return scale * 2;")]
    [InlineData(9, "else")]
    [InlineData(11, "return None;")]
    [InlineData(14, "private static Value Name() => \"shape\";")]
    [InlineData(18, "print(\"done\");")]
    public void A_Python_line_leads_to_the_CSharp_that_it_became(int line, string code)
    {
        var module = new GoldenCase("a", []).Translate(folder.Write("a.py", Sample));
        var map = new LineMap(module, Tokenizer.Tokenize(module.Source));
        var lit = module.Readable.Split('\n').Where((_, index) => map.OriginsOf(index + 1).Contains(map.LeaderOf(line) ?? line))
            .Select(text => text.Trim()).Except(["{", "}"]).ToList();
        Assert.Contains(code, lit);
        Assert.InRange(lit.Count, 1, line <= 3 ? 2 : 1);
    }

    [Fact]
    public void Emit_writes_both_languages_highlighted()
    {
        var verb = new EmitVerb { File = folder.Write("a.py", Sample), Html = folder.PathTo("a.html") };
        using var output = new StringWriter();
        Assert.Equal((0, ""), (verb.Execute(output, output), output.ToString()));
        var page = folder.Read("a.html");
        Assert.Contains("<div><span class=\"k\">class</span> <span class=\"d\">Shape</span>:</div>", page);
        Assert.Matches(
            "<div data-from=\"8\"> +<span class=\"k\">return</span> scale \\* <span class=\"n\">2</span>;</div>", page);

        verb.Html = verb.File;
        Assert.Equal((2, Sample), (verb.Execute(output, output), folder.Read("a.py")));
    }

    [Fact]
    public void A_change_that_cases_share_is_shown_once_with_its_count()
    {
        folder.Add("a", "print(max(1, 2))\n", before: "print(min(1, 2))\n");
        folder.Add("b", "x = max(3, 4)\nprint(x)\ny = max(x, 5)\n", before: "x = min(3, 4)\nprint(x)\ny = min(x, 5)\n");
        folder.Add("c", "print(max(1, 2))\nprint()\nprint(7)\n", before: "print(min(1, 2))\nprint()\nprint(6)\n");
        var found = new GoldenFolder(folder.Root);
        var page = new ReviewPage(found, Compare(found)).Render();
        Assert.Contains("<h2>4 times in 3 cases</h2>\n<span><code>min</code> → <code>max</code></span>", page);
        Assert.Equal(
            ["min", "max", "6", "7"], Regex.Matches(page, "<span class=\"edit\">(.*?)<").Select(match => match.Groups[1].Value));
        Assert.Equal(3, Regex.Count(page, "href=\"#change-1\""));
    }

    [Fact]
    public void A_change_is_the_same_although_each_case_has_its_own_name_in_it()
    {
        Array.ForEach(["a", "b"], name => folder.Add(name, "print([].copy())\n", before: "print([])\n"));
        Assert.Equal(
            [2, 2], new RepeatedChanges(Compare(new GoldenFolder(folder.Root))).All.Select(change => change.Cases.Count));
    }

    private static List<CaseResult> Compare(GoldenFolder found) =>
        found.Cases.ConvertAll(golden => new CaseResult(golden.Name, Verdict.CSharpChanged)
        {
            Modules = [new(golden.Translate(golden.Script), Snapshots.Read(golden.Script))],
        });
}
