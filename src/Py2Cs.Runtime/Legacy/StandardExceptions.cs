namespace Py2Cs.Runtime;

/// <summary>The built-in exceptions of Python 1.5.2, which are classic classes, and how they pair with the runtime's.</summary>
internal sealed class StandardExceptions
{
    private static readonly (string Parent, string Children)[] Hierarchy =
    [
        ("Exception", "SystemExit StandardError"),
        ("StandardError", "KeyboardInterrupt ImportError EnvironmentError EOFError RuntimeError NameError AttributeError"),
        ("StandardError", "SyntaxError TypeError AssertionError LookupError ArithmeticError ValueError SystemError MemoryError"),
        ("EnvironmentError", "IOError OSError"),
        ("RuntimeError", "NotImplementedError"),
        ("LookupError", "IndexError KeyError"),
        ("ArithmeticError", "OverflowError ZeroDivisionError FloatingPointError"),
    ];

    private readonly Dictionary<string, ClassicClass> classes = [];
    private readonly Dictionary<object, PyType> carriers = [];

    public StandardExceptions()
    {
        classes["Exception"] = ClassicClass.Of("exceptions", "Exception");
        foreach (var (parent, children) in Hierarchy)
        {
            Array.ForEach(children.Split(' '), name => classes[name] = ClassicClass.Of("exceptions", name, classes[parent]));
        }

        PatternError = ClassicClass.Of("pcre", "error", this["Exception"]);
        this["Exception"].AddMethod("__init__", "self, *args", (Value self, Value args) => Fill(self, (PyTuple)args.Object));
        this["Exception"].AddMethod("__getitem__", "self, i", (Value self, Value index) => Get(self, "args")[index]);
        this["Exception"].AddMethod("__str__", "self", (Value self) => Describe(self));
    }

    public IEnumerable<ClassicClass> All => classes.Values;

    /// <summary><c>re.error</c>.</summary>
    public ClassicClass PatternError { get; }

    public ClassicClass this[string name] => classes[name];

    /// <summary>The value for an exception that the runtime raised. It runs no Python code, so it serves in a filter.</summary>
    public static ClassicInstance InstanceFor(ClassicClass type, PyException raised)
    {
        var instance = new ClassicInstance(type);
        Fill(instance, type.Name switch
        {
            "NameError" or "AttributeError" when !raised["name"].IsMissingOrNone => PyTuple.Of(raised["name"]),
            "IOError" or "OSError" when !raised["filename"].IsMissingOrNone =>
                PyTuple.Of([.. raised.Args.Items, raised["filename"]]),
            "SyntaxError" when raised.Args.Items is [var message, { Reference: PyTuple { Items.Length: > 4 } place }] =>
                PyTuple.Of(message, PyTuple.Of(place.Items[..4])),
            not ("KeyError" or "AssertionError" or "SystemExit") when raised.Args.Items is [{ Reference: string message }] =>
                PyTuple.Of(LegacyMessages.Reword(message)),
            _ => raised.Args,
        });
        return instance;
    }

    public ClassicClass ClassFor(PyType type) => type.Name == "PatternError" ? PatternError
        : type.IsSubtypeOf(ExceptionTypes.OSError) ? this["IOError"]
        : type.Mro.Select(parent => classes.GetValueOrDefault(parent.Name)).FirstOrDefault(known => known is not null)
            ?? this["Exception"];

    /// <summary>The type that carries a string or a class. It bears that name, for the report of an uncaught exception.</summary>
    public PyType CarrierType(Value type)
    {
        if (!carriers.TryGetValue(type.Reference!, out var carrier))
        {
            var kind = type.Reference as ClassicClass;
            var parent = ExceptionTypes.All.LastOrDefault(
                known => known != ExceptionTypes.Exception && classes.TryGetValue(known.Name, out var standard)
                    && kind?.Inherits(standard) == true);
            var members = new PyDict
            {
                ["__module__"] = "builtins",
                ["__str__"] = new PyFunction(
                    new Code(null, "__str__", 1, "self"),
                    (Value self) => ((PyException)self.Object).Args.Items[0] is { IsNone: false } value
                        ? LegacyText.Str(value)
                        : (Value)""),
            };
            var name = (kind?.Name ?? type.AsString!).Replace('\0', ' ');
            carrier = carriers[type.Reference!] =
                TypeFactory.Create(PyType.Class, name, PyTuple.Of(parent ?? ExceptionTypes.Exception), members);
        }

        return carrier;
    }

    private static Value Get(Value self, string name) => LegacyAttributes.Get(self, name);

    private static bool Is(Value self, string name) =>
        ((ClassicInstance)self.Object).Parent.Inherits(LegacyState.Current.Exceptions[name]);

    private static Value Fill(Value self, PyTuple arguments)
    {
        var (members, items) = (((ClassicInstance)self.Object).Members, arguments.Items);
        members["args"] = arguments;
        if (Is(self, "SystemExit"))
        {
            members["code"] = items switch { [] => Value.None, [var only] => only, _ => arguments };
        }
        else if (Is(self, "EnvironmentError"))
        {
            var isFull = items.Length is 2 or 3;
            Name(["errno", "strerror", "filename"], isFull ? items : []);
            members["args"] = isFull ? PyTuple.Of(items[..2]) : arguments;
        }
        else if (Is(self, "SyntaxError"))
        {
            members["msg"] = items is [var message, ..] ? message : "";
            Name(["filename", "lineno", "offset", "text"], items is [_, { Reference: PyTuple place }] ? place.Items : []);
        }

        return Value.None;

        void Name(string[] names, Value[] values)
        {
            foreach (var (index, name) in names.Index())
            {
                members[name] = values.ElementAtOrDefault(index).Or(Value.None);
            }
        }
    }

    private static Value Describe(Value self)
    {
        if (Is(self, "EnvironmentError") && LegacyAttributes.Find(self, "errno") is { IsMissingOrNone: false } number)
        {
            var file = Get(self, "filename") is { IsNone: false } name ? ": " + LegacyText.Repr(name) : "";
            return $"[Errno {LegacyText.Str(number)}] {LegacyText.Str(Get(self, "strerror"))}{file}";
        }

        var arguments = Get(self, "args");
        return Is(self, "SyntaxError") && LegacyAttributes.Find(self, "msg") is { IsMissing: false } message
            ? LegacyText.Str(message)
            : !arguments.IsTrue ? ""
            : LegacyText.Str(Subscripts.Length(arguments) == 1 ? arguments[0] : arguments);
    }
}
