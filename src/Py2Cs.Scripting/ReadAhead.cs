using System.Reflection;
using System.Runtime.InteropServices;
using Py2Cs.Runtime;

namespace Py2Cs.Scripting;

/// <summary>Has a spare core load the modules that a program imported on its last run, before it gets to each.</summary>
/// <remarks>
/// Importing from the cache is mostly the JIT's work on code that runs once. The list is only a guess: a module is used if its
/// whole key is the one that the import asks for. The spare core passes over any that the program has reached first.
/// </remarks>
/// <param name="cache">Keeps the list too.</param>
/// <param name="program">The bytes of the main module.</param>
internal sealed class ReadAhead(AssemblyCache cache, byte[] program)
{
    private const string Variant = "imports";

    private readonly Lock gate = new();
    private readonly List<long> imported = [];
    private readonly List<(AssemblyCache.Entry Entry, Assembly Assembly)> loaded = [];
    private byte[] expected = [];

    /// <summary>Runs on the spare core.</summary>
    public void LoadExpected()
    {
        expected = cache.Find(program, Variant)?.Code ?? [];
        foreach (var name in MemoryMarshal.Cast<byte, long>(expected))
        {
            try
            {
                Load(name);
            }
            catch (SystemException)
            {
                // Loading it in the usual way meets the same trouble, and reports it.
            }
        }
    }

    /// <summary>Notes an import, and gives its assembly if that is ready. Each serves once.</summary>
    public Assembly? Take(byte[] source, string variant)
    {
        var key = AssemblyCache.KeyOf(source, variant);
        lock (gate)
        {
            if (AssemblyCache.NameOf(key) is var name && !imported.Contains(name))
            {
                imported.Add(name);
            }

            for (var index = 0; index < loaded.Count; index++)
            {
                if (loaded[index] is var (entry, assembly) && entry.HasKey(key))
                {
                    loaded.RemoveAt(index);
                    return assembly;
                }
            }
        }

        return null;
    }

    /// <summary>Keeps this run's list for the next.</summary>
    public void Save()
    {
        lock (gate)
        {
            var list = MemoryMarshal.AsBytes(CollectionsMarshal.AsSpan(imported));
            if (!list.IsEmpty && !list.SequenceEqual(expected))
            {
                cache.Add(program, Variant, new(list.ToArray()));
            }
        }
    }

    private bool IsImported(long name)
    {
        lock (gate)
        {
            return imported.Contains(name);
        }
    }

    private void Load(long name)
    {
        if (IsImported(name) || cache.Read(name) is not { } entry)
        {
            return;
        }

        var assembly = entry.Image.Load();
        lock (gate)
        {
            loaded.Add((entry, assembly));
        }

        if (!IsImported(name))
        {
            Precompiler.CompileTopLevel(assembly.GetTypes());
        }
    }
}
