using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Py2Cs.Compiler.Lowering;
using Py2Cs.Compiler.Plumbing;
using Py2Cs.Syntax;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace Py2Cs.Compiler.TypedForms;

// def halve(n):             Value Function1Form1(Value n, Room room)
//     return n // 2         {
//                               if (!Int(n, out var nInt)) { goto GiveUp; }
//                               if (!FloorDivide(nInt, 2L, out var t)) { goto GiveUp; }
//                               return (Value)t;
//                               GiveUp: return default;
//                           }
//
// A function that calls itself gets a second method, whose parameters and result are long or double where they can be.
internal sealed class FunctionFormWriter(
    Context context, Survey survey, Node function, IReadOnlyList<Statement> body, CodeEntry code)
{
    private readonly List<FormVariable> parameters = [.. survey.Variables.Values.Where(variable => variable.Symbol.IsParameter)];

    /// <summary>The parameters that a loop assigns, or that may be given a word. Each gets a variable of its own type.</summary>
    private readonly List<FormVariable> reassigned =
        function is FunctionDefinition named && !survey.Variables.Keys.Any(symbol => symbol.Name == named.Name)
        ? [.. survey.Variables.Values.Where(variable => variable is { Symbol.IsParameter: true, MayBeNone: false }
            && (survey.HasWords ? variable.IsAssigned : survey.InnerLoops.Values.Any(loop => loop.Variables.Contains(variable))))]
        : [];

    private readonly Dictionary<(Form Form, FormVariable Parameter), string> givenNames = [];

    /// <summary>The methods of each form, entry first, for the likelier kind of number and then for the other.</summary>
    public IEnumerable<List<MethodDeclarationSyntax>> Write(string stem)
    {
        string? firstText = null;
        foreach (var unknown in survey.Unknowns)
        {
            var name = $"{stem}Form{(firstText is null ? 1 : 2)}";
            var (form, hasUnknowns) = Infer(unknown, name + "Step");
            if (form.IsPossible && Finish(form) is var block
                && block.ToString().Replace(name, "", StringComparison.Ordinal) is var text && text != firstText)
            {
                firstText = text;
                yield return form.Recursion?.Guard is null ? [Method(form, name, Kind.Value, block)]
                    : [Entry(form, name), Method(form, name + "Step", form.Recursion.Result, block)];
            }

            if (!hasUnknowns)
            {
                break;
            }
        }
    }

    private static ExpressionSyntax Failure(Kind result) =>
        result == Kind.Value ? LiteralExpression(SyntaxKind.DefaultLiteralExpression) : Cs.Name($"No{result}");

    private (Form Form, bool HasUnknowns) Infer(Kind unknown, string step)
    {
        var plain = parameters.Except(reassigned).ToList();
        var (kinds, result, hasUnknowns) = (plain.ToDictionary(parameter => parameter, _ => Kind.Value), Kind.Value, false);
        for (var pass = 1; ; pass++)
        {
            // A call that has returned cannot take its stores back.
            var recursion = function is FunctionDefinition named && survey.IsPure
                ? new Recursion(named, code, step, parameters, result)
                : null;
            var form = new Form(context, survey, unknown, kinds) { IsFunction = true, Recursion = recursion };
            plain.ForEach(parameter => form.AssignedKinds[parameter] = kinds[parameter]);
            new TypedStatements(form).Lower(body);
            hasUnknowns |= form.HasUnknowns;
            var lastResult = result;
            if (recursion?.Guard is null)
            {
                plain.ForEach(parameter => form.AssignedKinds[parameter] = Kind.Value);
            }
            else if (pass == 1)
            {
                parameters.ForEach(parameter => form.AssignedKinds[parameter] = form.OnlyUseOf(parameter));
            }
            else
            {
                result = form.ResultKinds.Except([Kind.Value]).ToList() is [not Kind.Bool and var only] ? only : Kind.Value;
            }

            var isSettled = result == lastResult && (pass > 1 || recursion?.Guard is null)
                && form.AssignedKinds.All(assigned => kinds[assigned.Key] == assigned.Value);
            if (isSettled || pass == Form.MostPasses)
            {
                return (form, hasUnknowns);
            }

            kinds = form.AssignedKinds;
        }
    }

    private BlockSyntax Finish(Form form)
    {
        var failure = ReturnStatement(Failure(form.Recursion?.Result ?? Kind.Value));
        var room = Cs.Assignment(FunctionCalls.Room, FunctionCalls.Room.Invoke("Checked"));
        foreach (var parameter in reassigned)
        {
            form.Preparation.Steps.Add(Cs.Do(form.Start(parameter, Cs.Name(GivenName(form, parameter)))));
        }

        return Block((StatementSyntax[])
        [
            .. form.MakesCalls ? [Cs.If(room.Dot("IsEmpty"), failure)] : (StatementSyntax[])[],
            .. survey.Variables.Values.Where(local => local.IsInner).Concat(reassigned).Select(local => form.Declare(local)),
            .. form.Stores.Declarations,
            .. form.Preparation.Steps.Finish(),
            .. form.Current.Finish(),
            .. form.Stores.Undoing,
            failure,
        ]);
    }

    /// <summary>Checks once that the name still stands for the function, which no form can change.</summary>
    private MethodDeclarationSyntax Entry(Form form, string name)
    {
        List<ExpressionSyntax> checks = [form.Recursion!.Guard!], arguments = [];
        foreach (var parameter in parameters)
        {
            var (given, kind) = (Cs.Name(form.NameOf(parameter)), form.Kinds[parameter]);
            var number = kind == Kind.Value ? null : form.Names.Declare("number");
            checks.AddRange(number is null ? [] : [Cs.Call(kind.ToString(), given).AddOut(number)]);
            arguments.Add(number is null ? given : Cs.Name(number));
        }

        var result = Cs.Call("Result", Cs.Name(FormMethods.ClassName).Invoke(name + "Step", [.. arguments, FunctionCalls.Room]));
        return FormMethods.Optimized(
            name,
            Cs.ValueType,
            Cs.Parameters(parameters.Select(form.NameOf)).AddParameters(RoomParameter()),
            Block(ReturnStatement(Cs.Choose(Cs.All(checks), result, Failure(Kind.Value)))));
    }

    private MethodDeclarationSyntax Method(Form form, string name, Kind result, BlockSyntax block)
    {
        var typed = parameters.Select(parameter => reassigned.Contains(parameter)
            ? Parameter(Cs.Id(GivenName(form, parameter))).WithType(Cs.ValueType)
            : Parameter(Cs.Id(form.NameOf(parameter))).WithType(Form.TypeOf(form.Kinds[parameter])));
        return FormMethods.Optimized(name, Form.TypeOf(result), ParameterList([.. typed, RoomParameter()]), block);
    }

    private string GivenName(Form form, FormVariable parameter) => givenNames.TryGetValue((form, parameter), out var name)
        ? name
        : givenNames[(form, parameter)] = form.Names.Declare(form.NameOf(parameter) + "Given");

    private static ParameterSyntax RoomParameter() => Parameter(Cs.Id("room")).WithType(Cs.Name("Room"));
}
