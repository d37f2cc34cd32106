using System.Numerics;

namespace Py2Cs.Library;

/// <summary>The numeric tower.</summary>
[BuiltinModule("numbers")]
internal static partial class NumbersModule
{
    private static void Initialize(MemberTable table)
    {
        var number = table.Export(LibraryClass.Abstract("numbers.Number", [], members => members["__hash__"] = Value.None));
        var complex = table.Export(Level("Complex", number, members =>
        {
            Require(members, "self", "__complex__ __neg__ __pos__ __abs__ conjugate");
            Require(members, "self, other", "__add__ __radd__ __mul__ __rmul__ __truediv__ __rtruediv__ __eq__");
            Require(members, "self, exponent", "__pow__");
            Require(members, "self, base", "__rpow__");
            RequireProperties(members, "real imag");
            Provide(members, "__bool__", "self", given => (Value)Comparisons.Compare(given[0], 0, CompareOperation.NotEqual));
            Provide(members, "__sub__", "self, other", given => given[0] + -given[1]);
            Provide(members, "__rsub__", "self, other", given => -given[0] + given[1]);
        }));
        var real = table.Export(Level("Real", complex, members =>
        {
            Require(members, "self", "__float__ __trunc__ __floor__ __ceil__");
            Require(members, "self, other", "__floordiv__ __rfloordiv__ __mod__ __rmod__ __lt__ __le__");
            Require(members, "self, ndigits", "__round__", lastIsOptional: true);
            Provide(members, "__divmod__", "self, other", given => DivMod(given[0], given[1]));
            Provide(members, "__rdivmod__", "self, other", given => DivMod(given[1], given[0]));
            Provide(members, "__complex__", "self", given => new PyComplex(new Complex(Conversions.ToDouble(given[0]), 0)));
            Provide(members, "conjugate", "self", given => +given[0]);
            ProvideProperty(members, "real", given => +given[0]);
            ProvideProperty(members, "imag", _ => 0);
        }));
        var rational = table.Export(Level("Rational", real, members =>
        {
            RequireProperties(members, "numerator denominator");
            Provide(members, "__float__", "self", given =>
                ToInt(Attributes.Get(given[0], "numerator")) / ToInt(Attributes.Get(given[0], "denominator")));
        }));
        var integral = table.Export(Level("Integral", rational, members =>
        {
            Require(members, "self", "__int__ __invert__");
            Require(members, "self, other", "__lshift__ __rlshift__ __rshift__ __rrshift__");
            Require(members, "self, other", "__and__ __rand__ __xor__ __rxor__ __or__ __ror__");
            Require(members, "self, exponent, modulus", "__pow__", lastIsOptional: true);
            Provide(members, "__index__", "self", given => ToInt(given[0]));
            Provide(members, "__float__", "self", given => Conversions.ToDouble(ToInt(given[0])));
            ProvideProperty(members, "numerator", given => +given[0]);
            ProvideProperty(members, "denominator", _ => 1);
        }));
        AbcMeta.Register(complex, PyComplex.Class);
        AbcMeta.Register(real, FloatType.Class);
        AbcMeta.Register(integral, IntType.Class);
        table.ListPublicNames();
    }

    private static PyType Level(string name, PyType parent, Action<MemberTable> define) =>
        LibraryClass.Abstract("numbers." + name, [parent], define);

    private static Value ToInt(Value number) => IntType.Class.Call(number);

    private static PyTuple DivMod(Value a, Value b) => PyTuple.Of(Arithmetic.Binary(a, b, BinaryOperation.FloorDivide), a % b);

    private static Value Abstract(string name, string parameters, bool lastIsOptional = false)
    {
        var function = LibraryFunction.Create(name, parameters, _ => throw Error.New(ExceptionTypes.NotImplementedError));
        function.Defaults = lastIsOptional ? PyTuple.Of(Value.None) : null;
        return AbcModule.MarkAbstract(function);
    }

    private static void Require(MemberTable members, string parameters, string names, bool lastIsOptional = false)
    {
        foreach (var name in names.Split(' '))
        {
            members[name] = Abstract(name, parameters, lastIsOptional);
        }
    }

    private static void RequireProperties(MemberTable members, string names)
    {
        foreach (var name in names.Split(' '))
        {
            members[name] = PyProperty.Class.Call(Abstract(name, "self"));
        }
    }

    private static void Provide(MemberTable members, string name, string parameters, LibraryFunction.Body body) =>
        members[name] = LibraryFunction.Create(name, parameters, body);

    private static void ProvideProperty(MemberTable members, string name, LibraryFunction.Body body) =>
        members[name] = PyProperty.Class.Call(LibraryFunction.Create(name, "self", body));
}
