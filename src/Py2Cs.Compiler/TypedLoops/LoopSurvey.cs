using System.Numerics;
using Py2Cs.Compiler.Binding;
using Py2Cs.Compiler.Lowering;
using Py2Cs.Syntax;

namespace Py2Cs.Compiler.TypedLoops;

/// <summary>A variable that the typed part of a loop uses.</summary>
internal sealed class LoopVariable(Symbol symbol, bool isGlobal)
{
    public Symbol Symbol => symbol;

    public bool IsGlobal => isGlobal;

    public bool IsAssigned { get; set; }

    /// <summary>Whether the loop declares it, so that no turn sees the value of another.</summary>
    public bool IsInner { get; set; }

    public bool IsCarried => IsAssigned && !IsInner;
}

/// <summary>Finds whether a loop can have a typed form, which of its branches that covers, and the variables there.</summary>
internal sealed class LoopSurvey
{
    /// <summary>The JIT would stop inlining in a form of more nodes than this.</summary>
    private const int MostNodes = 600;

    private readonly Context context;
    private readonly HashSet<string> attributes = [];

    private LoopSurvey(Context context)
    {
        this.context = context;
    }

    public OrderedDictionary<Symbol, LoopVariable> Variables { get; } = [];

    /// <summary>Whether anything in the loop is surely a float.</summary>
    public bool HasFloats { get; private set; }

    private bool HasArithmetic { get; set; }

    /// <summary>Null for a loop that a typed form would not help.</summary>
    public static LoopSurvey? Of(Context context, Statement loop, Expression header, IReadOnlyList<Statement> body)
    {
        if (!(loop is ForStatement ? IsTarget(header) : IsSupported(header)) || !Covers(body)
            || loop.SelfAndDescendants().Skip(1).Index().Any(
                inner => inner.Index > MostNodes || inner.Item is ForStatement or WhileStatement))
        {
            return null;
        }

        var survey = new LoopSurvey(context);
        var isUsable = (loop is ForStatement ? survey.Assign(header) : survey.Visit(header)) && survey.Visit(body);

        // A form assigns globals when it ends, so it must not read one of them as an attribute of its module.
        return isUsable && survey.HasArithmetic
            && !survey.Variables.Values.Any(
                variable => variable is { IsGlobal: true, IsAssigned: true } && survey.attributes.Contains(variable.Symbol.Name))
            ? survey
            : null;
    }

    /// <summary>Whether a form runs a suite itself. A turn that reaches any other is left to the general code.</summary>
    public static bool Covers(IReadOnlyList<Statement> suite) => suite.All(statement => statement switch
    {
        Assignment assignment => assignment.Targets.All(IsTarget) && (IsParallel(assignment)
            ? assignment.Value.TargetElements()!.All(IsSupported)
            : IsSupported(assignment.Value)),
        AnnotatedAssignment { Target: NameExpression, Value: { } value } => IsSupported(value),
        AugmentedAssignment update =>
            update.Operator != BinaryOperator.MatrixMultiply && IsSupported(update.Target) && IsSupported(update.Value),
        IfStatement choice => IsSupported(choice.Test),
        _ => statement is PassStatement or ContinueStatement,
    });

    /// <summary>Whether it is like <c>a, b = b, a</c>, which makes no tuple.</summary>
    public static bool IsParallel(Assignment assignment) =>
        assignment is { Targets: [var target], Value: TupleDisplay values }
        && target.TargetElements()?.Count == values.Elements.Count;

    public LoopVariable this[NameExpression name] => Variables[SymbolOf(name)!];

    private static bool IsTarget(Expression target) => target.TargetElements() is { } elements
        ? elements.Count > 0 && elements.All(IsTarget)
        : target is NameExpression or AttributeExpression or SubscriptExpression && IsSupported(target);

