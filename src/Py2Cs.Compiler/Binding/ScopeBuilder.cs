using Py2Cs.Syntax;

namespace Py2Cs.Compiler.Binding;

/// <summary>Finds the scopes of a module and what each name in them refers to. The tree has passed the static rules.</summary>
internal sealed class ScopeBuilder(ScopeTable scopes) : ScopeWalker(scopes)
{
    /// <summary>Each use of a name, which can be resolved only once every scope has its own.</summary>
    private readonly List<Use> uses = [];

    private readonly HashSet<Scope> collectors = [];

    public static ScopeTable Build(ModuleNode module, bool isDynamic, bool hasClosures = true)
    {
        var hasTextAnnotations = module.Body.OfType<ImportFromStatement>()
            .Any(
                import => import is { Module: "__future__", Level: 0 } && import.Names.Any(alias => alias.Name == "annotations"));
        var top = new Scope(ScopeKind.Module, module, null) { IsDynamic = isDynamic, HasClosures = hasClosures };
        var table = new ScopeTable(top, hasTextAnnotations);
        var builder = new ScopeBuilder(table);
        builder.Walk(module.Body);
        builder.uses.ForEach(Resolve);
        ForcedCollections.Mark(module, builder.collectors);
        return table;
    }

    protected override Scope Open(Node node, ScopeKind kind)
    {
        var scope = new Scope(kind, node, Current);
        Scopes.Add(scope);
        return scope;
    }

    protected override void Inside(Node node, ScopeKind kind, Action walk)
    {
        base.Inside(node, kind, walk);
        var inner = Scopes[node, kind];
        inner.HasAwait |= node is Comprehension comprehension && inner.IsComprehension
            && comprehension.Clauses.Any(clause => clause.IsAsync);
        if (kind == ScopeKind.Comprehension)
        {
            Current.HasAwait |= inner.HasAwait;
            Current.InspectsLocals |= inner.InspectsLocals;
        }

        Current.HasDefinitions |= node is FunctionDefinition || kind is ScopeKind.TypeParameters or ScopeKind.Lazy;
    }

    protected override void Read(NameExpression name) => Read(name.Name);

    protected override void Bind(string name, NameBinding binding)
    {
        var owner = Current;
        for (; binding.Kind == BindingKind.Walrus && owner.IsComprehension; owner = owner.Parent!)
        {
            owner.HasWalrus = true;
        }

        Write(owner, name, symbol =>
        {
            symbol.Bindings.Add(binding);
            symbol.IsVolatile |= binding.Kind == BindingKind.Walrus;
            symbol.IsHandlerName |= binding.Kind == BindingKind.Handler;
        });
    }

    protected override void Delete(NameExpression name) => Write(Current, name.Name, symbol => symbol.IsDeleted = true);

    protected override void WalkStoredInto(Expression? target)
    {
        if (target is AttributeExpression { Value: NameExpression { Name: "self" } } attribute)
        {
            Current.EnclosingClass?.StaticAttributes.Add(attribute.Name);
        }

        base.WalkStoredInto(target);
    }

    protected override void Walk(Node? node)
    {
        switch (node)
        {
            case GlobalStatement statement:
                Current.Globals.UnionWith(statement.Names.Select(Current.Mangle));
                Scopes.Module.Globals.UnionWith(statement.Names.Select(Current.Mangle));
                break;
            case NonlocalStatement statement:
                Current.Nonlocals.UnionWith(statement.Names.Select(Current.Mangle));

                // The statement alone makes them free variables, which locals() shows.
                statement.Names.ToList().ForEach(Read);
                break;
            case YieldExpression or YieldFromExpression:
                Current.HasYield = true;
                break;
            case AwaitExpression:
                Current.HasAwait = true;
                break;
            case ReturnStatement { Value: not null }:
                Current.ReturnsValue = true;
                break;
            case ImportAlias { Name: "*" }:
                Current.HasStarImport = true;
                break;
            case CallExpression call when FrameCalls.NeedsLocals(call):
                Current.InspectsLocals = true;
                break;
            case CallExpression call when ForcedCollections.IsCollection(call):
                collectors.Add(Current);
                break;
        }

        base.Walk(node);
    }

    private static Symbol? SymbolOf(Reference reference) => reference switch
    {
        LocalReference local => local.Symbol,
        GlobalReference global => global.Symbol,
        MemberReference member => member.Enclosing,
        _ => null,
    };

    private static void Resolve(Use use)
    {
        var (scope, name, isRead, record) = use;
        if (SymbolOf(scope.Resolve(name)) is { } symbol)
        {
            record?.Invoke(symbol);
            symbol.IsRead |= isRead;
            symbol.IsVolatile |= record is not null;
        }

        if (isRead && name == "super" && scope.Kind != ScopeKind.Class && scope.EnclosingClass is not null)
        {
            scope.Resolve("__class__");
        }
    }

    private void Read(string name) => uses.Add(new(Current, name, IsRead: true, null));

    private void Write(Scope owner, string name, Action<Symbol> record)
    {
        var mangled = owner.Mangle(name);
        var isOwn = owner.Kind == ScopeKind.Module || !(owner.Globals.Contains(mangled) || owner.Nonlocals.Contains(mangled));
        if (isOwn)
        {
            record(owner.Declare(mangled));
        }

        uses.Add(new(Current, name, IsRead: false, isOwn ? null : record));
    }

    /// <summary>A read or a write of a name. A write of another scope's name has yet to be recorded.</summary>
    private readonly record struct Use(Scope Scope, string Name, bool IsRead, Action<Symbol>? Record);
}

/// <summary>Recognises calls of the built-ins that read their caller's variables.</summary>
internal static class FrameCalls
{
    public static bool NeedsLocals(CallExpression call) => call switch
    {
        { Function: NameExpression { Name: "locals" or "vars" or "dir" }, Arguments: [], Keywords: [] } => true,
        { Function: NameExpression { Name: "eval" or "exec" }, Keywords: [] } =>
            call.Arguments is [not StarredExpression] or [not StarredExpression, Constant { Value: null }],
        _ => false,
    };
}
