namespace Py2Cs.Syntax;

/// <summary>An expression. Whether a name is loaded, stored or deleted follows from where it stands.</summary>
public abstract record Expression : Node;

public enum BooleanOperator { And, Or }

public enum BinaryOperator
{
    Add, Subtract, Multiply, MatrixMultiply, Divide, Modulo, Power, LeftShift, RightShift, BitOr, BitXor, BitAnd, FloorDivide,
}

public enum UnaryOperator { Invert, Not, Plus, Minus }

public enum ComparisonOperator { Equal, NotEqual, Less, LessOrEqual, Greater, GreaterOrEqual, Is, IsNot, In, NotIn }

public sealed record BooleanOperation(BooleanOperator Operator, IReadOnlyList<Expression> Values) : Expression;

public sealed record NamedExpression(NameExpression Target, Expression Value) : Expression;

public sealed record BinaryOperation(Expression Left, BinaryOperator Operator, Expression Right) : Expression;

public sealed record UnaryOperation(UnaryOperator Operator, Expression Operand) : Expression;

public sealed record LambdaExpression(Parameters Parameters, Expression Body) : Expression;

public sealed record ConditionalExpression(Expression Test, Expression Body, Expression Else) : Expression;

/// <summary>A null key stands for <c>**mapping</c>.</summary>
public sealed record DictDisplay(IReadOnlyList<Expression?> Keys, IReadOnlyList<Expression> Values) : Expression;

public sealed record SetDisplay(IReadOnlyList<Expression> Elements) : Expression;

public sealed record ListDisplay(IReadOnlyList<Expression> Elements) : Expression;

public sealed record TupleDisplay(IReadOnlyList<Expression> Elements) : Expression;

public enum ComprehensionKind { List, Set, Dict, Generator }

/// <summary>In a dict comprehension <paramref name="Element"/> is the key; elsewhere <paramref name="Value"/> is null.</summary>
public sealed record Comprehension(
    ComprehensionKind Kind, Expression Element, Expression? Value, IReadOnlyList<ComprehensionClause> Clauses) : Expression;

public sealed record AwaitExpression(Expression Value) : Expression;

public sealed record YieldExpression(Expression? Value) : Expression;

public sealed record YieldFromExpression(Expression Value) : Expression;

public sealed record CompareExpression(
    Expression Left, IReadOnlyList<ComparisonOperator> Operators, IReadOnlyList<Expression> Comparators) : Expression;

public sealed record CallExpression(
    Expression Function, IReadOnlyList<Expression> Arguments, IReadOnlyList<Keyword> Keywords) : Expression;

/// <summary>A replacement field of an f-string or a t-string.</summary>
/// <param name="Value">The expression between the braces.</param>
/// <param name="Conversion">'s', 'r' or 'a', if there is one.</param>
/// <param name="FormatSpec">What follows the colon, if there is one.</param>
/// <param name="Text">The expression's source text in a t-string; null in an f-string.</param>
public sealed record ReplacementField(Expression Value, char? Conversion, FormattedString? FormatSpec, string? Text) : Expression;

/// <summary>An f-string or t-string. Each part is a str <see cref="Constant"/> or a <see cref="ReplacementField"/>.</summary>
public sealed record FormattedString(IReadOnlyList<Expression> Parts, bool IsTemplate) : Expression;

/// <summary>The value of the <c>...</c> literal.</summary>
public sealed record EllipsisLiteral;

/// <summary>The value of a literal such as <c>2j</c>.</summary>
public sealed record ImaginaryLiteral(double Value);

/// <summary>
/// A literal: null for None, or a bool, BigInteger, double, <see cref="ImaginaryLiteral"/>, string, byte[] or
/// <see cref="EllipsisLiteral"/>. In a string, a lone high surrogate is followed by U+FFFF, so that it can never
/// pair with a lone low surrogate that comes after it.
/// </summary>
/// <param name="Value">The literal's value.</param>
/// <param name="HasUnicodePrefix">Whether a string was written with the prefix <c>u</c>.</param>
public sealed record Constant(object? Value, bool HasUnicodePrefix = false) : Expression;

public sealed record AttributeExpression(Expression Value, string Name) : Expression;

public sealed record SubscriptExpression(Expression Value, Expression Index) : Expression;

public sealed record StarredExpression(Expression Value) : Expression;

/// <summary><paramref name="Name"/> is in Unicode's normal form KC, like every identifier in the tree.</summary>
public sealed record NameExpression(string Name) : Expression;

public sealed record SliceExpression(Expression? Lower, Expression? Upper, Expression? Step) : Expression;
