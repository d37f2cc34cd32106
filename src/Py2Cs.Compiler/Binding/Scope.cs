using Py2Cs.Syntax;

namespace Py2Cs.Compiler.Binding;

internal enum ScopeKind
{
    Module,
    Class,

    /// <summary>A <c>def</c> or a <c>lambda</c>.</summary>
    Function,

    /// <summary>A list, set or dict comprehension, which runs at once.</summary>
    Comprehension,

    GeneratorExpression,

    /// <summary>Holds the type parameters of a generic function, class or alias.</summary>
    TypeParameters,

    /// <summary>An annotation, a bound, a default of a type parameter or the value of an alias, evaluated on demand.</summary>
    Lazy,
}

internal enum BindingKind { Parameter, Assignment, Loop, Update, Walrus, Handler, Capture, Declaration }

/// <summary>A place that binds a name.</summary>
/// <param name="Site">The target, definition, alias, handler, pattern or parameter.</param>
/// <param name="Kind">How it binds.</param>
/// <param name="Value">For <c>name = value</c>, the value.</param>
internal sealed record NameBinding(Node Site, BindingKind Kind, Expression? Value = null);

/// <summary>A name that belongs to a scope.</summary>
internal sealed class Symbol(string name, Scope owner)
{
    /// <summary>The name, mangled if it is private.</summary>
    public string Name => name;

    public Scope Owner => owner;

    public List<NameBinding> Bindings { get; } = [];

    public bool IsRead { get; set; }

    public bool IsDeleted { get; set; }

    /// <summary>Whether code that may run later, such as a nested function, refers to it.</summary>
    public bool IsCaptured { get; set; }

    /// <summary>
    /// Whether evaluating an expression can rebind it: by a walrus, or through <c>nonlocal</c> or <c>global</c>.
    /// </summary>
    public bool IsVolatile { get; set; }

    /// <summary>Whether a scope inside its owner uses the global of the same name.</summary>
    public bool HidesGlobal { get; set; }

    public bool IsParameter => Bindings is [{ Kind: BindingKind.Parameter }, ..];

    public bool IsHandlerName { get; set; }
}

/// <summary>Where a use of a name finds its value.</summary>
internal abstract record Reference;

internal sealed record LocalReference(Symbol Symbol) : Reference;

internal sealed record GlobalReference(Symbol Symbol) : Reference;

/// <summary>A name in a class's namespace. If it is absent, <paramref name="Enclosing"/> or else the globals have it.</summary>
internal sealed record MemberReference(Scope Owner, string Name, Symbol? Enclosing) : Reference;

/// <summary><c>__class__</c>.</summary>
internal sealed record ClassReference(Scope Class) : Reference;

/// <summary>A block of Python in which names are bound.</summary>
internal sealed class Scope(ScopeKind kind, Node node, Scope? parent)
{
    private readonly Dictionary<string, Reference> references = [];

    public ScopeKind Kind => kind;

    public Node Node => node;

    public Scope? Parent => parent;

    public Scope Module => parent?.Module ?? this;

    public OrderedDictionary<string, Symbol> Symbols { get; } = [];

    public HashSet<string> Globals { get; } = [];

    public HashSet<string> Nonlocals { get; } = [];

    /// <summary>The variables of enclosing functions that this scope, or one inside it, uses.</summary>
    public SortedDictionary<string, Reference> FreeNames { get; } = new(StringComparer.Ordinal);

    public bool HasYield { get; set; }

    public bool HasAwait { get; set; }

    public bool HasWalrus { get; set; }

    public bool ReturnsValue { get; set; }

    /// <summary>Whether it mentions <c>locals</c>, <c>eval</c> or the like, which see all of its variables.</summary>
    public bool InspectsLocals { get; set; }

    /// <summary>Whether it must keep alive exactly what its variables refer to.</summary>
    public bool ForcesCollection { get; set; }

    /// <summary>For a module, whether <c>exec</c> or <c>eval</c> runs it, perhaps with locals that are not its globals.</summary>
    public bool IsDynamic { get; init; }

    /// <summary>Whether it can see the variables of the functions around it.</summary>
    public bool HasClosures { get; init; } = parent?.HasClosures ?? true;

    public bool HasStarImport { get; set; }

    /// <summary>For a class, whether a method uses <c>super</c> or <c>__class__</c>.</summary>
    public bool HasClassCell { get; set; }

    /// <summary>For a class, whether it holds a definition or an annotation.</summary>
    public bool HasDefinitions { get; set; }

