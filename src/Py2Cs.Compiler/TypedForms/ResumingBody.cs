using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Py2Cs.Compiler.Lowering;
using Py2Cs.Compiler.Printing;

namespace Py2Cs.Compiler.TypedForms;

// {                                   { if (typedRest?.Stage == 1) { goto TypedResume; }
//     Value factor = f;                   Value factor = f;
//                                         goto TypedStart; TypedResume: i = typedRest[0]; factor = typedRest[1]; TypedStart:
//     foreach (var j in row)              foreach (var j in typedRest is not null ? Resumption.Take(ref typedRest) : row)
/// <summary>The hidden code by which a readable loop takes up a turn that its typed form left inside an inner loop.</summary>
internal sealed class ResumingBody
{
    public ResumingBody(Context context, LoopParts loop, Survey survey, BlockSyntax body)
    {
        Variable = context.Names.Declare("typedRest");
        var written = loop.Body.Where(LoopParts.IsLoop).ToList();
        var lowered = body.Statements.Where(inner => inner is WhileStatementSyntax or CommonForEachStatementSyntax).ToList();
        Dictionary<StatementSyntax, StatementSyntax> replacements = [];
        var jumps = "";
        foreach (var (index, (inner, declared)) in survey.Resumable.Index())
        {
            var general = lowered[written.FindIndex(candidate => ReferenceEquals(candidate, inner))];
            var (resume, start) = (context.Names.DeclareLabel("TypedResume"), context.Names.DeclareLabel("TypedStart"));
            var restoring = string.Concat(declared.Select(
                (variable, position) => $"{Cs.Id(context.Module.Variables[variable.Symbol]).Text} = {Variable}[{position}]; "));
            restoring += general is WhileStatementSyntax ? $"{Variable} = null; " : "";
            jumps += $" if ({Variable}?.Stage == {index + 1}) {{ goto {resume}; }}";
            replacements[general] = WithRemainingItems(general)
                .Between($"goto {start}; {resume}: {LineMarks.Setting(LineMarks.LineOf(general)!)}{restoring}{start}: ", "");
        }

        body = body.ReplaceNodes(replacements.Keys, (general, _) => replacements[general]);
        Body = body.WithOpenBraceToken(body.OpenBraceToken.Between("", jumps));
    }

    /// <summary>The variable in which a form leaves its <see cref="Runtime.Resumption"/>.</summary>
    public string Variable { get; }

    public string Declaration => $"{nameof(Runtime.Resumption)} {Variable} = null; ";

    public string IsPending => $"{Variable} is not null";

    public BlockSyntax Body { get; }

    private StatementSyntax WithRemainingItems(StatementSyntax general)
    {
        if (general is not CommonForEachStatementSyntax { Expression: var source } loop)
        {
            return general;
        }

        var isPaired = source is InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax method }
            && method.Name.Identifier.Text == nameof(Runtime.Value.InPairs);
        var rest = $"{nameof(Runtime.Resumption)}.Take(ref {Variable}).{(isPaired ? "InPairs" : "GetEnumerator")}()";
        return loop.WithExpression(source.Between($"{IsPending} ? {rest} : (", ").GetEnumerator()"));
    }
}
