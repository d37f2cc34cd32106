using Py2Cs.Runtime;

namespace Py2Cs.Scripting;

/// <summary>Runs scripts in one namespace, and keeps the latest ones loaded so that the JIT need not see them again.</summary>
internal sealed class LoadedScripts(PyDict globals)
{
    private const int MostKept = 256;

    /// <summary>The one that was loaded longest ago comes first.</summary>
    private readonly OrderedDictionary<PythonScript, ModuleScope> kept = [];

    public Value Run(PythonScript script)
    {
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
