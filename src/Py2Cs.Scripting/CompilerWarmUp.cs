using System.Runtime.CompilerServices;

namespace Py2Cs.Scripting;

/// <summary>Has another core load Roslyn's code while the first module is still being parsed and lowered.</summary>
internal static class CompilerWarmUp
{
    private const string Sample = """
        using Py2Cs.Runtime;
        class Sample : Python
        {
            static readonly ModuleScope Scope = new(() => new Code(Scope, "", 1));
            static Value Run(Value a) { foreach (var b in a) { if (b < 1) { a = a[b] + List("", 1); } } return a.Call(a); }
        }
        """;

    private static int hasStarted;

    public static void Start()
    {
        if (Environment.ProcessorCount > 1 && Interlocked.Exchange(ref hasStarted, 1) == 0)
        {
            new Thread(CompileSample) { IsBackground = true }.UnsafeStart();
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void CompileSample()
    {
        try
        {
            AssemblyCompiler.Rehearse(Sample);
        }
        catch (Exception exception) when (exception is TypeInitializationException or IOException or OutOfMemoryException)
        {
            // The real compilation meets the same trouble, and reports it.
        }
    }
}
