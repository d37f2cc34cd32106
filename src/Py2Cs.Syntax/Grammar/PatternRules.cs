using Parlot.Fluent;
using Py2Cs.Syntax.Tokens;
using static Parlot.Fluent.Parsers;
using static Py2Cs.Syntax.Grammar.Terminals;
using static Py2Cs.Syntax.Tokens.TokenKind;

namespace Py2Cs.Syntax.Grammar;

/// <summary>The patterns of a <c>case</c> clause.</summary>
internal static class PatternRules
{
    public static void Define(PythonGrammar grammar)
    {
        // capture: !'_' NAME !('.' | '(' | '=')
        var capture = Ahead(Name).Build((name, state, _) => name.Is("_") ? null : state.Advance())
            .WhenNotFollowedBy(Ahead(Dot, OpenParen, Assign));

        // maybe_star_pattern: '*' ('_' | capture) | pattern
        var item = OneOf(
            Take(Star).SkipAnd(OneOf(SoftKeyword("_"), capture))
                .Node(Pattern (name) => new StarPattern(name.Is("_") ? null : name.Text)),
            grammar.Pattern);

        // patterns: pattern | maybe_star_pattern ',' [maybe_star_pattern (',' maybe_star_pattern)* [',']]
        grammar.Patterns.Definition = item.OrSequence(items => new SequencePattern(items))
            .When((_, pattern) => pattern is not StarPattern);

        // pattern: or_pattern ['as' capture]
        grammar.Pattern.Definition =
            grammar.OrPattern.Extend(Take(AsKeyword).SkipAnd(capture), (pattern, name) => new AsPattern(pattern, name.Text));

        // or_pattern: closed_pattern ('|' closed_pattern)*
        grammar.OrPattern.Definition = grammar.ClosedPattern.Extend(
            OneOrMany(Take(Bar).SkipAnd(grammar.ClosedPattern)), (first, rest) => new OrPattern([first, .. rest]));

        // dotted: NAME ('.' NAME)*
        var dotted = Dotted();
        var value = dotted.When((_, name) => name is AttributeExpression).WhenNotFollowedBy(Ahead(Dot, OpenParen, Assign));

        // literal: number | strings
        var literal = OneOf(Numeric(), Ahead(PlainString, FormatStart).SkipAnd(grammar.Strings));
        var singleton = Take(NoneKeyword, TrueKeyword, FalseKeyword);

        // group: '(' ')' | '(' pattern ')' | '(' maybe_star_pattern ',' ... ')'
        var group = Take(OpenParen).SkipAnd(item.OrNull()).And(item.AfterComma().OrNull())
            .When((_, parts) => parts is not (StarPattern, null)).AndSkip(Take(CloseParen))
            .Build((parts, state, start) => parts switch
            {
                (null, null) => new SequencePattern([]).At(state.SpanFrom(start)),
                ({ } first, { } rest) => new SequencePattern([first, .. rest]).At(state.SpanFrom(start)),
                (var only, null) => only,
                _ => null,
            });

        // key: literal | singleton | value
        var key = OneOf(literal, singleton.Node(Expression (token) => new Constant(SingletonOf(token))), value);

        // closed_pattern: literal | singleton | '_' | capture | value | class_pattern | group | '[' items ']' | mapping_pattern
        grammar.ClosedPattern.Definition = OneOf(
            literal.Node(Pattern (constant) => new ValuePattern(constant)),
            singleton.Node(Pattern (token) => new SingletonPattern(SingletonOf(token))),
            SoftKeyword("_").Node(Pattern (_) => new AsPattern(null, null)),
            capture.Node(Pattern (name) => new AsPattern(null, name.Text)),
            value.Node(Pattern (name) => new ValuePattern(name)),
            Class(grammar, dotted),
            group,
            Between(Take(OpenBracket), item.CommaList().OrEmpty(), Take(CloseBracket))
                .Node(Pattern (items) => new SequencePattern(items)),
            Mapping(grammar, key, capture));
    }

    public static Parser<Expression> Dotted() =>
        ExpressionRules.Identifier()
            .Fold(Take(Dot).SkipAnd(Take(Name)), (value, name) => new AttributeExpression(value, name.Text));

    private static bool? SingletonOf(Token token) => token.Kind == NoneKeyword ? null : token.Kind == TrueKeyword;

    // number: ['-'] NUMBER [('+' | '-') NUMBER]
    private static Parser<Expression> Numeric()
    {
        var number = AtomRules.NumberConstant();
        var signed =
            OneOf(number, Take(Minus).SkipAnd(number).Node(Expression (value) => new UnaryOperation(UnaryOperator.Minus, value)));
        var real = signed.Build((value, state, _) =>
            state.Current.Kind is Plus or Minus
                && ((value as UnaryOperation)?.Operand ?? value) is Constant { Value: ImaginaryLiteral } part
                ? throw Errors.RealPartRequired.At(state.Source, part.Span)
                : value);
        var imaginary = number.Build((value, state, _) =>
            value is Constant { Value: ImaginaryLiteral }
                ? value
                : throw Errors.ImaginaryPartRequired.At(state.Source, value.Span));
        return real.Extend(
            Take(Plus, Minus).And(imaginary),
            (Expression left, (Token Sign, Expression Right) rest) =>
                new BinaryOperation(left, ExpressionRules.BinaryOperatorOf(rest.Sign.Text), rest.Right));
    }

    // class_pattern: dotted '(' (pattern end)* (NAME '=' pattern end)* ')'
    private static Parser<Pattern> Class(PythonGrammar grammar, Parser<Expression> dotted)
    {
        var end = OneOf(Take(Comma), Ahead(CloseParen));
        var keyword = ExpressionRules.Identifier().AndSkip(Take(Assign)).And(grammar.Pattern).AndSkip(end)
            .Node((name, pattern) => new Keyed(name, pattern));
        return dotted.AndSkip(Take(OpenParen)).And(ZeroOrMany(grammar.Pattern.AndSkip(end))).And(ZeroOrMany(keyword))
            .AndSkip(Take(CloseParen))
            .Node(Pattern (type, positional, keywords) => new ClassPattern(
                type,
                positional,
                [.. keywords.Select(each => ((NameExpression)each.Key).Name)],
                [.. keywords.Select(each => each.Pattern)]));
    }

    // mapping_pattern: '{' (key ':' pattern end)* ['**' capture end] '}'
    private static Parser<Pattern> Mapping(PythonGrammar grammar, Parser<Expression> key, Parser<Token> capture)
    {
        var end = OneOf(Take(Comma), Ahead(CloseBrace));
        var entry = key.AndSkip(Take(Colon)).And(grammar.Pattern).AndSkip(end).Node((name, pattern) => new Keyed(name, pattern));
        return Take(OpenBrace).SkipAnd(ZeroOrMany(entry)).And(Take(DoubleStar).SkipAnd(capture).AndSkip(end).OrNull())
            .AndSkip(Take(CloseBrace))
            .Node(Pattern (entries, rest) =>
                new MappingPattern([.. entries.Select(each => each.Key)], [.. entries.Select(each => each.Pattern)], rest?.Text));
    }

    private sealed record Keyed(Expression Key, Pattern Pattern) : Node;
}
