using Py2Cs.Compiler.Binding;
using Py2Cs.Compiler.Lowering;
using Py2Cs.Syntax;

namespace Py2Cs.Compiler.TypedForms;

/// <summary>Finds whether a loop or a function can have a typed form, and the variables in what that covers.</summary>
internal sealed class Survey
{
    /// <summary>The JIT would stop inlining in a form of more nodes than this.</summary>
    private const int MostNodes = 600;

    /// <summary>A function that does less gains nothing by a form, unless another form calls it.</summary>
    private const int FewestOperations = 3;

    private readonly Context context;
    private readonly HashSet<string> attributes = [];

    /// <summary>The variables that are declared in the blocks around the statement being visited.</summary>
    private readonly List<FormVariable> declared = [];

    private Changes? innerChanges;
    private bool hasFloats;
    private int operationCount;
    private bool hasCalls;
    private bool hasUncertainReads;

    private Survey(Context context, Coverage coverage)
    {
        (this.context, Coverage) = (context, coverage);
    }

    public Coverage Coverage { get; }

    public OrderedDictionary<Symbol, FormVariable> Variables { get; } = [];

    public Changes Changes { get; } = new();

    public Dictionary<Statement, Changes> InnerLoops { get; } = new(ReferenceEqualityComparer.Instance);

    /// <summary>The inner loops that store, each with the variables that a turn has declared when it gets there.</summary>
    public List<(Statement Loop, List<FormVariable> Declared)> Resumable { get; } = [];

    /// <summary>The variables that a loop assigns and must hand back.</summary>
    public IEnumerable<FormVariable> Outliving => Variables.Values.Where(variable => variable.IsAssigned && !variable.IsInner);

    /// <summary>Whether it assigns no item and no attribute.</summary>
    public bool IsPure => Changes.Regions.Count == 0;

    /// <summary>Whether a list that the form reads may get longer as it runs. Any name may stand for that list.</summary>
    public bool MayGrowLists { get; private set; }

    /// <summary>Whether it may change a bytearray, for which any name may stand.</summary>
    public bool StoresBytes { get; private set; }

    /// <summary>What to take unknown numbers for: the likelier kind, and then the other.</summary>
    public Kind[] Unknowns => hasFloats || IsInFunctionOfFloats
        || Variables.Keys.Any(symbol => context.Module.KindGuesses.Of(symbol) == Kind.Float)
        ? [Kind.Float, Kind.Int]
        : [Kind.Int, Kind.Float];

    private bool IsInFunctionOfFloats =>
        (context.Scope.Node is Comprehension ? context.Scope.Parent! : context.Scope).Node
            is FunctionDefinition { Returns: NameExpression { Name: "float" } };

    private IEnumerable<FormVariable> AssignedGlobals =>
        Variables.Values.Where(variable => variable is { IsGlobal: true, IsAssigned: true });

    /// <summary>Null for a loop that a typed form would not help.</summary>
    public static Survey? OfLoop(Context context, LoopParts loop)
    {
        var (header, isFor) = (loop.Header, loop.Statement is ForStatement);
        var coverage = new Coverage(context.Module.PureFunctions.Has, isFunction: false, loop);
        if (!IsSmall(loop.Statement) || !(isFor ? coverage.IsTarget(header) : coverage.IsSupported(header))
            || !coverage.Covers(loop.Body))
        {
            return null;
        }

        var survey = new Survey(context, coverage);
        var isUsable = (isFor ? survey.Assign(header) : survey.Visit(header)) && survey.Visit(loop.Body);

        // A form assigns globals when it ends, so nothing may read one of them in a callee or as an attribute of its module.
        return isUsable && survey.operationCount > 0
            && !survey.AssignedGlobals.Any(variable => survey.hasCalls || survey.attributes.Contains(variable.Symbol.Name))
            ? survey
            : null;
    }

    /// <summary>The same for the comprehension that the context is in, which has one <c>for</c>.</summary>
    public static Survey? OfComprehension(Context context, Comprehension comprehension)
    {
        var coverage = new Coverage(context.Module.PureFunctions.Has, isFunction: false);
        var clause = comprehension.Clauses[0];
        if (!clause.Conditions.All(coverage.IsSupported) || !coverage.IsResult(comprehension.Element) || !IsSmall(comprehension))
        {
            return null;
        }

        // A generator may be extending any list.
        var survey = new Survey(context, coverage) { MayGrowLists = comprehension.Kind == ComprehensionKind.Generator };
        foreach (var symbol in context.Scope.Symbols.Values)
        {
            survey.Variables[symbol] = new(symbol, isGlobal: false) { IsAssigned = true, IsInner = true };
        }

        return clause.Conditions.Append(comprehension.Element).All(survey.Visit) && survey.operationCount > 0 ? survey : null;
    }

    /// <summary>The same for the function that the context is in. Its parameters are the first variables.</summary>
    public static Survey? OfFunction(Context context, IReadOnlyList<Statement> body)
    {
        var (function, pure) = (context.Scope.Node, context.Module.PureFunctions);
        var survey = new Survey(context, pure.CoverageOf(function));
        if (!survey.Coverage.Covers(body) || !IsSmall(function))
        {
            return null;
        }

        foreach (var symbol in context.Scope.Symbols.Values.Where(symbol => symbol.IsParameter))
        {
            survey.Variables[symbol] = new(symbol, isGlobal: false);
        }

        if (!survey.Visit(body) || survey.hasUncertainReads || survey.AssignedGlobals.Any())
        {
            return null;
        }

        foreach (var variable in survey.Variables.Values)
        {
            variable.IsInner = !variable.IsGlobal && !variable.Symbol.IsParameter;
        }

        return survey.operationCount >= FewestOperations || survey.hasCalls || survey.InnerLoops.Count > 0
            || (function is FunctionDefinition named && pure.IsCalled(named.Name))
            ? survey
            : null;
    }

