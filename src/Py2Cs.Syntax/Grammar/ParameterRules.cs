using Parlot.Fluent;
using Py2Cs.Syntax.Tokens;
using static Parlot.Fluent.Parsers;
using static Py2Cs.Syntax.Grammar.Terminals;
using static Py2Cs.Syntax.Tokens.TokenKind;

namespace Py2Cs.Syntax.Grammar;

/// <summary>The parameters of functions and lambdas, and type parameters.</summary>
internal static class ParameterRules
{
    public static void Define(PythonGrammar grammar)
    {
        grammar.Parameters.Definition = List(
            grammar, Take(Colon).SkipAnd(grammar.Expression), Take(Colon).SkipAnd(grammar.StarExpression), CloseParen);
        grammar.LambdaParameters.Definition = List(grammar, Fail<Expression>(), Fail<Expression>(), Colon);

        // type_parameter: NAME [':' expression] ['=' expression] | '*' NAME ['=' star_expression] | '**' NAME ['=' expression]
        var @default = Take(Assign).SkipAnd(grammar.Expression).OrNull();
        var typeParameter = OneOf(
            Take(Name).And(Take(Colon).SkipAnd(grammar.Expression).OrNull()).And(@default)
                .Node((name, bound, value) => new TypeParameter(TypeParameterKind.TypeVar, name.Text, bound, value)),
            Take(Star).SkipAnd(Take(Name)).And(Take(Assign).SkipAnd(grammar.StarExpression).OrNull())
                .Node((name, value) => new TypeParameter(TypeParameterKind.TypeVarTuple, name.Text, null, value)),
            Take(DoubleStar).SkipAnd(Take(Name)).And(@default)
                .Node((name, value) => new TypeParameter(TypeParameterKind.ParamSpec, name.Text, null, value)));

        // type_parameters: '[' type_parameter (',' type_parameter)* [','] ']'
        grammar.TypeParameters.Definition = Between(Take(OpenBracket), typeParameter.CommaList(), Take(CloseBracket));
    }

    private static Parser<Parameters> List(
        PythonGrammar grammar, Parser<Expression> annotation, Parser<Expression> starAnnotation, TokenKind closer)
    {
        // end: ',' | &closer
        var end = OneOf(Take(Comma), Ahead(closer));

        // named: NAME [annotation] ['=' expression] end
        var named = Declared(annotation).And(Take(Assign).SkipAnd(grammar.Expression).OrNull()).AndSkip(end).Then(parts =>
        {
            var (parameter, value) = parts;
            return value is null ? parameter : parameter with { Default = value };
        });

        // positional: named+ ['/' end named*], where no parameter without a default follows one with a default
        var afterSlash = Take(Slash).SkipAnd(end).SkipAnd(ZeroOrMany(named));
        var positional = OneOrMany(named).And(afterSlash.OrNull()).Build((groups, _, _) =>
        {
            var (before, after) = groups;
            var isOrdered = before.Concat(after ?? []).SkipWhile(each => each.Default is null)
                .All(each => each.Default is not null);
            return isOrdered ? new Parameters(after is null ? [] : before, after ?? before, null, [], null) : null;
        });

        // starred: '*' NAME [star_annotation] end named* | '*' ',' named+
        var starred = OneOf(
            Take(Star).SkipAnd(Declared(starAnnotation)).AndSkip(end).And(ZeroOrMany(named))
                .Node((rest, keywordOnly) => new Parameters([], [], rest, keywordOnly, null)),
            Take(Star).SkipAnd(Take(Comma)).SkipAnd(OneOrMany(named))
                .Node(keywordOnly => new Parameters([], [], null, keywordOnly, null)));

        // parameters: [positional] [starred] ['**' NAME [annotation] end] &closer
        return positional.OrNull().And(starred.OrNull()).And(Take(DoubleStar).SkipAnd(Declared(annotation)).AndSkip(end).OrNull())
            .AndSkip(Ahead(closer))
            .Node((first, second, mapping) => new Parameters(
                first?.PositionalOnly ?? [], first?.Positional ?? [], second?.VarPositional, second?.KeywordOnly ?? [], mapping));
    }

    private static Parser<Parameter> Declared(Parser<Expression> annotation) =>
        Take(Name).And(annotation.OrNull()).Node((name, type) => new Parameter(name.Text, type, null));
}
