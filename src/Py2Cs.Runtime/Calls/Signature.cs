using System.Runtime.CompilerServices;

namespace Py2Cs.Runtime;

/// <summary>A parameter list without its defaults, read from text such as <c>"a, /, b, *rest, c, **options"</c>.</summary>
internal sealed class Signature
{
    public Signature(string text)
    {
        List<string> names = [];
        var positional = -1;
        foreach (var part in text.Split(", ", StringSplitOptions.RemoveEmptyEntries))
        {
            if (part == "/")
            {
                PositionalOnlyCount = names.Count;
            }
            else if (part.StartsWith("**", StringComparison.Ordinal))
            {
                VarKeyword = part[2..];
            }
            else if (part[0] == '*')
            {
                positional = names.Count;
                VarPositional = part.Length > 1 ? part[1..] : null;
            }
            else
            {
                names.Add(string.Intern(part));
            }
        }

        Names = [.. names];
        PositionalCount = positional < 0 ? names.Count : positional;
        KeywordOnly = Array.ConvertAll(Names[PositionalCount..], name => ((Value)name, Hashing.Text(name)));
        Count = names.Count + (VarPositional is null ? 0 : 1) + (VarKeyword is null ? 0 : 1);
    }

    /// <summary>The positional parameters, then the keyword-only ones.</summary>
    public string[] Names { get; }

    /// <summary>The keyword-only names, ready to look up their defaults by.</summary>
    public (Value Key, long Hash)[] KeywordOnly { get; }

    public int PositionalOnlyCount { get; }

    public int PositionalCount { get; }

    public string? VarPositional { get; }

    public string? VarKeyword { get; }

    /// <summary>The number of parameters of every kind.</summary>
    public int Count { get; }

    /// <summary>The position in <see cref="Names"/> of the parameter that a keyword sets, or -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int IndexOfKeyword(string name)
    {
        // A keyword that is written in a call is interned, as the names are.
        var names = Names;
        for (var index = PositionalOnlyCount; index < names.Length; index++)
        {
            if (ReferenceEquals(names[index], name))
            {
                return index;
            }
        }

        return IndexByText(name);
    }

    private int IndexByText(string name)
    {
        for (var index = PositionalOnlyCount; index < Names.Length; index++)
        {
            if (Names[index] == name)
            {
                return index;
            }
        }

        return -1;
    }
}
