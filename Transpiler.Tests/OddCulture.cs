using System.Globalization;

namespace Transpiler.Tests;

/// <summary>A host may have any culture. While this lasts, the test has one that would show in numbers and times.</summary>
internal sealed class OddCulture : IDisposable
{
    private readonly CultureInfo before = CultureInfo.CurrentCulture;

    public OddCulture()
    {
        var culture = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        var numbers = culture.NumberFormat;
        (numbers.NegativeSign, numbers.NumberDecimalSeparator, numbers.NumberGroupSeparator) = ("\u2212", ",", ".");
        (culture.DateTimeFormat.TimeSeparator, culture.DateTimeFormat.DateSeparator) = (".", ".");
        CultureInfo.CurrentCulture = culture;
    }

    public void Dispose() => CultureInfo.CurrentCulture = before;
}
