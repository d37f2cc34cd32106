using CommandLine;
using Py2Cs.Compiler.Projects;
using Py2Cs.Scripting;
using Py2Cs.Syntax;

namespace Py2Cs.Cli;

[Verb("convert", HelpText = "Write a C# project for a script, a package or a source tree.")]
internal sealed class ConvertVerb : ImportingVerb
{
    [Value(0, MetaName = "PATH", Required = true, HelpText = "A script, a package, or a folder of modules.")]
    public string Source { get; set; } = "";

    [Option('o', "output", Required = true, MetaValue = "DIR", HelpText = "The folder to write the project in.")]
    public string Output { get; set; } = "";

    [Option("library", HelpText = "Write a class library, with a typed public API made from the annotations.")]
    public bool IsLibrary { get; set; }

    [Option("name", MetaValue = "NAME", HelpText = "The name of the project and its assembly. The default is made from PATH.")]
    public string? Name { get; set; }

    [Option("namespace", MetaValue = "NAME", HelpText = "The root namespace. The default is made from the project's name.")]
    public string? Namespace { get; set; }

    [Option("exclude", MetaValue = "GLOB", HelpText = "Leave out the files and folders that match. May be repeated.")]
    public IEnumerable<string> Exclusions { get; set; } = [];

    [Option("allow-missing", MetaValue = "MODULE", HelpText = "Convert although this import is not found. May be repeated.")]
    public IEnumerable<string> AllowedMissing { get; set; } = [];

    [Option("line-directives", HelpText = "Carry the .py files, so that a debugger and tracebacks show them.")]
    public bool HasLineDirectives { get; set; }

    [Option("force", HelpText = "Overwrite or delete files that were edited or added since the last conversion.")]
    public bool Force { get; set; }

    protected override int Run(TextWriter output, TextWriter errors)
    {
        try
        {
            using var progress = Console.IsErrorRedirected ? null : new ProgressLine(errors, TimeSpan.FromSeconds(0.5));
            return Convert(output, errors, progress);
        }
        catch (SyntaxErrorException error)
        {
            errors.Write(InputFiles.WithCaret(error.Diagnostic));
            return ExitStatus.InputError;
        }
        catch (ConversionException problem)
        {
            errors.WriteLine($"py2cs: {problem.Message}");
            return ExitStatus.InputError;
        }
    }

    private int Convert(TextWriter output, TextWriter errors, ProgressLine? progress)
    {
        if (!Path.Exists(Source) || Output.Length == 0)
        {
            throw new ConversionException(
                Output.Length == 0 ? "-o needs a folder's name" : $"can't open '{Source}': No such file or directory");
        }

        if (IsLibrary && IsPython15)
        {
            throw new ConversionException("--library makes its API from annotations, which --python 1.5 does not have");
        }

        var source = new ProjectSource(Source, ProjectImports.From(SearchPath, Library, Dialect), Output, new ProjectOptions
        {
            DialectOf = _ => Dialect,
            IsLibrary = IsLibrary,
            Name = Name,
            Namespace = Namespace,
            Exclusions = [.. Exclusions],
            AllowedMissing = [.. AllowedMissing],
            HasLineDirectives = HasLineDirectives,
            Progress = progress is null ? null : progress.Show,
        });
        progress?.Erase();
        source.Warnings.ForEach(warning => errors.WriteLine(InputFiles.OneLine(warning, "warning")));
        if (source.Errors is [_, ..] faults)
        {
            faults.ForEach(error => errors.Write(InputFiles.WithCaret(error)));
            errors.WriteLine(faults.Exists(error => error.Code == ImportErrors.NotFound.Code)
                ? "py2cs: nothing was written. For a missing module, see --path, --exclude and --allow-missing"
                : "py2cs: nothing was written");
            return ExitStatus.InputError;
        }

        var kept = OutputFolder.Write(Output, ProjectWriter.Files(source), Force);
        progress?.Erase();
        source.Notes.ForEach(note => errors.WriteLine($"py2cs: {note}"));
        kept.ForEach(name => errors.WriteLine($"py2cs: kept your changes to {name}; --force discards them"));
        if (source.Compiler is var (file, span))
        {
            output.WriteLine($"The project carries the compiler, which {file.Path}({file.LineOf(span.Start)}) needs");
        }

        var count = source.Modules.Count;
        output.WriteLine(
            $"Converted {count} module{(count == 1 ? "" : "s")} to {Path.Combine(Output, source.Names.Name + ".csproj")}");
        return ExitStatus.Success;
    }
}
