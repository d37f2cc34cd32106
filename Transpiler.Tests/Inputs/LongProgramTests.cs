namespace Transpiler.Tests.Inputs;

/// <summary>A class of its own, so that it runs beside the other big inputs.</summary>
[Trait("Category", "BigInputs")]
public class LongProgramTests
{
    [Fact]
    public void Long_programs_run()
    {
        using var folder = new TemporaryFolder();
        var expected = BigPrograms.Write(folder, BigPrograms.Long);

        Assert.Equal(new Outcome(0, expected, ""), Command.Py2Cs(folder, ["run", "big/main.py"]));
    }
}
