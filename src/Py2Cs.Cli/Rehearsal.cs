using System.Runtime.CompilerServices;
using Py2Cs.Library;
using Py2Cs.Runtime;

namespace Py2Cs.Cli;

/// <summary>Has a spare core load the runtime's code, in an interpreter that is thrown away, while the command starts.</summary>
/// <remarks>The built-in types must be made by one thread, so nothing else may use them between the two calls.</remarks>
internal static class Rehearsal
{
    private static Thread? thread;

    public static void Start()
    {
        if (Environment.ProcessorCount > 1)
        {
            (thread = new Thread(PrintToNowhere) { IsBackground = true }).UnsafeStart();
        }
    }

    public static void Wait() => thread?.Join();

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void PrintToNowhere()
    {
        try
        {
            var host = new Host(new NoModules(), LibraryModules.Find)
            {
                Input = Stream.Null,
                Output = Stream.Null,
                Error = Stream.Null,
            };
            new Interpreter(host).Builtins.Globals["print"].Call("");
        }
        catch (Exception exception) when (exception is SystemException or PythonException)
        {
            // The real interpreter meets the same trouble, and reports it.
        }
    }

    private sealed class NoModules : IModuleSource
    {
        public FoundModule? Find(string name, IReadOnlyList<string> folders) => null;

        public string? ExplainAbsence(string name, IReadOnlyList<string> folders) => null;
    }
}
