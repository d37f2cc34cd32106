namespace Py2Cs.Library;

/// <summary>
/// A memoised function. Its entries stand in a dict, the least recently used first; a negative capacity is no limit.
/// </summary>
[BuiltinType("functools._lru_cache_wrapper", TypeFlags.Final | TypeFlags.HasDictionary | TypeFlags.WeakReferences)]
internal sealed partial class LruCache(Value function, long capacity, Value typed) : PyDescriptor(Class)
{
    /// <summary>Parts the keywords in a key from the positional arguments.</summary>
    private static readonly PyObject KeywordMark = new(PyType.Object);

    private readonly PyDict results = new();
    private readonly bool isTyped = typed.IsTrue;
    private long hits;
    private long misses;

    public static PyType InfoClass => Interpreter.Current.State<Statistics>().Class;

    private Value Limit => capacity < 0 ? Value.None : capacity;

    public static Value Decorate(Value function, long capacity, Value typed) => TypeChecks.IsCallable(function)
        ? FunctoolsModule.UpdateWrapper(new LruCache(function, capacity, typed), function)
        : throw Error.TypeError("the first argument must be callable");

    public override Value Get(Value instance, PyType owner) => instance.IsMissing ? this : new PyMethod(this, instance);

    [Method("__call__")]
    public override Value Call(Arguments arguments)
    {
        if (capacity == 0)
        {
            misses++;
            return function.Call(arguments);
        }

        var key = KeyFor(arguments);
        var hash = Hashing.Hash(key);
        if (results.PositionOf(key, hash) is >= 0 and var position)
        {
            var known = results.EntryAt(position).Value;
            if (capacity > 0 && position != results.Used - 1)
            {
                results.MoveToEnd(position, last: true);
            }

            hits++;
            return known;
        }

        misses++;
        var result = arguments switch
        {
            { Names: null, Values: [var a] } => function.Call(a),
            { Names: null, Values: [var a, var b] } => function.Call(a, b),
            _ => function.Call(arguments),
        };
        results.Set(key, hash, result);
        if (capacity > 0 && results.Count > capacity)
        {
            results.RemoveAt(results.First);
        }

        return result;
    }

    private Value KeyFor(Arguments arguments)
    {
        if (!isTyped && arguments.Names is null)
        {
            return arguments.Values is [var only] && (only.Type == IntType.Class || only.Reference is string)
                ? only
                : PyTuple.CopyOf(arguments.Values);
        }

        var key = new PyList(arguments.Values.ToArray());
        foreach (var name in arguments.Names ?? [])
        {
            key.Append([KeywordMark, name]);
        }

        foreach (var value in isTyped ? arguments.Values : [])
        {
            key.Append(value.Type);
        }

        return PyTuple.From(key);
    }

    [Method("__get__")]
    private Value GetMethod(Value instance, Value owner = default) => GetFromPython(instance, owner);

    [Method("cache_info")]
    private Value Info() => InfoClass.Call(hits, misses, Limit, results.Count);

    [Method("cache_parameters")]
    private PyDict Parameters() => new() { ["maxsize"] = Limit, ["typed"] = typed };

    [Method("cache_clear")]
    private void Clear()
    {
        results.Clear();
        hits = misses = 0;
    }

    [Method("__reduce__")]
    private Value Reduce() => Attributes.Get(this, "__qualname__");

    [Method("__copy__")]
    [Method("__deepcopy__")]
    private LruCache Copy(Value memo = default) => this;

    private sealed class Statistics
    {
        public PyType Class { get; } =
            NamedTuples.Create("CacheInfo", ["hits", "misses", "maxsize", "currsize"], null, "functools");
    }
}
