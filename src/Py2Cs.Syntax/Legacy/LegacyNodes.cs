using System.Numerics;

namespace Py2Cs.Syntax.Legacy;

/// <summary>A node that Python 3.14 lacks, and that so names its own children.</summary>
internal interface IDialectNode
{
    IEnumerable<Node?> Parts { get; }
}

/// <summary>A node of Python 1.5, with the shape that the <c>ast</c> module of Python 2 gives it.</summary>
internal interface ILegacyNode : IDialectNode
{
    AstShape Shape { get; }
}

/// <summary><paramref name="EndsLine"/> is false after a trailing comma.</summary>
internal sealed record PrintStatement(IReadOnlyList<Expression> Values, bool EndsLine) : Statement, ILegacyNode
{
    public IEnumerable<Node?> Parts => Values;

    public AstShape Shape => new("Print", ("values", Values), ("nl", new AstLiteral(EndsLine)));
}

internal sealed record ExecStatement(Expression Body, Expression? Globals, Expression? Locals) : Statement, ILegacyNode
{
    public IEnumerable<Node?> Parts => [Body, Globals, Locals];

    public AstShape Shape => new("Exec", ("body", Body), ("globals", Globals), ("locals", Locals));
}

internal sealed record LegacyRaise(Expression Type, Expression? Value, Expression? Traceback) : Statement, ILegacyNode
{
    public IEnumerable<Node?> Parts => [Type, Value, Traceback];

    public AstShape Shape => new("Raise", ("type", Type), ("inst", Value), ("tback", Traceback));
}

internal sealed record Backquotes(Expression Value) : Expression, ILegacyNode
{
    public IEnumerable<Node?> Parts => [Value];

    public AstShape Shape => new("Repr", ("value", Value));
}

internal sealed record LongLiteral(BigInteger Value) : Expression, ILegacyNode
{
    public IEnumerable<Node?> Parts => [];

    public AstShape Shape => new("Constant", ("value", new AstLiteral(Value)), ("kind", "L"));
}
