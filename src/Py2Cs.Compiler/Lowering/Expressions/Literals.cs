using System.Globalization;
using System.Numerics;
using System.Text;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Py2Cs.Syntax;

namespace Py2Cs.Compiler.Lowering.Expressions;

// 7    2.5    "text"    10**30 written out    b"ab"             2j
// 7    2.5    "text"    BigInt("1000…")       Bytes("ab"u8)     Imaginary(2.0)
internal static class Literals
{
    /// <summary>Decimal conversion takes quadratic time, so a longer literal is written in hexadecimal.</summary>
    private const int MostDecimalBits = 4096;

    public static Lowered Lower(object? value) => value switch
    {
        null => Cs.None,
        bool truth => new Lowered(Cs.Boolean(truth), StaticType.Bool),
        string text => new Lowered(Cs.Text(text), StaticType.String),
        BigInteger number when number <= long.MaxValue => new Lowered(Cs.Number((long)number), StaticType.Other),
        BigInteger number => Cs.Call("BigInt", Cs.Text(number.GetBitLength() <= MostDecimalBits ? $"{number}" : $"0x{number:x}")),
        double number => new Lowered(Double(number), StaticType.Other),
        ImaginaryLiteral number => Cs.Call("Imaginary", Double(number.Value)),
        byte[] bytes =>
            Cs.Call("Bytes", Ascii.IsValid(bytes) ? Utf8(Encoding.ASCII.GetString(bytes)) : Cs.Collection(bytes.Select(Hex))),
        _ => Cs.Name("Ellipsis"),
    };

    private static ExpressionSyntax Double(double number)
    {
        if (double.IsInfinity(number))
        {
            return SyntaxFactory.PredefinedType(
                SyntaxFactory.Token(SyntaxKind.DoubleKeyword)).Dot(nameof(double.PositiveInfinity));
        }

        var text = number.ToString("R", CultureInfo.InvariantCulture).Replace("E+", "e").Replace('E', 'e');
        return SyntaxFactory.LiteralExpression(
            SyntaxKind.NumericLiteralExpression, SyntaxFactory.Literal(
                text.AsSpan().ContainsAny('.', 'e') ? text : text + ".0", number));
    }

    private static ExpressionSyntax Hex(byte unit) =>
        SyntaxFactory.LiteralExpression(SyntaxKind.NumericLiteralExpression, SyntaxFactory.Literal($"0x{unit:X2}", unit));

    public static LiteralExpressionSyntax Utf8(string text) => SyntaxFactory.LiteralExpression(
        SyntaxKind.Utf8StringLiteralExpression,
        SyntaxFactory.Token(
            default, SyntaxKind.Utf8StringLiteralToken, SymbolDisplay.FormatLiteral(text, quote: true) + "u8", text, default));
}
