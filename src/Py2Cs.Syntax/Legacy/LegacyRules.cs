using Parlot.Fluent;
using Py2Cs.Syntax.Grammar;
using static Parlot.Fluent.Parsers;
using static Py2Cs.Syntax.Grammar.Terminals;
using static Py2Cs.Syntax.Tokens.TokenKind;

namespace Py2Cs.Syntax.Legacy;

/// <summary>
/// The rules that Python 1.5 adds or replaces. What it lacks still parses, for <see cref="LaterSyntax"/> to name.
/// </summary>
internal static class LegacyRules
{
    private static readonly Lazy<PythonGrammar> Amended = new(() =>
    {
        var grammar = new PythonGrammar();
        AmendAtoms(grammar);
        AmendStatements(grammar);
        AmendParameters(grammar);
        return grammar;
    });

    public static PythonGrammar Grammar => Amended.Value;

    private static void AmendAtoms(PythonGrammar grammar)
    {
        var number =
            Take(Number).Build(Expression? (token, state, _) => LegacyLiterals.Number(state.Source, token).At(token.Span));
        var strings = OneOrMany(Take(PlainString)).Build(Expression? (tokens, state, start) =>
            new Constant(string.Concat(tokens.Select(token => LegacyLiterals.Text(state.Source, token))))
                .At(state.SpanFrom(start)));

        // backquotes: '`' expression (',' expression)* '`'
        var backquotes = Between(Take(Backquote), grammar.Expression.CommaSeparated(), Take(Backquote))
            .Build(Expression? (items, state, start) =>
                new Backquotes(items is [var only] ? only : new TupleDisplay(items).At(state.SpanFrom(start)))
                    .At(state.SpanFrom(start)));

        // atom: NUMBER | STRING+ | backquotes | atom
        grammar.Atom.Definition = OneOf(number, strings, backquotes, grammar.Atom.Definition);
    }

    private static void AmendStatements(PythonGrammar grammar)
    {
        var another = Take(Comma).SkipAnd(grammar.Expression).OrNull();

        // print: 'print' [expression (',' expression)* [',']]
        var print = Take(PrintKeyword).SkipAnd(grammar.Expression.CommaList().OrEmpty())
            .Build(Statement? (values, state, start) =>
                new PrintStatement(values, state.Tokens[state.Index - 1].Kind != Comma).At(state.SpanFrom(start)));

        // exec: 'exec' bitwise_or ['in' expression [',' expression]]
        var namespaces = Take(InKeyword).SkipAnd(grammar.Expression).And(another).Then(pair =>
        {
            var (globals, locals) = pair;
            return new[] { globals, locals };
        });
        var exec = Take(ExecKeyword).SkipAnd(grammar.BitwiseOr).And(namespaces.OrNull())
            .Node(Statement (body, given) => new ExecStatement(body, given?[0], given?[1]));

        // raise: 'raise' expression [',' expression [',' expression]]
        var raise = Take(RaiseKeyword).SkipAnd(grammar.Expression).And(another).And(another)
            .Node(Statement (type, value, traceback) => new LegacyRaise(type, value, traceback));
        grammar.SimpleStatement.Definition = OneOf(print, exec, raise, grammar.SimpleStatement.Definition);

        // handler: 'except' [expression [',' target]] suite
        var header = grammar.Expression.And(Take(Comma).SkipAnd(grammar.StarTarget).OrNull())
            .Node((type, target) => new ExceptHandler(type, null, []) { Target = target });
        grammar.Handler.Definition = Take(ExceptKeyword).SkipAnd(header.Else(new ExceptHandler(null, null, [])))
            .And(grammar.Suite).Node((handler, body) => handler with { Body = body });
    }

    private static void AmendParameters(PythonGrammar grammar)
    {
        // sublist: NAME | '(' sublist (',' sublist)* [','] ')'
        var sublist = new Rule<Expression>();
        sublist.Definition = OneOf(
            ExpressionRules.Identifier(),
            Between(Take(OpenParen), sublist.OrSequence(items => new TupleDisplay(items)), Take(CloseParen)));

        // parameter: sublist ['=' expression]
        var parameter = sublist.And(Take(Assign).SkipAnd(grammar.Expression).OrNull()).Node((target, value) =>
            target is NameExpression name
                ? new Parameter(name.Name, null, value)
                : new Parameter("", null, value) { Sublist = target });

        // parameters: (parameter end)* ['*' NAME end] [('**' | '*' '*') NAME], where end: ',' | &')' | &':'
        var end = OneOf(Take(Comma), Ahead(CloseParen, Colon));
        var plain = Take(Name).Node(name => new Parameter(name.Text, null, null));
        grammar.Parameters.Definition = grammar.LambdaParameters.Definition = ZeroOrMany(parameter.AndSkip(end))
            .And(Take(Star).SkipAnd(plain).AndSkip(end).OrNull())
            .And(OneOf(Take(DoubleStar), Take(Star).SkipAnd(Take(Star))).SkipAnd(plain).OrNull())
            .Node((positional, rest, mapping) => new Parameters([], positional, rest, [], mapping));
    }
}
