using System.Text;
using Transpiler.Tests.Projects;

namespace Transpiler.Tests.Inputs;

/// <summary>One program, whose modules are saved, named and filled in every awkward way.</summary>
public sealed class SavedFileTests : IDisposable
{
    private const string Home = "my é #;$(X)%41&'";

    private const string Clean =
        "def title(i):\n    if i:\n        return '''§\n''' + \\\n            'i'.upper()\nprint(ascii(title(1)), 1.5, -1)\n";

    private const string CleanOutput = "'\\xa7\\nI' 1.5 -1\n";

    private static readonly string[] Names = ["class", "2fast", "my-script", "System", "Program", "a b#;$(X)%41&'", "Idle"];

    private readonly TemporaryFolder folder = new();
    private readonly string expected;

    public SavedFileTests()
    {
        byte[][] forms =
        [
            Utf8(Clean), Utf8("\uFEFF" + Clean), Utf8(Clean.Replace("\n", "\r\n")), Utf8(Clean.Replace('\n', '\r')),
            Utf8(Clean.Replace(":\n", ":\r\n").Replace("§\n", "§\r")), Utf8(Clean.Replace("    ", "\t")),
            Utf8("\f\n" + Clean.Replace("print", "\fprint")), Utf8(Clean.TrimEnd()), Utf8("#!/usr/bin/env python3\n" + Clean),
            Encoding.Unicode.GetBytes("\uFEFF" + Clean.Replace("\n", "\r\n")),
            Encoding.BigEndianUnicode.GetBytes("\uFEFF" + Clean), Encoding.Latin1.GetBytes("# coding: LATIN-1\n" + Clean),
            CodePage(1252, "# coding: cp1252\n"), CodePage(932, "#!python\n# -*- coding: shift_jis -*-\n"),
        ];
        folder.Write($"{Home}/empty.py", "");
        var saved = forms.Select((_, index) => $"form{index}").ToList();
        saved.Zip(forms).ToList().ForEach(form => File.WriteAllBytes(folder.PathTo($"{Home}/{form.First}.py"), form.Second));

        // Only some file systems hold two names that differ in case.
        string[] names = [.. Names, .. OperatingSystem.IsLinux() ? ["idle", "say \"*\u2028"] : (string[])[]];
        Array.ForEach(names, name => folder.Write($"{Home}/{name}.py", "print(__name__)"));
        folder.Write($"{Home}/names;$(X)%41&@(Y).txt", string.Join('\n', [.. saved, .. names]));
        File.Copy(Repository.PathTo("Transpiler.Tests/Inputs", "hostile_text.py"), folder.PathTo($"{Home}/hostile_text.py"));
        folder.Write($"{Home}/main.py", """
            import empty, hostile_text
            with open(__file__[:-len('main.py')] + 'names;$(X)%41&@(Y).txt', encoding='utf-8') as names:
                for name in names.read().split('\n'):
                    __import__(name)
            """);
        expected = File.ReadAllText(Repository.PathTo("Transpiler.Tests/Inputs", "hostile_text.out")).ReplaceLineEndings("\n")
            + string.Concat(saved.Select(_ => CleanOutput)) + string.Concat(names.Select(name => name + "\n"));
    }

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("run", "tr_TR.UTF-8")]
    [InlineData("check", "de_DE.UTF-8")]
    public void The_command_reads_every_form_in_any_culture(string verb, string culture) => Assert.Equal(
        new Outcome(0, verb == "run" ? expected.ReplaceLineEndings("\n") : "", ""),
        Command.Run(
            "dotnet", [Path.Combine(AppContext.BaseDirectory, "py2cs.dll"), verb, verb == "run" ? $"{Home}/main.py" : Home],
            folder.Root, "", ("LC_ALL", culture), ("PY2CS_CACHE", folder.PathTo(".cache"))));

    [Fact]
    [Trait("Category", "BigInputs")]
    public void The_converted_project_builds_and_prints_the_same()
    {
        const string output = "out é #;$(X)%&";
        Conversion.Write(Conversion.Read(folder, Home, new() { Name = "App", HasLineDirectives = true }), folder.PathTo(output));
        Command.Build(folder.PathTo(output));

        Assert.Equal(
            new Outcome(0, expected.ReplaceLineEndings("\n"), ""),
            Command.Run("dotnet", [$"{output}/bin/Debug/net10.0/App.dll"], folder.Root, "", ("LC_ALL", "de_DE.UTF-8")));
    }

    private static byte[] Utf8(string text) => Encoding.UTF8.GetBytes(text);

    private static byte[] CodePage(int number, string head) =>
        CodePagesEncodingProvider.Instance.GetEncoding(number).GetBytes(head + Clean);
}
