using Py2Cs.Syntax;

namespace Py2Cs.Compiler.Binding.Rules;

internal enum NameScopeKind { Module, Class, Function, Comprehension, Annotation, TypeParameters, TypeAlias, TypeVariable }

[Flags]
internal enum NameUse
{
    None = 0,
    Read = 1,
    Assigned = 2,
    Imported = 4,
    Parameter = 8,
    TypeParameter = 16,
    Annotated = 32,
    Global = 64,
    Nonlocal = 128,
    IterationVariable = 256,

    /// <summary>Assigned by <c>:=</c> in a comprehension, and so bound outside it.</summary>
    Escaping = 512,

    Bound = Assigned | Imported | Parameter | TypeParameter,
}

/// <summary>A scope, with only as much about its names as the rules need.</summary>
/// <param name="kind">What opened the scope.</param>
/// <param name="parent">The scope around it.</param>
/// <param name="description">What messages call it.</param>
internal sealed class NameScope(NameScopeKind kind, NameScope? parent, string description = "")
{
    private readonly Dictionary<string, NameUse> uses = [];

    public NameScopeKind Kind => kind;

    public NameScope? Parent => parent;

    public string Description => description;

    /// <summary>The innermost class, whose name is part of each private name.</summary>
    public string? ClassName { get; init; } = parent?.ClassName;

    public bool IsAsync { get; set; }

    public bool Yields { get; set; }

    public bool IsAnnotationScope => kind >= NameScopeKind.Annotation;

    public NameUse this[string name] => uses.GetValueOrDefault(Mangle(name));

    public void Add(string name, NameUse use) => uses[Mangle(name)] = this[name] | use;

    public string Mangle(string name) =>
        name is ['_', '_', ..] and not [.., '_', '_'] && ClassName?.TrimStart('_') is [_, ..] owner ? $"_{owner}{name}" : name;

    /// <summary>What is wrong with a name that this scope declares <c>global</c> or <c>nonlocal</c>, if anything.</summary>
    public ErrorKind? CheckDeclared(string name)
    {
        if (!this[name].HasFlag(NameUse.Nonlocal))
        {
            return null;
        }

        if (this[name].HasFlag(NameUse.Global))
        {
            return Errors.NonlocalAndGlobal;
        }

        return parent is null ? Errors.NonlocalInModule : parent.CheckBinding(Mangle(name));
    }

    private ErrorKind? CheckBinding(string name)
    {
        var isShadowedInClass = false;
        for (var scope = this; scope.Parent is not null; scope = scope.Parent)
        {
            var use = scope.uses.GetValueOrDefault(name);
            var isBound = (use & NameUse.Bound) != 0 && (use & (NameUse.Nonlocal | NameUse.Global)) == 0;
            if (scope.Kind == NameScopeKind.Class)
            {
                if (name is "__class__" or "__classdict__" or "__conditional_annotations__")
                {
                    return null;
                }

                isShadowedInClass |= isBound;
            }
            else if (isBound)
            {
                return use.HasFlag(NameUse.TypeParameter) && !isShadowedInClass ? Errors.NonlocalTypeParameter : null;
            }
            else if (use.HasFlag(NameUse.Global))
            {
                break;
            }
        }

        return Errors.UnboundNonlocal;
    }
}
