using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Py2Cs.Compiler.Binding;
using Py2Cs.Compiler.Lowering;
using Py2Cs.Syntax;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace Py2Cs.Compiler.TypedForms;

// row[j] -= x        if (!Has(row, j)) { goto GiveUp; }
//                    ref Value place = ref At(row, j);
//                    if (!Number(place, out var t) || !Present(t - x, out var t2)) { goto GiveUp; }
//                    write.Store(ref place, t2);
// break              goto GiveUp;      of the form's own loop: the general code then does the turn again, and leaves
internal sealed class TypedStatements(Form form)
{
    public const string EndLabel = "EndTurn";

    /// <summary>In the body of an <see cref="InlineFunction"/>, what a <c>return</c> assigns and where it goes.</summary>
    public (FormVariable Result, string Label)? Returning { get; init; }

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

    public BlockSyntax Nested(IReadOnlyList<Statement> suite) => form.Within(new Steps(), () =>
    {
        Lower(suite);
        return form.Current.ToBlock();
    });

    public void Assign(Expression target, Operand value)
    {
        if (target is NameExpression name)
        {
            Assign(form.Survey[name], value);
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
            Store(target, Reference(target), value, holdsNumber: false);
        }
    }

    public void Assign(FormVariable variable, Operand value)
    {
        form.AssignedKinds[variable] = Words.Union(form.AssignedKinds.GetValueOrDefault(variable, value.Kind), value.Kind);
        form.Kinds.TryAdd(variable, value.Kind);
        value = form.As(value, form.Kinds[variable]);

        // The loop will hand it back as a Value.
        var isKept = value.Kind == Kind.Float && !form.IsFunction && (!variable.IsInner || variable.IsHandedOver);
        form.Write(variable, isKept ? new(form.Checked("Present", value.Syntax), value.Kind) : value);
    }

    public Operand Keep(Operand value) => new(form.Temporary("value", value.Syntax, Form.TypeOf(value.Kind)), value.Kind);

    /// <summary>Works out all the values before it assigns any.</summary>
    public void AssignEach(IReadOnlyList<Expression> targets, IEnumerable<Operand> values)
    {
        foreach (var (target, value) in targets.Zip(values.Select(Keep).ToList()))
        {
            Assign(target, value);
        }
    }

    /// <summary>It may stand in an operand that is passed over.</summary>
    public Operand Pop(Operand list) => form.Stores.Maybe(() =>
    {
        var (shrinkage, item) = (form.Names.Declare("shrinkage"), form.Names.Declare("popped"));
        form.Require(Cs.Name(shrinkage).Invoke("Pop", list.Syntax).AddOut(item));
        form.Stores.Add(shrinkage, "Shrinkage");
        form.Findings.ForgetLengths();
        return new Operand(Cs.Name(item), Kind.Value);
    });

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
                var place = Reference(update.Target);
                var mayChange = form.Survey.ChangingPlaces.Contains(update.Target);
                Store(update.Target, place, Updated(update, mayChange ? Keep(place) : place), holdsNumber: !mayChange);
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
            case Syntax.ExpressionStatement call:
                form.Lower(call.Value);
                break;
            case Syntax.ContinueStatement:
                form.Current.Add(Steps.Jump(form.Inner?.NextLabel ?? EndLabel));
                break;
            case Syntax.BreakStatement:
                form.Stores.NoteBreak();
                form.Current.Add(Steps.Jump(form.Inner!.EndLabel));
                break;
            case var _ when LoopParts.Of(statement) is { } loop:
                InnerLoops.Lower(form, loop);
                break;
        }
    }

    private void Return(Operand value)
    {
        if (Returning is var (variable, label))
        {
            Assign(variable, value);
            form.Current.Add(Steps.Jump(label));
            return;
        }

        form.ResultKinds.Add(value.Syntax == Cs.None || value.Kind == Kind.Word ? Kind.Bool : value.Kind);
        var result = form.As(value, form.Recursion?.Result ?? Kind.Value);
        form.Current.Add(ReturnStatement(result.Syntax));
    }

    private Operand Updated(AugmentedAssignment update, Operand current) => TypedOperators.Binary(
        form, update.Operator, current, form.Lower(update.Value, TypedOperators.Expectation(update.Operator, null)), null);

    private Operand Reference(Expression target)
    {
        var place = form.Place(target, isWritten: true);
        var reference = form.Temporary("place", RefExpression(place.Syntax), RefType(Cs.ValueType));
        return new(reference, Kind.Value, Owner: place.Owner);
    }

    private void StoreByte(ExpressionSyntax place, Operand value)
    {
        var number = Keep(form.AsInt(value)).Syntax;
        form.Require(Cs.Call("IsByte", number));
        Store("ByteWrite", place, number);
    }

    private void Store(Expression target, Operand place, Operand value, bool holdsNumber)
    {
        value = value.Kind switch
        {
            Kind.Float => new(form.Checked("Present", value.Syntax), Kind.Float),
            Kind.Value => form.As(value, Kind.Value),
            _ => Keep(value),
        };
        if (!holdsNumber)
        {
            form.Require(
                value.Kind == Kind.Word ? Cs.Call("AllowsWord", place.Syntax) : Cs.Call("Allows", place.Syntax, value.Syntax));
        }

        Store("Write", place.Syntax, form.Leaving(value));
        if (target is AttributeExpression attribute && form.Scope.Mangle(attribute.Name) is var name)
        {
            form.Findings.ForgetStored(name);
            if (place.Owner is { } owner && value.Kind != Kind.Value)
            {
                form.Findings.Add((owner, name), Findings.Stored, value, form.Current);
            }
        }
    }

    private void Store(string type, ExpressionSyntax place, ExpressionSyntax value)
    {
        var write = form.Names.Declare("write");
        form.Current.Add(
            Cs.Do(InvocationExpression(Cs.Name(write).Dot("Store"), ArgumentList([Cs.ByReference(place), Argument(value)]))));
        form.Stores.Add(write, type);
    }

    private void Append(Operand list, Operand item)
    {
        var growth = form.Names.Declare("growth");
        form.Require(Cs.Name(growth).Invoke("Append", list.Syntax, item.Syntax));
        form.Stores.Add(growth, "Growth");
        form.Findings.ForgetLengths();
    }
}
