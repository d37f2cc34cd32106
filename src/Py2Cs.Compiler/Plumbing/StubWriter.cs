using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Py2Cs.Compiler.Lowering;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace Py2Cs.Compiler.Plumbing;

// sorted(items, key: len)      Value sorted(Value _0, [Optional] _Keywords1 _, Value key)
//                                  => Globals.sorted.Call(_0, Python.Named("key", key));
//
// The parameter that is left out keeps positional calls away from the overload, and its type sets the overload apart from
// those with other keywords.
internal sealed class StubWriter(Companion companion)
{
    private static readonly ExpressionSyntax Receiver = Cs.Name("_target");

    private static readonly AttributeListSyntax Optional =
        AttributeList([Attribute(ParseName("global::System.Runtime.InteropServices.Optional"))]);

    private static readonly ConcurrentDictionary<(CallShape Shape, string? Caller, bool IsGlobal), Stencil> Stencils = [];

    private readonly Dictionary<string, string> markers =
        companion.KeywordLists.Values.Index().ToDictionary(list => list.Item, list => $"_Keywords{list.Index + 1}");

    /// <summary>The stubs that share their name with a property, and so must stand further out.</summary>
    public IEnumerable<MemberDeclarationSyntax> Outer() =>
    [
        ClassDeclaration("Calls").WithModifiers(Cs.Modifiers(SyntaxKind.InternalKeyword, SyntaxKind.AbstractKeyword))
            .AddBaseListTypes(SimpleBaseType(Cs.Dotted(companion.Edition.BaseClass)))
            .WithMembers(
                [.. companion.Globals.Values.SelectMany(global => global.Calls.Select(shape => GlobalStub(global, shape)))]),
        Cs.StaticClass(SyntaxKind.InternalKeyword, "Methods", MethodStubs(areHidden: true)),
    ];

    public IEnumerable<MemberDeclarationSyntax> Inner()
    {
        var overloads =
            companion.KeywordCalls.Select(call => Stub("Call", call.Shape, Receiver.Dot("Call"), Cs.Name(call.Receiver)));
        return
        [
            Cs.StaticClass(SyntaxKind.InternalKeyword, "Methods", MethodStubs(areHidden: false).Concat(overloads)),
            .. markers.Values.Select(name => StructDeclaration(name).WithModifiers(Cs.Modifiers(SyntaxKind.InternalKeyword))),
        ];
    }

    private static ParameterSyntax ValueParameter(string name) => Parameter(Cs.Id(name)).WithType(Cs.ValueType);

    /// <summary>Stubs of one kind differ only by name, unless they have keywords.</summary>
    private static MemberDeclarationSyntax Shared(
        string name, (CallShape Shape, string? Caller, bool IsGlobal) kind, Func<string, MemberDeclarationSyntax> build) =>
        kind.Shape.HasKeywords ? build(name) : Stencils.GetOrAdd(kind, _ => new(holes => build(holes[0]))).With(Cs.Id(name));

    private MemberDeclarationSyntax GlobalStub(GlobalEntry global, CallShape shape)
    {
        var caller = (global.PythonName, shape.HasKeywords ? -1 : shape.Count) switch
        {
            ("len", 1) => "CallLength",
            ("range", 1 or 2 or 3) => "CallRange",
            ("min", 2) => "CallLeast",
            ("max", 2) => "CallGreatest",
            ("isinstance", 2) => "CallIsInstance",
            _ => "Call",
        };
        return Shared(
            global.Name, (shape, caller, IsGlobal: true), name => Stub(name, shape, CompanionWriter.CacheOf(name).Dot(caller)));
    }

    private IEnumerable<MemberDeclarationSyntax> MethodStubs(bool areHidden) => companion.Attributes.Values
        .Where(method => method.HasHiddenStubs == areHidden)
        .SelectMany(method => method.Calls.Select(shape => MethodStub(method, shape)));

    private MemberDeclarationSyntax MethodStub(AttributeEntry method, CallShape shape)
    {
        var caller = (method.PythonName, shape.HasKeywords ? -1 : shape.Count) switch
        {
            ("append", 1) => "CallAppend",
            ("pop", 0) when companion.Edition.HasHiddenShortcuts => "CallPop",
            ("add", 1) when companion.Edition.HasHiddenShortcuts => "CallAdd",
            ("get", 1 or 2) => "CallGet",
            (_, >= 0 and <= 3) when companion.Edition.HasHiddenShortcuts => "Call",
            _ => null,
        };
        return Shared(method.Name, (shape, caller, IsGlobal: false), name =>
        {
            var site = CompanionWriter.SiteOf(name);
            var type = shape.IsOnText ? PredefinedType(Token(SyntaxKind.StringKeyword)) : Cs.ValueType;
            return caller is null
                ? Stub(name, shape, site.Invoke("Method", Receiver).Dot("Call"), type)
                : Stub(name, shape, site.Dot(caller), type, Receiver);
        });
    }

    private MethodDeclarationSyntax Stub(
        string name, CallShape shape, ExpressionSyntax callee, TypeSyntax? receiver = null, params ExpressionSyntax[] leading)
    {
        var span = QualifiedName(Cs.Name("System"), (SimpleNameSyntax)Cs.Generic("ReadOnlySpan", shape.ElementType));
        List<ParameterSyntax> parameters = shape.TakesSpan
            ? [Parameter(Cs.Id("arguments")).WithType(span).AddModifiers(Token(SyntaxKind.ParamsKeyword))]
            : [.. Enumerable.Range(0, shape.Count).Select(position => ValueParameter($"_{position}"))];
        List<ExpressionSyntax> arguments = [.. leading, .. parameters.Select(parameter => IdentifierName(parameter.Identifier))];
        if (shape.HasKeywords)
        {
            var keywords = shape.Keywords.Split(' ');
            parameters.Add(Parameter(Cs.Id("_")).WithType(Cs.Name(markers[shape.Keywords])).AddAttributeLists(Optional));
            parameters.AddRange(keywords.Select(ValueParameter));
            arguments.AddRange(keywords.Select(keyword => Cs.Name("Python").Invoke("Named", Cs.Text(keyword), Cs.Name(keyword))));
        }

        if (receiver is not null)
        {
            parameters.Insert(0, Parameter(Cs.Id("_target")).WithType(receiver).AddModifiers(Token(SyntaxKind.ThisKeyword)));
        }

        return MethodDeclaration(Cs.ValueType, Cs.Id(name))
            .AddAttributeLists(CompanionWriter.Inlined)
            .WithModifiers(Cs.Modifiers(SyntaxKind.InternalKeyword, SyntaxKind.StaticKeyword))
            .WithParameterList(ParameterList([.. parameters]))
            .WithExpressionBody(
                ArrowExpressionClause(InvocationExpression(callee, ArgumentList([.. arguments.Select(Argument)]))))
            .WithSemicolonToken(Token(SyntaxKind.SemicolonToken));
    }
}