    public FormVariable this[NameExpression name] => Variables[SymbolOf(name)!];

    private static bool IsSmall(Node owner) => !owner.SelfAndDescendants().Skip(MostNodes).Any();

    private static NameExpression? TestedForNone(Node node) =>
        node is CompareExpression { Operators: [ComparisonOperator.Is or ComparisonOperator.IsNot], Left: NameExpression name }
            ? name
            : null;

    private Symbol? SymbolOf(NameExpression name) => context.Scope.Resolve(name.Name) switch
    {
        LocalReference local when !context.Module.Analysis.GrowingTexts.Contains(local.Symbol) => local.Symbol,
        GlobalReference global when Lowering.Variables.HasProperty(context, global.Symbol) => global.Symbol,
        _ => null,
    };

    private bool Visit(IReadOnlyList<Statement> suite) => !Coverage.Covers(suite) || InBlock(() => suite.All(Visit));

    private bool InBlock(Func<bool> visit)
    {
        var outside = declared.Count;
        var isUsable = visit();
        declared.RemoveRange(outside, declared.Count - outside);
        return isUsable;
    }

    private bool Visit(Statement statement) => statement switch
    {
        Assignment assignment when TypedCalls.IsDivision(assignment) && assignment.Value is CallExpression call =>
            ++operationCount > 0 && call.Arguments.Prepend(call.Function).All(Visit) && Assign(assignment.Targets[0]),
        Assignment assignment => Visit(assignment.Value) && assignment.Targets.All(Assign),
        AnnotatedAssignment annotated => Visit(annotated.Value!) && Assign(annotated.Target),
        AugmentedAssignment update => ++operationCount > 0 && Visit(update.Value) && Assign(update.Target),
        IfStatement choice => Visit(choice.Test) && Visit(choice.Body) && Visit(choice.Else),
        ReturnStatement { Value: { } value } => Visit(value),
        _ when Coverage.AsAppend(statement) is var (list, item) => Visit(item) && Append(list),
        _ => LoopParts.Of(statement) is not { } loop || Visit(loop),
    };

    private bool Visit(LoopParts loop)
    {
        var (calls, operands) = loop.Statement is ForStatement counted ? InnerSource.PartsOf(counted) : ([], [loop.Header]);
        var changes = InnerLoops[loop.Statement] = innerChanges = new();
        var isUsable = calls.Select(call => call.Function).Concat(operands).All(Visit)
            && InBlock(() => (loop.Statement is WhileStatement || Assign(loop.Header)) && Visit(loop.Body));
        innerChanges = null;
        if (changes.Regions.Count > 0)
        {
            Resumable.Add((loop.Statement, [.. declared]));
            declared.ForEach(variable => variable.IsHandedOver = true);
        }

        return isUsable && Visit(loop.Else);
    }

    private void Note(Action<Changes> change)
    {
        change(Changes);
        change(innerChanges ?? Changes);
    }

    private bool Append(Expression list)
    {
        MayGrowLists = true;
        Note(changes => changes.Regions.Add(Changes.Items));
        Note(changes => changes.Appends = true);
        return Visit(list) && (list is not NameExpression name || (this[name].IsAppendedTo = true));
    }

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

        StoresBytes |= context.Module.ByteArrays.HasItem(context.Scope, target);
        if (target is NameExpression name && this[name] is var variable)
        {
            variable.IsAssigned = true;
            Note(changes => changes.Variables.Add(variable));
            if (context.Module.Analysis.Declarations.Declares(name, variable.Symbol))
            {
                variable.IsInner = true;
                declared.Add(variable);
            }

            // In C# that name may be a discard, and no variable.
            return variable.IsInner || variable.IsGlobal || name.Name != "_";
        }

        var region = target is AttributeExpression attribute ? context.Scope.Mangle(attribute.Name) : Changes.Items;
        Note(changes => changes.Regions.Add(region));
        return true;
    }

    private bool Visit(Expression expression)
    {
        foreach (var node in expression.SelfAndDescendants())
        {
            operationCount += node is BinaryOperation or SubscriptExpression
                or CompareExpression { Operators: [> ComparisonOperator.NotEqual and < ComparisonOperator.Is, ..] } ? 1 : 0;
            hasCalls |= node is CallExpression call && !Coverage.IsBuiltin(call);
            hasFloats |= node is Constant { Value: double } or BinaryOperation { Operator: BinaryOperator.Divide };
            if (node is AttributeExpression attribute)
            {
                attributes.Add(context.Scope.Mangle(attribute.Name));
            }
            else if ((node as NameExpression ?? TestedForNone(node)) is { } name)
            {
                if (SymbolOf(name) is not { } symbol)
                {
                    return false;
                }

                Variables.TryAdd(symbol, new(symbol, symbol.Owner.Kind == ScopeKind.Module));
                Variables[symbol].MayBeNone |= node is CompareExpression;
                hasUncertainReads |= context.Module.Analysis.UncertainReads.Contains(name);
            }
        }

        return true;
    }
}
