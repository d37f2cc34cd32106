using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Py2Cs.Compiler.Lowering;
using Py2Cs.Compiler.Plumbing;
using Py2Cs.Syntax;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace Py2Cs.Compiler.TypedForms;

/// <summary>Adds the forms of a loop or a comprehension to the companion, with the method that chooses between them.</summary>
internal static class LoopForms
{
    public const string EnumeratorName = "typedItems";
    public const string SinkName = "typedSink";

    /// <summary>Gives the C# that tries the forms. Null if there are none.</summary>
    /// <param name="context">Where the loop stands.</param>
    /// <param name="loop">The loop.</param>
    /// <param name="writer">What writes the forms.</param>
    /// <param name="items">The variable of the general code's enumerator.</param>
    /// <param name="rest">That of its <see cref="Runtime.Resumption"/>, if it has one.</param>
    public static string? Add(
        Context context, Node loop, LoopFormWriter writer, string items = EnumeratorName, string? rest = null)
    {
        var members = context.Module.Companion.TypedForms;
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
            Chooser(stem, parameters, methods, hasItems: writer.Source is { HasLanes: false }),
            .. methods,
        ]);
        List<string> source = writer.Source is null ? [] : [writer.Source.HasLanes ? $"{items}.Lanes" : $"ref {items}"];
        source.AddRange(writer.HasOutlet ? [SinkName] : rest is null ? [] : [$"ref {rest}"]);
        var variables = writer.Passed.Select(
            variable => (variable.IsAssigned ? "ref " : "") + Cs.Id(context.Module.Variables[variable.Symbol]).Text);
        return $"{FormMethods.ClassName}.Run{stem}({string.Join(", ", source.Concat(variables))})";
    }

    private static MethodDeclarationSyntax Chooser(
        string stem, ParameterListSyntax parameters, List<MethodDeclarationSyntax> forms, bool hasItems)
    {
        var state = Cs.Name(FormMethods.ClassName).Dot(stem);
        var arguments = ArgumentList([.. parameters.Parameters.Select(parameter => parameter.Modifiers.Any()
            ? Cs.ByReference(IdentifierName(parameter.Identifier))
            : Argument(IdentifierName(parameter.Identifier)))]);
        var calls =
            forms.ConvertAll(form => InvocationExpression(Cs.Name(FormMethods.ClassName).Dot(form.Identifier.Text), arguments));
        var turns = calls is [var first, var second] ? Cs.Choose(state.Dot("UsesSecondForm"), second, first) : calls[0];
        var isDue = hasItems ? Cs.All([state.Dot("IsDue"), LoopSource.Items.Dot("MayHaveMore")]) : state.Dot("IsDue");
        return FormMethods.Plain($"Run{stem}", Cs.Void, parameters, Block(Cs.If(isDue, Cs.Do(state.Invoke("Record", turns)))))
            .AddAttributeLists(CompanionWriter.Inlined);
    }
}
