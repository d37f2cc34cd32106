using System.ComponentModel;
using System.Diagnostics;

namespace Py2Cs.Cli.Golden;

/// <summary>How a run ended.</summary>
/// <param name="Output">What it wrote to standard output.</param>
/// <param name="Errors">What it wrote to standard error.</param>
/// <param name="Failure">What went wrong, such as "exited with status 1"; null if nothing did.</param>
/// <param name="WasStopped">Whether we ended it, so that the output is only a part.</param>
internal sealed record RunOutcome(byte[] Output, string Errors, string? Failure, bool WasStopped);

/// <summary>Runs a case, under Py2Cs or CPython, where it can harm no other: in a process and folders of its own.</summary>
internal static class CaseProcess
{
    private const int MostMegabytes = 64;
    private const int MostBytesIfStopped = 64 << 10;
    private const int MostErrorText = 8000;

    /// <param name="folder">Holds the case.</param>
    /// <param name="golden">The case.</param>
    /// <param name="prepare">Describes the process, given a path at which it may leave a file for it.</param>
    /// <param name="timeout">How long it may take.</param>
    /// <param name="interrupt">Ends the process, and throws.</param>
    /// <exception cref="Win32Exception">The program cannot be started.</exception>
    public static RunOutcome Run(
        GoldenFolder folder, GoldenCase golden, Func<string, ProcessStartInfo> prepare, TimeSpan timeout,
        CancellationToken interrupt)
    {
        var scratch = Directory.CreateTempSubdirectory("py2cs-golden-");
        try
        {
            var start = prepare(Path.Combine(scratch.FullName, "request"));
            start.WorkingDirectory = scratch.CreateSubdirectory("work").FullName;
            var home = Path.GetDirectoryName(golden.Script)!;
            foreach (var file in golden.Files.Concat(folder.DataOf(golden)))
            {
                Copy(new FileInfo(file), Path.Combine(start.WorkingDirectory, Path.GetRelativePath(home, file)));
            }

            start.Environment["TMPDIR"] = start.Environment["TEMP"] = start.Environment["TMP"] =
                scratch.CreateSubdirectory("temp").FullName;
            start.Environment["PYTHONUTF8"] = "1";
            start.Environment["PYTHONIOENCODING"] = "utf-8";
            start.Environment.Remove("PYTHONUNBUFFERED");
            return Run(start, timeout, interrupt);
        }
        finally
        {
            Attempt(() => scratch.Delete(recursive: true));
        }
    }

    private static void Copy(FileInfo file, string target)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(target)!);
        if (file.LinkTarget is not null && !file.ResolveLinkTarget(returnFinalTarget: true)!.Exists)
        {
            return;
        }

        // A named pipe has no length, and reading it would wait for ever.
        if (file.LinkTarget is null && file.Length == 0)
        {
            File.WriteAllBytes(target, []);
        }
        else
        {
            file.CopyTo(target);
        }
    }

    private static RunOutcome Run(ProcessStartInfo start, TimeSpan timeout, CancellationToken interrupt)
    {
        start.RedirectStandardInput = start.RedirectStandardOutput = start.RedirectStandardError = true;
        using var process = Process.Start(start)!;
        using var registration = interrupt.Register(Stop);
        process.StandardInput.Close();
        var (output, errors) = (new Capture(process.StandardOutput, Stop), new Capture(process.StandardError, Stop));
        var spent = Stopwatch.StartNew();

        // A process that the case started may hold the pipes open after the case has ended.
        var isDone = process.WaitForExit(timeout) && Task.WaitAll(
            [output.Reading, errors.Reading], (int)Math.Max(1000, (timeout - spent.Elapsed).TotalMilliseconds), interrupt);
        Stop();
        process.WaitForExit();
        interrupt.ThrowIfCancellationRequested();
        var stop = output.IsFull || errors.IsFull ? $"was stopped after printing {MostMegabytes} MB"
            : isDone ? null
            : $"timed out after {timeout.TotalSeconds} s";
        return new RunOutcome(
            output.Take(stop is null ? int.MaxValue : MostBytesIfStopped),
            VisibleText.Abridge(ExpectedOutput.Normalise(errors.Take(int.MaxValue)), MostErrorText),
            stop ?? (process.ExitCode == 0 ? null : $"exited with status {process.ExitCode}"),
            stop is not null);

        void Stop() => Attempt(() => process.Kill(entireProcessTree: true));
    }

    /// <summary>Cleans up as far as is possible. What has ended already, or cannot be deleted, changes no verdict.</summary>
    private static void Attempt(Action cleanUp)
    {
        try
        {
            cleanUp();
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or InvalidOperationException
            or Win32Exception or AggregateException)
        {
        }
    }

    /// <summary>Reads a pipe on a thread of its own, up to a limit.</summary>
    private sealed class Capture
    {
        private readonly List<byte> bytes = [];

        public Capture(StreamReader pipe, Action onFull) => Reading = CasePool.StartThread(() =>
        {
            using (pipe)
            {
                var buffer = new byte[1 << 16];
                while (!IsFull && pipe.BaseStream.Read(buffer) is > 0 and var count)
                {
                    lock (bytes)
                    {
                        bytes.AddRange(buffer.AsSpan(0, count));
                    }
                }

                if (IsFull)
                {
                    onFull();
                }
            }
        });

        public Task Reading { get; }

        public bool IsFull => bytes.Count >= MostMegabytes << 20;

        public byte[] Take(int most)
        {
            lock (bytes)
            {
                return [.. bytes.Take(most)];
            }
        }
    }
}
