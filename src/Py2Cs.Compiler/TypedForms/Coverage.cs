using System.Numerics;
using Py2Cs.Compiler.Binding;
using Py2Cs.Compiler.Flow;
using Py2Cs.Compiler.Lowering.Expressions;
using Py2Cs.Syntax;

namespace Py2Cs.Compiler.TypedForms;

/// <summary>Says which statements and expressions a typed form can run.</summary>
/// <param name="isPure">Whether a call is likely to be of a Python function whose own form stores nothing.</param>
/// <param name="isFunction">Whether the form is a function's, and not a loop's.</param>
/// <param name="owner">The loop whose form it is, if it is a loop's.</param>
/// <param name="inline">The functions that it may run in place.</param>
internal sealed class Coverage(
    Func<CallExpression, bool> isPure, bool isFunction, LoopParts? owner = null, InlineFunctions? inline = null)
{
    /// <summary>Whether it assigns no item and no attribute, and resizes no list.</summary>
    public static bool StoresNothing(Node code) => !code.Contains(node => node switch
    {
        Assignment assignment => assignment.Targets.Any(IsPlace),
        AugmentedAssignment update => IsPlace(update.Target),
        ForStatement loop => IsPlace(loop.Target),
        _ => IsResizing(node),
    });

    /// <summary>Whether it is like <c>a, b = b, a</c>, which makes no tuple.</summary>
    public static bool IsParallel(Assignment assignment) =>
        assignment is { Targets: [var target], Value: TupleDisplay values }
        && target.TargetElements()?.Count == values.Elements.Count;

    /// <summary>The parts of <c>list.append(item)</c>.</summary>
    public static (Expression List, Expression Item)? AsAppend(Statement statement) =>
        statement is ExpressionStatement { Value: CallExpression { Arguments: [var item], Keywords: [] } call }
        && call.Function is AttributeExpression { Name: "append" } method
            ? (method.Value, item)
            : null;

    /// <summary>The list of <c>list.pop()</c>.</summary>
    public static Expression? AsPop(Node node) =>
        node is CallExpression { Function: AttributeExpression { Name: "pop" } method, Arguments: [], Keywords: [] }
            ? method.Value
            : null;

    /// <summary>Whether a form runs a suite itself. On reaching any other, it leaves its work to the general code.</summary>
    public bool Covers(IReadOnlyList<Statement> suite) => suite.All(statement => statement switch
    {
        Assignment assignment => assignment.Targets.All(IsTarget) && (
            IsParallel(assignment) ? assignment.Value.TargetElements()!.All(IsSupported)
            : TypedCalls.IsDivision(assignment) ? ((CallExpression)assignment.Value).Arguments.All(IsSupported)
            : IsSupported(assignment.Value)),
        AnnotatedAssignment { Target: NameExpression, Value: { } value } => IsSupported(value),
        AugmentedAssignment update =>
            update.Operator != BinaryOperator.MatrixMultiply && IsSupported(update.Target) && IsSupported(update.Value)

            // An index that counts from the end would name one item to read, and another to assign.
            && !(update.Target is SubscriptExpression && Resizes(update)),
        IfStatement choice => IsSupported(choice.Test) && IsWorthTrying(choice.Body) && IsWorthTrying(choice.Else),
        ReturnStatement result => isFunction && (result.Value is null || IsResult(result.Value)),
        _ when AsAppend(statement) is var (list, item) => IsSupported(list) && IsResult(item),
        ExpressionStatement { Value: CallExpression call } =>
            (Inlined(call) is not null || AsPop(call) is not null) && IsSupported(call),
        _ when LoopParts.Of(statement) is { } loop => Covers(loop),
        BreakStatement => !Jumps.Leaving(owner?.Body ?? []).Any(jump => ReferenceEquals(jump.Statement, statement)),
        _ => statement is PassStatement or ContinueStatement or GlobalStatement,
    });

    /// <summary>Whether a call is taken for one of a built-in, and not of the module's own function of that name.</summary>
    public bool IsBuiltin(CallExpression call) =>
        TypedCalls.IsKnown(call) && !(call.Function is NameExpression && FunctionCalls.HasPlainShape(call) && isPure(call));

    public InlineFunction? Inlined(CallExpression call) => inline?.Find(call);

    /// <summary>Whether some code pops, or runs a function in place that stores.</summary>
    public bool StoresInCall(Node code) =>
        code.Contains(node => node is CallExpression call && (Inlined(call)?.Stores ?? AsPop(call) is not null));

    public bool IsTarget(Expression target) => target.TargetElements() is { } elements
        ? elements.Count > 0 && elements.All(IsTarget)
        : target is NameExpression or AttributeExpression or SubscriptExpression && IsSupported(target);

    /// <summary>What leaves a form may be a tuple, but not one of constants: general code keeps that as one object.</summary>
    public bool IsResult(Expression expression) => expression is TupleDisplay tuple
        ? tuple.Elements.All(IsSupported) && tuple.Contains(node => node is NameExpression)
        : IsSupported(expression);

    public bool IsSupported(Expression expression) => expression switch
    {
        NameExpression => true,
        Constant { Value: var value } =>
            value is null or bool or double || (value is BigInteger number && number <= ulong.MaxValue),
        AttributeExpression attribute => IsSupported(attribute.Value),
        SubscriptExpression subscript => IsSupported(subscript.Value) && IsSupported(subscript.Index),
        BinaryOperation operation =>
            operation.Operator != BinaryOperator.MatrixMultiply && IsSupported(operation.Right) && IsSupported(operation.Left),
        UnaryOperation operation => IsSupported(operation.Operand),
        BooleanOperation operation => operation.Values.All(IsSupported),
        ConditionalExpression choice => IsSupported(choice.Test) && IsSupported(choice.Body) && IsSupported(choice.Else),
        CompareExpression { Operators: [ComparisonOperator.Is or ComparisonOperator.IsNot] } test =>
            test.Comparators is [Constant { Value: null } or NameExpression] && IsSupported(test.Left),
        CompareExpression { Comparators: [Constant { Value: string { Length: 1 } }] } test =>
            test.Operators is [ComparisonOperator.Equal or ComparisonOperator.NotEqual] && IsSupported(test.Left),

        // The middle of a chain is written twice, so one chain inside another would multiply.
        CompareExpression test => test.Operators.All(kind => kind < ComparisonOperator.Is) && IsSupported(test.Left)
            && test.Comparators.All(IsSupported)
            && !test.Comparators.SkipLast(1).Any(middle => middle.Contains(inner => inner is CompareExpression)),
        CallExpression call when Inlined(call) is null && AsPop(call) is { } list => IsSupported(list),
        CallExpression call when TypedCalls.InfinityOf(call) is not null => true,
        CallExpression call =>
            (Inlined(call) is not null || TypedCalls.IsKnown(call) || (FunctionCalls.HasPlainShape(call) && isPure(call)))
            && call.Arguments.All(IsSupported) && call.Keywords.All(keyword => IsSupported(keyword.Value)),
        _ => false,
    };

    private static bool IsResizing(Node node) =>
        AsPop(node) is not null || (node is Statement statement && AsAppend(statement) is not null);

    private bool Resizes(Node code) =>
        code.Contains(node => IsResizing(node) || (node is CallExpression call && Inlined(call) is { Resizes: true }));

    private static bool IsPlace(Expression target) => target.TargetElements()?.Any(IsPlace) ?? target is not NameExpression;

    private bool Covers(LoopParts inner) =>
        !inner.HasInnerLoop && !inner.Else.Any(statement => statement.Contains(LoopParts.IsLoop))
        && (inner.Statement is ForStatement loop
            ? !loop.IsAsync && IsTarget(loop.Target)
                && (Constants.IsTuple(loop.Iterable) || InnerSource.PartsOf(loop).Operands.All(IsSupported))
            : IsSupported(inner.Header))
        && !StoresInCall((inner.Statement as ForStatement)?.Iterable ?? inner.Header)
        && Covers(inner.Body) && IsWorthTrying(inner.Else) && (!Stores(inner) || CanResume(inner));

    private bool Stores(LoopParts inner) => (inner.Statement is ForStatement && IsPlace(inner.Header))
        || inner.Body.Any(statement => !StoresNothing(statement) || StoresInCall(statement));

    /// <summary>
    /// Whether the general code can jump to an inner loop. On the way it unpacks its item again, whose length must stand.
    /// </summary>
    private bool CanResume(LoopParts inner) =>
        inner.Else is [] && owner is not null && owner.Body.Any(statement => ReferenceEquals(statement, inner.Statement))
        && !(owner.Statement is ForStatement outer && new LoopSource(outer.Target, outer.Iterable).UnpacksItems
            && Resizes(outer));

    /// <summary>A loop loses one turn to a branch that its form lacks, but a function would lose its whole call.</summary>
    private bool IsWorthTrying(IReadOnlyList<Statement> branch) =>
        !isFunction || branch is [.., RaiseStatement] || Covers(branch);
}
