using System.Numerics;
using System.Text;

namespace Py2Cs.Library;

/// <summary>A parsed replacement: literals, each followed by a group's text.</summary>
internal sealed class Template
{
    private readonly List<(string Literal, int Group)> parts = [];
    private readonly string tail;

    public Template(PatternReader reader, ParsedPattern pattern)
    {
        IsBytes = reader.IsBytes;
        var literal = new StringBuilder();
        while (reader.Take() is not PatternReader.End and var point)
        {
            if (point != '\\')
            {
                literal.AppendPoint(point);
            }
            else if (reader.TakeOctal(mayBeShort: false) is { } octal)
            {
                literal.AppendPoint(octal);
            }
            else if (reader.Current is 'g' or (>= '1' and <= '9'))
            {
                parts.Add((literal.ToString(), ReadGroup(reader, pattern)));
                literal.Clear();
            }
            else if (reader.Take() is var letter
                && (letter == '\\' ? letter : PatternReader.ControlCharacter(letter)) is { } escaped)
            {
                literal.AppendPoint(escaped);
            }
            else
            {
                literal.Append('\\').AppendPoint(letter < 0x80 && char.IsAsciiLetter((char)letter)
                    ? throw reader.Fault($"bad escape \\{(char)letter}", reader.Position - 2)
                    : letter);
            }
        }

        tail = literal.ToString();
    }

    public bool IsBytes { get; }

    public StringBuilder Expand(string text, int[] marks, StringBuilder output)
    {
        foreach (var (literal, group) in parts)
        {
            output.Append(literal).Append(marks[2 * group] < 0 ? "" : text.AsSpan(marks[2 * group]..marks[(2 * group) + 1]));
        }

        return output.Append(tail);
    }

    private static int ReadGroup(PatternReader reader, ParsedPattern pattern)
    {
        var isBracketed = reader.Take('g');
        var start = isBracketed && !reader.Take('<') ? throw reader.Fault("missing <", reader.Position) : reader.Position;
        var name = isBracketed ? reader.TakeName('>', "group name") : reader.TakeDigits(10, 2);
        BigInteger number = name.All(char.IsAsciiDigit) ? IntText.FromDigits(name, 10)
            : pattern.Names.TryGetValue(reader.CheckName(name, start), out var named) ? named
            : throw Error.IndexError($"unknown group name {Quoting.Text(name)}");
        return number <= pattern.GroupCount ? (int)number : throw reader.Fault($"invalid group reference {number}", start);
    }
}
