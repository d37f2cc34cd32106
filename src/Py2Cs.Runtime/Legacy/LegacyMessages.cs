using System.Text.RegularExpressions;

namespace Py2Cs.Runtime;

/// <summary>
/// The words of Python 1.5 for the errors that programs most often catch and print. The rest keep those of 3.14.
/// </summary>
internal static class LegacyMessages
{
    private static readonly (string Pattern, string Replacement)[] Rewordings =
    [
        (@"^cannot access local variable '(.*)' where.*", "$1"),
        (@"^(not enough|too many) values to unpack.*", "unpack tuple of wrong size"),
        (@"^cannot unpack non-iterable.*", "unpack non-sequence"),
        (@"^object of type .* has no len\(\)$", "len() of unsized object"),
        (@"^'.*' object is not subscriptable$", "unsubscriptable object"),
        (@"^'.*' object does not support item assignment$", "object doesn't support item assignment"),
        (@"^(list|tuple|string) indices must be integers.*", "sequence index must be integer"),
        (@"^can only concatenate.*", "illegal argument type for built-in operation"),
        (@"^can't multiply sequence by non-int.*", "can't multiply sequence with non-int"),
        (@"^unsupported operand type\(s\) for \+: '(int|float|long int)'.*", "number coercion failed"),
        (@"^unsupported operand type\(s\) for (\S+).*: '.*", "bad operand type(s) for $1"),
        (@"^.*\(unhashable type.*", "unhashable type"),
        (@"^expected a (nonnegative|positive) input.*", "math domain error"),
        (@"^.*\(\) missing \d+ required positional.*", "not enough arguments"),
        (@"^substring not found$", "substring not found in string.index"),
        (@"^maximum recursion depth exceeded.*", "Maximum recursion depth exceeded"),
        (@"^.*\(\) takes 0 positional arguments but.*", "no arguments expected"),
        (@"^.*\(\) takes (?:from \d+ to )?(\d+) positional arguments? but (\d+) .*", "too many arguments; expected $1, got $2"),
        (@"^.*\(\) got an unexpected keyword argument '(\w+)'.*", "unexpected keyword argument: $1"),
        (@"^.*\(\) got multiple values for argument.*", "keyword parameter redefined"),
    ];

    public static string Reword(string message) =>
        Array.Find(Rewordings, entry => Regex.IsMatch(message, entry.Pattern)) is ({ } pattern, var replacement)
            ? Regex.Replace(message, pattern, replacement)
            : message;
}
