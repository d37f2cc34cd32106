using Py2Cs.Compiler.Binding;
using Py2Cs.Compiler.Lowering;
using Py2Cs.Syntax;

namespace Py2Cs.Compiler.TypedForms;

/// <summary>Finds whether a loop or a function can have a typed form, by going through what that would cover.</summary>
internal sealed class Surveyor(ModuleState module, Survey survey)
{
    /// <summary>The JIT would stop inlining in a form of more nodes than this.</summary>
    private const int MostNodes = 600;

    private readonly HashSet<string> attributes = [];

    /// <summary>The variables that are declared in the blocks around the statement being visited.</summary>
    private readonly List<FormVariable> declared = [];

    private Changes? innerChanges;
    private int inlinedNodes;
    private bool hasUncertainReads;

    /// <remarks>A form assigns globals when it ends, so none may be read in a callee, or through its module.</remarks>
    private bool HelpsLoop => survey.OperationCount > 0
        && !survey.AssignedGlobals.Any(variable => survey.HasCalls || attributes.Contains(variable.Symbol.Name));

    /// <summary>Null for a loop that a typed form would not help.</summary>
    public static Survey? OfLoop(Context context, LoopParts loop)
    {
        var (header, isFor) = (loop.Header, loop.Statement is ForStatement);
        var coverage = new Coverage(context.Module.PureFunctions.Has, isFunction: false, loop, context.Module.InlineFunctions);
        if (!IsSmall(loop.Statement) || !(isFor ? coverage.IsTarget(header) : coverage.IsSupported(header))
            || !coverage.Covers(loop.Body))
        {
            return null;
        }

        var survey = new Survey(context, coverage);
        var surveyor = new Surveyor(context.Module, survey);
        var isUsable = (isFor ? surveyor.Assign(header) : surveyor.Visit(header)) && surveyor.Visit(loop.Body);
        return isUsable && surveyor.HelpsLoop ? survey : null;
    }

    /// <summary>The same for the comprehension that the context is in, which has one <c>for</c>.</summary>
    public static Survey? OfComprehension(Context context, Comprehension comprehension)
    {
        var coverage = new Coverage(context.Module.PureFunctions.Has, isFunction: false, inline: context.Module.InlineFunctions);
        var clause = comprehension.Clauses[0];
        if (!clause.Conditions.All(coverage.IsSupported) || !coverage.IsResult(comprehension.Element) || !IsSmall(comprehension))
        {
            return null;
        }

        // A generator may be extending any list.
        var survey = new Survey(context, coverage) { MayResizeLists = comprehension.Kind == ComprehensionKind.Generator };
        var surveyor = new Surveyor(context.Module, survey);
        foreach (var symbol in context.Scope.Symbols.Values)
        {
            survey.Variables[symbol] = new(symbol, isGlobal: false) { IsAssigned = true, IsInner = true };
        }

        return clause.Conditions.Append(comprehension.Element).All(surveyor.Visit) && surveyor.HelpsLoop ? survey : null;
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

        var surveyor = new Surveyor(context.Module, survey);
        if (!surveyor.Visit(body) || surveyor.hasUncertainReads)
        {
            return null;
        }

        foreach (var variable in survey.Variables.Values)
        {
            variable.IsInner = !variable.IsGlobal && !variable.Symbol.IsParameter;
        }

        return survey;
    }

    private static bool IsSmall(Node owner) => !owner.SelfAndDescendants().Skip(MostNodes).Any();

    private static NameExpression? TestedForNone(Node node) =>
        node is CompareExpression { Operators: [ComparisonOperator.Is or ComparisonOperator.IsNot], Left: NameExpression name }
            ? name
            : null;

    private bool Visit(IReadOnlyList<Statement> suite) => !survey.Coverage.Covers(suite) || InBlock(() => suite.All(Visit));

    private bool InBlock(Func<bool> visit)
    {
        var outside = declared.Count;
        var isUsable = visit();
        declared.RemoveRange(outside, declared.Count - outside);
        return isUsable;
    }

    private void NoteChangingPlaces(Node code)
    {
        if (survey.Coverage.StoresInCall(code))
        {
            survey.ChangingPlaces.UnionWith(
                code.SelfAndDescendants()
                    .Where(node => node is AttributeExpression or SubscriptExpression or NameExpression));
        }
    }

    private bool Visit(Statement statement)
    {
        if (statement is not (IfStatement or ForStatement or WhileStatement))
        {
            NoteChangingPlaces(statement);
        }

        return VisitParts(statement);
    }

    private bool Visit(InlineFunction function) => survey.Within(function, () =>
    {
        inlinedNodes += survey.Scope.Node.SelfAndDescendants().Count();
        foreach (var symbol in survey.Scope.Symbols.Values.Append(function.Result))
        {
            survey.Variables.TryAdd(symbol, new(symbol, isGlobal: false) { IsAssigned = true, IsInner = true });
            Note(changes => changes.Variables.Add(survey.Variables[symbol]));
        }

        return inlinedNodes <= MostNodes && Visit(function.Body);
    });

