namespace Py2Cs.Syntax.Literals;

/// <summary>Joins adjacent string literals into one node.</summary>
internal static class StringConcatenation
{
    /// <summary>The literals are all t-strings or none is. Bytes beside text are reported at <paramref name="next"/>.</summary>
    public static Expression Join(SourceText source, IReadOnlyList<Expression> literals, Span next)
    {
        if (literals is [var only])
        {
            return only;
        }

        var span = new Span(literals[0].Span.Start, literals[^1].Span.End);
        var bytes = literals.Select(literal => (literal as Constant)?.Value).OfType<byte[]>().ToList();
        if (bytes.Count > 0)
        {
            return bytes.Count == literals.Count
                ? new Constant(bytes.SelectMany(part => part).ToArray()) { Span = span }
                : throw Errors.BytesMixedWithText.At(source, next);
        }

        return literals.OfType<FormattedString>().FirstOrDefault() is { } formatted
            ? new FormattedString(Flatten(literals), formatted.IsTemplate) { Span = span }
            : JoinText([.. literals.Cast<Constant>()]);
    }

    /// <summary>Opens nested strings, joins neighbouring text, and drops empty text.</summary>
    public static List<Expression> Flatten(IEnumerable<Expression> pieces)
    {
        var parts = new List<Expression>();
        var run = new List<Constant>();
        foreach (var part in pieces.SelectMany(piece => piece is FormattedString nested ? nested.Parts : [piece]))
        {
            if (part is Constant constant)
            {
                run.Add(constant);
                continue;
            }

            EndRun();
            parts.Add(part);
        }

        EndRun();
        return parts;

        void EndRun()
        {
            if (run.Count > 0 && JoinText(run) is { Value: not "" } text)
            {
                parts.Add(text);
            }

            run.Clear();
        }
    }

    private static Constant JoinText(List<Constant> run) => run is [var only] ? only : run[0] with
    {
        Value = string.Concat(run.Select(constant => constant.Value)),
        Span = new Span(run[0].Span.Start, run[^1].Span.End),
    };
}
