using Parlot.Fluent;
using Py2Cs.Syntax.Tokens;
using static Parlot.Fluent.Parsers;
using static Py2Cs.Syntax.Grammar.Terminals;
using static Py2Cs.Syntax.Tokens.TokenKind;

namespace Py2Cs.Syntax.Grammar;

/// <summary>Names, literals, displays and comprehensions.</summary>
internal static class AtomRules
{
    public static void Define(PythonGrammar grammar)
    {
        // clause: ['async'] 'for' star_targets 'in' disjunction ('if' disjunction)*
        var clause = Take(AsyncKeyword).OrNull().AndSkip(Take(ForKeyword)).And(grammar.StarTargets).AndSkip(Take(InKeyword))
            .And(grammar.Disjunction).And(ZeroOrMany(Take(IfKeyword).SkipAnd(grammar.Disjunction)))
            .Node((async, target, iterable, conditions) =>
                new ComprehensionClause(target, iterable, conditions, async is not null));

        // comprehension_clauses: clause+
        grammar.ComprehensionClauses.Definition = OneOrMany(clause);

        // constant: 'True' | 'False' | 'None' | '...'
        var word = Take(TrueKeyword, FalseKeyword, NoneKeyword, Ellipsis);
        var constant = word.Node(Expression (token) => new Constant(token.Kind switch
        {
            TrueKeyword => true,
            FalseKeyword => false,
            Ellipsis => new EllipsisLiteral(),
            _ => null,
        }));

        // atom: NAME | NUMBER | constant | strings | parenthesised | list | braced
        grammar.Atom.Definition = OneOf(
            ExpressionRules.Identifier(),
            NumberConstant(),
            constant,
            Ahead(PlainString, FormatStart).SkipAnd(grammar.Strings),
            Parenthesised(grammar),
            Bracketed(grammar),
            Braced(grammar));
    }

    public static Parser<Expression> NumberConstant() => Take(Number).Build(
        Expression? (token, state, _) =>
            new Constant(Syntax.Literals.NumberLiteral.ValueOf(state.Source, token.Span)).At(token.Span));

    public static Parser<IReadOnlyList<ComprehensionClause>> Clauses(PythonGrammar grammar) =>
        Ahead(ForKeyword, AsyncKeyword).SkipAnd(grammar.ComprehensionClauses);

    // parenthesised: '(' ')' | '(' yield ')' | '(' star_named_expression [sequence_tail] ')'
    private static Parser<Expression> Parenthesised(PythonGrammar grammar) => OneOf(
        Take(OpenParen).SkipAnd(Take(CloseParen)).Node(Expression (_) => new TupleDisplay([])),
        Take(OpenParen).SkipAnd(Ahead(YieldKeyword)).SkipAnd(grammar.Yield).AndSkip(Take(CloseParen)),
        Take(OpenParen).SkipAnd(grammar.StarNamedExpression).And(SequenceTail(grammar).OrNull()).AndSkip(Ahead(CloseParen))
            .Build((parts, state, start) =>
            {
                var (first, tail) = parts;
                if (first is StarredExpression && tail?.Items is null)
                {
                    return null;
                }

                state.Advance();
                return tail is null
                    ? first
                    : Display(first, tail, ComprehensionKind.Generator, items => new TupleDisplay(items))?.At(
                        state.SpanFrom(start));
            }));

    // list: '[' ']' | '[' star_named_expression [sequence_tail] ']'
    private static Parser<Expression> Bracketed(PythonGrammar grammar) => OneOf(
        Take(OpenBracket).SkipAnd(Take(CloseBracket)).Node(Expression (_) => new ListDisplay([])),
        Take(OpenBracket).SkipAnd(grammar.StarNamedExpression).And(SequenceTail(grammar).OrNull()).AndSkip(Take(CloseBracket))
            .Build((parts, state, start) =>
            {
                var (first, tail) = parts;
                return Display(first, tail, ComprehensionKind.List, items => new ListDisplay(items))?.At(state.SpanFrom(start));
            }));

