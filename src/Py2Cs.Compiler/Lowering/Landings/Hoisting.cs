using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Py2Cs.Compiler.Binding;
using Py2Cs.Compiler.Printing;
using Py2Cs.Syntax;

namespace Py2Cs.Compiler.Lowering.Landings;

// No jump can leave an expression. So each attempt, and whatever is evaluated before it, becomes a statement.
//
// self.base + parse(line) * 2      var hoisted = self.base;
//                                  var hoisted2 = Scope.Attempt(parse).Call(line); if (Scope.IsCarrying) goto Landing3;
//                                  hoisted + hoisted2 * 2
/// <summary>Takes one expression apart, which has no assignment in it and reads no local that a call could rebind.</summary>
/// <param name="context">Where it stands.</param>
/// <param name="origin">The Python that it comes from.</param>
internal sealed class Hoisting(Context context, Expression origin)
{
    /// <summary>A larger expression is most likely a table, whose hidden copy would only cost time to compile.</summary>
    private const int MostNodes = 60;

    /// <summary>The C# names of the globals that it reads.</summary>
    private readonly HashSet<string> globals =
    [
        .. origin.SelfAndDescendants().OfType<NameExpression>()
            .Select(name => context.Module.Companion.Globals.GetValueOrDefault(context.Scope.Mangle(name.Name)))
            .OfType<Plumbing.GlobalEntry>().Select(global => Cs.Id(global.Name).Text),
    ];

    /// <summary>The statements to run first, each with the check that must follow it.</summary>
    public List<(StatementSyntax Statement, string Check)> Steps { get; } = [];

    /// <summary>A yield is attempted only as the whole value, so that nothing is kept across it.</summary>
    public static bool CanBeSplit(Context context, Expression value) =>
        value.SelfAndDescendants().Index().All(part => part.Index < MostNodes && part.Item switch
        {
            NamedExpression or AwaitExpression or YieldFromExpression => false,
            YieldExpression => part.Item == value,
            NameExpression name => !context.IsVolatile(name),
            _ => true,
        });

    public static bool HasAttempt(ExpressionSyntax expression) =>
        expression.ContainsAnnotations && (Attempts.IsNoted(expression) || Operands(expression).Exists(HasAttempt))
        && IsPlain(expression);

    /// <summary>Gives what is left of an expression once <see cref="Steps"/> have run.</summary>
    public ExpressionSyntax Split(ExpressionSyntax expression)
    {
        if (!HasAttempt(expression))
        {
            return expression;
        }

        var operands = Operands(expression);
        var last = operands.FindLastIndex(HasAttempt);
        if (!operands.Take(last).All(CanBeKept))
        {
            last = -1;
        }

        Dictionary<ExpressionSyntax, ExpressionSyntax> replacements = [];
        if (operands is [var owner, ..] && CanBeKept(owner) && Attempts.DoubtedSite(context, expression) is { } site)
        {
            replacements[owner] = Require(site, Split(owner));
        }
        else if (operands is [var left, var right] && operands.TrueForAll(CanBeKept)
            && Attempts.DoubtedOperator(context, expression) is { } symbol)
        {
            (replacements[left], replacements[right]) = (Keep(Split(left)), Keep(Split(right)));
            Require(symbol, replacements[left], replacements[right]);
        }

        for (var index = replacements.Count; index <= last; index++)
        {
            replacements[operands[index]] = index < last ? Keep(Split(operands[index])) : Split(operands[index]);
        }

        var changed = replacements.Keys.Where(operand => replacements[operand] != operand).ToList();
        var rest = changed.Count == 0 ? expression : expression.ReplaceNodes(changed, (operand, _) => replacements[operand]);
        return Attempts.Rewrite(context, rest) is { } attempt ? Declare(attempt, Landing.Check(context)) : rest;
    }

    /// <summary>Evaluates a value, and leaves for the landing if it lacks an attribute or has the wrong length.</summary>
    public ExpressionSyntax Require(ExpressionSyntax requirement, ExpressionSyntax value)
    {
        var kept = Keep(value);
        Steps.Add((Cs.Do(Cs.Name("Scope").Invoke("Require", requirement, kept)), Landing.Check(context)));
        return kept;
    }

