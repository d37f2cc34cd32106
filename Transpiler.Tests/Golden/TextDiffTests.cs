using Py2Cs.Cli.Golden;

namespace Transpiler.Tests.Golden;

public class TextDiffTests
{
    [Theory]
    [InlineData("a\n", "a\n", "")]
    [InlineData("", "a\n", "@@ -0,0 +1 @@|+a")]
    [InlineData("a\n", "a", "@@ -1 +1 @@|-a|+a|\\ No newline at end of file")]
    [InlineData("x\n1\n2\n3\n4\n5\n6\ny\n", "1\n2\n3\n4\n5\n6\n", "@@ -1,8 +1,6 @@|-x| 1| 2| 3| 4| 5| 6|-y")]
    [InlineData(
        "x\n1\n2\n3\n4\n5\n6\n7\ny\n", "1\n2\n3\n4\n5\n6\n7\n", "@@ -1,4 +1,3 @@|-x| 1| 2| 3|@@ -6,4 +5,3 @@| 5| 6| 7|-y")]
    public void Hunks_are_those_of_a_unified_diff(string old, string current, string expected) => Assert.Equal(
        expected,
        string.Join('|', new TextDiff(old, current).Hunks()
            .SelectMany(hunk => hunk.Rows.Select(row => row.Sign + row.Text).Prepend(hunk.Header))));

    [Fact]
    public void The_changes_turn_the_old_text_into_the_new()
    {
        var random = new Random(8);
        for (var round = 0; round < 300; round++)
        {
            var diff = new TextDiff(Text(), Text());
            var lines = diff.Old.ToList();
            foreach (var change in diff.Changes)
            {
                lines.RemoveRange(change.NewStart, change.OldCount);
                lines.InsertRange(change.NewStart, diff.New[change.NewStart..change.NewEnd]);
            }

            Assert.Equal(diff.New, lines);
        }

        string Text() => new(random.GetItems<char>("ab\n\n", random.Next(40)));
    }

    [Fact]
    public void A_long_output_is_abridged_and_still_shows_both_sides()
    {
        var rows = Assert.Single(new TextDiff(new string('\n', 50_000), "new\n") { IsAbridged = true }.Hunks()).Rows;
        Assert.Equal(["\\ and 49900 more lines", "+new"], rows[100..].Select(row => row.Sign + row.Text));
    }
}
