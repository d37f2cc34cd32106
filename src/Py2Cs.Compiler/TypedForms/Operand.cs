using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Py2Cs.Compiler.TypedForms;

/// <summary>How early an operand is known. Of an item or an attribute, that says only where it is.</summary>
internal enum Stability
{
    /// <summary>Before the form's first turn, or its first statement.</summary>
    Fixed,

    /// <summary>Before the first turn of the inner loop that it stands in.</summary>
    FixedInInnerLoop,

    Varying,
}

/// <summary>An expression of a typed form. Whatever could go wrong with it has been checked.</summary>
/// <param name="Syntax">The C#.</param>
/// <param name="Kind">Its type.</param>
/// <param name="Stability">How early it is known.</param>
/// <param name="Variable">The variable that it reads, if that is all it does.</param>
/// <param name="Region">For an attribute its name, and for an item <see cref="Changes.Items"/>.</param>
/// <param name="Owner">For an attribute, C# that stands for the same object for as long as it is in scope.</param>
internal sealed record Operand(
    ExpressionSyntax Syntax, Kind Kind, Stability Stability = Stability.Varying, FormVariable? Variable = null,
    string? Region = null, string? Owner = null)
{
    /// <summary>How early all of some operands are known.</summary>
    public static Stability Latest(params IEnumerable<Operand> operands) => operands.Max(operand => operand.Stability);
}
