using System.ComponentModel;
using System.Diagnostics;
using CommandLine;
using Py2Cs.Syntax;

namespace Py2Cs.LibraryCheck;

/// <summary>Compares Py2Cs with a CPython on every file of its library. The exit status is 1 if they differ.</summary>
internal sealed class Program
{
    private const string Parsing = "parsing";

    private readonly List<IFileCheck> checks = [new TreeCheck(), new StaticRulesCheck()];
    private readonly List<string> failedChecks = [];
    private readonly Stopwatch parseTime = new();

    private static int Main(string[] arguments)
    {
        try
        {
            return Parser.Default.ParseArguments<Options>(arguments)
                .MapResult(new Program().Run, errors => errors.IsHelp() || errors.IsVersion() ? 0 : 2);
        }
        catch (Exception failure) when (failure is Win32Exception or InvalidOperationException)
        {
            Console.Error.WriteLine(failure.Message);
            return 2;
        }
    }

    private int Run(Options options)
    {
        checks.AddRange(options.ParseOnly ? [] : [new CompileCheck()]);
        var (files, referenceSeconds) = (0, 0.0);
        foreach (var reference in ReferenceFile.ReadAll(options))
        {
            files++;
            referenceSeconds += reference.Seconds;
            Check(reference);
        }

        Console.WriteLine($"{files} files");
        foreach (var name in checks.Select(check => check.Name).Prepend(Parsing))
        {
            Console.WriteLine($"{name}: {failedChecks.Count(failed => failed == name)} differ");
        }

        Console.WriteLine($"parse time: Py2Cs {parseTime.Elapsed.TotalSeconds:F2} s, CPython {referenceSeconds:F2} s");
        return files > 0 && failedChecks.Count == 0 ? 0 : 1;
    }

    private void Check(ReferenceFile reference)
    {
        if (Parse(reference) is not var (source, module))
        {
            return;
        }

        foreach (var check in checks)
        {
            if (check.FindDifference(reference, source, module) is { } difference)
            {
                Report(reference, check.Name, difference);
            }
        }
    }

    private (SourceText Source, ModuleNode Module)? Parse(ReferenceFile reference)
    {
        var bytes = File.ReadAllBytes(reference.Path);
        parseTime.Start();
        try
        {
            var source = SourceText.FromBytes(reference.Path, bytes);
            return (source, PythonParser.ParseModule(source));
        }
        catch (SyntaxErrorException error)
        {
            Report(reference, Parsing, error.Message);
            return null;
        }
        finally
        {
            parseTime.Stop();
        }
    }

    private void Report(ReferenceFile reference, string check, string difference)
    {
        failedChecks.Add(check);
        Console.WriteLine($"{reference.Path}: {check}: {difference}");
    }
}
