using Py2Cs.Compiler.Binding;
using Py2Cs.Syntax;

namespace Py2Cs.Compiler.Flow;

/// <summary>The failures of operators and built-ins that can be foreseen, and so need no throw.</summary>
[Flags]
internal enum Failures
{
    None = 0, MissingKey = 1, DivisionByZero = 2, BadValue = 4, MissingAttribute = 8, Exhaustion = 16, WrongType = 32,
}

/// <summary>Guesses, by their names, which failures the module's handlers expect, and in which functions those begin.</summary>
internal sealed class ExpectedFailures
{
    /// <summary>How many calls deep a handler is taken to look. Each operation that is watched costs a little time.</summary>
    private const int MostCalls = 3;

    /// <summary>Stands for any function that is named other than to be called.</summary>
    private const string Passed = "";

    private const Failures Commonest = Failures.MissingKey | Failures.DivisionByZero | Failures.BadValue;

    private readonly Dictionary<Node, Failures> expected = new(ReferenceEqualityComparer.Instance);
    private readonly HashSet<CallExpression> passing = new(ReferenceEqualityComparer.Instance);
    private readonly HashSet<string> failing = [];
    private readonly Dictionary<(string Name, Failures Wanted, int Depth), Failures> followed = [];
    private readonly Dictionary<string, List<FunctionDefinition>> functions = [];
    private readonly List<(IReadOnlyList<Statement> Body, Failures Sought)> handling = [];
    private readonly ScopeTable scopes;

    public ExpectedFailures(ScopeTable scopes)
    {
        this.scopes = scopes;
        Gather();
        handling.ForEach(item => Search(item.Body, item.Sought, depth: 0));
    }

    /// <summary>What a node may itself fail with, in a way that hidden code can foresee.</summary>
    public static Failures Of(Node node) => node switch
    {
        SubscriptExpression { Index: not SliceExpression } => Failures.MissingKey,
        AttributeExpression => Failures.MissingAttribute,
        BinaryOperation { Operator: BinaryOperator.Divide or BinaryOperator.FloorDivide or BinaryOperator.Modulo } division
            when division.Left is not Constant { Value: string } => Failures.DivisionByZero | Failures.WrongType,
        BinaryOperation or AugmentedAssignment or CompareExpression =>
            SymbolOf(node) is null ? Failures.None : Failures.WrongType,
        Assignment { Targets: [TupleDisplay or ListDisplay], Value: not TupleDisplay } => Failures.BadValue,
        CallExpression call => call.CalleeName() switch
        {
            "int" or "float" or "index" or "rindex" or "sqrt" => Failures.BadValue,
            "pop" or "popleft" or "popitem" or "heappop" => Failures.MissingKey,
            "remove" => Failures.BadValue | Failures.MissingKey,
            "next" or "send" => Failures.Exhaustion,
            _ => Failures.None,
        },
        _ => Failures.None,
    };

    /// <summary>The operator of a node, if it is one whose TypeError can be foreseen.</summary>
    public static string? SymbolOf(Node node) => node switch
    {
        BinaryOperation operation when IsArithmetic(operation.Operator) => Unparser.SymbolOf(operation.Operator),
        AugmentedAssignment update when IsArithmetic(update.Operator) => Unparser.SymbolOf(update.Operator) + "=",
        CompareExpression { Operators: [>= ComparisonOperator.Less and <= ComparisonOperator.GreaterOrEqual and var order] } =>
            Unparser.SymbolOf(order),
        _ => null,
    };

    /// <summary>What a <c>try</c> or a <c>with</c> names, or what those around the calls of a function do.</summary>
    public Failures In(Node statement) => expected.GetValueOrDefault(statement);

    /// <summary>Whether a function of this name may let an expected failure out.</summary>
    public bool MayComeFrom(string function) => failing.Contains(function);

    /// <summary>Whether a call of a function of the module may pass an expected failure on.</summary>
    public bool MayPassOn(CallExpression call) => passing.Contains(call);

    private static bool IsArithmetic(BinaryOperator kind) => kind is BinaryOperator.Add or BinaryOperator.Subtract
        or BinaryOperator.Multiply or BinaryOperator.Divide or BinaryOperator.FloorDivide or BinaryOperator.Modulo;

