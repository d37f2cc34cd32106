namespace Py2Cs.Runtime;

/// <summary>Something with <c>send</c>, <c>throw</c> and <c>close</c> that finishes without raising StopIteration.</summary>
[BuiltinMembers]
internal abstract partial class Resumable(PyType type) : PyIterator(type)
{
    /// <summary>What it returned, just after <see cref="Resume"/> has given a missing value.</summary>
    public Value Result { get; protected set; }

    /// <summary>Whether the StopIteration that ends it has <see cref="Result"/> as an argument.</summary>
    protected virtual bool HasResult => !Result.IsNone;

    /// <summary>Not every one of these is iterable.</summary>
    public sealed override PyIterator? PlainIterator() => null;

    /// <summary>The value that a StopIteration carries.</summary>
    public static Value ResultOf(PyException stop) => stop["value"].Or(Value.None);

    /// <summary>Warns if <c>throw()</c> was given a value as well as a type.</summary>
    public static void DeprecateParts(string method, Value value)
    {
        if (!value.IsMissing)
        {
            Warn.Deprecated($"the (type, exc, tb) signature of {method}() is deprecated, use the single-arg signature instead.");
        }
    }

    /// <summary>Turns the arguments of <c>throw()</c> into an exception.</summary>
    public static PyException ToThrow(Value kind, Value value = default, Value traceback = default)
    {
        if (!traceback.IsMissingOrNone && traceback.Reference is not PyTraceback)
        {
            throw Error.TypeError("throw() third argument must be a traceback object");
        }

        var instance = kind.Reference switch
        {
            PyException given =>
                value.IsMissingOrNone ? given : throw Error.TypeError("instance exception may not have a separate value"),
            PyType type when type.IsSubtypeOf(PyException.Class) => Instantiate(type, value),
            _ =>
                throw Error.TypeError(
                    $"exceptions must be classes or instances deriving from BaseException, not {kind.TypeName}"),
        };
        instance.Traceback = traceback.Reference as PyTraceback ?? instance.Traceback;
        return instance;
    }

    /// <summary>Runs to the next yield and gives its value, or to the end and gives a missing value.</summary>
    public abstract Value Resume(Value sent, PyException? thrown);

    [Method("close")]
    public abstract Value Close();

    /// <summary>Does what CPython does when the last reference goes. Never throws.</summary>
    public virtual void Abandon()
    {
    }

    public override Value Next() => Resume(Value.None, null);

    /// <summary>A StopIteration that carries a result is not chained to the exception being handled.</summary>
    public override PythonException Stop() =>
        HasResult ? new((PyException)ExceptionTypes.StopIteration.Call(Result).Object, isReraise: false) : base.Stop();

    /// <summary>Makes this type's instances iterators too.</summary>
    public static unsafe void DefineIterator(MemberTable table)
    {
        Define(table);
        table.AddIteratorMethods();
        table.Add(BuiltinKind.Method, "__next__", (0, 0), null, &NextOrStop, null);
    }

    /// <summary>If making the exception fails, that failure is what is thrown in.</summary>
    private static PyException Instantiate(PyType type, Value value)
    {
        try
        {
            var made = value.IsMissingOrNone ? type.Call()
                : value.IsInstanceOf(type) ? value
                : value.Reference is PyTuple tuple ? ((Value)type).Call(tuple.Items)
                : type.Call(value);
            return made.Reference as PyException ?? throw Error.TypeError(
                $"calling {Representation.Repr(type)} should have returned an instance of BaseException, not {made.TypeName}");
        }
        catch (PythonException error)
        {
            return error.Instance;
        }
    }

    private static Value NextOrStop(Value self, Value b, Value c) => ((Resumable)self.Object).Send(Value.None);

    [Method("send")]
    private Value Send(Value value) => OrStop(Resume(value, null));

    [Method("throw")]
    private Value Throw(Value kind, Value value = default, Value traceback = default)
    {
        DeprecateParts("throw", value);
        return OrStop(Resume(Value.None, ToThrow(kind, value, traceback)));
    }

    private Value OrStop(Value item) => item.IsMissing ? throw Stop() : item;
}
