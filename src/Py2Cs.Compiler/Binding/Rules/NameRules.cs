using Py2Cs.Syntax;

namespace Py2Cs.Compiler.Binding.Rules;

/// <summary>The rules about names and scopes: declarations, duplicates, <c>:=</c>, <c>await</c> and annotation scopes.</summary>
internal sealed class NameRules(SourceText source, FutureImports future) : TreeWalker(source)
{
    private readonly HashSet<Node> generators = new(ReferenceEqualityComparer.Instance);
    private readonly List<(NameScope Scope, int ScopeStart, string Name, Statement Statement)> declarations = [];
    private NameScope scope = new(NameScopeKind.Module, null);
    private int scopeStart = -1;
    private int openIterables;

    /// <summary>Checks a module, and gives its functions that are generators.</summary>
    public static HashSet<Node> Check(ModuleNode module, SourceText source, FutureImports future)
    {
        var rules = new NameRules(source, future);
        rules.Visit(module.Body);
        foreach (var (owner, _, name, statement) in rules.declarations.OrderBy(declaration => declaration.ScopeStart))
        {
            if (owner.CheckDeclared(name) is { } error)
            {
                throw rules.Error(statement, error, owner.Mangle(name));
            }
        }

        return rules.generators;
    }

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
            case Keyword keyword:
                CheckNotDebug(keyword.Name, keyword);
                Visit(keyword.Value);
                break;
            case WithItem item:
                Visit(item.Context);
                Store(item.Target);
                break;
            case ExceptHandler handler:
                Visit(handler.Type);
                Bind(handler.Name, handler);
                Visit(handler.Body);
                break;
            case ImportAlias { Name: "*" } when scope.Kind != NameScopeKind.Module:
                throw Error(node, Errors.NestedImportStar);
            case ImportAlias alias:
                Bind(alias.AsName ?? alias.Name.Split('.')[0], alias, NameUse.Imported);
                break;
            case TypeParameter parameter:
                EnterTypeParameter(parameter);
                break;
            case ClassPattern pattern:
                foreach (var (name, value) in pattern.KeywordNames.Zip(pattern.KeywordPatterns))
                {
                    CheckNotDebug(name, value);
                }

