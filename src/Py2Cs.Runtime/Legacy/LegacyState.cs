using System.Runtime.CompilerServices;

namespace Py2Cs.Runtime;

/// <summary>What one interpreter keeps for its Python 1.5 code. It is made when the first such code runs.</summary>
internal sealed class LegacyState
{
    /// <summary>The library's module whose <c>load</c> makes each module of Python 1.5.</summary>
    public const string Loader = "_python15";

    private const int RecursionLimit = 10000;

    private static readonly string[] LaterGlobals = ["__spec__", "__loader__", "__package__", "__cached__"];

    public LegacyState()
    {
        var interpreter = Interpreter.Current;
        interpreter.SetRecursionLimit(Math.Max(RecursionLimit, interpreter.RecursionLimit));
        interpreter.State<IntDigitLimit>().MostDigits = 0;
        interpreter.ShutdownActions.Insert(0, EndOpenLine);
    }

    public static LegacyState Current => Interpreter.Current.State<LegacyState>();

    public StandardExceptions Exceptions { get; } = new();

    public ConditionalWeakTable<PyFrame, FrameState> Frames { get; } = [];

    public PyModule Builtins => field ??= Load("__builtin__");

    public PyModule Sys => field ??= Load("sys");

    /// <summary>
    /// A class of instances that have a <c>__del__</c>. Only a class that a program could have made is finalized.
    /// </summary>
    public PyType FinalizedInstance => field ??= ClassicInstance.WithFinalizer();

    public static void RemoveLaterGlobals(PyDict globals) => Array.ForEach(LaterGlobals, name => globals.Remove(name));

    public void Prepare(PyDict globals)
    {
        var (builtins, later) = (globals.Find("__builtins__"), Interpreter.Current.Builtins);
        if (builtins.IsMissing || builtins.Is(later) || builtins.Is(later.Globals))
        {
            globals["__builtins__"] = Builtins;
            RemoveLaterGlobals(globals);
        }
    }

    public Value Stream(string name) =>
        Sys.Globals.Find(name) is { IsMissing: false } stream ? stream : throw Error.RuntimeError($"lost sys.{name}");

    private static PyModule Load(string name) =>
        (PyModule)Interpreter.Current.Importer.LoadBuiltin(Loader)!.Globals["load"].Call((Value)name).Object;

    public void EndOpenLine()
    {
        if (Sys.Globals.Find("stdout") is { IsMissing: false } output && LegacyStream.SwapSoftSpace(output, false))
        {
            LegacyStream.EndLine(output);
        }
    }
}
