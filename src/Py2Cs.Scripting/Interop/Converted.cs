using Py2Cs.Library;
using Py2Cs.Runtime;

namespace Py2Cs.Scripting;

/// <summary>The outcome of converting a Python value to a .NET type.</summary>
/// <param name="Result">The .NET value, unless it was only a trial.</param>
/// <param name="Cost">How far the type is from the value's own. An overload is chosen by the sum.</param>
/// <param name="Problem">What is wrong, as the end of a sentence; null if nothing is.</param>
/// <param name="IsOverflow">Whether the value was of the right kind, but too large.</param>
internal readonly record struct Converted(object? Result, int Cost, string? Problem = null, bool IsOverflow = false)
{
    public const int Exact = 0;
    public const int Near = 1;
    public const int Changed = 10;
    public const int Lossy = 20;

    /// <summary>The cost of <see cref="object"/>, which is the last resort.</summary>
    public const int Untyped = 40;

    public bool Fits => Problem is null;

    public static Converted Mismatch(Value value, Type type) =>
        new(null, 0, $"should be {TypeNames.Of(type)}, not {(value.IsNone ? "None" : value.TypeName)}");

    public static Converted Overflow(Type type) => new(null, 0, $"does not fit in {TypeNames.Of(type)}", IsOverflow: true);

    /// <summary>The failure of a part, as a failure of the whole.</summary>
    public Converted In(string part) => this with { Problem = $"has {part} that {Problem}" };

    public Exception ForHost(string place) =>
        IsOverflow ? new OverflowException($"{place} {Problem}.") : new InvalidCastException($"{place} {Problem}.");

    public Raised ForPython(string place) =>
        IsOverflow ? Error.OverflowError($"{place} {Problem}") : Error.TypeError($"{place} {Problem}");
}
