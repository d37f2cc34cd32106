using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Py2Cs.Compiler.Binding;
using Py2Cs.Compiler.Naming;
using Py2Cs.Syntax;

namespace Py2Cs.Compiler.Lowering;

// total = 0          Value total = 0;                a local, declared where it is first bound
// use(maybe)         use(Bound(maybe, "maybe"));     a local that may be unbound
// text += piece      text += piece;                  a GrowingText, which is read as text.Value
// limit = 3          limit = 3;                      a global: a property of the module's class
// rate = 5           members["rate"] = 5;            in a class body
internal static class Variables
{
    /// <summary>A .NET class has room for 65,535 methods, and each property takes two.</summary>
    private const int MostProperties = 4000;

    private static readonly TypeSyntax GrowingType = Cs.Name("GrowingText");

    public static ExpressionSyntax Read(Context context, NameExpression name) => context.Scope.Resolve(name.Name) switch
    {
        LocalReference { Symbol: var symbol } when context.Module.Analysis.UncertainReads.Contains(name) =>
            Checked(context, symbol),
        LocalReference when IsGrowing(context, name.Name) => Target(context, name.Name).Dot("Value"),
        MemberReference { Enclosing: { } outer } member =>
            NamespaceOf(context, member.Owner).Invoke("GetOr", Cs.Text(member.Name), Cs.Name(context.Module.Variables[outer])),
        ClassReference type => NamespaceOf(context, type.Class).Dot("Class"),
        _ => Target(context, name.Name),
    };

    public static ExpressionSyntax Checked(Context context, Symbol symbol)
    {
        var frame = context.Scope;
        while (frame != symbol.Owner && frame.Kind == ScopeKind.Comprehension)
        {
            frame = frame.Parent!;
        }

        return Cs.Call(
            frame == symbol.Owner ? "Bound" : "Captured", Cs.Name(context.Module.Variables[symbol]), Cs.Text(symbol.Name));
    }

    /// <summary>What to assign to, for a name that has been declared.</summary>
    public static ExpressionSyntax Target(Context context, string name) => context.Scope.Resolve(name) switch
    {
        LocalReference local => Cs.Name(context.Module.Variables[local.Symbol]),
        GlobalReference { Symbol: var global } when !HasProperty(context, global) =>
            NamespaceOf(context, context.Scope.Module).Index(Cs.Text(global.Name)),
        GlobalReference global => Cs.Name(context.Module.Companion.UseGlobal(global.Symbol)),
        MemberReference member => NamespaceOf(context, member.Owner).Index(Cs.Text(member.Name)),
        var other => NamespaceOf(context, ((ClassReference)other).Class).Dot("Class"),
    };

    /// <summary>Past thousands, globals are looked up by name. In <c>exec</c> that would find its locals.</summary>
    public static bool HasProperty(Context context, Symbol global) =>
        context.Scope.Module.IsDynamic || context.Module.Companion.Globals.IndexOf(global.Name) < MostProperties;

    /// <summary>Where a binding is its variable's declaration, hands out the C# name; else null.</summary>
    public static string? DeclareAt(Context context, Node site, string name) =>
        context.Scope.Resolve(name) is LocalReference { Symbol: var symbol }
            && context.Module.Analysis.Declarations.Declares(site, symbol)
            ? Declare(context, symbol)
            : null;

    public static bool IsGrowing(Context context, string name) =>
        context.Scope.Resolve(name) is LocalReference local && context.Module.Analysis.GrowingTexts.Contains(local.Symbol);

    public static void Store(Context context, Node site, string name, Lowered value, Node? origin = null)
    {
        var isGrowing = IsGrowing(context, name);
        var source = isGrowing && value.Type != StaticType.String ? value.AsValue : value.Syntax;
        context.Emit(origin ?? site, DeclareAt(context, site, name) is { } declared
            ? Cs.Declare(declared, source, isGrowing ? GrowingType : value.DeclaredType)
            : Cs.Assign(Target(context, name), source));
    }

