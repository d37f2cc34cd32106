using Py2Cs.Syntax;

namespace Py2Cs.Compiler.Binding;

/// <summary>
/// Walks a module in the order that Python evaluates it, reporting each use and binding of a name in its scope.
/// </summary>
internal abstract class ScopeWalker(ScopeTable scopes)
{
    protected ScopeTable Scopes => scopes;

    protected Scope Current { get; private set; } = scopes.Module;

    protected abstract void Read(NameExpression name);

    protected abstract void Bind(string name, NameBinding binding);

    protected virtual void Delete(NameExpression name) => Read(name);

    /// <summary>Walks code that may be skipped, or may run many times.</summary>
    protected virtual void Branch(Action walk, bool isLoop = false) => walk();

    protected virtual Scope Open(Node node, ScopeKind kind) => scopes[node, kind];

    protected virtual void Inside(Node node, ScopeKind kind, Action walk)
    {
        var outer = Current;
        Current = Open(node, kind);
        walk();
        Current = outer;
    }

    protected void Walk(IEnumerable<Node?> nodes)
    {
        foreach (var node in nodes)
        {
            Walk(node);
        }
    }

    protected void Walk(IReadOnlyList<Node?> nodes)
    {
        for (var (index, count) = (0, nodes.Count); index < count; index++)
        {
            Walk(nodes[index]);
        }
    }

    protected virtual void Walk(Node? node)
    {
        switch (node)
        {
            case NameExpression name:
                Read(name);
                break;

            // The commonest nodes need no list of their children, and none of the closures below.
            case Constant:
                break;
            case AttributeExpression attribute:
                Walk(attribute.Value);
                break;
            case CallExpression call:
                Walk(call.Function);
                Walk(call.Arguments);
                Walk(call.Keywords);
                break;
            case BinaryOperation operation:
                Walk(operation.Left);
                Walk(operation.Right);
                break;
            case SubscriptExpression subscript:
                Walk(subscript.Value);
                Walk(subscript.Index);
                break;
            case CompareExpression { Comparators: [var only] } comparison:
                Walk(comparison.Left);
                Walk(only);
                break;
            case TupleDisplay tuple:
                Walk(tuple.Elements);
                break;
            case ExpressionStatement statement:
                Walk(statement.Value);
                break;
            case ReturnStatement statement:
                Walk(statement.Value);
                break;
            case IfStatement choice:
                WalkIf(choice);
                break;
            case Assignment assignment:
                Walk(assignment.Value);
                foreach (var target in assignment.Targets)
                {
                    WalkTarget(target, BindingKind.Assignment, assignment.Value);
                }

                break;
            case Statement statement:
                WalkStatement(statement);
                break;
            case Expression expression:
                WalkExpression(expression);
                break;
            case Pattern pattern:
                Walk(pattern.Children());
                if (pattern.BoundName() is { } captured)
                {
                    Bind(captured, new(pattern, BindingKind.Capture));
                }

                break;
            case ExceptHandler handler:
                Walk(handler.Type);
                if (handler.Name is not null)
                {
                    Bind(handler.Name, new(handler, BindingKind.Handler));
                }

                Walk(handler.Body);
                break;
            case WithItem item:
                Walk(item.Context);
                WalkTarget(item.Target, BindingKind.Assignment);
                break;
            case ImportAlias { Name: not "*" } alias:
                Bind(alias.BoundName(), new(alias, BindingKind.Assignment));
                break;
            case not null:
                Walk(node.Children());
                break;
        }
    }

    protected void WalkTarget(Expression? target, BindingKind kind, Expression? value = null)
    {
        switch (target)
        {
            case NameExpression name:
                Bind(name.Name, new(name, kind, value));
                break;
            case StarredExpression starred:
                WalkTarget(starred.Value, kind);
                break;
            case TupleDisplay or ListDisplay:
                foreach (var element in target.TargetElements()!)
                {
                    WalkTarget(element, kind);
                }

                break;
            default:
                WalkStoredInto(target);
                break;
        }
    }

    /// <summary>Walks an attribute or a subscript that is assigned to.</summary>
    protected virtual void WalkStoredInto(Expression? target) => Walk(target);

    private void WalkStatement(Statement statement)
    {
        switch (statement)
        {
            case FunctionDefinition function:
                Walk([.. function.Decorators, .. Defaults(function.Parameters)]);
                WalkGeneric(function, function.TypeParameters, () =>
                {
                    function.Annotations().ToList().ForEach(annotated => WalkAnnotation(annotated.Annotation));
                    WalkFunction(function, function.Parameters, function.Body);
                });
                Bind(function.Name, new(function, BindingKind.Assignment));
                break;
            case ClassDefinition type:
                Walk(type.Decorators);
                WalkGeneric(type, type.TypeParameters, () =>
                {
                    Walk([.. type.Bases, .. type.Keywords]);
                    Inside(type, ScopeKind.Class, () => Walk(type.Body));
                });
                Bind(type.Name, new(type, BindingKind.Assignment));
                break;
            case TypeAlias alias:
                WalkGeneric(alias, alias.TypeParameters, () => WalkLazy(alias.Value));
                WalkTarget(alias.Name, BindingKind.Assignment);
                break;
            case AugmentedAssignment update:
                Walk([update.Target, update.Value]);
                WalkTarget(update.Target as NameExpression, BindingKind.Update);
                break;
            case AnnotatedAssignment annotated:
                WalkAnnotated(annotated);
                break;
            case DeleteStatement delete:
                WalkDeleted(delete.Targets);
                break;
            default:
                WalkCompound(statement);
                break;
        }
    }

