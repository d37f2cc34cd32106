using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Py2Cs.Compiler.Lowering;
using Py2Cs.Compiler.Plumbing;
using Py2Cs.Compiler.Printing;
using Py2Cs.Syntax;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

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
    public const string EnumeratorName = "typedItems";

    public static StatementSyntax Attach(Context context, WhileStatement loop, WhileStatementSyntax general) =>
        Run(context, loop, loop.Test, loop.Body) is not { } run ? general : general
            .WithOpenParenToken(general.OpenParenToken.Between("", $"{HiddenCode.Resume} for ({run};"))
            .WithCloseParenToken(general.CloseParenToken.Between($"; {run}", ""))
            .Between(HiddenCode.Omit, "");

    public static StatementSyntax Attach(Context context, ForStatement loop, CommonForEachStatementSyntax general)
    {
        if (loop.IsAsync || !new LoopSource(loop).IsLikely || Run(context, loop, loop.Target, loop.Body) is not { } run)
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
    private static string? Run(Context context, Statement loop, Expression header, IReadOnlyList<Statement> body)
    {
        var members = context.Module.Companion.TypedForms;
        if (!FormMethods.HasRoom(context) || Survey.OfLoop(context, loop, header, body) is not { } survey)
        {
            return null;
        }

        var writer = new LoopFormWriter(context, survey, loop);
        if (writer.Write().DistinctBy(form => form.Body.ToString()).ToList() is not [var (parameters, _), ..] forms)
        {
            return null;
        }

        var stem = $"Loop{members.Count + 1}";
        var methods = forms.Select(
            (form, index) => FormMethods.Optimized($"{stem}Form{index + 1}", Form.TypeOf(Kind.Int), form.Parameters, form.Body))
            .ToList();
        members.Add(
        [
            CompanionWriter.Field("TypedLoop", stem, Cs.New())
                .WithComments([LineFeed, Comment($"// Line {context.Module.LineOf(loop)}")]),
            Chooser(stem, parameters, methods),
            .. methods,
        ]);
        List<string> source =
            writer.Source is null ? [] : [writer.Source.HasLanes ? $"{EnumeratorName}.Lanes" : $"ref {EnumeratorName}"];
        var variables = writer.Passed.Select(
            variable => (variable.IsAssigned ? "ref " : "") + Cs.Id(context.Module.Variables[variable.Symbol]).Text);
        return $"{FormMethods.ClassName}.Run{stem}({string.Join(", ", source.Concat(variables))})";
    }

    private static MethodDeclarationSyntax Chooser(
        string stem, ParameterListSyntax parameters, List<MethodDeclarationSyntax> forms)
    {
        var state = Cs.Name(FormMethods.ClassName).Dot(stem);
        var arguments = ArgumentList([.. parameters.Parameters.Select(parameter => parameter.Modifiers.Any()
            ? Cs.ByReference(IdentifierName(parameter.Identifier))
            : Argument(IdentifierName(parameter.Identifier)))]);
        var calls =
            forms.ConvertAll(form => InvocationExpression(Cs.Name(FormMethods.ClassName).Dot(form.Identifier.Text), arguments));
        var turns = calls is [var first, var second] ? Cs.Choose(state.Dot("UsesSecondForm"), second, first) : calls[0];
        return FormMethods.Plain(
            $"Run{stem}", Cs.Void, parameters, Block(Cs.If(state.Dot("IsDue"), Cs.Do(state.Invoke("Record", turns)))))
            .AddAttributeLists(CompanionWriter.Inlined);
    }
}
