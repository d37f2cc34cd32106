using System.Numerics;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Py2Cs.Compiler.Binding;
using Py2Cs.Compiler.Lowering;
using Py2Cs.Compiler.Lowering.Expressions;
using Py2Cs.Compiler.Plumbing;
using Py2Cs.Syntax;

namespace Py2Cs.Compiler.TypedForms;

// An __init__ that only gives attributes their first values is also described to the runtime, which then need not call it.
//
// def __init__(self, key):         Initializes(Codes.NodeInit, "key, count, links", Given(1), 0, NewList);
//     self.key = key
//     self.count = 0
//     self.links = []
internal static class InitializerLowering
{
    /// <summary>An instance with more attributes than this has no slots.</summary>
    private const int MostStores = Runtime.Shape.MostNames;

    public static void Add(Context context, CodeEntry code, Parameters parameters, IReadOnlyList<Statement> body)
    {
        var names = parameters.InCallOrder().Select(parameter => parameter.Name).ToList();
        var stores =
            body.SelectMany(Stores).Select(store => (Name: AttributeOf(store.Target), Source: SourceOf(store.Value))).ToList();
        if (parameters is { KeywordOnly: [], VarPositional: null, VarKeyword: null } && stores.Count is > 0 and <= MostStores
            && stores.TrueForAll(store => store is (not null, not null))
            && stores.DistinctBy(store => store.Name).Count() == stores.Count)
        {
            var attributes = Cs.Text(string.Join(", ", stores.Select(store => store.Name)));
            context.Module.Companion.Attachments.Add(
                Cs.Do(Cs.Call("Initializes", [code.Reference, attributes, .. stores.Select(store => store.Source!)])));
        }

        string? AttributeOf(Expression? target) =>
            target is AttributeExpression { Value: NameExpression owner } attribute && names.IndexOf(owner.Name) == 0
                ? context.Scope.Mangle(attribute.Name)
                : null;

        ExpressionSyntax? SourceOf(Expression? value) => value switch
        {
            NameExpression name when names.IndexOf(name.Name) is > 0 and var position => Cs.Call("Given", Cs.Number(position)),
            Constant { Value: null or bool or double or string } constant => Literals.Lower(constant.Value).Syntax,
            Constant { Value: BigInteger number } when number <= long.MaxValue => Literals.Lower(number).Syntax,
            ListDisplay { Elements: [] } => Cs.Name("NewList"),
            DictDisplay { Keys: [] } => Cs.Name("NewDict"),
            _ => null,
        };
    }

    /// <summary>Nulls stand for a statement of any other kind.</summary>
    private static IEnumerable<(Expression? Target, Expression? Value)> Stores(Statement statement) => statement switch
    {
        Assignment assignment when Coverage.IsParallel(assignment) =>
            assignment.Targets[0].TargetElements()!.Zip(assignment.Value.TargetElements()!, Store),
        Assignment { Targets.Count: 1 } or Assignment { Value: NameExpression or Constant } =>
            ((Assignment)statement).Targets.Select(target => Store(target, ((Assignment)statement).Value)),
        AnnotatedAssignment annotated => [Store(annotated.Target, annotated.Value)],
        _ => [Store(null, null)],
    };

    private static (Expression? Target, Expression? Value) Store(Expression? target, Expression? value) => (target, value);
}
