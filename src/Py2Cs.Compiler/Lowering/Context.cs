using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Py2Cs.Compiler.Binding;
using Py2Cs.Compiler.Lowering.Landings;
using Py2Cs.Compiler.Naming;
using Py2Cs.Compiler.Printing;
using Py2Cs.Syntax;

namespace Py2Cs.Compiler.Lowering;

/// <summary>A static class that methods are being added to.</summary>
internal sealed record Container(string? Path, NameScope Names)
{
    public List<MemberDeclarationSyntax> Members { get; } = [];

    public string Qualify(string member) => Path is null ? member : $"{Path}.{member}";
}

/// <summary>Where lowering is: in which Python scope, and in which C# block. Going into either makes a new context.</summary>
internal sealed record Context(ModuleState Module, Scope Scope, NameScope Names)
{
    /// <summary>The statements of the C# block so far.</summary>
    public List<StatementSyntax> Statements { get; init; } = [];

    /// <summary>The class that definitions become members of; null where they must be local functions.</summary>
    public Container? Container { get; init; }

    /// <summary>The innermost construct that a <c>break</c>, <c>continue</c> or <c>return</c> has to reckon with.</summary>
    public JumpTarget? Jumps { get; init; }

    /// <summary>Where an exception can be carried from here; null where it must be thrown.</summary>
    public Landing? Landing { get; init; }

    /// <summary>The C# parameter that holds each class namespace that is in reach.</summary>
    public System.Collections.Immutable.ImmutableDictionary<Scope, string> Namespaces { get; init; } = [];

    /// <summary>Whether the code here may run more than once.</summary>
    public bool IsInLoop { get; init; }

    /// <summary>
    /// Whether the runtime calls this code with no frame of its own, so that it must leave the current line alone.
    /// </summary>
    public bool IsFrameless { get; init; }

    /// <summary>Whether the code here is part of a constant that is kept as a whole.</summary>
    public bool IsInConstant { get; init; }

    /// <summary>Whether the C# function returns a value.</summary>
    public bool ReturnsValue { get; init; }

    /// <summary>The left end of a long chain, and the variable that has its value.</summary>
    public (Expression Part, ExpressionSyntax Variable)? SetAside { get; init; }

    /// <summary>A context for a nested block, whose statements the caller then collects.</summary>
    public Context NewBlock() => this with { Names = new NameScope(Names, isBlock: true), Statements = [] };

    /// <summary>A context for the body of a C# lambda or local function.</summary>
    public Context NewFunction(Scope scope) => new(Module, scope, new NameScope(Names))
    {
        Namespaces = Namespaces,
        IsFrameless = scope.Kind == ScopeKind.Lazy || (IsFrameless && scope.Kind == ScopeKind.Comprehension),
        ReturnsValue = true,
    };

    /// <summary>A context for code that no exception may leave by a jump.</summary>
    public Context Throwing() => this with { Landing = null };

    public BlockSyntax ToBlock() => SyntaxFactory.Block(Statements);

    public BlockSyntax Block(Action<Context> fill)
    {
        var block = NewBlock();
        fill(block);
        return block.ToBlock();
    }

    /// <summary>Adds a statement that belongs to the line where a node starts.</summary>
    public void Emit(Node origin, StatementSyntax statement) => Statements.Add(At(origin, statement));

    /// <summary>Lowers a part of a statement as if it were one itself, on the part's own line.</summary>
    public T OnLineOf<T>(Node part, Func<T> lower)
    {
        var outer = Module.CurrentLine;
        Module.CurrentLine = Module.LineOf(part);
        var result = lower();
        Module.CurrentLine = outer;
        return result;
    }

    public void OnLineOf(Node part, Action lower) => OnLineOf(part, () =>
    {
        lower();
        return part;
    });

    /// <summary>Marks C# as coming from the line where a node starts.</summary>
    public T At<T>(Node origin, T syntax)
        where T : SyntaxNode => IsFrameless ? syntax : LineMarks.Mark(syntax, Module.MarkOf(origin));

    /// <summary>Notes which definition some C# stands for, without making that the line that is running.</summary>
    public T For<T>(Node definition, T syntax)
        where T : SyntaxNode => Origin.Note(syntax, Module.LineOf(definition));

    /// <summary>Declares a temporary that holds a value.</summary>
    public ExpressionSyntax Temporary(Node origin, string name, Lowered value)
    {
        name = Names.Declare(name);
        Emit(origin, Cs.Declare(name, value.Syntax, value.DeclaredType));
        return Cs.Name(name);
    }
}
