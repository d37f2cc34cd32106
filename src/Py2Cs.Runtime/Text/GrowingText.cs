using System.Text;

namespace Py2Cs.Runtime;

/// <summary>A local variable that a loop builds a str in with <c>+=</c>. It can hold any value.</summary>
/// <remarks>CPython extends such a str in place, so programs rely on this taking linear time.</remarks>
public struct GrowingText
{
    /// <summary>Up to this length, copying is cheaper than a builder.</summary>
    private const int ShortLength = 128;

    /// <summary>Missing while only the builder has the whole text.</summary>
    private Value whole;
    private StringBuilder? builder;

    public Value Value => whole.IsMissing && builder is not null ? whole = builder.ToString() : whole;

    public static implicit operator GrowingText(Value value) => new() { whole = value };

    public static implicit operator GrowingText(string text) => (Value)text;

    public void operator +=(Value piece)
    {
        if (piece.Reference is string text && (builder is not null || whole.Reference is string { Length: > ShortLength }))
        {
            (builder ??= new StringBuilder((string)whole.Reference!)).Append(text);
            whole = default;
        }
        else
        {
            this = Value + new InPlaceOperand(piece);
        }
    }
}
