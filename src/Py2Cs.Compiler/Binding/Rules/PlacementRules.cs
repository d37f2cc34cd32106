using Py2Cs.Syntax;

namespace Py2Cs.Compiler.Binding.Rules;

/// <summary>The rules about where things may stand: jumps, <c>yield</c>, starred expressions and nested blocks.</summary>
internal sealed class PlacementRules(SourceText source, FutureImports future, HashSet<Node> generators) : TreeWalker(source)
{
    public const int MaximumItemsBeforeStar = 255;
    private const int MaximumBlocks = 21;

    private Body body = new(null);

    private enum Block { Loop, ExceptStar, Other }

    public static void Check(ModuleNode module, SourceText source, FutureImports future, HashSet<Node> generators) =>
        new PlacementRules(source, future, generators).Visit(module.Body);

    protected override void Enter(Node node)
    {
        switch (node)
        {
            case Expression expression:
                EnterExpression(expression);
                break;
            case Statement statement:
                EnterStatement(statement);
                break;
            case WithItem item:
                Visit(item.Context);
                Store(item.Target);
                break;
            case ComprehensionClause clause:
                Visit(clause.Iterable);
                Store(clause.Target);
                Visit(clause.Conditions);
                break;
            case Parameters parameters:
                Visit(parameters.InCallOrder().Select(parameter => parameter.Default));
                break;
            default:
                VisitChildren(node);
                break;
        }
    }

    private void EnterStatement(Statement node)
    {
        switch (node)
        {
            case FunctionDefinition function:
                EnterFunction(function);
                break;
            case ClassDefinition type:
                Visit(type.Decorators);
                VisitTypeParameters(type.TypeParameters);
                VisitBody(null, type.Body);
                VisitArguments(type.Bases, type.Keywords);
                break;
            case TypeAlias alias:
                VisitTypeParameters(alias.TypeParameters);
                Visit(alias.Value);
                break;
            case Assignment assignment:
                Visit(assignment.Value);
                foreach (var target in assignment.Targets)
                {
                    Store(target);
                }

                break;
            case AnnotatedAssignment assignment:
                var isEvaluated = assignment.IsSimple && body.Function is null && !future.HasAnnotations;
                Visit([assignment.Value, assignment.Target, isEvaluated ? assignment.Annotation : null]);
                break;
            case ForStatement loop:
                Visit(loop.Iterable);
                Store(loop.Target);
                VisitInside(loop, loop.Body, Block.Loop);
                Visit(loop.Else);
                break;
            case WhileStatement loop:
                VisitInside(loop, [loop.Test, .. loop.Body], Block.Loop);
                Visit(loop.Else);
                break;
            case WithStatement statement:
                EnterWith(statement);
                break;
            case TryStatement { Finally: [_, ..] } statement:
                VisitInside(
                    statement, statement.Handlers is [] ? statement.Body : [statement with { Finally = [] }], Block.Other);
                VisitInside(statement, statement.Finally, Block.Other);
                break;
            case TryStatement statement:
                EnterTry(statement);
                break;
            case MatchStatement match:
                EnterMatch(match);
                break;
            case ReturnStatement statement:
                EnterReturn(statement);
                break;
            case BreakStatement or ContinueStatement:
                CheckLoopJump(node);
                break;
            default:
                VisitChildren(node);
                break;
        }
    }

    private void EnterExpression(Expression node)
    {
        switch (node)
        {
            case StarredExpression:
                throw Error(node, Errors.MisplacedStar);
            case TupleDisplay or ListDisplay or SetDisplay:
                Visit(node.Children().Select(WithoutStar));
                break;
            case CallExpression call:
                Visit(call.Function);
                VisitArguments(call.Arguments, call.Keywords);
                break;
            case LambdaExpression lambda:
                Visit(lambda.Parameters);
                VisitBody(lambda, [lambda.Body]);
                break;
            case Comprehension comprehension:
                Visit([.. comprehension.Clauses, comprehension.Element, comprehension.Value]);
                var outerBlocks = comprehension.Kind == ComprehensionKind.Generator ? 1 : body.Blocks.Count;
                if (outerBlocks + comprehension.Clauses.Count(clause => clause.IsAsync) > MaximumBlocks)
                {
                    throw Error(node, Errors.TooManyNestedBlocks);
                }

                break;
            case YieldExpression or YieldFromExpression when body.Function is null:
                throw Error(node, Errors.OutsideFunction, node is YieldExpression ? "yield" : "yield from");
            case YieldFromExpression when body.IsAsync:
                throw Error(node, Errors.YieldFromInAsyncFunction);
            default:
                VisitChildren(node);
                break;
        }
    }

    private static Node? WithoutStar(Node? node) => node is StarredExpression starred ? starred.Value : node;

    private void EnterFunction(FunctionDefinition function)
    {
        Visit([.. function.Decorators, function.Parameters]);
        VisitTypeParameters(function.TypeParameters);
        if (!future.HasAnnotations)
        {
            Visit(function.Parameters.InCallOrder().Select(parameter => WithoutStar(parameter.Annotation))
                .Append(function.Returns));
        }

        VisitBody(function, function.Body);
    }

