using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Py2Cs.Compiler.Binding;
using Py2Cs.Compiler.Lowering;
using Py2Cs.Syntax;

namespace Py2Cs.Compiler.TypedForms;

// for i in range(n):           var count = items.Counted(out var first, out var step);      i = first + turns * step;
// for a, b in zip(xs, ys):     var lane = items.Zipped(0, 2); ...                           a = lane[(int)turns]; ...
//
// The header only suggests what the source is. Any other has no items for the form.
internal sealed class LoopSource(Expression target, Expression iterable)
{
    public static readonly ExpressionSyntax Items = Cs.Name("items");
    public static readonly ExpressionSyntax Count = Cs.Name("count");
    public static readonly ExpressionSyntax Turns = Cs.Name("turns");

    private readonly string? callee = ((iterable as CallExpression)?.Function as NameExpression)?.Name;

    /// <summary>Whether the form reads through <see cref="Runtime.Lanes"/>, and not the enumerator itself.</summary>
    public bool HasLanes => (callee, target.TargetElements()?.Count) is ("enumerate", 2) or ("zip", > 1);

    /// <summary>Whether it could be a range, a list, a tuple, a str or a bytes at all.</summary>
    public bool IsLikely => HasLanes
        || iterable is NameExpression or AttributeExpression or SubscriptExpression or TupleDisplay or BinaryOperation
        || IsCounted || callee is "sorted" or "list";

    /// <summary>Whether the target takes apart an item that may be a list.</summary>
    public bool UnpacksItems => target.TargetElements() is { } parts
        && (!HasLanes || parts.Any(part => part.TargetElements() is not null));

    private bool IsCounted => callee == "range" || (callee == "reversed"
        && iterable is CallExpression { Arguments: [CallExpression { Function: NameExpression { Name: "range" } }] });

    /// <summary>The least length of some spans.</summary>
    public static ExpressionSyntax Shortest(IEnumerable<ExpressionSyntax> lanes) =>
        lanes.Select(lane => lane.Dot("Length")).Aggregate((a, b) => Cs.Call("Least", a, b));

    /// <summary>Adds what counts the items to the form's preparation, and what assigns the target to a turn.</summary>
    public void Lower(Form form)
    {
        var (turn, first) = (new TypedStatements(form), form.Names.Declare("first"));
        if (IsCounted)
        {
            var step = form.Names.Declare("step");
            form.Preparation.Steps.Add(Cs.Declare("count", Items.Invoke("Counted").AddOut(first).AddOut(step)));
            var isByOne = callee == "range" && iterable is CallExpression { Arguments.Count: < 3 };
            if (isByOne)
            {
                form.Preparation.Require(Cs.Binary(Cs.Name(step), SyntaxKind.EqualsExpression, Cs.Number(1)));
            }

            turn.Assign(target, Counter(first, isByOne ? Turns : Cs.Binary(Turns, SyntaxKind.MultiplyExpression, Cs.Name(step))));
            return;
        }

        var targets = HasLanes ? target.TargetElements()! : [target];
        List<ExpressionSyntax> lanes = !HasLanes ? [form.Preparation.Hoist("lane", Items.Invoke("Ahead"))]
            : callee == "enumerate" ? [form.Preparation.Hoist("lane", Items.Invoke("Enumerated").AddOut(first))]
            : [.. targets.Select(
                (_, lane) => form.Preparation.Hoist("lane", Items.Invoke("Zipped", Cs.Number(lane), Cs.Number(targets.Count))))];
        form.Preparation.Steps.Add(Cs.Declare("count", Shortest(lanes)));
        var position = Cs.Cast(SyntaxFactory.PredefinedType(SyntaxFactory.Token(SyntaxKind.IntKeyword)), Turns);
        var items = lanes.Select(lane => new Operand(lane.Index(position), Kind.Value));
        turn.AssignEach(targets, lanes.Count < targets.Count ? items.Prepend(Counter(first, Turns)) : items);
    }

    private static Operand Counter(string first, ExpressionSyntax offset) =>
        new(Cs.Binary(Cs.Name(first), SyntaxKind.AddExpression, offset), Kind.Int);
}
