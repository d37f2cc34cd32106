using System.Globalization;
using System.Runtime.CompilerServices;

namespace Py2Cs.Runtime;

/// <summary>Keeps a host's culture out of the numbers that the runtime writes, while a thread is in an interpreter.</summary>
/// <remarks>Changing the culture is slow, so one that writes numbers as the invariant one does is left in place.</remarks>
internal struct PlainCulture
{
    private static CultureInfo? knownPlain;

    private CultureInfo? hosts;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Adopt()
    {
        if (CultureInfo.CurrentCulture != knownPlain)
        {
            Examine(CultureInfo.CurrentCulture);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Restore()
    {
        if (hosts is not null)
        {
            (CultureInfo.CurrentCulture, hosts) = (hosts, null);
        }
    }

    private void Examine(CultureInfo culture)
    {
        if (culture.NumberFormat is { NegativeSign: "-", NumberDecimalSeparator: "." })
        {
            knownPlain = culture;
        }
        else
        {
            (hosts, CultureInfo.CurrentCulture) = (culture, CultureInfo.InvariantCulture);
        }
    }
}
