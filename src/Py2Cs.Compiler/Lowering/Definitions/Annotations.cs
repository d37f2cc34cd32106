using Microsoft.CodeAnalysis.CSharp.Syntax;
using Py2Cs.Compiler.Binding;
using Py2Cs.Compiler.Lowering.Statements;
using Py2Cs.Compiler.Naming;
using Py2Cs.Compiler.Plumbing;
using Py2Cs.Syntax;

namespace Py2Cs.Compiler.Lowering.Definitions;

// Each annotation is a lambda, which runs only if the program asks. Those of a static method are in the companion file.
//
// size: int = 0              members["size"] = 0; members.Declare("size", "int", () => @int);
// def inner(x: int): ...     Def(Codes.OuterInner, Inner).WithAnnotations([new("x", "int", () => @int)])
internal static class Annotations
{
    public static void Lower(Context context, AnnotatedAssignment annotated)
    {
        if (annotated.Value is not null)
        {
            Assignments.Assign(context, annotated, annotated.Target, annotated.Value);
        }
        else if (annotated.Target is not NameExpression)
        {
            annotated.Target.Children().OfType<Expression>().ToList().ForEach(part => Suites.Evaluate(context, annotated, part));
        }

        if (annotated is { IsSimple: true, Target: NameExpression name }
            && context.Scope.Kind is ScopeKind.Module or ScopeKind.Class)
        {
            var declaration = Variables.NamespaceOf(context, context.Scope).Invoke(
                "Declare", Describe(context, name.Name, annotated.Annotation));
            context.Emit(annotated, Cs.Do(declaration));
        }
    }

    public static ExpressionSyntax Attach(
        Context context, FunctionDefinition function, CodeEntry code, ExpressionSyntax definition)
    {
        var place = context.Container is null
            ? context
            : context with { Namespaces = [], Names = new NameScope(context.Container.Names) };
        var annotations =
            function.Annotations().Select(annotated => Cs.New(Describe(place, annotated.Name, annotated.Annotation))).ToList();
        if (annotations.Count > 0 && context.Container is null)
        {
            return definition.Invoke("WithAnnotations", Cs.Collection(annotations));
        }

        code.Annotations = annotations;
        return definition;
    }

    /// <summary>A lambda for an expression that has a lazy scope of its own.</summary>
    public static ExpressionSyntax Lazy(Context context, Expression expression)
    {
        var inner = context.NewFunction(context.Module.Scopes[expression, ScopeKind.Lazy]);
        return Functions.ExpressionLambda(inner, expression, [], inner.Lower(expression).Syntax);
    }

    private static List<ExpressionSyntax> Describe(Context context, string name, Expression annotation) =>
    [
        Cs.Text(context.Scope.Mangle(name)),
        Cs.Text(Unparser.Unparse(annotation)),
        .. context.Module.Scopes.HasTextAnnotations ? [] : new[] { Lazy(context, annotation) },
    ];
}