    private void VisitBody(Node? function, IEnumerable<Node> nodes)
    {
        var outer = body;
        body = new Body(function);
        if (body.IsAsync || (function is not null && generators.Contains(function)))
        {
            // CPython spends one of its blocks on turning a stray StopIteration into a RuntimeError.
            body.Blocks.Push(Block.Other);
        }

        Visit(nodes);
        body = outer;
    }

    private void VisitTypeParameters(IReadOnlyList<TypeParameter> parameters)
    {
        var hasSeenDefault = false;
        foreach (var parameter in parameters)
        {
            Visit([parameter.Bound, WithoutStar(parameter.Default)]);
            if (hasSeenDefault && parameter.Default is null)
            {
                throw Error(parameter, Errors.TypeParameterWithoutDefault, parameter.Name);
            }

            hasSeenDefault = parameter.Default is not null;
        }
    }

    private void VisitArguments(IReadOnlyList<Expression> positional, IReadOnlyList<Keyword> keywords)
    {
        if (keywords.Count > 1 && keywords.GroupBy(keyword => keyword.Name)
            .FirstOrDefault(group => group.Key is not null && group.Count() > 1) is { Key: { } name } repeated)
        {
            throw Error(repeated.ElementAt(1), Errors.RepeatedKeyword, name);
        }

        Visit(positional.Select(WithoutStar));
        Visit(keywords);
    }

    private void Store(Expression? target)
    {
        if (target is not (TupleDisplay or ListDisplay))
        {
            Visit(target is StarredExpression ? throw Error(target, Errors.LoneStarredTarget) : target);
            return;
        }

        var elements = target.Children().ToList();
        var firstStar = elements.FindIndex(element => element is StarredExpression);
        if (firstStar > MaximumItemsBeforeStar)
        {
            throw Error(target, Errors.TooManyBeforeStar, "assignment");
        }

        if (firstStar != elements.FindLastIndex(element => element is StarredExpression))
        {
            throw Error(target, Errors.MultipleStarredTargets);
        }

        elements.ForEach(element => Store((Expression?)WithoutStar(element)));
    }

    private void EnterWith(WithStatement statement)
    {
        foreach (var item in statement.Items)
        {
            Visit(item);
            Open(item.Context, Block.Other);
        }

        Visit(statement.Body);
        foreach (var _ in statement.Items)
        {
            body.Blocks.Pop();
        }
    }

    private void EnterTry(TryStatement statement)
    {
        VisitInside(statement, statement.Body, Block.Other);
        Visit(statement.IsStar ? [] : statement.Else);
        Open(statement, statement.IsStar ? Block.ExceptStar : Block.Other);
        foreach (var (index, handler) in statement.Handlers.Index())
        {
            if (handler.Type is null && index < statement.Handlers.Count - 1)
            {
                throw Error(handler, Errors.BareExceptNotLast);
            }

            Visit(handler.Type);
            VisitInside(handler, handler.Body, Block.Other);
        }

        body.Blocks.Pop();
        Visit(statement.IsStar ? statement.Else : []);
    }

    private void EnterMatch(MatchStatement match)
    {
        Visit(match.Subject);
        foreach (var (index, arm) in match.Cases.Index())
        {
            PatternRules.Check(arm.Pattern, Source, mayMatchAll: arm.Guard is not null || index == match.Cases.Count - 1);
            Visit([arm.Guard, .. arm.Body]);
        }
    }

    private void EnterReturn(ReturnStatement statement)
    {
        if (body.Function is null)
        {
            throw Error(statement, Errors.OutsideFunction, "return");
        }

        if (statement.Value is not null && body.IsAsync && generators.Contains(body.Function))
        {
            throw Error(statement, Errors.ReturnValueInAsyncGenerator);
        }

        Visit(statement.Value);
        if (body.Blocks.Contains(Block.ExceptStar))
        {
            // CPython points at a constant, where there is one on the same line.
            var isAtConstant = statement.Value is Constant
                && Source.LineOf(statement.Value.Span.Start) == Source.LineOf(statement.Span.Start);
            throw Error(isAtConstant ? statement.Value! : statement, Errors.JumpFromExceptStar);
        }
    }

    private void CheckLoopJump(Statement jump)
    {
        switch (body.Blocks.FirstOrDefault(block => block != Block.Other, Block.Other))
        {
            case Block.ExceptStar:
                throw Error(jump, Errors.JumpFromExceptStar);
            case Block.Other:
                throw Error(jump, jump is BreakStatement ? Errors.BreakOutsideLoop : Errors.ContinueOutsideLoop);
        }
    }

    private void VisitInside(Node opener, IEnumerable<Node> nodes, Block block)
    {
        Open(opener, block);
        Visit(nodes);
        body.Blocks.Pop();
    }

    private void Open(Node opener, Block block) =>
        body.Blocks.Push(body.Blocks.Count < MaximumBlocks ? block : throw Error(opener, Errors.TooManyNestedBlocks));

    /// <summary>The code of a function or lambda, or, with no <paramref name="Function"/>, of a module or class.</summary>
    private sealed record Body(Node? Function)
    {
        public Stack<Block> Blocks { get; } = new();

        public bool IsAsync => Function is FunctionDefinition { IsAsync: true };
    }
}
