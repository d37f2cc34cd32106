namespace Py2Cs.Syntax;

/// <summary>A range of the source text, in UTF-16 offsets; <paramref name="End"/> is exclusive.</summary>
public readonly record struct Span(int Start, int End);

/// <summary>A comment. <paramref name="Text"/> is what follows the <c>#</c>.</summary>
/// <param name="Span">Where the comment stands, the <c>#</c> included.</param>
/// <param name="Text">What follows the <c>#</c>.</param>
/// <param name="IsOwnLine">Whether only white space precedes the comment on its line.</param>
public sealed record Comment(Span Span, string Text, bool IsOwnLine);

/// <summary>
/// A node of the syntax tree. Nodes mirror Python's <c>ast</c> module, and are plain immutable data.
/// Records compare by value, so a table keyed by node uses <see cref="ReferenceEqualityComparer"/>.
/// </summary>
public abstract record Node
{
    private Span span;

    public Span Span { get => span; init => span = value; }

    /// <summary>Lets the parser place a node that it has just made, without the copy that <c>with</c> would take.</summary>
    internal void Place(Span place) => span = place;
}

public sealed record ModuleNode(IReadOnlyList<Statement> Body, IReadOnlyList<Comment> Comments) : Node;

public sealed record Parameter(string Name, Expression? Annotation, Expression? Default) : Node
{
    /// <summary>In Python 1.5, the tuple of names that a parameter with no name of its own is unpacked into.</summary>
    internal Expression? Sublist { get; init; }
}

public sealed record Parameters(
    IReadOnlyList<Parameter> PositionalOnly,
    IReadOnlyList<Parameter> Positional,
    Parameter? VarPositional,
    IReadOnlyList<Parameter> KeywordOnly,
    Parameter? VarKeyword) : Node;

/// <summary>A keyword argument; <paramref name="Name"/> is null for <c>**mapping</c>.</summary>
public sealed record Keyword(string? Name, Expression Value) : Node;

public sealed record ComprehensionClause(
    Expression Target, Expression Iterable, IReadOnlyList<Expression> Conditions, bool IsAsync) : Node;

public sealed record ExceptHandler(Expression? Type, string? Name, IReadOnlyList<Statement> Body) : Node
{
    /// <summary>In Python 1.5, what follows the comma.</summary>
    internal Expression? Target { get; init; }
}

public sealed record ImportAlias(string Name, string? AsName) : Node;

public sealed record WithItem(Expression Context, Expression? Target) : Node;

public sealed record MatchCase(Pattern Pattern, Expression? Guard, IReadOnlyList<Statement> Body) : Node;

public enum TypeParameterKind { TypeVar, TypeVarTuple, ParamSpec }

public sealed record TypeParameter(TypeParameterKind Kind, string Name, Expression? Bound, Expression? Default) : Node;
