using System.Linq.Expressions;
using System.Reflection;
using System.Runtime.CompilerServices;
using Py2Cs.Library;
using Py2Cs.Runtime;

namespace Py2Cs.Scripting;

/// <summary>A Python callable behind a .NET delegate. Each invocation is a call into the engine, from whatever thread.</summary>
internal sealed class Callback
{
    /// <summary>Up to this many arguments are passed without an array or boxing.</summary>
    private const int MostDirect = 4;

    private static readonly ConditionalWeakTable<Type, Func<Callback, Delegate>> Factories = [];

    private readonly Bridge bridge;
    private readonly PyObject function;

    private Callback(Bridge bridge, PyObject function)
    {
        (this.bridge, this.function) = (bridge, function);
    }

    public static Delegate Create(Bridge bridge, Value function, Type type) =>
        Factories.GetValue(type, Compile)(new(bridge, function.Object));

    public static bool Supports(Type type) => InvokeOf(type) is var invoke && invoke.GetParameters()
        .Select(parameter => parameter.ParameterType).Append(invoke.ReturnType)
        .All(part => !part.IsByRef && Overload.CanBox(part));

    /// <summary>Prefers the delegate that has as many parameters as the function, and then one that has a result.</summary>
    public static int CostOf(Value callable, Type type)
    {
        var (function, bound) = callable.Reference is PyMethod method ? (method.Function, 1) : (callable.Object, 0);
        var invoke = InvokeOf(type);
        var fits = (function as PyFunction)?.Code.Signature.PositionalCount - bound == invoke.GetParameters().Length;
        var isAsync = function is PyFunction { Code.Kind: CodeKind.Coroutine };
        return (fits ? Converted.Near : Converted.Lossy) + (invoke.ReturnType == typeof(void) ? Converted.Near : 0)
            + (isAsync == Awaiting.ResultTypeOf(invoke.ReturnType) is not null ? 0 : Converted.Changed);
    }

    private static MethodInfo InvokeOf(Type type) => type.GetMethod(nameof(Action.Invoke))!;

    private static Func<Callback, Delegate> Compile(Type type)
    {
        var (invoke, self) = (InvokeOf(type), Expression.Parameter(typeof(Callback)));
        var parameters = Array.ConvertAll(invoke.GetParameters(), parameter => Expression.Parameter(parameter.ParameterType));
        var result = invoke.ReturnType == typeof(void) ? typeof(Nothing) : invoke.ReturnType;

        // A token cancels the call, and is not passed on.
        var token = (Expression?)parameters.LastOrDefault(parameter => parameter.Type == typeof(CancellationToken))
            ?? Expression.Default(typeof(CancellationToken));
        List<Expression> passed = [.. parameters.Where(parameter => parameter != token)];
        Expression body;
        if (passed.Count > MostDirect)
        {
            var boxed = Expression.NewArrayInit(typeof(object), passed.Select(part => Expression.Convert(part, typeof(object))));
            body = Expression.Call(self, nameof(CallWithArray), [result], boxed, token);
        }
        else
        {
            passed.AddRange(Enumerable.Repeat(Expression.Default(typeof(Nothing)), MostDirect - passed.Count));
            body = Expression.Call(self, nameof(Call), [.. passed.Select(part => part.Type), result], [.. passed, token]);
        }

        return Expression.Lambda<Func<Callback, Delegate>>(Expression.Lambda(type, body, parameters), self).Compile();
    }

    /// <remarks>Inlined into the delegate, it would miss the JIT's later tiers.</remarks>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private TResult Call<T1, T2, T3, T4, TResult>(T1 a, T2 b, T3 c, T4 d, CancellationToken cancellation) =>
        bridge.Gate.Run<Invocation<T1, T2, T3, T4, TResult>, TResult>(new(this, a, b, c, d), cancellation);

    private TResult CallWithArray<TResult>(object?[] arguments, CancellationToken cancellation) =>
        bridge.Gate.Run(
            () => Finish<TResult>(function.Call(new Arguments(Array.ConvertAll(arguments, bridge.ToPython)))), cancellation);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private TResult Finish<TResult>(Value result) =>
        typeof(TResult) != typeof(Nothing) ? bridge.ToHost<TResult>(result)
        : result.Type == CoroutineType.Class ? throw Error.TypeError("an async function needs a delegate that gives a Task")
        : default!;

    /// <summary>Stands for an argument that is not there, and for <c>void</c>.</summary>
    private struct Nothing;

    private readonly struct Invocation<T1, T2, T3, T4, TResult>(Callback callback, T1 a, T2 b, T3 c, T4 d) : IWork<TResult>
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public TResult Do()
        {
            var (bridge, function) = (callback.bridge, callback.function);
            return callback.Finish<TResult>(
                typeof(T1) == typeof(Nothing) ? function.Call()
                : typeof(T2) == typeof(Nothing) ? function.Call(bridge.ToPython(a))
                : typeof(T3) == typeof(Nothing) ? function.Call(bridge.ToPython(a), bridge.ToPython(b))
                : typeof(T4) == typeof(Nothing) ? function.Call(bridge.ToPython(a), bridge.ToPython(b), bridge.ToPython(c))
                : function.Call(bridge.ToPython(a), bridge.ToPython(b), bridge.ToPython(c), bridge.ToPython(d)));
        }
    }
}