                VisitChildren(node);
                break;
            default:
                VisitChildren(node);
                Bind((node as AsPattern)?.Name ?? (node as StarPattern)?.Name ?? (node as MappingPattern)?.Rest, node);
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
                EnterClass(type);
                break;
            case TypeAlias alias:
                Store(alias.Name);
                Generic(alias.TypeParameters, () => VisitIn(NameScopeKind.TypeAlias, "a type alias", alias.Value));
                break;
            case Assignment assignment:
                Store(assignment.Targets);
                Visit(assignment.Value);
                break;
            case AugmentedAssignment assignment:
                Store(assignment.Target);
                Visit(assignment.Value);
                break;
            case AnnotatedAssignment assignment:
                EnterAnnotated(assignment);
                break;
            case DeleteStatement statement:
                Store(statement.Targets, verb: "delete");
                break;
            case ForStatement { IsAsync: true } or WithStatement { IsAsync: true } when !scope.IsAsync:
                throw Error(node, Errors.OutsideAsyncFunction, node is ForStatement ? "async for" : "async with");
            case ForStatement loop:
                Store(loop.Target);
                Visit([loop.Iterable, .. loop.Body, .. loop.Else]);
                break;
            case GlobalStatement statement:
                Declare(statement, statement.Names, NameUse.Global, "global");
                break;
            case NonlocalStatement statement:
                Declare(statement, statement.Names, NameUse.Nonlocal, "nonlocal");
                break;
            case ImportFromStatement when future.IsLate(node):
                VisitChildren(node);
                throw Error(node, Errors.LateFutureImport);
            default:
                VisitChildren(node);
                break;
        }
    }

    private void EnterExpression(Expression node)
    {
        switch (node)
        {
            case NameExpression name:
                scope.Add(name.Name, NameUse.Read);
                if (name.Name == "super" && scope.Kind == NameScopeKind.Function)
                {
                    scope.Add("__class__", NameUse.Read);
                }

                break;
            case NamedExpression named:
                EnterWalrus(named);
                break;
            case LambdaExpression lambda:
                Visit(lambda.Parameters.InCallOrder().Select(parameter => parameter.Default));
                EnterBody(lambda, lambda.Parameters, [lambda.Body], isAsync: false);
                break;
            case Comprehension comprehension:
                EnterComprehension(comprehension);
                break;
            case YieldExpression or YieldFromExpression:
                CheckNotInAnnotation(node, "yield");
                VisitChildren(node);
                if (scope.Kind == NameScopeKind.Comprehension)
                {
                    throw Error(node, Errors.YieldInComprehension, scope.Description);
                }

                scope.Yields = true;
                break;
            case AwaitExpression awaited:
                EnterAwait(awaited);
                break;
            default:
                VisitChildren(node);
                break;
        }
    }

    private void EnterFunction(FunctionDefinition function)
    {
        Bind(function.Name, function);
        Visit(function.Parameters.InCallOrder().Select(parameter => parameter.Default));
        Visit(function.Decorators);
        Generic(function.TypeParameters, () =>
        {
            var annotations = function.Parameters.InCallOrder().Select(parameter => parameter.Annotation);
            foreach (var annotation in annotations.Append(function.Returns))
            {
                VisitIn(NameScopeKind.Annotation, "an annotation", annotation);
            }

            EnterBody(function, function.Parameters, function.Body, function.IsAsync);
        });
    }

    private void EnterBody(Node function, Parameters parameters, IEnumerable<Node> body, bool isAsync) =>
        Within(new NameScope(NameScopeKind.Function, scope) { IsAsync = isAsync }, function, () =>
        {
            foreach (var parameter in parameters.InCallOrder())
            {
                BindOnce(parameter.Name, parameter, NameUse.Parameter, Errors.DuplicateParameter);
            }

            Visit(body);
            if (scope.Yields)
            {
                generators.Add(function);
            }
        });

    private void EnterClass(ClassDefinition type)
    {
        Bind(type.Name, type);
        Visit(type.Decorators);
        Generic(type.TypeParameters, () =>
        {
            Visit([.. type.Bases, .. type.Keywords]);
            Within(new NameScope(NameScopeKind.Class, scope) { ClassName = type.Name }, type, () => Visit(type.Body));
        });
    }

    private void Generic(IReadOnlyList<TypeParameter> parameters, Action visitDefinition)
    {
        if (parameters.Count == 0)
        {
            visitDefinition();
            return;
        }

        Within(new NameScope(NameScopeKind.TypeParameters, scope, "the definition of a generic"), parameters[0], () =>
        {
            Visit(parameters);
            visitDefinition();
        });
    }

    private void EnterTypeParameter(TypeParameter parameter)
    {
        BindOnce(parameter.Name, parameter, NameUse.TypeParameter, Errors.DuplicateTypeParameter);
        if (parameter.Name == "__classdict__")
        {
            throw Error(parameter, Errors.ReservedTypeParameter, parameter.Name);
        }

        var boundName = parameter.Bound is TupleDisplay ? "a TypeVar constraint" : "a TypeVar bound";
        VisitIn(NameScopeKind.TypeVariable, boundName, parameter.Bound);
        VisitIn(NameScopeKind.TypeVariable, $"a {parameter.Kind} default", parameter.Default);
    }

    private void EnterAnnotated(AnnotatedAssignment assignment)
    {
        if (assignment is { IsSimple: true, Target: NameExpression { Name: var name } })
        {
            if (scope.Kind != NameScopeKind.Module && (scope[name] & (NameUse.Global | NameUse.Nonlocal)) != 0)
            {
                throw Error(
                    assignment, Errors.AnnotatedNameDeclared, name, scope[name].HasFlag(NameUse.Global) ? "global" : "nonlocal");
            }

            Bind(name, assignment.Target, NameUse.Assigned | NameUse.Annotated);
        }
        else if (assignment is not { Target: NameExpression, Value: null })
        {
            Store(assignment.Target);
        }

        VisitIn(NameScopeKind.Annotation, "an annotation", assignment.Annotation);
        Visit(assignment.Value);
    }

    private void Declare(Statement statement, IReadOnlyList<string> names, NameUse declaration, string keyword)
    {
        foreach (var name in names)
        {
            var error = scope[name] switch
            {
                var use when use.HasFlag(NameUse.Parameter) => Errors.ParameterDeclared,
                var use when use.HasFlag(NameUse.Read) => Errors.UsedBeforeDeclaration,
                var use when use.HasFlag(NameUse.Annotated) => Errors.AnnotatedNameDeclared,
                var use when use.HasFlag(NameUse.Assigned) => Errors.AssignedBeforeDeclaration,
                _ => null,
            };
            scope.Add(name, error is null ? declaration : throw Error(statement, error, name, keyword));
            declarations.Add((scope, scopeStart, name, statement));
        }
    }

    private void EnterAwait(AwaitExpression node)
    {
        CheckNotInAnnotation(node, "await");
        if (scope.Kind != NameScopeKind.Comprehension && !scope.IsAsync)
        {
            throw Error(
                node, scope.Kind == NameScopeKind.Function ? Errors.OutsideAsyncFunction : Errors.OutsideFunction, "await");
        }

        Visit(node.Value);
        scope.IsAsync = true;
    }

    private void EnterComprehension(Comprehension node)
    {
        var isGenerator = node.Kind == ComprehensionKind.Generator;
        var description = isGenerator ? "generator expression" : node.Kind.ToString().ToLowerInvariant() + " comprehension";
        var isAsync = node.Clauses.Any(clause => clause.IsAsync);
        var inner = new NameScope(NameScopeKind.Comprehension, scope, description) { IsAsync = isAsync };
        VisitIterable(node.Clauses[0].Iterable);
        Within(inner, node, () =>
        {
            foreach (var (index, clause) in node.Clauses.Index())
            {
                Store(clause.Target, NameUse.Assigned | NameUse.IterationVariable);
                VisitIterable(index == 0 ? null : clause.Iterable);
                Visit(clause.Conditions);
            }

            Visit([node.Value, node.Element]);
        });
        if (inner.IsAsync && !isGenerator)
        {
            if (!scope.IsAsync && scope.Kind != NameScopeKind.Comprehension)
            {
                throw Error(node, Errors.AsyncComprehensionOutsideAsync);
            }

            scope.IsAsync = true;
        }
    }

    private void VisitIterable(Expression? iterable)
    {
        openIterables++;
        Visit(iterable);
        openIterables--;
    }

    private void EnterWalrus(NamedExpression node)
    {
        CheckNotInAnnotation(node, "named");
        if (openIterables > 0)
        {
            throw Error(node, Errors.WalrusInIterable);
        }

        if (scope.Kind == NameScopeKind.Comprehension)
        {
            BindOutsideComprehension(node.Target);
        }

        Visit(node.Value);
        Store(node.Target);
    }

    private void BindOutsideComprehension(NameExpression target)
    {
        var owner = scope;
        for (; owner is { Kind: NameScopeKind.Comprehension or NameScopeKind.Annotation, Parent: { } parent }; owner = parent)
        {
            if (owner[target.Name].HasFlag(NameUse.IterationVariable))
            {
                throw Error(target, Errors.WalrusRebindsIterationVariable, target.Name);
            }
        }

        var forbidden = owner.Kind switch
        {
            NameScopeKind.Class => "in a class body",
            NameScopeKind.TypeParameters => "within the definition of a generic",
            NameScopeKind.TypeAlias => "in a type alias",
            NameScopeKind.TypeVariable => "in a TypeVar bound",
            _ => null,
        };
        if (forbidden is not null)
        {
            throw Error(target, Errors.WalrusEscapesComprehension, forbidden);
        }

        scope.Add(target.Name, NameUse.Escaping);
        owner.Add(target.Name, owner.Kind == NameScopeKind.Module ? NameUse.Global : NameUse.Assigned);
    }

    private void Store(IEnumerable<Expression> targets, NameUse use = NameUse.Assigned, string verb = "assign to")
    {
        foreach (var target in targets)
        {
            Store(target, use, verb);
        }
    }

    private void Store(Expression? target, NameUse use = NameUse.Assigned, string verb = "assign to")
    {
        CheckNotDebug((target as NameExpression)?.Name ?? (target as AttributeExpression)?.Name, target, verb);
        switch (target)
        {
            case NameExpression name when use.HasFlag(NameUse.IterationVariable) && scope[name.Name].HasFlag(NameUse.Escaping):
                throw Error(name, Errors.LoopRebindsWalrusTarget, name.Name);
            case NameExpression name:
                scope.Add(name.Name, use);
                break;
            case TupleDisplay or ListDisplay or StarredExpression:
                Store(target.Children().Cast<Expression>(), use, verb);
                break;
            default:
                Visit(target);
                break;
        }
    }

    private void Bind(string? name, Node place, NameUse use = NameUse.Assigned)
    {
        if (name is not null)
        {
            CheckNotDebug(name, place);
            scope.Add(name, use);
        }
    }

    private void BindOnce(string name, Node place, NameUse use, ErrorKind duplicate) =>
        Bind(name, place, scope[name].HasFlag(use) ? throw Error(place, duplicate, name) : use);

    private void CheckNotDebug(string? name, Node? place, string verb = "assign to")
    {
        if (name == "__debug__" && place is not null)
        {
            throw Error(place, Errors.DebugIsConstant, verb);
        }
    }

    private void CheckNotInAnnotation(Expression node, string what)
    {
        if (scope.IsAnnotationScope)
        {
            throw Error(node, Errors.NotInAnnotationScope, what, scope.Description);
        }
    }

    private void VisitIn(NameScopeKind kind, string description, Expression? expression)
    {
        if (expression is not null)
        {
            Within(new NameScope(kind, scope, description), expression, () => Visit(expression));
        }
    }

    private void Within(NameScope inner, Node opener, Action visit)
    {
        var outer = (scope, scopeStart);
        (scope, scopeStart) = (inner, opener.Span.Start);
        visit();
        (scope, scopeStart) = outer;
    }
}
