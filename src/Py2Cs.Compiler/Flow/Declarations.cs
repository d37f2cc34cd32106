using Py2Cs.Compiler.Binding;
using Py2Cs.Syntax;

namespace Py2Cs.Compiler.Flow;

/// <summary>Decides where each local variable is declared in C#.</summary>
/// <remarks>
/// A binding can be the declaration where it opens a region, the rest of its block, and every use of the variable lies in
/// some region. Any other variable is hoisted: declared, unbound, at the top of its function.
/// </remarks>
internal sealed class Declarations(ScopeTable scopes) : ScopeWalker(scopes)
{
    private readonly HashSet<Symbol> hoisted = [];
    private readonly HashSet<Symbol> opened = [];
    private readonly HashSet<Node> openers = new(ReferenceEqualityComparer.Instance);
    private readonly HashSet<Node> reassigned = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<Symbol, Node> regions = [];
    private List<Symbol> block = [];
    private bool isInLoop;
    private bool allowsCaptures;

    public static Declarations Plan(ModuleNode module, ScopeTable scopes)
    {
        var plan = new Declarations(scopes);
        plan.Walk(module.Body);
        return plan;
    }

    public bool IsHoisted(Symbol symbol) =>
        !symbol.IsParameter && (hoisted.Contains(symbol) || symbol.Owner.InspectsLocals || symbol.Owner.ForcesCollection);

    public bool Declares(Node site, Symbol symbol) => openers.Contains(site) && !IsHoisted(symbol);

    /// <summary>
    /// Whether the variable that a binding declares is assigned again, which a <c>foreach</c> variable cannot be.
    /// </summary>
    public bool IsReassigned(Node site) => reassigned.Contains(site);

    protected override void Read(NameExpression name) => Read(name.Name);

    protected override void Delete(NameExpression name) => Bind(name.Name, new(name, BindingKind.Update));

    protected override void Bind(string name, NameBinding binding)
    {
        if (Current.Resolve(name) is not LocalReference { Symbol: { IsParameter: false } symbol }
            || binding.Kind == BindingKind.Declaration)
        {
            return;
        }

        if (regions.TryGetValue(symbol, out var opener))
        {
            reassigned.Add(opener);
            return;
        }

        // A closure shares one variable with every pass of a loop, and with every other region.
        var isShared = symbol.IsCaptured && (isInLoop || !opened.Add(symbol));
        var canOpen = binding.Kind is BindingKind.Assignment or BindingKind.Loop or BindingKind.Handler
            || (binding.Kind == BindingKind.Capture && allowsCaptures);
        if (isShared || !canOpen || symbol.Owner != Current)
        {
            hoisted.Add(symbol);
            return;
        }

        openers.Add(binding.Site);
        regions[symbol] = binding.Site;
        block.Add(symbol);
    }

    protected override void Branch(Action walk, bool isLoop = false) => Block(walk, isInLoop || isLoop);

    protected override void Inside(Node node, ScopeKind kind, Action walk) =>
        Block(() => base.Inside(node, kind, walk), inLoop: false);

    protected override void Walk(Node? node)
    {
        if (node is MatchCase arm)
        {
            // A function in the guard is declared ahead of the statement, where it could not see a pattern's variables.
            allowsCaptures = !arm.Pattern.Contains(inner => inner is OrPattern alternatives && alternatives.Contains(IsCapture))
                && arm.Guard?.Contains(inner => inner is Comprehension or LambdaExpression) != true;
        }

        if (node is WithStatement)
        {
            WalkWith(node);
            return;
        }

        (node as NonlocalStatement)?.Names.ToList().ForEach(Read);
        NoteAttributeStore((node as AugmentedAssignment)?.Target);
        base.Walk(node);
    }

    protected override void WalkStoredInto(Expression? target)
    {
        NoteAttributeStore(target);
        base.WalkStoredInto(target);
    }

    private static bool IsCapture(Node node) => node is Pattern pattern && pattern.BoundName() is not null;

    /// <summary>The target is declared inside the using statement. Apart, so that other nodes make no closure.</summary>
    private void WalkWith(Node with) => Block(() => base.Walk(with), isInLoop);

    private void Read(string name)
    {
        var reference = Current.Resolve(name);
        if (((reference as LocalReference)?.Symbol ?? (reference as MemberReference)?.Enclosing) is { } symbol
            && !regions.ContainsKey(symbol))
        {
            hoisted.Add(symbol);
        }
    }

    /// <summary>To C#, assigning to a property of a struct changes the variable that holds it.</summary>
    private void NoteAttributeStore(Expression? target)
    {
        if (target is AttributeExpression { Value: NameExpression name } && Current.Resolve(name.Name) is LocalReference local
            && regions.TryGetValue(local.Symbol, out var opener))
        {
            reassigned.Add(opener);
        }
    }

    private void Block(Action walk, bool inLoop)
    {
        var outer = (block, isInLoop);
        (block, isInLoop) = ([], inLoop);
        walk();
        block.ForEach(symbol => regions.Remove(symbol));
        (block, isInLoop) = outer;
    }
}
