using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Py2Cs.Compiler.Binding;
using Py2Cs.Syntax;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace Py2Cs.Compiler.Lowering.Expressions;

// f"{name!r} owes {sum:.2f}"      $"{Repr(name)} owes {sum:.2f}"
// f"{text:>{width}}"              $"{Format(text, $">{width}")}"
// t"Hi {name}"                    Template("Hi ", Interpolation(name, "name"))
internal static class FormattedStrings
{
    public static Lowered Lower(Context context, FormattedString text)
    {
        if (text.IsTemplate)
        {
            var pieces = text.Parts.Select(
                part => part is ReplacementField field ? Interpolation(context, field) : context.Lower(part).Syntax);
            return Cs.Call("Template", LongLists.Arguments(Cs.ValueType, [.. pieces]));
        }

        if (ConstantText(text) is { } constant)
        {
            return Literals.Lower(constant);
        }

        // Around an await, C# evaluates every hole before it formats any.
        var formatsEagerly = text.MaySuspend();
        var parts = text.Parts.Select<Expression, InterpolatedStringContentSyntax>(
            part =>
                part is ReplacementField field ? Hole(context, field, formatsEagerly) : Literal((string)((Constant)part).Value!));
        List<ExpressionSyntax> strings = [.. parts.Chunk(LongLists.PartSize).Select(
            chunk => InterpolatedStringExpression(Token(SyntaxKind.InterpolatedStringStartToken), [.. chunk]))];
        if (strings is [var only])
        {
            return new(only, StaticType.String);
        }

        var type = PredefinedType(Token(SyntaxKind.StringKeyword));
        var array = Cs.Cast(Cs.ArrayOf(type), LongLists.Join(type, [.. strings.Select(ExpressionElement)]));
        return new(type.Invoke(nameof(string.Concat), array), StaticType.String);
    }

    private static string? ConstantText(FormattedString? text) =>
        text is null ? ""
            : text.Parts.All(part => part is Constant) ? string.Concat(text.Parts.Select(part => ((Constant)part).Value))
            : null;

    private static InterpolatedStringTextSyntax Literal(string text) => InterpolatedStringText(
        TextToken(SymbolDisplay.FormatLiteral(text, quote: true)[1..^1].Replace("{", "{{").Replace("}", "}}")));

    private static Microsoft.CodeAnalysis.SyntaxToken TextToken(string text) =>
        Token(default, SyntaxKind.InterpolatedStringTextToken, text, text, default);

    /// <summary>A field is converted and formatted on the line where it starts.</summary>
    private static InterpolationSyntax Hole(Context context, ReplacementField field, bool formatsEagerly) =>
        context.Module.LineOf(field) == context.Module.CurrentLine
            ? HoleOnCurrentLine(context, field, formatsEagerly)
            : context.At(field, context.OnLineOf(field, () => HoleOnCurrentLine(context, field, formatsEagerly)));

    private static InterpolationSyntax HoleOnCurrentLine(Context context, ReplacementField field, bool formatsEagerly)
    {
        var spec = ConstantText(field.FormatSpec);
        var isPlainSpec = spec is not null && !spec.EndsWith(' ')
            && spec.All(unit => unit is >= ' ' and <= '~' and not ('{' or '}' or '"' or '\\'));
        var value = context.Lower(field.Value);
        if (field.Conversion is { } conversion)
        {
            value = Cs.Call(conversion switch { 'r' => "Repr", 's' => "Str", _ => "Ascii" }, value.Syntax);
        }

        if (!isPlainSpec || formatsEagerly)
        {
            return SyntaxFactory.Interpolation(
                Cs.Call(
                    "Format", value.Syntax, field.FormatSpec is null ? Cs.Text("") : Lower(context, field.FormatSpec).Syntax));
        }

        var clause = spec!.Length == 0 ? null : InterpolationFormatClause(Token(SyntaxKind.ColonToken), TextToken(spec));
        return SyntaxFactory.Interpolation(Cs.GroupForHole(value.AsValue), null, clause);
    }

    private static InvocationExpressionSyntax Interpolation(Context context, ReplacementField field) =>
        Cs.Call("Interpolation", context.Lower(field.Value).Syntax, Cs.Text(field.Text!))
            .AddNamed("conversion", field.Conversion is { } conversion ? Cs.Text(conversion.ToString()) : null)
            .AddNamed(
                "formatSpec",
                field.FormatSpec is null ? null : Lower(context, field.FormatSpec with { IsTemplate = false }).Syntax);
}
