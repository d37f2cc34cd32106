using System.Text;

namespace Py2Cs.Runtime;

/// <summary>The methods of str that change case or classify characters.</summary>
[BuiltinMembers]
internal static partial class StrCasing
{
    private enum Change { Lower, Upper, Fold, Swap, Capitalize, Title }

    [Method("lower")]
    public static string Lower(string self) => !self.AsSpan().ContainsAnyExceptInRange('a', 'z') ? self
        : !Ascii.IsValid(self) ? Apply(self, Change.Lower)
        : string.Create(self.Length, self, static (result, text) => Ascii.ToLower(text, result, out _));

    [Method("upper")]
    public static string Upper(string self) => Ascii.IsValid(self)
        ? string.Create(self.Length, self, static (result, text) => Ascii.ToUpper(text, result, out _))
        : Apply(self, Change.Upper);

    [Method("swapcase")]
    public static string SwapCase(string self) => Apply(self, Change.Swap);

    [Method("capitalize")]
    public static string Capitalize(string self) => Apply(self, Change.Capitalize);

    [Method("title")]
    public static string Title(string self) => Apply(self, Change.Title);

    [Method("isidentifier")]
    public static bool IsIdentifier(string self)
    {
        var offset = 0;
        return All(self, CharacterTraits.IdentifierPart)
            && Characters.Has(CodePoints.Read(self, ref offset), CharacterTraits.IdentifierStart);
    }

    [Method("istitle")]
    public static bool IsTitle(string self)
    {
        var (hasCased, isInWord) = (false, false);
        for (var offset = 0; offset < self.Length;)
        {
            var point = CodePoints.Read(self, ref offset);
            if (Characters.Has(point, isInWord ? CharacterTraits.Upper | CharacterTraits.Title : CharacterTraits.Lower))
            {
                return false;
            }

            isInWord = Characters.Has(point, CharacterTraits.Cased);
            hasCased |= isInWord;
        }

        return hasCased;
    }

    [Method("casefold")]
    private static string Fold(string self) => Ascii.IsValid(self) ? self.ToLowerInvariant() : Apply(self, Change.Fold);

    [Method("islower")]
    private static bool IsLower(string self) =>
        Any(self, CharacterTraits.Lower) && !Any(self, CharacterTraits.Upper | CharacterTraits.Title);

    [Method("isupper")]
    private static bool IsUpper(string self) =>
        Any(self, CharacterTraits.Upper) && !Any(self, CharacterTraits.Lower | CharacterTraits.Title);

    [Method("isalpha")]
    private static bool IsAlphabetic(string self) => All(self, CharacterTraits.Letter);

    [Method("isalnum")]
    private static bool IsAlphanumeric(string self) => All(self, CharacterTraits.Alphanumeric);

    [Method("isdecimal")]
    private static bool IsDecimal(string self) => All(self, CharacterTraits.Decimal);

    [Method("isdigit")]
    private static bool IsDigit(string self) => All(self, CharacterTraits.Digit);

    [Method("isnumeric")]
    private static bool IsNumeric(string self) => All(self, CharacterTraits.Numeric);

    [Method("isspace")]
    private static bool IsSpace(string self) => All(self, CharacterTraits.Space);

    [Method("isprintable")]
    private static bool IsPrintable(string self) => self.Length == 0 || All(self, CharacterTraits.Printable);

    [Method("isascii")]
    private static bool IsAscii(string self) => Ascii.IsValid(self);

    private static bool All(string text, CharacterTraits traits) => text.Length > 0 && !Any(text, traits, holds: false);

    private static bool Any(string text, CharacterTraits traits, bool holds = true)
    {
        for (var offset = 0; offset < text.Length;)
        {
            if (Characters.Has(CodePoints.Read(text, ref offset), traits) == holds)
            {
                return true;
            }
        }

        return false;
    }

    private static string Apply(string text, Change change) =>
        Ascii.IsValid(text) ? string.Create(text.Length, (text, change), ApplyToAscii) : ApplyToAny(text, change);

    private static void ApplyToAscii(Span<char> result, (string Text, Change Change) given)
    {
        var isInWord = false;
        for (var index = 0; index < result.Length; index++)
        {
            var unit = given.Text[index];
            var isUpper = given.Change switch
            {
                Change.Lower or Change.Fold => false,
                Change.Upper => true,
                Change.Capitalize => index == 0,
                Change.Title => !isInWord,
                _ => unit >= 'a',
            };
            isInWord = char.IsAsciiLetter(unit);
            result[index] = (char)(!isInWord ? unit : isUpper ? unit & ~0x20 : unit | 0x20);
        }
    }

    private static string ApplyToAny(string text, Change change)
    {
        var builder = new StringBuilder(text.Length);
        var isInWord = false;
        for (var offset = 0; offset < text.Length;)
        {
            var start = offset;
            var point = CodePoints.Read(text, ref offset);
            CaseForm? form = change switch
            {
                Change.Lower => CaseForm.Lower,
                Change.Upper => CaseForm.Upper,
                Change.Fold => CaseForm.Folded,
                Change.Capitalize => start == 0 ? CaseForm.Title : CaseForm.Lower,
                Change.Title => isInWord ? CaseForm.Lower : CaseForm.Title,
                _ when Characters.Has(point, CharacterTraits.Upper) => CaseForm.Lower,
                _ => Characters.Has(point, CharacterTraits.Lower) ? CaseForm.Upper : null,
            };
            isInWord = Characters.Has(point, CharacterTraits.Cased);
            if (point < 0x80)
            {
                builder.Append(
                    (char)(!isInWord ? point : form is CaseForm.Lower or CaseForm.Folded ? point | 0x20 : point & ~0x20));
            }
            else if (point == 'Σ' && form == CaseForm.Lower && EndsWord(text, start))
            {
                builder.Append('ς');
            }
            else
            {
                builder.Append((form is null ? null : Characters.Mapping(point, form.Value)) ?? text.AsSpan(start..offset));
            }
        }

        return builder.ToString();
    }

    /// <summary>Unicode's Final_Sigma condition.</summary>
    private static bool EndsWord(string text, int offset) =>
        MeetsCased(text, offset, forwards: false) && !MeetsCased(text, offset + 1, forwards: true);

    private static bool MeetsCased(string text, int offset, bool forwards)
    {
        while (forwards ? offset < text.Length : offset > 0)
        {
            var point = forwards ? CodePoints.Read(text, ref offset) : CodePoints.ReadBackwards(text, ref offset);
            if (!Characters.Has(point, CharacterTraits.CaseIgnorable))
            {
                return Characters.Has(point, CharacterTraits.Cased);
            }
        }

        return false;
    }
}
