using System.Runtime.CompilerServices;

namespace Py2Cs.Runtime;

/// <summary>A comprehension with one <c>for</c>. Its lambdas take the item, or the two halves of it.</summary>
/// <remarks>A lambda may return nothing, or false, while its module carries an exception. That ends the comprehension.</remarks>
public readonly struct Query
{
    /// <summary>A long comprehension may well fail early, so it does not get all its room at once.</summary>
    private const int MostReserved = 1 << 20;

    private readonly Value source;
    private readonly Delegate? test;
    private readonly Delegate? element;

    /// <summary>Whether the code that runs it will look for a carried exception, which must otherwise be thrown.</summary>
    private readonly bool isAttempted;

    internal Query(Value source, Delegate? test, Delegate? element, bool isAttempted = false)
    {
        (this.source, this.test, this.element, this.isAttempted) = (source, test, element, isAttempted);
    }

    public Query Select(Func<Value, Value> selector) => new(source, test, selector, isAttempted);

    public Query Select(Func<Value, Value, Value> selector) => new(source, test, selector, isAttempted);

    public Value ToList() => Collect(Python.List());

    public Value ToList(TypedTurns turns)
    {
        var scope = Activation.InnermostScope(ThreadState.Current);
        var (line, items, list) = (scope.Line, new Enumerator(source), new PyList());
        var sink = new ListSink(list);
        list.Reserve((int)Math.Min(items.KnownLength, test is null ? MostReserved : 0));
        for (turns(ref items, sink); Turn(ref items, scope, line, out var made); turns(ref items, sink))
        {
            if (!made.IsMissing)
            {
                list.Append(made);
            }
            else if (scope.IsCarrying)
            {
                return Abandon(scope);
            }
        }

        return list;
    }

    public Value ToSet() => Collect(Python.Set());

    public Value ToDict(Func<Value, Value> key, Func<Value, Value> value)
    {
        var dictionary = new PyDict();
        Select(item => key(item) is { IsMissing: false } found ? Store(dictionary, found, value(item)) : default)
            .Collect(default);
        return dictionary;
    }

    public Value ToDict(Func<Value, Value, Value> key, Func<Value, Value, Value> value)
    {
        var dictionary = new PyDict();
        Select((a, b) => key(a, b) is { IsMissing: false } found ? Store(dictionary, found, value(a, b)) : default)
            .Collect(default);
        return dictionary;
    }

    public Value ToGenerator(Code code, TypedTurns? turns = null) => Python.Started(code, new Lazy(this, code.Lines, turns));

    internal Query Attempted() => new(source, test, element, isAttempted: true);

    private static Value Store(PyDict dictionary, Value key, Value value) => value.IsMissing ? value : dictionary[key] = value;

    private Value Abandon(ModuleScope scope) => isAttempted ? Value.None : throw scope.Take();

    /// <summary>Runs to the end, adding the elements to a list or a set if one is given.</summary>
    private Value Collect(Value result)
    {
        var scope = Activation.InnermostScope(ThreadState.Current);
        var line = scope.Line;
        var items = new Enumerator(source);
        var list = result.Reference as PyList;
        list?.Reserve((int)Math.Min(items.KnownLength, test is null ? MostReserved : 0));
        while (Turn(ref items, scope, line, out var made))
        {
            if (made.IsMissing)
            {
                if (scope.IsCarrying)
                {
                    return Abandon(scope);
                }
            }
            else if (list is not null)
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

    /// <summary>Takes the next item, if there is one. The element is missing if that fails the test.</summary>
    /// <remarks>The lambdas move the line, so it goes back to the iterable's before each item.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Turn(ref Enumerator items, ModuleScope scope, int line, out Value made)
    {
        (made, scope.Line) = (default, line);
        if (element is null || element.GetType() == typeof(Func<Value, Value>))
        {
            if (!items.MoveNext())
            {
                return false;
            }

            ThreadState.Poll();
            if (test is null || Unsafe.As<Func<Value, bool>>(test)(items.Current))
            {
                made = element is null ? items.Current : Unsafe.As<Func<Value, Value>>(element)(items.Current);
            }

            return true;
        }

        if (NextPair(ref items, out var second) is not { IsMissing: false } first)
        {
            return false;
        }

        ThreadState.Poll();
        if (test is null || Unsafe.As<Func<Value, Value, bool>>(test)(first, second))
        {
            made = Unsafe.As<Func<Value, Value, Value>>(element)(first, second);
        }

        return true;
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

    private sealed class Lazy(Query query, ModuleScope scope, TypedTurns? turns) : Routine(GeneratorType.Class)
    {
        private readonly int line = scope.Line;
        private Enumerator items = new(query.source);

        protected override void Step() => Run(null);

        protected override void StepInto(Sink sink) => Run(sink);

        protected override void Release() => items = default;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private void TryForms(Sink? sink)
        {
            if (turns is not null && sink is not null)
            {
                turns(ref items, sink);
            }
        }

        private void Run(Sink? sink)
        {
            try
            {
                // This raises whatever was thrown in.
                default(Suspension).GetResult();
                for (TryForms(sink); query.Turn(ref items, scope, line, out var result); TryForms(sink))
                {
                    if (result.IsMissing && scope.IsCarrying)
                    {
                        break;
                    }

                    if (!result.IsMissing && sink?.TryTake(result) != true)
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
