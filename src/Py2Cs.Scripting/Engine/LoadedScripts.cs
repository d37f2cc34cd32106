using Py2Cs.Runtime;

namespace Py2Cs.Scripting;

/// <summary>Runs scripts in one namespace, and keeps the latest ones loaded so that the JIT need not see them again.</summary>
internal sealed class LoadedScripts(PyDict globals, PythonVersion version)
{
    private const int MostKept = 256;

    /// <summary>The one that was loaded longest ago comes first.</summary>
    private readonly OrderedDictionary<PythonScript, ModuleScope> kept = [];

    public PythonVersion Version => version;

    public Value Run(PythonScript script)
    {
        if (script.Version != version)
        {
            throw new ArgumentException(
                $"{script.Name} was compiled as {script.Version}, and the engine runs {version}.", nameof(script));
        }

        if (!kept.TryGetValue(script, out var scope) || !script.CanRunAgain)
        {
            Drop(kept.IndexOf(script) is >= 0 and var position ? position : kept.Count == MostKept ? 0 : -1);
            kept[script] = scope = script.Load();
        }

        return scope.Run(script.Name, globals);
    }

    private void Drop(int position)
    {
        if (position >= 0)
        {
            kept.GetAt(position).Value.StopWatching();
            kept.RemoveAt(position);
        }
    }
}
