using System.Reflection;
using Py2Cs.Runtime;

namespace Py2Cs.Scripting;

/// <summary>Loads a program's main module from the cache on a spare core, while the interpreter starts.</summary>
internal sealed class Preload
{
    private readonly object gate = new();
    private Assembly? assembly;
    private bool isDone;

    /// <param name="source">The module's bytes.</param>
    /// <param name="find">Gives its cached image, if there is one.</param>
    /// <param name="imports">What the core goes on to.</param>
    public Preload(byte[] source, Func<AssemblyImage?> find, ReadAhead imports)
    {
        (Source, Imports) = (source, imports);
        Precompiler.InBackground(() => Load(find));
    }

    public byte[] Source { get; }

    public ReadAhead Imports { get; }

    /// <summary>Null if the module is not in the cache, or did not load.</summary>
    public Assembly? Wait()
    {
        lock (gate)
        {
            while (!isDone)
            {
                Monitor.Wait(gate);
            }
        }

        return assembly;
    }

    private void Load(Func<AssemblyImage?> find)
    {
        Type[] types = [];
        try
        {
            assembly = find()?.Load();
            types = assembly?.GetTypes() ?? [];
        }
        catch (SystemException)
        {
            // Loading it in the usual way meets the same trouble, and reports it.
        }

        lock (gate)
        {
            isDone = true;
            Monitor.Pulse(gate);
        }

        Precompiler.Compile(types);
        Imports.LoadExpected();
    }
}
