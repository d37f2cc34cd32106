using Py2Cs.Compiler.Binding;
using Py2Cs.Compiler.Flow;
using Py2Cs.Compiler.Plumbing;
using Py2Cs.Runtime;
using Py2Cs.Syntax;

namespace Py2Cs.Compiler.Lowering;

/// <summary>What the passes before lowering found out about a module.</summary>
internal sealed record Analysis(
    ModuleNode Tree,
    ScopeTable Scopes,
    HashSet<NameExpression> UncertainReads,
    Declarations Declarations,
    HashSet<Symbol> GrowingTexts,
    SettledGlobals Globals,
    OwnedGenerators Generators,
    RaisingFunctions RaisingFunctions,
    ExpectedFailures Failures,
    FailingGenerators FailingGenerators);

/// <summary>What lowering shares across one module.</summary>
internal sealed class ModuleState(SourceText source, Analysis analysis, string className, SourceKind kind)
{
    public SourceText Source => source;

    public SourceKind Kind => kind;

    public Analysis Analysis => analysis;

    public ScopeTable Scopes => analysis.Scopes;

    public Edition Edition => Companion.Edition;

    public Companion Companion { get; } = new(className, analysis.Scopes, Edition.Of(source.Dialect));

    public TypedForms.KindGuesses KindGuesses { get; } = new(analysis.Scopes);

    public TypedForms.PureFunctions PureFunctions { get; } = new(analysis.Scopes.Outline);

    public TypedForms.InlineFunctions InlineFunctions { get; } = new(analysis.Scopes.Outline);

    public CommentQueue Comments { get; } = new(source, analysis.Tree.Comments);

    /// <summary>The C# name of each variable, as of its latest declaration.</summary>
    public Dictionary<Symbol, string> Variables { get; } = [];

    /// <summary>The code of each class that has become a static class.</summary>
    public Dictionary<Scope, CodeEntry> StaticClasses { get; } = [];

    public TypedForms.ByteArrays ByteArrays => field ??= new(analysis.Scopes.Outline);

    public int LandingCount { get; set; }

    /// <summary>The expressions that are worth attempting, by the note on their C#.</summary>
    public Dictionary<Microsoft.CodeAnalysis.SyntaxAnnotation, Expression> Attempted { get; } = [];

    /// <summary>The comprehensions that have a lambda which may return with an exception to carry.</summary>
    public HashSet<Comprehension> CarryingQueries { get; } = new(ReferenceEqualityComparer.Instance);

    /// <summary>The line of the statement or expression that is being lowered.</summary>
    public int CurrentLine { get; set; }

    /// <summary>The <c>with</c> item that is being lowered, and how many come before it on its line.</summary>
    public (Span Span, int Ordinal) WithItem { get; set; }

    /// <summary>The <see cref="LineMark"/> of a node.</summary>
    public int MarkOf(Node node) => LineMark.Of(
        LineOf(node), node.Span.Start >= WithItem.Span.Start && node.Span.End <= WithItem.Span.End ? WithItem.Ordinal : 0);

    /// <summary>
    /// The line that CPython gives for a node's own operation. For an attribute or a method call it is the name's.
    /// </summary>
    public int LineOf(Node node) =>
        source.LineOf(
            (node as AttributeExpression ?? (node as CallExpression)?.Function as AttributeExpression)?.Span.End
                ?? node.Span.Start);

    public bool AreOnOneLine(Node first, Node second) => LineOf(first) == LineOf(second);

    public bool SpansLines(Node node) => source.LineOf(node.Span.Start) != source.LineOf(node.Span.End);
}
