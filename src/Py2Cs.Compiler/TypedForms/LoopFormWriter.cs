using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Py2Cs.Compiler.Lowering;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace Py2Cs.Compiler.TypedForms;

// for k in range(n):          long turns = 0;
//     total += row[k]         var count = items.Counted(out var first, out var step); var rowItems = Items(row);
//                             if (!Float(totalVariable, out var t)) { goto GiveUp; }
//                             totalKept = total = t;
//                             while (turns < count && IsUndisturbed)
//                             {
//                                 k = first + turns;
//                                 if (!Has(rowItems, k) || !Number(At(rowItems, k), out var t2) ...) { goto GiveUp; }
//                                 total = total + t2;
//                                 totalKept = total; turns++;
//                             }
//                             GiveUp: if (turns > 0) { totalVariable = totalKept; items.Skip(turns); }
//                             return turns;
internal sealed class LoopFormWriter(Context context, Survey survey, LoopSource? source, Action<Form> writeTurn)
{
    public static readonly ExpressionSyntax Outlet = Cs.Name("outlet");

    private static readonly ExpressionSyntax Sink = Cs.Name("sink");
    private static readonly ExpressionSyntax Turns = LoopSource.Turns;

    /// <summary>Null for a <c>while</c>.</summary>
    public LoopSource? Source => source;

    /// <summary>Whether each turn may give an element to a sink.</summary>
    public bool HasOutlet { get; init; }

    /// <summary>Whether it may leave the general code part of a turn.</summary>
    public bool CanStopInside => survey.Resumable.Count > 0;

    /// <summary>The variables that the general code passes: by reference those that are assigned.</summary>
    public List<FormVariable> Passed { get; } =
        [.. survey.Variables.Values.Where(variable => !variable.IsInner && !variable.IsGlobal)];

    /// <summary>The method for the likelier kind of number, then for the other, where each is possible and they differ.</summary>
    public IEnumerable<(ParameterListSyntax Parameters, BlockSyntax Body)> Write()
    {
        foreach (var unknown in survey.Unknowns)
        {
            var (form, hasUnknowns) = Infer(unknown);
            if (form.IsPossible)
            {
                yield return Finish(form);
            }

            if (!hasUnknowns)
            {
                break;
            }
        }
    }

    private (Form Form, bool HasUnknowns) Infer(Kind unknown)
    {
        Dictionary<FormVariable, Kind> kinds = [];
        var hasUnknowns = false;
        for (var pass = 1; ; pass++)
        {
            var form = new Form(context, survey, unknown, kinds);
            Source?.Lower(form);
            writeTurn(form);
            hasUnknowns |= form.HasUnknowns;
            if (pass == Form.MostPasses || form.AssignedKinds.All(assigned => kinds[assigned.Key] == assigned.Value))
            {
                return (form, hasUnknowns);
            }

            kinds = form.AssignedKinds;
        }
    }

    private (ParameterListSyntax, BlockSyntax) Finish(Form form)
    {
        var parameters = Passed.ToDictionary(
            variable => variable,
            variable => variable.IsAssigned ? form.Names.Declare(form.NameOf(variable) + "Variable") : form.NameOf(variable));
        List<StatementSyntax> opening = [Cs.Declare("turns", TypedOperators.Long(0)), .. form.Stores.Declarations], closing = [];
        opening.AddRange(survey.Variables.Values.Where(local => local.IsAssigned).Select(local => form.Declare(local)));
        foreach (var variable in survey.Outliving)
        {
            var home = variable.IsGlobal ? form.CacheOf(variable).Dot("Value") : Cs.Name(parameters[variable]);
            var first = form.Start(variable, variable.IsGlobal ? form.CacheOf(variable).Invoke("PeekOwn") : home);
            form.Preparation.Steps.Add(Cs.Assign(form.Checkpoints.CopyOf(variable), first));
            closing.Add(Cs.Assign(home, form.Checkpoints.ValueOf(variable)));
        }

        form.Current.Finish().InsertRange(0, form.Stores.Clearing);
        form.Current.Add(Steps.Label(TypedStatements.EndLabel));
        form.Checkpoints.Keep(survey.Outliving);
        opening.AddRange(form.Checkpoints.Declarations);
        var progress = Turns;
        if (CanStopInside)
        {
            opening.Add(Cs.Declare("stage", Cs.Number(0)));
            form.Current.Add(Cs.Assign(Checkpoints.Stage, Cs.Number(0)));
            closing.AddRange(form.Checkpoints.Resumptions);
            progress = Cs.Binary(Turns, SyntaxKind.AddExpression, Checkpoints.Stage);
        }

        form.Current.Add(Cs.Do(PostfixUnaryExpression(SyntaxKind.PostIncrementExpression, Turns)));
        closing.AddRange(Source is null ? [] : [Cs.Do(LoopSource.Items.Invoke("Skip", Turns))]);
        if (HasOutlet)
        {
            opening.Add(Cs.Declare("outlet", Cs.New(Sink), Cs.Name("Outlet")));
            closing.Add(Cs.Do(Outlet.Invoke("Close", Sink)));
        }

        List<ExpressionSyntax> goesOn = Source is null ? [] : [Cs.Binary(Turns, SyntaxKind.LessThanExpression, LoopSource.Count)];
        StatementSyntax[] body =
        [
            .. opening,
            .. form.MakesCalls ? [Cs.Declare("room", Cs.Name("CurrentRoom"))] : (StatementSyntax[])[],
            .. form.Preparation.Steps.Finish(),
            WhileStatement(Cs.All([.. goesOn, Cs.Name("IsUndisturbed")]), form.Current.ToBlock()),
            .. form.Stores.Undoing,
            Cs.If(Cs.Binary(progress, SyntaxKind.GreaterThanExpression, Cs.Number(0)), closing),
            ReturnStatement(Turns),
        ];
        List<ParameterSyntax> leading =
            Source is null ? [] : [Typed("items", Source.HasLanes ? "Lanes" : "Enumerator", !Source.HasLanes)];
        leading.AddRange(HasOutlet ? [Typed("sink", "Sink", isByReference: false)] : []);
        leading.AddRange(CanStopInside ? [Typed("rest", nameof(Runtime.Resumption), isByReference: true)] : []);
        var passed = Passed.Select(variable => Typed(parameters[variable], "Value", variable.IsAssigned));
        return (ParameterList([.. leading, .. passed]), Block(body));

        static ParameterSyntax Typed(string name, string type, bool isByReference) =>
            Parameter(Cs.Id(name)).WithType(Cs.Name(type))
            .WithModifiers(isByReference ? Cs.Modifiers(SyntaxKind.RefKeyword) : default);
    }
}