    /// <summary>Leaves for the landing if an operator cannot take two values, which have been kept.</summary>
    public void Require(string symbol, ExpressionSyntax left, ExpressionSyntax right) =>
        Steps.Add((Cs.Do(Cs.Name("Scope").Invoke("Require", Cs.Text(symbol), left, right)), Landing.Check(context)));

    /// <summary>The text of the steps, which run on one line of the Python.</summary>
    public string Print(string line) =>
        string.Concat(Steps.Select(step => $"{Printer.Inline(LineMarks.Mark(step.Statement, line))}{step.Check} "));

    /// <summary>Evaluates something ahead of all the steps so far.</summary>
    public ExpressionSyntax KeepFirst(ExpressionSyntax value)
    {
        var name = context.Names.Declare("hoisted");
        Steps.Insert(0, (Cs.Declare(name, value), ""));
        return Cs.Name(name);
    }

    /// <summary>Code that is on another line, or that has hidden code around it, stays whole.</summary>
    public static bool IsPlain(SyntaxNode node) => LineMarks.LineOf(node) is null && HiddenCode.Around(node) == ("", "");

    /// <summary>The parts that an expression surely evaluates first, in order.</summary>
    private static List<ExpressionSyntax> Operands(ExpressionSyntax expression) => expression switch
    {
        ParenthesizedExpressionSyntax group => [group.Expression],
        CastExpressionSyntax cast => [cast.Expression],
        PrefixUnaryExpressionSyntax operation => [operation.Operand],
        AwaitExpressionSyntax wait => [wait.Expression],
        ConditionalExpressionSyntax choice => [choice.Condition],
        BinaryExpressionSyntax operation => operation.Kind()
            is SyntaxKind.CoalesceExpression or SyntaxKind.LogicalAndExpression or SyntaxKind.LogicalOrExpression
                ? [operation.Left]
                : [operation.Left, operation.Right],
        MemberAccessExpressionSyntax access => [access.Expression],
        ElementAccessExpressionSyntax access => HiddenCode.Around(access.ArgumentList.OpenBracketToken) == ("", "")
            ? [access.Expression, .. Values(access.ArgumentList)]
            : [access.Expression],
        InvocationExpressionSyntax { Expression: IdentifierNameSyntax name } call when IsPlain(name) => Values(call.ArgumentList),
        InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax access } call
            when IsPlain(access) && HiddenCode.Around(access.Expression) == ("", "") =>
            [access.Expression, .. Values(call.ArgumentList)],
        _ => [],
    };

    private static List<ExpressionSyntax> Values(BaseArgumentListSyntax list) =>
        [.. list.Arguments.TakeWhile(argument => argument.RefKindKeyword.RawKind == 0).Select(argument => argument.Expression)];

    /// <summary>Whether it has a type of its own, and so can go in a variable, or else can wait.</summary>
    public static bool CanBeKept(ExpressionSyntax expression) => expression is ParenthesizedExpressionSyntax group
        ? CanBeKept(group.Expression)
        : expression is InvocationExpressionSyntax or MemberAccessExpressionSyntax or ElementAccessExpressionSyntax
            or BinaryExpressionSyntax or CastExpressionSyntax or PrefixUnaryExpressionSyntax or InterpolatedStringExpressionSyntax
            or IdentifierNameSyntax or LiteralExpressionSyntax;

    /// <summary>Evaluates something now, unless it is a literal or a local.</summary>
    public ExpressionSyntax Keep(ExpressionSyntax expression) =>
        expression is LiteralExpressionSyntax
        || (expression is IdentifierNameSyntax name && !globals.Contains(name.Identifier.Text))
            ? expression
            : Declare(expression, "");

    private IdentifierNameSyntax Declare(ExpressionSyntax value, string check)
    {
        var name = context.Names.Declare("hoisted");
        Steps.Add((Cs.Declare(name, value), check));
        return Cs.Name(name);
    }
}
