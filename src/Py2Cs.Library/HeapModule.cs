using System.Runtime.CompilerServices;

namespace Py2Cs.Library;

/// <summary>A list used as a binary heap. Items end up where CPython puts them, since programs print their heaps.</summary>
internal readonly struct Heap(PyList list, bool isMax)
{
    public void Push(Value item)
    {
        list.Append(item);
        Raise(item, list.Count - 1, 0);
    }

    public static PythonException Emptiness() => Error.IndexError("index out of range");

    public Value Pop()
    {
        var last = list.Count == 0 ? throw Emptiness() : list.Items[--list.Count];
        list.Items[list.Count] = default;
        return list.Count == 0 ? last : Replace(last);
    }

    public Value Replace(Value item)
    {
        var top = list.Count == 0 ? throw Emptiness() : list.Items[0];
        Settle(item, 0);
        return top;
    }

    public Value PushPop(Value item) =>
        list.Count > 0 && Comparisons.IsLess(isMax ? item : list.Items[0], isMax ? list.Items[0] : item) ? Replace(item) : item;

    public void Build()
    {
        for (var position = (list.Count / 2) - 1; position >= 0; position--)
        {
            Settle(list.Items[position], position);
        }
    }

    /// <summary>Compares two items while the one that is on the move has been lifted out of its place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Precedes(Value a, Value b, int place, ref Value moving)
    {
        var order = PlainOrder.Compare(a, b);
        if (order != PlainOrder.Unknown)
        {
            return isMax ? order > 0 : order < 0;
        }

        // Python code may run, which can see the list and change it.
        list.Items[place] = moving;
        var precedes = Precedes(a, b);
        moving = list.Items[place];
        return precedes;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool Precedes(Value a, Value b)
    {
        var count = list.Count;
        bool precedes = isMax ? b < a : a < b;
        return list.Count == count ? precedes : throw Error.RuntimeError("list changed size during iteration");
    }

    private void Raise(Value item, int position, int top)
    {
        while (position > top && Precedes(item, list.Items[(position - 1) >> 1], position, ref item))
        {
            Value.Store(ref list.Items[position], list.Items[(position - 1) >> 1]);
            position = (position - 1) >> 1;
        }

        Value.Put(ref list.Items[position], item);
    }

    /// <summary>0 if the first is less, else 1; negative where it takes Python code to say.</summary>
    /// <remarks>The lesser child and a tie of priorities are hard to predict, so this chooses without a branch.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Lesser(Value first, Value second)
    {
        if (PlainOrder.AsTuple(first) is { Span: [var a, var aNext, ..] }
            && PlainOrder.AsTuple(second) is { Span: [var b, var bNext, ..] } && a.Reference == b.Reference)
        {
            if (a.HoldsInt && aNext.HoldsInt && bNext.HoldsInt && ((a.Bits ^ b.Bits) | (aNext.Bits ^ bNext.Bits)) != 0)
            {
                return (b.Bits < a.Bits ? 1 : 0) | ((b.Bits == a.Bits ? 1 : 0) & (bNext.Bits < aNext.Bits ? 1 : 0));
            }

            if (a.HoldsInt && a.Bits != b.Bits)
            {
                return b.Bits < a.Bits ? 1 : 0;
            }

            if (a.HoldsFloat && (a.Double < b.Double | b.Double < a.Double))
            {
                return b.Double < a.Double ? 1 : 0;
            }
        }

        return PlainOrder.Compare(first, second) is not PlainOrder.Unknown and var order ? ~order >>> 31 : -1;
    }

    /// <summary>Moves a gap down for as long as the children compare without running any code.</summary>
    private int SinkPlainly(int position)
    {
        var items = list.Span;
        for (int child; (uint)(child = (2 * position) + 1) < (uint)(items.Length - 1); position = child)
        {
            var choice = Lesser(items[child], items[child + 1]);
            if (choice < 0)
            {
                break;
            }

            child += choice;
            Value.Put(ref items[position], items[child]);
        }

        return position;
    }

    /// <summary>The item sinks to a leaf and then rises, which takes fewer comparisons than stopping on the way down.</summary>
    private void Settle(Value item, int top)
    {
        var position = isMax ? top : SinkPlainly(top);
        while (position < list.Count >> 1)
        {
            var child = (2 * position) + 1;
            if (child + 1 < list.Count)
            {
                child += Precedes(list.Items[child], list.Items[child + 1], position, ref item) ? 0 : 1;
            }

            Value.Store(ref list.Items[position], list.Items[child]);
            position = child;
        }

        Raise(item, position, top);
    }
}

[BuiltinModule("heapq")]
internal static partial class HeapModule
{
    private static void Initialize(MemberTable table)
    {
        table.ListPublicNames();

        // Programs used these before they were public.
        Array.ForEach(
            "heappush heappop heapreplace heappushpop heapify".Split(' '), name => table[$"_{name}_max"] = table[$"{name}_max"]);
    }

    [Function("heappush")]
    private static void Push(PyList heap, Value item) => new Heap(heap, isMax: false).Push(item);

    [Function("heappop")]
    private static Outcome Pop(PyList heap) => heap.Count == 0 ? Heap.Emptiness() : new Heap(heap, isMax: false).Pop();

    [Function("heapreplace")]
    private static Value Replace(PyList heap, Value item) => new Heap(heap, isMax: false).Replace(item);

    [Function("heappushpop")]
    private static Value PushPop(PyList heap, Value item) => new Heap(heap, isMax: false).PushPop(item);

    [Function("heapify")]
    private static void Build(PyList heap) => new Heap(heap, isMax: false).Build();

    [Function("heappush_max")]
    private static void PushMax(PyList heap, Value item) => new Heap(heap, isMax: true).Push(item);

    [Function("heappop_max")]
    private static Value PopMax(PyList heap) => new Heap(heap, isMax: true).Pop();

    [Function("heapreplace_max")]
    private static Value ReplaceMax(PyList heap, Value item) => new Heap(heap, isMax: true).Replace(item);

    [Function("heappushpop_max")]
    private static Value PushPopMax(PyList heap, Value item) => new Heap(heap, isMax: true).PushPop(item);

    [Function("heapify_max")]
    private static void BuildMax(PyList heap) => new Heap(heap, isMax: true).Build();

    [Function("nsmallest", "n, iterable, key")]
    private static PyList Smallest(int count, Value items, Value key = default) => Best(count, items, key, isLargest: false);

    [Function("nlargest", "n, iterable, key")]
    private static PyList Largest(int count, Value items, Value key = default) => Best(count, items, key, isLargest: true);

    /// <summary>Keeps the best so far in a heap with the worst of them on top. Among equals the earlier is the better.</summary>
    private static PyList Best(int count, Value items, Value key, bool isLargest)
    {
        var kept = new PyList();
        var heap = new Heap(kept, isMax: !isLargest);
        var order = 0;
        foreach (var item in count > 0 ? items : PyTuple.Empty)
        {
            var rank = key.IsMissingOrNone ? item : key.Call(item);
            order += isLargest ? -1 : 1;
            if (kept.Count < count)
            {
                heap.Push(PyTuple.Of(rank, order, item));
            }
            else if (isLargest ? kept.Items[0][0] < rank : rank < kept.Items[0][0])
            {
                heap.Replace(PyTuple.Of(rank, order, item));
            }
        }

        return new PyList([.. Enumerable.Range(0, kept.Count).Select(_ => heap.Pop()[2]).Reverse()]);
    }

    [Function("merge")]
    private static Value Merge(Arguments arguments)
    {
        arguments.AllowKeywords("merge", "key", "reverse");
        var merging = Merging([.. arguments.Positional], arguments.Keyword("key"), arguments.Keyword("reverse").Or(false).IsTrue);
        return Python.Started(new Code(null, "merge", 0), merging);
    }

    private static async Generator Merging(Value[] sources, Value key, bool isReversed)
    {
        var heads = new PyList();
        var heap = new Heap(heads, isReversed);
        var iterators = new PyIterator[sources.Length];
        for (var index = 0; index < sources.Length; index++)
        {
            iterators[index] = Iteration.Iterate(sources[index]);
            Advance(index);
        }

        while (heads.Count > 0)
        {
            var (_, order, item) = heap.Pop();
            await Python.Yield(item);
            Advance((int)Math.Abs(order.Bits));
        }

        void Advance(int source)
        {
            if (iterators[source].Next() is { IsMissing: false } item)
            {
                heap.Push(PyTuple.Of(key.IsMissingOrNone ? item : key.Call(item), isReversed ? -source : source, item));
            }
        }
    }
}
