using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Py2Cs.Compiler.Binding;
using Py2Cs.Compiler.Lowering.Landings;
using Py2Cs.Compiler.Lowering.Statements;
using Py2Cs.Compiler.Naming;
using Py2Cs.Compiler.Plumbing;
using Py2Cs.Compiler.Printing;
using Py2Cs.Compiler.TypedForms;
using Py2Cs.Syntax;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;
using CodeKind = Py2Cs.Runtime.CodeKind;

namespace Py2Cs.Compiler.Lowering.Definitions;

// A function that can capture nothing is a static method. Any other is a local function or a lambda.
//
// @cached                      private static Value Area(Value side) { ... }
// def area(side=1): ...        area = cached.Call(Def(Codes.Area).WithDefaults(1));
//
// def show(x): print(x)        private static void Show(Value x) { print(x); }
// def hide(x): ...             Define(Codes.Show, Codes.Hide);
//
// def inner(): yield x         async Generator Inner() { await Yield(x); }
//                              var inner = Def(Codes.OuterInner, () => Inner());
internal static class Functions
{
    public static void Lower(Context context, FunctionDefinition function)
    {
        var start = function.Decorators is [var first, ..] ? first : (Node)function;
        var doc = Docstrings.Of(function.Body);
        var comments = Comments(context, start, function.Body, doc);
        var decorate = Decorators(context, function, function.Decorators);
        var withDefaults = Defaults(context, function.Parameters);
        var generic = TypeParameters.Open(context, function, function.TypeParameters);
        var scope = context.Module.Scopes[function, ScopeKind.Function];
        var code = Describe(context, scope, function.Name, start, function.Parameters);
        code.Doc = doc;
        var definition = withDefaults(
            Define(generic, function, scope, code, comments, body => Suites.Lower(body, Docstrings.Without(function.Body))));
        definition = Annotations.Attach(generic, function, code, definition);
        if (function.TypeParameters.Count > 0)
        {
            definition = definition.Invoke("WithTypeParameters", TypeParameters.Values(generic));
        }

        if (code.Method is not null && function.Decorators.Count == 0 && Variables.IsInOwnNamespace(context, function.Name)
            && function.TypeParameters.Count == 0
            && function.Parameters.InCallOrder().All(parameter => parameter.Default is null))
        {
            DefinePlainly(context, function, code);
            return;
        }

        Variables.Store(context, function, function.Name, decorate(definition), start);
    }

    public static ExpressionSyntax Lower(Context context, LambdaExpression lambda)
    {
        var withDefaults = Defaults(context, lambda.Parameters);
        var scope = context.Module.Scopes[lambda, ScopeKind.Function];
        var code = Describe(context, scope, "<lambda>", lambda, lambda.Parameters);
        if (code.NeedsAdapter || !HasRoomForLambda(context.Scope))
        {
            var result = new ReturnStatement(lambda.Body) { Span = lambda.Body.Span };
            scope.ReturnsValue = true;
            return withDefaults(
                Define(context with { Container = null }, lambda, scope, code, [], body => JumpLowering.Lower(body, result)));
        }

        var inner = context.NewFunction(scope);
        var parameters = Variables.Open(inner, lambda);
        var lowered = ExpressionLambda(inner, lambda.Body, parameters, inner.Lower(lambda.Body).Syntax);
        TypedFunctionLowering.Add(inner, code);
        return withDefaults(Cs.Call("Def", code.Reference, lowered));
    }

    /// <summary>Roslyn's time doubles with each lambda inside another, and not with a local function.</summary>
    public static bool HasRoomForLambda(Scope? scope)
    {
        const int mostNested = 4;
        var depth = 0;
        for (; depth < mostNested && scope?.Node is LambdaExpression or Comprehension; scope = scope.Parent)
        {
            depth++;
        }

        return depth < mostNested;
    }

    /// <summary>A C# lambda, with a block for a body only if lowering its value needed declarations.</summary>
    public static ExpressionSyntax ExpressionLambda(
        Context inner, Node origin, IReadOnlyList<string> parameters, ExpressionSyntax value)
    {
        if (inner.Statements.Count == 0)
        {
            return Cs.Lambda(parameters, origin is Expression body && inner.IsInert(body) ? value : inner.At(origin, value));
        }

        inner.Emit(origin, ReturnStatement(value));
        return Cs.Lambda(parameters, inner.ToBlock());
    }

