using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Py2Cs.Compiler.Lowering;
using Py2Cs.Compiler.Naming;
using Py2Cs.Compiler.Plumbing;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace Py2Cs.Compiler.TypedForms;

/// <summary>An expression of a typed form. Whatever could go wrong with it has been checked.</summary>
/// <param name="Syntax">The C#.</param>
/// <param name="Kind">Its type.</param>
/// <param name="IsFixed">Whether it is known before the first turn. Of an item or an attribute, only the place is.</param>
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

    private static readonly HashSet<string> Reserved =
    [
        .. Identifiers.Reserved, "turns", "count", "items", "room", "sink", "outlet", "_",
        .. typeof(Runtime.Typed).GetMethods().Select(method => method.Name),
    ];

    private readonly Dictionary<FormVariable, string> variableNames = [];
    private readonly Dictionary<string, ExpressionSyntax> hoisted = [];
    private readonly HashSet<(FormVariable Variable, string Function)> unboxings = [];

    /// <summary>What has been taken out of a variable since it was last assigned, and the block that did.</summary>
    private readonly List<(FormVariable Variable, string Function, ExpressionSyntax Result, Steps Block)> opened = [];

    /// <summary>Whether it is a function's. That finds each item and attribute when it gets there, as it may not.</summary>
    public bool IsFunction { get; init; }

    /// <summary>Null for a loop, a lambda, or a function that stores.</summary>
    public Recursion? Recursion { get; init; }

    /// <summary>Whether it calls a Python function.</summary>
    public bool MakesCalls { get; set; }

    /// <summary>The types of what it returns. None counts as a bool, which no number can stand for either.</summary>
    public HashSet<Kind> ResultKinds { get; } = [];

    public Survey Survey => survey;

    public Binding.Scope Scope => context.Scope;

    public KindGuesses Guesses => context.Module.KindGuesses;

    public NameScope Names { get; } = new(reserved: Reserved);

    /// <summary>What is worked out before the first turn, or the first statement.</summary>
    public Steps Preparation { get; } = new();

    /// <summary>The block that is being written.</summary>
    public Steps Current { get; private set; } = new();

    public Stores Stores { get; } = new();

    public Dictionary<FormVariable, Kind> Kinds => kinds;

    /// <summary>The types that would suit what the form assigns.</summary>
    public Dictionary<FormVariable, Kind> AssignedKinds { get; } = [];

    /// <summary>Whether the other choice of unknown numbers would give another form.</summary>
    public bool HasUnknowns { get; private set; }

    /// <summary>False once it has done something that these types do not allow.</summary>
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

    public bool IsByte(Syntax.Expression place) => context.Module.ByteArrays.HasItem(Scope, place);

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
        if (variable is { IsGlobal: true, IsAssigned: false })
        {
            var cache = CacheOf(variable);
            return new(
                IsFunction ? cache.Dot("Known") : Hoist("global", cache.Invoke("Peek")), Kind.Value, IsFixed: true, variable);
        }

        if (variable.IsAssigned && !kinds.ContainsKey(variable))
        {
            kinds[variable] = Guesses.AtFirst(variable.Symbol) ?? Unknown;
        }

        return new(Cs.Name(NameOf(variable)), kinds.GetValueOrDefault(variable), !variable.IsAssigned, variable);
    }

    public void Write(FormVariable variable, Operand value)
    {
        Current.Add(Cs.Assign(Cs.Name(NameOf(variable)), value.Syntax));
        opened.RemoveAll(entry => entry.Variable == variable);
    }

    /// <summary>Drops what is known of the length of any list.</summary>
    public void ForgetLengths() => opened.RemoveAll(entry => entry.Function is "Items" or "ListItems" or "Length");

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
        opened.RemoveAll(entry => entry.Block == block);
        Current = outer;
        return result;
    }

    /// <summary>Gives up unless a condition holds.</summary>
    public void Require(ExpressionSyntax condition)
    {
        Stores.NoteGiveUp();
        Current.Require(condition);
    }

    public void GiveUp()
    {
        Stores.NoteGiveUp();
        Current.Add(Steps.GiveUp);
    }

    /// <summary>Calls a function of <see cref="Runtime.Typed"/> that may fail, and gives its result.</summary>
    public ExpressionSyntax Checked(string function, params ExpressionSyntax[] arguments)
    {
        var result = Names.Declare("t");
        Require(Cs.Call(function, arguments).AddOut(result));
        return Cs.Name(result);
    }

    /// <summary>The same, once, in the preparation.</summary>
    public ExpressionSyntax CheckedAhead(string name, string function, params ExpressionSyntax[] arguments)
    {
        var call = Cs.Call(function, arguments);
        return Once(name, call, declared => Preparation.Require(call.AddOut(declared)));
    }

    /// <summary>Works an expression out once, in the preparation.</summary>
    public ExpressionSyntax Hoist(string name, ExpressionSyntax value, TypeSyntax? reference = null) => Once(
        name,
        value,
        declared => Preparation.Add(Cs.Declare(declared, reference is null ? value : RefExpression(value), reference)));

    /// <summary>Requires something that no form can change.</summary>
    public void Expect(ExpressionSyntax condition)
    {
        if (IsFunction)
        {
            Require(condition);
        }
        else if (hoisted.TryAdd(condition.ToString(), condition))
        {
            Preparation.Require(condition);
        }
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

        if (opened.Find(entry => entry.Variable == variable && entry.Function == function).Result is not { } result)
        {
            opened.Add((variable, function, result = Checked(function, value.Syntax), Current));
        }

        return result;
    }

    /// <summary>As <see cref="Open"/> for a number, which is taken in the preparation if it can be.</summary>
    public Operand Unbox(Operand value, string function, Kind kind)
    {
        if (value is not { IsFixed: true, Variable: { } variable } || (IsFunction && variable.MayBeNone))
        {
            return new(Open(value, function), kind);
        }

        unboxings.Add((variable, function));
        return new(CheckedAhead(NameOf(variable) + function, function, value.Syntax), kind, IsFixed: true);
    }

    /// <summary>An operand as exactly a type. No int passes for a float.</summary>
    public Operand As(Operand operand, Kind kind) => (operand.Kind, kind) switch
    {
        (Kind.Value, Kind.Value) when operand.Syntax == Cs.None => operand,
        (Kind.Value, Kind.Value) when IsFunction && operand.Variable is { IsGlobal: false } => operand,
        (Kind.Value, Kind.Value) => new(Checked("Present", operand.Syntax), kind),
        (Kind.Float, Kind.Value) => new(Checked("Box", operand.Syntax), kind),
        (_, Kind.Value) => new(Cs.Cast(Cs.ValueType, operand.Syntax), kind),
        (Kind.Value, _) => Unbox(operand, kind.ToString(), kind),
        _ => operand.Kind == kind ? operand : Impossible(),
    };

    private ExpressionSyntax Once(string name, ExpressionSyntax value, Action<string> declare)
    {
        var key = value.ToString();
        if (!hoisted.TryGetValue(key, out var variable))
        {
            name = Names.Declare(name);
            declare(name);
            hoisted[key] = variable = Cs.Name(name);
        }

        return variable;
    }
}
