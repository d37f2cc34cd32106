using Py2Cs.Library;
using Py2Cs.Runtime;

namespace Py2Cs.Scripting;

/// <summary>Makes Python exceptions of the host's. Each .NET type has a class, which derives from Python's nearest too.</summary>
internal sealed class HostExceptions(Bridge bridge)
{
    /// <summary>The field that has the wrapper of the .NET exception.</summary>
    private const string Original = ".NET";

    private static readonly Dictionary<Type, PyType> Counterparts = new()
    {
        [typeof(Exception)] = ExceptionTypes.Exception,
        [typeof(ArgumentException)] = ExceptionTypes.ValueError,
        [typeof(FormatException)] = ExceptionTypes.ValueError,
        [typeof(IndexOutOfRangeException)] = ExceptionTypes.IndexError,
        [typeof(KeyNotFoundException)] = ExceptionTypes.KeyError,
        [typeof(InvalidCastException)] = ExceptionTypes.TypeError,
        [typeof(NotSupportedException)] = ExceptionTypes.TypeError,
        [typeof(InvalidOperationException)] = ExceptionTypes.RuntimeError,
        [typeof(NotImplementedException)] = ExceptionTypes.NotImplementedError,
        [typeof(ArithmeticException)] = ExceptionTypes.ArithmeticError,
        [typeof(DivideByZeroException)] = ExceptionTypes.ZeroDivisionError,
        [typeof(OverflowException)] = ExceptionTypes.OverflowError,
        [typeof(OutOfMemoryException)] = ExceptionTypes.MemoryError,
        [typeof(IOException)] = ExceptionTypes.OSError,
        [typeof(FileNotFoundException)] = ExceptionTypes.FileNotFoundError,
        [typeof(DirectoryNotFoundException)] = ExceptionTypes.FileNotFoundError,
        [typeof(UnauthorizedAccessException)] = ExceptionTypes.PermissionError,
        [typeof(TimeoutException)] = ExceptionTypes.TimeoutError,
    };

    private readonly Dictionary<Type, PyType> classes = [];

    public static Exception? OriginalOf(PyException raised) => (raised[Original].Reference as HostObject)?.Target as Exception;

    public Raised ToPython(Exception failure) => Error.Raise(InstanceFor(failure));

    /// <summary>An exception that left this interpreter and comes back is the same exception.</summary>
    public PyException InstanceFor(Exception failure)
    {
        if (failure is PythonException { Origin: var (interpreter, instance) } && interpreter == Interpreter.Current)
        {
            return instance;
        }

        var raised = (PyException)PyException.Class.Find(Slot.New)!.Value.Call(ClassOf(failure.GetType())).Object;
        Attach(raised, failure);
        return raised;
    }

    public PyType ClassOf(Type type)
    {
        if (!classes.TryGetValue(type, out var named))
        {
            var parent = type == typeof(Exception) ? null : ClassOf(type.BaseType!);
            var counterpart = Counterparts.GetValueOrDefault(type);
            var members = new PyDict
            {
                ["__module__"] = type.Namespace ?? "dotnet",
                ["__init__"] = LibraryFunction.Variadic("__init__", arguments => Construct(type, arguments)),
                ["__getattr__"] = LibraryFunction.Create("__getattr__", "self, name", given => MemberOf(given[0], given[1])),
                ["__str__"] = PyException.Class.Find(Slot.Str)!.Value,
            };
            Value[] bases = [.. new[] { parent, counterpart }.OfType<PyType>()];
            classes[type] = named = TypeFactory.Create(PyType.Class, TypeNames.Of(type), PyTuple.Of(bases), members);
        }

        return named;
    }

    private static Value MemberOf(Value self, Value name) =>
        (self.Reference as PyException)?[Original] is { IsMissing: false } wrapper
            && wrapper.FindAttr(Attributes.NameOf(name)) is { IsMissing: false } member
            ? member
            : throw Attributes.NotFoundOnInstance(self, Attributes.NameOf(name));

    private void Attach(PyException raised, Exception failure)
    {
        raised.Args = PyTuple.Of(Texts.ToPython(bridge.Gate.CallOut(failure, static failure => failure.Message)));
        raised[Original] = bridge.Wrap(failure);
    }

    /// <summary>A script that raises such a class makes a real .NET exception.</summary>
    private Value Construct(Type type, Arguments arguments)
    {
        var self = (arguments.Positional is [var first, ..] ? first.Reference : null) as PyException
            ?? throw Error.TypeError("__init__() needs an exception");
        Attach(self, OriginalOf((PyException)bridge.Classes.Construct(type, arguments.Skip(1)).Object)!);
        return Value.None;
    }
}
