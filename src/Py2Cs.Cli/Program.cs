using System.Runtime.CompilerServices;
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
        if (arguments is ["run", ..])
        {
            Rehearsal.Start();
        }

        return Execute(arguments);
    }

    /// <summary>Not inlined, so that the rehearsal starts before any of what this needs is loaded.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int Execute(string[] arguments)
    {
        // Not disposed: after a write has failed, disposing would try it again.
        var output = new StreamWriter(Console.OpenStandardOutput(), new UTF8Encoding(false)) { NewLine = "\n" };
        using var errors =
            new StreamWriter(Console.OpenStandardError(), new UTF8Encoding(false)) { NewLine = "\n", AutoFlush = true };
        try
        {
            // Starting the option parser takes longer than many scripts do, so the commonest forms of "run" do without it.
            var status = arguments switch
            {
                ["run", [not '-', ..], ..] => new RunVerb { Target = arguments[1..] }.Execute(output, errors),
                ["run", "--no-cache", [not '-', ..], ..] =>
                    new RunVerb { NoCache = true, Target = arguments[2..] }.Execute(output, errors),
                [CaseWorker.Verb, var request] => CaseWorker.Serve(request),
                _ => Parse(arguments, output, errors),
            };
            output.Flush();
            return status;
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            return Fail(output, errors, $"py2cs: {exception.Message}");
        }
        catch (Exception exception)
        {
            return Fail(output, errors, InternalError.Describe(exception));
        }
    }

    private static int Fail(TextWriter output, TextWriter errors, string message)
    {
        try
        {
            errors.WriteLine(message);
            output.Flush();
        }
        catch (IOException)
        {
            // The stream is what failed, and the exit status says so.
        }

        return ExitStatus.InputError;
    }

    /// <summary>Moves the repeatable options to the end, where they cannot take a PATH for one more value.</summary>
    private static string[] Arrange(string[] arguments)
    {
        List<string> others = [], repeatable = [];
        for (var index = 0; index < arguments.Length; index++)
        {
            var isRepeatable = arguments[index].Split('=')[0] is "--filter" or "--path" or "--exclude" or "--allow-missing";
            (isRepeatable ? repeatable : others).Add(arguments[index]);
            if (isRepeatable && !arguments[index].Contains('=') && index + 1 < arguments.Length)
            {
                repeatable.Add(arguments[++index]);
            }
        }

        return [.. others, .. repeatable];
    }

    private static int Parse(string[] arguments, TextWriter output, TextWriter errors)
    {
        var (options, target) = arguments switch
        {
            ["run", ..] => RunVerb.Split(arguments),
            _ => (Arrange(arguments), []),
        };
        using var parser = new Parser(settings => (settings.HelpWriter, settings.AllowMultiInstance) = (null, true));
        var result = parser.ParseArguments<RunVerb, ReplVerb, EmitVerb, ConvertVerb, GoldenVerb, CheckVerb, AstVerb, ModulesVerb, CacheVerb>(
            options is [] or ["-h"] ? ["--help"] : options);
        (result.Value as RunVerb)?.Target = target;
        return result.Value is IVerb verb ? verb.Execute(output, errors) : Help.Show(result, output, errors);
    }
}
