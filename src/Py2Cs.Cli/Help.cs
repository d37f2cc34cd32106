using CommandLine;
using CommandLine.Text;

namespace Py2Cs.Cli;

/// <summary>Answers a request for help or the version, and explains wrong usage.</summary>
internal static class Help
{
    private const string Examples = """
        Examples:
          py2cs run script.py first second    Run a script with arguments
          py2cs run -c "print(2 ** 100)"      Run a line of code
          py2cs run --path lib -m app.main    Run a module, also looking in lib
          py2cs run --python 1.5 old.py       Run a script written for Python 1.5.2
          py2cs repl                          Type Python, and see its values and its C#
          py2cs emit script.py                Print the C# for a script
          py2cs convert app -o AppProject     Write a C# project; then: dotnet run --project AppProject
          py2cs convert pkg -o Pkg --library  Write a class library with a typed API
          py2cs golden cases --html r.html    Review what changed in the C# and the output of golden cases
          py2cs check src --format json       Report syntax errors
          py2cs modules                       List the standard modules, and where each comes from
          py2cs ast script.py                 Print the syntax tree
        """;

    private static string Heading => $"py2cs {typeof(Help).Assembly.GetName().Version!.ToString(3)}";

    public static int Show(ParserResult<object> result, TextWriter output, TextWriter errors)
    {
        if (result.Errors.IsVersion())
        {
            output.WriteLine(Heading);
            return ExitStatus.Success;
        }

        var text = HelpText.AutoBuild(
            result,
            help =>
            {
                (help.Heading, help.Copyright, help.AdditionalNewLineAfterOption) =
                    ($"{Heading}: runs Python 3.14 as C#", "", false);
                return help;
            },
            maxDisplayWidth: 110);
        (result.Errors.IsHelp() ? output : errors).WriteLine($"{text.ToString().TrimEnd()}\n\n{Examples}");
        return result.Errors.IsHelp() ? ExitStatus.Success : ExitStatus.UsageError;
    }
}
