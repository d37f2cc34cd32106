using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Py2Cs.Compiler.Lowering;
using Py2Cs.Compiler.Naming;
using Py2Cs.Compiler.Plumbing;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace Py2Cs.Compiler.TypedForms;

/// <summary>One typed form of a loop or a function, while it is being written.</summary>
/// <param name="context">Where the loop or the body stands.</param>
/// <param name="survey">What it uses.</param>
/// <param name="unknown">What it takes a number for, where nothing says. A <c>Value</c> stands for either.</param>
/// <param name="kinds">The types of the assigned variables, as far as they are known.</param>
internal sealed class Form(Context context, Survey survey, Kind unknown, Dictionary<FormVariable, Kind> kinds)
{
    /// <summary>An accumulator may be an int in the first pass and a float in the next, and pass that on.</summary>
    public const int MostPasses = 4;

    private static readonly HashSet<string> Reserved =
    [
        .. Identifiers.Reserved, "turns", "count", "items", "room", "sink", "outlet", "stage", "rest", "_",
        .. typeof(Runtime.Typed).GetMembers().Select(member => member.Name),
    ];

    private readonly Dictionary<FormVariable, string> variableNames = [];
    private readonly HashSet<(FormVariable Variable, string Function)> unboxings = [];

    /// <summary>Whether it is a function's. That finds each item and attribute when it gets there, as it may not.</summary>
    public bool IsFunction { get; init; }

    /// <summary>Null for a loop, a lambda, or a function that stores.</summary>
    public Recursion? Recursion { get; init; }

    /// <summary>Whether it calls a Python function.</summary>
    public bool MakesCalls { get; set; }

    /// <summary>The types of what it returns. None and a word count as bools, which no number can stand for.</summary>
    public HashSet<Kind> ResultKinds { get; } = [];

    public Survey Survey => survey;

    public Binding.Scope Scope => survey.Scope;

    /// <summary>Differs from <see cref="Scope"/> in the body of an <see cref="InlineFunction"/>.</summary>
    public Binding.Scope OwnScope => context.Scope;

    public KindGuesses Guesses => context.Module.KindGuesses;

    public NameScope Names { get; } = new(reserved: Reserved);

    /// <summary>What is worked out before the first turn, or the first statement.</summary>
    public Preparation Preparation => field ??= new(Names, Stability.Fixed, Stores.PlainExit);

    /// <summary>One turn of a loop, or the body of a function.</summary>
    public Steps Body { get; } = new();

    /// <summary>The block that is being written.</summary>
    public Steps Current
    {
        get => field ?? Body;
        private set;
    }

    /// <summary>The inner loop that is being written, if any.</summary>
    public InnerLoop? Inner { get; set; }

    /// <summary>Whether the block that is being written is no branch.</summary>
    public bool IsInEveryTurn => Current == (Inner?.Turn ?? Body);

    public Stores Stores { get; } = new();

    public Findings Findings { get; } = new();

    public Checkpoints Checkpoints => field ??= new(this);

    public Dictionary<FormVariable, Kind> Kinds => kinds;

    /// <summary>The types that would suit what the form assigns.</summary>
    public Dictionary<FormVariable, Kind> AssignedKinds { get; } = [];

    /// <summary>Whether the other choice of unknown numbers would give another form.</summary>
    public bool HasUnknowns { get; private set; }

    /// <summary>False once it has done something that these types do not allow.</summary>
    public bool IsPossible { get; private set; } = true;

    public bool IsForFloats => unknown == Kind.Float;

