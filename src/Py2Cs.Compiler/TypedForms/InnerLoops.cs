using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Py2Cs.Compiler.Lowering;
using Py2Cs.Syntax;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace Py2Cs.Compiler.TypedForms;

/// <summary>An inner loop of a typed form, while it is being written.</summary>
/// <param name="Changes">What it changes.</param>
/// <param name="Preparation">What comes before its first turn.</param>
/// <param name="Turn">Its body.</param>
/// <param name="NextLabel">Where a <c>continue</c> goes.</param>
/// <param name="EndLabel">Where a <c>break</c> goes.</param>
internal sealed record InnerLoop(Changes Changes, Preparation Preparation, Steps Turn, string NextLabel, string EndLabel);

// for k in range(n):       if (!RangeLength(0L, n, 1L, out var t)) { goto GiveUp; }
//     total += row[k]      var turn = 0L; var rowItems = ItemsIfAny(row);
//                          while (turn < t)
//                          {
//                              if (!IsUndisturbed) { goto GiveUp; }
//                              k = turn; ...
//                              turn++;
//                          }
//
// One that stores nothing is taken back with the turn or the call around it. Any other is resumed by the general code.
internal static class InnerLoops
{
    public static void Lower(Form form, LoopParts loop)
    {
        var changes = form.Survey.InnerLoops[loop.Statement];
        var source = loop.Statement is ForStatement counted ? new InnerSource(form, counted, changes) : null;
        var turn = new Steps();
        InnerLoop? inner = null;
        if (!changes.Stores)
        {
            Write([]);
        }
        else
        {
            var declared = form.Survey.Resumable.First(stage => ReferenceEquals(stage.Loop, loop.Statement)).Declared;
            List<FormVariable> kept = [.. form.Survey.Outliving, .. declared];
            form.Checkpoints.Keep(kept);
            form.Checkpoints.EnterStage(source?.Rest ?? Cs.None, declared);
            foreach (var clearing in form.Stores.InnerLoop(() => Write(kept.Where(changes.Variables.Contains))))
            {
                form.Current.Add(clearing);
                turn.Add(clearing);
            }
        }

        inner!.Preparation.Steps.Finish().ForEach(form.Current.Add);
        form.Current.Add(WhileStatement(source?.HasMore ?? Cs.Boolean(true), turn.ToBlock()));
        source?.Finish();
        if (loop.Else.Count > 0)
        {
            form.Current.Add(form.Stores.Maybe(() => new TypedStatements(form).Nested(loop.Else)));
        }

        form.Current.Add(Steps.Label(inner.EndLabel));

        void Write(IEnumerable<FormVariable> kept)
        {
            var preparation = new Preparation(form.Names, Stability.FixedInInnerLoop, form.Stores.Exit());
            form.Inner = inner = new(changes, preparation, turn, form.Names.Declare("Next"), form.Names.Declare("End"));
            form.Findings.Forget(changes);
            form.Within(turn, () => WriteTurn(form, loop, source, kept));
            form.Inner = null;
        }
    }

    private static Steps WriteTurn(Form form, LoopParts loop, InnerSource? source, IEnumerable<FormVariable> kept)
    {
        form.Require(Cs.Name("IsUndisturbed"));
        if (source is null)
        {
            form.Current.Add(Cs.If(Cs.Not(form.Test(loop.Header)), SyntaxFactory.BreakStatement()));
        }

        source?.Assign();
        new TypedStatements(form).Lower(loop.Body);
        form.Current.Add(Steps.Label(form.Inner!.NextLabel));
        form.Checkpoints.Keep(kept);
        if (source is not null)
        {
            form.Current.Add(Cs.Do(PostfixUnaryExpression(SyntaxKind.PostIncrementExpression, source.Turn)));
        }

        return form.Current;
    }
}
