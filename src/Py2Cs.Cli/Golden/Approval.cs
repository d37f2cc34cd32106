namespace Py2Cs.Cli.Golden;

/// <summary>Shows each case that is not unchanged, and accepts those changes to the C# that the user wants.</summary>
internal sealed class Approval(TerminalReport report, TextWriter output)
{
    private enum Answer
    {
        Accept,
        Skip,
        AcceptRest,
        Quit,
    }

    public List<CaseResult> Show(List<CaseResult> results, bool acceptsAll) => results.ConvertAll(result =>
    {
        result = acceptsAll && result.CanBeAccepted ? Accept(result) : result;
        report.Show(result);
        return result;
    });

    public List<CaseResult> Ask(List<CaseResult> results, TextReader answers)
    {
        var (asked, total, answer) = (0, results.Count(result => result.CanBeAccepted), Answer.Skip);
        return results.ConvertAll(result =>
        {
            if (!result.CanBeAccepted)
            {
                report.Show(result);
                return result;
            }

            if (answer is Answer.Accept or Answer.Skip)
            {
                report.Show(result, showsNewCode: true);
                var deed = result.Leftover is null ? "Accept the C# of" : "Delete the snapshot of";
                answer = Prompt($"({++asked}/{total}) {deed} {VisibleText.Of(result.Name)}?", answers);
            }

            return answer is Answer.Accept or Answer.AcceptRest ? Accept(result) : result;
        });
    }

    private static CaseResult Accept(CaseResult result)
    {
        foreach (var module in result.Modules.Where(module => module.Differs))
        {
            Snapshots.Write(module.Path, module.Translation.Readable);
        }

        if (result.Leftover?.Snapshot is { } snapshot)
        {
            File.Delete(snapshot);
        }

        return result with { IsAccepted = true };
    }

    private Answer Prompt(string question, TextReader answers)
    {
        while (true)
        {
            output.Write($"{question} [a]ccept, [s]kip, accept the [r]est, [q]uit: ");
            output.Flush();
            Answer? answer = answers.ReadLine()?.Trim().ToLowerInvariant() switch
            {
                "a" or "accept" or "y" or "yes" => Answer.Accept,
                "s" or "skip" or "n" or "no" => Answer.Skip,
                "r" or "rest" => Answer.AcceptRest,
                "q" or "quit" or null => Answer.Quit,
                _ => null,
            };
            output.WriteLine();
            if (answer is { } understood)
            {
                return understood;
            }
        }
    }
}
