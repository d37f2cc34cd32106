using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Py2Cs.Compiler.Lowering;
using Py2Cs.Compiler.Naming;
using Py2Cs.Compiler.Plumbing;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace Py2Cs.Compiler.TypedForms;

/// <summary>An expression of a typed form.</summary>
/// <param name="Syntax">The C#.</param>
/// <param name="Kind">Its type.</param>
/// <param name="IsFixed">Whether it is the same in every turn. Of an item or an attribute, only the place is.</param>
/// <param name="Variable">The variable that it reads, if that is all it does.</param>
internal readonly record struct Operand(ExpressionSyntax Syntax, Kind Kind, bool IsFixed = false, FormVariable? Variable = null);

/// <summary>One typed form of a loop or a function, while it is being written.</summary>
/// <param name="context">Where the loop or the body stands.</param>
/// <param name="survey">What it uses.</param>
/// <param name="unknown">What it takes a number for, where nothing says.</param>
/// <param name="kinds">The types of the assigned variables, as far as they are known.</param>
internal sealed class Form(Context context, Survey survey, Kind unknown, Dictionary<FormVariable, Kind> kinds)
{
    /// <summary>An accumulator may be an int in the first pass and a float in the next, and pass that on.</summary>
    public const int MostPasses = 4;

    public static readonly ExpressionSyntax Fits = Cs.Name("fits");

    private static readonly ArgumentSyntax FitsArgument = Cs.ByReference(Fits);

    private static readonly HashSet<string> Reserved =
    [
        .. Identifiers.Reserved, "fits", "turns", "count", "items", "room", "_",
        .. typeof(Runtime.Typed).GetMethods().Select(method => method.Name),
    ];

    private readonly Dictionary<FormVariable, string> variableNames = [];
    private readonly Dictionary<string, ExpressionSyntax> hoisted = [];
    private readonly HashSet<(FormVariable Variable, string Function)> unboxings = [];

    /// <summary>Whether it is a function's. That finds each item and attribute when it gets there, as it may not.</summary>
    public bool IsFunction { get; init; }

    /// <summary>Null for a loop or a lambda.</summary>
    public Recursion? Recursion { get; init; }

    /// <summary>Whether it calls a Python function.</summary>
    public bool MakesCalls { get; set; }

    /// <summary>The types of what it returns. None counts as a bool, which no number can stand for either.</summary>
    public HashSet<Kind> ResultKinds { get; } = [];

    public Survey Survey => survey;

    public KindGuesses Guesses => context.Module.KindGuesses;

    public NameScope Names { get; } = new(reserved: Reserved);

    /// <summary>What is worked out before the first turn.</summary>
    public List<StatementSyntax> Preparation { get; } = [];

    /// <summary>The <see cref="Runtime.Write"/> of each store, in order.</summary>
    public List<ExpressionSyntax> Writes { get; } = [];

    public Dictionary<FormVariable, Kind> Kinds => kinds;

    /// <summary>The types that would suit what the loop assigns.</summary>
    public Dictionary<FormVariable, Kind> AssignedKinds { get; } = [];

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

    public string NameOf(FormVariable variable) => variableNames.TryGetValue(variable, out var name) ? name
        : variableNames[variable] = Names.Declare(Identifiers.Camel(variable.Symbol.Name));

    public ExpressionSyntax CacheOf(FormVariable global) =>
        CompanionWriter.CacheOf(context.Module.Companion.Globals[global.Symbol.Name]);

    public ExpressionSyntax SiteOf(string attribute) =>
        CompanionWriter.SiteOf(context.Module.Companion.Attributes[context.Scope.Mangle(attribute)]);

    public Operand Read(FormVariable variable)
    {
        if (IsFunction && variable.IsGlobal)
        {
            return new(CacheOf(variable).Dot("Known"), Kind.Value, IsFixed: true, variable);
        }

        if (variable.IsAssigned && !kinds.ContainsKey(variable))
        {
            kinds[variable] = Guesses.AtFirst(variable.Symbol) ?? Unknown;
        }

        return new(Cs.Name(NameOf(variable)), kinds.GetValueOrDefault(variable), !variable.IsAssigned, variable);
    }

    /// <summary>The one type of number that a variable has been taken for, if there is one.</summary>
    public Kind OnlyUseOf(FormVariable variable) => unboxings.Where(use => use.Variable == variable).ToList() switch
    {
        [(_, nameof(Kind.Int))] => Kind.Int,
        [(_, nameof(Kind.Float))] => Kind.Float,
        _ => Kind.Value,
    };

    public StatementSyntax Declare(FormVariable variable) =>
        Cs.Declare(NameOf(variable), LiteralExpression(SyntaxKind.DefaultLiteralExpression), TypeOf(kinds.GetValueOrDefault(variable)));

    public IEnumerable<StatementSyntax> DeclareWrites() => Writes.Select(write => Cs.Declare(write.ToString(), Cs.New(), Cs.Name("Write")));

    /// <summary>Where the form goes to give up, and what then takes its stores back.</summary>
    public IEnumerable<StatementSyntax> UndoWrites() => Enumerable.Reverse(Writes).Select(write => Cs.Do(write.Invoke("Undo")))
        .Prepend(LabeledStatement(TypedStatements.GiveUpLabel, EmptyStatement()));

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
    public Operand Unbox(Operand value, string function, Kind kind)
    {
        if (value is not { IsFixed: true, Variable: { } variable } || (IsFunction && variable.MayBeNone))
        {
            return new(Checked(function, value.Syntax), kind);
        }

        unboxings.Add((variable, function));
        return new(Hoist(NameOf(variable) + function, Checked(function, value.Syntax)), kind, IsFixed: true);
    }

    /// <summary>An operand as exactly a type. No int passes for a float.</summary>
    public Operand As(Operand operand, Kind kind, bool mayBeMissing = false) => (operand.Kind, kind) switch
    {
        (Kind.Value, Kind.Value) when mayBeMissing || (IsFunction && operand.Variable is { IsGlobal: false, IsAssigned: false }) => operand,
        (Kind.Value, Kind.Value) => new(operand.Syntax == Cs.None ? Cs.None : Checked("Present", operand.Syntax), kind),
        (Kind.Float, Kind.Value) => new(Checked("Box", operand.Syntax), kind),
        (_, Kind.Value) => new(Cs.Cast(Cs.ValueType, operand.Syntax), kind),
        (Kind.Value, _) => Unbox(operand, kind.ToString(), kind),
        _ => operand.Kind == kind ? operand : Impossible(),
    };
}
