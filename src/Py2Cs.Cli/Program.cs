using System.Text;
using CommandLine;
using Py2Cs.Cli.Golden;
using Py2Cs.Runtime;

namespace Py2Cs.Cli;

/// <summary>One verb of the command, with its options.</summary>
internal interface IVerb
{
    /// <summary>Gives the exit status.</summary>
    int Execute(TextWriter output, TextWriter errors);
}

internal static class ExitStatus
{
    public const int Success = 0;
    public const int InputError = 1;
    public const int UsageError = 2;
    public const int Interrupted = 130;
}

internal static class Program
{
    private static int Main(string[] arguments)
    {
        using var output = new StreamWriter(Console.OpenStandardOutput(), new UTF8Encoding(false)) { NewLine = "\n" };
        using var errors =
            new StreamWriter(Console.OpenStandardError(), new UTF8Encoding(false)) { NewLine = "\n", AutoFlush = true };
        try
        {
            // "run FILE" has no options of ours, and starting the option parser takes longer than many scripts do.
            return arguments switch
            {
                ["run", [not '-', ..], ..] => new RunVerb { Target = arguments[1..] }.Execute(output, errors),
                [CaseWorker.Verb, var request] => CaseWorker.Serve(request),
                _ => Parse(arguments, output, errors),
            };
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            errors.WriteLine($"py2cs: {exception.Message}");
            return ExitStatus.InputError;
        }
        catch (Exception exception)
        {
            errors.WriteLine(InternalError.Describe(exception));
            return ExitStatus.InputError;
        }
    }

    private static int Parse(string[] arguments, TextWriter output, TextWriter errors)
    {
        var (options, target) = arguments switch
        {
            ["run", ..] => RunVerb.Split(arguments),
            ["golden", ..] => (GoldenVerb.Arrange(arguments), []),
            _ => (arguments, []),
        };
        using var parser = new Parser(settings => (settings.HelpWriter, settings.AllowMultiInstance) = (null, true));
        var result = parser.ParseArguments<RunVerb, ReplVerb, EmitVerb, ConvertVerb, GoldenVerb, CheckVerb, AstVerb, ModulesVerb, CacheVerb>(
            options is [] or ["-h"] ? ["--help"] : options);
        (result.Value as RunVerb)?.Target = target;
        return result.Value is IVerb verb ? verb.Execute(output, errors) : Help.Show(result, output, errors);
    }
}
