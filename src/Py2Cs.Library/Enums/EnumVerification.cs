using System.Numerics;

namespace Py2Cs.Library;

/// <summary>The checks of <c>enum.verify</c>.</summary>
internal static class EnumVerification
{
    public static Value Check(Value type, Value[] checks)
    {
        if (type.Reference is not PyType enumeration || !enumeration.IsSubtypeOf(EnumClasses.Current.Enum!))
        {
            throw Error.TypeError("the 'verify' decorator only works with Enum and Flag");
        }

        foreach (var check in checks)
        {
            var complaint = check.Attr("name").AsString switch
            {
                "UNIQUE" => Aliases(type),
                "CONTINUOUS" => Gaps(enumeration),
                _ => UnnamedFlags(enumeration),
            };
            if (complaint is not null)
            {
                throw Error.ValueError(complaint);
            }
        }

        return type;
    }

    private static BigInteger NumberOf(Value member) => Conversions.ToBigInteger(member.Attr("value"));

    private static string? Aliases(Value type)
    {
        var aliases = type.Attr("__members__").Invoke("items").Elements().Where(pair => pair[0] != pair[1].Attr("name"))
            .Select(pair => $"{pair[0]} -> {pair[1].Attr("name")}").ToList();
        return aliases.Count == 0 ? null : $"aliases found in {type.Repr()}: {string.Join(", ", aliases)}";
    }

    private static string? Gaps(PyType type)
    {
        const int LongestMessage = 256;
        var isFlag = EnumModule.IsFlag(type);
        SortedSet<BigInteger> present = [.. Iteration.ToArray(type).Select(NumberOf)];
        List<BigInteger> missing = [];
        for (var number = present.Min; number < present.Max && missing.Count < LongestMessage; number += isFlag ? number : 1)
        {
            if (!present.Contains(number))
            {
                missing.Add(number);
            }
        }

        var message = $"invalid {(isFlag ? "flag" : "enum")} '{type.Name}': missing values {string.Join(", ", missing)}";
        return missing.Count == 0 ? null : message[..Math.Min(message.Length, LongestMessage)];
    }

    private static string? UnnamedFlags(PyType type)
    {
        var named = Iteration.ToArray(type).Aggregate(BigInteger.Zero, (bits, member) => bits | NumberOf(member));
        List<string> names = [];
        var missing = BigInteger.Zero;
        foreach (var (name, member) in Attributes.Get(type, "__members__").Entries())
        {
            if (NumberOf(member) > 0 && (NumberOf(member) & ~named) is { IsZero: false } unnamed)
            {
                names.Add(name.ToString());
                missing |= unnamed;
            }
        }

        if (names.Count == 0)
        {
            return null;
        }

        var subject = names.Count == 1 ? $"alias {names[0]} is" : $"aliases {string.Join(", ", names[..^1])} and {names[^1]} are";
        var bits = (missing.IsPowerOfTwo ? "value 0x" : "combined values of 0x") + Python.Format(missing, "x");
        return $"invalid Flag '{type.Name}': {subject} missing {bits} [use enum.show_flag_values(value) for details]";
    }
}
