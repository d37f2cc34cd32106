using System.Runtime.CompilerServices;

namespace Py2Cs.Runtime;

/// <summary>A global or built-in name in one generated module. It caches the value until either dictionary changes it.</summary>
public sealed class Global(ModuleScope scope, string name)
{
    private Value cached;
    private List<Global>? peers;
    private bool watchesBuiltins;
    private int position = -1;

    public Value Value
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => cached.Reference is null ? Load() : cached;

        set
        {
            if (peers is { Count: 1 } && scope.Dictionary.TryReplace(position, name, value))
            {
                Value.Store(ref cached, value);
            }
            else
            {
                scope.Dictionary[name] = value;
                Load();
            }
        }
    }

    public void Delete()
    {
        if (scope.Dictionary.Remove(name).IsMissing)
        {
            throw NotDefined(name);
        }
    }

    /// <summary>Unbinds the name, whether or not it is bound.</summary>
    public void Clear() => scope.Dictionary.Remove(name);

    internal static PythonException NotDefined(string name) => Error.NameError($"name '{name}' is not defined", name);

    internal void Forget() => cached = default;

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Value Load()
    {
        var globals = scope.Dictionary;
        peers ??= (globals.Watcher ??= new()).Add(name, this);
        cached = globals.Find(name, Hashing.Text(name), ref position);
        if (!cached.IsMissing)
        {
            name = globals.EntryAt(position).Key.Reference as string ?? name;
            return cached;
        }

        if (globals.Type.IsHeap && Namespace.Find(globals, name) is { IsMissing: false } computed)
        {
            return computed;
        }

        if (!watchesBuiltins)
        {
            (scope.Builtins.Watcher ??= new()).Add(name, this);
            watchesBuiltins = true;
        }

        cached = scope.Builtins.Find(name);
        return cached.IsMissing ? throw NotDefined(name) : cached;
    }
}

/// <summary>Tells each <see cref="Global"/> that reads from a dictionary when its entry changes.</summary>
internal sealed class GlobalWatcher
{
    private readonly Dictionary<string, List<Global>> readers = [];

    /// <summary>Registers a reader, and gives the live list of all readers of that name.</summary>
    public List<Global> Add(string name, Global reader)
    {
        var list = readers.TryGetValue(name, out var known) ? known : readers[name] = [];
        list.Add(reader);
        return list;
    }

    public void Changed(Value key)
    {
        if (key.AsString is { } name && readers.TryGetValue(name, out var list))
        {
            list.ForEach(reader => reader.Forget());
        }
    }

    public void Cleared()
    {
        foreach (var name in readers.Keys)
        {
            Changed(name);
        }
    }
}
