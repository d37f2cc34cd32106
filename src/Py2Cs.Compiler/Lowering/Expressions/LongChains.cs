using Microsoft.CodeAnalysis.CSharp.Syntax;
using Py2Cs.Syntax;

namespace Py2Cs.Compiler.Lowering.Expressions;

// a + b + ... + z      Tuple(Keep(a + b + ..., out var sofar), sofar + ... + z)[-1]
// a.f().g()[0]...      Tuple(Keep(a.f().g()[0]..., out var sofar), sofar...)[-1]
//
// Each link nests the ones before it, and Roslyn's stack is limited. The left end runs first, so it can be set aside.
internal static class LongChains
{
    private const int PartLength = 100;

    /// <summary>Null unless the expression is a long chain, or the part of one that has been set aside.</summary>
    public static Lowered? TryLower(Context context, Expression expression)
    {
        if (ReferenceEquals(expression, context.SetAside?.Part))
        {
            return new Lowered(context.SetAside!.Value.Variable);
        }

        if (!IsLong(context, expression))
        {
            return null;
        }

        List<ExpressionSyntax> parts = [];
        foreach (var part in Links(context, expression).Chunk(PartLength).Skip(1).Select(links => links[0]).Reverse().ToList())
        {
            var name = context.Names.Declare("sofar");
            parts.Add(Cs.Call("Keep", context.Lower(part).Syntax).AddOut(name));
            context = context with { SetAside = (part, Cs.Name(name)) };
        }

        parts.Add(context.Lower(expression).Syntax);
        return new Lowered(Cs.Call("Tuple", LongLists.Arguments(Cs.ValueType, parts)).Index(Cs.Number(-1)));
    }

    /// <summary>This is asked of every expression, so it makes no iterator.</summary>
    private static bool IsLong(Context context, Expression expression)
    {
        var length = 0;
        for (var link = expression; length <= 2 * PartLength && Next(context, link) is { } inner; link = inner)
        {
            length++;
        }

        return length > 2 * PartLength;
    }

    /// <summary>From the outermost link inwards. A method and its call are one link.</summary>
    private static IEnumerable<Expression> Links(Context context, Expression expression)
    {
        for (var link = expression; Next(context, link) is { } inner; link = inner)
        {
            yield return link;
        }
    }

    private static Expression? Next(Context context, Expression link) => link switch
    {
        _ when ReferenceEquals(link, context.SetAside?.Part) => null,
        BinaryOperation operation => operation.Left,
        AttributeExpression attribute => attribute.Value,
        SubscriptExpression subscript => subscript.Value,
        CallExpression call => (call.Function as AttributeExpression)?.Value ?? call.Function,
        _ => null,
    };
}
