using System.Text;
using Py2Cs.Cli.Golden;
using Snapshooter.Xunit;

namespace Transpiler.Tests.Golden;

/// <summary>The stored format of a golden folder.</summary>
public sealed class GoldenFolderTests : IDisposable
{
    private readonly SampleFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("a.py a.out x/b.c.py", "a.py | x/b.c.py")]
    [InlineData("main.py main.out lib.py", "main.py lib.py")]
    [InlineData("p/main.py p/lib.py p/k/main.py", "p/main.py p/lib.py p/k/main.py")]
    [InlineData(
        "p/main.py p/main.out p/own.py p/own.out p/k/main.py p/k/main.out p/k/m.py",
        "p/k/main.py p/k/m.py | p/main.py | p/own.py")]
    [InlineData("main.py a.py a.out b.py", "a.py | b.py | main.py")]
    [InlineData("a.py .b.py .venv/c.py __pycache__/d.py e.pyi", "a.py")]
    public void Files_are_sorted_into_cases(string files, string cases)
    {
        var found = Open(files);
        Assert.Equal(
            cases, string.Join(" | ", found.Cases.Select(golden => string.Join(' ', golden.Files.Select(found.Relative)))));
        Assert.Empty(found.Leftovers);
    }

    [Theory]
    [InlineData("ab", "ab x/ab")]
    [InlineData("a*.py", "ab x/ab")]
    [InlineData("x", "x/ab x/y/main")]
    [InlineData("x/a?", "x/ab")]
    [InlineData("**/y", "x/y/main")]
    [InlineData("b", "")]
    public void A_filter_matches_a_name_a_file_or_a_folder(string glob, string names) =>
        Assert.Equal(
            names, string.Join(' ', Open("ab.py x/ab.py x/y/main.py x/y/b.py", glob).Cases.Select(golden => golden.Name)));

    [Fact]
    public void Only_our_own_files_are_left_over() => Assert.Equal(
        [("a", true, true), ("b", false, true), ("p/c", true, false)],
        Open("a.out __snapshots__/a.cs.snap b.out __snapshots__/Other.snap __snapshots__/__mismatch__/d.cs.snap "
            + "p/main.py p/data.out p/__snapshots__/c.cs.snap")
            .Leftovers.Select(left => (left.Name, left.Snapshot is not null, left.Expected is not null)));

    [Fact]
    public void A_case_has_the_data_below_it_but_not_that_of_a_folder_case()
    {
        var found = Open("a.py a.out top.txt in/deep.txt p/main.py p/main.out p/own.txt");
        Assert.Equal(
            [["top.txt", "in/deep.txt"], ["p/own.txt"]],
            found.Cases.Select(golden => found.DataOf(golden).Select(found.Relative)));
    }

    [Theory]
    [InlineData("s = \"\\r\";\nb\n", true)]
    [InlineData("s = \"\\r\";\r\nb\r\n", true)]
    [InlineData("\uFEFFs = \"\\r\";\nb\n", true)]
    [InlineData("s = \"\\r\";\nb", true)]
    [InlineData("s = \"\\r\";\nb\n\n", false)]
    [InlineData("s = \"\\r\";\nb \n", false)]
    [InlineData("s = \"\\n\";\nb\n", false)]
    public void Snapshooter_and_the_command_agree_on_what_matches(string stored, bool matches)
    {
        const string code = "s = \"\\r\";\nb\n";
        var source = folder.PathTo("a.py");
        folder.Write("__snapshots__/a.cs.snap", stored);
        var mismatch = Record.Exception(() => Snapshot.Match(code, GoldenTests.SnapshotName(source)));
        Assert.Equal((matches, matches), (mismatch is null, Snapshots.Read(source) == code));
    }

    [Theory]
    [InlineData("a\nb\n", "\xEF\xBB\u00BFa\r\nb\r\r\n", true)]
    [InlineData("a\n", "a", false)]
    [InlineData("a\nb", "a\rb", false)]
    [InlineData("\xFE", "\xFF", false)]
    public void Output_is_compared_exactly_but_for_line_ends(string one, string other, bool isSame) => Assert.Equal(
        isSame,
        ExpectedOutput.Normalise(Encoding.Latin1.GetBytes(one)) == ExpectedOutput.Normalise(Encoding.Latin1.GetBytes(other)));

    [Fact]
    public void A_file_is_replaced_whole_or_not_at_all()
    {
        var path = folder.Write("a.txt", "old");
        using (var reader = new StreamReader(File.Open(path, FileMode.Open, FileAccess.Read, FileShare.Read | FileShare.Delete)))
        {
            WholeFile.Write(path, "new");
            Assert.Equal("old", reader.ReadToEnd());
        }

        Directory.CreateDirectory(folder.PathTo("taken"));
        Assert.StartsWith("can't write", Assert.Throws<IOException>(() => WholeFile.Write(folder.PathTo("taken"), "x")).Message);
        Assert.Equal(new Dictionary<string, string> { ["a.txt"] = "new" }, folder.Contents());
    }

    private GoldenFolder Open(string files, params string[] filters)
    {
        Array.ForEach(files.Split(' '), file => folder.Write(file, ""));
        return new GoldenFolder(folder.Root, filters);
    }
}
