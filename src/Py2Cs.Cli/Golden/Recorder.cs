using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;

namespace Py2Cs.Cli.Golden;

/// <summary>Writes each <c>.out</c> with what a Python interpreter prints. Nothing else writes one.</summary>
internal sealed class Recorder(string python, GoldenFolder folder, RunSettings settings)
{
    /// <summary>Gives whether every case could be recorded. One that fails keeps the <c>.out</c> that it had.</summary>
    /// <exception cref="IOException">The interpreter cannot be started.</exception>
    public bool RecordAll(CasePool pool, TextWriter output, TextWriter errors)
    {
        var runs = pool.Map("recording", folder.Cases, Run);
        foreach (var (golden, run) in folder.Cases.Zip(runs))
        {
            var shown = folder.Shown(golden.ExpectedPath);
            if (run.Failure is not null)
            {
                errors.WriteLine(
                    VisibleText.Of($"py2cs: {shown} was not recorded: {python} {run.Failure}\n{run.Errors}".TrimEnd()));
            }
            else if (ExpectedOutput.Read(golden) != ExpectedOutput.Normalise(run.Output))
            {
                WholeFile.Write(golden.ExpectedPath, run.Output);
                output.WriteLine(VisibleText.Of($"Recorded {shown}"));
            }
        }

        output.Flush();
        return Array.TrueForAll(runs, run => run.Failure is null);
    }

    private RunOutcome Run(GoldenCase golden, CancellationToken interrupt)
    {
        // The case runs in another folder, from which a relative path would not be found.
        var start = new ProcessStartInfo(Path.GetFileName(python) == python ? python : Path.GetFullPath(python), [golden.Script]);
        start.Environment["PYTHONPATH"] = string.Join(Path.PathSeparator, settings.SearchPath);
        start.Environment["PYTHONDONTWRITEBYTECODE"] = "1";
        start.Environment.TryAdd("PYTHONHASHSEED", "0");
        try
        {
            return CaseProcess.Run(folder, golden, _ => start, settings.Timeout, interrupt);
        }
        catch (Win32Exception failure)
        {
            var cause = failure.NativeErrorCode > 0 ? Marshal.GetPInvokeErrorMessage(failure.NativeErrorCode) : failure.Message;
            throw new IOException($"can't run '{python}' for --record: {cause}", failure);
        }
    }
}
