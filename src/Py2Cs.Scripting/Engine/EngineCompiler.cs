using System.Collections.Concurrent;
using System.Text;
using Py2Cs.Runtime;

namespace Py2Cs.Scripting;

/// <summary>
/// Compiles the modules and the <c>exec</c> text of an engine, which can be stopped meanwhile and unloaded later.
/// </summary>
internal sealed class EngineCompiler(AssemblyCache? cache) : SourceCompiler(cache)
{
    private const int MostRemembered = 512;

    /// <summary>Shared by all engines, which mostly import the same modules.</summary>
    private static readonly ConcurrentDictionary<Request, Built> Remembered = new();

    /// <summary>What the host's text is to the engine's source files and streams.</summary>
    public Encoding Encoding => IsPython15 ? Encoding.Latin1 : Encoding.UTF8;

    protected override ModuleScope Load(AssemblyImage image) => ScopeOf(image.LoadCollectible());

    protected override Built Obtain(Request request, Func<Built> build)
    {
        if (Remembered.TryGetValue(request, out var known))
        {
            return known;
        }

        if (Remembered.Count >= MostRemembered)
        {
            Remembered.Clear();
        }

        // There are only so many modules, and a script should not time out for being the first to import one.
        return request.IsModule && ThreadState.Current.Limits is RunLimits limits ? limits.Uncounted(Wait) : Wait();

        Built Wait() => Supervision.Abandonable(() => Remembered[request] = build());
    }
}
