namespace Py2Cs.Library;

/// <summary>Sorts out the arguments of <c>DictReader</c> and <c>DictWriter</c>, which pass the rest on.</summary>
internal sealed class RowOptions(string owner, Arguments arguments)
{
    private readonly Queue<Value> positional = new(arguments.Positional.ToArray());
    private readonly PyDict keywords = arguments.KeywordDictionary();

    /// <summary>The next parameter, which is required where it has no fallback.</summary>
    public Value Take(string name, Value fallback = default)
    {
        var named = keywords.Remove(name);
        if (positional.TryDequeue(out var given))
        {
            return named.IsMissing
                ? given
                : throw Error.TypeError($"{owner}.__init__() got multiple values for argument '{name}'");
        }

        return named.Or(fallback) is { IsMissing: false } found
            ? found
            : throw Error.TypeError($"{owner}.__init__() missing 1 required positional argument: '{name}'");
    }

    public Value TakeNames(Value fallback = default)
    {
        var names = Take("fieldnames", fallback);
        return !names.IsNone && Iteration.GetIterator(names).Is(names) ? new PyList(Iteration.ToArray(names)) : names;
    }

    public Arguments Rest(Value file, Value dialect) => Arguments.From((Value[])[file, dialect, .. positional], keywords);
}

[BuiltinType("csv.DictReader", TypeFlags.HasDictionary | TypeFlags.WeakReferences | TypeFlags.Generic)]
internal sealed partial class DictReader(PyType type) : PyObject(type)
{
    [Getter("fieldnames")]
    public Value Names
    {
        get
        {
            if (Attributes.Get(this, "_fieldnames").IsNone)
            {
                Attributes.Set(this, "_fieldnames", NextRow().Or(Value.None));
            }

            return Attributes.Get(this, "_fieldnames");
        }

        set => Attributes.Set(this, "_fieldnames", value.Or(Value.None));
    }

    [Constructor]
    private static DictReader New(PyType type, Arguments arguments) => new(type);

    [Method("__init__")]
    private void Init(Arguments arguments)
    {
        var options = new RowOptions("DictReader", arguments);
        var file = options.Take("f");
        Names = options.TakeNames(Value.None);
        Attributes.Set(this, "restkey", options.Take("restkey", Value.None));
        Attributes.Set(this, "restval", options.Take("restval", Value.None));
        var dialect = options.Take("dialect", "excel");
        Attributes.Set(this, "reader", CsvModule.Reader(options.Rest(file, dialect)));
        Attributes.Set(this, "dialect", dialect);
        Attributes.Set(this, "line_num", 0);
    }

    [Method("__iter__")]
    private DictReader Iterate() => this;

    [Method("__next__")]
    private PyDict Next()
    {
        var (heading, row) = (Attributes.Get(this, "fieldnames"), NextRow());
        while (row.Reference is PyList { Count: 0 })
        {
            row = NextRow();
        }

        var fields = row.IsMissing ? throw Error.New(ExceptionTypes.StopIteration) : Iteration.ToArray(row);
        var (names, record) = (Iteration.ToArray(heading), new PyDict());
        for (var index = 0; index < names.Length; index++)
        {
            record[names[index]] = index < fields.Length ? fields[index] : Attributes.Get(this, "restval");
        }

        if (fields.Length > names.Length)
        {
            record[Attributes.Get(this, "restkey")] = new PyList(fields[names.Length..]);
        }

        return record;
    }

    private Value NextRow()
    {
        var reader = Attributes.Get(this, "reader");
        var row = Iteration.Adapt(reader).Next();
        if (!row.IsMissing)
        {
            Attributes.Set(this, "line_num", Attributes.Get(reader, "line_num"));
        }

        return row;
    }
}

[BuiltinType("csv.DictWriter", TypeFlags.HasDictionary | TypeFlags.WeakReferences | TypeFlags.Generic)]
internal sealed partial class DictWriter(PyType type) : PyObject(type)
{
    private Value[] Names => Iteration.ToArray(Attributes.Get(this, "fieldnames"));

    [Constructor]
    private static DictWriter New(PyType type, Arguments arguments) => new(type);

    [Method("__init__")]
    private void Init(Arguments arguments)
    {
        var options = new RowOptions("DictWriter", arguments);
        var file = options.Take("f");
        Attributes.Set(this, "fieldnames", options.TakeNames());
        Attributes.Set(this, "restval", options.Take("restval", ""));
        var action = options.Take("extrasaction", "raise").Invoke("lower");
        Attributes.Set(this, "extrasaction", action.AsString is "raise" or "ignore"
            ? action
            : throw Error.ValueError($"extrasaction ({action}) must be 'raise' or 'ignore'"));
        Attributes.Set(this, "writer", CsvModule.Writer(options.Rest(file, options.Take("dialect", "excel"))));
    }

    [Method("writeheader")]
    private Value WriteHeader()
    {
        var heading = new PyDict();
        Array.ForEach(Names, name => heading[name] = name);
        return ((Value)this).Invoke("writerow", heading);
    }

    [Method("writerow", "rowdict")]
    private Value WriteRow(Value row) => Attributes.Get(this, "writer").Invoke("writerow", Fields(row));

    [Method("writerows", "rowdicts")]
    private Value WriteRows(Value rows) =>
        Attributes.Get(this, "writer").Invoke("writerows", new LazyIterator(LazyIterator.Over(rows).Select(Fields)));

    private Value Fields(Value row)
    {
        var names = Names;
        if (Attributes.Get(this, "extrasaction").AsString == "raise"
            && Iteration.ToArray(row.Invoke("keys")).Except(names).ToArray() is [_, ..] strays)
        {
            throw Error.ValueError(
                $"dict contains fields not in fieldnames: {string.Join(", ", strays.Select(Representation.Repr))}");
        }

        var (get, fallback) = (Attributes.Get(row, "get"), Attributes.Get(this, "restval"));
        return new PyList(Array.ConvertAll(names, name => get.Call(name, fallback)));
    }
}
