using System.Runtime.CompilerServices;

namespace Py2Cs.Runtime;

/// <summary>The properties of a code point, in the order that tools/unicode/make_properties.py writes them.</summary>
[Flags]
internal enum CharacterTraits : ushort
{
    None = 0,
    Letter = 1,
    Digit = 2,
    Numeric = 4,
    Space = 8,
    Lower = 16,
    Upper = 32,
    Title = 64,
    Printable = 128,
    IdentifierStart = 256,
    IdentifierPart = 512,
    CaseIgnorable = 1024,

    /// <summary>Holds a decimal digit's value plus one.</summary>
    Decimal = 0xF000,

    Cased = Lower | Upper | Title,
    Alphanumeric = Letter | Digit | Numeric,
}

internal enum CaseForm { Lower, Upper, Title, Folded }

/// <summary>Unicode properties and case mappings. ASCII text never loads the tables.</summary>
internal static class Characters
{
    private static readonly CharacterTraits[] AsciiTraits = DescribeAscii();

    private static Dictionary<int, string>[] Mappings => field ??= ReadMappings();

    /// <summary>Whether a code point has any of the traits.</summary>
    public static bool Has(int point, CharacterTraits traits) => (TraitsOf(point) & traits) != 0;

    /// <summary>The value of a decimal digit; else -1.</summary>
    public static int DecimalValue(int point) => ((int)TraitsOf(point) >> 12) - 1;

    /// <summary>The full mapping of a code point, or null where it maps to itself.</summary>
    public static string? Mapping(int point, CaseForm form) =>
        Mappings[(int)form].GetValueOrDefault(point) ?? form switch
        {
            CaseForm.Title => Mapping(point, CaseForm.Upper),
            CaseForm.Folded => Mapping(point, CaseForm.Lower),
            _ => null,
        };

    /// <summary>The code points that have a mapping to lower or upper case.</summary>
    public static IEnumerable<int> WithMappings() =>
        Mappings[(int)CaseForm.Lower].Keys.Union(Mappings[(int)CaseForm.Upper].Keys);

    /// <summary>The runs of code points that have any of the traits, in order. Neighbours may touch.</summary>
    public static IEnumerable<(int First, int Last)> Runs(CharacterTraits traits) =>
        Tables.Instance.Runs.FindAll(run => Has(run.First, traits));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static CharacterTraits TraitsOf(int point) => point < 0x80 ? AsciiTraits[point] : TraitsPastAscii(point);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static CharacterTraits TraitsPastAscii(int point) => Tables.Instance.Traits[point];

    private static CharacterTraits[] DescribeAscii()
    {
        const CharacterTraits Name = CharacterTraits.IdentifierStart | CharacterTraits.IdentifierPart;
        var traits = new CharacterTraits[0x80];
        for (var unit = '\0'; unit < traits.Length; unit++)
        {
            traits[unit] = (unit is >= ' ' and <= '~' ? CharacterTraits.Printable : 0) | unit switch
            {
                >= 'a' and <= 'z' => CharacterTraits.Letter | CharacterTraits.Lower | Name,
                >= 'A' and <= 'Z' => CharacterTraits.Letter | CharacterTraits.Upper | Name,
                >= '0' and <= '9' => CharacterTraits.Digit | CharacterTraits.Numeric | CharacterTraits.IdentifierPart
                    | (CharacterTraits)((unit - '0' + 1) << 12),
                '_' => Name,
                (>= '\t' and <= '\r') or (>= '\x1C' and <= ' ') => CharacterTraits.Space,
                '\'' or '.' or ':' or '^' or '`' => CharacterTraits.CaseIgnorable,
                _ => CharacterTraits.None,
            };
        }

        return traits;
    }

    /// <summary>Reads the lines of properties, or else those of mappings. Most programs need only one kind.</summary>
    private static IEnumerable<(char Kind, int[] Numbers)> Lines(bool ofProperties)
    {
        using var reader = new StreamReader(typeof(Characters).Assembly.GetManifestResourceStream("UnicodeProperties.txt")!);
        reader.ReadLine();
        while (reader.ReadLine() is [var kind, _, ..] line)
        {
            if (kind == 'P' == ofProperties)
            {
                yield return (kind, Array.ConvertAll(line[2..].Split(' '), digits => Convert.ToInt32(digits, 16)));
            }
        }
    }

    private static Dictionary<int, string>[] ReadMappings()
    {
        Dictionary<int, string>[] all = [[], [], [], []];
        foreach (var (kind, points) in Lines(ofProperties: false))
        {
            all["LUTF".IndexOf(kind)][points[0]] = string.Concat(Array.ConvertAll(points[1..], CodePoints.ToText));
        }

        return all;
    }

    private sealed class Tables
    {
        private static Tables? instance;

        private Tables()
        {
            var (start, traits) = (0, CharacterTraits.None);
            foreach (var (_, numbers) in Lines(ofProperties: true))
            {
                if (traits != CharacterTraits.None)
                {
                    Traits.AsSpan(start..numbers[0]).Fill(traits);
                    Runs.Add((start, numbers[0] - 1));
                }

                (start, traits) = (numbers[0], (CharacterTraits)numbers[1]);
            }
        }

        public static Tables Instance => instance ??= new Tables();

        public CharacterTraits[] Traits { get; } = new CharacterTraits[CodePoints.Last + 1];

        public List<(int First, int Last)> Runs { get; } = [];
    }
}
