namespace Py2Cs.Runtime;

/// <summary>
/// An exception of Python 1.5 is a string or a classic class, and a value. The pair travels in a <see cref="PyException"/> of
/// the nearest built-in type, so the runtime knows an IndexError. One that the runtime raises gets its pair when caught.
/// </summary>
internal static class LegacyExceptions
{
    private const string TypeField = "1.5 type";
    private const string ValueField = "1.5 value";

    public static PyException Carrier(Value type, Value value, Value traceback)
    {
        while (type.Reference is PyTuple { Items: [var first, ..] })
        {
            type = first;
        }

        (type, value) = type.Reference switch
        {
            string => (type, value),
            ClassicClass kind when value.Reference is ClassicInstance given && given.Parent.Inherits(kind) =>
                (given.Parent, value),
            ClassicClass kind =>
                (type, kind.Call(new Arguments(value.IsNone ? [] : (value.Reference as PyTuple)?.Items ?? [value]))),
            ClassicInstance given when value.IsNone => ((Value)given.Parent, type),
            ClassicInstance => throw Error.TypeError("instance exception may not have a separate value"),
            _ => throw Error.TypeError("exceptions must be strings, classes, or instances"),
        };
        var carrier = new PyException(LegacyState.Current.Exceptions.CarrierType(type), PyTuple.Of(value))
        {
            [TypeField] = type,
            [ValueField] = value,
            Traceback = traceback.IsMissingOrNone
                ? null
                : traceback.Reference as PyTraceback ?? throw Error.TypeError("raise 3rd arg must be traceback or None"),
        };
        if (carrier.Type.IsSubtypeOf(ExceptionTypes.SystemExit))
        {
            carrier["code"] = LegacyAttributes.Find(value, "code");
        }

        return carrier;
    }

    /// <summary>
    /// Makes an error of the system an OSError, where it would be an IOError. Always false, for use as a filter.
    /// </summary>
    public static bool BlameSystem(PythonException error)
    {
        if (error.Is(ExceptionTypes.OSError) && error.Instance[TypeField].IsMissing)
        {
            error.Instance[TypeField] = LegacyState.Current.Exceptions["OSError"];
        }

        return false;
    }

    public static (Value Type, Value Value) Open(PyException carrier)
    {
        var type = TypeOf(carrier);
        if (carrier[ValueField].IsMissing)
        {
            carrier[ValueField] = StandardExceptions.InstanceFor((ClassicClass)type.Object, carrier);
        }

        return (type, carrier[ValueField]);
    }

    public static bool Matches(PyException carrier, Value header) => header.Reference switch
    {
        PyTuple tuple => Array.Exists(tuple.Items, item => Matches(carrier, item)),
        ClassicClass parent => TypeOf(carrier).Reference is ClassicClass type && type.Inherits(parent),
        _ => TypeOf(carrier).Is(header),
    };

    /// <summary><c>sys.exc_info()</c>.</summary>
    public static PyTuple Details() => LegacyFrames.Handled is { } handled && Open(handled.Carrier) is var (type, value)
        ? PyTuple.Of(type, value, ((Value)handled.Traceback).Or(Value.None))
        : PyTuple.Of(Value.None, Value.None, Value.None);

    public static PythonException Reraise()
    {
        var handled = LegacyFrames.Handled ?? throw Error.TypeError("exceptions must be strings, classes, or instances");
        handled.Carrier.Traceback = handled.Traceback;
        return new PythonException(handled.Carrier, isReraise: true);
    }

    private static Value TypeOf(PyException carrier) =>
        carrier[TypeField] is { IsMissing: false } type ? type : LegacyState.Current.Exceptions.ClassFor(carrier.Type);
}
