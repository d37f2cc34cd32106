using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Py2Cs.Compiler.Lowering;
using Py2Cs.Syntax;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace Py2Cs.Compiler.TypedForms;

// for k in range(n):          var fits = true;
//     total += row[k]         var total = Float(totalVariable, ref fits); var totalKept = total;
//                             var count = items.Counted(out var first, out var step); var rowItems = Items(row);
//                             long turns = 0;
//                             while (fits && turns < count && IsUndisturbed)
//                             {
//                                 k = first + turns * step;
//                                 total = total + Number(Item(rowItems, k), ref fits);
//                                 if (!fits) { goto GiveUp; }
//                                 totalKept = total; turns++;
//                             }
//                             GiveUp: if (turns > 0) { totalVariable = totalKept; items.Skip(turns); }
//                             return turns;
internal sealed class LoopFormWriter(Context context, Survey survey, Statement loop)
{
    private static readonly ExpressionSyntax Turns = LoopSource.Turns;

    public LoopSource? Source { get; } = loop is ForStatement each ? new(each) : null;

    /// <summary>The variables that the general code passes: by reference those that are assigned.</summary>
    public List<FormVariable> Passed { get; } =
        [.. survey.Variables.Values.Where(variable => !variable.IsInner && !variable.IsGlobal)];

    /// <summary>The method for the likelier kind of number, then for the other, where each is possible and they differ.</summary>
    public IEnumerable<(ParameterListSyntax Parameters, BlockSyntax Body)> Write()
    {
        foreach (var unknown in survey.Unknowns)
        {
            var (form, turn, hasUnknowns) = Infer(unknown);
            if (form.IsPossible)
            {
                yield return Finish(form, turn);
            }

            if (!hasUnknowns)
            {
                break;
            }
        }
    }

    private (Form Form, TypedStatements Turn, bool HasUnknowns) Infer(Kind unknown)
    {
        Dictionary<FormVariable, Kind> kinds = [];
        var hasUnknowns = false;
        for (var pass = 1; ; pass++)
        {
            var form = new Form(context, survey, unknown, kinds);
            var turn = new TypedStatements(form);
            if (loop is WhileStatement repeated)
            {
                turn.GiveUpUnless(form.Test(repeated.Test));
            }

            Source?.Lower(form, turn);
            turn.Lower((loop as WhileStatement)?.Body ?? ((ForStatement)loop).Body);
            hasUnknowns |= form.HasUnknowns;
            if (pass == Form.MostPasses || form.AssignedKinds.All(assigned => kinds[assigned.Key] == assigned.Value))
            {
                return (form, turn, hasUnknowns);
            }

            kinds = form.AssignedKinds;
        }
    }

    private (ParameterListSyntax, BlockSyntax) Finish(Form form, TypedStatements turn)
    {
        var parameters = Passed.ToDictionary(
            variable => variable,
            variable => variable.IsAssigned ? form.Names.Declare(form.NameOf(variable) + "Variable") : form.NameOf(variable));
        List<StatementSyntax> opening = [Cs.Declare("fits", Cs.Boolean(true))], checks = [], keeping = [], closing = [];
        foreach (var variable in survey.Variables.Values)
        {
            var (name, kind) = (form.NameOf(variable), form.Kinds.GetValueOrDefault(variable));
            if (variable.IsInner)
            {
                opening.Add(form.Declare(variable));
            }
            else if (variable.IsAssigned)
            {
                var home = variable.IsGlobal ? form.CacheOf(variable).Dot("Value") : Cs.Name(parameters[variable]);
                var start = new Operand(variable.IsGlobal ? form.CacheOf(variable).Invoke("PeekOwn") : home, Kind.Value);
                var kept = form.Names.Declare(name + "Kept");
                opening.AddRange([Cs.Declare(name, form.As(start, kind).Syntax), Cs.Declare(kept, Cs.Name(name))]);
                checks.AddRange(kind == Kind.Float ? [Cs.Do(Form.Checked("Present", Cs.Name(name)))] : []);
                keeping.Add(Cs.Assign(Cs.Name(kept), Cs.Name(name)));
                closing.Add(Cs.Assign(home, Cs.Name(kept)));
            }
            else if (variable.IsGlobal)
            {
                opening.Add(Cs.Declare(name, form.CacheOf(variable).Invoke("Peek")));
            }
        }

        closing.AddRange(Source is null ? [] : [Cs.Do(LoopSource.Items.Invoke("Skip", Turns))]);
        turn.Statements.AddRange([LabeledStatement(TypedStatements.EndLabel, EmptyStatement()), .. checks]);
        turn.GiveUpUnless(Form.Fits);
        turn.Statements.AddRange([.. keeping, .. form.Writes.Select(write => Cs.Do(write.Invoke("Reset")))]);
        turn.Statements.Add(Cs.Do(PostfixUnaryExpression(SyntaxKind.PostIncrementExpression, Turns)));
        List<ExpressionSyntax> goesOn = Source is null ? [] : [Cs.Binary(Turns, SyntaxKind.LessThanExpression, LoopSource.Count)];
        StatementSyntax[] body =
        [
            .. opening,
            .. form.Preparation,
            .. form.MakesCalls ? [Cs.Declare("room", Cs.Name("Room").Dot("Current"))] : (StatementSyntax[])[],
            .. form.DeclareWrites(),
            Cs.Declare("turns", TypedOperators.Long(0)),
            WhileStatement(Cs.All([Form.Fits, .. goesOn, Cs.Name("IsUndisturbed")]), Block(turn.Statements)),
            .. form.UndoWrites(),
            Cs.If(Cs.Binary(Turns, SyntaxKind.GreaterThanExpression, Cs.Number(0)), closing),
            ReturnStatement(Turns),
        ];
        List<ParameterSyntax> source =
            Source is null ? [] : [Typed("items", Source.HasLanes ? "Lanes" : "Enumerator", !Source.HasLanes)];
        var passed = Passed.Select(variable => Typed(parameters[variable], "Value", variable.IsAssigned));
        return (ParameterList([.. source, .. passed]), Block(body));

        static ParameterSyntax Typed(string name, string type, bool isByReference) =>
            Parameter(Cs.Id(name)).WithType(Cs.Name(type))
            .WithModifiers(isByReference ? Cs.Modifiers(SyntaxKind.RefKeyword) : default);
    }
}
