using Microsoft.CodeAnalysis.CSharp.Syntax;
using Py2Cs.Compiler.Printing;
using Py2Cs.Syntax;

namespace Py2Cs.Compiler.Lowering.Landings;

// Hidden code takes an exception out of a generator that a loop reads, and out of the lambdas of a comprehension.
//
// foreach (var row in parse(lines))     foreach (var row in Scope.Watched(parse(lines)))
// { ... }                               { ... }
//                                       if (Scope.IsCarrying) goto Landing3;
//
// part => @int(part)                    part => { var hoisted = Scope.Attempt(@int).Call(part);
//                                                 if (Scope.IsCarrying) return default; return hoisted; }
internal static class AttemptedIteration
{
    /// <summary>Whether an iterable, which has been lowered, is likely to be a generator that ends in an exception.</summary>
    public static bool MayFail(Context context, Expression iterable) => context.Landing is { } landing
        && (iterable is Comprehension { Kind: ComprehensionKind.Generator } generator
            ? context.Module.CarryingQueries.Contains(generator)
            : context.Module.Analysis.FailingGenerators.MayBe(iterable, !landing.IsExit || context.Scope.HasYield));

    /// <summary>Takes the source of a loop, and what makes the loop out of it.</summary>
    public static StatementSyntax Watch(Context context, ExpressionSyntax source, Func<ExpressionSyntax, StatementSyntax> loop) =>
        loop(source.Between("Scope.Watched(", ")")).Between("", Landing.Check(context));

    /// <summary>Takes the context of a comprehension's lambda, the Python of its body, and the C# that this became.</summary>
    public static ExpressionSyntax InLambda(Context context, Comprehension owner, Expression origin, ExpressionSyntax body)
    {
        if (context.Landing is null || context.Statements.Count > 0 || !Hoisting.HasAttempt(body)
            || !Hoisting.CanBeSplit(context, origin) || !HiddenCode.CanOmit(body))
        {
            return body;
        }

        var hoisting = new Hoisting(context, origin);
        var rest = hoisting.Split(body);
        if (hoisting.Steps.Count == 0)
        {
            return body;
        }

        context.Module.CarryingQueries.Add(owner);
        var line = context.Module.MarkOf(origin).ToString(System.Globalization.CultureInfo.InvariantCulture);
        return body.ReplacedBy($"{{ {hoisting.Print(line)}return {Printer.Inline(rest, line)}; }}");
    }
}
