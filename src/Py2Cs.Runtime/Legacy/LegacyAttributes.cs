namespace Py2Cs.Runtime;

/// <summary>
/// The attributes that values have in Python 1.5. The built-in types are shared, so the differences are kept here.
/// </summary>
internal static class LegacyAttributes
{
    public static Value Get(Value target, string name) =>
        Lookup(target, name) is { IsMissing: false } value ? value
        : target.Reference is string or PyTuple || target.IsNone || LegacyArithmetic.IsReal(target)
            ? throw Error.AttributeError($"'{LegacyText.NameOf(TypeOf(target))}' object has no attribute '{name}'")
            : throw Error.AttributeError(name, default, name);

    /// <summary>The attribute, or a missing value where <see cref="Get"/> would raise AttributeError.</summary>
    public static Value Find(Value target, string name) => Find(target, name, ExceptionTypes.AttributeError);

    /// <summary>As <see cref="Find(Value, string)"/>, whatever <c>__getattr__</c> raises, as <c>hasattr</c> did then.</summary>
    public static Value FindQuietly(Value target, string name) => Find(target, name, ExceptionTypes.Exception);

    public static void Set(Value target, string name, Value value) =>
        Attributes.Set(
            target, target.Reference is PyFunction ? OfFunction(name) ?? throw Error.AttributeError(name) : name, value);

    /// <summary>A method of lists or of dictionaries, which takes its receiver first; else null.</summary>
    public static PyObject? MethodOf(PyType type, string name) =>
        (type == PyList.Class ? ListMethods.Class : DictionaryMethods.Class).Dictionary.Find(name).Reference as BuiltinFunction;

    /// <summary><c>type()</c>.</summary>
    public static PyType TypeOf(Value value) => value.Reference switch
    {
        BoolTag => IntType.Class,
        PyBigInt => LongType.Class,
        ClassicInstance => ClassicInstance.Class,
        PyDict => PyDict.Class,
        PyMethod or BuiltinFunction => ListMethods.Class.Dictionary["sort"].Type,
        _ => value.Type,
    };

    private static Value Find(Value target, string name, PyType absence)
    {
        try
        {
            return Lookup(target, name);
        }
        catch (PythonException error) when (error.Is(absence))
        {
            return default;
        }
    }

    private static Value Lookup(Value target, string name) => target.Reference switch
    {
        ClassicInstance instance => instance.FindAttribute(name),
        ClassicClass type => type.FindAttribute(name),
        PyList or PyDict => MethodOf(target.Type, name) is { } method ? new PyMethod(method, target) : default(Value),
        PyFunction => OfFunction(name) is { } later ? Attributes.Get(target, later) : default,
        PyType type => name == "__name__" ? LegacyText.NameOf(type) : default(Value),
        string or PyTuple => default,
        _ when LegacyArithmetic.IsReal(target) || target.IsNone || name == "__class__" => default,
        _ => Attributes.Find(target, name),
    };

    private static string? OfFunction(string name) => name switch
    {
        "func_name" or "func_doc" or "func_code" or "func_defaults" or "func_globals" => $"__{name["func_".Length..]}__",
        "__name__" or "__doc__" => name,
        _ => null,
    };
}
