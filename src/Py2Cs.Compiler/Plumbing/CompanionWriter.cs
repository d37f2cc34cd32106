using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Py2Cs.Compiler.Lowering;
using Py2Cs.Compiler.TypedForms;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace Py2Cs.Compiler.Plumbing;

/// <summary>Builds the two files of a module: the readable one around its class, and the companion.</summary>
/// <remarks>
/// <c>len</c> and <c>len(x)</c>, or <c>a.pop</c> and <c>a.pop()</c>, are a property and a method of one name, which C# does not
/// allow side by side. So the methods stand further out, in the base class or among the imports outside the namespace: C# finds
/// the property first, and goes on to the method only when the name is called.
/// </remarks>
internal sealed class CompanionWriter(Companion companion, string space)
{
    public static readonly AttributeListSyntax Inlined = Implemented("AggressiveInlining");

    private static readonly ParameterSyntax Target = Parameter(Cs.Id("target")).WithType(Cs.ValueType);

    private static readonly Stencil GlobalProperty = new(holes => Property(
        Cs.Modifiers(SyntaxKind.PrivateKeyword, SyntaxKind.StaticKeyword),
        holes[0],
        CacheOf(holes[0]).Dot("Value"),
        Cs.Assignment(CacheOf(holes[0]).Dot("Value"), Cs.Name("value"))));

    private static readonly Stencil AttributeProperty = new(holes => Property(
        Cs.Modifiers(SyntaxKind.InternalKeyword),
        holes[0],
        SiteOf(holes[0]).Invoke("Get", Cs.Name("target")),
        SiteOf(holes[0]).Invoke("Set", Cs.Name("target"), Cs.Name("value"))));

    private static readonly Stencil CalleeProperty = new(holes => PropertyDeclaration(Cs.Name("Method"), Cs.Id(holes[0]))
        .WithModifiers(Cs.Modifiers(SyntaxKind.InternalKeyword))
        .AddAccessorListAccessors(
            Accessor(SyntaxKind.GetAccessorDeclaration, SiteOf(holes[1]).Invoke("Method", Cs.Name("target")))));

    private static readonly Stencil GlobalField =
        new(holes => Field("Global", holes[0], Cs.New(Cs.Name(holes[1]).Dot("Scope"), Cs.Name(holes[2]))));

    private static readonly Stencil SiteField = new(holes => Field(holes[0], holes[1], Cs.New(Cs.Name(holes[2]))));

    private readonly string plumbing = companion.ClassName + "Plumbing";

    public static FieldDeclarationSyntax Field(string type, string name, ExpressionSyntax value) =>
        FieldDeclaration(
            default,
            Cs.Modifiers(SyntaxKind.InternalKeyword, SyntaxKind.StaticKeyword, SyntaxKind.ReadOnlyKeyword),
            Cs.Variable(Cs.Dotted(type), name, value));

    public static AttributeListSyntax Implemented(params string[] options)
    {
        var flags = options.Select(Cs.Name("MethodImplOptions").Dot)
            .Aggregate((left, right) => Cs.Binary(left, SyntaxKind.BitwiseOrExpression, right));
        return AttributeList([Attribute(Cs.Name("MethodImpl"), AttributeArgumentList([AttributeArgument(flags)]))]);
    }

    /// <summary>Takes the C# name of a global.</summary>
    public static ExpressionSyntax CacheOf(string global) => Cs.Name("Globals").Dot(global);

    public static ExpressionSyntax SiteOf(string attribute) => Cs.Name("Sites").Dot(attribute);

    public CompilationUnitSyntax Readable(ClassDeclarationSyntax module)
    {
        var needsPlumbing =
            companion.ShowsGlobals || companion.Attributes.Count + companion.KeywordCalls.Count + companion.Constants.Count > 0;
        var body =
            FileScopedNamespaceDeclaration(Cs.Dotted(space)).AddUsings(needsPlumbing ? [UsingDirective(Cs.Name(plumbing))] : []);
        return CompilationUnit().WithUsings(OuterUsings()).AddMembers(body.AddMembers(module));
    }

