using Py2Cs.Syntax;

namespace Py2Cs.Compiler.Binding.Rules;

/// <summary>A walk over a tree of any depth.</summary>
internal abstract class TreeWalker(SourceText source)
{
    protected SourceText Source => source;

    protected abstract void Enter(Node node);

    protected void Visit(Node? node)
    {
        if (node is null)
        {
            return;
        }

        if (StackGuard.HasRoom)
        {
            Enter(node);
        }
        else
        {
            StackGuard.OnFreshStack(Enter, node);
        }
    }

    protected void Visit(IEnumerable<Node?> nodes)
    {
        foreach (var node in nodes)
        {
            Visit(node);
        }
    }

    protected SyntaxErrorException Error(Node node, ErrorKind kind, params object[] arguments) =>
        kind.At(source, node.Span, arguments);
}
