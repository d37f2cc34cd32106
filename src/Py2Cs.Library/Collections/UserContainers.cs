using static Py2Cs.Library.UserContainer;

namespace Py2Cs.Library;

/// <summary>What UserDict, UserList and UserString share: each wraps the built-in container in its <c>data</c>.</summary>
[BuiltinMembers]
internal static partial class UserContainer
{
    public static Value Data(Value self) => Attributes.Get(self, "data");

    /// <summary>The data of an instance of a wrapper class; any other value as it is.</summary>
    public static Value Unwrap(Value value, PyType wrapper) => TypeChecks.IsInstance(value, wrapper) ? Data(value) : value;

    /// <summary>A copy made without <c>__init__</c>, with data of its own.</summary>
    public static Value ShallowCopy(Value self)
    {
        var copy = ((Value)self.Type).Invoke("__new__", self.Type);
        Attributes.Get(copy, "__dict__").Invoke("update", Attributes.Get(self, "__dict__"));
        Attributes.Get(copy, "__dict__").Invoke("__setitem__", "data", Data(self).Invoke("copy"));
        return copy;
    }

    public static Value Replace(Value self, BinaryOperation operation, Value operand)
    {
        Attributes.Set(self, "data", Arithmetic.InPlace(Data(self), operand, operation));
        return self;
    }

    /// <summary>Defines methods that pass their arguments on to the data's method of the same name.</summary>
    public static void Forward(
        MemberTable table, string owner, string methods, Func<Value, Value>? convert = null, bool wrapsResult = false)
    {
        foreach (var method in methods.Split(' '))
        {
            table[method] = LibraryFunction.Create($"{owner}.{method}", "self, /, *args, **kwargs", given =>
            {
                var positional =
                    Array.ConvertAll(((PyTuple)given[1].Object).Items, argument => convert?.Invoke(argument) ?? argument);
                var result = Attributes.Get(Data(given[0]), method).Call(Arguments.From(positional, (PyDict)given[2].Object));
                return wrapsResult ? given[0].Type.Call(result) : result;
            });
        }
    }

    [Method("__len__")]
    private static long Length(Value self) => Subscripts.Length(Data(self));

    [Method("__repr__")]
    private static string Repr(Value self) => Representation.Repr(Data(self));
}

[BuiltinMembers]
internal static partial class UserDict
{
    private static void Initialize(MemberTable table) => UserContainer.Define(table);

    [Method("__init__")]
    private static void Init(Value self, Arguments arguments)
    {
        Attributes.Set(self, "data", new PyDict());
        if (arguments.Expect("UserDict", 0, 1) is [{ IsNone: false } source])
        {
            self.Invoke("update", source);
        }

        if (arguments.Names is not null)
        {
            self.Invoke("update", arguments.KeywordDictionary());
        }
    }

    [Method("__getitem__")]
    private static Value GetItem(Value self, Value key) =>
        Contains(self, key) ? Data(self)[key] : self.Type.Find(Slot.Missing)?.Call(self, key) ?? throw Error.KeyError(key);

    [Method("__setitem__")]
    private static void SetItem(Value self, Value key, Value value) => Subscripts.Set(Data(self), key, value);

    [Method("__delitem__")]
    private static void DeleteItem(Value self, Value key) => Subscripts.Delete(Data(self), key);

    [Method("__iter__")]
    private static Value Iterate(Value self) => Iteration.GetIterator(Data(self));

    [Method("__contains__")]
    private static bool Contains(Value self, Value key) => Subscripts.Contains(Data(self), key);

    [Method("get", "key, default")]
    private static Value Get(Value self, Value key, Value fallback = default) =>
        Subscripts.Contains(self, key) ? self[key] : fallback.Or(Value.None);

    [Method("__or__")]
    private static Value Or(Value self, Value other) =>
        Unwrap(other, UserClasses.Current.Dict) is { Reference: PyDict } right
            ? self.Type.Call(Data(self) | right)
            : Value.NotImplemented;

    [Method("__ror__")]
    private static Value ReflectedOr(Value self, Value other) =>
        Unwrap(other, UserClasses.Current.Dict) is { Reference: PyDict } left
            ? self.Type.Call(left | Data(self))
            : Value.NotImplemented;

    [Method("__ior__")]
    private static Value OrInPlace(Value self, Value other) =>
        Replace(self, BinaryOperation.BitOr, Unwrap(other, UserClasses.Current.Dict));

    [Method("__copy__")]
    private static Value CopyProtocol(Value self) => ShallowCopy(self);

    /// <summary>A subclass's copy is filled through its own <c>__setitem__</c>.</summary>
    [Method("copy")]
    private static Value Copy(Value self)
    {
        var copy = self.Invoke("__copy__");
        if (self.Type != UserClasses.Current.Dict)
        {
            Attributes.Set(copy, "data", new PyDict());
            copy.Invoke("update", self);
        }

        return copy;
    }

    [ClassMethod("fromkeys", "iterable, value")]
    private static Value FromKeys(PyType type, Value keys, Value value = default)
    {
        var result = type.Call();
        foreach (var key in keys)
        {
            result[key] = value.Or(Value.None);
        }

        return result;
    }
}

