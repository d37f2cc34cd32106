using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Py2Cs.Compiler.Lowering;
using Py2Cs.Compiler.Naming;
using Py2Cs.Compiler.Plumbing;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace Py2Cs.Compiler.TypedLoops;

/// <summary>An expression of a typed loop.</summary>
/// <param name="Syntax">The C#.</param>
/// <param name="Kind">Its type.</param>
/// <param name="IsFixed">Whether it is the same in every turn. Of an item or an attribute, only the place is.</param>
/// <param name="Variable">The variable that it reads, if that is all it does.</param>
internal readonly record struct Operand(ExpressionSyntax Syntax, Kind Kind, bool IsFixed = false, LoopVariable? Variable = null);

/// <summary>One typed form of a loop, while it is being written.</summary>
/// <param name="context">Where the loop stands.</param>
/// <param name="survey">What the loop uses.</param>
/// <param name="unknown">What it takes a number for, where nothing says.</param>
/// <param name="kinds">The types of the assigned variables, as far as they are known.</param>
internal sealed class Form(Context context, LoopSurvey survey, Kind unknown, Dictionary<LoopVariable, Kind> kinds)
{
    public static readonly ExpressionSyntax Fits = Cs.Name("fits");

    private static readonly ArgumentSyntax FitsArgument = Cs.ByReference(Fits);

    private static readonly HashSet<string> Reserved =
    [
        .. Identifiers.Reserved, "fits", "turns", "count", "items", "_",
        .. typeof(Runtime.Typed).GetMethods().Select(method => method.Name),
    ];

    private readonly Dictionary<LoopVariable, string> variableNames = [];
    private readonly Dictionary<string, ExpressionSyntax> hoisted = [];

    public LoopSurvey Survey => survey;

    public KindGuesses Guesses => context.Module.KindGuesses;

    public NameScope Names { get; } = new(reserved: Reserved);

    /// <summary>What is worked out before the first turn.</summary>
    public List<StatementSyntax> Preparation { get; } = [];

    /// <summary>The <see cref="Runtime.Write"/> of each store, in order.</summary>
    public List<ExpressionSyntax> Writes { get; } = [];

    public Dictionary<LoopVariable, Kind> Kinds => kinds;

    /// <summary>The types that would suit what the loop assigns.</summary>
    public Dictionary<LoopVariable, Kind> AssignedKinds { get; } = [];

    /// <summary>Whether the other choice of unknown numbers would give another form.</summary>
    public bool HasUnknowns { get; private set; }

    /// <summary>False once the loop has done something that these types do not allow.</summary>
    public bool IsPossible { get; private set; } = true;

    public bool IsForFloats => unknown == Kind.Float;

    public Kind Unknown
    {
        get
        {
            HasUnknowns = true;
            return unknown;
        }
    }

    public static TypeSyntax TypeOf(Kind kind) => kind == Kind.Value ? Cs.ValueType : PredefinedType(Token(kind switch
    {
        Kind.Int => SyntaxKind.LongKeyword,
        Kind.Float => SyntaxKind.DoubleKeyword,
        _ => SyntaxKind.BoolKeyword,
    }));

    /// <summary>Calls a function of <see cref="Runtime.Typed"/> that may clear <c>fits</c>.</summary>
    public static ExpressionSyntax Checked(string function, params ExpressionSyntax[] arguments) =>
        InvocationExpression(Cs.Name(function), ArgumentList([.. arguments.Select(Argument), FitsArgument]));

    public Operand Impossible()
    {
        IsPossible = false;
        return new(Cs.None, Kind.Value);
    }

    public string NameOf(LoopVariable variable) => variableNames.TryGetValue(variable, out var name) ? name
        : variableNames[variable] = Names.Declare(Identifiers.Camel(variable.Symbol.Name));

    public ExpressionSyntax CacheOf(LoopVariable global) =>
        CompanionWriter.CacheOf(context.Module.Companion.Globals[global.Symbol.Name]);

    public ExpressionSyntax SiteOf(string attribute) =>
        CompanionWriter.SiteOf(context.Module.Companion.Attributes[context.Scope.Mangle(attribute)]);

    public Operand Read(LoopVariable variable)
    {
        if (variable.IsAssigned && !kinds.ContainsKey(variable))
        {
            kinds[variable] = Guesses.AtFirst(variable.Symbol) ?? Unknown;
        }

        return new(Cs.Name(NameOf(variable)), kinds.GetValueOrDefault(variable), !variable.IsAssigned, variable);
    }

    /// <summary>Works an expression out once, before the first turn.</summary>
    public ExpressionSyntax Hoist(string name, ExpressionSyntax value, TypeSyntax? reference = null)
    {
        var key = value.ToString();
        if (!hoisted.TryGetValue(key, out var variable))
        {
            name = Names.Declare(name);
            Preparation.Add(reference is null ? Cs.Declare(name, value) : Cs.Declare(name, RefExpression(value), reference));
            hoisted[key] = variable = Cs.Name(name);
        }

        return variable;
    }

    /// <summary>Requires something once, before the first turn.</summary>
    public void Expect(ExpressionSyntax check)
    {
        if (hoisted.TryAdd(check.ToString(), check))
        {
            Preparation.Add(Cs.Do(check));
        }
    }

    /// <summary>Takes a number out of a <c>Value</c>, with the function of that name.</summary>
    public Operand Unbox(Operand value, string function, Kind kind) => value is { IsFixed: true, Variable: { } variable }
        ? new(Hoist(NameOf(variable) + function, Checked(function, value.Syntax)), kind, IsFixed: true)
        : new(Checked(function, value.Syntax), kind);

    /// <summary>An operand as exactly a type. No int passes for a float.</summary>
    public Operand As(Operand operand, Kind kind) => (operand.Kind, kind) switch
    {
        (Kind.Value, Kind.Value) => new(operand.Syntax == Cs.None ? Cs.None : Checked("Present", operand.Syntax), kind),
        (Kind.Float, Kind.Value) => new(Checked("Box", operand.Syntax), kind),
        (_, Kind.Value) => new(Cs.Cast(Cs.ValueType, operand.Syntax), kind),
        (Kind.Value, _) => Unbox(operand, kind.ToString(), kind),
        _ => operand.Kind == kind ? operand : Impossible(),
    };
}
