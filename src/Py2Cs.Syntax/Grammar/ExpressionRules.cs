using Parlot.Fluent;
using Py2Cs.Syntax.Tokens;
using static Parlot.Fluent.Parsers;
using static Py2Cs.Syntax.Grammar.Terminals;
using static Py2Cs.Syntax.Tokens.TokenKind;

namespace Py2Cs.Syntax.Grammar;

/// <summary>Expressions, from the loosest binding down to primaries.</summary>
internal static class ExpressionRules
{
    public static void Define(PythonGrammar grammar)
    {
        DefineLists(grammar);
        DefineLogic(grammar);
        DefineArithmetic(grammar);
        DefinePrimary(grammar);
    }

    public static Parser<Expression> Identifier() => Take(Name).Node(Expression (name) => new NameExpression(name.Text));

    public static BinaryOperator BinaryOperatorOf(string spelling) => spelling switch
    {
        "+" => BinaryOperator.Add,
        "-" => BinaryOperator.Subtract,
        "*" => BinaryOperator.Multiply,
        "@" => BinaryOperator.MatrixMultiply,
        "/" => BinaryOperator.Divide,
        "//" => BinaryOperator.FloorDivide,
        "%" => BinaryOperator.Modulo,
        "**" => BinaryOperator.Power,
        "<<" => BinaryOperator.LeftShift,
        ">>" => BinaryOperator.RightShift,
        "|" => BinaryOperator.BitOr,
        "^" => BinaryOperator.BitXor,
        "&" => BinaryOperator.BitAnd,
        _ => throw new ArgumentOutOfRangeException(nameof(spelling)),
    };

    private static void DefineLists(PythonGrammar grammar)
    {
        // assigned_value: yield | star_expressions
        grammar.AssignedValue.Definition = OneOf(Ahead(YieldKeyword).SkipAnd(grammar.Yield), grammar.StarExpressions);

        // yield: 'yield' 'from' expression | 'yield' [star_expressions]
        grammar.Yield.Definition = OneOf(
            Take(YieldKeyword).SkipAnd(Take(FromKeyword)).SkipAnd(grammar.Expression)
                .Node(Expression (value) => new YieldFromExpression(value)),
            Take(YieldKeyword).SkipAnd(grammar.StarExpressions.OrNull()).Node(Expression (value) => new YieldExpression(value)));

        // star_expressions: star_expression (',' star_expression)* [',']
        grammar.StarExpressions.Definition = grammar.StarExpression.OrSequence(items => new TupleDisplay(items));

        // star_expression: '*' bitwise_or | expression
        var unpacking = Take(Star).SkipAnd(grammar.BitwiseOr).Node(Expression (value) => new StarredExpression(value));
        grammar.StarExpression.Definition = OneOf(unpacking, grammar.Expression);

        // star_named_expression: '*' bitwise_or | named_expression
        grammar.StarNamedExpression.Definition = OneOf(unpacking, grammar.NamedExpression);

        // starred: '*' expression
        grammar.Starred.Definition = Take(Star).SkipAnd(grammar.Expression)
            .Node(Expression (value) => new StarredExpression(value));

        // named_expression: NAME ':=' expression | expression !':='
        grammar.NamedExpression.Definition = OneOf(
            Take(Name).AndSkip(Take(Walrus)).And(grammar.Expression)
                .Node(Expression (name, value) => new NamedExpression(new NameExpression(name.Text).At(name.Span), value)),
            grammar.Expression.WhenNotFollowedBy(Ahead(Walrus)));
    }

    private static void DefineLogic(PythonGrammar grammar)
    {
        // lambda: 'lambda' lambda_parameters ':' expression
        var lambda = Take(LambdaKeyword).SkipAnd(grammar.LambdaParameters).AndSkip(Take(Colon)).And(grammar.Expression)
            .Node(Expression (parameters, body) => new LambdaExpression(parameters, body));

        // expression: lambda | disjunction ['if' disjunction 'else' expression]
        grammar.Expression.Definition = OneOf(
            lambda,
            grammar.Disjunction.Extend(
                Take(IfKeyword).SkipAnd(grammar.Disjunction).AndSkip(Take(ElseKeyword)).And(grammar.Expression),
                (Expression body, (Expression Test, Expression Else) rest) =>
                    new ConditionalExpression(rest.Test, body, rest.Else)));

        // conjunction: inversion ('and' inversion)*
        var conjunction = Chain(grammar.Inversion, AndKeyword, BooleanOperator.And);

        // disjunction: conjunction ('or' conjunction)*
        grammar.Disjunction.Definition = Chain(conjunction, OrKeyword, BooleanOperator.Or);

        // comparison: bitwise_or (comparison_operator bitwise_or)*
        var comparison = grammar.BitwiseOr.Extend(
            OneOrMany(ComparisonOperators().And(grammar.BitwiseOr).Then(pair => new Comparison(pair))),
            (left, rest) =>
                new CompareExpression(left, [.. rest.Select(each => each.Operator)], [.. rest.Select(each => each.Right)]));

        // inversion: 'not' inversion | comparison
        grammar.Inversion.Definition = OneOf(
            Take(NotKeyword).SkipAnd(grammar.Inversion)
                .Node(Expression (operand) => new UnaryOperation(UnaryOperator.Not, operand)),
            comparison);
    }

