using System.Collections.Concurrent;

namespace Py2Cs.Library;

/// <summary>An int subclass with the repr and operators of the IntFlag that CPython has here.</summary>
[BuiltinType("re.RegexFlag", TypeFlags.Final, Base = typeof(IntType))]
internal static partial class RegexFlag
{
    private const long AllBits = 511;

    /// <summary>In the order of CPython's definitions, which is the order of a repr.</summary>
    private static readonly (string Name, string Letter, PatternFlags Flag)[] Members =
    [
        ("ASCII", "A", PatternFlags.Ascii), ("IGNORECASE", "I", PatternFlags.IgnoreCase), ("LOCALE", "L", PatternFlags.Locale),
        ("UNICODE", "U", PatternFlags.Unicode), ("MULTILINE", "M", PatternFlags.Multiline), ("DOTALL", "S", PatternFlags.DotAll),
        ("VERBOSE", "X", PatternFlags.Verbose), ("DEBUG", "DEBUG", PatternFlags.Debug),
    ];

    private static readonly ConcurrentDictionary<long, PyBoxed> Instances = [];

    /// <summary>Adds the members, to the module or to the class.</summary>
    public static void Initialize(MemberTable table)
    {
        table["NOFLAG"] = Of(0);
        foreach (var (name, letter, flag) in Members)
        {
            table[name] = table[letter] = Of((long)flag);
        }
    }

    public static string Describe(long bits, bool ascending = false, string prefix = "re.")
    {
        var members = ascending ? Members.OrderBy(member => member.Flag) : Members.AsEnumerable();
        var names = members.Where(member => (bits & (long)member.Flag) != 0).Select(member => prefix + member.Name);
        return string.Join('|', (bits & ~(AllBits - 1)) is not 0 and var rest ? names.Append($"0x{rest:x}") : names);
    }

    private static PyBoxed Of(long bits) => Instances.GetOrAdd(bits, key => new PyBoxed(Class, key));

    [Constructor("value")]
    private static PyBoxed New(PyType type, Value bits) => Conversions.AsInt(bits) is { IsSmallInt: true } number
        ? Of(number.Bits >= 0 ? number.Bits : number.Bits + Math.Max(AllBits + 1, 2L << (int)long.Log2(~number.Bits)))
        : throw Error.ValueError($"{Representation.Repr(bits)} is not a valid RegexFlag");

    [Getter("value")]
    [Getter("_value_")]
    private static long Bits(Value self) => self.Unboxed.Bits;

    [Getter("name")]
    [Getter("_name_")]
    private static string? Name(Value self) =>
        Bits(self) == 0 ? "NOFLAG" : (Bits(self) & (AllBits - 1)) == 0 ? null : Describe(Bits(self), prefix: "");

    [Method("__repr__")]
    [Method("__str__")]
    private static string Repr(Value self) =>
        Bits(self) == 0 ? "re.NOFLAG" : Name(self) is null ? $"re.RegexFlag({Bits(self)})" : Describe(Bits(self));

    [Method("__or__")]
    [Method("__ror__")]
    private static Value Or(Value self, Value other) => Combine(self, other, BinaryOperation.BitOr);

    [Method("__and__")]
    [Method("__rand__")]
    private static Value And(Value self, Value other) => Combine(self, other, BinaryOperation.BitAnd);

    [Method("__xor__")]
    [Method("__rxor__")]
    private static Value Xor(Value self, Value other) => Combine(self, other, BinaryOperation.BitXor);

    [Method("__invert__")]
    private static PyBoxed Invert(Value self) => New(Class, ~Bits(self));

    [Method("__contains__")]
    private static bool Contains(Value self, Value other) => other.Type == Class
        ? (Bits(other) & ~Bits(self)) == 0
        : throw Error.TypeError($"unsupported operand type(s) for 'in': '{other.Type.QualifiedName}' and 'RegexFlag'");

    [Method("__len__")]
    private static long Count(Value self) => long.PopCount(Bits(self));

    [Method("__iter__")]
    private static Value Iterate(Value self) => Iteration.GetIterator(
        PyTuple.Of(
            [.. Members.Where(member => (Bits(self) & (long)member.Flag) != 0).Select(member => (Value)Of((long)member.Flag))]));

    private static Value Combine(Value self, Value other, BinaryOperation operation) =>
        IntMath.Apply(self, other, operation) is { IsNotImplemented: false } bits ? New(Class, bits) : Value.NotImplemented;
}
