using Microsoft.CodeAnalysis.CSharp.Syntax;
using Py2Cs.Compiler.Binding;
using Py2Cs.Compiler.Naming;
using Py2Cs.Syntax;

namespace Py2Cs.Compiler.Plumbing;

/// <summary>A global that the readable file uses: a property, and a stub for each way that it is called.</summary>
internal sealed record GlobalEntry(string PythonName, string Name)
{
    public bool IsUsed { get; set; }

    public HashSet<CallShape> Calls { get; } = [];
}

/// <summary>An attribute that the readable file uses, and the extension members that stand for it.</summary>
internal sealed record AttributeEntry(string PythonName, string Name)
{
    public bool HasProperty { get; set; }

    /// <summary>The property that looks it up as a method, ahead of the arguments.</summary>
    public string? Callee { get; set; }

    /// <summary>Whether its stubs share their name with a property.</summary>
    public bool HasHiddenStubs => Calls.Count > 0 && (HasProperty || Callee == Name);

    public HashSet<CallShape> Calls { get; } = [];
}

/// <summary>Records, and names, the plumbing that lowering asks for.</summary>
internal sealed class Companion
{
    private readonly HashSet<string> reservedInBodies;

    private readonly NameScope attributeNames = new(reserved: Identifiers.ValueMembers);
    private readonly NameScope codeNames;

    /// <summary>How often the module uses each attribute other than by calling it.</summary>
    private readonly Dictionary<string, int> valueUses = [];

    public Companion(string className, ScopeTable scopes, Edition edition)
    {
        (ClassName, Edition) = (className, edition);
        reservedInBodies = [.. Identifiers.Reserved, .. edition.InheritedNames, "Main"];
        foreach (var node in scopes.Nodes)
        {
            if ((node as AttributeExpression ?? (node as CallExpression)?.Function as AttributeExpression) is { } attribute)
            {
                valueUses[attribute.Name] = valueUses.GetValueOrDefault(attribute.Name) + (node is CallExpression ? -1 : 1);
            }
        }

        // A global may share its name with a runtime function: C# passes over a property when it looks for something to call.
        var globalNames = new NameScope(reserved: Identifiers.Reserved);
        globalNames.Declare(className);
        foreach (var name in scopes.Module.Symbols.Keys)
        {
            var spelling = Identifiers.Verbatim(name);
            Globals[name] = new GlobalEntry(name, globalNames.Declare(spelling, name, spelling + "_", isProperty: true));
        }

        MemberNames = new NameScope(globalNames, isBlock: true, reservedInBodies);
        codeNames = new NameScope(globalNames, reserved: reservedInBodies);
    }

    public string ClassName { get; }

    public Edition Edition { get; }

    public NameScope MemberNames { get; }

    public OrderedDictionary<string, GlobalEntry> Globals { get; } = [];

    public OrderedDictionary<string, AttributeEntry> Attributes { get; } = [];

    public List<CodeEntry> Codes { get; } = [];

    public List<string> TypeParameters { get; } = [];

    /// <summary>The members for each loop or function that has typed forms.</summary>
    public List<Microsoft.CodeAnalysis.CSharp.Syntax.MemberDeclarationSyntax[]> TypedForms { get; } = [];

    /// <summary>The statements that hand the typed forms of functions, and what initializers do, to the runtime.</summary>
    public List<Microsoft.CodeAnalysis.CSharp.Syntax.StatementSyntax> Attachments { get; } = [];

    /// <summary>The field that keeps each constant, by its C#.</summary>
    public OrderedDictionary<string, string> Constants { get; } = [];

    /// <summary>Each list of keywords that is passed as named arguments, by the same keywords in alphabetical order.</summary>
    public OrderedDictionary<string, string> KeywordLists { get; } = [];

    /// <summary>The shapes with keywords for which <c>Call</c> needs an overload, on a <c>Value</c> or a <c>Method</c>.</summary>
    public HashSet<(string Receiver, CallShape Shape)> KeywordCalls { get; } = [];

    /// <summary>Whether the readable file names the cache of a global.</summary>
    public bool ShowsGlobals { get; private set; }

    /// <summary>The shape of a call whose keywords can be C# named arguments; else the general one.</summary>
    /// <remarks>
    /// C# could not tell two orders of the same keywords apart, nor the names that <c>Value.Call</c> has itself.
    /// </remarks>
    public CallShape UseKeywords(int count, IReadOnlyList<string> keywords)
    {
        if (keywords.Any(name => name is "a" or "b" or "c" or "d" or "arguments" or ['_', ..]
            || Identifiers.Verbatim(name) != name || Identifiers.Reserved.Contains(name)))
        {
            return CallShape.General;
        }

        var (sorted, written) = (string.Join(' ', keywords.Order(StringComparer.Ordinal)), string.Join(' ', keywords));
        KeywordLists.TryAdd(sorted, written);
        return KeywordLists[sorted] == written ? new(count, written) : CallShape.General;
    }

    public string UseGlobal(Symbol symbol)
    {
        var entry = Globals[symbol.Name];
        entry.IsUsed = true;
        return entry.Name;
    }

    public string UseCache(Symbol symbol)
    {
        ShowsGlobals = true;
        return UseGlobal(symbol);
    }

    /// <summary>Gives the name of a stub that calls a global, or null where that name is a runtime function's.</summary>
    public string? UseCall(Symbol symbol, CallShape shape)
    {
        var entry = Globals[symbol.Name];
        if (reservedInBodies.Contains(entry.Name))
        {
            return null;
        }

        entry.Calls.Add(shape);
        return entry.Name;
    }

    /// <summary>The inline cache of an attribute that is in use. Takes its mangled Python name.</summary>
    public ExpressionSyntax SiteOf(string name) => CompanionWriter.SiteOf(Attributes[name].Name);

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

    public string UseCallee(string name) => Attribute(name).Callee ??= valueUses.GetValueOrDefault(name) > 0 || MayBeMangled(name)
        ? attributeNames.Declare(Identifiers.Verbatim(name) + "Method", isProperty: true)
        : Attribute(name).Name;

    public string UseConstant(string text) =>
        Constants.TryGetValue(text, out var field) ? field : Constants[text] = attributeNames.Declare("keptConstant");

    public CodeEntry AddCode(string stem, string qualifiedName, int line)
    {
        var isNumbered = qualifiedName.EndsWith('>') && qualifiedName != "<module>";
        Codes.Add(new CodeEntry(codeNames.Declare(stem, alternative: isNumbered ? stem : stem + "Code"), qualifiedName, line));
        return Codes[^1];
    }

    public string AddTypeParameter(string name)
    {
        TypeParameters.Add(MemberNames.Declare(name));
        return TypeParameters[^1];
    }

    private static bool MayBeMangled(string name) =>
        name.Contains("__", StringComparison.Ordinal) && !name.EndsWith("__", StringComparison.Ordinal);

    private AttributeEntry Attribute(string name) => Attributes.TryGetValue(name, out var entry)
        ? entry
        : Attributes[name] = new AttributeEntry(name, attributeNames.Declare(Identifiers.Verbatim(name), isProperty: true));
}
