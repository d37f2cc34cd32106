using Microsoft.CodeAnalysis.CSharp.Syntax;
using Py2Cs.Compiler.Flow;
using Py2Cs.Compiler.Printing;
using Py2Cs.Syntax;

namespace Py2Cs.Compiler.Lowering.Landings;

// A .NET throw takes microseconds. So hidden code carries an exception to the try or with around it by a goto, and to a caller
// that is ready for it by a return. Whatever is thrown in earnest still finds the same handlers.
//
// throw Raise(Busy());        { Scope.Carry(Raise(Busy())); goto Landing3; }
//
// try { ... }                 try { ... }
// catch (...) when (test)     catch (PythonException error) when (test) { Scope.Carry(error); goto Landing3; }
// { ... }                     goto Past3;
//                             Landing3: { var error = Scope.Take(); if (test) { ... } else { Scope.Carry(...); goto Landing2; } }
//                             Past3: ;

/// <summary>Where an exception that is raised at some place can be carried without a throw.</summary>
internal sealed class Landing
{
    private const int Caller = 0;
    private const int Resumer = -1;
    private const int Query = -2;

    private readonly int number;
    private bool isUsed;

    private Landing(int number, Failures expected)
    {
        (this.number, Expected) = (number, expected);
    }

    /// <summary>What the handlers that this leads to name.</summary>
    public Failures Expected { get; }

    /// <summary>Whether it leads out of the function.</summary>
    public bool IsExit => number is Caller or Resumer or Query;

    private string Arrival => $"goto Past{number}; Landing{number}:";

    private string Past => $"Past{number}: ;";

    /// <summary>A landing for the body of a <c>try</c> or a <c>with</c>, or null where the dialect has none.</summary>
    public static Landing? Inside(Context context, Statement statement) => context.Module.Edition.HasHiddenShortcuts
        ? new(
            ++context.Module.LandingCount,
            (context.Landing?.Expected ?? Failures.None) | context.Module.Analysis.Failures.In(statement))
        : null;

    /// <summary>The same for the body of a function.</summary>
    /// <remarks>A plain one's caller may be ready. A generator or a coroutine fails if it returns while it carries.</remarks>
    public static Landing? OutOf(Context context, Node function, bool isPlain) =>
        !context.Module.Edition.HasHiddenShortcuts ? null
        : new(isPlain ? Caller : Resumer, context.Module.Analysis.Failures.In(function));

    /// <summary>The same for a lambda of a comprehension that stands in some context.</summary>
    public static Landing? OutOfQuery(Context context) =>
        context is { Landing: { } outer, IsFrameless: false } ? new(Query, outer.Expected) : null;

    /// <summary>The statement that takes the carried exception on from a place.</summary>
    public static string Onward(Context context)
    {
        if (context.Landing is { number: Query })
        {
            return "return default;";
        }

        if (context.Landing is { IsExit: true })
        {
            var exit = context.ReturnsValue ? "return None;" : "return;";
            return context.Landing.number == Resumer ? exit : $"{{ if (!Scope.Escapes()) throw Scope.Take(); {exit} }}";
        }

        context.Landing?.isUsed = true;
        return context.Landing is null ? "throw Scope.Take();" : $"goto Landing{context.Landing.number};";
    }

    /// <summary>What follows a statement that may have left an exception to carry.</summary>
    public static string Check(Context context) => $" if (Scope.IsCarrying) {Onward(context)}";

    public static ThrowStatementSyntax Carry(Context context, ThrowStatementSyntax raise) => context.Landing is null
        ? raise
        : raise.WithThrowKeyword(raise.ThrowKeyword.Between("{ Scope.Carry(" + HiddenCode.Omit, HiddenCode.Resume))
            .WithSemicolonToken(raise.SemicolonToken.Between(")", $" {Onward(context)} }}"));

    /// <summary>Whether the handlers name a way in which a node may itself fail.</summary>
    public bool Expects(Node node) => Expected != Failures.None && (Expected & ExpectedFailures.Of(node)) != Failures.None;

    /// <summary>The same for one way.</summary>
    public bool Expects(Node node, Failures way) => Expected.HasFlag(way) && ExpectedFailures.Of(node).HasFlag(way);

    /// <summary>Turns catch clauses into a chain of tests. If those may be evaluated only once, it catches everything.</summary>
    public TryStatementSyntax ToHandlers(Context context, TryStatementSyntax attempt, bool areInert)
    {
        if (!isUsed)
        {
            return attempt;
        }

        var error = attempt.Catches[0].Declaration!.Identifier.Text;
        var filters = areInert
            ? string.Join(" || ", attempt.Catches.Select(clause => clause.Filter!.FilterExpression))
            : $"{error}.Matches()";
        var opening = $" catch (PythonException {error}) when ({filters}) {{ Scope.Carry({error}); goto Landing{number}; }}"
            + $" {Arrival} {{ var {error} = Scope.Take();";
        var tests = attempt.Catches.Select((clause, index) => clause
            .WithCatchKeyword(clause.CatchKeyword.Between(HiddenCode.Omit, ""))
            .WithFilter(clause.Filter!.WithWhenKeyword(
                clause.Filter.WhenKeyword.Between("", HiddenCode.Resume + (index == 0 ? "if" : "else if")))));
        return attempt.WithBlock(attempt.Block.Between("", opening)).WithCatches([.. tests])
            .Between("", $" else {{ Scope.Carry({error}.Reraised()); {Onward(context)} }} }} {Past}");
    }

    /// <summary>Puts the exception where the <c>catch</c> that only records it would.</summary>
    public TryStatementSyntax ToVariable(TryStatementSyntax attempt, ExpressionSyntax pending) =>
        isUsed ? attempt.Between("", $" {Arrival} {pending} = Scope.Take(); {Past}") : attempt;

    /// <summary>Has the exception leave the body as a jump does, once the cleanup code has been told of it.</summary>
    public TryStatementSyntax ThroughCleanup(Context context, TryStatementSyntax attempt) => !isUsed ? attempt : attempt
        .WithBlock(attempt.Block.Between("{ ", $" {Arrival} Scope.HoldCarried(); goto Passed{number}; }}"))
        .Between("", $" goto Past{number}; Passed{number}: {Onward(context)} {Past}");

    /// <summary>Calls <c>__exit__</c> for the exception, before the <c>using</c> statement would.</summary>
    public TryStatementSyntax ToManager(Context context, TryStatementSyntax body, string manager) => !isUsed ? body
        : body.Between("", $" {Arrival} {manager}.Hold(Scope.Take()); {Past} if ({manager}.LetsThrough()) {Onward(context)}");
}
