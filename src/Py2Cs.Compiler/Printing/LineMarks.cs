using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Py2Cs.Runtime;

namespace Py2Cs.Compiler.Printing;

/// <summary>Text to put in at an offset.</summary>
internal readonly record struct Insertion(int Offset, string Text);

/// <summary>Works out the code that keeps track of the Python line, which is put in only when the C# is compiled.</summary>
/// <remarks>
/// .NET's own stack traces will not do: in optimised code they lose inlined frames and give the wrong line for most calls.
/// <code>
/// total += n;                 Scope.Line = 4; total += n;
/// x => x * 2                  x => Scope.At(5).Then(x * 2)
/// f(a,                        Scope.Line = 6; f(a,
///   g(b));                      Scope.At(7).Then(g(b), 6));
/// </code>
/// </remarks>
internal sealed partial class LineMarks
{
    private const string Kind = Notes.LineKind;

    private static readonly SyntaxAnnotation Tested = new();

    /// <summary>The line of the code being written, and that of the loop around it.</summary>
    public (string? Line, string? Loop) State { get; set; }

    /// <summary>Notes which Python line a node comes from, unless that is known already.</summary>
    public static T Mark<T>(T node, int line)
        where T : SyntaxNode => Mark(node, line.ToString(CultureInfo.InvariantCulture));

    public static T Mark<T>(T node, string line)
        where T : SyntaxNode => LineOf(node) is null ? node.WithAdditionalAnnotations(new SyntaxAnnotation(Kind, line)) : node;

    /// <summary>Notes that a comparison is to convert to its truth while its own line is still current.</summary>
    public static ExpressionSyntax MarkTested(ExpressionSyntax comparison) => comparison.WithAdditionalAnnotations(Tested);

    /// <summary>Marks the expression of a statement that becomes a method's whole body.</summary>
    public static ExpressionSyntax MarkAs(ExpressionSyntax value, StatementSyntax statement) =>
        LineOf(value) is not null ? value
        : !IsQuiet(statement, LineOf(statement)) ? value.WithAdditionalAnnotations(statement.GetAnnotations(Kind))
        : Origin.LineOf(statement) is { } line ? Origin.Note(value, line)
        : value;

    /// <summary>The statement that makes a line current.</summary>
    public static string Setting(string line) => $"Scope.Line = {line}; ";

    public static string Insert(string text, IReadOnlyList<Insertion> marks)
    {
        if (marks.Count == 0)
        {
            return text;
        }

        var marked = new StringBuilder(text.Length + marks.Sum(mark => mark.Text.Length));
        var done = 0;
        foreach (var (offset, mark) in marks)
        {
            marked.Append(text, done, offset - done).Append(mark);
            done = offset;
        }

        return marked.Append(text, done, text.Length - done).ToString();
    }

    /// <summary>The Python line that some marked C# ends on.</summary>
    public static int? LastLineIn(string marked) =>
        LastMark().Match(marked) is { Success: true } match
            ? LineMark.Line(int.Parse(match.Groups[1].ValueSpan, CultureInfo.InvariantCulture))
            : null;

    /// <summary>Moves into a node, and gives what goes before it and after it.</summary>
    /// <param name="node">The node.</param>
    /// <param name="own">Its <see cref="LineOf"/>.</param>
    public (string Before, string After) Enter(SyntaxNode node, string? own)
    {
        var outer = State.Line;
        var line = own ?? outer;
        State = (line, IsLoop(node) ? line : State.Loop);
        return node switch
        {
            _ when line is null => ("", ""),
            StatementSyntax statement => Around(statement, line, own),
            ExpressionSyntax when node.Parent is LambdaExpressionSyntax or ArrowExpressionClauseSyntax =>
                own is null ? ("", "") : ($"Scope.At({line}).Then(", ")"),
            ExpressionSyntax when outer is not null && (line != outer || IsFormattedElsewhere(node)) =>
                (node.HasAnnotation(Tested) ? $"Scope.At({line}).Then<bool>(" : $"Scope.At({line}).Then(", $", {outer})"),
            _ => ("", ""),
        };
    }

    public static string? LineOf(SyntaxNode node) => Notes.NoteOf(node, Kind);

    /// <summary>A hole on another line leaves that line current while it is formatted, and its string then moves back.</summary>
    private static bool IsFormattedElsewhere(SyntaxNode node) =>
        (node.Parent is InterpolationSyntax hole && LineOf(hole) is not null)
        || (node is InterpolatedStringExpressionSyntax text && text.Contents.Any(part => LineOf(part) is not null));

    private static bool IsLoop(SyntaxNode? node) => node is WhileStatementSyntax or CommonForEachStatementSyntax;

    /// <summary>Cleanup code runs after the mark of the <c>continue</c>, and moves the line again.</summary>
    private static bool ContinuesThroughCleanup(BlockSyntax body) => body
        .DescendantNodes(node => node is not ExpressionSyntax && !IsLoop(node)).OfType<ContinueStatementSyntax>()
        .Any(jump => jump.Ancestors().TakeWhile(outer => outer != body)
            .Any(outer => outer is UsingStatementSyntax or TryStatementSyntax { Finally: not null }));

    private static bool IsQuiet(StatementSyntax statement, string? line) => statement switch
    {
        ReturnStatementSyntax result =>
            result.Expression is null or LiteralExpressionSyntax or IdentifierNameSyntax { Identifier.Text: "None" },
        LocalDeclarationStatementSyntax local => local.Declaration.Variables[0].Initializer!.Value
            is LiteralExpressionSyntax or IdentifierNameSyntax { Identifier.Text: "None" or "Unbound" },
        _ => line is null || statement is BlockSyntax or TryStatementSyntax or LocalFunctionStatementSyntax
            or LabeledStatementSyntax or BreakStatementSyntax or GotoStatementSyntax,
    };

    [GeneratedRegex(@"Scope\.Line = (\d+);", RegexOptions.RightToLeft)]
    private static partial Regex LastMark();

    /// <summary>A loop's header runs again after its body, so each way back to it restores the line.</summary>
    private (string Before, string After) Around(StatementSyntax statement, string line, string? own) => statement switch
    {
        BlockSyntax body when IsLoop(body.Parent) && ContinuesThroughCleanup(body) =>
            ("{ try { ", $" Scope.Loop({State.Loop}); }} finally {{ Scope.Line = {State.Loop}; }} }}"),
        BlockSyntax body when IsLoop(body.Parent) => ("{ ", $" Scope.Loop({State.Loop}); }}"),
        BlockSyntax { Parent: TryStatementSyntax { Catches.Count: > 0 } } => ("{ ModuleScope.Guard(); ", " }"),
        ContinueStatementSyntax => ($"Scope.Loop({State.Loop}); ", ""),
        IfStatementSyntax { Parent: ElseClauseSyntax } => ($"{{ Scope.Line = {line}; ", " }"),
        _ => (IsQuiet(statement, own) ? "" : Setting(line), ""),
    };
}
