namespace Py2Cs.Runtime;

// The source generator reads these attributes; docs/builtins.md describes the signatures that it accepts.

/// <summary>
/// Gives a partial class a <c>Class</c> field: the Python type whose members are the class's attributed methods.
/// </summary>
[AttributeUsage(AttributeTargets.Class)]
internal sealed class BuiltinTypeAttribute(string name, TypeFlags flags = TypeFlags.None) : Attribute
{
    public string Name => name;

    public TypeFlags Flags => flags;

    /// <summary>The C# class of the Python base, where that is not <c>object</c>.</summary>
    public Type? Base { get; set; }
}

/// <summary>Gives a partial class a <c>Define</c> method that adds its attributed methods to a type made elsewhere.</summary>
[AttributeUsage(AttributeTargets.Class)]
internal sealed class BuiltinMembersAttribute : Attribute;

/// <summary>Makes a partial class's attributed methods functions of a module. Several classes may share one module.</summary>
[AttributeUsage(AttributeTargets.Class)]
internal sealed class BuiltinModuleAttribute(string name) : Attribute
{
    public string Name => name;
}

[AttributeUsage(AttributeTargets.Method, AllowMultiple = true)]
internal abstract class CallableAttribute(string name, string? signature) : Attribute
{
    public string Name => name;

    /// <summary>The parameters' Python names, as in <c>"iterable, /, *, key"</c>. Without it all are positional-only.</summary>
    public string? Signature => signature;
}

[AttributeUsage(AttributeTargets.Method, AllowMultiple = true)]
internal sealed class FunctionAttribute(string name, string? signature = null) : CallableAttribute(name, signature);

[AttributeUsage(AttributeTargets.Method, AllowMultiple = true)]
internal sealed class MethodAttribute(string name, string? signature = null) : CallableAttribute(name, signature);

[AttributeUsage(AttributeTargets.Method, AllowMultiple = true)]
internal sealed class ClassMethodAttribute(string name, string? signature = null) : CallableAttribute(name, signature);

[AttributeUsage(AttributeTargets.Method, AllowMultiple = true)]
internal sealed class StaticMethodAttribute(string name, string? signature = null) : CallableAttribute(name, signature);

/// <summary><c>__new__</c>.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class ConstructorAttribute(string? signature = null) : CallableAttribute("__new__", signature);

/// <summary>A quicker body for the named built-in, which serves calls with few arguments and no keywords.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class ShortcutAttribute(string name) : CallableAttribute(name, null);

/// <summary>Defines the comparison methods from one that takes the other operand and a <see cref="CompareOperation"/>.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class ComparisonsAttribute : Attribute;

/// <summary>An attribute. On a property with a setter of type <see cref="Value"/>, a writable one.</summary>
[AttributeUsage(AttributeTargets.Method | AttributeTargets.Property, AllowMultiple = true)]
internal sealed class GetterAttribute(string name) : Attribute
{
    public string Name => name;
}

/// <summary>Makes the attribute of that name writable. A deletion passes a missing value.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class SetterAttribute(string name) : Attribute
{
    public string Name => name;
}
