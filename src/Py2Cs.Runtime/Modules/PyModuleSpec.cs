namespace Py2Cs.Runtime;

/// <summary>A module's <c>__spec__</c>.</summary>
[BuiltinType("importlib.machinery.ModuleSpec", TypeFlags.HasDictionary)]
internal sealed partial class PyModuleSpec(string name, string? origin, Value locations) : PyObject(Class)
{
    [Getter("name")]
    public string Name => name;

    [Getter("origin")]
    public string? Origin => origin;

    [Getter("submodule_search_locations")]
    public Value Locations => locations;

    [Getter("parent")]
    public string Parent => locations.IsNone ? name[..Math.Max(0, name.LastIndexOf('.'))] : name;

    [Getter("has_location")]
    public bool HasLocation => origin is not (null or "built-in");

    [Getter("loader")]
    [Getter("cached")]
    public Value Absent => Value.None;

    [Method("__repr__")]
    private string Repr() =>
        $"ModuleSpec(name={Representation.Repr(name)}, loader=None, origin={Representation.Repr(origin ?? Value.None)})";
}
