using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Py2Cs.Compiler.Binding;
using Py2Cs.Compiler.Lowering;
using Py2Cs.Syntax;

namespace Py2Cs.Compiler.TypedForms;

// for k in range(a, b):        RangeLength(a, b, 1L, out var t)                     k = first + turn * 1L;
// for x, y in zip(xs, ys):     Items(xs, out var t), Items(ys, out var t2)          x = At(t, turn); y = At(t2, turn);
/// <summary>What an inner loop of a typed form goes over. The form works that out itself, and makes no iterator.</summary>
internal sealed class InnerSource
{
    private readonly Form form;
    private readonly Expression target;
    private readonly Changes changes;
    private readonly string? callee;
    private readonly List<(ExpressionSyntax Sequence, ExpressionSyntax Items)> lanes = [];
    private readonly ExpressionSyntax? counter;

    /// <summary>Writes what starts the loop.</summary>
    public InnerSource(Form form, ForStatement loop, Changes changes)
    {
        (this.form, target, this.changes) = (form, loop.Target, changes);
        var (calls, operands) = PartsOf(loop);
        calls.ForEach(call => TypedCalls.Identify(form, call));
        callee = calls.FirstOrDefault()?.CalleeName();
        Turn = Save("turn", TypedOperators.Long(0), Kind.Int);
        ExpressionSyntax count;
        if (callee is "range" or "reversed")
        {
            (var first, var step, count) = Count(operands);
            counter = Cs.Binary(first, SyntaxKind.AddExpression, Cs.Binary(Turn, SyntaxKind.MultiplyExpression, step));
            Rest = Remaining("Counting", [first, step, count]);
        }
        else
        {
            var sequences = operands.Select(operand => Save("sequence", Sequence(operand).Syntax, Kind.Value));
            lanes.AddRange(sequences.Select(sequence => (sequence, form.Checked("Items", sequence))));
            count = Save("count", LoopSource.Shortest(lanes.Select(lane => lane.Items)), Kind.Int);
            counter = callee == "enumerate" ? Turn : null;
            Rest = Remaining(
                callee switch { null => "Walking", "zip" => "Zipping", _ => "Enumerating" }, lanes.Select(lane => lane.Sequence));
        }

        HasMore = Cs.Binary(Turn, SyntaxKind.LessThanExpression, count);
    }

    /// <summary>How many turns are done.</summary>
    public ExpressionSyntax Turn { get; }

    public ExpressionSyntax HasMore { get; }

    /// <summary>An iterator over the items that are left.</summary>
    public ExpressionSyntax Rest { get; }

    /// <summary>The calls of built-ins that a loop's source is made of, outermost first, and what those are given.</summary>
    public static (List<CallExpression> Calls, IReadOnlyList<Expression> Operands) PartsOf(ForStatement loop)
    {
        if (loop.Iterable is not CallExpression { Function: NameExpression callee, Keywords: [] } call)
        {
            return ([], [loop.Iterable]);
        }

        return (callee.Name, call.Arguments, loop.Target.TargetElements()?.Count) switch
        {
            ("range", { Count: 1 or 2 or 3 }, _) or ("enumerate", [_], 2) => ([call], call.Arguments),
            ("zip", { Count: > 1 and var lanes }, var targets) when lanes == targets => ([call], call.Arguments),
            ("reversed", [CallExpression { Function: NameExpression { Name: "range" }, Keywords: [] } range], _)
                when range.Arguments.Count is 1 or 2 or 3 => ([call, range], range.Arguments),
            _ => ([], [loop.Iterable]),
        };
    }

    /// <summary>Writes what assigns the target.</summary>
    public void Assign()
    {
        var items = lanes.Select(lane => new Operand(Cs.Call("At", lane.Items, Turn), Kind.Value));
        new TypedStatements(form).AssignEach(
            callee is "enumerate" or "zip" ? target.TargetElements()! : [target],
            counter is null ? items : items.Prepend(new(counter, Kind.Int)));
    }

    /// <summary>Writes what follows the last turn. If a list has grown meanwhile, the loop is not over.</summary>
    public void Finish()
    {
        foreach (var (sequence, items) in changes.Resizes ? lanes : [])
        {
            form.Require(Cs.Binary(form.Checked("Length", sequence), SyntaxKind.EqualsExpression, items.Dot("Length")));
        }
    }

    private (ExpressionSyntax First, ExpressionSyntax Step, ExpressionSyntax Count) Count(IReadOnlyList<Expression> arguments)
    {
        var numbers = arguments.Select(argument => form.AsInt(form.Lower(argument, Kind.Int)).Syntax).ToList();
        var (first, stop) = numbers is [var only] ? (TypedOperators.Long(0), only) : (numbers[0], numbers[1]);
        var step = numbers is [_, _, var given] ? given : TypedOperators.Long(1);
        var count = Save("count", form.Checked("RangeLength", first, stop, step), Kind.Int);
        if (callee == "reversed")
        {
            var last = Cs.Binary(count, SyntaxKind.SubtractExpression, TypedOperators.Long(1));
            first = Cs.Binary(first, SyntaxKind.AddExpression, Cs.Binary(last, SyntaxKind.MultiplyExpression, step));
            step = Cs.Unary(SyntaxKind.UnaryMinusExpression, step);
        }

        return (SaveUnlessConstant("first", first), SaveUnlessConstant("step", step), count);
    }

    private Operand Sequence(Expression operand) => operand is TupleDisplay ? form.Kept(operand) : form.Container(operand);

    private ExpressionSyntax SaveUnlessConstant(string name, ExpressionSyntax number) =>
        number is LiteralExpressionSyntax or PrefixUnaryExpressionSyntax { Operand: LiteralExpressionSyntax }
            ? number
            : Save(name, number, Kind.Int);

    private ExpressionSyntax Save(string name, ExpressionSyntax value, Kind kind) =>
        changes.Stores ? form.Checkpoints.Save(name, value, kind) : form.Temporary(name, value, Form.TypeOf(kind));

    private InvocationExpressionSyntax Remaining(string kind, IEnumerable<ExpressionSyntax> arguments) =>
        Cs.Name(nameof(Runtime.Resumption)).Invoke(kind, [Turn, .. arguments]);
}
