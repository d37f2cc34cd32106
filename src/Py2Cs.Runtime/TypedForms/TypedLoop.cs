using System.Runtime.CompilerServices;

namespace Py2Cs.Runtime;

/// <summary>Decides when one loop tries a typed form, and which of its two.</summary>
/// <remarks>A form that does too few turns to pay for starting it gives way to the other, after ever longer waits. They
/// start afresh once a form has paid well, since a loop may be short in one phase of a program and long in the next.</remarks>
public sealed class TypedLoop
{
    /// <summary>Compiling a form takes about as long as this many turns of code that is not yet optimised.</summary>
    private const int FirstWait = 1000;

    private const int LongestWait = 1 << 20;
    private const int ShortestWait = 8;
    private const int FirstCredit = 12;
    private const int MostCredit = 300;

    private int wait = FirstWait;
    private int lastWait = ShortestWait;
    private int credit = FirstCredit;

    /// <summary>Counts one turn, and says whether to try a form.</summary>
    public bool IsDue
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => wait == 0 || (--wait == 0 && Wake());
    }

    public bool UsesSecondForm { get; private set; }

    /// <summary>Takes the number of turns that a form did.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Record(long turns)
    {
        var balance = credit + (2 * turns) - 3;
        (credit, lastWait) = balance > MostCredit ? (MostCredit, ShortestWait) : ((int)balance, lastWait);
        if (balance < 0)
        {
            GiveWay();
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool Wake()
    {
        Precompiler.ExpectForms();
        return true;
    }

    private void GiveWay() =>
        (wait, lastWait, credit, UsesSecondForm) = (lastWait, Math.Min(2 * lastWait, LongestWait), FirstCredit, !UsesSecondForm);
}
