namespace Py2Cs.Runtime;

/// <summary>Remembers the latest subscriptions of generics, so that <c>Box[int] is Box[int]</c>.</summary>
internal sealed class SubscriptionCache
{
    private const int Capacity = 1024;

    private readonly PyDict results = new();

    public static void Clear() => Interpreter.Current.State<SubscriptionCache>().results.Clear();

    /// <summary>Gives what <paramref name="subscribe"/> does. A key that cannot be hashed is not remembered.</summary>
    public static Value Get(Value generic, Value key, Func<Value, Value, Value> subscribe)
    {
        // The types tell Literal[1] from Literal[True].
        var items = TypeExpressions.Spread(key);
        var entry = PyTuple.Of([generic, key, .. Array.ConvertAll(items, item => (Value)item.Type)]);
        if (Array.Exists(items, item => item.Reference is PyList) || HashOf(entry) is not { } hash)
        {
            return subscribe(generic, key);
        }

        var results = Interpreter.Current.State<SubscriptionCache>().results;
        if (results.PositionOf(entry, hash) is >= 0 and var position)
        {
            var known = results.EntryAt(position).Value;
            results.MoveToEnd(position, last: true);
            return known;
        }

        var result = subscribe(generic, key);
        results.Set(entry, hash, result);
        if (results.Count > Capacity)
        {
            results.RemoveAt(results.First);
        }

        return result;
    }

    private static long? HashOf(PyTuple entry)
    {
        try
        {
            return entry.Hash();
        }
        catch (PythonException error) when (error.Is(ExceptionTypes.TypeError))
        {
            return null;
        }
    }
}
