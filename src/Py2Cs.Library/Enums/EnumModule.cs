using System.Numerics;

namespace Py2Cs.Library;

/// <summary>The classes of one interpreter's <c>enum</c> module. Each is null until the module has made it.</summary>
internal sealed class EnumClasses
{
    public static EnumClasses Current => Interpreter.Current.State<EnumClasses>();

    public PyType Metaclass { get; set; } = null!;

    public PyType? Enum { get; set; }

    public PyType? ReprEnum { get; set; }

    public PyType? Flag { get; set; }
}

[BuiltinModule("enum")]
internal static partial class EnumModule
{
    public static bool IsDunder(string name) => name is ['_', '_', not '_', ..] and [.., not '_', '_', '_'];

    public static bool IsSunder(string name) => name is ['_', not '_', ..] and [.., not '_', '_'];

    [Function("_is_descriptor")]
    public static bool IsDescriptor(Value value) =>
        value.Type.Name != "partial" && (value.HasAttr("__get__") || value.HasAttr("__set__") || value.HasAttr("__delete__"));

    public static bool IsFlag(PyType type) => EnumClasses.Current.Flag is { } flag && type.IsSubtypeOf(flag);

    public static bool IsSingleBit(Value value) =>
        Conversions.AsInt(value) is { IsMissing: false } number && Conversions.ToBigInteger(number).IsPowerOfTwo;

    public static IEnumerable<BigInteger> BitsOf(BigInteger number)
    {
        for (var rest = number; rest > 0; rest &= rest - 1)
        {
            yield return rest & -rest;
        }
    }

    [Function("bin", "num, max_bits")]
    public static string Binary(BigInteger number, Value mostBits = default)
    {
        var width = (int)BigInteger.Abs(number).GetBitLength();
        width = Math.Max(number.IsZero ? 1 : width, mostBits.IsMissingOrNone ? 0 : Conversions.ToInt(mostBits));
        var digits = Enumerable.Range(1, width).Select(place => (number >> (width - place)).IsEven ? '0' : '1');
        return $"0b{(number < 0 ? 1 : 0)} {string.Concat(digits)}";
    }

    private static void Initialize(MemberTable table)
    {
        var classes = EnumClasses.Current;
        table["EnumDict"] = table["_EnumDict"] = EnumNamespace.Class;
        table["property"] = EnumProperty.Class;
        table["auto"] = EnumAuto.Class;
        table.AddClass("member", EnumMarker.Define);
        table.AddClass("nonmember", EnumMarker.Define);
        table["EnumMeta"] = classes.Metaclass = table.AddClass("EnumType", EnumMetaclass.Define, [PyType.Class]);
        var plain = classes.Enum = table.AddClass("Enum", EnumMembers.Define, [], classes.Metaclass);
        var shown = classes.ReprEnum = table.AddClass("ReprEnum", null, [plain]);
        var integer = ((Value)0).Type;
        table.AddClass("IntEnum", null, [integer, shown]);
        var text = table.AddClass("StrEnum", StrEnumMembers.Define, [((Value)"").Type, shown]);
        TypeType.Store(text, "__new_member__", text.Dictionary["_new_member_"]);
        AddConstants(
            table, text, "FlagBoundary", ("STRICT", "strict"), ("CONFORM", "conform"), ("EJECT", "eject"), ("KEEP", "keep"));
        AddConstants(
            table, text, "EnumCheck", ("CONTINUOUS", "no skipped integer values"),
            ("NAMED_FLAGS", "multi-flag aliases may not contain unnamed flags"), ("UNIQUE", "one name per value"));
        classes.Flag = table.AddClass("Flag", FlagMembers.Define, [plain]);
        TypeType.Store(classes.Flag, "_boundary_", table["STRICT"]);
        TypeType.Store(table.AddClass("IntFlag", null, [integer, shown, classes.Flag]), "_boundary_", table["KEEP"]);
        foreach (var name in (string[])["global_enum_repr", "global_flag_repr", "global_str", "pickle_by_global_name",
            "pickle_by_enum_name"])
        {
            // Programs put these in classes, where they must bind as methods.
            var body = table[name];
            table.AddFunction(name, name[0] == 'p' ? "self, proto" : "self", given => body.Call(given));
        }

        table.ListPublicNames(except: "bin show_flag_values");
        table.Refuse("comparing the private parts of two enumerations", "_test_simple_enum");
    }

    private static void AddConstants(MemberTable table, Value parent, string name, params (string Name, string Text)[] members)
    {
        var pairs = members.ToPyList(member => (Value)PyTuple.Of(member.Name, member.Text));
        table[name] = parent.Call(name, (Value)pairs, Python.Named("module", "enum"));
        table.Members.Update(table[name].Attr("__members__"));
    }

    private static string ShortModule(Value member) => member.Type.ModuleName!.Split('.')[^1];

    [Function("_is_dunder")]
    private static bool IsDunderName(string name) => IsDunder(name);

