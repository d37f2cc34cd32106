namespace Py2Cs.Library;

/// <summary>The <c>operator</c> of Python 1.5.</summary>
internal static class LegacyOperator
{
    public static void Define(MemberTable table)
    {
        table.Take("operator", "concat countOf delitem getitem indexOf inv not_ pos setitem truth");
        (string Name, Func<Value, Value, Value> Apply)[] operators =
        [
            ("add", Python15.Add), ("sub", Python15.Subtract), ("mul", Python15.Multiply), ("div", Python15.Divide),
            ("mod", Python15.Modulo), ("lshift", Python15.LeftShift), ("rshift", Python15.RightShift), ("and_", Python15.BitAnd),
            ("or_", Python15.BitOr), ("xor", Python15.BitXor), ("repeat", Python15.Multiply),
            ("contains", (sequence, item) => Python15.IsIn(item, sequence)),
        ];
        foreach (var (name, apply) in operators)
        {
            table[$"__{name.TrimEnd('_')}__"] = table.AddFunction(name, "a, b", given => apply(given[0], given[1]));
        }

        table.AddFunction("neg", "a", given => Python15.Negate(given[0]));
        table.AddFunction("abs", "a", given => LegacyNumbers.Absolute(given[0]));
        table.AddFunction("getslice", "a, b, c", given => given[0][Python.Slice(given[1], given[2])]);
        table.AddFunction("setslice", "a, b, c, d", given => given[0].Type.Find(Slot.SetItem) is { } store
            ? store.Call(given[0], Python.Slice(given[1], given[2]), given[3])
            : throw Error.TypeError("object doesn't support slice assignment"));
        table.AddFunction("delslice", "a, b, c", given => table["delitem"].Call(given[0], Python.Slice(given[1], given[2])));
        (table["sequenceIncludes"], table["isCallable"]) = (table["contains"], LegacyState.Current.Builtins.Globals["callable"]);
    }
}
