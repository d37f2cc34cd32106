namespace Py2Cs.Library;

/// <summary>The <c>types</c> of Python 1.5.</summary>
internal static class LegacyTypes
{
    public static void Define(MemberTable table)
    {
        var builtin = LegacyAttributes.TypeOf(LegacyModules.Later("builtins", "len"));
        (string Names, PyType Type)[] types =
        [
            ("None", NoneType.Class), ("Type", PyType.Class), ("Int", IntType.Class), ("Long", LongType.Class),
            ("Float", FloatType.Class), ("Complex", PyComplex.Class), ("String", StrType.Class), ("Tuple", PyTuple.Class),
            ("List", PyList.Class), ("Dict Dictionary", PyDict.Class), ("Function Lambda", PyFunction.Class),
            ("Code", PyCode.Class), ("Class", ClassicClass.Class), ("Instance", ClassicInstance.Class),
            ("Method UnboundMethod", ClassicMethod.Class), ("BuiltinFunction BuiltinMethod", builtin), ("Module", PyModule.Class),
            ("File", LegacyFile.Class), ("XRange", PyRange.Class), ("Traceback", PyTraceback.Class), ("Frame", PyFrame.Class),
            ("Slice", PySlice.Class), ("Ellipsis", EllipsisType.Class),
        ];
        foreach (var (names, type) in types)
        {
            Array.ForEach(names.Split(' '), name => table[name + "Type"] = type);
        }
    }
}
