using Py2Cs.Compiler;
using Py2Cs.Library;
using Py2Cs.Runtime;
using Py2Cs.Scripting;
using Py2Cs.Syntax;

namespace Py2Cs.Fuzzer.Comparing;

/// <summary>Compiles programs as <c>py2cs run</c> does, but many to an assembly, and runs them in one interpreter.</summary>
internal sealed class Subject
{
    private const string FileName = "program.py";

    private Value trace = LoadProbes();

    private Subject()
    {
    }

    /// <summary>Does some work on the thread of a new interpreter.</summary>
    public static T Use<T>(Func<Subject, T> work) => LargeStack.Run(() =>
    {
        _ = new Interpreter(
            new Host(new NoModules(), LibraryModules.Find) { Input = Stream.Null, Output = Stream.Null, Error = Stream.Null });
        return work(new Subject());
    });

    /// <summary>Gives each program's trace, or else the .NET exception that compiling or running it threw.</summary>
    public List<string> Run(IReadOnlyList<string> programs)
    {
        List<ModuleScope> scopes;
        try
        {
            List<Translation> modules = [.. programs.Select((program, index) =>
                Transpiler.Translate(new SourceText(FileName, program), new ModuleName("Fuzzed", $"Case{index}")))];
            var assembly = AssemblyCompiler.Compile(modules).Load();
            scopes = modules.ConvertAll(module => AssemblyImage.ScopeOf(assembly, module.Name.FullName));
        }
        catch (Exception failure)
        {
            return programs.Count == 1 ? [Describe(failure)] : [.. programs.Chunk((programs.Count + 3) / 4).SelectMany(Run)];
        }

        return scopes.ConvertAll(Trace);
    }

    /// <summary>A generated program leaves the probes alone, but a shrunk one may assign to their classes.</summary>
    public void RenewProbes() => trace = LoadProbes();

    private static Value LoadProbes()
    {
        var path = Reference.PathTo("probes.py");
        var probes = new PyModule("probes");
        Interpreter.Current.Modules["probes"] = probes;
        new SourceCompiler(null).LoadModule(path, File.ReadAllBytes(path)).Run(path, probes.Globals);
        return probes.Globals["trace"];
    }

    private static string Describe(Exception failure) => $"{Difference.CrashMark}{failure}";

    private string Trace(ModuleScope scope)
    {
        try
        {
            return trace.Call(new Start(scope)).ToString();
        }
        catch (Exception failure)
        {
            return Describe(failure);
        }
    }

    /// <summary>A callable that runs a program as <c>__main__</c>.</summary>
    private sealed class Start(ModuleScope scope) : PyObject(Value.None.Type)
    {
        public override Value Call(Arguments arguments)
        {
            scope.Run(FileName, new PyModule("__main__").Globals);
            return Value.None;
        }
    }

    private sealed class NoModules : IModuleSource
    {
        public FoundModule? Find(string name, IReadOnlyList<string> folders) => null;
    }
}
