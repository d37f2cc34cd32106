using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Py2Cs.Generators;

/// <summary>The expressions that convert between Python values and the C# types of an attributed method.</summary>
internal static class Conversion
{
    /// <summary>Converts a receiver, whose Python type has already been checked.</summary>
    public static string Receiver(string value, ITypeSymbol type) => type.Name switch
    {
        "Value" => value,
        "String" => $"{value}.AsString!",
        "Double" => $"{value}.Unboxed.Double",
        _ => $"Unsafe.As<{type}>({value}.Reference!)",
    };

    public static string Argument(string value, IParameterSymbol parameter, string description)
    {
        var type = parameter.Type;
        var isNullable = type.NullableAnnotation == NullableAnnotation.Annotated;
        var name = type.WithNullableAnnotation(NullableAnnotation.NotAnnotated);
        var converted = type.Name switch
        {
            "Value" => value,
            "Int64" => $"Conversions.ToLong({value})",
            "Int32" => $"Conversions.ToInt({value})",
            "BigInteger" => $"Conversions.ToBigInteger({value})",
            "Double" => $"Conversions.ToDouble({value})",
            "Boolean" => $"{value}.IsTrue",
            "String" => $"Conversions.{(isNullable ? "ToOptionalText" : "ToText")}({value}, \"{description}\")",
            _ =>
                $"{(isNullable ? $"{value}.IsNone ? null : " : "")}Conversions.To<{name}>({value}, \"{description}\", {name}.Class)",
        };
        return parameter.HasExplicitDefaultValue && type.Name != "Value"
            ? $"{value}.IsMissing ? {Literal(parameter.ExplicitDefaultValue)} : {converted}"
            : converted;
    }

    /// <summary>Converts a result. A null reference becomes None.</summary>
    public static string ToValue(string result, ITypeSymbol type) =>
        type.NullableAnnotation == NullableAnnotation.Annotated ? $"{result} is {{ }} result ? (Value)result : Value.None"
        : type.Name == "Outcome" ? $"{result}.OrThrow()"
        : result;

    private static string Literal(object? value) =>
        value is null ? "default" : SymbolDisplay.FormatPrimitive(value, quoteStrings: true, useHexadecimalNumbers: false)!;
}
