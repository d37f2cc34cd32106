using Parlot.Fluent;
using Py2Cs.Syntax.Tokens;
using static Parlot.Fluent.Parsers;
using static Py2Cs.Syntax.Grammar.Terminals;
using static Py2Cs.Syntax.Tokens.TokenKind;

namespace Py2Cs.Syntax.Grammar;

/// <summary>The statements that hold other statements.</summary>
internal static class CompoundStatementRules
{
    public static void Define(PythonGrammar grammar)
    {
        // statements: (compound_statement | simple_statements)+
        var line =
            OneOf(grammar.CompoundStatement.Then<IReadOnlyList<Statement>>(statement => [statement]), grammar.SimpleStatements);
        grammar.Statements.Definition = OneOrMany(line)
            .Then<IReadOnlyList<Statement>>(lines => [.. lines.SelectMany(each => each)]);

        // suite: ':' (NEWLINE INDENT statements DEDENT | simple_statements)
        grammar.Suite.Definition = Take(Colon).SkipAnd(OneOf(
            Take(Newline).SkipAnd(Take(Indent)).SkipAnd(grammar.Statements).AndSkip(Take(Dedent)),
            grammar.SimpleStatements));

        // else: ['else' suite]
        var @else = Clause(grammar, ElseKeyword).OrEmpty();

        // while: 'while' named_expression suite else
        var @while = Take(WhileKeyword).SkipAnd(grammar.NamedExpression).And(grammar.Suite).And(@else)
            .Node(Statement (test, body, otherwise) => new WhileStatement(test, body, otherwise));

        // for: ['async'] 'for' star_targets 'in' star_expressions suite else
        var @for = MaybeAsync(ForKeyword).And(grammar.StarTargets).AndSkip(Take(InKeyword)).And(grammar.StarExpressions)
            .And(grammar.Suite).And(@else)
            .Node(Statement (first, target, iterable, body, otherwise) =>
                new ForStatement(target, iterable, body, otherwise, IsAsync(first)));

        grammar.CompoundStatement.Definition = OneOf(
            Conditional(grammar, @else), @while, @for, With(grammar), Try(grammar, @else), Match(grammar), Definition(grammar));
    }

    // subject: named_expression | star_named_expression ',' [star_named_expression (',' star_named_expression)* [',']]
    public static Parser<Expression> Subject(PythonGrammar grammar) =>
        grammar.StarNamedExpression.OrSequence(items => new TupleDisplay(items))
            .When((_, subject) => subject is not StarredExpression);

    private static Parser<Token> MaybeAsync(TokenKind keyword) => OneOf(Take(keyword), Take(AsyncKeyword).AndSkip(Take(keyword)));

    private static bool IsAsync(Token first) => first.Kind == AsyncKeyword;

    private static Parser<IReadOnlyList<Statement>> Clause(PythonGrammar grammar, TokenKind keyword) =>
        Take(keyword).SkipAnd(Peek(Require(Colon, ":"))).SkipAnd(grammar.Suite);

    // if: 'if' named_expression suite ('elif' named_expression suite)* else
    private static Parser<Statement> Conditional(PythonGrammar grammar, Parser<IReadOnlyList<Statement>> @else)
    {
        return Arm(IfKeyword).And(ZeroOrMany(Arm(ElifKeyword))).And(@else).Build((parts, state, start) =>
        {
            var (first, others, otherwise) = parts;
            if (otherwise.Count > 0 && state.Current.Kind == ElifKeyword)
            {
                throw state.ErrorAt(state.Current, Errors.ElifAfterElse);
            }

            var end = state.SpanFrom(start).End;
            foreach (var arm in others.Prepend(first).Reverse())
            {
                otherwise = [arm with { Else = otherwise, Span = arm.Span with { End = end } }];
            }

            return otherwise[0];
        });

        Parser<IfStatement> Arm(TokenKind keyword) =>
            Take(keyword).SkipAnd(grammar.NamedExpression).And(grammar.Suite)
                .Node((test, body) => new IfStatement(test, body, []));
    }

    private static Parser<Statement> With(PythonGrammar grammar)
    {
        // with_item: expression ['as' star_target &(',' | ')' | ':')]
        // Here and below a line end passes for the colon, so that the suite can report the colon as missing.
        var target = Take(AsKeyword).SkipAnd(grammar.StarTarget).AndSkip(Ahead(Comma, CloseParen, Colon, Newline));
        grammar.WithItem.Definition = grammar.Expression.And(target.OrNull())
            .Node((context, name) => new WithItem(context, name));

        // with_items: '(' with_item (',' with_item)* [','] ')' &':' | with_item (',' with_item)*
        // The second reading parses the header again, but headers do not nest.
        grammar.WithItems.Definition = OneOf(
            Between(Take(OpenParen), grammar.WithItem.CommaList(), Take(CloseParen)).AndSkip(Ahead(Colon, Newline)),
            grammar.WithItem.CommaSeparated());

        // with: ['async'] 'with' with_items suite
        return MaybeAsync(WithKeyword).And(grammar.WithItems).And(grammar.Suite)
            .Node(Statement (first, items, body) => new WithStatement(items, body, IsAsync(first)));
    }

