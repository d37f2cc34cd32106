using System.Dynamic;
using System.Reflection;
using Py2Cs.Library;
using Py2Cs.Runtime;

namespace Py2Cs.Scripting;

/// <summary>Gives a host class the special methods that its .NET type's interfaces and operators stand for.</summary>
internal sealed class HostProtocols(Bridge bridge, Type type, PyType named)
{
    private static readonly (string Method, string Operator)[] Binary =
    [
        ("add", "Addition"), ("sub", "Subtraction"), ("mul", "Multiply"), ("truediv", "Division"), ("mod", "Modulus"),
        ("and", "BitwiseAnd"), ("or", "BitwiseOr"), ("xor", "ExclusiveOr"), ("lshift", "LeftShift"), ("rshift", "RightShift"),
    ];

    private static readonly (string Method, string Operator)[] Unary =
        [("neg", "UnaryNegation"), ("pos", "UnaryPlus"), ("invert", "OnesComplement")];

    private static readonly (string Method, string Operator, Func<int, bool> Holds)[] Orderings =
    [
        ("lt", "LessThan", order => order < 0), ("le", "LessThanOrEqual", order => order <= 0),
        ("gt", "GreaterThan", order => order > 0), ("ge", "GreaterThanOrEqual", order => order >= 0),
    ];

    /// <summary>A special method, given the object and the other arguments.</summary>
    private delegate Value Body(HostObject self, Value[] arguments);

    public void Define()
    {
        DefineIndexers();
        DefineOperators();
        DefineLifetime();
        DefineAsynchrony();
        if (type.IsDelegate())
        {
            var invoke = new OverloadSet("delegate", [type.GetMethod(nameof(Action.Invoke))!]);
            Add("__call__", arguments => invoke.Call(bridge, HostObject.Of(arguments.Values[0]).Target, arguments.Skip(1)));
        }

        var deconstructors = type.GetMethods().Where(method => method.Name == "Deconstruct");
        if (deconstructors.MaxBy(method => method.GetParameters().Length) is { } parts)
        {
            named.Dictionary["__match_args__"] =
                PyTuple.Of([.. parts.GetParameters().Select(part => (Value)MemberFor(part.Name!))]);
        }

        CollectionViews.Define(type, named);
        if (type == typeof(ExpandoObject))
        {
            Add("__getattr__", "self, name", (self, given) => Subscripts.Contains(self, given[0])
                ? Subscripts.Get(self, given[0])
                : throw Attributes.NotFoundOnInstance(self, Attributes.NameOf(given[0])));
            named.Dictionary["__setattr__"] = named.Dictionary["__setitem__"];
        }

        named.Invalidate(null);
    }

    private static async Task<(bool HasItem, object? Item)> Step<T>(IAsyncEnumerator<T> steps)
    {
        if (await steps.MoveNextAsync().ConfigureAwait(false))
        {
            return (true, steps.Current);
        }

        await steps.DisposeAsync().ConfigureAwait(false);
        return default;
    }

    private static HostAsyncIterator Enumerate<T>(HostObject self)
    {
        var token = (ThreadState.Current.Limits as RunLimits)?.TokenForHost ?? default;
        var (bridge, steps, isOver) =
            (self.Bridge, self.Use((IAsyncEnumerable<T> items) => items.GetAsyncEnumerator(token)), false);
        return new(() =>
        {
            var step = isOver ? Task.FromResult<(bool HasItem, object? Item)>(default) : bridge.Gate.CallOut(steps, Step);
            return Awaiting.Follow(bridge, step, () => (isOver = !step.Result.HasItem)
                ? throw Error.New(ExceptionTypes.StopAsyncIteration)
                : bridge.ToPython(step.Result.Item));
        });
    }

    private void Add(string name, Func<Arguments, Value> body) => named.Dictionary[name] = LibraryFunction.Variadic(
        $"{named.Name}.{name}",
        arguments => arguments.Positional.IsEmpty ? throw Error.TypeError($"{name}() needs an object") : body(arguments));

    private void Add(string name, string parameters, Body body) => named.Dictionary[name] = LibraryFunction.Create(
        $"{named.Name}.{name}", parameters, given => body(HostObject.Of(given[0]), [.. given[1..]]));

    /// <summary>A <c>Deconstruct</c> that is not a record's has parameters in lower case.</summary>
    private string MemberFor(string parameter) => named.Dictionary.ContainsKey(parameter)
        ? parameter
        : char.ToUpperInvariant(parameter[0]) + parameter[1..];

