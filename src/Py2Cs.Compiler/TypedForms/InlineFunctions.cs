using Py2Cs.Compiler.Binding;
using Py2Cs.Compiler.Lowering;
using Py2Cs.Compiler.Plumbing;
using Py2Cs.Syntax;

namespace Py2Cs.Compiler.TypedForms;

/// <summary>A short function whose body a typed loop runs in place of a call.</summary>
/// <param name="Context">That of its body.</param>
/// <param name="Code">What the callee must turn out to be.</param>
/// <param name="Body">Its statements, which end in a <c>return</c>.</param>
/// <param name="Coverage">Which of them a form can run.</param>
/// <param name="Stores">Whether it assigns anything but its own variables.</param>
internal sealed record InlineFunction(
    Context Context, CodeEntry Code, IReadOnlyList<Statement> Body, Coverage Coverage, bool Stores)
{
    /// <summary>Stands for what it returns.</summary>
    public Symbol Result { get; } = new("result", Context.Scope);

    /// <summary>Whether it appends or pops.</summary>
    public bool Resizes { get; init; }

    public IEnumerable<Symbol> Parameters => Context.Scope.Symbols.Values.Where(symbol => symbol.IsParameter);
}

/// <summary>The functions that a module's typed loops may run in place, out of those that have been lowered.</summary>
/// <remarks>
/// A loop can take back what it stores itself, but not what a callee has. It goes by names, and checks each callee as it runs.
/// </remarks>
internal sealed class InlineFunctions(List<Node> statements)
{
    private const int MostNodes = 150;

    private readonly Dictionary<(string Name, int ParameterCount, bool IsMethod), InlineFunction> known = [];

    private Dictionary<string, int> Namesakes =>
        field ??= statements.OfType<FunctionDefinition>().CountBy(function => function.Name).ToDictionary();

    /// <summary>Takes a function that could have a form, and that calls no other.</summary>
    /// <remarks>One that only reads attributes or items is better called: its own forms find out their types.</remarks>
    public void Offer(Context context, CodeEntry code, IReadOnlyList<Statement> body, Survey survey)
    {
        var stores = !survey.IsPure || survey.AssignedGlobals.Any();
        if (context.Scope.Node is FunctionDefinition { Decorators: [] } function && Namesakes[function.Name] == 1
            && !function.SelfAndDescendants().Skip(MostNodes).Any()
            && (stores || !body.Any(statement => statement.Contains(IsPlace))))
        {
            var key = (function.Name, code.ParameterCount, context.Scope.Parent!.Kind == ScopeKind.Class);
            known[key] = new(context, code, body, survey.Coverage, stores) { Resizes = survey.MayResizeLists };
        }
    }

    /// <summary>Null unless a call seems to be of one of them.</summary>
    public InlineFunction? Find(CallExpression call) =>
        known.Count > 0 && call is { Keywords: [] } && call.CalleeName() is { } name && FunctionCalls.HasPlainShape(call)
        && call.Function is AttributeExpression is var isMethod
            ? known.GetValueOrDefault((name, call.Arguments.Count + (isMethod ? 1 : 0), isMethod))
            : null;

    private static bool IsPlace(Node node) => node is AttributeExpression or SubscriptExpression;
}