    private bool VisitParts(Statement statement) => statement switch
    {
        Assignment assignment when TypedCalls.IsDivision(assignment) && assignment.Value is CallExpression call =>
            ++survey.OperationCount > 0 && call.Arguments.Prepend(call.Function).All(Visit) && Assign(assignment.Targets[0]),
        Assignment assignment => Visit(assignment.Value) && assignment.Targets.All(Assign),
        AnnotatedAssignment annotated => Visit(annotated.Value!) && Assign(annotated.Target),
        AugmentedAssignment update => ++survey.OperationCount > 0 && Visit(update.Value) && Assign(update.Target),
        IfStatement choice => Visit(choice.Test) && Visit(choice.Body) && Visit(choice.Else),
        ReturnStatement { Value: { } value } => Visit(value),
        _ when Coverage.AsAppend(statement) is var (list, item) => Visit(item) && Resize(list),
        ExpressionStatement call => Visit(call.Value),
        _ => LoopParts.Of(statement) is not { } loop || Visit(loop),
    };

    private bool Visit(LoopParts loop)
    {
        var (calls, operands) = loop.Statement is ForStatement counted ? InnerSource.PartsOf(counted) : ([], [loop.Header]);
        var changes = survey.InnerLoops[loop.Statement] = innerChanges = new();
        var isUsable = calls.Select(call => call.Function).Concat(operands).All(Visit)
            && InBlock(() => (loop.Statement is WhileStatement || Assign(loop.Header)) && Visit(loop.Body));
        innerChanges = null;
        if (changes.Stores)
        {
            survey.Resumable.Add((loop.Statement, [.. declared]));
            declared.ForEach(variable => variable.IsHandedOver = true);
        }

        return isUsable && Visit(loop.Else);
    }

    private void Note(Action<Changes> change)
    {
        change(survey.Changes);
        change(innerChanges ?? survey.Changes);
    }

    private bool Resize(Expression list)
    {
        survey.MayResizeLists = true;
        Note(changes => changes.Regions.Add(Changes.Items));
        Note(changes => changes.Resizes = true);
        return Visit(list) && (list is not NameExpression name || (survey[name].IsResized = true));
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

        survey.StoresBytes |= module.ByteArrays.HasItem(survey.Scope, target);
        if (target is NameExpression name && survey[name] is var variable)
        {
            variable.IsAssigned = true;
            Note(changes => changes.Variables.Add(variable));
            if (module.Analysis.Declarations.Declares(name, variable.Symbol))
            {
                variable.IsInner = true;
                declared.Add(variable);
            }

            // In C# that name may be a discard, and no variable.
            return variable.IsInner || variable.IsGlobal || name.Name != "_";
        }

        var region = target is AttributeExpression attribute ? survey.Scope.Mangle(attribute.Name) : Changes.Items;
        Note(changes => changes.Regions.Add(region));
        return true;
    }

    private bool Visit(Expression expression)
    {
        NoteChangingPlaces(expression);
        foreach (var node in expression.SelfAndDescendants())
        {
            var inlined = node is CallExpression candidate ? survey.Coverage.Inlined(candidate) : null;
            if (inlined is not null && !Visit(inlined))
            {
                return false;
            }

            var orders = node is CompareExpression { Operators: [> ComparisonOperator.NotEqual and < ComparisonOperator.Is, ..] };
            var popped = inlined is null ? Coverage.AsPop(node) : null;
            if (popped is not null && !Resize(popped))
            {
                return false;
            }

            survey.MayShrinkLists |= popped is not null;
            survey.OperationCount += orders || node is BinaryOperation or SubscriptExpression ? 1 : 0;
            survey.Compares |= orders || node is CallExpression { Function: NameExpression { Name: "min" or "max" } };
            survey.HasCalls |= node is CallExpression call && inlined is null && popped is null
                && !survey.Coverage.IsBuiltin(call);
            survey.HasCalls |= survey.IsProperty(node);
            survey.HasWords |= node is BinaryOperation masked && MaskedArithmetic.MaskOf(masked, survey.Scope) > long.MaxValue;
            survey.HasFloats |= KindGuesses.ShowsFloats(node);
            survey.HasInts |= KindGuesses.ShowsInts(node);
            if (node is AttributeExpression attribute)
            {
                attributes.Add(survey.Scope.Mangle(attribute.Name));
            }
            else if ((node as NameExpression ?? TestedForNone(node)) is { } name)
            {
                if (survey.SymbolOf(name) is not { } symbol)
                {
                    return false;
                }

                survey.Variables.TryAdd(symbol, new(symbol, symbol.Owner.Kind == ScopeKind.Module));
                survey.Variables[symbol].MayBeNone |= node is CompareExpression;
                hasUncertainReads |= module.Analysis.UncertainReads.Contains(name);
            }
        }

        return true;
    }
}
