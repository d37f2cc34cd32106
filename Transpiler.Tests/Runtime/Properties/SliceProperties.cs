using CsCheck;
using Py2Cs.Runtime;
using static Transpiler.Tests.Runtime.Properties.Property;

namespace Transpiler.Tests.Runtime.Properties;

/// <summary>Slices against a model that tests each position in turn.</summary>
public class SliceProperties
{
    private static readonly string[] Letters = ["a", "\U0001F600", "é", "b", "\U00010000", "c", "d", "e"];

    private static readonly Gen<long?> Bounds = Gen.Frequency(
        (4, Gen.Long[-10, 10].Select(bound => (long?)bound)), (1, Gen.OneOf<long?>(null, null, long.MinValue, long.MaxValue)));

    private static readonly Gen<Cut> Cuts = Gen.Select(
        Gen.Int[0, Letters.Length], Bounds, Bounds, Bounds.Where(step => step != 0),
        (length, start, stop, step) => new Cut(length, start, stop, step));

    [Fact]
    public void Every_sequence_gives_the_same_positions() => Holds(Cuts, cut =>
    {
        var range = Builtin("range").Call(cut.Length);
        Assert.All(
            [range, Builtin("list").Call(range), Builtin("tuple").Call(range), Builtin("bytes").Call(range)],
            sequence => Assert.Equal(Text(cut.Positions), Repr(Builtin("list").Call(sequence[cut.Slice]))));
        Value text = string.Concat(Letters[..cut.Length]);
        Assert.Equal(string.Concat(cut.Positions.Select(position => Letters[position])), text[cut.Slice].ToString());
    });

    [Fact]
    public void Deleting_leaves_the_other_positions() => Holds(Cuts, cut =>
    {
        var list = Builtin("list").Call(Builtin("range").Call(cut.Length));
        Attributes.Get(list, "__delitem__").Call(cut.Slice);
        Assert.Equal(Text(Enumerable.Range(0, cut.Length).Except(cut.Positions)), Repr(list));
    });

    [Fact]
    public void Assigning_fills_the_positions_in_order() => Holds(Cuts, cut =>
    {
        var list = Builtin("list").Call(Builtin("range").Call(cut.Length));
        list[cut.Slice] = Builtin("range").Call(100, 100 + cut.Positions.Count);
        Assert.Equal(
            Text(Enumerable.Range(0, cut.Length).Select(old => cut.Positions.IndexOf(old) is >= 0 and var nth ? 100 + nth : old)),
            Repr(list));
    });

    private static string Text(IEnumerable<int> items) => $"[{string.Join(", ", items)}]";

    private sealed record Cut(int Length, long? Start, long? Stop, long? Step)
    {
        internal Value Slice => Builtin("slice").Call(OrNone(Start), OrNone(Stop), OrNone(Step));

        internal List<int> Positions =>
        [
            .. (Step < 0
                ? Enumerable.Range(0, Length).Reverse().Where(at => !(at > FromStart(Start) || at <= FromStart(Stop)))
                : Enumerable.Range(0, Length).Where(at => !(at < FromStart(Start) || at >= FromStart(Stop))))
                .Where((_, nth) => nth % (Step ?? 1) == 0),
        ];

        private static Value OrNone(long? bound) => bound is { } number ? number : Value.None;

        private long? FromStart(long? bound) => bound < 0 ? bound + Length : bound;
    }
}
