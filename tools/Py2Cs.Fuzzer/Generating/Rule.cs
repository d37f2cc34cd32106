namespace Py2Cs.Fuzzer.Generating;

/// <summary>One way to fill a hole: Python text with holes of its own, each written as <c>$name</c>.</summary>
/// <param name="Text">The text.</param>
/// <param name="Weight">How often it is chosen, against the others for its hole.</param>
/// <param name="Needs">What the place must allow.</param>
internal sealed record Rule(string Text, int Weight = 1, Place Needs = Place.None)
{
    public static implicit operator Rule(string text) => new(text);
}

/// <summary>The ways to fill a hole. Past the greatest depth only leaves are chosen, so every expansion ends.</summary>
internal sealed record Hole(Rule[] Leaves, params Rule[] Branches);
