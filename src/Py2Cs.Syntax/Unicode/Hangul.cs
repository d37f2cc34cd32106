namespace Py2Cs.Unicode;

/// <summary>Hangul syllables, whose names and decompositions the Unicode Standard defines by arithmetic.</summary>
internal static class Hangul
{
    public const int First = 0xAC00;
    public const int Count = 11172;
    private const int FirstLead = 0x1100;
    private const int FirstVowel = 0x1161;
    private const int NoTail = 0x11A7;

    private static readonly string[] Leads = "G,GG,N,D,DD,R,M,B,BB,S,SS,,J,JJ,C,K,T,P,H".Split(',');
    private static readonly string[] Vowels = "A,AE,YA,YAE,EO,E,YEO,YE,O,WA,WAE,OE,YO,U,WEO,WE,WI,YU,EU,YI,I".Split(',');
    private static readonly string[] Tails = ",G,GG,GS,N,NJ,NH,D,L,LG,LM,LB,LS,LT,LP,LH,M,B,BS,S,SS,NG,J,C,K,T,P,H".Split(',');

    public static string NameOf(int syllable)
    {
        var (leadAndVowel, tail) = Math.DivRem(syllable - First, Tails.Length);
        var (lead, vowel) = Math.DivRem(leadAndVowel, Vowels.Length);
        return "HANGUL SYLLABLE " + Leads[lead] + Vowels[vowel] + Tails[tail];
    }

    public static int[] Decompose(int syllable)
    {
        var (leadAndVowel, tail) = Math.DivRem(syllable - First, Tails.Length);
        var (lead, vowel) = Math.DivRem(leadAndVowel, Vowels.Length);
        return tail == 0 ? [FirstLead + lead, FirstVowel + vowel] : [FirstLead + lead, FirstVowel + vowel, NoTail + tail];
    }

    public static int? Compose(int left, int right)
    {
        if ((uint)(left - FirstLead) < Leads.Length && (uint)(right - FirstVowel) < Vowels.Length)
        {
            return First + ((((left - FirstLead) * Vowels.Length) + right - FirstVowel) * Tails.Length);
        }

        var lacksTail = (uint)(left - First) < Count && (left - First) % Tails.Length == 0;
        return lacksTail && right > NoTail && right < NoTail + Tails.Length ? left + right - NoTail : null;
    }
}
