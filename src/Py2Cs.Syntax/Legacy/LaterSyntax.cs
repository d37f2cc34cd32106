using Py2Cs.Syntax.Grammar;
using Py2Cs.Syntax.Tokens;

namespace Py2Cs.Syntax.Legacy;

/// <summary>Refuses, by name, what the shared grammar parses and Python 1.5 forbids.</summary>
internal static class LaterSyntax
{
    /// <exception cref="SyntaxErrorException">For the first such construct.</exception>
    public static ModuleNode Checked(ModuleNode module, PythonParseContext state)
    {
        List<SyntaxErrorException> found = [];
        Stack<(Node Node, bool IsInTry)> pending = new([(module, false)]);
        while (pending.TryPop(out var next))
        {
            var (node, isInTry) = next;
            if (Fault(node, isInTry, state) is { } fault)
            {
                found.Add(fault);
            }

            foreach (var child in node.Children())
            {
                pending.Push((child, node switch
                {
                    TryStatement attempt when IsAmong(child, attempt.Body) => true,
                    ForStatement loop when IsAmong(child, loop.Body) => false,
                    WhileStatement loop when IsAmong(child, loop.Body) => false,
                    _ => isInTry && node is not (FunctionDefinition or ClassDefinition),
                }));
            }
        }

        return found.MinBy(fault => (fault.Diagnostic.Line, fault.Diagnostic.Column)) is { } first ? throw first : module;
    }

    private static bool IsAmong(Node child, IReadOnlyList<Statement> suite) =>
        child.Span.Start >= suite[0].Span.Start && child.Span.Start <= suite[^1].Span.Start;

    private static SyntaxErrorException? Fault(Node node, bool isInTry, PythonParseContext state) => node switch
    {
        ContinueStatement when isInTry => state.ErrorAt(node, Errors.ContinueInTry),
        TryStatement { Handlers: [_, ..], Finally: [var cleanup, ..] } => state.ErrorAt(
            state.Tokens.FindLast(token => token.Kind == TokenKind.FinallyKeyword && token.Span.Start < cleanup.Span.Start)!,
            Errors.ExceptWithFinally),
        FunctionDefinition { Decorators: [var first, ..] } => state.ErrorAt(first, Errors.LaterFeature, "decorators", "2.4"),
        ClassDefinition { Decorators: [var first, ..] } => state.ErrorAt(first, Errors.LaterFeature, "class decorators", "2.6"),
        _ => Feature(node, state.Source) is var (name, version) ? state.ErrorAt(node, Errors.LaterFeature, name, version) : null,
    };

    private static (string Name, string Version)? Feature(Node node, SourceText source) => node switch
    {
        AugmentedAssignment => ("augmented assignment", "2.0"),
        Comprehension { Kind: ComprehensionKind.List } => ("list comprehensions", "2.0"),
        Comprehension { Kind: ComprehensionKind.Generator } => ("generator expressions", "2.4"),
        Comprehension or SetDisplay => ("set displays and comprehensions in braces", "2.7"),
        CallExpression call when call.Arguments.Any(argument => argument is StarredExpression)
            || call.Keywords.Any(keyword => keyword.Name is null) => ("calls with * or ** in place of apply()", "2.0"),
        StarredExpression => ("unpacking with *", "3.0"),
        DictDisplay dict when dict.Keys.Any(key => key is null) => ("unpacking with **", "3.5"),
        BinaryOperation { Operator: BinaryOperator.FloorDivide } => ("the // operator", "2.2"),
        BinaryOperation { Operator: BinaryOperator.MatrixMultiply } => ("the @ operator", "3.5"),
        ConditionalExpression => ("conditional expressions", "2.5"),
        NamedExpression => ("the := operator", "3.8"),
        AnnotatedAssignment or FunctionDefinition { Returns: not null } => ("annotations", "3.0"),
        TypeAlias or TypeParameter => ("type parameters and aliases", "3.12"),
        ClassDefinition { Keywords: [_, ..] } => ("keywords in a class definition", "3.0"),
        MatchStatement => ("the match statement", "3.10"),
        ImportFromStatement { Level: > 0 } => ("imports with leading dots", "2.5"),
        ImportFromStatement { Module: "__future__" } => ("future statements", "2.1"),
        ImportFromStatement when source.Text[node.Span.End - 1] == ')' => ("parentheses around imported names", "2.4"),
        ExpressionStatement { Value: Constant { Value: EllipsisLiteral } } => ("... outside a subscript", "3.0"),
        _ => null,
    };
}
