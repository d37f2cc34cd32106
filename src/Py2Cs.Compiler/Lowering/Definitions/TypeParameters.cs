using Microsoft.CodeAnalysis.CSharp.Syntax;
using Py2Cs.Compiler.Binding;
using Py2Cs.Compiler.Naming;
using Py2Cs.Syntax;

namespace Py2Cs.Compiler.Lowering.Definitions;

// def first[T: Sized](items): ...      T = TypeVar("T", bound: () => Sized);
//                                      first = Def(Codes.First).WithTypeParameters(T);
// type Row[T] = list[T]                T2 = TypeVar("T");
//                                      Row = TypeAlias(Scope, "Row", () => list[T2], T2);
//
// The parameters of a definition that runs once are static fields, so that it can still be a static member.
internal static class TypeParameters
{
    public static void Lower(Context context, TypeAlias alias)
    {
        var generic = Open(context, alias, alias.TypeParameters);
        var parameters = alias.TypeParameters.Count == 0 ? [] : Values(generic);
        var value = Cs.Call(
            "TypeAlias", [Cs.Name("Scope"), Cs.Text(alias.Name.Name), Annotations.Lazy(generic, alias.Value), .. parameters]);
        Variables.Store(context, alias.Name, alias.Name.Name, value);
    }

    /// <summary>Creates a definition's type parameters, and gives the context in which they are visible.</summary>
    public static Context Open(Context context, Node definition, IReadOnlyList<TypeParameter> parameters)
    {
        if (parameters.Count == 0)
        {
            return context;
        }

        var scope = context.Module.Scopes[definition, ScopeKind.TypeParameters];
        var generic = context with { Scope = scope, Container = context.IsInLoop ? null : context.Container };
        foreach (var symbol in scope.Symbols.Values)
        {
            var spelling = Identifiers.Verbatim(symbol.Name);
            var name = generic.Container is null
                ? context.Names.Declare(spelling)
                : context.Module.Companion.AddTypeParameter(spelling);
            context.Module.Variables[symbol] = name;
            if (generic.Container is null)
            {
                // A bound may refer to any of the parameters, so all are declared before the first is made.
                context.Emit(definition, Cs.Declare(name, Cs.Unbound));
            }
        }

        foreach (var parameter in parameters)
        {
            var made = Cs.Call(parameter.Kind.ToString(), Cs.Text(parameter.Name))
                .AddNamed(
                    parameter.Bound is TupleDisplay ? "constraints" : "bound",
                    parameter.Bound is null ? null : Annotations.Lazy(generic, parameter.Bound))
                .AddNamed("fallback", parameter.Default is null ? null : Annotations.Lazy(generic, parameter.Default));
            context.Emit(parameter, Cs.Assign(Variables.Target(generic, parameter.Name), made));
        }

        return generic;
    }

    public static IEnumerable<ExpressionSyntax> Values(Context generic) =>
        generic.Scope.Symbols.Values.Select(symbol => Cs.Name(generic.Module.Variables[symbol]));
}
