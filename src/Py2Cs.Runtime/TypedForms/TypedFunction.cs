using System.Runtime.CompilerServices;

namespace Py2Cs.Runtime;

/// <summary>The typed forms of one function. It decides when a call tries a form, and which of the two.</summary>
/// <remarks>A form takes the arguments and a <see cref="Room"/>, and gives a missing value if it has done nothing.</remarks>
internal sealed unsafe class TypedFunction(int parameterCount, bool isPure, void* first, void* second)
{
    /// <summary>Compiling a form takes about as long as this many calls of code that is not yet optimised.</summary>
    private const int FirstWait = 5000;

    private const int LongestWait = 1 << 20;

    /// <summary>A form that gives up may have done much work, so that costs as much as this many calls gain.</summary>
    private const int Penalty = 16;

    private const int MostCredit = 4 * Penalty;

    /// <summary>After this many calls that a form completed, the waits start afresh.</summary>
    private const int AmpleCredit = 4096;

    private const int ShortestWait = 8;

    /// <summary>The number of arguments with which a call tries <see cref="Form"/>; zero during a wait.</summary>
    public int DueCount;

    /// <summary>The number with which another form may call it; zero if it stores, since that could not be taken back.</summary>
    public readonly int PureCount = isPure ? parameterCount : 0;

    public void* Form = first;

    /// <summary>Goes up with each call that the form completes.</summary>
    public long Credit;

    private void* other = second is null ? first : second;
    private int wait = FirstWait;
    private int lastWait = ShortestWait;

    /// <summary>Counts a call that went to the general code. False if the forms are not worth another try.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public bool Miss(int argumentCount)
    {
        lastWait = Credit > AmpleCredit ? ShortestWait : lastWait;
        if (DueCount == 0)
        {
            (DueCount, Credit) = (--wait > 0 ? 0 : parameterCount, Penalty);
            if (wait == 0)
            {
                Precompiler.ExpectForms();
            }
        }
        else if (argumentCount == DueCount && (Credit = Math.Min(Credit, MostCredit) - Penalty) < 0)
        {
            var failed = Form;
            Form = other;
            other = failed;
            (DueCount, wait, lastWait) = (0, lastWait, Math.Min(4 * lastWait, LongestWait));
        }

        return wait < LongestWait;
    }
}
