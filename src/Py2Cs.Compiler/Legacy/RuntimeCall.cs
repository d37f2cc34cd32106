using Microsoft.CodeAnalysis.CSharp.Syntax;
using Py2Cs.Compiler.Lowering;
using Py2Cs.Syntax;
using Py2Cs.Syntax.Legacy;

namespace Py2Cs.Compiler.Legacy;

// a / b             print "total", n              print "total", f(), g(),
// Divide(a, b)      PrintLine("total", n);        Print("total").Print(f()).Print(g());

/// <summary>A call of a function of <c>Python15</c>: the one node that rewriting adds to the tree.</summary>
internal sealed record RuntimeCall(string Function, params IReadOnlyList<Expression> Arguments) : Expression, IDialectNode
{
    public IEnumerable<Node?> Parts => Arguments;

    public ExpressionSyntax Lower(Context context)
    {
        ExpressionSyntax? printed = null;
        List<ExpressionSyntax> waiting = [];
        foreach (var argument in Arguments)
        {
            // Each item is printed before the next is evaluated, wherever that could show.
            if (Function is "Print" or "PrintLine" && waiting.Count > 0 && !context.IsStable(argument))
            {
                printed = Call("Print");
                waiting.Clear();
            }

            waiting.Add(context.Lower(argument).Syntax);
        }

        return Call(Function);

        ExpressionSyntax Call(string name) => printed?.Invoke(name, waiting) ?? Cs.Call(name, waiting);
    }
}
