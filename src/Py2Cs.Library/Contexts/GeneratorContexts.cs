namespace Py2Cs.Library;

/// <summary>The context managers that <c>contextmanager</c> and <c>asynccontextmanager</c> make.</summary>
[BuiltinMembers]
internal static partial class GeneratorContexts
{
    private const string ExitParameters = "self, typ, value, traceback";

    public static void DefinePlain(MemberTable table)
    {
        table["__enter__"] = LibraryFunction.Create("__enter__", "self", given => Enter(given[0]));
        table["__exit__"] = LibraryFunction.Create(
            "__exit__", ExitParameters, given => Exit(Sites.Current.Generator.Get(given[0]), Thrown(given), given[3]));
    }

    public static void DefineAsync(MemberTable table)
    {
        table.AddAsync("__aenter__", "self", given => EnterAsync(given[0]));
        table.AddAsync("__aexit__", ExitParameters, given => ExitAsync(given[0].Attr("gen"), Thrown(given), given[3]));
    }

    [Method("__init__", "func, args, kwds")]
    private static void Init(Value self, Value function, PyTuple values, PyDict keywords)
    {
        var sites = Sites.Current;
        var generator = Arguments.From(values.Span, keywords).PassTo(function.Object);
        var doc = function.Reference is PyFunction plain ? plain.Doc : function.FindAttr("__doc__");
        sites.Generator.Set(self, generator);
        sites.SetCall(self, function, values, keywords);
        sites.Doc.Set(self, doc.Or(Value.None));
    }

    [Method("_recreate_cm")]
    private static Value Recreate(Value self) => self.Type.Call(self.Attr("func"), self.Attr("args"), self.Attr("kwds"));

    private static PyException? Thrown(ReadOnlySpan<Value> given) =>
        given[1].IsNone ? null : Resumable.ToThrow(given[2].OrIfNone(given[1]));

    /// <summary>Takes the generator, and lets go of the arguments that only a decorator would need again.</summary>
    private static Value Start(Value self)
    {
        var sites = Sites.Current;
        sites.SetCall(self, Value.None, Value.None, Value.None);
        return sites.Generator.Get(self);
    }

    private static PythonException NoYield() => Error.Raise(Error.RuntimeError("generator didn't yield").Value, Value.None);

    private static Value Enter(Value self) =>
        Iteration.Adapt(Start(self)).Next() is { IsMissing: false } entered ? entered : throw NoYield();

    private static Value Exit(Value generator, PyException? thrown, Value traceback)
    {
        try
        {
            PythonException? failure = null;
            var item = generator.Reference is Routine routine ? routine.TryResume(Value.None, thrown, out failure)
                : thrown is null ? Iteration.Adapt(generator).Next()
                : generator.Invoke("throw", thrown);
            if (failure is not null)
            {
                return IsSame(failure, thrown) ? Outcome(failure, thrown!, traceback) : throw failure;
            }

            if (item.IsMissing)
            {
                return thrown is not null;
            }
        }
        catch (PythonException error) when (thrown is not null
            && (IsSame(error, thrown) || error.Is(ExceptionTypes.StopIteration)))
        {
            return Outcome(error, thrown, traceback);
        }

        generator.Invoke("close");
        throw Error.RuntimeError(thrown is null ? "generator didn't stop" : "generator didn't stop after throw()");
    }

    private static async Coroutine<Value> EnterAsync(Value self)
    {
        try
        {
            return await Start(self).Invoke("__anext__");
        }
        catch (PythonException error) when (error.Is(ExceptionTypes.StopAsyncIteration))
        {
            throw NoYield();
        }
    }

    private static async Coroutine<Value> ExitAsync(Value generator, PyException? thrown, Value traceback)
    {
        try
        {
            await (thrown is null ? generator.Invoke("__anext__") : generator.Invoke("athrow", thrown));
        }
        catch (PythonException error) when (IsSame(error, thrown) || error.Is(ExceptionTypes.StopAsyncIteration))
        {
            return thrown is not null && Outcome(error, thrown, traceback);
        }

        await generator.Invoke("aclose");
        throw Error.RuntimeError(thrown is null ? "generator didn't stop" : "generator didn't stop after athrow()");
    }

    /// <summary>
    /// Whether the generator only let the exception through, which turns one that ends iteration into RuntimeError.
    /// </summary>
    private static bool IsSame(PythonException error, PyException? thrown) =>
        thrown is not null
            && (error.Instance == thrown
            || (error.Instance.Cause == thrown && error.Is(ExceptionTypes.RuntimeError)
            && (thrown.Type.IsSubtypeOf(ExceptionTypes.StopIteration)
            || thrown.Type.IsSubtypeOf(ExceptionTypes.StopAsyncIteration))));

    private static bool Outcome(PythonException error, PyException thrown, Value traceback)
    {
        thrown.Traceback = traceback.Reference as PyTraceback;
        return !IsSame(error, thrown);
    }

    /// <summary>The inline caches of a manager's attributes.</summary>
    private sealed class Sites
    {
        private readonly AttributeSite function = new("func"), arguments = new("args"), keywords = new("kwds");

        public static Sites Current => Interpreter.Current.State<Sites>();

        public AttributeSite Generator { get; } = new("gen");

        public AttributeSite Doc { get; } = new("__doc__");

        public void SetCall(Value self, Value callee, Value positional, Value named)
        {
            function.Set(self, callee);
            arguments.Set(self, positional);
            keywords.Set(self, named);
        }
    }
}
