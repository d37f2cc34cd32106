namespace Py2Cs.Runtime;

/// <summary>The members of BaseExceptionGroup, and the splitting that <c>except*</c> shares with them.</summary>
[BuiltinMembers]
internal static partial class ExceptionGroups
{
    public static bool IsGroup(PyException exception) => exception.Type.IsSubtypeOf(ExceptionTypes.BaseExceptionGroup);

    public static IEnumerable<PyException> Members(PyException group) =>
        Exceptions(group).Items.Select(item => (PyException)item.Object);

    /// <summary>Makes a group with no message.</summary>
    public static PyException Create(Value members) => (PyException)ExceptionTypes.BaseExceptionGroup.Call("", members).Object;

    /// <summary>
    /// The part of a group that holds the same leaves as some others, in its own shape; null if that is nothing.
    /// </summary>
    public static PyException? Projection(PyException group, IEnumerable<PyException> kept)
    {
        var leaves = kept.SelectMany(Leaves).ToHashSet();
        return Split(group, leaves.Contains, wantsRest: false).Match;
    }

    private static IEnumerable<PyException> Leaves(PyException exception) =>
        IsGroup(exception) ? Members(exception).SelectMany(Leaves) : [exception];

    [Constructor]
    private static PyException New(PyType type, Arguments arguments)
    {
        if (arguments.Positional is not [var message, var sequence])
        {
            throw Error.TypeError(
                $"BaseExceptionGroup.__new__() takes exactly 2 arguments ({arguments.Positional.Length} given)");
        }

        Conversions.ToText(message, "BaseExceptionGroup.__new__() argument 1");
        var members = sequence.Type.Find(Slot.GetItem) is not null && sequence.Reference is not PyDict
            ? Iteration.ToArray(sequence)
            : throw Error.TypeError("second argument (exceptions) must be a sequence");
        if (members.Length == 0 || Array.FindIndex(members, member => member.Reference is not PyException) >= 0)
        {
            throw Error.ValueError(members.Length == 0
                ? "second argument (exceptions) must be a non-empty sequence"
                : $"Item {Array.FindIndex(members, member => member.Reference is not PyException)} of second argument (exceptions) is not an exception");
        }

        var isOrdinary = Array.TrueForAll(members, member => member.IsInstanceOf(ExceptionTypes.Exception));
        if (!isOrdinary && type.IsSubtypeOf(ExceptionTypes.Exception))
        {
            throw Error.TypeError(
                $"Cannot nest BaseExceptions in {(type.IsHeap ? $"'{type.MessageName}'" : "an ExceptionGroup")}");
        }

        var made = isOrdinary && type == ExceptionTypes.BaseExceptionGroup ? ExceptionTypes.ExceptionGroup : type;
        return new PyException(
            made, PyTuple.Of(message, sequence))
        { ["message"] = message, ["exceptions"] = PyTuple.Of(members) };
    }

    [Getter("message")]
    private static Value Message(PyException self) => self["message"];

    [Getter("exceptions")]
    private static PyTuple Exceptions(PyException self) => self["exceptions"].Reference as PyTuple ?? PyTuple.Empty;

    [ClassMethod("__class_getitem__")]
    private static Value Parameterize(PyType type, Value arguments) => PyGenericAlias.Create(type, arguments);

    [Method("__str__")]
    private static string Str(PyException self) =>
        Exceptions(self).Items.Length is var count && count == 1
            ? $"{Message(self)} (1 sub-exception)"
            : $"{Message(self)} ({count} sub-exceptions)";

    [Method("derive")]
    private static Value Derive(PyException self, Value members) =>
        ExceptionTypes.BaseExceptionGroup.Call(Message(self), members);

    [Method("subgroup")]
    private static PyException? Subgroup(PyException self, Value condition) =>
        Split(self, Matcher(condition), wantsRest: false).Match;

    [Method("split")]
    private static PyTuple SplitMethod(PyException self, Value condition)
    {
        var (match, rest) = Split(self, Matcher(condition), wantsRest: true);
        return PyTuple.Of(match ?? Value.None, rest ?? Value.None);
    }

    private static Func<PyException, bool> Matcher(Value condition)
    {
        if (condition.Reference is not PyType && TypeChecks.IsCallable(condition))
        {
            return exception => condition.Call(exception).IsTrue;
        }

        var types = Array.ConvertAll(
            condition.Reference is PyTuple tuple ? tuple.Items : [condition],
            item => item.Reference is PyType type && type.IsSubtypeOf(PyException.Class)
                ? type
                : throw Error.TypeError(
                    "expected an exception type, a tuple of exception types, or a callable (other than a class)"));
        return exception => Array.Exists(types, exception.Type.IsSubtypeOf);
    }

    private static (PyException? Match, PyException? Remainder) Split(
        PyException exception, Func<PyException, bool> matches, bool wantsRest)
    {
        ThreadState.CheckStack();
        if (matches(exception))
        {
            return (exception, null);
        }

        if (!IsGroup(exception))
        {
            return (null, wantsRest ? exception : null);
        }

        var parts = Members(exception).Select(member => Split(member, matches, wantsRest)).ToList();
        return (Subset(exception, parts.Select(part => part.Match)), Subset(exception, parts.Select(part => part.Remainder)));
    }

    private static PyException? Subset(PyException group, IEnumerable<PyException?> members)
    {
        var kept = new PyList([.. members.OfType<PyException>()]);
        if (kept.Count == 0)
        {
            return null;
        }

        var subset = Attributes.Get(group, "derive").Call(kept).Reference is PyException derived && IsGroup(derived)
            ? derived
            : throw Error.TypeError("derive must return an instance of BaseExceptionGroup");
        (subset.Traceback, subset.Context, subset.Cause, subset.SuppressContext) =
            (group.Traceback, group.Context, group.Cause, true);
        if (Attributes.Find(group, "__notes__") is { IsMissing: false } notes && notes.Type.Find(Slot.GetItem) is not null)
        {
            Attributes.Set(subset, "__notes__", new PyList(Iteration.ToArray(notes)));
        }

        return subset;
    }
}
