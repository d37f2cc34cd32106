using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Py2Cs.Compiler.Lowering;
using Py2Cs.Compiler.Lowering.Expressions;
using Py2Cs.Syntax;

namespace Py2Cs.Compiler.TypedForms;

// x ^ (x >> 7), where x is a word      WordRightShift(x, 7L, out var t) ... x ^ t
//
// A mask of 64 bits gives a ulong. These operators keep it one, or make it small again. Any other takes it only if it is small.
internal static class Words
{
    /// <summary>A cast that is allowed to wrap.</summary>
    public static ExpressionSyntax Cast(Kind kind, ExpressionSyntax number) =>
        SyntaxFactory.CheckedExpression(SyntaxKind.UncheckedExpression, Cs.Cast(Form.TypeOf(kind), number));

    public static Operand Literal(ulong word) => new(
        SyntaxFactory.LiteralExpression(SyntaxKind.NumericLiteralExpression, SyntaxFactory.Literal(word)),
        Kind.Word,
        Stability.Fixed);

    /// <summary>The kind of a variable that is given both.</summary>
    public static Kind Union(Kind a, Kind b) =>
        a == b ? a
        : (a, b) is (Kind.Word, Kind.Int or Kind.Value) or (Kind.Int or Kind.Value, Kind.Word) ? Kind.Word
        : Kind.Value;

    /// <summary>Null unless an operand is a word, or in a form that has words, may well be.</summary>
    public static Operand? Binary(Form form, BinaryOperator kind, Operand left, Operand right)
    {
        bool MayBeWord(Operand operand) => operand.Kind == Kind.Word || (operand.Kind == Kind.Value && form.Survey.HasWords);
        if (left.Kind is Kind.Float or Kind.Bool || right.Kind is Kind.Float or Kind.Bool)
        {
            return null;
        }

        switch (kind)
        {
            case BinaryOperator.BitAnd or BinaryOperator.BitOr or BinaryOperator.BitXor when MayBeWord(left) || MayBeWord(right):
                var bits = Cs.Binary(
                    form.As(left, Kind.Word).Syntax, Operators.Syntax(kind)!.Value.Plain, form.As(right, Kind.Word).Syntax);
                return kind == BinaryOperator.BitAnd && (left.Kind == Kind.Int || right.Kind == Kind.Int)
                    ? new(Cast(Kind.Int, bits), Kind.Int)
                    : new(bits, Kind.Word);
            case BinaryOperator.RightShift when MayBeWord(left):
                var shifted = form.Checked("WordRightShift", form.As(left, Kind.Word).Syntax, form.AsInt(right).Syntax);
                return right.Syntax is LiteralExpressionSyntax { Token.Value: > 0L }
                    ? new(Cast(Kind.Int, shifted), Kind.Int)
                    : new(shifted, Kind.Word);
            case BinaryOperator.Modulo when MayBeWord(left):
                return new(form.Checked("WordModulo", form.As(left, Kind.Word).Syntax, form.AsInt(right).Syntax), Kind.Int);
            default:
                return null;
        }
    }
}
