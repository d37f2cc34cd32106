using CsCheck;
using Py2Cs.Library;
using Py2Cs.Runtime;

namespace Transpiler.Tests.Runtime.Properties;

/// <summary>Checks a property of the runtime, inside an interpreter, on the same samples every time.</summary>
internal static class Property
{
    /// <remarks>CsCheck's seed fixes only the first sample of a run, so each sample is a run of its own.</remarks>
    public static void Holds<T>(Gen<T> samples, Action<T> assert, int count = 2000) => OnOwnThread(() =>
    {
        _ = new Interpreter(
            new Host(null, LibraryModules.Find) { Input = Stream.Null, Output = Stream.Null, Error = Stream.Null });
        for (var seed = 1UL; seed <= (ulong)count; seed++)
        {
            samples.Sample(assert, seed: new PCG(1, seed * 0x9E3779B97F4A7C15).ToString(), iter: 1, threads: 1);
        }
    });

    public static Value Builtin(string name) => Interpreter.Current.Builtins.Globals[name];

    public static string Repr(Value value) => Builtin("repr").Call(value).ToString();

    private static void OnOwnThread(Action work) => Py2Cs.Syntax.StackGuard.OnFreshStack(action => action(), work);
}
