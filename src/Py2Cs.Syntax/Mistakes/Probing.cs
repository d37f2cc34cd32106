using Parlot.Fluent;
using Py2Cs.Syntax.Grammar;

namespace Py2Cs.Syntax.Mistakes;

/// <summary>How checks read ahead. A check may leave the cursor anywhere, since its rule puts it back.</summary>
internal static class Probing
{
    /// <summary>Runs several checks, each from the present token.</summary>
    public static void CheckEach(this PythonParseContext state, params ReadOnlySpan<Action<PythonParseContext>> checks)
    {
        var start = state.Index;
        foreach (var check in checks)
        {
            check(state);
            state.Index = start;
        }
    }

    public static T? LookAhead<T>(this PythonParseContext state, Parser<T> parser)
        where T : class
    {
        var start = state.Index;
        var value = state.Match(parser);
        state.Index = start;
        return value;
    }

    /// <summary>Matches without looking for mistakes inside the match.</summary>
    public static T? MatchUnchecked<T>(this PythonParseContext state, Parser<T> parser)
        where T : class
    {
        state.IsDiagnosing = false;
        var value = state.Match(parser);
        state.IsDiagnosing = true;
        return value;
    }
}
