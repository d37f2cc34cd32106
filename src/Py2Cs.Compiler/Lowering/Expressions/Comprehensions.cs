using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Py2Cs.Compiler.Binding;
using Py2Cs.Compiler.Lowering.Definitions;
using Py2Cs.Compiler.Lowering.Landings;
using Py2Cs.Compiler.Lowering.Statements;
using Py2Cs.Compiler.Plumbing;
using Py2Cs.Compiler.TypedForms;
using Py2Cs.Syntax;

namespace Py2Cs.Compiler.Lowering.Expressions;

// [x * x for x in xs if x]       xs.Where(x => x.IsTrue).Select(x => x * x).ToList()
//
// [y for x in xs for y in x]     Value BuildList(Value source)
//                                {
//                                    var result = List();
//                                    foreach (var x in source) { foreach (var y in x) { AddTo(result, y); } }
//                                    return result;
//                                }
//                                BuildList(xs)
internal static class Comprehensions
{
    public static Lowered Lower(Context context, Comprehension comprehension)
    {
        var source = context.Lower(comprehension.Clauses[0].Iterable);
        var scope = context.Module.Scopes[comprehension, ScopeTable.KindOf(comprehension)];
        var code = comprehension.Kind == ComprehensionKind.Generator
            ? Codes.Add(context, scope, "<genexpr>", comprehension)
            : null;
        if (!IsQuery(context, comprehension, scope))
        {
            return LocalFunction(context, comprehension, scope, code, source.Syntax);
        }

        var (query, iterable) = (Query(context, comprehension, scope, code, source.AsValue), comprehension.Clauses[0].Iterable);
        return context.Module.AreOnOneLine(comprehension, iterable)
            ? Attempts.Note(context, comprehension, query)
            : context.At(iterable, query);
    }

    /// <summary>A lambda has new variables for each item, so nothing may keep one, and it cannot await.</summary>
    private static bool IsQuery(Context context, Comprehension comprehension, Scope scope) =>
        comprehension.Clauses is
            [{ Target: NameExpression or TupleDisplay { Elements: [NameExpression, NameExpression] } } clause]
        && (clause.Target is NameExpression || context.Module.AreOnOneLine(clause.Target, clause.Iterable))
        && context.Module.AreOnOneLine(comprehension.Element, comprehension.Value ?? comprehension.Element)
        && scope is { HasAwait: false, InspectsLocals: false } && Functions.HasRoomForLambda(context.Scope)
        && scope.Symbols.Count == (clause.Target.TargetElements()?.Count ?? 1)
        && scope.Symbols.Values.All(symbol => !symbol.IsCaptured && !context.Module.Analysis.Declarations.IsHoisted(symbol));

    private static InvocationExpressionSyntax Query(
        Context context, Comprehension comprehension, Scope scope, CodeEntry? code, ExpressionSyntax query)
    {
        var clause = comprehension.Clauses[0];
        if (clause.Conditions.Count > 0)
        {
            query = query.Invoke(
                "Where",
                Step(
                    clause.Conditions[0], inner => Cs.All([.. clause.Conditions.Select(test => Conditions.Truth(inner, test))])));
        }

        // Hashing an element can raise, and reports the element's line.
        var needsLine = comprehension.Kind is ComprehensionKind.Set or ComprehensionKind.Dict
            && !context.Module.AreOnOneLine(
                comprehension.Element, clause.Conditions.Count > 0 ? clause.Conditions[0] : clause.Iterable);
        var element = Step(comprehension.Element, inner => needsLine
            ? inner.At(comprehension.Element, inner.Lower(comprehension.Element).Syntax)
            : inner.Lower(comprehension.Element).Syntax);
        var isOnlyFiltered = !needsLine && clause is { Conditions: [_, ..], Target: NameExpression target }
            && (comprehension.Element as NameExpression)?.Name == target.Name;
        var selected = isOnlyFiltered ? query : query.Invoke("Select", element);
        var call = comprehension.Kind switch
        {
            ComprehensionKind.Dict =>
                query.Invoke("ToDict", element, Step(comprehension.Value!, inner => inner.Lower(comprehension.Value!).Syntax)),
            ComprehensionKind.Generator => selected.Invoke("ToGenerator", code!.Reference),
            var kind => selected.Invoke(kind == ComprehensionKind.List ? "ToList" : "ToSet"),
        };
        return TypedComprehensionLowering.Attach(context.NewFunction(scope), comprehension, call);

        ExpressionSyntax Step(Expression origin, Func<Context, ExpressionSyntax> lower)
        {
            // Several conditions share a lambda, of which the origin is only a part.
            var isWhole = clause.Conditions.Count < 2 || origin != clause.Conditions[0];
            var inner = context.NewFunction(scope) with { Landing = isWhole ? Landing.OutOfQuery(context) : null };
            var parameters = scope.Symbols.Values.Select(symbol => Variables.Declare(inner, symbol)).ToList();
            var body = AttemptedIteration.InLambda(inner, comprehension, origin, lower(inner));
            return Functions.ExpressionLambda(inner, origin, parameters, body);
        }
    }

