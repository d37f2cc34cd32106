using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Py2Cs.Compiler.Binding;
using Py2Cs.Compiler.Lowering.Statements;
using Py2Cs.Compiler.Naming;
using Py2Cs.Compiler.Plumbing;
using Py2Cs.Syntax;

namespace Py2Cs.Compiler.Lowering.Definitions;

// Each annotation is a lambda, which runs only if the program asks. It stands in the companion file unless it captures something.
//
// size: int = 0              members.Declare("size", "int", 0);
// def inner(x: kind): ...    Def(Codes.OuterInner, Inner).WithAnnotations([new("x", "kind", () => kind)])
internal static class Annotations
{
    public static void Lower(Context context, AnnotatedAssignment annotated)
    {
        var name = annotated is { IsSimple: true, Target: NameExpression target }
            && context.Scope.Kind is ScopeKind.Module or ScopeKind.Class ? target.Name : null;
        var owner = context.Scope.Kind == ScopeKind.Module
            ? context.Module.Companion.Codes[0]
            : context.Module.StaticClasses.GetValueOrDefault(context.Scope);
        var isListed = owner is not null || context.Module.Scopes.HasTextAnnotations;
        List<ExpressionSyntax> value = [];
        if (annotated.Value is null)
        {
            var parts = annotated.Target is NameExpression ? [] : annotated.Target.Children().OfType<Expression>().ToList();
            parts.ForEach(part => Suites.Evaluate(context, annotated, part));
        }
        else if (name is not null && isListed && Variables.IsInOwnNamespace(context, name))
        {
            value.Add(context.Lower(annotated.Value).Syntax);
        }
        else
        {
            Assignments.Assign(context, annotated, annotated.Target, annotated.Value);
        }

        if (name is not null)
        {
            var parts = Describe(isListed ? InCompanion(context) : context, name, annotated.Annotation);
            owner?.Annotations.AddRange(context.Module.Scopes.HasTextAnnotations ? [] : [InCodes(context, Cs.New(parts))]);
            var arguments = isListed ? [.. parts[..2], .. value] : parts;
            context.Emit(annotated, Cs.Do(Variables.NamespaceOf(context, context.Scope).Invoke("Declare", arguments)));
        }
    }

    public static ExpressionSyntax Attach(
        Context context, FunctionDefinition function, CodeEntry code, ExpressionSyntax definition)
    {
        var isListed = context.Container is not null
            || function.Annotations().All(annotated => CapturesNothing(context, annotated.Annotation));
        var place = isListed ? InCompanion(context) : context;
        var annotations =
            function.Annotations().Select(annotated => Cs.New(Describe(place, annotated.Name, annotated.Annotation))).ToList();
        code.Annotations.AddRange(isListed ? annotations.Select(annotation => InCodes(context, annotation)) : []);
        return isListed ? definition : definition.Invoke("WithAnnotations", Cs.Collection(annotations));
    }

    /// <summary>A lambda for an expression that has a lazy scope of its own.</summary>
    public static ExpressionSyntax Lazy(Context context, Expression expression)
    {
        var inner = context.NewFunction(context.Module.Scopes[expression, ScopeKind.Lazy]);
        return Functions.ExpressionLambda(inner, expression, [], inner.Lower(expression).Syntax);
    }

    private static Context InCompanion(Context context) =>
        context with { Namespaces = [], Names = new NameScope(context.Container?.Names ?? context.Module.Companion.MemberNames) };

    /// <summary>Inside Codes a bare name could mean a field, so a type parameter is named through its class.</summary>
    private static ExpressionSyntax InCodes(Context context, ExpressionSyntax annotation) => annotation.ReplaceNodes(
        annotation.DescendantNodes().OfType<IdentifierNameSyntax>().Where(
            name => context.Module.Companion.TypeParameters.Contains(name.Identifier.ValueText)
                && name.Parent is not NameColonSyntax && (name.Parent as MemberAccessExpressionSyntax)?.Name != name),
        (name, _) => Cs.Name(context.Module.Companion.ClassName).Dot(name.Identifier.ValueText));

    private static bool CapturesNothing(Context context, Expression annotation) => context.Module.Scopes.HasTextAnnotations
        || (!annotation.Contains(node => node is LambdaExpression or Comprehension)
            && annotation.SelfAndDescendants().OfType<NameExpression>().All(
                name => context.Module.Scopes[annotation, ScopeKind.Lazy].Resolve(name.Name) switch
                {
                    GlobalReference => true,
                    LocalReference { Symbol: { Owner.Kind: ScopeKind.TypeParameters } parameter } =>
                        context.Module.Companion.TypeParameters.Contains(context.Module.Variables[parameter]),
                    _ => false,
                }));

    private static List<ExpressionSyntax> Describe(Context context, string name, Expression annotation) =>
    [
        Cs.Text(context.Scope.Mangle(name)),
        Cs.Text(Unparser.Unparse(annotation)),
        .. context.Module.Scopes.HasTextAnnotations ? [] : new[] { Lazy(context, annotation) },
    ];
}
