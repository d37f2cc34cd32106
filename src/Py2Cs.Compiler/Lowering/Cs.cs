using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Py2Cs.Compiler.Naming;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace Py2Cs.Compiler.Lowering;

/// <summary>
/// A short factory for the C# nodes that lowering needs. It adds parentheses wherever precedence asks for them.
/// </summary>
internal static class Cs
{
    /// <summary>Roslyn shares the nodes above a name only if that is the same object. Threads may race for a slot.</summary>
    private static readonly RecentName?[] RecentNames = new RecentName?[4096];

    public static readonly TypeSyntax ValueType = Name("Value");
    public static readonly TypeSyntax Inferred = IdentifierName("var");
    public static readonly TypeSyntax Void = PredefinedType(Token(SyntaxKind.VoidKeyword));
    public static readonly ExpressionSyntax None = Name("None");
    public static readonly ExpressionSyntax Unbound = Name("Unbound");
    public static readonly ExpressionSyntax Null = LiteralExpression(SyntaxKind.NullLiteralExpression);

    private static readonly ArgumentListSyntax NoArguments = ArgumentList();

    private const int Primary = 16;
    private const int Prefix = 15;
    private const int Relational = 10;
    private const int Coalescing = 3;
    private const int Conditional = 2;

    public static SyntaxToken Id(string name) => Name(name).Identifier;

    public static IdentifierNameSyntax Name(string name)
    {
        // .NET's own hash of a string resists attacks, and takes longer than all the rest of this.
        var hash = 0;
        foreach (var character in name)
        {
            hash = (hash * 31) + character;
        }

        ref var slot = ref RecentNames[hash & (RecentNames.Length - 1)];
        if (slot is not { } recent || recent.Text != name)
        {
            var token = Identifiers.NeedsEscape(name) ? VerbatimIdentifier(default, name, name, default) : Identifier(name);
            slot = recent = new(name, IdentifierName(token));
        }

        return recent.Node;
    }

    public static NameSyntax Dotted(string name) =>
        name.Split('.').Select(Name).Aggregate<NameSyntax>((left, right) => QualifiedName(left, (SimpleNameSyntax)right));

    public static TypeSyntax Generic(string name, params IEnumerable<TypeSyntax> arguments) =>
        GenericName(Identifier(name), TypeArgumentList(SeparatedList(arguments)));

    public static TypeSyntax ArrayOf(TypeSyntax element) =>
        ArrayType(element, [ArrayRankSpecifier([OmittedArraySizeExpression()])]);

    public static ExpressionSyntax Text(string text) => LiteralExpression(SyntaxKind.StringLiteralExpression, Quoted(text));

    /// <summary>Roslyn's escaping is slow, and most texts have nothing to escape.</summary>
    public static SyntaxToken Quoted(string text) =>
        text.AsSpan().ContainsAnyExceptInRange(' ', '~') || text.AsSpan().ContainsAny('"', '\\')
            ? Literal(text)
            : Literal($"\"{text}\"", text);

    public static ExpressionSyntax Number(long number) => number < 0
        ? Unary(SyntaxKind.UnaryMinusExpression, Number(-number))
        : LiteralExpression(SyntaxKind.NumericLiteralExpression, Literal(number.ToString(null, null), number));

    public static ExpressionSyntax Boolean(bool truth) =>
        LiteralExpression(truth ? SyntaxKind.TrueLiteralExpression : SyntaxKind.FalseLiteralExpression);

    public static ExpressionSyntax Dot(this ExpressionSyntax target, string member) =>
        MemberAccessExpression(SyntaxKind.SimpleMemberAccessExpression, Group(target, Primary), Name(member));

    public static InvocationExpressionSyntax Call(string function, params IEnumerable<ExpressionSyntax> arguments) =>
        InvocationExpression(Name(function), Arguments(arguments));

    public static InvocationExpressionSyntax Invoke(
        this ExpressionSyntax target, string method, params IEnumerable<ExpressionSyntax> arguments) =>
        InvocationExpression(target.Dot(method), Arguments(arguments));

    /// <summary>A call whose last arguments have names.</summary>
    public static InvocationExpressionSyntax Apply(ExpressionSyntax callee, List<ExpressionSyntax> arguments, List<string> names)
    {
        if (names.Count == 0)
        {
            return InvocationExpression(callee, Arguments(arguments));
        }

        var positional = arguments.Count - names.Count;
        var listed = Listed(arguments).Select((argument, index) =>
            Argument(index < positional ? null : NameColon(Name(names[index - positional])), default, argument));
        return InvocationExpression(callee, ArgumentList([.. listed]));
    }

    public static ArgumentSyntax ByReference(ExpressionSyntax variable) => Argument(null, Token(SyntaxKind.RefKeyword), variable);

