using Microsoft.CodeAnalysis.CSharp.Syntax;
using Py2Cs.Compiler.Binding;
using Py2Cs.Syntax;

namespace Py2Cs.Compiler.Lowering.Expressions;

// The built-ins that read their caller's frame are given what they need.
//
// super()       Super(members, self)
// globals()     Scope.Globals
// locals()      Locals(("a", a), ("b", b))
// eval(text)    eval.Call(text, Scope.Globals, Locals(("text", text)))
internal static class FrameBuiltins
{
    public static ExpressionSyntax? TryLower(Context context, CallExpression call)
    {
        if (call.Function is not NameExpression name || call.Keywords.Count > 0 || !context.IsBuiltin(name))
        {
            return null;
        }

        var globals = Cs.Name("Scope").Dot("Globals");
        return name.Name switch
        {
            "super" when call.Arguments.Count == 0 => Super(context),
            "globals" when call.Arguments.Count == 0 => globals,
            _ when !FrameCalls.NeedsLocals(call) => null,
            "locals" or "vars" => Locals(context),
            "dir" => Cs.Call("SortedNames", Locals(context)),
            _ => context.LowerValue(name).Invoke("Call", context.Lower(call.Arguments[0]).Syntax, globals, Locals(context)),
        };
    }

    private static InvocationExpressionSyntax? Super(Context context)
    {
        var function = context.Scope;
        while (function.Kind == ScopeKind.Comprehension)
        {
            function = function.Parent!;
        }

        var parameters = (function.Node as FunctionDefinition)?.Parameters ?? (function.Node as LambdaExpression)?.Parameters;
        if (function.Kind != ScopeKind.Function || parameters!.PositionalOnly.Count + parameters.Positional.Count == 0
            || context.Scope.Resolve("__class__") is not ClassReference type)
        {
            return null;
        }

        var self = context.Module.Variables[function.Symbols.GetAt(0).Value];
        return Cs.Call("Super", Variables.NamespaceOf(context, type.Class), Cs.Name(self));
    }

    private static ExpressionSyntax Locals(Context context)
    {
        List<Symbol> symbols = [];
        var scope = context.Scope;
        for (; scope.Kind == ScopeKind.Comprehension; scope = scope.Parent!)
        {
            symbols.InsertRange(0, scope.Symbols.Values);
        }

        if (scope.Kind is ScopeKind.Module or ScopeKind.Class)
        {
            if (symbols.Count == 0)
            {
                return Variables.NamespaceOf(context, scope).Dot("Locals");
            }
        }
        else
        {
            var free = scope.FreeNames.Values.OfType<LocalReference>().Select(local => local.Symbol);
            symbols.InsertRange(0, scope.Symbols.Values.OrderBy(symbol => symbol.IsCaptured && !symbol.IsParameter).Concat(free));
        }

        var declared = symbols.Where(context.Module.Variables.ContainsKey);
        return Cs.Call(
            "Locals", declared.Select(symbol => Cs.Tuple(Cs.Text(symbol.Name), Cs.Name(context.Module.Variables[symbol]))));
    }
}
