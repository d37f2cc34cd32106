using System.Globalization;
using System.Numerics;
using System.Text;
using Py2Cs.Compiler.Binding;
using Py2Cs.Compiler.Printing;
using Py2Cs.Syntax;

namespace Py2Cs.Compiler.Lowering.Expressions;

// Hidden code reads a long display of literals from data. As code, it would cost the JIT far more than its one run.
//
// ["ab", (1, None), ...]        ConstantTable.Read("[900:s2:ab(2:i1:N0:..."u8)
internal static class Tables
{
    private const int FewestItems = 64;

    /// <summary>Looking no deeper keeps the time linear.</summary>
    private const int MostDepth = 6;

    /// <summary>The data for a display, in the format of <see cref="Runtime.ConstantTable"/>. Null if it is no table.</summary>
    public static string? DataOf(Context context, Expression expression)
    {
        var items = (expression as DictDisplay)?.Values ?? expression.TargetElements();
        if (items is not { Count: >= FewestItems } || context.IsInConstant || context.IsInLoop
            || context.Scope.Kind is not (ScopeKind.Module or ScopeKind.Class) || !context.Module.Edition.HasHiddenShortcuts)
        {
            return null;
        }

        var data = new StringBuilder();
        return Write(data, expression, MostDepth, isKey: false) ? data.ToString() : null;
    }

    public static Lowered Replace(Lowered display, string data) => HiddenCode.CanOmit(display.Syntax)
        ? display.Syntax.ReplacedBy($"global::Py2Cs.Runtime.ConstantTable.Read({Literals.Utf8(data)})")
        : display;

    /// <summary>A key must be hashable, or its error would need a line.</summary>
    private static bool Write(StringBuilder data, Expression? item, int depth, bool isKey) => item switch
    {
        Constant constant => WriteLiteral(data, constant.Value),
        UnaryOperation { Operator: UnaryOperator.Minus, Operand: Constant { Value: BigInteger number } } =>
            WriteLiteral(data, -number),
        UnaryOperation { Operator: UnaryOperator.Minus, Operand: Constant { Value: double number } } =>
            WriteLiteral(data, -number),
        _ when depth == 0 => false,
        TupleDisplay tuple => WriteAll(data, '(', tuple.Elements, depth - 1, isKey),
        ListDisplay list when !isKey => WriteAll(data, '[', list.Elements, depth - 1, isKey),
        DictDisplay dict when !isKey => WriteHead(data, '{', dict.Keys.Count) && dict.Keys.Zip(dict.Values).All(
            entry => Write(data, entry.First, depth - 1, isKey: true) && Write(data, entry.Second, depth - 1, isKey)),
        _ => false,
    };

    private static bool WriteAll(StringBuilder data, char kind, IReadOnlyList<Expression> items, int depth, bool isKey) =>
        WriteHead(data, kind, items.Count) && items.All(item => Write(data, item, depth, isKey));

    private static bool WriteLiteral(StringBuilder data, object? value) => value switch
    {
        null => WriteHead(data, 'N', 0),
        bool truth => WriteHead(data, 'b', truth ? 1 : 0),
        BigInteger number when number >= long.MinValue && number <= long.MaxValue => WriteHead(data, 'i', (long)number),
        double number => WriteHead(data, 'f', BitConverter.DoubleToInt64Bits(number)),
        string text when !HasLoneSurrogate(text) => WriteHead(data, 's', Encoding.UTF8.GetByteCount(text), text),
        _ => false,
    };

    private static bool HasLoneSurrogate(string text) =>
        text.AsSpan().ContainsAnyInRange('\uD800', '\uDFFF') && Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(text)) != text;

    private static bool WriteHead(StringBuilder data, char kind, long number, string text = "")
    {
        data.Append(CultureInfo.InvariantCulture, $"{kind}{number}:{text}");
        return true;
    }
}
