using System.Runtime.CompilerServices;

namespace Py2Cs.Runtime;

/// <summary>Adds ints exactly, then floats and complex numbers with compensation, then anything with <c>+</c>.</summary>
internal sealed class Summation : Sink
{
    private Stage stage;

    /// <summary>The sum, except while it is compensated.</summary>
    private Value total;
    private CompensatedSum real;
    private CompensatedSum imaginary;

    private Summation(Value start) => Begin(start, Stage.Int);

    private enum Stage { Int, Float, Complex, Other }

    private Value Total => stage switch
    {
        Stage.Float => real.Total,
        Stage.Complex => new PyComplex(new(real.Total, imaginary.Total)),
        _ => total,
    };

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
    public override bool TryTake(Value item)
    {
        if (stage == Stage.Int && (item.HoldsInt || item.IsBool) && Typed.Add(total.Bits, item.Bits, out var next))
        {
            Unsafe.AsRef(in total.Bits) = next;
            return true;
        }

        if (stage == Stage.Float && item.HoldsFloat)
        {
            real.Add(item.Double);
            return true;
        }

        return false;
    }

    /// <summary>Goes on from a sum, in the first stage that suits it. No stage comes round again.</summary>
    private void Begin(Value sum, Stage earliest)
    {
        total = sum;
        stage = earliest <= Stage.Int && sum.IsSmallInt ? Stage.Int
            : earliest <= Stage.Float && sum.IsFloat ? Stage.Float
            : earliest <= Stage.Complex && sum.Type == PyComplex.Class ? Stage.Complex
            : Stage.Other;
        if (stage == Stage.Float)
        {
            real = new(sum.Double);
        }
        else if (stage == Stage.Complex)
        {
            (real, imaginary) = (new(PyComplex.From(sum).Real), new(PyComplex.From(sum).Imaginary));
        }
    }

    private void Add(Value item)
    {
        if (stage == Stage.Float && !Conversions.AsInt(item).IsMissing)
        {
            real.Add(Conversions.ToDouble(item));
        }
        else if (stage == Stage.Complex && item.Type == PyComplex.Class)
        {
            real.Add(PyComplex.From(item).Real);
            imaginary.Add(PyComplex.From(item).Imaginary);
        }
        else if (stage == Stage.Complex && (item.Unboxed.IsFloat || !Conversions.AsInt(item).IsMissing))
        {
            real.Add(PyComplex.From(item.Unboxed).Real);
        }
        else
        {
            Begin(Total + item, stage == Stage.Int ? stage : stage + 1);
        }
    }

    /// <summary>Neumaier's summation, which carries the rounding error of each addition along.</summary>
    private struct CompensatedSum(double rounded)
    {
        private double error;

        public readonly double Total => error != 0 && double.IsFinite(error) ? rounded + error : rounded;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(double term)
        {
            var next = rounded + term;
            error += Math.Abs(rounded) >= Math.Abs(term) ? rounded - next + term : term - next + rounded;
            rounded = next;
        }
    }
}
