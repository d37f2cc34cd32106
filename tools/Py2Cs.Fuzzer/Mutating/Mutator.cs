using System.Text;
using System.Text.RegularExpressions;
using Py2Cs.Syntax;

namespace Py2Cs.Fuzzer.Mutating;

/// <summary>Damages short statements taken from valid Python.</summary>
internal sealed partial class Mutator
{
    private const int LongestSample = 400;

    private static readonly string[] Insertions =
    [
        .. ("( ) [ ] { } , : ; . ... = := == -> * ** @ ! !r - ~ < += \\ # ' \" ''' \"\"\" f' f\"{ t' rb' {{ }} \\N{ \\x \\U "
            + "0x 0_ 1e 1j 09 9223372036854775808 _ __x __class__ __debug__ None True and as assert async await break case "
            + "class continue def del elif else except except* finally for from global if import in is lambda match nonlocal "
            + "not or pass raise return try type while with yield super() locals() é ª \U0001F600").Split(' '),
        "\n", "\n    ", "\r", "\t", "\f", " ", "\0", "\\\n", "\u2028", "\uFEFF", "# coding: latin-1\n", "(yield)", "(x := 1)",
    ];

    private readonly string[][] samples;

    /// <param name="sources">Python modules. Those that do not parse are passed over.</param>
    public Mutator(IEnumerable<string> sources) => samples =
    [
        .. sources.SelectMany(Statements).Distinct().Select(text => Piece.Matches(text).Select(piece => piece.Value).ToArray()),
    ];

    public int SampleCount => samples.Length;

    [GeneratedRegex(@"\w+|\n *|\p{Cs}{2}|[^\w ] ?| +")]
    private static partial Regex Piece { get; }

    /// <summary>Gives bytes, since some mutants are not UTF-8.</summary>
    public byte[] Mutate(int seed)
    {
        var random = new Random(seed);
        List<string> pieces = [.. Any(samples)];
        for (var edits = random.Next(3) == 0 ? random.Next(2, 5) : 1; edits > 0 && pieces.Count > 0; edits--)
        {
            var (place, other) = (random.Next(pieces.Count), random.Next(pieces.Count));
            var length = Math.Min(random.Next(1, 8), pieces.Count - place);
            var donor = Any(samples);
            switch (random.Next(9))
            {
                case 0:
                    pieces.RemoveAt(place);
                    break;
                case 1:
                    pieces.RemoveRange(place, random.Next(4) == 0 ? pieces.Count - place : length);
                    break;
                case 2:
                    pieces.Insert(place, Any(Insertions) + Any(["", " "]));
                    break;
                case 3:
                    pieces[place] = Any(Insertions);
                    break;
                case 4:
                    (pieces[place], pieces[other]) = (pieces[other], pieces[place]);
                    break;
                case 5:
                    pieces.InsertRange(place, Enumerable.Repeat(string.Concat(pieces[place..(place + length)]), Any([1, 1, 30])));
                    break;
                case 6:
                    pieces.InsertRange(place, donor.Skip(random.Next(donor.Length)).Take(length));
                    break;
                case 7 when pieces.FindIndex(place, piece => piece.StartsWith('\n')) is >= 0 and var line:
                    pieces[line] += string.Concat(donor).Replace("\n", pieces[line], StringComparison.Ordinal);
                    break;
                default:
                    pieces[place] = pieces[other];
                    break;
            }
        }

        var bytes = Encoding.UTF8.GetBytes(string.Concat(pieces));
        if (bytes.Length > 0 && random.Next(20) == 0)
        {
            bytes[random.Next(bytes.Length)] = (byte)random.Next(256);
        }

        return bytes;

        T Any<T>(T[] choices) => choices[random.Next(choices.Length)];
    }

    private static List<string> Statements(string text)
    {
        var source = new SourceText("sample.py", text);
        try
        {
            return [.. PythonParser.ParseModule(source).Body.SelectMany(ShortParts)];
        }
        catch (SyntaxErrorException)
        {
            return [];
        }

        IEnumerable<string> ShortParts(Node node) => node is Statement && node.Span.End - node.Span.Start <= LongestSample
            ? [source[node.Span].Replace("\n" + IndentOf(node), "\n", StringComparison.Ordinal) + "\n"]
            : node.Children().Where(child => child is not Expression).SelectMany(ShortParts);

        string IndentOf(Node node) => new(' ', source.LineText(source.LineOf(node.Span.Start)).TakeWhile(c => c == ' ').Count());
    }
}
