using Py2Cs.Compiler.Binding;
using Py2Cs.Compiler.Lowering;
using Py2Cs.Syntax;

namespace Py2Cs.Compiler.TypedForms;

/// <summary>What a <see cref="Surveyor"/> has found in the code that a typed form covers.</summary>
internal sealed class Survey(Context context, Coverage coverage)
{
    /// <summary>A function that does less gains nothing by a form, unless another form calls it.</summary>
    private const int FewestOperations = 3;

    // Those of the code at hand, which may be the body of an InlineFunction.
    public Coverage Coverage => coverage;

    public Scope Scope => context.Scope;

    /// <summary>Whether it calls a Python function, other than in place.</summary>
    public bool HasCalls { get; set; }

    public bool HasFloats { get; set; }

    public bool HasInts { get; set; }

    /// <summary>Whether it orders numbers, by an operator or with <c>min</c> or <c>max</c>.</summary>
    public bool Compares { get; set; }

    /// <summary>Whether it masks a number to more bits than a <c>long</c> has for it.</summary>
    public bool HasWords { get; set; }

    public int OperationCount { get; set; }

    /// <summary>The items, attributes and names that stand in a statement with a call that may store to them.</summary>
    public HashSet<Node> ChangingPlaces { get; } = new(ReferenceEqualityComparer.Instance);

    public OrderedDictionary<Symbol, FormVariable> Variables { get; } = [];

    public Changes Changes { get; } = new();

    public Dictionary<Statement, Changes> InnerLoops { get; } = new(ReferenceEqualityComparer.Instance);

    /// <summary>The inner loops that store, each with the variables that a turn has declared when it gets there.</summary>
    public List<(Statement Loop, List<FormVariable> Declared)> Resumable { get; } = [];

    /// <summary>The variables that a loop assigns and must hand back.</summary>
    public IEnumerable<FormVariable> Outliving => Variables.Values.Where(variable => variable.IsAssigned && !variable.IsInner);

    public IEnumerable<FormVariable> AssignedGlobals => Outliving.Where(variable => variable.IsGlobal);

    /// <summary>Whether it assigns no item and no attribute.</summary>
    public bool IsPure => !Changes.Stores;

    /// <summary>Whether a list that the form reads may change its length as it runs. Any name may stand for that list.</summary>
    public bool MayResizeLists { get; set; }

    /// <summary>Whether such a list may also lose items.</summary>
    public bool MayShrinkLists { get; set; }

    /// <summary>Whether it may change a bytearray, for which any name may stand.</summary>
    public bool StoresBytes { get; set; }

    /// <summary>What to take unknown numbers for: the likelier kind, and then the other.</summary>
    public Kind[] Unknowns => Compares && !HasFloats && context.Module.KindGuesses.HasInfinity ? [Kind.Int, Kind.Value]
        : HasFloats || IsInFunctionOfFloats || Variables.Keys.Any(symbol => context.Module.KindGuesses.Of(symbol) == Kind.Float)
            || (!HasInts && context.Module.KindGuesses.IsModuleOfFloats) ? [Kind.Float, Kind.Int]
        : [Kind.Int, Kind.Float];

    /// <summary>Whether a function gains by forms of its own.</summary>
    /// <remarks>Only a loop can assign a global. A call that appends would be lost whenever the list is full.</remarks>
    public bool IsWorthForms => !MayResizeLists && !AssignedGlobals.Any()
        && (OperationCount >= FewestOperations || HasCalls || InnerLoops.Count > 0
            || (Scope.Node is FunctionDefinition named && context.Module.PureFunctions.IsCalled(named.Name)));

    private bool IsInFunctionOfFloats =>
        (context.Scope.Node is Comprehension ? context.Scope.Parent! : context.Scope).Node
            is FunctionDefinition { Returns: NameExpression { Name: "float" } };

    public FormVariable this[NameExpression name] => Variables[SymbolOf(name)!];

    public bool IsProperty(Node node) => context.Module.PureFunctions.PropertyIn(node) is not null;

    /// <summary>Does something in the body of a function that is run in place.</summary>
    public T Within<T>(InlineFunction function, Func<T> work)
    {
        var outer = (context, coverage);
        (context, coverage) = (function.Context, function.Coverage);
        var result = work();
        (context, coverage) = outer;
        return result;
    }

    /// <summary>Null for a name that no form can use.</summary>
    public Symbol? SymbolOf(NameExpression name) => context.Scope.Resolve(name.Name) switch
    {
        LocalReference local when !context.Module.Analysis.GrowingTexts.Contains(local.Symbol) => local.Symbol,
        GlobalReference global when Lowering.Variables.HasProperty(context, global.Symbol) => global.Symbol,
        _ => null,
    };
}
