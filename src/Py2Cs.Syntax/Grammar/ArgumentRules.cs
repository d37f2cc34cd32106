using Parlot.Fluent;
using static Parlot.Fluent.Parsers;
using static Py2Cs.Syntax.Grammar.Terminals;
using static Py2Cs.Syntax.Tokens.TokenKind;

namespace Py2Cs.Syntax.Grammar;

internal sealed record ArgumentList(IReadOnlyList<Expression> Positional, IReadOnlyList<Keyword> Keywords);

/// <summary>The arguments of a call or a class definition.</summary>
internal static class ArgumentRules
{
    public static void Define(PythonGrammar grammar)
    {
        // positional: starred | !(NAME '=') named_expression
        // The rule's definition is used, since its checks would take the '=' of a keyword for a mistake.
        var starred = Ahead(Star).SkipAnd(grammar.Starred);
        var isKeyword = Take(Name).SkipAnd(Ahead(Assign));
        var positional = OneOf(starred, Not(isKeyword).SkipAnd(grammar.NamedExpression.Definition));

        // named: NAME '=' expression
        var named = Take(Name).AndSkip(Take(Assign)).And(grammar.Expression)
            .Node(Node (name, value) => new Keyword(name.Text, value));

        // mapping: '**' expression
        var mapping = Take(DoubleStar).SkipAnd(grammar.Expression).Node(Node (value) => new Keyword(null, value));

        // Each group ends with its comma or before the closing parenthesis.
        var end = OneOf(Take(Comma), Ahead(CloseParen));

        // keywords: ((named | starred) end)* [&'**' ((named | mapping) end)*]
        var beforeMapping = OneOf(named, starred.Then<Node>(value => value));
        var fromMapping = Ahead(DoubleStar).SkipAnd(ZeroOrMany(OneOf(named, mapping).AndSkip(end))).OrEmpty();
        var keywords = ZeroOrMany(beforeMapping.AndSkip(end)).And(fromMapping).Then(groups =>
        {
            var (early, late) = groups;
            return (IReadOnlyList<Node>)[.. early, .. late];
        });

        // after_positional: ',' keywords, where the keywords start with a name or '**'
        Parser<IReadOnlyList<Node>> onlyKeywords = Peek(OneOf(isKeyword, Ahead(DoubleStar))).SkipAnd(keywords);
        var afterPositional = Take(Comma).SkipAnd(onlyKeywords.OrEmpty());
        var close = Take(CloseParen);

        // arguments: '(' [positional (comprehension_clauses | (',' positional)* [after_positional]) | keywords] ')'
        var clauses = AtomRules.Clauses(grammar);
        var opening = Take(OpenParen).SkipAnd(positional.CommaSeparated().OrEmpty());
        grammar.Arguments.Definition = opening.Build((leading, state, start) =>
        {
            if (leading is not [not StarredExpression and var element] || state.Match(clauses) is not { } found)
            {
                return Finish(leading, state, start);
            }

            var generator = new Comprehension(ComprehensionKind.Generator, element, null, found);
            return state.Match(close) is null ? null : new ArgumentList([generator.At(state.SpanFrom(start))], []);
        });

        // bases: arguments, but without comprehension_clauses
        grammar.Bases.Definition = opening.Build(Finish);

        ArgumentList? Finish(IReadOnlyList<Expression> leading, PythonParseContext state, int start)
        {
            var rest = state.Current.Kind == CloseParen ? null : state.Match(leading.Count > 0 ? afterPositional : onlyKeywords);
            if (state.Match(close) is null)
            {
                return null;
            }

            return rest is null or []
                ? new ArgumentList(leading, [])
                : new ArgumentList([.. leading, .. rest.OfType<Expression>()], [.. rest.OfType<Keyword>()]);
        }
    }
}
