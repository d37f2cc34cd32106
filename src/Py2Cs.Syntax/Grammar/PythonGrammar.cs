using Parlot.Fluent;
using static Parlot.Fluent.Parsers;
using static Py2Cs.Syntax.Grammar.Terminals;
using static Py2Cs.Syntax.Tokens.TokenKind;

namespace Py2Cs.Syntax.Grammar;

/// <summary>
/// The rules that the parts of the grammar share. Each part defines its own, and may use any. No two alternatives
/// share a prefix that can nest, so parsing takes linear time without memoisation.
/// </summary>
internal sealed class PythonGrammar
{
    public PythonGrammar()
    {
        ExpressionRules.Define(this);
        AtomRules.Define(this);
        StringRules.Define(this);
        ArgumentRules.Define(this);
        ParameterRules.Define(this);
        TargetRules.Define(this);
        PatternRules.Define(this);
        SimpleStatementRules.Define(this);
        CompoundStatementRules.Define(this);

        // file: statements? END
        File = Statements.OrEmpty().AndSkip(Ahead(EndOfFile));

        // eval: expressions NEWLINE? END
        Evaluation = Expression.OrSequence(items => new TupleDisplay(items))
            .Node(Statement (value) => new ExpressionStatement(value))
            .AndSkip(ZeroOrMany(Take(Newline))).AndSkip(Ahead(EndOfFile))
            .Then<IReadOnlyList<Statement>>(statement => [statement]);
    }

    public Parser<IReadOnlyList<Statement>> File { get; }

    public Parser<IReadOnlyList<Statement>> Evaluation { get; }

    public Rule<IReadOnlyList<Statement>> Statements { get; } = new();

    public Rule<IReadOnlyList<Statement>> SimpleStatements { get; } = new();

    public Rule<IReadOnlyList<Statement>> Suite { get; } = new();

    public Rule<Statement> CompoundStatement { get; } = new();

    public Rule<Statement> SimpleStatement { get; } = new();

    public Rule<IReadOnlyList<WithItem>> WithItems { get; } = new();

    public Rule<WithItem> WithItem { get; } = new();

    public Rule<ExceptHandler> Handler { get; } = new();

    public Rule<Expression> AssignedValue { get; } = new();

    public Rule<Expression> StarExpressions { get; } = new();

    public Rule<Expression> StarExpression { get; } = new();

    public Rule<Expression> StarNamedExpression { get; } = new();

    public Rule<Expression> NamedExpression { get; } = new();

    public Rule<Expression> Expression { get; } = new();

    public Rule<Expression> Yield { get; } = new();

    public Rule<Expression> Disjunction { get; } = new();

    public Rule<Expression> Inversion { get; } = new();

    public Rule<Expression> BitwiseOr { get; } = new();

    public Rule<Expression> Factor { get; } = new();

    public Rule<Expression> Primary { get; } = new();

    public Rule<Expression> Atom { get; } = new();

    public Rule<Expression> Strings { get; } = new();

    public Rule<Expression> Field { get; } = new();

    public Rule<Expression> Starred { get; } = new();

    public Rule<Expression> StarTarget { get; } = new();

    public Rule<Expression> StarTargets { get; } = new();

    public Rule<IReadOnlyList<ComprehensionClause>> ComprehensionClauses { get; } = new();

    public Rule<ArgumentList> Arguments { get; } = new();

    public Rule<ArgumentList> Bases { get; } = new();

    public Rule<Parameters> Parameters { get; } = new();

    public Rule<Parameters> LambdaParameters { get; } = new();

    public Rule<IReadOnlyList<TypeParameter>> TypeParameters { get; } = new();

    public Rule<Pattern> Patterns { get; } = new();

    public Rule<Pattern> Pattern { get; } = new();

    public Rule<Pattern> OrPattern { get; } = new();

    public Rule<Pattern> ClosedPattern { get; } = new();
}
