namespace Py2Cs.Library;

/// <summary>The tables and constructors that <c>copy</c> and <c>pickle</c> share.</summary>
[BuiltinModule("copyreg")]
internal static partial class CopyregModule
{
    private static Tables State => Interpreter.Current.State<Tables>();

    private static void Initialize(MemberTable table)
    {
        table["__all__"] = new PyList(["pickle", "constructor", "add_extension", "remove_extension", "clear_extension_cache"]);
        table["dispatch_table"] = State.Reducers;
        table["_extension_registry"] = State.Codes;
        table["_inverted_registry"] = State.Names;
        table["_extension_cache"] = State.Cache;
        State.Reducers[PyComplex.Class] = table["pickle_complex"];
        State.Reducers[PyUnion.Class] = table["pickle_union"];
        State.Reducers[PySuper.Class] = table["pickle_super"];
    }

    [Function("pickle", "ob_type, pickle_function, constructor_ob")]
    private static void Register(Value type, Value reducer, Value constructor = default)
    {
        State.Reducers[type] = TypeChecks.IsCallable(reducer)
            ? reducer
            : throw Error.TypeError("reduction functions must be callable");
        if (!constructor.IsMissingOrNone)
        {
            CheckConstructor(constructor);
        }
    }

    [Function("constructor", "object")]
    private static void CheckConstructor(Value constructor) =>
        _ = TypeChecks.IsCallable(constructor) ? 0 : throw Error.TypeError("constructors must be callable");

    [Function("pickle_complex")]
    private static PyTuple ReduceComplex(PyComplex number) =>
        PyTuple.Of(PyComplex.Class, PyTuple.Of(number.Real, number.Imaginary));

    [Function("pickle_union")]
    private static Value ReduceUnion(Value union) => union.Invoke("__reduce__");

    [Function("pickle_super")]
    private static PyTuple ReduceSuper(Value proxy) =>
        PyTuple.Of(PySuper.Class, PyTuple.Of(Attributes.Get(proxy, "__thisclass__"), Attributes.Get(proxy, "__self__")));

    [Function("__newobj__")]
    private static Value NewObject(Value type, ReadOnlySpan<Value> arguments) => type.Invoke("__new__", [type, .. arguments]);

    [Function("__newobj_ex__")]
    private static Value NewObjectWithKeywords(Value type, Value arguments, PyDict keywords) =>
        Attributes.Get(type, "__new__").Call(Arguments.From([type, .. Iteration.ToArray(arguments)], keywords));

    /// <summary>What pickles of protocols 0 and 1 call.</summary>
    [Function("_reconstructor")]
    private static Value Reconstruct(Value type, PyType native, Value state)
    {
        var instance = ((Value)native).Invoke("__new__", native == PyType.Object ? [type] : [type, state]);
        if (native.Find(Slot.Init)!.Function != PyType.Object.Find(Slot.Init)!.Function)
        {
            native.Find(Slot.Init)!.Call(instance, state);
        }

        return instance;
    }

    [Function("_slotnames")]
    private static PyList SlotNames(PyType type) => new([.. Pickling.SlotNames(type).Select(name => (Value)name)]);

    [Function("add_extension", "module, name, code")]
    private static void AddExtension(Value module, Value name, Value given)
    {
        var (key, code) = ((Value)PyTuple.Of(module, name), IntType.Class.Call(given));
        var (ownCode, owner) = (State.Codes.Find(key), State.Names.Find(code));
        var complaint = code < 1 || code > int.MaxValue ? "code out of range"
            : !ownCode.IsMissing && ownCode != code ? $"key {key} is already registered with code {ownCode}"
            : !owner.IsMissing && owner != key ? $"code {code} is already in use for key {owner}"
            : null;
        (State.Codes[key], State.Names[code]) = complaint is null ? (code, key) : throw Error.ValueError(complaint);
    }

    [Function("remove_extension", "module, name, code")]
    private static void RemoveExtension(Value module, Value name, Value code)
    {
        Value key = PyTuple.Of(module, name);
        if (State.Codes.Find(key).Or(Value.None) != code)
        {
            throw Error.ValueError($"key {key} is not registered with code {code}");
        }

        State.Codes.Remove(key);
        State.Names.Remove(code);
        State.Cache.Remove(code);
    }

    [Function("clear_extension_cache")]
    private static void ClearExtensionCache() => State.Cache.Clear();

    private sealed class Tables
    {
        public PyDict Reducers { get; } = new();

        public PyDict Codes { get; } = new();

        public PyDict Names { get; } = new();

        public PyDict Cache { get; } = new();
    }
}
