using Microsoft.CodeAnalysis.CSharp.Syntax;
using Py2Cs.Compiler.Binding;
using Py2Cs.Compiler.Lowering;
using Py2Cs.Syntax;

namespace Py2Cs.Compiler.TypedForms;

// flags = bytearray(n)
// flags[j] = 1            Bytes(flags, out var bytes)      before the first turn
//                         if (!Has(bytes, j) || !IsByte(1L)) { goto GiveUp; }
//                         write.Store(ref At(bytes, j), 1L);
/// <summary>Guesses, by their names, which variables and attributes of a module hold a bytearray.</summary>
internal sealed class ByteArrays(List<Node> statements)
{
    private readonly HashSet<string?> names =
    [
        .. statements.SelectMany(node => node switch
        {
            Assignment assignment when MakesOne(assignment.Value) => assignment.Targets,
            AnnotatedAssignment annotated when MakesOne(annotated.Value) => [annotated.Target],
            _ => [],
        }).Select(TreeFacts.LastName).OfType<string>(),
    ];

    /// <summary>The <c>byte</c> that a subscript stands for. A negative index is left to the general code.</summary>
    public static ExpressionSyntax Place(Form form, SubscriptExpression subscript)
    {
        var container = form.Container(subscript.Value);
        var index = form.AsInt(form.Lower(subscript.Index, Kind.Int)).Syntax;
        var bytes = form.Ahead(container.Stability) is { } preparation
            ? preparation.Hoist("bytes", Cs.Call("Bytes", container.Syntax))
            : form.Open(container, "Bytes");
        form.Require(Cs.Call("Has", bytes, index));
        return Cs.Call("At", bytes, index);
    }

    /// <summary>Reads the byte at once, since a later store may change it.</summary>
    public static Operand Read(Form form, ExpressionSyntax place) =>
        new(form.Temporary("unit", place, Form.TypeOf(Kind.Int)), Kind.Int);

    /// <summary>A local that is given something else is not taken for its namesake.</summary>
    public bool HasItem(Scope scope, Expression expression) =>
        expression is SubscriptExpression item && names.Contains(item.Value.LastName())
        && !(item.Value is NameExpression name && scope.Resolve(name.Name) is LocalReference { Symbol.Bindings: var bindings }
            && bindings.TrueForAll(binding => binding.Value is not (null or AttributeExpression) && !MakesOne(binding.Value)));

    private static bool MakesOne(Expression? value) =>
        ((value as BinaryOperation)?.Left ?? value) is CallExpression call && call.CalleeName() == "bytearray";
}
