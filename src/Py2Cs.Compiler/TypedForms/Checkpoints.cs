using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Py2Cs.Compiler.Lowering;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace Py2Cs.Compiler.TypedForms;

// totalKept = total; stage = 1;      at the start of an inner loop that stores
// if (stage == 1) { rest = new(1, Resumption.Counting(turn, first, 1L, count), iKept); }      on giving up
/// <summary>
/// The points at which the general code can take over from a typed loop: between turns, and between those of an inner loop that
/// stores.
/// </summary>
internal sealed class Checkpoints(Form form)
{
    public static readonly ExpressionSyntax Stage = Cs.Name("stage");
    public static readonly ExpressionSyntax Rest = Cs.Name("rest");

    private readonly OrderedDictionary<FormVariable, string> copies = [];
    private readonly List<StatementSyntax> declarations = [];

    /// <summary>What says where to resume, for each inner loop that stores.</summary>
    public List<StatementSyntax> Resumptions { get; } = [];

    public IEnumerable<StatementSyntax> Declarations =>
        declarations.Concat(copies.Select(copy => form.Declare(copy.Key, copy.Value)));

    /// <summary>What a variable held at the last checkpoint.</summary>
    public ExpressionSyntax CopyOf(FormVariable variable) => Cs.Name(copies.TryGetValue(variable, out var name)
        ? name
        : copies[variable] = form.Names.Declare(form.NameOf(variable) + "Kept"));

    /// <summary>The same, for the general code.</summary>
    public ExpressionSyntax ValueOf(FormVariable variable) =>
        form.Leaving(new(CopyOf(variable), form.Kinds.GetValueOrDefault(variable)));

    public void Keep(IEnumerable<FormVariable> variables)
    {
        foreach (var variable in variables)
        {
            form.Current.Add(Cs.Assign(CopyOf(variable), Cs.Name(form.NameOf(variable))));
        }
    }

    /// <summary>Puts a value in a variable that the form can still read when it has given up.</summary>
    public ExpressionSyntax Save(string name, ExpressionSyntax value, Kind kind)
    {
        name = form.Names.Declare(name);
        declarations.Add(Cs.Declare(name, LiteralExpression(SyntaxKind.DefaultLiteralExpression), Form.TypeOf(kind)));
        form.Current.Add(Cs.Assign(Cs.Name(name), value));
        return Cs.Name(name);
    }

    /// <summary>Starts an inner loop that stores. Takes the items that it has left, and the variables to hand over.</summary>
    public void EnterStage(ExpressionSyntax items, IEnumerable<FormVariable> declared)
    {
        var number = Cs.Number(Resumptions.Count + 1);
        form.Current.Add(Cs.Assign(Stage, number));
        Resumptions.Add(Cs.If(
            Cs.Binary(Stage, SyntaxKind.EqualsExpression, number),
            Cs.Assign(Rest, Cs.New([number, items, .. declared.Select(ValueOf)]))));
    }
}
