using Py2Cs.Compiler.Binding;
using Py2Cs.Compiler.Naming;

namespace Py2Cs.Compiler.Plumbing;

/// <summary>A global that the readable file uses: a property, and a stub for each way that it is called.</summary>
internal sealed record GlobalEntry(string PythonName, string Name)
{
    public bool IsUsed { get; set; }

    public SortedSet<CallShape> Calls { get; } = [];
}

/// <summary>An attribute that the readable file uses, and the extension members that stand for it.</summary>
internal sealed record AttributeEntry(string PythonName, string Name)
{
    public bool HasProperty { get; set; }

    /// <summary>The property that looks it up as a method, ahead of the arguments.</summary>
    public string? Callee { get; set; }

    public SortedSet<CallShape> Calls { get; } = [];
}

/// <summary>Records, and names, the plumbing that lowering asks for.</summary>
internal sealed class Companion
{
    private static readonly HashSet<string> ReservedInBodies = [.. Identifiers.Reserved, .. Identifiers.RuntimeFunctions, "Main"];

    private readonly NameScope attributeNames = new(reserved: Identifiers.ValueMembers);
    private readonly NameScope codeNames;

    public Companion(string className, Scope module)
    {
        ClassName = className;

        // A global may share its name with a runtime function: C# passes over a property when it looks for something to call.
        var globalNames = new NameScope(reserved: Identifiers.Reserved);
        globalNames.Declare(className);
        foreach (var name in module.Symbols.Keys)
        {
            Globals[name] = new GlobalEntry(name, globalNames.Declare(Identifiers.Verbatim(name), name, isProperty: true));
        }

        MemberNames = new NameScope(globalNames, isBlock: true, ReservedInBodies);
        codeNames = new NameScope(globalNames, reserved: ReservedInBodies);
    }

    public string ClassName { get; }

    public NameScope MemberNames { get; }

    public OrderedDictionary<string, GlobalEntry> Globals { get; } = [];

    public OrderedDictionary<string, AttributeEntry> Attributes { get; } = [];

    public List<CodeEntry> Codes { get; } = [];

    public List<string> TypeParameters { get; } = [];

    public string UseGlobal(Symbol symbol)
    {
        var entry = Globals[symbol.Name];
        entry.IsUsed = true;
        return entry.Name;
    }

    /// <summary>Gives the name of a stub that calls a global, or null where that name is a runtime function's.</summary>
    public string? UseCall(Symbol symbol, CallShape shape)
    {
        var entry = Globals[symbol.Name];
        if (ReservedInBodies.Contains(entry.Name))
        {
            return null;
        }

        entry.Calls.Add(shape);
        return entry.Name;
    }

    public string UseAttribute(string name)
    {
        var entry = Attribute(name);
        entry.HasProperty = true;
        return entry.Name;
    }

    public string UseMethod(string name, CallShape shape)
    {
        var entry = Attribute(name);
        entry.Calls.Add(shape);
        return entry.Name;
    }

    public string UseCallee(string name) => Attribute(name).Callee ??=
        attributeNames.Declare(Identifiers.Pascal(name), alternative: Identifiers.Pascal(name) + "Method", isProperty: true);

    public CodeEntry AddCode(string stem, string qualifiedName, int line)
    {
        Codes.Add(new CodeEntry(codeNames.Declare(stem, alternative: stem + "Code"), qualifiedName, line));
        return Codes[^1];
    }

    public string AddTypeParameter(string name)
    {
        TypeParameters.Add(MemberNames.Declare(name));
        return TypeParameters[^1];
    }

    private AttributeEntry Attribute(string name) => Attributes.TryGetValue(name, out var entry)
        ? entry
        : Attributes[name] = new AttributeEntry(name, attributeNames.Declare(Identifiers.Verbatim(name), isProperty: true));
}
