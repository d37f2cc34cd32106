using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Py2Cs.Compiler.Binding;
using Py2Cs.Compiler.Lowering;
using Py2Cs.Syntax;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace Py2Cs.Compiler.TypedForms;

// row[j] -= x        if (!Has(row, j)) { goto GiveUp; }
//                    ref Value place = ref At(row, j);
//                    if (!Number(place, out var t) || !write.Store(ref place, t - x)) { goto GiveUp; }
// break              goto GiveUp;      the general code then does the turn again, and leaves the loop
internal sealed class TypedStatements(Form form)
{
    public const string EndLabel = "EndTurn";

    public void Lower(IReadOnlyList<Statement> suite)
    {
        if (!form.Survey.Coverage.Covers(suite))
        {
            form.GiveUp();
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
            value = form.As(value, form.Kinds[variable]);

            // The loop will hand it back as a Value.
            var isKept = value.Kind == Kind.Float && !variable.IsInner && !form.IsFunction;
            form.Write(variable, isKept ? new(form.Checked("Present", value.Syntax), value.Kind) : value);
        }
        else if (target.TargetElements() is { } elements)
        {
            var parts = form.Open(value.Kind == Kind.Value ? value : form.Impossible(), "Items");
            form.Require(Cs.Binary(parts.Dot("Length"), SyntaxKind.EqualsExpression, Cs.Number(elements.Count)));
            AssignEach(elements, elements.Select((_, index) => new Operand(parts.Index(Cs.Number(index)), Kind.Value)));
        }
        else if (form.IsByte(target))
        {
            StoreByte(ByteArrays.Place(form, (SubscriptExpression)target), value);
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
            case Assignment assignment when TypedCalls.IsDivision(assignment):
                AssignEach(
                    assignment.Targets[0].TargetElements()!,
                    TypedCalls.QuotientAndRemainder(form, (CallExpression)assignment.Value));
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
            case AugmentedAssignment { Target: SubscriptExpression item } update when form.IsByte(item):
                var unit = ByteArrays.Place(form, item);
                StoreByte(unit, Updated(update, ByteArrays.Read(form, unit)));
                break;
            case AugmentedAssignment update:
                var place = form.Temporary(
                    "place", RefExpression(form.Place(update.Target, isWritten: true).Syntax), RefType(Cs.ValueType));
                Store(place, Updated(update, new(place, Kind.Value)));
                break;
            case IfStatement choice:
                var test = form.Test(choice.Test);
                var (body, otherwise) = form.Stores.Either(() => Nested(choice.Body), () => Nested(choice.Else));
                form.Current.Add(IfStatement(test, body, choice.Else.Count == 0 ? null : ElseClause(otherwise)));
                break;
            case Syntax.ReturnStatement result:
                Return(result.Value is null ? new(Cs.None, Kind.Value) : form.Lower(result.Value));
                break;
            case Syntax.ExpressionStatement when Coverage.AsAppend(statement) is var (list, item):
                Append(form.Container(list), form.As(form.Lower(item), Kind.Value));
                break;
            case Syntax.ContinueStatement:
                form.Current.Add(GotoStatement(SyntaxKind.GotoStatement, Cs.Name(EndLabel)));
                break;
        }
    }

    private void Return(Operand value)
    {
        form.ResultKinds.Add(value.Syntax == Cs.None ? Kind.Bool : value.Kind);
        var result = form.As(value, form.Recursion?.Result ?? Kind.Value);
        form.Current.Add(ReturnStatement(result.Syntax));
    }

    private Operand Updated(AugmentedAssignment update, Operand current) => TypedOperators.Binary(
        form, update.Operator, current, form.Lower(update.Value, TypedOperators.Expectation(update.Operator, null)), null);

    private BlockSyntax Nested(IReadOnlyList<Statement> suite) => form.Within(new Steps(), () =>
    {
        Lower(suite);
        return form.Current.ToBlock();
    });

    private void StoreByte(ExpressionSyntax place, Operand value) => Store(place, form.AsInt(value), "ByteWrite");

    private void Store(ExpressionSyntax place, Operand value, string type = "Write")
    {
        var write = form.Names.Declare("write");
        form.Require(
            InvocationExpression(Cs.Name(write).Dot("Store"), ArgumentList([Cs.ByReference(place), Argument(value.Syntax)])));
        form.Stores.Add(write, type);
    }

    private void Append(Operand list, Operand item)
    {
        var growth = form.Names.Declare("growth");
        form.Require(Cs.Name(growth).Invoke("Append", list.Syntax, item.Syntax));
        form.Stores.Add(growth, "Growth");
        form.ForgetLengths();
    }

    private Operand Keep(Operand value) => new(form.Temporary("value", value.Syntax, Form.TypeOf(value.Kind)), value.Kind);
}