    private static Parser<Expression> Braced(PythonGrammar grammar)
    {
        // entry: '**' bitwise_or | expression ':' expression
        var unpacking = Take(DoubleStar).SkipAnd(grammar.BitwiseOr).Node(value => new Entry(null, value));
        var laterKey = grammar.Expression.Build(RequireColon).AndSkip(Take(Colon));
        var entry = OneOf(unpacking, laterKey.And(grammar.Expression).Node((key, value) => new Entry(key, value)));

        // dict_tail: ':' expression (comprehension_clauses | [',' entries])
        var dictTail = Take(Colon).SkipAnd(grammar.Expression).And(Clauses(grammar).OrNull()).Then(parts =>
        {
            var (value, clauses) = parts;
            return new Tail(Clauses: clauses, Value: value);
        });
        var moreEntries = entry.AfterComma().OrEmpty();
        var close = Take(CloseBrace);

        // first_entry: star_named_expression &':', where only a plain expression may be a key
        var first = grammar.StarNamedExpression.Build((item, state, start) =>
            state.Current.Kind == Colon && (item is StarredExpression || IsBareAssignment(item, state, start)) ? null : item);

        // braced: '{' '}' | '{' '**' bitwise_or [',' entries] '}' | '{' first_entry [dict_tail | sequence_tail] '}'
        return OneOf(
            Take(OpenBrace).SkipAnd(Take(CloseBrace)).Node(Expression (_) => Dict([])),
            Take(OpenBrace).SkipAnd(unpacking).And(moreEntries).AndSkip(Take(CloseBrace))
                .Node(Expression (head, rest) => Dict([head, .. rest])),
            Take(OpenBrace).SkipAnd(first).And(OneOf(dictTail, SequenceTail(grammar)).OrNull())
                .Build((parts, state, start) =>
                {
                    var (head, tail) = parts;
                    var display = tail switch
                    {
                        { Value: { } value, Clauses: { } clauses } =>
                            new Comprehension(ComprehensionKind.Dict, head, value, clauses),
                        { Value: { } value } => Dict([new Entry(head, value), .. state.Match(moreEntries) ?? []]),
                        _ => Display(head, tail, ComprehensionKind.Set, items => new SetDisplay(items)),
                    };
                    return state.Match(close) is null ? null : display?.At(state.SpanFrom(start));
                }));
    }

    private static Expression RequireColon(Expression key, PythonParseContext state, int start) => state.Current.Kind == Colon
        ? key
        : throw Errors.MissingDictColon
            .At(state.Source, state.Source.LineOf(key.Span.Start), state.Source.ColumnOf(key.Span.End) - 1);

    private static bool IsBareAssignment(Expression item, PythonParseContext state, int start) =>
        item is NamedExpression && state.Tokens[start].Kind == Name;

    // sequence_tail: comprehension_clauses | ',' [star_named_expression (',' star_named_expression)* [',']]
    private static Parser<Tail> SequenceTail(PythonGrammar grammar) => OneOf(
        Clauses(grammar).Then(clauses => new Tail(Clauses: clauses)),
        grammar.StarNamedExpression.AfterComma().Then(items => new Tail(Items: items)));

    private static Expression? Display(
        Expression first, Tail? tail, ComprehensionKind kind, Func<IReadOnlyList<Expression>, Expression> make)
    {
        if (tail?.Clauses is not { } clauses)
        {
            return make([first, .. tail?.Items ?? []]);
        }

        return first is StarredExpression ? null : new Comprehension(kind, first, null, clauses);
    }

    private static DictDisplay Dict(List<Entry> entries) =>
        new(entries.ConvertAll(entry => entry.Key), entries.ConvertAll(entry => entry.Value));

    private sealed record Entry(Expression? Key, Expression Value) : Node;

    /// <summary>What follows the first item between brackets, and decides what the brackets are.</summary>
    private sealed record Tail(
        IReadOnlyList<Expression>? Items = null, IReadOnlyList<ComprehensionClause>? Clauses = null, Expression? Value = null);
}