    public static void Delete(Context context, NameExpression name)
    {
        if (context.Scope.Resolve(name.Name) is LocalReference local)
        {
            context.Emit(name, Cs.Do(Checked(context, local.Symbol)));
        }

        context.Emit(name, Unbind(context, name.Name, "Delete"));
    }

    /// <summary>Unbinds a name. <paramref name="method"/> is "Delete", or "Clear" where it may be unbound already.</summary>
    public static StatementSyntax Unbind(Context context, string name, string method) => context.Scope.Resolve(name) switch
    {
        GlobalReference { Symbol: var global } when !HasProperty(context, global) =>
            Cs.Do(NamespaceOf(context, context.Scope.Module).Invoke(method, Cs.Text(global.Name))),
        GlobalReference global => Cs.Do(Cs.Name("Globals").Dot(context.Module.Companion.UseCache(global.Symbol)).Invoke(method)),
        MemberReference member => Cs.Do(NamespaceOf(context, member.Owner).Invoke(method, Cs.Text(member.Name))),
        _ => Cs.Assign(Target(context, name), Cs.Unbound),
    };

    /// <summary>Whether a name, as it is spelled, belongs to the namespace of the top level or class body around it.</summary>
    public static bool IsInOwnNamespace(Context context, string name) => context.Scope.Mangle(name) == name
        && context.Scope.Resolve(name) switch
        {
            GlobalReference => context.Scope is { Kind: ScopeKind.Module, IsDynamic: false },
            MemberReference member => member.Owner == context.Scope && !context.Scope.Nonlocals.Contains(name),
            _ => false,
        };

    /// <summary>Starts a function: names its parameters, and declares its hoisted variables.</summary>
    public static List<string> Open(Context context, Node origin)
    {
        var symbols = context.Scope.Symbols.Values;
        foreach (var symbol in symbols)
        {
            context.Names.Promise(Spelling(symbol), symbol.Name);
        }

        var parameters = symbols.Where(symbol => symbol.IsParameter).Select(symbol => Declare(context, symbol)).ToList();
        var analysis = context.Module.Analysis;
        foreach (var group in symbols.Where(analysis.Declarations.IsHoisted).GroupBy(analysis.GrowingTexts.Contains))
        {
            var type = group.Key ? GrowingType : Cs.ValueType;
            var hoisted = group.Select(symbol => Cs.Variable(type, Declare(context, symbol), Cs.Unbound).Variables[0]);
            context.Emit(origin, SyntaxFactory.LocalDeclarationStatement(SyntaxFactory.VariableDeclaration(type, [.. hoisted])));
        }

        foreach (var symbol in symbols.Where(symbol => context.Scope.ForcesCollection && !symbol.IsCaptured))
        {
            var variable = Cs.ByReference(Cs.Name(context.Module.Variables[symbol]));
            context.Statements.Add(Cs.Do(Cs.Call("KeepAlive").AddArgumentListArguments(variable)));
        }

        return parameters;
    }

    public static string Declare(Context context, Symbol symbol) =>
        context.Module.Variables[symbol] = context.Names.Declare(Spelling(symbol), symbol.HidesGlobal ? null : symbol.Name);

    public static ExpressionSyntax NamespaceOf(Context context, Scope owner) =>
        owner.Kind == ScopeKind.Module ? Cs.Name("Scope").Dot("TopLevel")
        : context.Namespaces.TryGetValue(owner, out var parameter) ? Cs.Name(parameter)
        : context.Module.StaticClasses[owner].Reference.Dot("Members");

    /// <summary>C# takes <c>_</c> for a discard in most places, so it serves only a variable that nothing reads.</summary>
    private static string Spelling(Symbol symbol) =>
        symbol.Name == "_" && (symbol.IsRead || symbol.IsDeleted || symbol.IsVolatile)
            ? "underscore"
            : Identifiers.Camel(symbol.Name);
}
