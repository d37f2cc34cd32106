using System.Globalization;
using System.Runtime.CompilerServices;

namespace Transpiler.Tests;

/// <summary>A host may have any culture, so all that runs in this process has one that would show in numbers and times.</summary>
internal static class OddCulture
{
    [ModuleInitializer]
    public static void Install()
    {
        var culture = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        var numbers = culture.NumberFormat;
        (numbers.NegativeSign, numbers.NumberDecimalSeparator, numbers.NumberGroupSeparator) = ("\u2212", ",", ".");
        (culture.DateTimeFormat.TimeSeparator, culture.DateTimeFormat.DateSeparator) = (".", ".");
        CultureInfo.DefaultThreadCurrentCulture = culture;
    }
}
