namespace Py2Cs.Runtime;

/// <summary>The built-in types and constants, and the functions that ask one object something.</summary>
[BuiltinModule("builtins")]
internal static partial class ObjectFunctions
{
    private static void Initialize(MemberTable table)
    {
        ReadOnlySpan<PyType> types =
        [
            PyType.Object, PyType.Class, PySuper.Class, PyProperty.Class, PyStaticMethod.Class, PyClassMethod.Class,
            IntType.Class, FloatType.Class, BoolType.Class, StrType.Class,
            PyList.Class, PyTuple.Class, PyDict.Class, PySet.Class, PyFrozenSet.Class, PyRange.Class, PySlice.Class,
            PyEnumerate.Class, PyZip.Class, PyMap.Class, PyFilter.Class, PyReversed.Class,
        ];
        foreach (var type in types)
        {
            table[type.Name] = type;
        }

        table["None"] = Value.None;
        table["True"] = table["__debug__"] = true;
        table["False"] = false;
        table["Ellipsis"] = Tags.Ellipsis;
        table["NotImplemented"] = Value.NotImplemented;
    }

    [Function("len")]
    private static long Length(Value target) => Subscripts.Length(target);

    [Function("isinstance")]
    private static bool IsInstance(Value value, Value classes) => TypeChecks.IsInstance(value, classes);

    [Function("issubclass")]
    private static bool IsSubclass(Value derived, Value classes) => TypeChecks.IsSubclass(derived, classes);

    [Function("callable")]
    private static bool IsCallable(Value value) => TypeChecks.IsCallable(value);

    [Function("hash")]
    private static long Hash(Value value) => Hashing.Hash(value);

    [Function("id")]
    private static Value Identity(Value value) => Representation.Identity(value);

    [Function("getattr")]
    private static Value GetAttribute(Value target, Value name, Value fallback = default) =>
        fallback.IsMissing
            ? Attributes.Get(target, Attributes.NameOf(name))
            : Attributes.Find(target, Attributes.NameOf(name)).Or(fallback);

    [Function("hasattr")]
    private static bool HasAttribute(Value target, Value name) => !Attributes.Find(target, Attributes.NameOf(name)).IsMissing;

    [Function("setattr")]
    private static void SetAttribute(Value target, Value name, Value value) =>
        Attributes.Set(target, Attributes.NameOf(name), value);

    [Function("delattr")]
    private static void DeleteAttribute(Value target, Value name) => Attributes.Delete(target, Attributes.NameOf(name));

    [Function("iter")]
    private static Value Iterate(Value source, Value sentinel = default) =>
        sentinel.IsMissing ? Iteration.GetIterator(source)
        : TypeChecks.IsCallable(source) ? new CallableIterator(source, sentinel)
        : throw Error.TypeError("iter(v, w): v must be callable");

    [Function("next")]
    private static Value Next(Value iterator, Value fallback = default) => fallback.IsMissing
        ? iterator.Type.Find(Slot.Next)?.Call(iterator)
            ?? throw Error.TypeError($"'{iterator.TypeName}' object is not an iterator")
        : Iteration.Adapt(iterator).Next().Or(fallback);

    [Function("aiter")]
    private static Value IterateAsynchronously(Value iterable)
    {
        var iterator = iterable.Type.Find("__aiter__")?.Call(iterable)
            ?? throw Error.TypeError($"'{iterable.TypeName}' object is not an async iterable");
        return iterator.Type.Find("__anext__") is null
            ? throw Error.TypeError($"aiter() returned not an async iterator of type '{iterator.TypeName}'")
            : iterator;
    }

    [Function("anext")]
    private static Value NextAsynchronously(Value iterator, Value fallback = default)
    {
        var awaitable = iterator.Type.Find("__anext__")?.Call(iterator)
            ?? throw Error.TypeError($"'{iterator.TypeName}' object is not an async iterator");
        return fallback.IsMissing ? awaitable : new NextOrDefault(awaitable, fallback);
    }
}
