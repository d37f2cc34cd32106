using System.Text;
using Parlot.Fluent;
using Py2Cs.Syntax.Literals;
using Py2Cs.Syntax.Tokens;
using static Parlot.Fluent.Parsers;
using static Py2Cs.Syntax.Grammar.Terminals;
using static Py2Cs.Syntax.Tokens.TokenKind;

namespace Py2Cs.Syntax.Grammar;

/// <summary>Adjacent string literals, and the fields of f-strings and t-strings.</summary>
internal static class StringRules
{
    public static void Define(PythonGrammar grammar)
    {
        // part: TEXT | field
        var part = OneOf(
            Take(FormatText).Then<object>(text => text), Ahead(OpenBrace).SkipAnd(grammar.Field).Then<object>(field => field));

        // format_spec: ':' part*
        var formatSpec = Take(Colon).SkipAnd(ZeroOrMany(part))
            .Build((parts, state, start) => Join(parts, isTemplate: false, state, state.Current.Span).At(state.SpanFrom(start)));

        // conversion: '!' NAME
        var conversion = Take(Exclamation).SkipAnd(Take(Name)).Build(CheckConversion);

        // field: '{' assigned_value ['='] [conversion] [format_spec] '}'
        grammar.Field.Definition = Take(OpenBrace).SkipAnd(grammar.AssignedValue.Build(ReadFieldHead))
            .And(conversion.OrNull()).And(formatSpec.OrNull()).AndSkip(Take(CloseBrace))
            .Build((parts, state, start) =>
            {
                var (head, letter, spec) = parts;
                return Field(head, letter, spec, state, start);
            });

        // text_string: STRING | FSTRING_START part* FORMAT_END
        var text = OneOrMany(OneOf(
            Take(PlainString).Build(Expression? (token, state, _) => Syntax.Literals.StringLiteral.Plain(state.Source, token)),
            Formatted(part, isTemplate: false)));

        // template_string: TSTRING_START part* FORMAT_END
        var templates = OneOrMany(Formatted(part, isTemplate: true));

        // strings: text_string+ | template_string+
        var run = OneOf(text, templates);
        grammar.Strings.Definition = run.Build((literals, state, _) =>
        {
            if (state.Current.Kind is PlainString or FormatStart && state.Current.Text.Contains('t') != IsTemplate(literals[0])
                && state.Match(run) is [var other, ..])
            {
                throw Errors.TemplateMixedWithText.At(state.Source, new Span(literals[^1].Span.Start, other.Span.End));
            }

            return StringConcatenation.Join(state.Source, literals, state.FurthestToken.Span);
        });
    }

    /// <summary>'f' or 't': the kind of the innermost string around a token.</summary>
    public static char LetterAround(PythonParseContext state, int index)
    {
        for (var open = 1; ; index--)
        {
            var token = state.Tokens[index];
            open += token.Kind switch { FormatEnd => 1, FormatStart => -1, _ => 0 };
            if (open == 0)
            {
                return token.Text.Contains('t') ? 't' : 'f';
            }
        }
    }

    private static bool IsTemplate(Expression literal) => literal is FormattedString { IsTemplate: true };

    private static Parser<Expression> Formatted(Parser<object> part, bool isTemplate) =>
        Ahead(FormatStart).Build((token, state, _) => token.Text.Contains('t') == isTemplate ? state.Advance() : null)
            .SkipAnd(ZeroOrMany(part)).AndSkip(Take(FormatEnd))
            .Build(Expression? (parts, state, start) =>
                Join(parts, isTemplate, state, state.Tokens[state.Index - 1].Span).At(state.SpanFrom(start)));

    private static FormattedString Join(IReadOnlyList<object> parts, bool isTemplate, PythonParseContext state, Span errorPlace)
    {
        var flat = StringConcatenation.Flatten(parts.Select(part =>
            part as Expression ?? Syntax.Literals.StringLiteral.FormatText(state.Source, (Token)part, errorPlace)));
        return new FormattedString(
            isTemplate ? flat : flat.ConvertAll(part => part is ReplacementField field ? field with { Text = null } : part),
            isTemplate);
    }

    private static Token CheckConversion(Token name, PythonParseContext state, int start)
    {
        var mark = state.Tokens[start].Span;
        if (mark.End != name.Span.Start)
        {
            throw state.ErrorOver(mark, name.Span, Errors.DetachedConversion, LetterAround(state, start));
        }

        return name.Text is "s" or "r" or "a"
            ? name
            : throw state.ErrorAt(
                name, Errors.InvalidConversion, LetterAround(state, start), $" '{name.Text}': expected 's', 'r', or 'a'");
    }

    private static FieldHead ReadFieldHead(Expression value, PythonParseContext state, int start)
    {
        var equalsSign = state.Current.Kind == Assign ? state.Advance() : null;
        var span = new Span(state.Tokens[start - 1].Span.End, state.Current.Span.Start);
        return new FieldHead(value, span, equalsSign is not null);
    }

    /// <summary>A field with <c>=</c> becomes a string of its own text and the field.</summary>
    private static Expression Field(FieldHead head, Token? letter, FormattedString? spec, PythonParseContext state, int start)
    {
        var text = WithoutComments(state, head.Span);
        var conversion = letter?.Text[0] ?? (head.ShowsText && spec is null ? 'r' : default(char?));
        var field = new ReplacementField(head.Value, conversion, spec, head.ShowsText ? text[..text.LastIndexOf('=')] : text)
            .At(state.SpanFrom(start));
        return head.ShowsText ? new FormattedString([new Constant(text).At(head.Span), field], IsTemplate: false) : field;
    }

    private static string WithoutComments(PythonParseContext state, Span span)
    {
        var text = state.Source[span];
        if (!text.Contains('#'))
        {
            return text;
        }

        var byStart = Comparer<Comment>.Create((left, right) => left.Span.Start.CompareTo(right.Span.Start));
        var first = state.Comments.BinarySearch(new Comment(span, "", IsOwnLine: false), byStart);
        var kept = new StringBuilder();
        var offset = span.Start;
        var following = state.Comments.Skip(first < 0 ? ~first : first);
        foreach (var comment in following.TakeWhile(comment => comment.Span.End <= span.End))
        {
            kept.Append(state.Source[new Span(offset, comment.Span.Start)]);
            offset = comment.Span.End;
        }

        return kept.Append(state.Source[span with { Start = offset }]).ToString();
    }

    private sealed record FieldHead(Expression Value, Span Span, bool ShowsText);
}
