using System.Runtime.CompilerServices;

namespace Py2Cs.Runtime;

/// <summary>A comprehension with one <c>for</c>. Its lambdas take the item, or the two halves of it.</summary>
public readonly struct Query
{
    /// <summary>A long comprehension may well fail early, so it does not get all its room at once.</summary>
    private const int MostReserved = 1 << 20;

    private readonly Value source;
    private readonly Delegate? test;
    private readonly Delegate? element;

    internal Query(Value source, Delegate? test, Delegate? element)
    {
        (this.source, this.test, this.element) = (source, test, element);
    }

    public Query Select(Func<Value, Value> selector) => new(source, test, selector);

    public Query Select(Func<Value, Value, Value> selector) => new(source, test, selector);

    public Value ToList() => Collect(Python.List());

    public Value ToSet() => Collect(Python.Set());

    public Value ToDict(Func<Value, Value> key, Func<Value, Value> value)
    {
        var dictionary = new PyDict();
        Select(item => dictionary[key(item)] = value(item)).Collect(default);
        return dictionary;
    }

    public Value ToDict(Func<Value, Value, Value> key, Func<Value, Value, Value> value)
    {
        var dictionary = new PyDict();
        Select((a, b) => dictionary[key(a, b)] = value(a, b)).Collect(default);
        return dictionary;
    }

    public Value ToGenerator(Code code) => Python.Started(code, new Lazy(this, code.Lines));

    /// <summary>Runs to the end, adding the elements to a list or a set if one is given.</summary>
    private Value Collect(Value result)
    {
        var scope = Activation.InnermostScope(ThreadState.Current);
        var line = scope.Line;
        var items = new Enumerator(source);
        var list = result.Reference as PyList;
        list?.Reserve((int)Math.Min(items.KnownLength, test is null ? MostReserved : 0));
        while (Next(ref items, scope, line) is { IsMissing: false } made)
        {
            if (list is not null)
            {
                list.Append(made);
            }
            else if (!result.IsMissing)
            {
                Python.AddTo(result, made);
            }
        }

        return result;
    }

    /// <summary>The element for the next item that passes the test, or a missing value at the end.</summary>
    /// <remarks>The lambdas move the line, so it goes back to the iterable's before each item.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Value Next(ref Enumerator items, ModuleScope scope, int line)
    {
        if (element is null || element.GetType() == typeof(Func<Value, Value>))
        {
            for (scope.Line = line; items.MoveNext(); scope.Line = line)
            {
                ThreadState.Poll();
                if (test is null || Unsafe.As<Func<Value, bool>>(test)(items.Current))
                {
                    return element is null ? items.Current : Unsafe.As<Func<Value, Value>>(element)(items.Current);
                }
            }

            return default;
        }

        for (scope.Line = line; NextPair(ref items, out var second) is { IsMissing: false } first; scope.Line = line)
        {
            ThreadState.Poll();
            if (test is null || Unsafe.As<Func<Value, Value, bool>>(test)(first, second))
            {
                return Unsafe.As<Func<Value, Value, Value>>(element)(first, second);
            }
        }

        return default;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Value NextPair(ref Enumerator items, out Value second)
    {
        if (items.Iterator is { } iterator)
        {
            return iterator.NextPair(out second);
        }

        var first = second = default;
        if (items.MoveNext())
        {
            (first, second) = items.Current;
        }

        return first;
    }

    private sealed class Lazy(Query query, ModuleScope scope) : Routine(GeneratorType.Class)
    {
        private readonly int line = scope.Line;
        private Enumerator items = new(query.source);

        protected override void Step() => Run(null);

        protected override void StepInto(Sink sink) => Run(sink);

        protected override void Release() => items = default;

        private void Run(Sink? sink)
        {
            try
            {
                // This raises whatever was thrown in.
                default(Suspension).GetResult();
                while (query.Next(ref items, scope, line) is { IsMissing: false } result)
                {
                    if (sink?.TryTake(result) != true)
                    {
                        Suspend(new Suspension(result, isDelegation: false));
                        return;
                    }
                }

                Return(Value.None);
            }
            catch (Exception exception)
            {
                Fail(exception);
            }
        }
    }
}
