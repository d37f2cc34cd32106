using Py2Cs.Syntax;

namespace Py2Cs.Compiler.Binding.Rules;

/// <summary>A walk over a tree of any depth.</summary>
internal abstract class TreeWalker(SourceText source)
{
    /// <summary>The children of each node that is being visited, outermost first.</summary>
    private readonly List<Node> pending = [];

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

    protected void VisitChildren(Node node)
    {
        var start = pending.Count;
        var end = node.AddChildrenTo(pending).Count;
        for (var index = start; index < end; index++)
        {
            Visit(pending[index]);
        }

        pending.RemoveRange(start, end - start);
    }

    protected SyntaxErrorException Error(Node node, ErrorKind kind, params object[] arguments) =>
        kind.At(source, node.Span, arguments);
}
