using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Py2Cs.Compiler.Binding;
using Py2Cs.Compiler.Flow;
using Py2Cs.Compiler.Lowering.Expressions;
using Py2Cs.Compiler.Lowering.Landings;
using Py2Cs.Compiler.Printing;
using Py2Cs.Compiler.TypedForms;
using Py2Cs.Syntax;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace Py2Cs.Compiler.Lowering.Statements;

// for n in numbers:          var finished = true;
//     if n: break            foreach (var n in numbers)
// else:                      {
//     report()                   if (n) { finished = false; break; }
//                            }
//                            if (finished) { report(); }
//
// Cleanup code can cancel a break that passes through it. The flag would then be wrong, so such a loop uses goto.
//
// for line in read(path):    foreach (var line in Closing(read(path), "read"))      where read is a generator with cleanup
internal static class Loops
{
    public static void Lower(Context context, WhileStatement loop) => Lower(context, loop, loop.Body, loop.Else, body =>
    {
        // A local function that the test needs stands before the loop, so the names belong to the block around it.
        var test = Conditions.Test(context, loop.Test);
        return TypedLoopLowering.Attach(context, loop, WhileStatement(test, Suites.Block(body, loop.Body)));
    });

    public static void Lower(Context context, ForStatement loop) =>
        Lower(context, loop, loop.Body, loop.Else, body => ForEach(context, body, loop));

    /// <summary>Makes a <c>foreach</c>. <paramref name="body"/> is the fresh context of its block.</summary>
    /// <remarks>It will be marked with the line of <paramref name="origin"/>.</remarks>
    public static CommonForEachStatementSyntax ForEach(
        Context body, Node origin, Expression target, ExpressionSyntax source, bool isAsync, Action<Context> fill)
    {
        var keyword = isAsync ? Token(SyntaxKind.AwaitKeyword) : default;
        var names = DeclaredNames(body, origin, target);
        if (names.Count == 0)
        {
            var item = body.Names.Declare("item");
            body.OnLineOf(target, () => Assignments.Store(body, target, target, Cs.Name(item)));
            fill(body);
            return ForEachStatement(Cs.Inferred, Cs.Id(item), source, body.ToBlock()).WithAwaitKeyword(keyword);
        }

        var declared = names.Select(name => Variables.DeclareAt(body, name, ((NameExpression)name).Name)!).ToList();
        fill(body);
        return target is NameExpression
            ? ForEachStatement(Cs.Inferred, Cs.Id(declared[0]), source, body.ToBlock()).WithAwaitKeyword(keyword)
            : ForEachVariableStatement(Assignments.Deconstruction(declared), source, body.ToBlock()).WithAwaitKeyword(keyword);
    }

    private static StatementSyntax ForEach(Context context, Context body, ForStatement loop)
    {
        var source = context.LowerValue(loop.Iterable);
        return !loop.IsAsync && AttemptedIteration.MayFail(context, loop.Iterable)
            ? AttemptedIteration.Watch(context, source, watched => ForEach(context, body, loop, watched))
            : ForEach(context, body, loop, source);
    }

    private static StatementSyntax ForEach(Context context, Context body, ForStatement loop, ExpressionSyntax source)
    {
        if (!loop.IsAsync && context.Module.Analysis.Generators.CalleeOf(loop.Iterable) is { } name)
        {
            return Over(Cs.Call("Closing", source, Cs.Text(name)), body.Throwing());
        }

        if (!loop.IsAsync && LooksLikePairs(loop.Iterable) && DeclaredNames(body, loop, loop.Target).Count == 2)
        {
            source = source.Invoke("InPairs");
        }

        source = loop.IsAsync ? source : WithoutRangeObject(context, loop, source);
        return TypedLoopLowering.Attach(context, loop, Over(source, loop.IsAsync ? body.Throwing() : body));

        CommonForEachStatementSyntax Over(ExpressionSyntax items, Context inside) =>
            ForEach(inside, loop, loop.Target, items, loop.IsAsync, inner => Suites.Lower(inner, loop.Body));
    }

    /// <summary>Hidden code makes <c>range(n)</c> into <c>range.CallForLoop(n)</c>, which gives the enumerator itself.</summary>
    private static ExpressionSyntax WithoutRangeObject(Context context, ForStatement loop, ExpressionSyntax source)
    {
        if (loop.Iterable is not CallExpression { Function: NameExpression { Name: "range" }, Keywords: [] } call
            || call.Arguments.Count is not (1 or 2 or 3)
            || call.Arguments.Any(argument => argument is StarredExpression) || !context.Module.Edition.HasHiddenShortcuts
            || context.Module.SpansLines(call) || !context.Module.AreOnOneLine(loop, call)
            || context.Scope.Resolve("range") is not GlobalReference global || source is not InvocationExpressionSyntax invocation
            || HiddenCode.Around(source) != ("", ""))
        {
            return source;
        }

        if (invocation.Expression is IdentifierNameSyntax stub
            && stub.Identifier.Text == context.Module.Companion.UseGlobal(global.Symbol))
        {
            return invocation.WithExpression(stub.Between("", ".CallForLoop"));
        }

        return invocation.Expression is MemberAccessExpressionSyntax { Name.Identifier.Text: "Call" } callee
            ? invocation.WithExpression(callee.Between("", "ForLoop"))
            : source;
    }

    /// <summary>Only a guess at what is quickest: <c>InPairs</c> is exact for any iterable.</summary>
    private static bool LooksLikePairs(Expression iterable) => iterable is CallExpression
    {
        Function: NameExpression { Name: "enumerate" or "zip" } or AttributeExpression { Name: "items" },
    };

    /// <summary>The names of a target, if the <c>foreach</c> itself can declare them all; else none.</summary>
    private static IReadOnlyList<Expression> DeclaredNames(Context body, Node origin, Expression target)
    {
        var names = target is NameExpression ? [target]
            : Assignments.CanDeconstruct(target) && body.Module.AreOnOneLine(target, origin) ? target.TargetElements()!
            : [];
        return names.All(name => IsLoopVariable(body, name)) ? names : [];
    }

    private static bool IsLoopVariable(Context context, Expression target) =>
        target is NameExpression name && context.Scope.Resolve(name.Name) is LocalReference local
        && context.Module.Analysis.Declarations is var plan && plan.Declares(name, local.Symbol) && !plan.IsReassigned(name);

    private static void Lower(
        Context context, Statement loop, IReadOnlyList<Statement> body, IReadOnlyList<Statement> otherwise,
        Func<Context, StatementSyntax> build)
    {
        var breaks = otherwise.Count == 0 ? [] : Jumps.Leaving(body).Where(jump => jump.Statement is BreakStatement).ToList();
        var label = breaks.Exists(jump => jump.CrossesCleanup) ? context.Names.DeclareLabel("afterLoop") : null;
        var flag = breaks.Count > 0 && label is null ? context.Names.Declare("finished") : null;
        if (flag is not null)
        {
            context.Emit(loop, Cs.Declare(flag, Cs.Boolean(true)));
        }

        context.Emit(
            loop, build(context.NewBlock() with { Jumps = new LoopTarget(context.Jumps, flag, label), IsInLoop = true }));
        if (flag is not null)
        {
            context.Emit(loop, IfStatement(Cs.Name(flag), Suites.Block(context, otherwise)));
        }
        else if (label is not null)
        {
            context.Emit(loop, Suites.Block(context, otherwise));
            context.Emit(loop, LabeledStatement(label, EmptyStatement()));
        }
        else
        {
            Suites.Lower(context, otherwise);
        }
    }
}
