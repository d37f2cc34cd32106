using Py2Cs.Syntax;

namespace Py2Cs.Compiler.Binding;

/// <summary>The scopes of one module, by the node that opens each.</summary>
internal sealed class ScopeTable(Scope module, bool hasTextAnnotations)
{
    private readonly Dictionary<Node, List<Scope>> scopes = new(ReferenceEqualityComparer.Instance);

    public Scope Module => module;

    /// <summary>Whether <c>from __future__ import annotations</c> is in force.</summary>
    public bool HasTextAnnotations => hasTextAnnotations;

    public IEnumerable<Scope> All => scopes.Values.SelectMany(opened => opened);

    /// <summary>All the module's nodes. Several passes look through them, and share the one walk.</summary>
    public List<Node> Nodes => field ??= [.. module.Node.SelfAndDescendants()];

    /// <summary>Those that are not expressions, nor in one.</summary>
    public List<Node> Outline =>
        field ??= [.. module.Node.SelfAndDescendants(node => node is not Expression).Where(node => node is not Expression)];

    public Scope this[Node node, ScopeKind kind] => scopes[node].First(scope => scope.Kind == kind);

    public static ScopeKind KindOf(Comprehension comprehension) =>
        comprehension.Kind == ComprehensionKind.Generator ? ScopeKind.GeneratorExpression : ScopeKind.Comprehension;

    public void Add(Scope scope) => (scopes.TryGetValue(scope.Node, out var known) ? known : scopes[scope.Node] = []).Add(scope);
}