    /// <summary>The comments that go ahead of a definition, ending with its docstring.</summary>
    public static List<SyntaxTrivia> Comments(Context context, Node start, IReadOnlyList<Statement> body, string? doc) =>
    [
        LineFeed,
        .. context.Module.Comments.TakeBefore(doc is null ? start.Span.Start : body[0].Span.End),
        .. context.Container is null ? Docstrings.AsComments(doc ?? "") : Docstrings.Summary(doc),
    ];

    /// <summary>Lowers the decorators now, and gives a way to apply them later, each on its own line.</summary>
    public static Func<ExpressionSyntax, ExpressionSyntax> Decorators(
        Context context, Node definition, IReadOnlyList<Expression> decorators)
    {
        var lowered = decorators.Select(decorator => (Node: decorator, Syntax: context.LowerReceiver(decorator))).ToList();
        return value => lowered.Count == 0 ? value : Enumerable.Reverse(lowered).Aggregate(
            context.At(definition, value),
            (inner, decorator) => context.At(decorator.Node, decorator.Syntax.Invoke("Call", inner)));
    }

    /// <summary>Ends a body as Python does one that runs off its end.</summary>
    public static void Finish(Context body)
    {
        if (body.ReturnsValue && JumpLowering.CanComplete(body.Statements))
        {
            body.Statements.Add(ReturnStatement(Cs.None));
        }
    }

    /// <summary>The attributes of a scope's method. <see cref="ForcedCollections"/> gives the reason.</summary>
    public static SyntaxList<AttributeListSyntax> Attributes(Scope scope)
    {
        const string attribute = "global::System.Runtime.CompilerServices.MethodImpl";
        const string arguments = $"({attribute}Options.AggressiveOptimization)";
        return scope.ForcesCollection
            ? [AttributeList([Attribute(ParseName(attribute), ParseAttributeArgumentList(arguments))])]
            : [];
    }

    public static MethodDeclarationSyntax Method(
        Container container, string name, TypeSyntax returnType, ParameterListSyntax parameters, BlockSyntax body,
        bool isOneExpression = false)
    {
        var access = container.Path is null ? SyntaxKind.PrivateKeyword : SyntaxKind.InternalKeyword;
        var modifiers = Cs.Modifiers([access, SyntaxKind.StaticKeyword, .. Async(returnType)]);
        var value = body.Statements switch
        {
            [ReturnStatementSyntax result] => result.Expression,
            [ExpressionStatementSyntax effect] when isOneExpression => effect.Expression,
            _ => null,
        };
        if (value is null || body.DescendantTrivia().Any(trivia => trivia.IsKind(SyntaxKind.SingleLineCommentTrivia)))
        {
            return Declaration(body, null, default);
        }

        // Hidden code that omits the "return" omits the arrow instead, and needs the block back.
        var (arrow, semicolon) = (Token(SyntaxKind.EqualsGreaterThanToken), Token(SyntaxKind.SemicolonToken));
        if (HiddenCode.Around(body.Statements[0]) is ({ Length: > 0 } before, var after))
        {
            (arrow, semicolon) = (arrow.Between("{ " + before, ""), semicolon.Between("", after + " }"));
        }

        return Declaration(null, ArrowExpressionClause(arrow, LineMarks.MarkAs(value, body.Statements[0])), semicolon);

        MethodDeclarationSyntax Declaration(BlockSyntax? block, ArrowExpressionClauseSyntax? clause, SyntaxToken end) =>
            MethodDeclaration(default, modifiers, returnType, null, Cs.Id(name), null, parameters, default, block, clause, end);
    }

    public static LocalFunctionStatementSyntax LocalFunction(
        string name, TypeSyntax returnType, ParameterListSyntax parameters, BlockSyntax body) =>
        LocalFunctionStatement(returnType, Cs.Id(name)).WithModifiers(
            Cs.Modifiers(Async(returnType))).WithParameterList(parameters).WithBody(body);