    /// <summary>Adds <c>out var name</c>.</summary>
    public static InvocationExpressionSyntax AddOut(this InvocationExpressionSyntax call, string name) =>
        call.AddArgumentListArguments(
            Argument(null, Token(SyntaxKind.OutKeyword), DeclarationExpression(Inferred, Designation(name))));

    public static InvocationExpressionSyntax AddNamed(
        this InvocationExpressionSyntax call, string parameter, ExpressionSyntax? argument) =>
        argument is null ? call : call.AddArgumentListArguments(Argument(argument).WithNameColon(NameColon(parameter)));

    public static ExpressionSyntax Index(this ExpressionSyntax target, ExpressionSyntax key) =>
        ElementAccessExpression(Group(target, Primary), BracketedArgumentList([Argument(key)]));

    public static ImplicitObjectCreationExpressionSyntax New(params IEnumerable<ExpressionSyntax> arguments) =>
        ImplicitObjectCreationExpression(Arguments(arguments), null);

    public static ExpressionSyntax Collection(IEnumerable<ExpressionSyntax> elements) =>
        CollectionExpression(SeparatedList<CollectionElementSyntax>(Listed(elements).Select(ExpressionElement)));

    public static ExpressionSyntax NewArray(
        TypeSyntax element, IEnumerable<ExpressionSyntax> elements) => ArrayCreationExpression(
        (ArrayTypeSyntax)ArrayOf(element), InitializerExpression(
            SyntaxKind.ArrayInitializerExpression, SeparatedList(Listed(elements))));

    public static ExpressionSyntax Tuple(params IEnumerable<ExpressionSyntax> elements) =>
        TupleExpression(Arguments(elements).Arguments);

    public static ExpressionSyntax Cast(TypeSyntax type, ExpressionSyntax operand) =>
        CastExpression(type, Group(operand, Primary));

    public static ExpressionSyntax Unary(SyntaxKind kind, ExpressionSyntax operand) =>
        PrefixUnaryExpression(kind, Group(operand, operand is PrefixUnaryExpressionSyntax ? Primary : Prefix));

    public static ExpressionSyntax Not(ExpressionSyntax operand) => Unary(SyntaxKind.LogicalNotExpression, operand);

    public static ExpressionSyntax Await(ExpressionSyntax operand) => AwaitExpression(Group(operand, Primary));

    public static ExpressionSyntax Binary(ExpressionSyntax left, SyntaxKind kind, ExpressionSyntax right)
    {
        var level = Precedence(kind);
        var groupsRight = kind is SyntaxKind.CoalesceExpression;
        return BinaryExpression(
            kind, Group(left, groupsRight ? level + 1 : level), Group(right, groupsRight ? level : level + 1));
    }

    /// <summary>Joins conditions with <c>&amp;&amp;</c>; none at all are <c>true</c>.</summary>
    public static ExpressionSyntax All(IReadOnlyList<ExpressionSyntax> conditions) =>
        conditions.Count == 0
            ? Boolean(true)
            : conditions.Aggregate((left, right) => Binary(left, SyntaxKind.LogicalAndExpression, right));

    public static ExpressionSyntax Any(IEnumerable<ExpressionSyntax> conditions) =>
        conditions.Aggregate((left, right) => Binary(left, SyntaxKind.LogicalOrExpression, right));

    public static ExpressionSyntax Choose(ExpressionSyntax condition, ExpressionSyntax whenTrue, ExpressionSyntax whenFalse) =>
        ConditionalExpression(Group(condition, Coalescing + 1), Group(whenTrue, Conditional + 1), Group(whenFalse, Conditional));

    public static ExpressionSyntax Is(this ExpressionSyntax operand, PatternSyntax pattern) =>
        IsPatternExpression(Group(operand, Relational + 1), pattern);

    public static ExpressionSyntax IsNotNull(this ExpressionSyntax operand) => operand.Is(UnaryPattern(ConstantPattern(Null)));

    public static VariableDesignationSyntax Designation(string name) =>
        name == "_" ? DiscardDesignation() : SingleVariableDesignation(Id(name));

    public static ExpressionSyntax Assignment(
        ExpressionSyntax target, ExpressionSyntax value, SyntaxKind kind = SyntaxKind.SimpleAssignmentExpression) =>
        AssignmentExpression(kind, target, value);

    public static ExpressionSyntax Lambda(IReadOnlyList<string> parameters, CSharpSyntaxNode body) => parameters is [var only]
        ? SimpleLambdaExpression(Parameter(Id(only)), body)
        : ParenthesizedLambdaExpression(ParameterList(SeparatedList(parameters.Select(name => Parameter(Id(name))))), body);

    public static ParameterListSyntax Parameters(IEnumerable<string> names, TypeSyntax? type = null) =>
        ParameterList(SeparatedList(names.Select(name => Parameter(Id(name)).WithType(type ?? ValueType))));

