using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Py2Cs.Compiler.Lowering;
using Py2Cs.Compiler.Plumbing;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace Py2Cs.Compiler.TypedForms;

/// <summary>The class in the companion that holds the typed forms, and its methods.</summary>
internal static class FormMethods
{
    public const string ClassName = "TypedForms";

    /// <summary>
    /// The loops and functions of a module past this many have none, since a class has room for only so many methods.
    /// </summary>
    private const int MostOwners = 1000;

    private static readonly AttributeListSyntax Attribute = CompanionWriter.Implemented("AggressiveOptimization", "NoInlining");

    public static bool HasRoom(Context context) =>
        context.Module.Edition.HasHiddenShortcuts && !context.Scope.ForcesCollection
        && context.Module.Companion.TypedForms.Count < MostOwners;

    public static MethodDeclarationSyntax Plain(
        string name, TypeSyntax result, ParameterListSyntax parameters, BlockSyntax body) =>
        MethodDeclaration(result, name).WithParameterList(parameters).WithBody(body)
            .WithModifiers(Cs.Modifiers(SyntaxKind.InternalKeyword, SyntaxKind.StaticKeyword));

    /// <summary>A form is called only once it is known to be hot, so it skips the JIT's tiers.</summary>
    public static MethodDeclarationSyntax Optimized(
        string name, TypeSyntax result, ParameterListSyntax parameters, BlockSyntax body) =>
        Plain(name, result, parameters, body).AddAttributeLists(Attribute);
}