    /// <summary>Definitions that follow each other share a statement.</summary>
    private static void DefinePlainly(Context context, FunctionDefinition function, CodeEntry code)
    {
        const int mostInOne = 64;
        var callee = context.Scope.Kind == ScopeKind.Module
            ? Cs.Name("Define")
            : Variables.NamespaceOf(context, context.Scope).Dot("Define");
        if (context.Statements is [.., ExpressionStatementSyntax { Expression: InvocationExpressionSyntax earlier } last]
            && earlier.ArgumentList.Arguments.Count < mostInOne && AreEquivalent(earlier.Expression, callee))
        {
            context.Statements[^1] =
                last.WithExpression(earlier.AddArgumentListArguments(context.For(function, Argument(code.Reference))));
        }
        else
        {
            context.Emit(function, Cs.Do(Cs.Apply(callee, [code.Reference], [])));
        }
    }

    private static SyntaxKind[] Async(TypeSyntax returnType) =>
        returnType == Cs.ValueType || returnType == Cs.Void ? [] : [SyntaxKind.AsyncKeyword];

    private static CodeEntry Describe(Context context, Scope scope, string name, Node start, Parameters parameters)
    {
        var code = Codes.Add(context, scope, name, start);
        code.Signature = Codes.Signature(scope, parameters);
        code.ParameterCount = parameters.InCallOrder().Count;
        return code;
    }

    /// <summary>Lowers the defaults now, in Python's order, and gives a way to attach them to the function later.</summary>
    private static Func<ExpressionSyntax, ExpressionSyntax> Defaults(Context context, Parameters parameters)
    {
        var positional = parameters.PositionalOnly.Concat(parameters.Positional)
            .Where(parameter => parameter.Default is not null)
            .Select(parameter => context.Lower(parameter.Default!).Syntax)
            .ToList();
        var named = parameters.KeywordOnly
            .Where(parameter => parameter.Default is not null)
            .Select(
                parameter => Cs.Tuple(Cs.Text(context.Scope.Mangle(parameter.Name)), context.Lower(parameter.Default!).Syntax))
            .ToList();
        return function =>
        {
            function = positional.Count == 0 ? function : function.Invoke("WithDefaults", positional);
            return named.Count == 0 ? function : function.Invoke("WithKeywordDefaults", named);
        };
    }

    private static InvocationExpressionSyntax Define(
        Context context, Node origin, Scope scope, CodeEntry code, List<SyntaxTrivia> comments, Action<Context> lowerBody)
    {
        var container = context.Container;
        var stem = Identifiers.Pascal((origin as FunctionDefinition)?.Name ?? "lambda");
        var name = (container?.Names ?? context.Names).Declare(
            stem, alternative: stem + (container?.Path is null ? "Function" : "Method"));
        var body = container is null
            ? context.NewFunction(scope)
            : new Context(context.Module, scope, new NameScope(container.Names));
        var needsResult = code.Kind == CodeKind.Plain && (container is null || code.NeedsAdapter);
        body = body with
        {
            ReturnsValue = needsResult || scope.ReturnsValue,
            Landing = Landing.OutOf(context, origin, code.Kind == CodeKind.Plain),
        };
        var parameters = Cs.Parameters(Variables.Open(body, origin));
        lowerBody(body);
        Finish(body);
        TypedFunctionLowering.Add(body, code);
        var returnType = code.Kind switch
        {
            CodeKind.Plain => body.ReturnsValue ? Cs.ValueType : Cs.Void,
            _ when body.ReturnsValue => Cs.Generic(code.Kind.ToString(), Cs.ValueType),
            _ => Cs.Name(code.Kind.ToString()),
        };
        if (container is null)
        {
            var local = context.For(origin, LocalFunction(name, returnType, parameters, body.ToBlock()));
            context.Statements.Add(local.WithAttributeLists(Attributes(scope)).WithComments(comments));
            var arguments = parameters.Parameters.Select(parameter => parameter.Identifier.ValueText).ToList();
            return Cs.Call("Def", code.Reference, code.NeedsAdapter ? code.Adapter(Cs.Name(name), arguments) : Cs.Name(name));
        }

        var isOneExpression =
            origin is FunctionDefinition function && Docstrings.Without(function.Body) is [Syntax.ExpressionStatement];
        var method = Method(container, name, returnType, parameters, body.ToBlock(), isOneExpression);
        container.Members.Add(context.For(origin, method.WithAttributeLists(Attributes(scope)).WithComments(comments)));
        code.Method = container.Qualify(name);
        return Cs.Call("Def", code.Reference);
    }
}
