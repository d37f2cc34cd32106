using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Py2Cs.Compiler.Lowering;

/// <summary>The C# type of an expression. Each converts implicitly to <c>Value</c>.</summary>
internal enum StaticType
{
    Value,
    Bool,
    Comparison,
    String,

    /// <summary>A numeric literal, or another type that has no use until it is converted.</summary>
    Other,
}

/// <summary>A C# expression and its type.</summary>
internal readonly record struct Lowered(ExpressionSyntax Syntax, StaticType Type = StaticType.Value)
{
    /// <summary>The expression for a place where no implicit conversion applies, such as before a dot.</summary>
    public ExpressionSyntax AsValue => Type == StaticType.Value ? Syntax : Cs.Cast(Cs.ValueType, Syntax);

    /// <summary>The type for a variable that starts with this value.</summary>
    public TypeSyntax DeclaredType => Type == StaticType.Value ? Cs.Inferred : Cs.ValueType;

    public static implicit operator Lowered(ExpressionSyntax syntax) => new(syntax);
}
