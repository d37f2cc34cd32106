namespace Py2Cs.Library;

[BuiltinModule("__future__")]
internal static partial class FutureModule
{
    private static void Initialize(MemberTable table)
    {
        var names = new PyList();
        table["all_feature_names"] = names;
        void Add(string name, Value optional, Value mandatory, int flag)
        {
            names.Append(name);
            table[name] = new FutureFeature(optional, mandatory, flag);
        }

        var three = Release(3, 0, "alpha", 0);
        Add("nested_scopes", Release(2, 1, "beta", 1), Release(2, 2, "alpha", 0), 0x10);
        Add("generators", Release(2, 2, "alpha", 1), Release(2, 3, "final", 0), 0);
        Add("division", Release(2, 2, "alpha", 2), three, 0x20000);
        Add("absolute_import", Release(2, 5, "alpha", 1), three, 0x40000);
        Add("with_statement", Release(2, 5, "alpha", 1), Release(2, 6, "alpha", 0), 0x80000);
        Add("print_function", Release(2, 6, "alpha", 2), three, 0x100000);
        Add("unicode_literals", Release(2, 6, "alpha", 2), three, 0x200000);
        Add("barry_as_FLUFL", Release(3, 1, "alpha", 2), Release(4, 0, "alpha", 0), 0x400000);
        Add("generator_stop", Release(3, 5, "beta", 1), Release(3, 7, "alpha", 0), 0x800000);
        Add("annotations", Release(3, 7, "beta", 1), Value.None, 0x1000000);
        table.ListPublicNames();
        table.Export(FutureFeature.Class);
    }

    private static PyTuple Release(int major, int minor, string level, int serial) => PyTuple.Of(major, minor, 0, level, serial);
}

[BuiltinType("__future__._Feature", TypeFlags.Final)]
internal sealed partial class FutureFeature(Value optional, Value mandatory, int flag) : PyObject(Class)
{
    [Getter("compiler_flag")]
    public int Flag => flag;

    [Getter("optional")]
    [Method("getOptionalRelease")]
    private Value Optional() => optional;

    [Getter("mandatory")]
    [Method("getMandatoryRelease")]
    private Value Mandatory() => mandatory;

    [Method("__repr__")]
    private string Repr() => $"_Feature({Sequences.Join([optional, mandatory, flag])})";
}
