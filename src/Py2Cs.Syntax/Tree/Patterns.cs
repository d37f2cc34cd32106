namespace Py2Cs.Syntax;

public abstract record Pattern : Node;

public sealed record ValuePattern(Expression Value) : Pattern;

/// <summary><c>True</c>, <c>False</c>, or null for <c>None</c>.</summary>
public sealed record SingletonPattern(bool? Value) : Pattern;

public sealed record SequencePattern(IReadOnlyList<Pattern> Patterns) : Pattern;

public sealed record MappingPattern(IReadOnlyList<Expression> Keys, IReadOnlyList<Pattern> Patterns, string? Rest) : Pattern;

public sealed record ClassPattern(
    Expression Class,
    IReadOnlyList<Pattern> Patterns,
    IReadOnlyList<string> KeywordNames,
    IReadOnlyList<Pattern> KeywordPatterns) : Pattern;

/// <summary><paramref name="Name"/> is null for <c>*_</c>.</summary>
public sealed record StarPattern(string? Name) : Pattern;

/// <summary>With no <paramref name="Pattern"/> this is a capture, and with no name either it is the wildcard.</summary>
public sealed record AsPattern(Pattern? Pattern, string? Name) : Pattern;

public sealed record OrPattern(IReadOnlyList<Pattern> Patterns) : Pattern;
