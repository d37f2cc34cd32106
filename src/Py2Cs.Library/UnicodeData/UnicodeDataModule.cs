using System.Globalization;
using System.Text;
using Py2Cs.Unicode;

namespace Py2Cs.Library;

[BuiltinModule("unicodedata")]
internal static partial class UnicodeDataModule
{
    private static readonly Lazy<Dictionary<string, string>> NamedSequences = new(() =>
        UnicodeTable.Rows("sequences", typeof(UnicodeDataModule)).ToDictionary(
            row => row[0],
            row => string.Concat(UnicodeTable.Numbers(row[1]).Select(char.ConvertFromUtf32)),
            StringComparer.OrdinalIgnoreCase));

    private static void Initialize(MemberTable table) => table["unidata_version"] = "16.0.0";

    [Function("category")]
    private static string Category(Value character) => Record(character, "category() argument").Category;

    [Function("bidirectional")]
    private static string Direction(Value character) => Record(character, "bidirectional() argument").Direction;

    [Function("east_asian_width")]
    private static string Width(Value character) => Record(character, "east_asian_width() argument").Width;

    [Function("combining")]
    private static long CombiningClass(Value character) => Record(character, "combining() argument").CombiningClass;

    [Function("mirrored")]
    private static long Mirrored(Value character) => Record(character, "mirrored() argument").IsMirrored ? 1 : 0;

    [Function("decomposition")]
    private static string Decomposition(Value character) => Record(character, "decomposition() argument").Decomposition;

    [Function("decimal")]
    private static Value DecimalValue(Value character, Value fallback = default) =>
        Record(character, "decimal() argument 1").Decimal is [var digit] ? digit - '0' : Lacking(fallback, "not a decimal");

    [Function("digit")]
    private static Value DigitValue(Value character, Value fallback = default) =>
        Record(character, "digit() argument 1").Digit is [var digit] ? (Value)(digit - '0') : Lacking(fallback, "not a digit");

    [Function("numeric")]
    private static Value NumericValue(Value character, Value fallback = default) =>
        Record(character, "numeric() argument 1").Numeric is not "" and var number
            ? (Value)double.Parse(number, CultureInfo.InvariantCulture)
            : Lacking(fallback, "not a numeric character");

    [Function("name")]
    private static Value Name(Value character, Value fallback = default) =>
        CharacterNames.NameOf(Point(character, "name() argument 1")) is { } name ? name : Lacking(fallback, "no such name");

    [Function("lookup")]
    private static string LookUp(Value key)
    {
        var name = key.AsString ?? Encoding.Latin1.GetString(Buffers.Read(key));
        return CharacterNames.Find(name) is { } point
            ? CodePoints.ToText(point)
            : NamedSequences.Value.GetValueOrDefault(name) ?? throw Error.KeyError($"undefined character name '{name}'");
    }

    [Function("normalize")]
    private static string Normalize(string form, string text) =>
        text.Length > 0 && form is not ("NFC" or "NFD" or "NFKC" or "NFKD") ? throw Error.ValueError("invalid normalization form")
        : Ascii.IsValid(text) ? text
        : CharacterDatabase.Normalize(text, isCompatible: form[2] == 'K', composes: form[^1] == 'C');

    [Function("is_normalized")]
    private static bool IsNormalized(string form, string text) => Normalize(form, text) == text;

    private static Value Lacking(Value fallback, string complaint) =>
        fallback.IsMissing ? throw Error.ValueError(complaint) : fallback;

    private static CharacterRecord Record(Value character, string argument) => CharacterDatabase.Of(Point(character, argument));

    private static int Point(Value character, string argument) =>
        character.AsString is not { } text
            ? throw Error.TypeError(
                $"{argument} must be a unicode character, not {(character.IsNone ? "None" : character.TypeName)}")
        : CodePoints.Only(text) is >= 0 and var point ? point
        : throw Error.TypeError(
            $"{argument.Replace("()", "():")} must be a unicode character, not a string of length {CodePoints.Count(text)}");
}
