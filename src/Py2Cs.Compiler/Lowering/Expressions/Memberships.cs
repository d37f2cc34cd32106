using Py2Cs.Syntax;

namespace Py2Cs.Compiler.Lowering.Expressions;

// x in (a, b)          x not in {"a", "b"}
// x.IsOneOf(a, b)      !x.IsInSet("a", "b")
internal static class Memberships
{
    /// <summary>The candidates stand on the machine stack.</summary>
    private const int MostCandidates = 32;

    /// <summary>Null unless the comparison looks for a value in a display that need not be made.</summary>
    public static Lowered? Lower(Context context, CompareExpression comparison)
    {
        if (comparison is not { Operators: [(ComparisonOperator.In or ComparisonOperator.NotIn) and var kind] })
        {
            return null;
        }

        var (method, candidates) = comparison.Comparators[0] switch
        {
            TupleDisplay tuple => ("IsOneOf", tuple.Elements),
            ListDisplay list => ("IsOneOf", list.Elements),
            SetDisplay set when set.Elements.All(Displays.IsConstant) => ("IsInSet", set.Elements),
            _ => ("", []),
        };
        if (candidates.Count is 0 or > MostCandidates || !candidates.All(IsSimple))
        {
            return null;
        }

        var sought = context.Lower(comparison.Left).AsValue;
        var test = sought.Invoke(method, [.. candidates.Select(item => context.Lower(item).Syntax)]);
        return new Lowered(kind == ComparisonOperator.In ? test : Cs.Not(test), StaticType.Bool);
    }

    private static bool IsSimple(Expression candidate) => candidate is NameExpression
        || (candidate is AttributeExpression attribute ? IsSimple(attribute.Value) : Displays.IsConstant(candidate));
}
