using Microsoft.CodeAnalysis.CSharp.Syntax;
using Py2Cs.Compiler.Lowering;
using Py2Cs.Compiler.Printing;
using Py2Cs.Syntax;

namespace Py2Cs.Compiler.TypedForms;

// An innermost loop that works on numbers gets typed forms in the companion file. Before each turn, a form does as many whole
// turns as it can. The calls go in with the line marks, so a readable file that has been edited runs as it stands.
//
// while (n > 1)                     for (TypedForms.Run1(ref n); n > 1; TypedForms.Run1(ref n))
//
// foreach (var k in range(n))       var typedItems = (range(n)).GetEnumerator();
//                                   for (TypedForms.Run2(ref typedItems, ...); typedItems.MoveNext(); TypedForms.Run2(...))
//                                   { var k = typedItems.Current; ... }
internal static class TypedLoopLowering
{
    private const string EnumeratorName = LoopForms.EnumeratorName;

    public static StatementSyntax Attach(Context context, WhileStatement loop, WhileStatementSyntax general) =>
        Run(context, loop, loop.Test, loop.Body, null) is not { } run ? general : general
            .WithOpenParenToken(general.OpenParenToken.Between("", $"{HiddenCode.Resume} for ({run};"))
            .WithCloseParenToken(general.CloseParenToken.Between($"; {run}", ""))
            .Between(HiddenCode.Omit, "");

    public static StatementSyntax Attach(Context context, ForStatement loop, CommonForEachStatementSyntax general)
    {
        var source = new LoopSource(loop.Target, loop.Iterable);
        if (loop.IsAsync || !source.IsLikely || Run(context, loop, loop.Target, loop.Body, source) is not { } run)
        {
            return general;
        }

        var variable = general is ForEachVariableStatementSyntax { Variable: DeclarationExpressionSyntax names }
            ? names.Designation.ToString()
            : ((ForEachStatementSyntax)general).Identifier.Text;
        var header =
            $".GetEnumerator(); for ({run}; {EnumeratorName}.MoveNext(); {run}) {{ var {variable} = {EnumeratorName}.Current;";
        return general
            .WithInKeyword(general.InKeyword.Between("", HiddenCode.Resume + "("))
            .WithCloseParenToken(general.CloseParenToken.Between("", header))
            .Between($"{{ var {EnumeratorName} = {HiddenCode.Omit}", " } }");
    }

    /// <summary>Adds a loop's forms to the companion, and gives the C# that tries them. Null if it has none.</summary>
    private static string? Run(
        Context context, Statement loop, Expression header, IReadOnlyList<Statement> body, LoopSource? source)
    {
        if (!FormMethods.HasRoom(context) || Survey.OfLoop(context, loop, header, body) is not { } survey)
        {
            return null;
        }

        return LoopForms.Add(context, loop, new(context, survey, source, form =>
        {
            if (source is null)
            {
                form.Require(form.Test(header));
            }

            new TypedStatements(form).Lower(body);
        }));
    }
}
