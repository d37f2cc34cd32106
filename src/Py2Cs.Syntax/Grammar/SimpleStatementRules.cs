using Parlot.Fluent;
using Py2Cs.Syntax.Tokens;
using static Parlot.Fluent.Parsers;
using static Py2Cs.Syntax.Grammar.Terminals;
using static Py2Cs.Syntax.Tokens.TokenKind;

namespace Py2Cs.Syntax.Grammar;

/// <summary>The statements that fit on one logical line.</summary>
internal static class SimpleStatementRules
{
    public static void Define(PythonGrammar grammar)
    {
        // simple_statements: simple_statement (';' simple_statement)* [';'] NEWLINE
        grammar.SimpleStatements.Definition =
            Separated(Take(Semicolon), grammar.SimpleStatement).AndSkip(Take(Semicolon).OrNull()).AndSkip(Take(Newline));

        // type_alias: 'type' NAME [type_parameters] '=' expression
        var typeAlias = SoftKeyword("type").SkipAnd(Take(Name)).And(grammar.TypeParameters.OrEmpty()).AndSkip(Take(Assign))
            .And(grammar.Expression)
            .Node(Statement (name, parameters, value) =>
                new TypeAlias(new NameExpression(name.Text).At(name.Span), parameters, value));

        // return: 'return' [star_expressions]
        var @return = Take(ReturnKeyword).SkipAnd(grammar.StarExpressions.OrNull())
            .Node(Statement (value) => new ReturnStatement(value));

        // raise: 'raise' [expression ['from' expression]]
        var raise = OneOf(
            Take(RaiseKeyword).SkipAnd(grammar.Expression).And(Take(FromKeyword).SkipAnd(grammar.Expression).OrNull())
                .Node(Statement (exception, cause) => new RaiseStatement(exception, cause)),
            Take(RaiseKeyword).Node(Statement (_) => new RaiseStatement(null, null)));

        // assert: 'assert' expression [',' expression]
        var assert = Take(AssertKeyword).SkipAnd(grammar.Expression).And(Take(Comma).SkipAnd(grammar.Expression).OrNull())
            .Node(Statement (test, message) => new AssertStatement(test, message));

        // del: 'del' primary (',' primary)* [','] &(';' | NEWLINE)
        var deleted = grammar.Primary.When((_, target) => TargetRules.FirstInvalid(target, allowsStar: false) is null);
        var delete = Take(DelKeyword).SkipAnd(deleted.CommaList()).AndSkip(Ahead(Semicolon, Newline))
            .Node(Statement (targets) => new DeleteStatement(targets));

        // declaration: ('global' | 'nonlocal') NAME (',' NAME)*
        var declaration = Take(GlobalKeyword, NonlocalKeyword).And(Take(Name).Then(name => name.Text).CommaSeparated())
            .Node(Statement (keyword, names) =>
                keyword.Kind == GlobalKeyword ? new GlobalStatement(names) : new NonlocalStatement(names));

        grammar.SimpleStatement.Definition = OneOf(
            typeAlias,
            @return,
            raise,
            assert,
            delete,
            declaration,
            Import(),
            ImportFrom(),
            Take(PassKeyword).Node(Statement (_) => new PassStatement()),
            Take(BreakKeyword).Node(Statement (_) => new BreakStatement()),
            Take(ContinueKeyword).Node(Statement (_) => new ContinueStatement()),
            AssignmentOrExpression(grammar));
    }

    // dotted_name: NAME ('.' NAME)*
    public static Parser<string> DottedName() =>
        Separated(Take(Dot), Take(Name)).Then(parts => string.Join('.', parts.Select(part => part.Text)));

    private static Parser<Statement> AssignmentOrExpression(PythonGrammar grammar)
    {
        // annotation: ':' expression ['=' assigned_value]
        var annotation = Take(Colon).SkipAnd(grammar.Expression);
        var assigned = Take(Assign).SkipAnd(grammar.AssignedValue);

        // augmentation: AUGMENTED_ASSIGN assigned_value
        var augmentation = Take(AugmentedAssign).SkipAnd(grammar.AssignedValue);

        // assignment_or_expression: assigned_value [annotation | augmentation | ('=' assigned_value)+]
        return grammar.AssignedValue.Build(Statement? (first, state, start) =>
        {
            var next = state.Current;
            Statement? statement = next.Kind switch
            {
                Colon => TargetRules.IsSingle(first) && state.Match(annotation) is { } type
                    ? new AnnotatedAssignment(
                        first, type, state.Match(assigned), first is NameExpression && state.Tokens[start].Kind == Name)
                    : null,
                AugmentedAssign => TargetRules.IsSingle(first) && state.Match(augmentation) is { } value
                    ? new AugmentedAssignment(first, ExpressionRules.BinaryOperatorOf(next.Text[..^1]), value)
                    : null,
                Assign => ChainedAssignment(first, state, assigned),
                _ => new ExpressionStatement(first),
            };
            return statement?.At(state.SpanFrom(start));
        });
    }

    private static Assignment? ChainedAssignment(Expression value, PythonParseContext state, Parser<Expression> assigned)
    {
        var targets = new List<Expression>(1);
        while (state.Current.Kind == Assign)
        {
            if (!TargetRules.IsAssignable(value) || state.Match(assigned) is not { } next)
            {
                return null;
            }

            targets.Add(value);
            value = next;
        }

        return new Assignment(targets, value);
    }

    // import: 'import' dotted_name ['as' NAME] (',' dotted_name ['as' NAME])*
    private static Parser<Statement> Import() =>
        Take(ImportKeyword).SkipAnd(Aliased(DottedName()).CommaSeparated()).Node(Statement (names) => new ImportStatement(names));

    private static Parser<Statement> ImportFrom()
    {
        // imported: '(' alias (',' alias)* [','] ')' | alias (',' alias)* | '*'
        var alias = Aliased(Take(Name).Then(name => name.Text));
        var imported = OneOf(
            Between(Take(OpenParen), alias.CommaList(), Take(CloseParen)),
            alias.CommaSeparated().WhenNotFollowedBy(Ahead(Comma)),
            Take(Star).Then<IReadOnlyList<ImportAlias>>(star => [new ImportAlias("*", null).At(star.Span)]));

        // import_from: 'from' !'import' ('.' | '...')* [dotted_name] 'import' imported
        return Take(FromKeyword).SkipAnd(Ahead(Dot, Ellipsis, Name)).SkipAnd(ZeroOrMany(Take(Dot, Ellipsis)))
            .And(DottedName().OrNull())
            .AndSkip(Take(ImportKeyword)).And(imported)
            .Node((dots, module, names) => new ImportFromStatement(module, names, dots.Sum(dot => dot.Text.Length)))
            .Build(Statement? (import, state, _) =>
            {
                state.UsesDiamondOperator |=
                    import is { Module: "__future__", Level: 0 } && import.Names.Any(name => name.Name == "barry_as_FLUFL");
                return import;
            });
    }

    private static Parser<ImportAlias> Aliased(Parser<string> name) =>
        name.And(Take(AsKeyword).SkipAnd(Take(Name)).OrNull()).Node((original, alias) => new ImportAlias(original, alias?.Text));
}
