using System.Xml.Linq;

namespace Py2Cs.Cli.Golden;

/// <summary>Writes the verdicts as JUnit XML. A case fails here exactly when it makes the command fail.</summary>
internal static class JUnitReport
{
    public static string Render(GoldenFolder folder, List<CaseResult> results)
    {
        var errors = results.Count(result => result.Verdict == Verdict.FailedToCompile);
        XAttribute[] totals =
        [
            new("name", VisibleText.Of(folder.Name)),
            new("tests", results.Count),
            new("failures", results.Count(result => !result.Passes) - errors),
            new("errors", errors),
            Time(results.Sum(result => result.Elapsed.TotalSeconds)),
        ];
        var suite = new XElement(
            "testsuite", totals, new XAttribute("skipped", 0), results.Select(result => Case(folder, result)));
        return $"{new XDeclaration("1.0", "utf-8", null)}\n{new XElement("testsuites", totals, suite)}\n";
    }

    private static XAttribute Time(double seconds) => new("time", Math.Round((decimal)seconds, 3));

    private static XElement Case(GoldenFolder folder, CaseResult result) => new(
        "testcase",
        new XAttribute("name", VisibleText.Of(result.Name)),
        new XAttribute("classname", VisibleText.Of(Path.GetFileName(folder.Root))),
        result.Case is null ? null : new XAttribute("file", VisibleText.Of(folder.Shown(result.Case.Script))),
        Time(result.Elapsed.TotalSeconds),
        result.Passes ? null : Failure(folder, result));

    private static XElement Failure(GoldenFolder folder, CaseResult result)
    {
        using var details = new StringWriter { NewLine = "\n" };
        new TerminalReport(folder, details, isColoured: false).Show(result);
        return new XElement(
            result.Verdict == Verdict.FailedToCompile ? "error" : "failure",
            new XAttribute("type", result.Verdict.ToString()),
            new XAttribute("message", result.Verdict.Label()),
            details.ToString().TrimEnd('\n'));
    }
}
