namespace Py2Cs.Runtime;

/// <summary>What a process that runs a Python program wants of .NET's collector, and has no setting for.</summary>
internal sealed class CollectorTuning
{
    private const long MostMiddleBytes = 20 << 20;

    private CollectorTuning()
    {
    }

    /// <summary>
    /// Runs after each collection. Left alone, .NET lets the middle generation fill with several times as much garbage as a
    /// small program has live data.
    /// </summary>
    ~CollectorTuning()
    {
        if (GC.GetGCMemoryInfo() is { GenerationInfo: [_, { SizeAfterBytes: > MostMiddleBytes and var middle }, ..] } latest
            && middle > latest.HeapSizeBytes / 2)
        {
            GC.Collect(1);
        }

        Watch();
    }

    /// <summary>
    /// Every number in a list refers to a tag, so while the tags are young each collection scans all such lists. It takes two
    /// collections to make them old, which cost next to nothing while the heap is still empty.
    /// </summary>
    public static void Start()
    {
        GC.KeepAlive(Tags.Int);
        GC.Collect(0);
        GC.Collect(1);
        Watch();
    }

    private static void Watch() => GC.KeepAlive(new CollectorTuning());
}