    [Function("_is_sunder")]
    private static bool IsSunderName(string name) => IsSunder(name);

    [Function("unique", "enumeration")]
    private static Value Unique(Value type)
    {
        List<string> aliases = [];
        foreach (var (name, member) in type.Attr("__members__").Entries())
        {
            if (name != member.Attr("name"))
            {
                aliases.Add($"{name} -> {member.Attr("name")}");
            }
        }

        return aliases.Count == 0
            ? type
            : throw Error.ValueError($"duplicate values found in {type.Repr()}: {string.Join(", ", aliases)}");
    }

    [Function("verify")]
    private static Value Verify(ReadOnlySpan<Value> checks)
    {
        var wanted = checks.ToArray();
        return ModuleDefinitions.Decorator(type => EnumVerification.Check(type, wanted));
    }

    [Function("show_flag_values", "value")]
    [Function("_iter_bits_lsb")]
    private static PyList ShowFlagValues(Value flag)
    {
        var number = Conversions.ToBigInteger(flag.FindAttr("_value_").Or(flag));
        return number < 0
            ? throw Error.ValueError($"{flag.Repr()} is not a positive integer")
            : BitsOf(number).ToPyList(bit => (Value)bit);
    }

    [Function("pickle_by_global_name")]
    private static Value PickleByGlobalName(Value self, Value protocol) => self.Attr("name");

    [Function("pickle_by_enum_name")]
    private static Value PickleByEnumName(Value self, Value protocol) =>
        PyTuple.Of(ValueAccess.Imported("builtins", "getattr"), PyTuple.Of(self.Type, self.Attr("_name_")));

    [Function("global_enum_repr")]
    private static string GlobalRepr(Value self) => $"{ShortModule(self)}.{self.Attr("_name_")}";

    [Function("global_flag_repr")]
    private static string GlobalFlagRepr(Value self) =>
        self.Attr("_name_").AsString is { } name
            ? string.Join('|', name.Split('|').Select(part => char.IsDigit(part[0]) ? part : $"{ShortModule(self)}.{part}"))
            : $"{ShortModule(self)}.{self.Type.Name}({self.Attr("_value_").Repr()})";

    [Function("global_str")]
    private static string GlobalStr(Value self) =>
        self.Attr("_name_").AsString ?? $"{self.Type.Name}({self.Attr("_value_").Repr()})";

    [Function("global_enum", "cls, update_str")]
    public static Value MakeGlobal(PyType type, bool updatesStr = false)
    {
        TypeType.Store(type, "__repr__", ValueAccess.Imported("enum", IsFlag(type) ? "global_flag_repr" : "global_enum_repr"));
        if (updatesStr || !type.IsSubtypeOf(EnumClasses.Current.ReprEnum!))
        {
            TypeType.Store(type, "__str__", ValueAccess.Imported("enum", "global_str"));
        }

        Interpreter.Current.Modules[type.ModuleName!].Attr("__dict__").Invoke("update", Attributes.Get(type, "__members__"));
        return type;
    }

    /// <summary>Makes an enumeration out of a plain class.</summary>
    [Function("_simple_enum", "etype, *, boundary, use_args")]
    private static Value SimpleEnum(Value parent = default, Value boundary = default, Value usesArguments = default) =>
        ModuleDefinitions.Decorator(plain =>
    {
        var bases = PyTuple.Of(parent.Or(EnumClasses.Current.Enum));
        var members = ClassStatement.Prepare(
            EnumClasses.Current.Metaclass, plain.Attr("__name__").ToString(), bases, new PyDict());
        foreach (var (name, value) in plain.Attr("__dict__").Entries())
        {
            if (name.AsString is not ("__dict__" or "__weakref__"))
            {
                members[name] = value;
            }
        }

        return ((Value)EnumClasses.Current.Metaclass)
            .Call(plain.Attr("__name__"), (Value)bases, members, Python.Named("boundary", boundary.Or(Value.None)));
    });
}

/// <c>member</c> and <c>nonmember</c>.
[BuiltinMembers]
internal static partial class EnumMarker
{
    public static bool Is(Value value, string marker) => value.Type.Name == marker && value.Type.ModuleName == "enum";

    [Method("__init__", "value")]
    private static void Init(Value self, Value value) => self.SetAttr("value", value);
}

[BuiltinType("enum.auto")]
internal sealed partial class EnumAuto(PyType type) : PyObject(type)
{
    /// <summary>Missing until a value is generated.</summary>
    public Value Assigned { get; set; }

    [Constructor("value")]
    private static EnumAuto New(PyType type, Value value = default) => new(type) { Assigned = value };

    [Getter("value")]
    private Value GetValue() => Assigned.IsMissing ? throw Attributes.NotFound(this, "value") : Assigned;

    [Setter("value")]
    private void SetValue(Value value) => Assigned = value;

    [Method("__repr__")]
    private string Show() => $"auto({(Assigned.IsMissing ? "_auto_null" : Assigned.Repr())})";
}
