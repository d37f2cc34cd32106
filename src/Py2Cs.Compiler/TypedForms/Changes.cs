namespace Py2Cs.Compiler.TypedForms;

/// <summary>What a typed form, or an inner loop of one, may change.</summary>
internal sealed class Changes
{
    /// <summary>The region of all items of all lists, since any name may stand for any list.</summary>
    public const string Items = "[]";

    public HashSet<FormVariable> Variables { get; } = [];

    /// <summary>The names of attributes, and <see cref="Items"/>. A store to one region changes no other.</summary>
    public HashSet<string> Regions { get; } = [];

    /// <summary>Whether it assigns an item or an attribute, appends or pops.</summary>
    public bool Stores => Regions.Count > 0;

    public bool Resizes { get; set; }
}
