using System.Text.RegularExpressions;
using System.Xml.Linq;
using Py2Cs.Cli;

namespace Transpiler.Tests.Golden;

/// <summary>One run of the command on a folder that has every verdict.</summary>
public sealed class EveryVerdict : IDisposable
{
    internal const string Hostile = "</script><img src=x onerror=alert(1)>";

    private readonly SampleFolder folder = new();

    public EveryVerdict()
    {
        folder.Add("same", "print(1)\n", "1\n");
        folder.Add("code", "a = 1\nprint(a)\n", "1\n", before: "b = 1\nprint(b)\n");
        folder.Add("wrong", $"print('{Hostile}\\x1b[2J\\0')  # {Hostile}\nprint(2)\n", "old\n2\n");
        folder.Add("broken", "def f(:\n", "", before: "pass\n");
        folder.Write("fresh.py", "print(3)\n");
        folder.Write("__snapshots__/gone.cs.snap", "// old\n");
        Before = folder.Contents();
        var (html, junit) = (folder.Temporary.PathTo("reports/review.html"), folder.Temporary.PathTo("reports/junit.xml"));
        Outcome = folder.Run(new GoldenVerb { Html = html, JUnit = junit });
        (Page, JUnit, After) = (File.ReadAllText(html), XDocument.Load(junit), folder.Contents());
    }

    internal Outcome Outcome { get; }

    public string Page { get; }

    public XDocument JUnit { get; }

    public Dictionary<string, string> Before { get; }

    public Dictionary<string, string> After { get; }

    public void Dispose() => folder.Dispose();
}

public sealed class EveryVerdictTests(EveryVerdict run) : IClassFixture<EveryVerdict>
{
    [Fact]
    public void Changed_behaviour_comes_first_and_the_command_fails()
    {
        Assert.Equal((1, ""), (run.Outcome.Status, run.Outcome.Errors));
        Assert.Equal(
            [
                "behaviour changed: wrong", "failed to compile: broken", "C# changed: code", "new: fresh", "source gone: gone",
                "6 cases: 1 behaviour changed, 1 failed to compile, 1 C# changed, 1 new, 1 source gone, 1 unchanged",
            ],
            Regex.Matches(run.Outcome.Output, @"(?m)^\w[\w# ]*: .*").Select(match => match.Value));
    }

    [Theory]
    [InlineData("--- wrong.out\texpected\n+++ wrong.out\tnow\n@@ -1,2 +1,2 @@\n-old\n+</script>")]
    [InlineData("--- __snapshots__/code.cs.snap\tsnapshot\n")]
    [InlineData("-        print(b);\n+        a = 1;\n")]
    [InlineData("broken.py(1,7): error PY")]
    [InlineData("There is no fresh.out; --record PYTHON writes it.")]
    [InlineData("__snapshots__/gone.cs.snap has no Python file.")]
    public void Each_verdict_is_explained(string text) => Assert.Contains(text, run.Outcome.Output);

    [Fact]
    public void Piped_text_is_plain_even_where_a_case_prints_escapes()
    {
        Assert.DoesNotContain('\e', run.Outcome.Output);
        Assert.Contains("x1b[2J", run.Outcome.Output);
    }

    [Fact]
    public void A_review_changes_no_file() => Assert.Equal(run.Before, run.After);

    [Fact]
    public void JUnit_has_each_case_with_its_verdict_and_its_diff()
    {
        var suite = run.JUnit.Root.Element("testsuite");
        Assert.Equal(
            (6, 4, 1), ((int)suite.Attribute("tests"), (int)suite.Attribute("failures"), (int)suite.Attribute("errors")));
        Assert.Equal(
            [
                "wrong failure BehaviourChanged", "broken error FailedToCompile", "code failure CSharpChanged",
                "fresh failure New", "gone failure SourceGone", "same",
            ],
            suite.Elements("testcase").Select(test => test.Attribute("name").Value
                + string.Concat(test.Elements().Select(e => $" {e.Name} {e.Attribute("type").Value}"))));
        Assert.Contains($"-old\n+{EveryVerdict.Hostile}\\x1b[2J\\x00", suite.Element("testcase").Value);
    }

    [Fact]
    public void The_page_has_every_case_in_the_same_order() => Assert.Equal(
        ["BehaviourChanged", "FailedToCompile", "CSharpChanged", "New", "SourceGone", "Unchanged"],
        Regex.Matches(run.Page, "<details class=\"case\".* data-verdict=\"(\\w+)\"").Select(match => match.Groups[1].Value));

    [Fact]
    public void The_page_stands_alone_and_keeps_source_and_output_as_text()
    {
        Assert.Single(Regex.Matches(run.Page, "</script>"));
        Assert.DoesNotMatch(@"<img|<link|<script src|href=""[^#]|url\(|@import|[\0\e]", run.Page);
        Assert.Contains("&lt;/script&gt;&lt;img src=x onerror=alert(1)&gt;\\x1b[2J\\x00\n2\n</pre>", run.Page);
    }
}
