using System.Buffers;
using System.Globalization;
using System.Text;
using Microsoft.CodeAnalysis.CSharp;
using Py2Cs.Runtime;

namespace Py2Cs.Compiler.Naming;

/// <summary>Spells Python names as C# identifiers, and knows which identifiers are spoken for.</summary>
internal static class Identifiers
{
    /// <summary>A name in .NET's metadata has at most 1,023 bytes, and C# makes some out of two of ours.</summary>
    private const int LongestName = 120;

    private static readonly SearchValues<char> PlainCharacters =
        SearchValues.Create("0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz");

    /// <summary>The classes and fields of the companion file.</summary>
    private static readonly string[] Plumbing =
    [
        "Scope", "Codes", "Globals", "Sites", "Attributes", "Stubs", "Calls", "Methods", "System", "Py2Cs",
        TypedForms.FormMethods.ClassName, TypedForms.LoopForms.EnumeratorName, TypedForms.LoopForms.SinkName,
    ];

    private static readonly string[] ObjectMembers =
        ["Equals", "GetHashCode", "GetType", "ToString", "Finalize", "MemberwiseClone", "ReferenceEquals"];

    /// <summary>Words that are keywords only in places, but in places where a Python name can stand.</summary>
    private static readonly HashSet<string> Contextual =
        ["var", "nameof", "when", "partial", "field", "scoped", "extension", "await", "async"];

    /// <summary>The functions that generated code inherits from the runtime.</summary>
    public static HashSet<string> RuntimeFunctions { get; } = [.. typeof(Python).GetMethods().Select(method => method.Name)];

    /// <summary>The types and constants that generated code refers to, which nothing may hide.</summary>
    public static HashSet<string> Reserved { get; } =
    [
        .. Plumbing, .. ObjectMembers, nameof(Value), nameof(PythonException), nameof(Namespace), nameof(Code), nameof(CodeKind),
        nameof(Annotation), nameof(Argument), nameof(Global), nameof(AttributeSite), nameof(Method), nameof(ModuleScope),
        nameof(Generator), nameof(Coroutine<>), nameof(AsyncGenerator), nameof(Enumerator), nameof(AsyncEnumerator),
        nameof(Python), nameof(Leaving), nameof(GrowingText), nameof(Resumption),
        .. typeof(Python).GetProperties().Select(property => property.Name),
    ];

    /// <summary>What <c>value.Name</c> already means.</summary>
    public static HashSet<string> ValueMembers { get; } =
    [
        .. ObjectMembers, "Attributes", "Methods", "Sites", nameof(Value),
        .. typeof(Value).GetMembers().Select(member => member.Name),
        .. typeof(Chaining).GetMethods().Concat(typeof(Matching).GetMethods()).Select(method => method.Name),
    ];

    /// <summary>The name as it is, except for characters that C# does not allow, and for the end of a very long one.</summary>
    public static string Verbatim(string name)
    {
        if (name is { Length: > 0 and <= LongestName } && !char.IsDigit(name[0])
            && !name.AsSpan().ContainsAnyExcept(PlainCharacters))
        {
            return name;
        }

        var text = new StringBuilder();
        foreach (var rune in name.EnumerateRunes())
        {
            var isAllowed = rune.IsBmp && SyntaxFacts.IsIdentifierPartCharacter((char)rune.Value)
                && Rune.GetUnicodeCategory(rune) != UnicodeCategory.Format;
            text.Append(isAllowed ? rune.ToString() : rune.IsAscii ? "_" : $"U{rune.Value:X4}");
        }

        text.Length = Math.Min(text.Length, LongestName);
        return text.Length > 0 && SyntaxFacts.IsIdentifierStartCharacter(text[0]) ? text.ToString() : $"_{text}";
    }

    /// <summary><c>first_prime</c> and <c>__init__</c> become <c>FirstPrime</c> and <c>Init</c>.</summary>
    public static string Pascal(string name)
    {
        Span<char> joined = stackalloc char[LongestName + 1];
        var (length, startsWord) = (0, true);
        foreach (var character in Verbatim(name))
        {
            if (character != '_')
            {
                joined[length++] = startsWord ? char.ToUpperInvariant(character) : character;
            }

            startsWord = character == '_';
        }

        return Verbatim(new string(joined[..length]));
    }

    /// <summary><c>line_count</c> becomes <c>lineCount</c>. A name that is not lower-case words keeps its spelling.</summary>
    public static string Camel(string name) =>
        char.IsLower(name[0]) && name.Contains('_') && !name.EndsWith('_') && !name.Any(char.IsUpper)
            ? name[0] + Pascal(name)[1..]
            : Verbatim(name);

    public static bool NeedsEscape(string identifier) =>
        SyntaxFacts.GetKeywordKind(identifier) != SyntaxKind.None || Contextual.Contains(identifier);
}