    /// <summary>For a class, the attributes that its methods assign on <c>self</c>.</summary>
    public SortedSet<string> StaticAttributes { get; } = new(StringComparer.Ordinal);

    /// <summary>Whether its code may run after the code around it has moved on.</summary>
    public bool IsDeferred => kind is ScopeKind.Function or ScopeKind.GeneratorExpression or ScopeKind.Lazy;

    public bool IsComprehension => kind is ScopeKind.Comprehension or ScopeKind.GeneratorExpression;

    public Scope? EnclosingClass => parent is null || parent.Kind == ScopeKind.Class ? parent : parent.EnclosingClass;

    /// <summary>Gives <c>__name</c> the name of the class that it stands in.</summary>
    public string Mangle(string name) =>
        name is ['_', '_', ..] and not [.., '_', '_'] && !name.Contains('.') ? Private(name) : name;

    public Symbol Declare(string mangled) =>
        Symbols.TryGetValue(mangled, out var symbol) ? symbol : Symbols[mangled] = new(mangled, this);

    /// <summary>Resolves a name as it is written. Every scope's own names must have been declared.</summary>
    public Reference Resolve(string name)
    {
        name = Mangle(name);
        return references.TryGetValue(name, out var known) ? known : references[name] = Search(name);
    }

    /// <summary>Apart, so that mangling any other name makes no closure.</summary>
    private string Private(string name)
    {
        var isOwnName = node is ClassDefinition owner
            && (kind == ScopeKind.Class || owner.TypeParameters.Any(parameter => parameter.Name == name));
        return !isOwnName ? parent?.Private(name) ?? name
            : ((ClassDefinition)node).Name.TrimStart('_') is [_, ..] stem ? $"_{stem}{name}"
            : name;
    }

    private Reference Search(string name)
    {
        if (VisibleNamespace(name) is not { } members)
        {
            return SearchOutwards(this, name);
        }

        if (members.Globals.Contains(name))
        {
            return Global(name);
        }

        if (members.Kind == ScopeKind.Module || members.Symbols.ContainsKey(name))
        {
            return new MemberReference(members, name, null);
        }

        // Only a metaclass, or code that reaches for locals(), can add a name that the body does not bind.
        var outer = SearchOutwards(members.Parent!, name);
        var isClosed = members is { Node: ClassDefinition { Bases: [], Keywords: [] }, InspectsLocals: false }
            && !name.StartsWith("__", StringComparison.Ordinal);
        return isClosed || members.Nonlocals.Contains(name) || outer is ClassReference
            ? outer
            : new MemberReference(members, name, (outer as LocalReference)?.Symbol);
    }

    /// <summary>The class body, or dynamic top level, whose namespace a name is first looked for in.</summary>
    private Scope? VisibleNamespace(string name) => kind switch
    {
        ScopeKind.Class => this,
        ScopeKind.Module => IsDynamic ? this : null,
        _ when Symbols.ContainsKey(name) => null,
        ScopeKind.TypeParameters or ScopeKind.Lazy => parent!.VisibleNamespace(name),
        ScopeKind.Comprehension => parent!.VisibleNamespace(name) is { Kind: ScopeKind.Module } top ? top : null,
        _ => null,
    };

    private Reference SearchOutwards(Scope start, string name)
    {
        for (var scope = start; scope.Kind != ScopeKind.Module && (HasClosures || scope == this); scope = scope.Parent!)
        {
            if (scope.Kind == ScopeKind.Class)
            {
                if (name == "__class__")
                {
                    scope.HasClassCell = true;
                    RecordFree(name, new ClassReference(scope), scope);
                    return new ClassReference(scope);
                }
            }
            else if (scope.Globals.Contains(name))
            {
                break;
            }
            else if (scope.Symbols.TryGetValue(name, out var symbol))
            {
                symbol.IsCaptured |= RecordFree(name, new LocalReference(symbol), scope);
                return new LocalReference(symbol);
            }
        }

        return Global(name);
    }

    /// <summary>Notes a free name on the way out to its owner, and says whether any scope on the way is deferred.</summary>
    private bool RecordFree(string name, Reference reference, Scope owner)
    {
        var isDeferred = false;
        for (var scope = this; scope != owner; scope = scope.Parent!)
        {
            scope.FreeNames[name] = reference;
            isDeferred |= scope.IsDeferred;
        }

        return isDeferred;
    }

    private GlobalReference Global(string name)
    {
        for (var scope = parent; scope is not null; scope = scope.Parent)
        {
            scope.Symbols.GetValueOrDefault(name)?.HidesGlobal = true;
        }

        return new GlobalReference(Module.Declare(name));
    }
}
