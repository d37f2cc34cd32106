namespace Py2Cs.Library;

/// <summary>The <c>copy</c> of Python 1.5, which knows classic instances.</summary>
[BuiltinMembers]
internal static partial class LegacyCopy
{
    private const string Failure = "copy.error";

    [Function("copy")]
    private static Value Copy(Value original) => original.Reference switch
    {
        PyList list => new PyList(list.Span.ToArray()),
        PyDict dictionary => dictionary.Copy(),
        ClassicInstance instance => instance.Optional("__copy__") is { IsMissing: false } method
            ? method.Call()
            : Rebuild(instance, part => part, _ => { }),
        _ => Unchanged(original),
    };

    [Function("deepcopy", "x, memo")]
    private static Value DeepCopy(Value original, PyDict? memo = null)
    {
        memo ??= new();
        ThreadState.CheckStack();
        if (original.Reference is not (PyList or PyDict or PyTuple or ClassicInstance))
        {
            return Unchanged(original);
        }

        var key = Representation.Identity(original);
        if (memo.Find(key) is { IsMissing: false } known)
        {
            return known;
        }

        switch (original.Reference)
        {
            case PyList list:
                var items = (PyList)(memo[key] = new PyList()).Object;
                Array.ForEach(list.Span.ToArray(), item => items.Append(Inner(item)));
                return items;
            case PyDict dictionary:
                var entries = (PyDict)(memo[key] = new PyDict()).Object;
                foreach (var (name, value) in dictionary)
                {
                    entries[Inner(name)] = Inner(value);
                }

                return entries;
            case ClassicInstance instance:
                return memo[key] = instance.Optional("__deepcopy__") is { IsMissing: false } method
                    ? method.Call(memo)
                    : Rebuild(instance, Inner, made => memo[key] = made);
            default:
                return memo[key] = PyTuple.Of(Array.ConvertAll(original.Elements(), Inner));
        }

        Value Inner(Value part) => DeepCopy(part, memo);
    }

    private static Value Rebuild(ClassicInstance original, Func<Value, Value> copy, Action<Value> remember)
    {
        var made = original.Optional("__getinitargs__") is { IsMissing: false } arguments
            ? (ClassicInstance)original.Parent.Call(new Arguments(copy(arguments.Call()).Elements())).Object
            : new ClassicInstance(original.Parent);
        remember(made);
        var state = copy(original.Optional("__getstate__") is { IsMissing: false } read ? read.Call() : original.Members);
        _ = made.Optional("__setstate__") is { IsMissing: false } write
            ? write.Call(state)
            : ((Value)made.Members).Invoke("update", state);
        return made;
    }

    private static Value Unchanged(Value original) =>
        original.Reference is string or PyTuple or PyType or PyCode or PyRange or ClassicClass
        || original.IsNone || LegacyArithmetic.IsNumber(original)
            ? original
            : throw Python15.Raise(
                Python15.Carrying(Failure, $"un(deep)copyable object of type {LegacyText.Repr(original.Type)}"));

    private static void Initialize(MemberTable table) => table["error"] = table["Error"] = Failure;
}
