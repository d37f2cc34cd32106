namespace Py2Cs.Runtime;

/// <summary>Steps through a <c>str.format</c> template, a literal and the field after it at a time.</summary>
internal ref struct FormatFields(ReadOnlySpan<char> template)
{
    private ReadOnlySpan<char> rest = template;

    public ReadOnlySpan<char> Literal { get; private set; }

    public bool HasField { get; private set; }

    public ReadOnlySpan<char> Name { get; private set; }

    /// <summary>The character after <c>!</c>, or 0.</summary>
    public int Conversion { get; private set; }

    public ReadOnlySpan<char> Spec { get; private set; }

    /// <summary>How much of the template is still to be read.</summary>
    public readonly int Remaining => rest.Length;

    /// <summary>The index that a whole field name or key is, or -1.</summary>
    public static long AsIndex(ReadOnlySpan<char> name)
    {
        var offset = 0;
        return FormatSpec.ReadNumber(name, ref offset) is var index && offset == name.Length ? index : -1;
    }

    /// <summary>Takes the argument's name off the front of a field name.</summary>
    public static ReadOnlySpan<char> TakeHead(scoped ref ReadOnlySpan<char> name)
    {
        var head = name.IndexOfAny('.', '[') is >= 0 and var end ? name[..end] : name;
        name = name[head.Length..];
        return head;
    }

    /// <summary>Takes one <c>.attribute</c> or <c>[key]</c> off the front of what follows the head.</summary>
    public static (bool IsAttribute, Value Key) TakeStep(ref ReadOnlySpan<char> path)
    {
        var isAttribute = path[0] is '.' or '['
            ? path[0] == '.'
            : throw Error.ValueError("Only '.' or '[' may follow ']' in format field specifier");
        path = path[1..];
        ReadOnlySpan<char> key;
        if (isAttribute)
        {
            key = TakeHead(ref path);
        }
        else
        {
            key = path.IndexOf(']') is >= 0 and var end ? path[..end] : throw Error.ValueError("Missing ']' in format string");
            path = path[(key.Length + 1)..];
        }

        return key.IsEmpty ? throw Error.ValueError("Empty attribute in format string")
            : (isAttribute, !isAttribute && AsIndex(key) is >= 0 and var index ? (Value)index : key.ToString());
    }

    public bool MoveNext()
    {
        if (rest.IsEmpty)
        {
            return false;
        }

        var brace = rest.IndexOfAny('{', '}');
        HasField = brace >= 0 && !(brace + 1 < rest.Length && rest[brace + 1] == rest[brace]);
        if (HasField && (rest[brace] == '}' || brace + 1 == rest.Length))
        {
            throw Error.ValueError($"Single '{rest[brace]}' encountered in format string");
        }

        Literal = brace < 0 ? rest : rest[..(HasField ? brace : brace + 1)];
        rest = brace < 0 ? [] : rest[(Literal.Length + 1)..];
        if (HasField)
        {
            ReadField();
        }

        return true;
    }

    private void ReadField()
    {
        var offset = 0;
        for (; offset < rest.Length && rest[offset] is not ('}' or ':' or '!'); offset++)
        {
            offset = rest[offset] switch
            {
                '{' => throw Error.ValueError("unexpected '{' in field name"),
                '[' => rest[offset..].IndexOf(']') is >= 0 and var length ? offset + length : rest.Length,
                _ => offset,
            };
        }

        Name = offset < rest.Length ? rest[..offset] : throw Error.ValueError("expected '}' before end of string");
        Conversion = 0;
        var delimiter = rest[offset++];
        if (delimiter == '!')
        {
            Conversion = offset < rest.Length
                ? CodePoints.Read(rest, ref offset)
                : throw Error.ValueError("end of string while looking for conversion specifier");
            delimiter = offset < rest.Length ? rest[offset++] : ':';
            if (delimiter is not (':' or '}'))
            {
                throw Error.ValueError("expected ':' after conversion specifier");
            }
        }

        var start = offset;
        for (var depth = delimiter == ':' ? 1 : 0; depth > 0; offset++)
        {
            depth += offset == rest.Length ? throw Error.ValueError("unmatched '{' in format spec")
                : rest[offset] switch { '{' => 1, '}' => -1, _ => 0 };
        }

        Spec = delimiter == ':' ? rest[start..(offset - 1)] : [];
        rest = rest[offset..];
    }
}