    public CompilationUnitSyntax Plumbing()
    {
        var stubs = new StubWriter(companion);
        var scope = companion.Edition.NewScope(Cs.Lambda([], companion.Codes[0].Reference));
        MemberDeclarationSyntax[] members =
        [
            Field("ModuleScope", "Scope", scope),
            .. companion.TypeParameters.Select(name =>
                FieldDeclaration(
                    default,
                    Cs.Modifiers(SyntaxKind.PrivateKeyword, SyntaxKind.StaticKeyword),
                    Cs.Variable(Cs.ValueType, name, null))),
            .. companion.Globals.Values.Where(global => global.IsUsed).Select(global => GlobalProperty.With(Cs.Id(global.Name))),
            Cs.StaticClass(SyntaxKind.PrivateKeyword, "Codes", companion.Codes.Select(code => code.ToField(companion.ClassName))),
            .. companion.TypedForms.Count == 0 ? [] : (MemberDeclarationSyntax[])[TypedForms()],
        ];
        var module = ClassDeclaration(Cs.Id(companion.ClassName)).AddMembers(members)
            .WithModifiers(Cs.Modifiers(SyntaxKind.InternalKeyword, SyntaxKind.UnsafeKeyword, SyntaxKind.PartialKeyword))
            .AddBaseListTypes(SimpleBaseType(Cs.Dotted($"{plumbing}.Stubs.Calls")));
        return CompilationUnit()
            .WithUsings([UsingDirective(Cs.Dotted("System.Runtime.CompilerServices")), .. OuterUsings()])
            .AddMembers(
                NamespaceDeclaration(Cs.Dotted(space)).AddUsings(UsingDirective(Cs.Name(plumbing))).AddMembers(module),
                NamespaceDeclaration(Cs.Dotted($"{space}.{plumbing}")).AddMembers([.. Caches(), .. stubs.Inner()]),
                NamespaceDeclaration(Cs.Dotted($"{space}.{plumbing}.Stubs")).AddMembers([.. stubs.Outer()]))
            .WithComments(
                [Comment("// <auto-generated/>"), Comment("#pragma warning disable CS0108 // A property hides its stubs.")]);
    }

    private static ClassDeclarationSyntax Class(string name, IEnumerable<MemberDeclarationSyntax> members) =>
        Cs.StaticClass(SyntaxKind.InternalKeyword, name, members);

    private static PropertyDeclarationSyntax Property(
        SyntaxTokenList modifiers, string name, ExpressionSyntax read, ExpressionSyntax write) =>
        PropertyDeclaration(Cs.ValueType, Cs.Id(name)).WithModifiers(modifiers)
            .AddAccessorListAccessors(
                Accessor(SyntaxKind.GetAccessorDeclaration, read), Accessor(SyntaxKind.SetAccessorDeclaration, write));

    private static AccessorDeclarationSyntax Accessor(SyntaxKind kind, ExpressionSyntax body) =>
        AccessorDeclaration(kind).AddAttributeLists(Inlined).WithExpressionBody(ArrowExpressionClause(body)).WithSemicolonToken(
            Token(SyntaxKind.SemicolonToken));

    private static IEnumerable<MemberDeclarationSyntax> AttributeProperties(AttributeEntry attribute)
    {
        if (attribute.HasProperty)
        {
            yield return AttributeProperty.With(Cs.Id(attribute.Name));
        }

        if (attribute.Callee is not null)
        {
            yield return CalleeProperty.With(Cs.Id(attribute.Callee), Cs.Id(attribute.Name));
        }
    }

    private ClassDeclarationSyntax TypedForms() => ClassDeclaration(FormMethods.ClassName)
        .WithModifiers(Cs.Modifiers(SyntaxKind.PrivateKeyword, SyntaxKind.AbstractKeyword))
        .WithBaseList(BaseList([SimpleBaseType(Cs.Dotted("Py2Cs.Runtime.Typed"))]))
        .WithMembers([.. companion.TypedForms.SelectMany(members => members)]);

    private SyntaxList<UsingDirectiveSyntax> OuterUsings()
    {
        var methods =
            UsingDirective(Cs.Dotted($"{space}.{plumbing}.Stubs.Methods")).WithStaticKeyword(Token(SyntaxKind.StaticKeyword));
        var hasMethods = companion.Attributes.Values.Any(attribute => attribute.HasHiddenStubs);
        return [UsingDirective(Cs.Dotted("Py2Cs.Runtime")), .. hasMethods ? [methods] : (UsingDirectiveSyntax[])[]];
    }

    private IEnumerable<MemberDeclarationSyntax> Caches()
    {
        var (module, siteType) = (Cs.Id(companion.ClassName), Identifier(companion.Edition.SiteType));
        var globals = companion.Globals.Values.Where(global => global.IsUsed || global.Calls.Count > 0);
        var attributes = companion.Attributes.Values;
        var extension = ExtensionBlockDeclaration()
            .WithParameterList(ParameterList([Target]))
            .WithOpenBraceToken(Token(SyntaxKind.OpenBraceToken))
            .WithMembers([.. attributes.SelectMany(AttributeProperties)])
            .WithCloseBraceToken(Token(SyntaxKind.CloseBraceToken));
        yield return Class(
            "Globals", globals.Select(global => GlobalField.With(Cs.Id(global.Name), module, Cs.Quoted(global.PythonName))));
        var sites = attributes.Select(site => SiteField.With(siteType, Cs.Id(site.Name), Cs.Quoted(site.PythonName)));
        var constants = companion.Constants.Values.Select(name =>
            FieldDeclaration(Cs.Variable(NullableType(Cs.ValueType), name, LiteralExpression(SyntaxKind.NullLiteralExpression)))
                .WithModifiers(Cs.Modifiers(SyntaxKind.InternalKeyword, SyntaxKind.StaticKeyword)));
        yield return Class("Sites", sites.Concat(constants));
        yield return Class("Attributes", extension.Members.Count == 0 ? [] : [extension]);
    }
}