    private static Lowered LocalFunction(
        Context context, Comprehension comprehension, Scope scope, CodeEntry? code, ExpressionSyntax source)
    {
        var isAsyncSource = comprehension.Clauses[0].IsAsync;
        var name = context.Names.Declare(code is null ? $"Build{comprehension.Kind}" : "Generate");
        var body = context.NewFunction(scope);
        Variables.Open(body, comprehension);
        var parameter = body.Names.Declare("source");
        var result = code is null ? body.Temporary(comprehension, "result", Cs.Call(comprehension.Kind.ToString())) : null;
        Clause(body, comprehension, 0, Cs.Name(parameter), result);
        if (result is not null)
        {
            body.Emit(comprehension, SyntaxFactory.ReturnStatement(result));
        }

        // A generator expression takes hold of its iterator at once, and runs later.
        var parameterType = code is null ? Cs.ValueType : Cs.Name(isAsyncSource ? "AsyncEnumerator" : "Enumerator");
        var returnType = code is not null ? Cs.Name(scope.HasAwait ? "AsyncGenerator" : "Generator")
            : scope.HasAwait ? Cs.Generic("Coroutine", Cs.ValueType)
            : Cs.ValueType;
        context.Emit(
            comprehension, Functions.LocalFunction(name, returnType, Cs.Parameters([parameter], parameterType), body.ToBlock()));
        return code is not null ? Cs.Call(
            "Started", code.Reference, Cs.Call(name, Cs.Call(isAsyncSource ? "IterateAsync" : "Iterate", source)))
            : scope.HasAwait ? Cs.Await(Cs.Call(name, source))
            : Cs.Call(name, source);
    }

    private static void Clause(
        Context context, Comprehension comprehension, int index, ExpressionSyntax source, ExpressionSyntax? result)
    {
        var clause = comprehension.Clauses[index];
        var block = context.NewBlock();
        context.Emit(clause.Iterable, Loops.ForEach(block, clause.Iterable, clause.Target, source, clause.IsAsync, body =>
        {
            if (clause.Conditions.Count == 0)
            {
                Continue(body);
                return;
            }

            var test = clause.Conditions is [var only]
                ? Conditions.Test(body, only)
                : Cs.All([.. clause.Conditions.Select(each => Conditions.Truth(body, each))]);
            body.Emit(clause.Conditions[0], SyntaxFactory.IfStatement(test, body.Block(Continue)));
        }));

        void Continue(Context body)
        {
            if (index + 1 < comprehension.Clauses.Count)
            {
                Clause(body, comprehension, index + 1, body.LowerValue(comprehension.Clauses[index + 1].Iterable), result);
                return;
            }

            var element = body.Lower(comprehension.Element).Syntax;
            body.Emit(comprehension.Element, comprehension.Kind switch
            {
                ComprehensionKind.Generator => Cs.Do(Cs.Await(Cs.Call("Yield", element))),
                ComprehensionKind.Dict => Cs.Assign(result!.Index(element), body.Lower(comprehension.Value!).Syntax),
                _ => Cs.Do(Cs.Call("AddTo", result!, element)),
            });
        }
    }
}