    private static bool IsSupported(Expression expression) => expression switch
    {
        NameExpression => true,
        Constant { Value: var value } =>
            value is null or bool or double || (value is BigInteger number && number <= long.MaxValue),
        AttributeExpression attribute => IsSupported(attribute.Value),
        SubscriptExpression subscript => IsSupported(subscript.Value) && IsSupported(subscript.Index),
        BinaryOperation operation =>
            operation.Operator != BinaryOperator.MatrixMultiply && IsSupported(operation.Right) && IsSupported(operation.Left),
        UnaryOperation operation => IsSupported(operation.Operand),
        BooleanOperation operation => operation.Values.All(IsSupported),
        ConditionalExpression choice => IsSupported(choice.Test) && IsSupported(choice.Body) && IsSupported(choice.Else),
        CompareExpression { Operators: [ComparisonOperator.Is or ComparisonOperator.IsNot] } test =>
            test.Comparators is [Constant { Value: null }] && IsSupported(test.Left),
        CompareExpression { Comparators: [Constant { Value: string { Length: 1 } }] } test =>
            test.Operators is [ComparisonOperator.Equal or ComparisonOperator.NotEqual] && IsSupported(test.Left),

        // The middle of a chain is written twice, so one chain inside another would multiply.
        CompareExpression test => test.Operators.All(kind => kind < ComparisonOperator.Is) && IsSupported(test.Left)
            && test.Comparators.All(IsSupported)
            && !test.Comparators.SkipLast(1).Any(middle => middle.Contains(inner => inner is CompareExpression)),
        CallExpression call => TypedCalls.IsKnown(call) && call.Arguments.All(IsSupported),
        _ => false,
    };

    private Symbol? SymbolOf(NameExpression name) => context.Scope.Resolve(name.Name) switch
    {
        LocalReference local when !context.Module.Analysis.GrowingTexts.Contains(local.Symbol) => local.Symbol,
        GlobalReference global when Lowering.Variables.HasProperty(context, global.Symbol) => global.Symbol,
        _ => null,
    };

    private bool Visit(IReadOnlyList<Statement> suite) => !Covers(suite) || suite.All(statement => statement switch
    {
        Assignment assignment => Visit(assignment.Value) && assignment.Targets.All(Assign),
        AnnotatedAssignment annotated => Visit(annotated.Value!) && Assign(annotated.Target),
        AugmentedAssignment update => (HasArithmetic = true) && Visit(update.Value) && Assign(update.Target),
        IfStatement choice => Visit(choice.Test) && Visit(choice.Body) && Visit(choice.Else),
        _ => true,
    });

    private bool Assign(Expression target)
    {
        if (target.TargetElements() is { } elements)
        {
            return elements.All(Assign);
        }

        if (!Visit(target))
        {
            return false;
        }

        if (target is NameExpression name && this[name] is var variable)
        {
            variable.IsAssigned = true;
            variable.IsInner |= context.Module.Analysis.Declarations.Declares(name, variable.Symbol);

            // In C# that name may be a discard, and no variable.
            return variable.IsInner || variable.IsGlobal || name.Name != "_";
        }

        return true;
    }

    private bool Visit(Expression expression)
    {
        foreach (var node in expression.SelfAndDescendants())
        {
            HasArithmetic |= node is BinaryOperation or SubscriptExpression
                || node is CompareExpression { Operators: [> ComparisonOperator.NotEqual and < ComparisonOperator.Is, ..] };
            HasFloats |= node is Constant { Value: double } or BinaryOperation { Operator: BinaryOperator.Divide };
            if (node is AttributeExpression attribute)
            {
                attributes.Add(context.Scope.Mangle(attribute.Name));
            }
            else if (node is NameExpression name)
            {
                if (SymbolOf(name) is not { } symbol)
                {
                    return false;
                }

                Variables.TryAdd(symbol, new(symbol, symbol.Owner.Kind == ScopeKind.Module));
            }
        }

        return true;
    }
}
