namespace Py2Cs.Library;

/// <summary>The <c>math</c> of Python 1.5.</summary>
[BuiltinMembers]
internal static partial class LegacyMath
{
    [Function("floor")]
    private static double Floor(double number) => Math.Floor(number);

    [Function("ceil")]
    private static double Ceiling(double number) => Math.Ceiling(number);

    [Function("ldexp")]
    private static Value Scale(double number, Value exponent) =>
        LegacyModules.Later("math", "ldexp").Call(number, (Value)LegacyArithmetic.ToInt(exponent));

    private static void Initialize(MemberTable table) => table.Take(
        "math", "acos asin atan atan2 cos cosh e exp fabs fmod frexp hypot log log10 modf pi pow sin sinh sqrt tan tanh");
}