    // comparison_operator: '==' | '!=' | '<' | '<=' | '>' | '>=' | 'in' | 'not' 'in' | 'is' 'not' | 'is'
    private static Parser<Token> ComparisonOperators() => OneOf(
        Take(EqualEqual, Less, LessEqual, Greater, GreaterEqual, InKeyword),
        Ahead(NotEqual, LessGreater).Build((token, state, _) => (token.Kind, state.UsesDiamondOperator) switch
        {
            (NotEqual, true) => throw state.ErrorAt(token, Errors.DiamondOperatorRequired),
            (LessGreater, false) => null,
            _ => state.Advance(),
        }),
        Take(NotKeyword).AndSkip(Take(InKeyword)),
        Take(IsKeyword).SkipAnd(Take(NotKeyword)).Then(token => new Token(IsKeyword, token.Span, "is not", token.Depth)),
        Take(IsKeyword));

    private static void DefineArithmetic(PythonGrammar grammar)
    {
        // await_primary: 'await' primary | primary
        var awaitPrimary = OneOf(
            Take(AwaitKeyword).SkipAnd(grammar.Primary).Node(Expression (value) => new AwaitExpression(value)),
            grammar.Primary);

        // power: await_primary ['**' factor]
        var power = awaitPrimary.Extend(
            Take(DoubleStar).SkipAnd(grammar.Factor), (left, right) => new BinaryOperation(left, BinaryOperator.Power, right));

        // factor: ('+' | '-' | '~') factor | power
        grammar.Factor.Definition = OneOf(
            Take(Plus, Minus, Tilde).And(grammar.Factor).Node(Expression (sign, operand) => new UnaryOperation(
                sign.Kind switch { Plus => UnaryOperator.Plus, Minus => UnaryOperator.Minus, _ => UnaryOperator.Invert },
                operand)),
            power);

        // Each level is: operand (operator operand)*
        var term = Binary(grammar.Factor, Star, Slash, DoubleSlash, Percent, AtSign);
        var sum = Binary(term, Plus, Minus);
        var shift = Binary(sum, LeftShift, RightShift);
        var bitwiseAnd = Binary(shift, Ampersand);
        var bitwiseXor = Binary(bitwiseAnd, Caret);
        grammar.BitwiseOr.Definition = Binary(bitwiseXor, Bar);
    }

    private static void DefinePrimary(PythonGrammar grammar)
    {
        // slice_bounds: ':' [expression] [':' [expression]]
        var bound = grammar.Expression.OrNull();
        var bounds = Take(Colon).SkipAnd(bound).And(Take(Colon).SkipAnd(bound).Else(default(Expression)))
            .Node(Expression (upper, step) => new SliceExpression(null, upper, step));

        // slice: starred | slice_bounds | &(NAME ':=') named_expression | named_expression [slice_bounds]
        var slice = OneOf(
            Ahead(Star).SkipAnd(grammar.Starred),
            bounds,
            If<PythonParseContext, Expression>(
                state => state.Current.Kind == Name && state.Tokens[state.Index + 1].Kind == Walrus,
                grammar.NamedExpression,
                grammar.NamedExpression.Extend(bounds, (lower, rest) => (SliceExpression)rest with { Lower = lower })));

        // slices: slice (',' slice)* [',']
        var slices = slice.OrSequence(items => new TupleDisplay(items))
            .Then(index => index is StarredExpression ? new TupleDisplay([index]).At(index.Span) : index);

        // trailer: '.' NAME | arguments | '[' slices ']'
        var trailer = OneOf(
            Take(Dot).SkipAnd(Take(Name))
                .Then<Func<Expression, Expression>>(name => value => new AttributeExpression(value, name.Text)),
            Ahead(OpenParen).SkipAnd(grammar.Arguments)
                .Then<Func<Expression, Expression>>(list =>
                    function => new CallExpression(function, list.Positional, list.Keywords)),
            Between(Take(OpenBracket), slices, Take(CloseBracket))
                .Then<Func<Expression, Expression>>(index => value => new SubscriptExpression(value, index)));

        // primary: atom trailer*
        grammar.Primary.Definition = grammar.Atom.Fold(trailer, (value, apply) => apply(value));
    }

    private static Parser<Expression> Chain(Parser<Expression> operand, TokenKind keyword, BooleanOperator @operator) =>
        operand.Extend(
            OneOrMany(Take(keyword).SkipAnd(operand)), (first, rest) => new BooleanOperation(@operator, [first, .. rest]));

    private static Parser<Expression> Binary(Parser<Expression> operand, params TokenKind[] operators) => operand.Fold(
        Take(operators).And(operand),
        (Expression left, (Token Sign, Expression Right) rest) =>
            new BinaryOperation(left, BinaryOperatorOf(rest.Sign.Text), rest.Right));

    private sealed class Comparison((Token Sign, Expression Right) pair)
    {
        public Expression Right => pair.Right;

        public ComparisonOperator Operator => pair.Sign.Text switch
        {
            "==" => ComparisonOperator.Equal,
            "!=" or "<>" => ComparisonOperator.NotEqual,
            "<" => ComparisonOperator.Less,
            "<=" => ComparisonOperator.LessOrEqual,
            ">" => ComparisonOperator.Greater,
            ">=" => ComparisonOperator.GreaterOrEqual,
            "in" => ComparisonOperator.In,
            "not" => ComparisonOperator.NotIn,
            "is" => ComparisonOperator.Is,
            _ => ComparisonOperator.IsNot,
        };
    }
}
