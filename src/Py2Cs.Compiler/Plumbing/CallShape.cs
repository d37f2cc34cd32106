using Microsoft.CodeAnalysis.CSharp.Syntax;
using Py2Cs.Compiler.Lowering;

namespace Py2Cs.Compiler.Plumbing;

/// <summary>Which overload of a stub a call needs.</summary>
internal readonly record struct CallShape(int Count) : IComparable<CallShape>
{
    /// <summary>Keywords or unpacking.</summary>
    public static readonly CallShape General = new(MostFixed + 2);

    /// <summary>The most arguments that every callee takes without a span.</summary>
    private const int MostFixed = 3;

    public bool TakesSpan => Count > MostFixed;

    public TypeSyntax ElementType => this == General ? Cs.Name("Argument") : Cs.ValueType;

    public static CallShape Positional(int count) => new(Math.Min(count, MostFixed + 1));

    public int CompareTo(CallShape other) => Count.CompareTo(other.Count);
}