    private static Failures NamedBy(Node? header, bool isInLoop) => header is null
        ? isInLoop ? Commonest : Failures.None
        : header.SelfAndDescendants().OfType<NameExpression>().Aggregate(Failures.None, (all, name) => all | name.Name switch
        {
            "KeyError" or "IndexError" or "LookupError" => Failures.MissingKey,
            "ZeroDivisionError" or "ArithmeticError" => Failures.DivisionByZero,
            "ValueError" => Failures.BadValue,
            "AttributeError" => Failures.MissingAttribute,
            "TypeError" => Failures.WrongType,
            "StopIteration" => Failures.Exhaustion,
            "Exception" when isInLoop => Commonest,
            _ => Failures.None,
        });

    private void Gather()
    {
        // A chain of elifs is as deep as it is long.
        for (Stack<(Node, bool, bool)> pending = new([(scopes.Module.Node, false, false)]); pending.TryPop(out var next);)
        {
            var (node, isInFunction, isInLoop) = next;
            switch (node)
            {
                case FunctionDefinition function:
                    Add(function.Name, function);
                    (isInFunction, isInLoop) = (true, false);
                    break;
                case ClassDefinition type when type.Body.OfType<FunctionDefinition>()
                    .FirstOrDefault(method => method.Name == "__init__") is { } init:
                    Add(type.Name, init);
                    break;
                case ForStatement or WhileStatement:
                    isInLoop = true;
                    break;
                case TryStatement attempt when isInFunction || isInLoop:
                    Expect(attempt, attempt.Body, isInLoop, attempt.Handlers.Select(handler => NamedBy(handler.Type, isInLoop)));
                    break;
                case WithStatement with when isInFunction || isInLoop:
                    Expect(with, with.Body, isInLoop, with.Items.Select(item => NamedBy(item.Context, isInLoop)));
                    break;
            }

            var isSimple = node is ExpressionStatement or Assignment or ReturnStatement or Parameters;
            foreach (var child in isSimple ? [] : node.Children().Where(child => child is not Expression))
            {
                pending.Push((child, isInFunction, isInLoop));
            }
        }
    }

    private void Add(string name, FunctionDefinition function) =>
        (functions.GetValueOrDefault(name) ?? (functions[name] = [])).Add(function);

    /// <summary>Operators are so many that they are watched in other functions only for a handler in a loop.</summary>
    private void Expect(Statement statement, IReadOnlyList<Statement> body, bool isInLoop, IEnumerable<Failures> named)
    {
        if (named.Aggregate(Failures.None, (all, some) => all | some) is not Failures.None and var failures)
        {
            expected[statement] = failures;
            handling.Add((body, isInLoop ? failures : failures & ~Failures.WrongType));
        }
    }

    /// <summary>Gives those of the wanted failures that may come out of a suite.</summary>
    private Failures Search(IReadOnlyList<Statement> suite, Failures wanted, int depth)
    {
        var found = Failures.None;
        foreach (var node in suite.SelectMany(statement => statement.SelfAndDescendants(
            inner => inner is not (FunctionDefinition or ClassDefinition or LambdaExpression))))
        {
            found |= Of(node) & wanted;
            if (node is CallExpression call && depth < MostCalls && NameOf(call, depth) is { } name
                && Follow(name, wanted, depth + 1) is not Failures.None and var passed)
            {
                passing.Add(call);
                failing.Add(name);
                found |= passed;
            }
        }

        return found;
    }

    /// <summary>A call through a table is followed from anywhere; one through a variable, only at depth 0.</summary>
    private string? NameOf(CallExpression call, int depth) =>
        call.CalleeName() is { } name && functions.ContainsKey(name) ? name
        : call.Function is SubscriptExpression || (depth == 0 && call.Function is NameExpression) ? Passed
        : null;

    private Failures Follow(string name, Failures wanted, int depth)
    {
        if (!followed.TryGetValue((name, wanted, depth), out var found))
        {
            foreach (var function in functions.GetValueOrDefault(name) ?? (functions[Passed] = FindPassed()))
            {
                expected[function] = In(function) | wanted;
                found |= Search(function.Body, wanted, depth);
            }

            followed[(name, wanted, depth)] = found;
        }

        return found;
    }

    /// <summary>The functions that stand in a display, or are the argument of a call.</summary>
    private List<FunctionDefinition> FindPassed() =>
    [
        .. scopes.Nodes.Where(node => node is CallExpression or DictDisplay or ListDisplay or TupleDisplay)
            .SelectMany(node => (node as CallExpression)?.Arguments ?? node.Children())
            .Select(TreeFacts.LastName).OfType<string>().Distinct()
            .SelectMany(name => functions.GetValueOrDefault(name) ?? []),
    ];
}
