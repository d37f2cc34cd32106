using Microsoft.CodeAnalysis.CSharp.Syntax;
using Py2Cs.Compiler.Lowering;

namespace Py2Cs.Compiler.Plumbing;

/// <summary>Which overload of a stub a call needs.</summary>
/// <param name="Count">The number of positional arguments.</param>
/// <param name="Keywords">The keywords that follow them as C# named arguments, separated by spaces.</param>
/// <param name="IsOnText">Whether the receiver is a C# string.</param>
internal readonly record struct CallShape(int Count, string Keywords = "", bool IsOnText = false)
{
    /// <summary>Unpacking, or keywords that C# cannot name.</summary>
    public static readonly CallShape General = new(MostFixed + 2);

    /// <summary>The most arguments that a stub takes without a span.</summary>
    private const int MostFixed = 4;

    public bool HasKeywords => Keywords.Length > 0;

    public bool TakesSpan => Count > MostFixed && !HasKeywords;

    public TypeSyntax ElementType => Count == General.Count ? Cs.Name("Argument") : Cs.ValueType;

    public static CallShape Positional(int count) => new(Math.Min(count, MostFixed + 1));
}
