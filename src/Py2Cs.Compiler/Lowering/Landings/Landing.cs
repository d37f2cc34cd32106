using Microsoft.CodeAnalysis.CSharp.Syntax;
using Py2Cs.Compiler.Binding;
using Py2Cs.Compiler.Printing;
using Py2Cs.Syntax;

namespace Py2Cs.Compiler.Lowering.Landings;

/// <summary>The failures of operators that can be foreseen, and so need no throw.</summary>
[Flags]
internal enum Failures { None = 0, MissingKey = 1, DivisionByZero = 2 }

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
    /// <summary>For the body of a plain function, whose caller may be ready.</summary>
    public static readonly Landing Caller = new(0, Failures.None);

    /// <summary>For the body of a generator or a coroutine, which fails if it returns while an exception is carried.</summary>
    public static readonly Landing Resumer = new(0, Failures.None);

    private readonly int number;
    private bool isUsed;

    private Landing(int number, Failures expected)
    {
        (this.number, Expected) = (number, expected);
    }

    /// <summary>What the handlers that this leads to name.</summary>
    public Failures Expected { get; }

    /// <summary>Whether it leads out of the function.</summary>
    public bool IsExit => number == 0;

    private string Arrival => $"goto Past{number}; Landing{number}:";

    private string Past => $"Past{number}: ;";

    /// <summary>A landing for the body of a statement, or null where the dialect has none.</summary>
    /// <param name="context">Where the statement stands.</param>
    /// <param name="headers">What may name the exceptions that it expects.</param>
    public static Landing? Inside(Context context, IEnumerable<Expression?> headers)
    {
        var expected = context.Landing?.Expected ?? Failures.None;
        foreach (var name in headers.SelectMany(header => header?.SelfAndDescendants() ?? []).OfType<NameExpression>())
        {
            expected |= name.Name switch
            {
                "KeyError" or "IndexError" or "LookupError" => Failures.MissingKey,
                "ZeroDivisionError" or "ArithmeticError" => Failures.DivisionByZero,
                _ => Failures.None,
            };
        }

        return context.Module.Edition.HasHiddenShortcuts ? new(++context.Module.LandingCount, expected) : null;
    }

    /// <summary>The statement that takes the carried exception on from a place.</summary>
    public static string Onward(Context context)
    {
        if (context.Landing is { IsExit: true })
        {
            var exit = context.ReturnsValue ? "return None;" : "return;";
            return context.Landing == Resumer ? exit : $"{{ if (!Scope.Escapes()) throw Scope.Take(); {exit} }}";
        }

        context.Landing?.isUsed = true;
        return context.Landing is null ? "throw Scope.Take();" : $"goto Landing{context.Landing.number};";
    }

    public static ThrowStatementSyntax Carry(Context context, ThrowStatementSyntax raise) => context.Landing is null
        ? raise
        : raise.WithThrowKeyword(raise.ThrowKeyword.Between("{ Scope.Carry(" + HiddenCode.Omit, HiddenCode.Resume))
            .WithSemicolonToken(raise.SemicolonToken.Between(")", $" {Onward(context)} }}"));

    /// <summary>Turns catch clauses, whose filters can be evaluated twice, into a chain of tests.</summary>
    public TryStatementSyntax ToHandlers(Context context, TryStatementSyntax attempt)
    {
        if (!isUsed)
        {
            return attempt;
        }

        var error = attempt.Catches[0].Declaration!.Identifier.Text;
        var filters = string.Join(" || ", attempt.Catches.Select(clause => clause.Filter!.FilterExpression));
        var opening = $" catch (PythonException {error}) when ({filters}) {{ Scope.Carry({error}); goto Landing{number}; }}"
            + $" {Arrival} {{ var {error} = Scope.Take();";
        var tests = attempt.Catches.Select((clause, index) => clause
            .WithCatchKeyword(clause.CatchKeyword.Between(HiddenCode.Omit, ""))
            .WithFilter(clause.Filter!.WithWhenKeyword(
                clause.Filter.WhenKeyword.Between("", HiddenCode.Resume + (index == 0 ? "if" : "else if")))));
        return attempt.WithBlock(attempt.Block.Between("", opening)).WithCatches([.. tests])
            .Between("", $" else {{ Scope.Carry({error}.Reraised()); {Onward(context)} }} }} {Past}");
    }

    /// <summary>Has the exception leave the body as a jump does, once the cleanup code has been told of it.</summary>
    public TryStatementSyntax ThroughCleanup(Context context, TryStatementSyntax attempt) => !isUsed ? attempt : attempt
        .WithBlock(attempt.Block.Between("{ ", $" {Arrival} Scope.HoldCarried(); goto Passed{number}; }}"))
        .Between("", $" goto Past{number}; Passed{number}: {Onward(context)} {Past}");

    /// <summary>Calls <c>__exit__</c> for the exception, before the <c>using</c> statement would.</summary>
    public TryStatementSyntax ToManager(Context context, TryStatementSyntax body, string manager) => !isUsed ? body
        : body.Between("", $" {Arrival} {manager}.Hold(Scope.Take()); {Past} if ({manager}.LetsThrough()) {Onward(context)}");
}
