using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Py2Cs.Compiler.Binding;
using Py2Cs.Compiler.Lowering;
using Py2Cs.Syntax;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace Py2Cs.Compiler.TypedForms;

// row[j] -= x        ref Value place = ref Item(row, j);
//                    write.Store(ref place, Number(place, ref fits) - x, ref fits);
// break              goto GiveUp;      the general code then does the turn again, and leaves the loop
internal sealed class TypedStatements(Form form)
{
    public const string GiveUpLabel = "GiveUp";
    public const string EndLabel = "EndTurn";

    public static readonly StatementSyntax GiveUp = GotoStatement(SyntaxKind.GotoStatement, Cs.Name(GiveUpLabel));

    public List<StatementSyntax> Statements { get; } = [];

    public void GiveUpUnless(ExpressionSyntax condition) => Statements.Add(Cs.If(Cs.Not(condition), GiveUp));

    public void Lower(IReadOnlyList<Statement> suite)
    {
        if (!form.Survey.Coverage.Covers(suite))
        {
            Statements.Add(GiveUp);
            return;
        }

        foreach (var statement in suite)
        {
            Lower(statement);
        }
    }

    public void Assign(Expression target, Operand value)
    {
        if (target is NameExpression name)
        {
            var variable = form.Survey[name];
            form.AssignedKinds[variable] =
                form.AssignedKinds.GetValueOrDefault(variable, value.Kind) == value.Kind ? value.Kind : Kind.Value;
            form.Kinds.TryAdd(variable, value.Kind);
            Statements.Add(Cs.Assign(Cs.Name(form.NameOf(variable)), form.As(value, form.Kinds[variable]).Syntax));
        }
        else if (target.TargetElements() is { } elements)
        {
            var parts = Declare("parts", Cs.Call("Items", form.As(value, Kind.Value).Syntax));
            GiveUpUnless(Cs.Binary(parts.Dot("Length"), SyntaxKind.EqualsExpression, Cs.Number(elements.Count)));
            AssignEach(elements, elements.Select((_, index) => new Operand(parts.Index(Cs.Number(index)), Kind.Value)));
        }
        else
        {
            Store(form.Place(target, isWritten: true).Syntax, value);
        }
    }

    /// <summary>Works out all the values before it assigns any.</summary>
    public void AssignEach(IReadOnlyList<Expression> targets, IEnumerable<Operand> values)
    {
        foreach (var (target, value) in targets.Zip(values.Select(Keep).ToList()))
        {
            Assign(target, value);
        }
    }

    private void Lower(Statement statement)
    {
        switch (statement)
        {
            case Assignment assignment when Coverage.IsParallel(assignment):
                AssignEach(
                    assignment.Targets[0].TargetElements()!,
                    assignment.Value.TargetElements()!.Select(value => form.Lower(value)));
                break;
            case Assignment { Targets: [var target] } assignment:
                Assign(target, form.Lower(assignment.Value));
                break;
            case Assignment assignment:
                var shared = Keep(form.Lower(assignment.Value));
                assignment.Targets.ToList().ForEach(target => Assign(target, shared));
                break;
            case AnnotatedAssignment annotated:
                Assign(annotated.Target, form.Lower(annotated.Value!));
                break;
            case AugmentedAssignment { Target: NameExpression name } update:
                Assign(name, Updated(update, form.Lower(name)));
                break;
            case AugmentedAssignment update:
                var place = Declare(
                    "place", RefExpression(form.Place(update.Target, isWritten: true).Syntax), RefType(Cs.ValueType));
                Store(place, Updated(update, new(place, Kind.Value)));
                break;
            case IfStatement choice:
                var (test, body) = (form.Test(choice.Test), Nested(choice.Body));
                Statements.Add(IfStatement(test, body, choice.Else.Count == 0 ? null : ElseClause(Nested(choice.Else))));
                break;
            case Syntax.ReturnStatement result:
                Return(result.Value is null ? new(Cs.None, Kind.Value) : form.Lower(result.Value));
                break;
            case Syntax.ContinueStatement:
                Statements.Add(GotoStatement(SyntaxKind.GotoStatement, Cs.Name(EndLabel)));
                break;
        }
    }

    private void Return(Operand value)
    {
        form.ResultKinds.Add(value.Syntax == Cs.None ? Kind.Bool : value.Kind);
        var result = Keep(form.As(value, form.Recursion?.Result ?? Kind.Value));
        Statements.AddRange([Cs.If(Form.Fits, ReturnStatement(result.Syntax)), GiveUp]);
    }

    private Operand Updated(AugmentedAssignment update, Operand current) => TypedOperators.Binary(
        form, update.Operator, current, form.Lower(update.Value, TypedOperators.Expectation(update.Operator, null)), null);

    private BlockSyntax Nested(IReadOnlyList<Statement> suite)
    {
        var inner = new TypedStatements(form);
        inner.Lower(suite);
        return Block(inner.Statements);
    }

    private void Store(ExpressionSyntax place, Operand value)
    {
        form.Writes.Add(Cs.Name(form.Names.Declare("write")));
        Statements.Add(Cs.Do(InvocationExpression(
            form.Writes[^1].Dot("Store"),
            ArgumentList([Cs.ByReference(place), Argument(value.Syntax), Cs.ByReference(Form.Fits)]))));
    }

    private Operand Keep(Operand value) => new(Declare("value", value.Syntax, Form.TypeOf(value.Kind)), value.Kind);

    private IdentifierNameSyntax Declare(string name, ExpressionSyntax value, TypeSyntax? type = null)
    {
        name = form.Names.Declare(name);
        Statements.Add(Cs.Declare(name, value, type));
        return Cs.Name(name);
    }
}
