namespace Py2Cs.Library;

/// <summary>The parts that the reprs of futures, tasks and handles are made of.</summary>
internal static class Descriptions
{
    /// <summary>No repr this short is abbreviated.</summary>
    private const int ShortLength = 20;

    /// <summary>As <c>reprlib.repr</c>, which is imported only where it could make a difference.</summary>
    public static string Brief(Value value)
    {
        var text = Representation.Repr(value);
        return (text.Length > ShortLength || text.Contains('{'))
            && Interpreter.Current.Importer.TryImport("reprlib") is { IsMissing: false } library
            ? library.Invoke("repr", value).ToString()
            : text;
    }

    public static string Callback(Value callback)
    {
        var name = Attributes.Find(callback, "__qualname__").AsString ?? Representation.Repr(callback);
        var function = (callback.Reference as PyMethod)?.Function ?? callback.Object;
        var place = function is PyFunction { Code: { Scope: not null } code } ? $" at {code.FileName}:{code.Line}" : "";
        return $"{name}(){place}";
    }

    public static string Coroutine(Value coroutine) => coroutine.Reference switch
    {
        Routine { Code: { } code, State: RoutineState.Finished } done =>
            $"{done.QualifiedName}() done, defined at {code.FileName}:{code.Line}",
        Routine { Code: { } code } running => $"{running.QualifiedName}() running at {code.FileName}:{running.Line}",
        _ => (Attributes.Find(coroutine, "__qualname__").AsString ?? $"<{coroutine.Type.Name} without __name__>") + "()",
    };

    /// <summary>An object's default repr, with its state in brackets.</summary>
    public static string WithState(PyObject instance, string state) =>
        $"<{instance.Type.FullName} object at {Representation.Address(instance)} [{state}]>";
}
