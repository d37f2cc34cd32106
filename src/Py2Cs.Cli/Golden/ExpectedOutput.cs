using System.Buffers;
using System.Text.RegularExpressions;
using System.Text.Unicode;

namespace Py2Cs.Cli.Golden;

/// <summary>The <c>.out</c> files, and the form in which they are compared with what a case prints.</summary>
internal static partial class ExpectedOutput
{
    public const string Extension = ".out";

    /// <summary>A byte that is not UTF-8 is kept as this plus its value, so that no two compare as equal.</summary>
    public const int StrayByteBase = 0xDC00;

    public static string PathFor(string script) => Path.ChangeExtension(script, Extension);

    /// <summary>What a case should print, or null where that has not been recorded.</summary>
    public static string? Read(GoldenCase golden) =>
        File.Exists(golden.ExpectedPath) ? Normalise(File.ReadAllBytes(golden.ExpectedPath)) : null;

    /// <summary>Decodes output, without the byte order mark and carriage returns that an editor or a checkout may add.</summary>
    public static string Normalise(ReadOnlySpan<byte> bytes)
    {
        var text = new char[bytes.Length];
        var length = 0;
        while (!bytes.IsEmpty)
        {
            var status = Utf8.ToUtf16(bytes, text.AsSpan(length), out var read, out var written, replaceInvalidSequences: false);
            length += written;
            if (status != OperationStatus.Done)
            {
                text[length++] = (char)(StrayByteBase + bytes[read++]);
            }

            bytes = bytes[read..];
        }

        return LineEnd().Replace(new string(text.AsSpan(0, length).TrimStart('\uFEFF')), "\n");
    }

    [GeneratedRegex(@"(?<!\r)\r+\n")]
    private static partial Regex LineEnd();
}
