using Microsoft.CodeAnalysis.CSharp.Syntax;
using Py2Cs.Compiler.Lowering;
using Py2Cs.Compiler.Printing;
using Py2Cs.Syntax;

namespace Py2Cs.Compiler.TypedForms;

// A loop that works on numbers gets typed forms in the companion file. Before each turn, a form does as many whole
// turns as it can. The calls go in with the line marks, so a readable file that has been edited runs as it stands.
//
// while (n > 1)                     for (TypedForms.Run1(ref n); n > 1; TypedForms.Run1(ref n))
//
// foreach (var k in range(n))       var typedItems = (range(n)).GetEnumerator();
//                                   for (TypedForms.Run2(ref typedItems, ...); typedItems.MoveNext(); TypedForms.Run2(...))
//                                   { var k = typedItems.Current; ... }
internal static class TypedLoopLowering
{
    public static StatementSyntax Attach(Context context, WhileStatement loop, WhileStatementSyntax general)
    {
        if (Plan(context, LoopParts.Of(loop)!, null, general.Statement) is not var (run, _, resuming))
        {
            return general;
        }

        var (resumes, truth) = resuming is null ? ("", "") : ($" {resuming.IsPending} || ((", ") ? true : false)");
        return general
            .WithStatement(resuming?.Body ?? general.Statement)
            .WithOpenParenToken(general.OpenParenToken.Between("", $"{HiddenCode.Resume} for ({run};{resumes}"))
            .WithCloseParenToken(general.CloseParenToken.Between($"{truth}; {run}", ""))
            .Between($"{{ {resuming?.Declaration}{HiddenCode.Omit}", " }");
    }

    public static StatementSyntax Attach(Context context, ForStatement loop, CommonForEachStatementSyntax general)
    {
        var source = new LoopSource(loop.Target, loop.Iterable);
        if (loop.IsAsync || !source.IsLikely
            || Plan(context, LoopParts.Of(loop)!, source, general.Statement) is not var (run, items, resuming))
        {
            return general;
        }

        var variable = general is ForEachVariableStatementSyntax { Variable: DeclarationExpressionSyntax names }
            ? names.Designation.ToString()
            : ((ForEachStatementSyntax)general).Identifier.Text;
        var header = $".GetEnumerator(); for ({run}; {items}.MoveNext(); {run}) {{ var {variable} = {items}.Current;";
        return general
            .WithStatement(resuming?.Body ?? general.Statement)
            .WithInKeyword(general.InKeyword.Between("", HiddenCode.Resume + "("))
            .WithCloseParenToken(general.CloseParenToken.Between("", header))
            .Between($"{{ {resuming?.Declaration}var {items} = {HiddenCode.Omit}", " } }");
    }

    /// <summary>
    /// Adds a loop's forms to the companion. Gives the C# that tries them and the name of its enumerator, or null if it has none.
    /// </summary>
    private static (string Run, string Items, ResumingBody? Resuming)? Plan(
        Context context, LoopParts loop, LoopSource? source, StatementSyntax body)
    {
        if (!FormMethods.HasRoom(context) || Surveyor.OfLoop(context, loop) is not { } survey)
        {
            return null;
        }

        var items = loop.HasInnerLoop ? context.Names.Declare(LoopForms.EnumeratorName) : LoopForms.EnumeratorName;
        var resuming = survey.Resumable.Count > 0 ? new ResumingBody(context, loop, survey, (BlockSyntax)body) : null;
        var writer = new LoopFormWriter(context, survey, source, form =>
        {
            if (source is null)
            {
                form.Require(form.Test(loop.Header));
            }

            new TypedStatements(form).Lower(loop.Body);
        });
        return LoopForms.Add(context, loop.Statement, writer, items, resuming?.Variable) is { } run
            ? (run, items, resuming)
            : null;
    }
}