    public static StatementSyntax Do(ExpressionSyntax expression) => ExpressionStatement(expression);

    public static StatementSyntax Assign(ExpressionSyntax target, ExpressionSyntax value) => Do(Assignment(target, value));

    public static VariableDeclarationSyntax Variable(TypeSyntax type, string name, ExpressionSyntax? value) =>
        VariableDeclaration(type, [VariableDeclarator(Id(name), null, value is null ? null : EqualsValueClause(value))]);

    public static LocalDeclarationStatementSyntax Declare(string name, ExpressionSyntax value, TypeSyntax? type = null) =>
        LocalDeclarationStatement(Variable(type ?? Inferred, name, value));

    public static IfStatementSyntax If(ExpressionSyntax condition, params IEnumerable<StatementSyntax> body) =>
        IfStatement(condition, Block(body));

    public static SyntaxTokenList Modifiers(params IEnumerable<SyntaxKind> kinds) => TokenList(kinds.Select(Token));

    public static ClassDeclarationSyntax StaticClass(
        SyntaxKind access, string name, IEnumerable<MemberDeclarationSyntax> members) =>
        ClassDeclaration(Id(name)).WithModifiers(Modifiers(access, SyntaxKind.StaticKeyword)).WithMembers(List(members));

    public static ExpressionSyntax GroupForHole(ExpressionSyntax expression) => Group(expression, Coalescing);

    /// <summary>
    /// C# would read <c>a &lt; b, c &gt; (d)</c> as a generic name, so such a <c>&lt;</c> is put in parentheses.
    /// </summary>
    public static ExpressionSyntax BeforeComma(ExpressionSyntax element) =>
        EndsInLessThan(element) ? ParenthesizedExpression(element) : element;

    private static ArgumentListSyntax Arguments(IEnumerable<ExpressionSyntax> arguments) => Listed(arguments) switch
    {
        [] => NoArguments,
        [var only] => ArgumentList(SingletonSeparatedList(Argument(only))),
        var several => ArgumentList(SeparatedList(several.ConvertAll(Argument))),
    };

    /// <summary>The result may be the very list that is given.</summary>
    private static List<ExpressionSyntax> Listed(IEnumerable<ExpressionSyntax> elements)
    {
        var list = elements as List<ExpressionSyntax> ?? [.. elements];
        return list.Count > 1 && list.Exists(EndsInLessThan) ? [.. list.SkipLast(1).Select(BeforeComma), list[^1]] : list;
    }

    private static bool EndsInLessThan(SyntaxNode? expression) => expression switch
    {
        BinaryExpressionSyntax binary => binary.IsKind(SyntaxKind.LessThanExpression) || EndsInLessThan(binary.Right),
        ConditionalExpressionSyntax choice => EndsInLessThan(choice.WhenFalse),
        AssignmentExpressionSyntax assignment => EndsInLessThan(assignment.Right),
        _ => false,
    };

    private static ExpressionSyntax Group(ExpressionSyntax expression, int least) =>
        Precedence(expression.Kind()) < least ? ParenthesizedExpression(expression) : expression;

    private static int Precedence(SyntaxKind kind) => kind switch
    {
        SyntaxKind.UnaryMinusExpression or SyntaxKind.UnaryPlusExpression or SyntaxKind.BitwiseNotExpression
            or SyntaxKind.LogicalNotExpression or SyntaxKind.CastExpression or SyntaxKind.AwaitExpression => Prefix,
        SyntaxKind.MultiplyExpression or SyntaxKind.DivideExpression or SyntaxKind.ModuloExpression => 13,
        SyntaxKind.AddExpression or SyntaxKind.SubtractExpression => 12,
        SyntaxKind.LeftShiftExpression or SyntaxKind.RightShiftExpression => 11,
        SyntaxKind.LessThanExpression or SyntaxKind.LessThanOrEqualExpression or SyntaxKind.GreaterThanExpression
            or SyntaxKind.GreaterThanOrEqualExpression or SyntaxKind.IsPatternExpression => Relational,
        SyntaxKind.EqualsExpression or SyntaxKind.NotEqualsExpression => 9,
        SyntaxKind.BitwiseAndExpression => 8,
        SyntaxKind.ExclusiveOrExpression => 7,
        SyntaxKind.BitwiseOrExpression => 6,
        SyntaxKind.LogicalAndExpression => 5,
        SyntaxKind.LogicalOrExpression => 4,
        SyntaxKind.CoalesceExpression => Coalescing,
        SyntaxKind.ConditionalExpression => Conditional,
        SyntaxKind.SimpleAssignmentExpression or SyntaxKind.SimpleLambdaExpression or SyntaxKind.ParenthesizedLambdaExpression =>
            1,
        _ => Primary,
    };

    private sealed record RecentName(string Text, IdentifierNameSyntax Node);
}
