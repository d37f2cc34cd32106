using System.Runtime.CompilerServices;

namespace Py2Cs.Runtime;

/// <summary>Adds ints exactly, then floats and complex numbers with compensation, then anything with <c>+</c>.</summary>
internal sealed class Summation : Sink
{
    /// <summary>The sum in the first two stages.</summary>
    public RunningSum Running;

    private bool isComplex;
    private CompensatedSum real;
    private CompensatedSum imaginary;

    /// <summary>The sum in the last stage.</summary>
    private Value total;

    private Summation(Value start) => Begin(start, Stage.Int);

    private enum Stage { Int, Float, Complex, Other }

    private Value Total => Running.IsInt || Running.IsFloat ? Running.Total
        : isComplex ? new PyComplex(new(real.Total, imaginary.Total))
        : total;

    public static Value Of(Enumerator items, Value start)
    {
        var sum = new Summation(start);
        while (items.MoveNext(sum))
        {
            if (!sum.TryTake(items.Current))
            {
                sum.Add(items.Current);
            }
        }

        return sum.Total;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal override bool TryTake(Value item) => Running.TryAdd(item);

    /// <summary>Goes on from a sum, in the first stage that suits it. No stage comes round again.</summary>
    private void Begin(Value sum, Stage earliest)
    {
        total = sum;
        Running = earliest <= Stage.Int && sum.IsSmallInt ? new(sum.Bits)
            : earliest <= Stage.Float && sum.IsFloat ? new(sum.Double)
            : default;
        isComplex = earliest <= Stage.Complex && sum.Type == PyComplex.Class;
        if (isComplex)
        {
            (real, imaginary) = (new(PyComplex.From(sum).Real), new(PyComplex.From(sum).Imaginary));
        }
    }

    private void Add(Value item)
    {
        if (Running.IsFloat && !Conversions.AsInt(item).IsMissing)
        {
            Running.TryAdd(Conversions.ToDouble(item));
        }
        else if (isComplex && item.Type == PyComplex.Class)
        {
            real.Add(PyComplex.From(item).Real);
            imaginary.Add(PyComplex.From(item).Imaginary);
        }
        else if (isComplex && (item.Unboxed.IsFloat || !Conversions.AsInt(item).IsMissing))
        {
            real.Add(PyComplex.From(item.Unboxed).Real);
        }
        else
        {
            Begin(Total + item, Running.IsInt ? Stage.Int : Running.IsFloat ? Stage.Complex : Stage.Other);
        }
    }
}