    private void WalkIf(IfStatement choice)
    {
        Walk(choice.Test);
        Branch(() => Walk(choice.Body));
        if (choice.Else.Count > 0)
        {
            Branch(() => Walk(choice.Else));
        }
    }

    private void WalkCompound(Statement statement)
    {
        switch (statement)
        {
            case WhileStatement loop:
                Branch(() => Walk([loop.Test, .. loop.Body]), isLoop: true);
                Branch(() => Walk(loop.Else));
                break;
            case ForStatement loop:
                Walk(loop.Iterable);
                WalkLoop(loop.Target, () => Walk(loop.Body));
                Branch(() => Walk(loop.Else));
                break;
            case TryStatement attempt:
                Branch(() => Walk(attempt.Body));
                attempt.Handlers.ToList().ForEach(handler => Branch(() => Walk(handler)));
                Branch(() => Walk(attempt.Else));
                Branch(() => Walk(attempt.Finally));
                break;
            case WithStatement with:
                // Assigning to a plain name cannot fail, so only the first item's is sure to happen.
                var certain = with.Items[0].Target is null or NameExpression ? 1 : 0;
                Walk(with.Items.Take(certain));
                Branch(() => Walk([.. with.Items.Skip(certain), .. with.Body]));
                break;
            case MatchStatement match:
                Walk(match.Subject);
                match.Cases.ToList().ForEach(arm => Branch(() => Walk(arm)));
                break;
            case AssertStatement assert:
                Walk(assert.Test);
                Branch(() => Walk(assert.Message));
                break;
            default:
                Walk(statement.Children());
                break;
        }
    }

    protected void WalkLoop(Expression target, Action walkBody) => Branch(
        () =>
        {
            WalkTarget(target, BindingKind.Loop);
            walkBody();
        },
        isLoop: true);

    private void WalkExpression(Expression expression)
    {
        switch (expression)
        {
            case NamedExpression walrus:
                Walk(walrus.Value);
                WalkTarget(walrus.Target, BindingKind.Walrus);
                break;
            case BooleanOperation operation:
                Walk(operation.Values[0]);
                Branch(() => Walk(operation.Values.Skip(1)));
                break;
            case CompareExpression { Comparators.Count: > 1 } chain:
                Walk([chain.Left, chain.Comparators[0]]);
                Branch(() => Walk(chain.Comparators.Skip(1)));
                break;
            case ConditionalExpression choice:
                Walk(choice.Test);
                Branch(() => Walk(choice.Body));
                Branch(() => Walk(choice.Else));
                break;
            case LambdaExpression lambda:
                Walk(Defaults(lambda.Parameters));
                WalkFunction(lambda, lambda.Parameters, [lambda.Body]);
                break;
            case Comprehension comprehension:
                Walk(comprehension.Clauses[0].Iterable);
                Inside(comprehension, ScopeTable.KindOf(comprehension), () => WalkClauses(comprehension, 0));
                break;
            default:
                Walk(expression.Children());
                break;
        }
    }

    private static IEnumerable<Expression?> Defaults(Parameters parameters) =>
        parameters.InCallOrder().Select(parameter => parameter.Default);

    private void WalkClauses(Comprehension comprehension, int index)
    {
        if (index == comprehension.Clauses.Count)
        {
            Walk([comprehension.Element, comprehension.Value]);
            return;
        }

        var clause = comprehension.Clauses[index];
        Walk(index == 0 ? null : clause.Iterable);
        WalkLoop(clause.Target, () =>
        {
            Walk(clause.Conditions);
            WalkClauses(comprehension, index + 1);
        });
    }

    private void WalkFunction(
        Node function, Parameters parameters, IEnumerable<Node> body) => Inside(function, ScopeKind.Function, () =>
    {
        foreach (var parameter in parameters.InCallOrder())
        {
            Bind(parameter.Name, new(parameter, BindingKind.Parameter));
        }

        Walk(body);
    });

    private void WalkGeneric(Node definition, IReadOnlyList<TypeParameter> parameters, Action walk)
    {
        if (parameters.Count == 0)
        {
            walk();
            return;
        }

        Inside(definition, ScopeKind.TypeParameters, () =>
        {
            parameters.ToList().ForEach(parameter => Bind(parameter.Name, new(parameter, BindingKind.Parameter)));
            parameters.SelectMany(
                parameter => new[] { parameter.Bound, parameter.Default }).OfType<Expression>().ToList().ForEach(WalkLazy);
            walk();
        });
    }

    private void WalkAnnotated(AnnotatedAssignment annotated)
    {
        Walk(annotated.Value);
        if (annotated.Value is not null || annotated.IsSimple || annotated.Target is not NameExpression)
        {
            WalkTarget(
                annotated.Target, annotated.Value is null ? BindingKind.Declaration : BindingKind.Assignment, annotated.Value);
        }

        if (annotated.IsSimple && Current.Kind is ScopeKind.Module or ScopeKind.Class)
        {
            WalkAnnotation(annotated.Annotation);
        }
    }

    private void WalkAnnotation(Expression annotation)
    {
        if (!scopes.HasTextAnnotations)
        {
            WalkLazy(annotation);
        }
    }

    private void WalkLazy(Expression expression) => Inside(expression, ScopeKind.Lazy, () => Walk(expression));

    private void WalkDeleted(IEnumerable<Expression> targets)
    {
        foreach (var target in targets)
        {
            if (target is NameExpression name)
            {
                Delete(name);
            }
            else if (target.TargetElements() is { } elements)
            {
                WalkDeleted(elements);
            }
            else
            {
                Walk(target);
            }
        }
    }
}
