using Py2Cs.Compiler.Binding;
using Py2Cs.Syntax;

namespace Py2Cs.Compiler.Flow;

/// <summary>Finds the globals that can be read a little late, or early, with the same result.</summary>
internal sealed class SettledGlobals
{
    private static readonly HashSet<string> BuiltinFunctions =
    [
        .. ("abs aiter all anext any ascii bin bool bytearray bytes callable chr classmethod compile complex delattr dict dir "
            + "divmod enumerate eval exec filter float format frozenset getattr globals hasattr hash hex id input int isinstance "
            + "issubclass iter len list locals map max memoryview min next object oct open ord pow print property range repr "
            + "reversed round set setattr slice sorted staticmethod str sum super tuple type vars zip").Split(' '),
    ];

    private static readonly HashSet<string> BuiltinExceptions = [.. Runtime.ExceptionTypes.All.Select(type => type.Name)];

    private readonly Scope module;

    /// <summary>For each name that the top level surely binds, the offset from which all code finds it bound.</summary>
    private readonly Dictionary<string, int> boundFrom = [];

    public SettledGlobals(ModuleNode tree, Scope module)
    {
        this.module = module;

        // No function is called during a run of plain definitions, so each of them can rely on all the others.
        var runStart = 0;
        foreach (var statement in module.IsDynamic ? [] : tree.Body)
        {
            runStart = RunsNoCode(statement) ? runStart : statement.Span.End;
            foreach (var name in NamesBoundBy(statement))
            {
                boundFrom.TryAdd(name, runStart);
            }
        }
    }

    /// <summary>Whether the module itself never binds the name.</summary>
    public static bool IsBuiltin(Symbol global) => global.Bindings.Count == 0;

    /// <summary>Whether the name is surely bound at a place, and no expression of this module can rebind it.</summary>
    public bool IsSettled(Symbol global, Node place) => !global.IsVolatile && !global.IsDeleted && !global.IsHandlerName
        && (BuiltinFunctions.Contains(global.Name) || BuiltinExceptions.Contains(global.Name)
            || (boundFrom.TryGetValue(global.Name, out var offset) && offset <= place.Span.Start));

    /// <summary>Whether the name is settled, and is surely an exception class.</summary>
    public bool IsExceptionClass(Symbol global, Node place) => IsSettled(global, place) && !module.HasStarImport
        && global.Bindings switch
        {
            [] => BuiltinExceptions.Contains(global.Name),
            [{ Site: ClassDefinition { Decorators: [], Keywords: [], Bases: [NameExpression parent] } definition }] =>
                parent.Name != definition.Name && module.Symbols.TryGetValue(parent.Name, out var inherited)
                && inherited.Bindings.All(binding => binding.Site.Span.End <= definition.Span.Start)
                && IsExceptionClass(inherited, definition),
            _ => false,
        };

    private static bool RunsNoCode(Statement statement) => statement switch
    {
        FunctionDefinition function => function.Decorators.Count == 0
            && function.Parameters.InCallOrder().All(parameter => parameter.Default is null or Constant),
        ClassDefinition type => type is { Decorators: [], Keywords: [], Bases: [] } && type.Body.All(RunsNoCode),
        Assignment assignment => assignment is { Value: Constant, Targets: [NameExpression] },
        _ => statement is ExpressionStatement { Value: Constant } or PassStatement,
    };

    private static IEnumerable<string> NamesBoundBy(Statement statement) => statement switch
    {
        FunctionDefinition function => [function.Name],
        ClassDefinition type => [type.Name],
        ImportStatement import => import.Names.Select(alias => alias.BoundName()),
        ImportFromStatement import => import.Names.Select(alias => alias.BoundName()),
        Assignment assignment => assignment.Targets.OfType<NameExpression>().Select(target => target.Name),
        _ => [],
    };
}
