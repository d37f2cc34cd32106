namespace Py2Cs.Syntax;

public abstract record Statement : Node;

public sealed record FunctionDefinition(
    string Name,
    Parameters Parameters,
    IReadOnlyList<Statement> Body,
    IReadOnlyList<Expression> Decorators,
    Expression? Returns,
    IReadOnlyList<TypeParameter> TypeParameters,
    bool IsAsync) : Statement;

public sealed record ClassDefinition(
    string Name,
    IReadOnlyList<Expression> Bases,
    IReadOnlyList<Keyword> Keywords,
    IReadOnlyList<Statement> Body,
    IReadOnlyList<Expression> Decorators,
    IReadOnlyList<TypeParameter> TypeParameters) : Statement;

public sealed record ReturnStatement(Expression? Value) : Statement;

public sealed record DeleteStatement(IReadOnlyList<Expression> Targets) : Statement;

public sealed record Assignment(IReadOnlyList<Expression> Targets, Expression Value) : Statement;

public sealed record TypeAlias(NameExpression Name, IReadOnlyList<TypeParameter> TypeParameters, Expression Value) : Statement;

public sealed record AugmentedAssignment(Expression Target, BinaryOperator Operator, Expression Value) : Statement;

/// <summary><paramref name="IsSimple"/> is true where the target is a name without parentheses.</summary>
public sealed record AnnotatedAssignment(Expression Target, Expression Annotation, Expression? Value, bool IsSimple) : Statement;

public sealed record ForStatement(
    Expression Target,
    Expression Iterable,
    IReadOnlyList<Statement> Body,
    IReadOnlyList<Statement> Else,
    bool IsAsync) : Statement;

public sealed record WhileStatement(Expression Test, IReadOnlyList<Statement> Body, IReadOnlyList<Statement> Else) : Statement;

/// <summary>An <c>elif</c> is an <see cref="IfStatement"/> that stands alone in <paramref name="Else"/>.</summary>
public sealed record IfStatement(Expression Test, IReadOnlyList<Statement> Body, IReadOnlyList<Statement> Else) : Statement;

public sealed record WithStatement(IReadOnlyList<WithItem> Items, IReadOnlyList<Statement> Body, bool IsAsync) : Statement;

public sealed record MatchStatement(Expression Subject, IReadOnlyList<MatchCase> Cases) : Statement;

public sealed record RaiseStatement(Expression? Exception, Expression? Cause) : Statement;

/// <summary><paramref name="IsStar"/> is true where the handlers are <c>except*</c> clauses.</summary>
public sealed record TryStatement(
    IReadOnlyList<Statement> Body,
    IReadOnlyList<ExceptHandler> Handlers,
    IReadOnlyList<Statement> Else,
    IReadOnlyList<Statement> Finally,
    bool IsStar) : Statement;

public sealed record AssertStatement(Expression Test, Expression? Message) : Statement;

public sealed record ImportStatement(IReadOnlyList<ImportAlias> Names) : Statement;

public sealed record ImportFromStatement(string? Module, IReadOnlyList<ImportAlias> Names, int Level) : Statement;

public sealed record GlobalStatement(IReadOnlyList<string> Names) : Statement;

public sealed record NonlocalStatement(IReadOnlyList<string> Names) : Statement;

public sealed record ExpressionStatement(Expression Value) : Statement;

public sealed record PassStatement : Statement;

public sealed record BreakStatement : Statement;

public sealed record ContinueStatement : Statement;
