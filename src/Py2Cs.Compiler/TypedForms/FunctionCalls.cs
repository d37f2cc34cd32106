using Microsoft.CodeAnalysis.CSharp.Syntax;
using Py2Cs.Compiler.Binding;
using Py2Cs.Compiler.Lowering;
using Py2Cs.Syntax;

namespace Py2Cs.Compiler.TypedForms;

// area(side, by=2)      Call(Naming(Globals.area.Known, 1, "by"), side, (Value)2L, room, out var t)
// shape.area()          Call(Sites.area.KnownMethod(shape), shape, room, out var t)
// shape.size            Sites.size.TryCompute(shape, room, out var computed)      if some class has such a property
// fib(m), in fib        Returned(Function1Form1Step(m, room.Inner), out var t)
internal static class FunctionCalls
{
    public const int MostArguments = 4;

    public static readonly ExpressionSyntax Room = Cs.Name("room");

    /// <summary>The receiver of a method is written twice, so it is only names and attributes.</summary>
    public static bool HasPlainShape(CallExpression call) =>
        call.Function.SelfAndDescendants().All(node => node is NameExpression or AttributeExpression)
        && call.Keywords.All(keyword => keyword.Name is not null)
        && call.Arguments.Count + call.Keywords.Count + (call.Function is AttributeExpression ? 1 : 0) <= MostArguments;

    /// <summary>The function that a call is of, and what it is found through: itself, or a method's receiver.</summary>
    public static (ExpressionSyntax Callee, Operand Subject, bool IsMethod) Find(Form form, CallExpression call)
    {
        var method = call.Function as AttributeExpression;
        var subject = form.Container(method?.Value ?? call.Function);
        var callee = method is null ? subject.Syntax : form.SiteOf(method.Name).Invoke("KnownMethod", subject.Syntax);
        return (callee, subject, method is not null);
    }

    public static Operand Property(Form form, AttributeExpression attribute)
    {
        form.MakesCalls = true;
        var (owner, value) = (form.Container(attribute.Value), form.Names.Declare("computed"));
        form.Require(form.SiteOf(attribute.Name).Invoke("TryCompute", owner.Syntax, Room).AddOut(value));
        return new(Cs.Name(value), Kind.Value);
    }

    public static Operand Lower(Form form, CallExpression call)
    {
        form.MakesCalls = true;
        List<Expression> arguments = [.. call.Arguments, .. call.Keywords.Select(keyword => keyword.Value)];
        if (form.Recursion is { } recursion && recursion.Matches(form, call))
        {
            return recursion.Lower(form, call, arguments);
        }

        var (callee, subject, isMethod) = Find(form, call);
        List<ExpressionSyntax> values = isMethod ? [subject.Syntax] : [];
        values.AddRange(arguments.Select(value => form.As(form.Lower(value), Kind.Value).Syntax));
        foreach (var (index, keyword) in call.Keywords.Index())
        {
            callee = Cs.Call("Naming", callee, Cs.Number(values.Count - call.Keywords.Count + index), Cs.Text(keyword.Name!));
        }

        return new(form.Checked("Call", [callee, .. values, Room]), Kind.Value);
    }
}
