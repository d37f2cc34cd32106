using System.Runtime.CompilerServices;
using static Py2Cs.Runtime.FastPath;

namespace Py2Cs.Runtime;

/// <summary>A global or built-in name in one generated module. It caches the value until either dictionary changes it.</summary>
public sealed partial class Global(ModuleScope scope, string name)
{
    private Value cached;

    /// <summary>The object of <see cref="cached"/>, once it has been called.</summary>
    private PyObject? callee;

    private List<Global>? peers;
    private List<Global>? builtinPeers;
    private Meaning meaning;
    private int position = -1;

    public Value Value
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            while (cached.Reference is not null)
            {
                if (Usual)
                {
                    return cached;
                }
            }

            return Load();
        }

        [MethodImpl(MethodImplOptions.NoInlining)]
        set
        {
            if (peers is { Count: 1 } && scope.Dictionary.TryReplace(position, name, value))
            {
                Value.Store(ref cached, value);
                (callee, meaning) = (null, Meaning.Other);
            }
            else
            {
                scope.Dictionary[name] = value;
                if (!scope.Dictionary.Type.IsHeap)
                {
                    Load();
                }
            }
        }
    }

    /// <summary>For the typed form of a function, the value if it is cached; else a missing one.</summary>
    public Value Known => cached;

    private PyObject Callee
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            while (callee is { } known)
            {
                if (Usual)
                {
                    return known;
                }
            }

            return LoadCallee();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Value Call() => Callee.Call();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Value Call(Value a) => Callee.Call(a);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Value Call(Value a, Value b) => Callee.Call(a, b);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Value Call(Value a, Value b, Value c) => Callee.Call(a, b, c);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Value Call(Value a, Value b, Value c, Value d) => Callee.Call(a, b, c, d);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Value Call(params ReadOnlySpan<Value> arguments) => Callee.Call(new Arguments(arguments));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Value Call(params ReadOnlySpan<Argument> arguments) => Argument.Call(Value, default, arguments);

    /// <summary>For a typed loop, the value, or a missing one where finding it would raise or run code.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Value Peek() => cached.IsMissing ? Cache() : cached;

    /// <summary>As <see cref="Peek"/>, for a name that will be assigned, and so must not be a built-in.</summary>
    public Value PeekOwn() => Peek() is var value && position >= 0 ? value : default;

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

    internal void StopWatching()
    {
        peers?.Remove(this);
        builtinPeers?.Remove(this);
        (peers, builtinPeers) = (null, null);
        Forget();
    }

    internal void Forget() => (cached, callee, meaning) = (default, null, Meaning.Other);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private PyObject LoadCallee()
    {
        var loaded = Value.Object;
        callee = cached.IsMissing ? null : loaded;
        meaning = MeaningOf(callee);
        return loaded;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Value Load() => Cache() is { IsMissing: false } found ? found
        : scope.Dictionary.Type.IsHeap && Namespace.Find(scope.Dictionary, name) is { IsMissing: false } computed ? computed
        : Defined(scope.FindBuiltin(name));

    /// <summary>Finds the name where it is in a plain dictionary, and watches it there.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private Value Cache()
    {
        var globals = scope.Dictionary;
        (callee, meaning) = (null, Meaning.Other);
        if (globals.Type.IsHeap)
        {
            return default;
        }

        if (peers is null)
        {
            peers = (globals.Watcher ??= new()).Add(name, this);
            scope.Readers.Add(this);
        }

        cached = globals.Find(name, Hashing.Text(name), ref position);
        if (!cached.IsMissing)
        {
            name = globals.EntryAt(position).Key.Reference as string ?? name;
        }
        else if (scope.CustomBuiltins.IsMissing)
        {
            builtinPeers ??= (scope.Builtins.Watcher ??= new()).Add(name, this);
            cached = scope.Builtins.Find(name);
        }

        return cached;
    }

    private Value Defined(Value found) => found.IsMissing ? throw NotDefined(name) : found;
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
