using Parlot;
using Parlot.Fluent;

namespace Py2Cs.Syntax.Grammar;

/// <summary>
/// A named rule, which may be used before it is defined. All recursion passes through these, so they bound its depth.
/// They also carry the checks that explain a failed parse.
/// </summary>
internal sealed class Rule<T> : Parser<T>
    where T : class
{
    private const int MaximumDepth = 6000;
    private const int LevelsBetweenStackChecks = 8;

    public Parser<T> Definition { get; set; } = Parsers.Fail<T>();

    /// <summary>While diagnosing, runs before the definition. It throws if it recognises a mistake.</summary>
    public Action<PythonParseContext>? Before { get; set; }

    /// <summary>While diagnosing, runs where the definition does not match. It throws if it recognises a mistake.</summary>
    public Action<PythonParseContext>? OnFailure { get; set; }

    public override bool Parse(ParseContext context, ref ParseResult<T> result)
    {
        var state = (PythonParseContext)context;
        state.Steps++;
        if (++state.Depth > MaximumDepth)
        {
            throw state.ErrorAt(state.Current, Errors.TooComplex, MaximumDepth);
        }

        var hasRoom = state.Depth % LevelsBetweenStackChecks != 0 || StackGuard.HasRoom;
        bool matches;
        if (hasRoom && state.Memo is null)
        {
            matches = Definition.Parse(context, ref result);
        }
        else
        {
            var start = state.Index;
            var value = hasRoom ? Recall(state) : StackGuard.OnFreshStack(Recall, state);
            matches = value is not null;
            result.Set(start, state.Index, value!);
        }

        state.Depth--;
        return matches;
    }

    private T? Recall(PythonParseContext state)
    {
        var start = state.Index;
        if (state.Memo is not null && state.Memo.TryGetValue((this, start), out var known))
        {
            state.Index = known.End;
            return (T?)known.Value;
        }

        Check(Before, state, start);
        var result = default(ParseResult<T>);
        var value = Definition.Parse(state, ref result) ? result.Value : null;
        if (value is null)
        {
            Check(OnFailure, state, start);
        }

        state.Memo?[(this, start)] = (value, state.Index);
        return value;
    }

    private static void Check(Action<PythonParseContext>? check, PythonParseContext state, int start)
    {
        if (state.IsDiagnosing && check is not null)
        {
            check(state);
            state.Index = start;
        }
    }
}
