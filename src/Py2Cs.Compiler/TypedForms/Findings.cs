namespace Py2Cs.Compiler.TypedForms;

/// <summary>What a typed form has found out on the way to the code being written, and need not check again.</summary>
internal sealed class Findings
{
    /// <summary>The number that was stored in an attribute.</summary>
    public const string Stored = "Stored";

    /// <summary>Where an attribute is.</summary>
    public const string Located = "Located";

    private readonly List<(object Subject, string Question, Operand Answer, Steps Block)> all = [];

    /// <summary>Takes a variable and what opened it, or an attribute's owner and name and a constant above.</summary>
    public Operand? Find(object subject, string question) =>
        all.FindIndex(entry => entry.Question == question && entry.Subject.Equals(subject)) is >= 0 and var index
            ? all[index].Answer
            : null;

    public void Add(object subject, string question, Operand answer, Steps block) => all.Add((subject, question, answer, block));

    public void Forget(Steps block) => all.RemoveAll(entry => entry.Block == block);

    public void Forget(FormVariable variable) => all.RemoveAll(entry => entry.Subject == variable);

    /// <summary>Any two owners may be the same object.</summary>
    public void ForgetStored(string region) =>
        all.RemoveAll(entry => entry is { Question: Stored, Subject: ValueTuple<string, string> place } && place.Item2 == region);

    public void ForgetLengths() => all.RemoveAll(entry => entry.Question is "Items" or "ListItems" or "Length");

    /// <summary>Drops whatever an earlier turn of a loop may have made untrue.</summary>
    public void Forget(Changes changes)
    {
        changes.Variables.ToList().ForEach(Forget);
        changes.Regions.ToList().ForEach(ForgetStored);
        if (changes.Resizes)
        {
            ForgetLengths();
        }
    }
}
