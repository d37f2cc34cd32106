using System.Text;
using CommandLine;
using Py2Cs.Library;
using Py2Cs.Runtime;
using Py2Cs.Scripting;

namespace Py2Cs.Cli;

[Verb("run", HelpText = "Compile in memory and run, as python would: FILE, -c CODE, -m MODULE or -, then the program's arguments.")]
internal sealed class RunVerb : ImportingVerb
{
    [Option("no-cache", HelpText = "Compile every module afresh, and keep nothing on disk.")]
    public bool NoCache { get; set; }

    /// <summary>What to run, and then its own arguments, which the option parser never sees.</summary>
    public string[] Target { get; set; } = [];

    /// <summary>Parts our options from what follows them.</summary>
    public static (string[] Options, string[] Target) Split(string[] arguments)
    {
        var end = 1;
        while (end < arguments.Length && arguments[end] is ['-', _, ..] and not ("-c" or "-m" or "--"))
        {
            end += arguments[end] is "--path" or "--stdlib" or "--python" ? 2 : 1;
        }

        end = Math.Min(end, arguments.Length);
        return (arguments[..end], arguments[end..] is ["--", .. var rest] ? rest : arguments[end..]);
    }

    protected override int Run(TextWriter output, TextWriter errors)
    {
        var compiler = new SourceCompiler(NoCache ? null : AssemblyCache.Default) { IsPython15 = IsPython15 };
        switch (Target)
        {
            case [] or ["", ..] or ["-c" or "-m"]:
                errors.WriteLine("py2cs run: give a FILE, -c CODE, -m MODULE, or - for standard input");
                return ExitStatus.UsageError;
            case ["-c", var code, .. var arguments]:
                return Run(
                    compiler,
                    "",
                    ["-c", .. arguments],
                    main => RunText(compiler, main, "<string>", Encoding.UTF8.GetBytes(code)));
            case ["-m", var module, .. var arguments]:
                return Run(
                    compiler, Environment.CurrentDirectory, ["-m", .. arguments], main => MainProgram.RunModule(main, module));
            case ["-", ..]:
                using (var text = new MemoryStream())
                {
                    Console.OpenStandardInput().CopyTo(text);
                    return Run(compiler, "", Target, main => RunText(compiler, main, "<stdin>", text.ToArray()));
                }

            default:
                var path = Path.GetFullPath(Directory.Exists(Target[0]) ? Path.Combine(Target[0], "__main__.py") : Target[0]);
                var source = InputFiles.Read(path);
                compiler.Anticipate(source);
                var folder = Path.GetDirectoryName(File.ResolveLinkTarget(path, returnFinalTarget: true)?.FullName ?? path)!;
                return Run(
                    compiler, folder, Target, main => MainProgram.RunScript(main, path, compiler.LoadModule(path, source)));
        }
    }

    private static void RunText(SourceCompiler compiler, PyModule main, string name, byte[] source)
    {
        Interpreter.Current.Sources[name] = Encoding.UTF8.GetString(source);
        compiler.LoadModule(name, source).Run(name, main.Globals);
    }

    private int Run(SourceCompiler compiler, string home, string[] arguments, Action<PyModule> start)
    {
        var host = ProcessHost.Create(new SourceModules(compiler, new StandardLibrary(Library))) with
        {
            Arguments = arguments,
            SearchPath = [home, .. SearchPath],
            Compiler = compiler,
            FindLibraryModule = DotNetNamespaces.FindAnyModule,
        };
        Rehearsal.Wait();
        var status = MainProgram.Run(host, start);
        compiler.RememberImports();
        return status;
    }
}