    private static Parser<Statement> Try(PythonGrammar grammar, Parser<IReadOnlyList<Statement>> @else)
    {
        // handler: 'except' ['*'] (expression 'as' NAME | expressions) suite | 'except' suite
        var types = grammar.Expression.OrSequence(items => new TupleDisplay(items));
        var header = OneOf(
            grammar.Expression.AndSkip(Take(AsKeyword)).And(Take(Name))
                .Node((type, name) => new ExceptHandler(type, name.Text, [])),
            types.Node(type => new ExceptHandler(type, null, [])));
        var bare = new ExceptHandler(null, null, []);
        grammar.Handler.Definition = Take(ExceptKeyword).SkipAnd(OneOf(Take(Star).SkipAnd(header), header.Else(bare)))
            .And(grammar.Suite).Node((handler, body) => handler with { Body = body });

        // try: 'try' suite (handler+ else ['finally' suite] | 'finally' suite), where the handlers all have a star or none has
        var handler = Ahead(ExceptKeyword).SkipAnd(grammar.Handler)
            .Build((clause, state, start) => new Handling(clause, state, start));
        var body = Clause(grammar, TryKeyword).AndSkip(Ahead(ExceptKeyword, FinallyKeyword));
        return body.And(ZeroOrMany(handler).Build(CheckAlike)).And(@else).And(Clause(grammar, FinallyKeyword).OrEmpty())
            .Node(Statement (statements, handlers, otherwise, final) => new TryStatement(
                statements, [.. handlers.Select(each => each.Handler)], otherwise, final, handlers is [{ IsStar: true }, ..]));
    }

    private static IReadOnlyList<Handling> CheckAlike(IReadOnlyList<Handling> handlers, PythonParseContext state, int start) =>
        handlers.FirstOrDefault(each => each.IsStar != handlers[0].IsStar) is { } odd
            ? throw Errors.MixedExceptKinds.At(state.Source, odd.Keyword)
            : handlers;

    private static Parser<Statement> Match(PythonGrammar grammar)
    {
        // case: 'case' patterns ['if' named_expression] suite
        var @case = SoftKeyword("case").SkipAnd(grammar.Patterns).And(Take(IfKeyword).SkipAnd(grammar.NamedExpression).OrNull())
            .And(grammar.Suite).Node((pattern, guard, body) => new MatchCase(pattern, guard, body));

        // match: 'match' subject ':' NEWLINE INDENT case+ DEDENT
        var cases = Take(Colon).SkipAnd(Take(Newline)).SkipAnd(Take(Indent)).SkipAnd(OneOrMany(@case)).AndSkip(Take(Dedent));
        return SoftKeyword("match").SkipAnd(Subject(grammar)).And(cases)
            .Node(Statement (subject, arms) => new MatchStatement(subject, arms));
    }

    private static Parser<Statement> Definition(PythonGrammar grammar)
    {
        var typeParameters = grammar.TypeParameters.OrEmpty();

        // signature: '(' parameters ')' ['->' expression]
        var parameters = Between(Take(OpenParen), grammar.Parameters, Take(CloseParen));
        var returns = Take(Arrow).SkipAnd(grammar.Expression).OrNull();

        // function: ['async'] 'def' NAME [type_parameters] signature suite
        var function = MaybeAsync(DefKeyword).And(Take(Name)).And(typeParameters).And(parameters).And(returns)
            .Node((first, name, generics, list, type) =>
                new FunctionDefinition(name.Text, list, [], [], type, generics, IsAsync(first)))
            .And(grammar.Suite).Node(Statement (header, body) => header with { Body = body });

        // class: 'class' NAME [type_parameters] [bases] suite
        var bases = grammar.Bases.OrNull();
        var @class = Take(ClassKeyword).SkipAnd(Take(Name)).And(typeParameters).And(bases).And(grammar.Suite)
            .Node(Statement (name, generics, list, body) =>
                new ClassDefinition(name.Text, list?.Positional ?? [], list?.Keywords ?? [], body, [], generics));

        // definition: ('@' named_expression NEWLINE)* (function | class)
        // As in CPython, the decorators stand before the definition's span.
        var undecorated = OneOf(function, @class);
        var decorators = OneOrMany(Between(Take(AtSign), grammar.NamedExpression, Take(Newline)));
        return OneOf(undecorated, decorators.And(undecorated).Then<Statement>(parts => parts switch
        {
            (var list, FunctionDefinition definition) => definition with { Decorators = list },
            var (list, definition) => (ClassDefinition)definition with { Decorators = list },
        }));
    }

    /// <summary>A handler, with what the tree does not keep of its first tokens.</summary>
    private sealed class Handling(ExceptHandler handler, PythonParseContext state, int start)
    {
        public ExceptHandler Handler => handler;

        public bool IsStar => state.Tokens[start + 1].Kind == Star;

        public Span Keyword => handler.Span with { End = state.Tokens[IsStar ? start + 1 : start].Span.End };
    }
}