[BuiltinMembers]
internal static partial class UserList
{
    private static void Initialize(MemberTable table)
    {
        UserContainer.Define(table);
        Forward(
            table, "UserList", "append insert pop remove clear count index reverse sort __contains__ __setitem__ __delitem__");
    }

    private static Value Plain(Value other) => Unwrap(other, UserClasses.Current.List);

    private static Value AsList(Value other) =>
        Plain(other) is { Reference: PyList } list ? list : new PyList(Iteration.ToArray(other));

    [Method("__init__", "initlist")]
    private static void Init(Value self, Value items = default) =>
        Attributes.Set(self, "data", new PyList(items.IsMissingOrNone ? [] : Iteration.ToArray(Plain(items))));

    [Comparisons]
    private static Value Compare(Value self, Value other, CompareOperation operation) =>
        Comparisons.Compare(Data(self), Plain(other), operation);

    [Method("__getitem__")]
    private static Value GetItem(Value self, Value key) =>
        key.Reference is PySlice ? self.Type.Call(Data(self)[key]) : Data(self)[key];

    [Method("__add__")]
    private static Value Add(Value self, Value other) => self.Type.Call(Data(self) + AsList(other));

    [Method("__radd__")]
    private static Value ReflectedAdd(Value self, Value other) => self.Type.Call(AsList(other) + Data(self));

    [Method("__iadd__")]
    private static Value AddInPlace(Value self, Value other) => Replace(self, BinaryOperation.Add, AsList(other));

    [Method("__mul__")]
    [Method("__rmul__")]
    private static Value Multiply(Value self, Value times) => self.Type.Call(Data(self) * times);

    [Method("__imul__")]
    private static Value MultiplyInPlace(Value self, Value times) => Replace(self, BinaryOperation.Multiply, times);

    [Method("__copy__")]
    private static Value CopyProtocol(Value self) => ShallowCopy(self);

    [Method("copy")]
    private static Value Copy(Value self) => self.Type.Call(self);

    [Method("extend", "other")]
    private static void Extend(Value self, Value other) => Data(self).Invoke("extend", Plain(other));
}

[BuiltinMembers]
internal static partial class UserString
{
    private static void Initialize(MemberTable table)
    {
        UserContainer.Define(table);
        Forward(table, "UserString", "count find rfind index rindex __contains__", Plain);
        Forward(table, "UserString", "removeprefix removesuffix replace", Plain, wrapsResult: true);
        Forward(
            table,
            "UserString",
            "capitalize casefold center expandtabs ljust lower lstrip rjust rstrip strip swapcase "
            + "title translate upper zfill __getitem__",
            wrapsResult: true);
        Forward(
            table,
            "UserString",
            "endswith startswith format format_map isalpha isalnum isascii isdecimal isdigit isidentifier islower isnumeric "
            + "isprintable isspace istitle isupper join partition rpartition split rsplit splitlines __hash__");
        table["maketrans"] = Attributes.Get(StrType.Class, "maketrans");
    }

    private static Value Plain(Value other) => Unwrap(other, UserClasses.Current.String);

    private static Value AsText(Value other) =>
        Plain(other) is { AsString: not null } text ? text : Representation.StrValue(other);

    [Method("__init__", "seq")]
    private static void Init(Value self, Value text) => Attributes.Set(self, "data", AsText(text));

    [Method("__str__")]
    private static string Str(Value self) => Data(self).ToString();

    [Method("__int__")]
    private static Value ToInt(Value self) => IntType.Class.Call(Data(self));

    [Method("__float__")]
    private static Value ToFloat(Value self) => FloatType.Class.Call(Data(self));

    [Method("__complex__")]
    private static Value ToComplex(Value self) => PyComplex.Class.Call(Data(self));

    [Method("__getnewargs__")]
    private static PyTuple GetNewArguments(Value self) => PyTuple.Of(Data(self));

    [Method("encode", "encoding, errors")]
    private static Value Encode(Value self, string? encoding = null, string? errors = null) =>
        Data(self).Invoke("encode", encoding ?? "utf-8", errors ?? "strict");

    [Comparisons]
    private static Value Compare(Value self, Value other, CompareOperation operation) =>
        Comparisons.Compare(Data(self), Plain(other), operation);

    [Method("__add__")]
    private static Value Add(Value self, Value other) => self.Type.Call(Data(self) + AsText(other));

    [Method("__radd__")]
    private static Value ReflectedAdd(Value self, Value other) => self.Type.Call(AsText(other) + Data(self));

    [Method("__mul__")]
    [Method("__rmul__")]
    private static Value Multiply(Value self, Value times) => self.Type.Call(Data(self) * times);

    [Method("__mod__")]
    private static Value Format(Value self, Value arguments) => self.Type.Call(Data(self) % arguments);

    [Method("__rmod__")]
    private static Value ReflectedFormat(Value self, Value template) => self.Type.Call(Representation.StrValue(template) % self);
}