    /// <summary>Whether it uses <see cref="MixedNumbers"/>.</summary>
    public bool MixesNumbers => Unknown == Kind.Value;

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
        Kind.Word => SyntaxKind.ULongKeyword,
        _ => SyntaxKind.BoolKeyword,
    }));

    public bool IsByte(Syntax.Expression place) => context.Module.ByteArrays.HasItem(Scope, place);

    public Operand Kept(Syntax.Expression constant) =>
        Lowering.Expressions.Constants.Kept(context, constant) is { } field ? new(field, Kind.Value) : Impossible();

    public Operand Impossible()
    {
        IsPossible = false;
        return new(Cs.None, Kind.Value);
    }

    public string NameOf(FormVariable variable) => variableNames.TryGetValue(variable, out var name) ? name
        : variableNames[variable] = Names.Declare(Identifiers.Camel(variable.Symbol.Name));

    public ExpressionSyntax CacheOf(FormVariable global) =>
        CompanionWriter.CacheOf(context.Module.Companion.Globals[global.Symbol.Name].Name);

    public ExpressionSyntax SiteOf(string attribute) => context.Module.Companion.SiteOf(Scope.Mangle(attribute));

    /// <summary>The earliest preparation that can work out something so stable. Null if the code itself must.</summary>
    public Preparation? Ahead(Stability stability) =>
        stability == Stability.Fixed && !IsFunction ? Preparation : stability == Stability.Varying ? null : Inner?.Preparation;

    public Operand Read(FormVariable variable)
    {
        if (variable is { IsGlobal: true, IsAssigned: false })
        {
            var cache = CacheOf(variable);
            var value = IsFunction ? cache.Dot("Known") : Preparation.Hoist("global", cache.Invoke("Peek"));
            return new(value, Kind.Value, Stability.Fixed, variable);
        }

        if (variable.IsAssigned && !kinds.ContainsKey(variable))
        {
            kinds[variable] = Guesses.AtFirst(variable.Symbol) ?? Unknown;
        }

        var stability = !variable.IsAssigned ? Stability.Fixed
            : Inner?.Changes.Variables.Contains(variable) == false ? Stability.FixedInInnerLoop
            : Stability.Varying;
        return new(Cs.Name(NameOf(variable)), kinds.GetValueOrDefault(variable), stability, variable);
    }

    public void Write(FormVariable variable, Operand value)
    {
        Current.Add(Cs.Assign(Cs.Name(NameOf(variable)), value.Syntax));
        Findings.Forget(variable);
    }

    /// <summary>Gives a variable its first value, out of a <c>Value</c>. A NaN would come back as another, so none may.</summary>
    public ExpressionSyntax Start(FormVariable variable, ExpressionSyntax value)
    {
        var kind = kinds.GetValueOrDefault(variable);
        var first = Preparation.Checked("start", kind == Kind.Value ? "Present" : kind.ToString(), value);
        first = kind == Kind.Float ? Preparation.Checked("start", "Present", first) : first;
        return Cs.Assignment(Cs.Name(NameOf(variable)), first);
    }

    /// <summary>The one type of number that a variable has been taken for, if there is one.</summary>
    public Kind OnlyUseOf(FormVariable variable) => unboxings.Where(use => use.Variable == variable).ToList() switch
    {
        [(_, nameof(Kind.Int))] => Kind.Int,
        [(_, nameof(Kind.Float))] => Kind.Float,
        _ => Kind.Value,
    };

    public StatementSyntax Declare(FormVariable variable, string? name = null) => Cs.Declare(
        name ?? NameOf(variable),
        LiteralExpression(SyntaxKind.DefaultLiteralExpression),
        TypeOf(kinds.GetValueOrDefault(variable)));

    public IdentifierNameSyntax Temporary(string name, ExpressionSyntax value, TypeSyntax? type = null)
    {
        name = Names.Declare(name);
        Current.Add(Cs.Declare(name, value, type));
        return Cs.Name(name);
    }

    /// <summary>Writes into another block, which may be taken up again later.</summary>
    public T Within<T>(Steps block, Func<T> write)
    {
        (var outer, Current) = (Current, block);
        var result = write();
        Findings.Forget(block);
        Current = outer;
        return result;
    }

    /// <summary>Gives up unless a condition holds.</summary>
    public void Require(ExpressionSyntax condition) => Current.Require(condition, Stores.Exit());

    /// <summary>The same, as early as it can be known.</summary>
    public void Require(ExpressionSyntax condition, Stability stability)
    {
        if (Ahead(stability) is { } preparation)
        {
            preparation.Require(condition);
        }
        else
        {
            Require(condition);
        }
    }

    public void GiveUp() => Current.Add(Steps.Jump(Stores.Exit()));

    /// <summary>Calls a function of <see cref="Runtime.Typed"/> that may fail, and gives its result.</summary>
    public ExpressionSyntax Checked(string function, params ExpressionSyntax[] arguments)
    {
        var result = Names.Declare("t");
        Require(Cs.Call(function, arguments).AddOut(result));
        return Cs.Name(result);
    }

    /// <summary>The same, as early as the operands are known.</summary>
    public Operand Checked(Kind result, string function, params Operand[] operands)
    {
        var arguments = Array.ConvertAll(operands, operand => operand.Syntax);
        return Ahead(Operand.Latest(operands)) is { } preparation
            ? new(preparation.Checked("number", function, arguments), result, preparation.Stability)
            : new(Checked(function, arguments), result);
    }

    /// <summary>
    /// Takes something out of a <c>Value</c> with the function of that name, unless that has been done already.
    /// </summary>
    public ExpressionSyntax Open(Operand value, string function)
    {
        if (value.Variable is not { } variable)
        {
            return Checked(function, value.Syntax);
        }

        if (Findings.Find(variable, function) is not { } result)
        {
            Findings.Add(variable, function, result = new(Checked(function, value.Syntax), Kind.Value), Current);
        }

        return result.Syntax;
    }

    /// <summary>As <see cref="Open"/> for a number, which is taken in a preparation if it can be.</summary>
    public Operand Unbox(Operand value, string function, Kind kind)
    {
        if (UnboxesAhead(value) is not { } preparation)
        {
            return new(Open(value, function), kind);
        }

        if (value is { Variable: { } variable, Stability: Stability.Fixed })
        {
            unboxings.Add((variable, function));
        }

        var name = value.Variable is null ? "number" : NameOf(value.Variable) + function;
        return new(preparation.Checked(name, function, value.Syntax), kind, preparation.Stability);
    }

    /// <summary>An operand as exactly a type. No int passes for a float.</summary>
    public Operand As(Operand operand, Kind kind) => (operand.Kind, kind) switch
    {
        (Kind.Value, Kind.Value) when operand.Syntax == Cs.None => operand,
        (Kind.Value, Kind.Value) when IsFunction && operand.Variable is { IsGlobal: false } => operand,
        (Kind.Value, Kind.Value) => new(Checked("Present", operand.Syntax), kind),
        (Kind.Float, Kind.Value) => new(Checked("Box", operand.Syntax), kind),
        (Kind.Word, Kind.Value) => new(Cs.Call("OfWord", operand.Syntax), kind),
        (Kind.Word, Kind.Int) or (Kind.Int, Kind.Word) => Checked(kind, kind.ToString(), operand),
        (_, Kind.Value) => new(Cs.Cast(Cs.ValueType, operand.Syntax), kind),
        (Kind.Value, _) => Unbox(operand, kind.ToString(), kind),
        _ => operand.Kind == kind ? operand : Impossible(),
    };

    /// <summary>C# that converts to the operand's <c>Value</c>. A <c>ulong</c> would do so by way of a <c>double</c>.</summary>
    public ExpressionSyntax Leaving(Operand operand) => (operand.Kind == Kind.Word ? As(operand, Kind.Value) : operand).Syntax;

    /// <summary>What only some turns read may well be no number in the others, and so is not taken out in advance.</summary>
    private Preparation? UnboxesAhead(Operand value) => value switch
    {
        { Variable: { } variable, Stability: Stability.Fixed } => IsFunction && variable.MayBeNone ? null : Preparation,
        { Variable: { } variable } => variable.MayBeNone ? null : Ahead(value.Stability),
        { Region: { } region, Stability: not Stability.Varying }
            when IsInEveryTurn && !(Inner?.Changes ?? survey.Changes).Regions.Contains(region) =>
            Inner?.Preparation ?? Ahead(value.Stability),
        _ => null,
    };
}
