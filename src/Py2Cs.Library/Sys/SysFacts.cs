namespace Py2Cs.Library;

/// <summary>The constants of <c>sys</c>, which describe the language, the implementation and the machine.</summary>
[BuiltinModule("sys")]
internal static partial class SysFacts
{
    private const int HexVersion = 0x030E00F0;

    private static readonly PyTuple Version =
        Record("sys.version_info", "major minor micro releaselevel serial", [3, 14, 0, "final", 0]);

    private static readonly PyTuple FloatInfo = Record(
        "sys.float_info",
        "max max_exp max_10_exp min min_exp min_10_exp dig mant_dig epsilon radix rounds",
        [double.MaxValue, 1024, 308, 2.2250738585072014e-308, -1021, -307, 15, 53, 2.220446049250313e-16, 2, 1]);

    private static readonly PyTuple IntInfo =
        Record(
            "sys.int_info", "bits_per_digit sizeof_digit default_max_str_digits str_digits_check_threshold", [30, 4, 4300, 640]);

    private static readonly PyTuple HashInfo = Record(
        "sys.hash_info",
        "width modulus inf nan imag algorithm hash_bits seed_bits cutoff",
        [64, Hashing.Modulus, 314159, 0, 1000003, "py2cs", 64, 0, 0]);

    private static readonly PyTuple ThreadInfo =
        Record("sys.thread_info", "name lock version", ["dotnet", Value.None, Value.None]);

    private static readonly PyTuple Flags = StructSequence.Create(
        StructSequence.NewType(
            "sys.flags",
            "debug inspect interactive optimize dont_write_bytecode no_user_site no_site ignore_environment "
            + "verbose bytes_warning quiet hash_randomization isolated dev_mode utf8_mode warn_default_encoding "
            + "safe_path int_max_str_digits",
            "gil thread_inherit_context context_aware_warnings"),
        [0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, false, 0, 0, false, 4300],
        [Value.None, 0, 0]);

    private static PyTuple Record(string name, string fields, Value[] items) =>
        StructSequence.Create(StructSequence.NewType(name, fields), items);

    private static void Initialize(MemberTable table)
    {
        table["version"] = "3.14.0 (Py2Cs) [.NET]";
        table["version_info"] = Version;
        table["hexversion"] = HexVersion;
        table["implementation"] =
            SimpleNamespace.Of(("name", "py2cs"), ("cache_tag", Value.None), ("version", Version), ("hexversion", HexVersion));
        table["platform"] = OperatingSystem.IsWindows() ? "win32"
            : OperatingSystem.IsMacOS() ? "darwin"
            : OperatingSystem.IsFreeBSD() ? "freebsd"
            : "linux";
        table["byteorder"] = BitConverter.IsLittleEndian ? "little" : "big";
        table["maxsize"] = long.MaxValue;
        table["maxunicode"] = 0x10FFFF;
        table["float_info"] = FloatInfo;
        table["float_repr_style"] = "short";
        table["int_info"] = IntInfo;
        table["hash_info"] = HashInfo;
        table["thread_info"] = ThreadInfo;
        table["flags"] = Flags;
        table["executable"] = Permit.Has(Permissions.Environment) ? Environment.ProcessPath ?? "" : "";
        table["prefix"] = table["exec_prefix"] = table["base_prefix"] = table["base_exec_prefix"] = AppContext.BaseDirectory;
        table["_base_executable"] = table["executable"];
        table["api_version"] = 1013;
        table["copyright"] = "Copyright (c) the authors of Py2Cs.";
        table["abiflags"] = table["_framework"] = "";
        table["platlibdir"] = "lib";
        table["pycache_prefix"] = Value.None;
        table["dont_write_bytecode"] = true;
        string[] names =
            [.. RuntimeModules.Names, .. Array.FindAll(LibraryModules.Names, name => RuntimeModules.Find(name) is null)];
        Array.Sort(names, string.CompareOrdinal);
        table["builtin_module_names"] = PyTuple.Of(Array.ConvertAll(names, name => (Value)name));
        string[] standard = [.. StandardNames.All, .. StandardNames.Private];
        table["stdlib_module_names"] = PyFrozenSet.From(PyTuple.Of(Array.ConvertAll(standard, name => (Value)name)));
    }

    [Function("getdefaultencoding")]
    [Function("getfilesystemencoding")]
    private static string Encoding() => "utf-8";

    [Function("getfilesystemencodeerrors")]
    private static string EncodingErrors() => OperatingSystem.IsWindows() ? "surrogatepass" : "surrogateescape";
}
