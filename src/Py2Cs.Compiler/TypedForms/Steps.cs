using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Py2Cs.Compiler.Lowering;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace Py2Cs.Compiler.TypedForms;

/// <summary>One block of a typed form, while it is being written. Checks that follow each other share an <c>if</c>.</summary>
/// <remarks>A check that fails jumps out, and never joins the others again. So the JIT can drop the checks that repeat.</remarks>
internal sealed class Steps
{
    private readonly List<StatementSyntax> statements = [];
    private readonly List<ExpressionSyntax> failures = [];
    private string lastExit = Stores.PlainExit;

    public bool IsEmpty => statements.Count + failures.Count == 0;

    public static StatementSyntax Jump(string label) => GotoStatement(SyntaxKind.GotoStatement, Cs.Name(label));

    public static StatementSyntax Label(string label) => LabeledStatement(label, EmptyStatement());

    /// <summary>Jumps to a label unless a condition holds.</summary>
    public void Require(ExpressionSyntax condition, string exit)
    {
        if (exit != lastExit)
        {
            Finish();
        }

        lastExit = exit;
        failures.Add(Cs.Not(condition));
    }

    public void Add(StatementSyntax statement) => Finish().Add(statement);

    public List<StatementSyntax> Finish()
    {
        if (failures.Count > 0)
        {
            statements.Add(Cs.If(Cs.Any(failures), Jump(lastExit)));
            failures.Clear();
        }

        return statements;
    }

    public BlockSyntax ToBlock() => Block(Finish());
}