    private void DefineIndexers()
    {
        var indexers = type.GetProperties().Where(property => property.GetIndexParameters().Length > 0).ToList();
        var getters = Accessors("Get", indexer => indexer.GetGetMethod());
        var setters = Accessors("Set", indexer => indexer.GetSetMethod());
        var takesSeveral = type.IsVariableBoundArray || indexers.Exists(indexer => indexer.GetIndexParameters().Length > 1);
        if (!getters.IsEmpty)
        {
            Add("__getitem__", "self, key", (self, given) => getters.Call(bridge, self.Target, new(Keys(given[0]))));

            // Otherwise Python would iterate by counting up from zero.
            named.Dictionary["__iter__"] = Value.None;
        }

        if (!setters.IsEmpty && !type.IsValueType)
        {
            Add("__setitem__", "self, key, value", (self, given) =>
                setters.Call(bridge, self.Target, new([.. Keys(given[0]), given[1]])));
        }

        OverloadSet Accessors(string ofArray, Func<PropertyInfo, MethodBase?> choose) =>
            new($"{named.Name}[]", type.IsArray ? [type.GetMethod(ofArray)!] : indexers.Select(choose).OfType<MethodBase>());

        Value[] Keys(Value key) => takesSeveral && key.Reference is PyTuple several ? several.Items : [key];
    }

    private void DefineOperators()
    {
        var methods = type.GetMethods(BindingFlags.Public | BindingFlags.Static | BindingFlags.FlattenHierarchy)
            .Where(method => method.IsSpecialName).ToLookup(method => method.Name);
        foreach (var (method, name) in Binary)
        {
            AddOperator($"__{method}__", "self, other", name, (self, given) => [self, given[0]]);
            AddOperator($"__r{method}__", "self, other", name, (self, given) => [given[0], self]);
        }

        Array.ForEach(Unary, unary => AddOperator($"__{unary.Method}__", "self", unary.Operator, (self, _) => [self]));
        var comparable = type.ArgumentsFor(typeof(IComparable<>)) is { } other ? typeof(IComparable<>).MakeGenericType(other)
            : type.IsAssignableTo(typeof(IComparable)) ? typeof(IComparable)
            : null;
        var compare = new OverloadSet("CompareTo", comparable?.GetMethods() ?? []);
        foreach (var (method, name, holds) in Orderings)
        {
            if (comparable is not null)
            {
                Add($"__{method}__", "self, other", (self, given) =>
                    !given[0].IsNone && compare.TryCall(bridge, self.Target, new(given), out _) is { IsMissing: false } order
                        ? holds((int)order.Bits)
                        : Value.NotImplemented);
            }

            AddOperator($"__{method}__", "self, other", name, (self, given) => [self, given[0]]);
        }

        void AddOperator(string special, string parameters, string name, Func<HostObject, Value[], Value[]> arrange)
        {
            if (new OverloadSet(name, methods["op_" + name]) is { IsEmpty: false } overloads)
            {
                Add(special, parameters, (self, given) =>
                    overloads.TryCall(bridge, null, new(arrange(self, given)), out _).Or(Value.NotImplemented));
            }
        }
    }

    private void DefineLifetime()
    {
        const string exit = "self, kind, error, traceback";
        if (type.IsAssignableTo(typeof(IDisposable)) && !type.IsAssignableTo(typeof(Task)))
        {
            // These are built-in methods, which still run once a script has been stopped.
            LibraryClass.Extend(named, DisposableMembers.Define);
        }

        if (type.IsAssignableTo(typeof(IAsyncDisposable)))
        {
            Add("__aenter__", "self", (self, _) => Awaiting.Follow(bridge, Task.CompletedTask, () => self));
            Add("__aexit__", exit, (self, _) =>
                Awaiting.Follow(bridge, self.Use((IAsyncDisposable resource) => resource.DisposeAsync().AsTask()), () => false));
        }
    }

    private void DefineAsynchrony()
    {
        if (type.IsAssignableTo(typeof(Task)))
        {
            Add("__await__", "self", (self, _) => self.Use((Task task) => task) is var task
                ? Awaiting.Follow(bridge, task, () => Awaiting.ResultOf(bridge, task)).Invoke("__await__")
                : default);
        }

        if (type.ArgumentsFor(typeof(IAsyncEnumerable<>)) is { } item)
        {
            var enumerate = typeof(HostProtocols).GetMethod(nameof(Enumerate), BindingFlags.Static | BindingFlags.NonPublic)!
                .MakeGenericMethod(item).CreateDelegate<Func<HostObject, HostAsyncIterator>>();
            Add("__aiter__", "self", (self, _) => enumerate(self));
        }
    }
}

[BuiltinMembers]
internal static partial class DisposableMembers
{
    [Method("__enter__")]
    private static Value Enter(Value self) => self;

    [Method("__exit__")]
    private static bool Exit(Value self, ReadOnlySpan<Value> details) =>
        HostObject.Of(self).Bridge.Gate.CallOutEvenIfStopped(HostObject.Of(self).Target, static resource =>
        {
            ((IDisposable)resource).Dispose();
            return false;
        });
}
