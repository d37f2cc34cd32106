using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Py2Cs.Compiler.Binding;
using Py2Cs.Compiler.Lowering;
using Py2Cs.Runtime;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace Py2Cs.Compiler.Plumbing;

/// <summary>A field of the companion's <c>Codes</c> class: what the runtime must know about a function or a class.</summary>
internal sealed class CodeEntry(string fieldName, string qualifiedName, int line)
{
    /// <summary>By whether the field has a signature, and by which of the settings it has.</summary>
    private static readonly ConcurrentDictionary<int, Stencil> Stencils = [];

    public ExpressionSyntax Reference { get; } = Cs.Name("Codes").Dot(fieldName);

    public string Signature { get; set; } = "";

    public int ParameterCount { get; set; }

    public CodeKind Kind { get; set; }

    public bool HasCleanup { get; set; }

    public string? Doc { get; set; }

    public IReadOnlyCollection<string> Locals { get; set; } = [];

    public IReadOnlyCollection<string> FreeVariables { get; set; } = [];

    /// <summary>The C# names of <see cref="FreeVariables"/>.</summary>
    public IReadOnlyCollection<string> CapturedAs { get; set; } = [];

    public IReadOnlyCollection<string> CellVariables { get; set; } = [];

    /// <summary>The static class whose <c>__class__</c> it uses.</summary>
    public CodeEntry? Owner { get; set; }

    public List<ExpressionSyntax> Annotations { get; } = [];

    /// <summary>The static method that is the body, if it is one.</summary>
    public string? Method { get; set; }

    /// <summary>The scope, if this is a class.</summary>
    public Scope? Class { get; set; }

    /// <summary>For a class whose body only defines methods, those.</summary>
    public IReadOnlyList<CodeEntry> Methods { get; set; } = [];

    /// <summary>Whether the body's C# signature is not one that the runtime can call.</summary>
    public bool NeedsAdapter => Kind != CodeKind.Plain || ParameterCount > Code.MostParameters;

    /// <summary>A lambda that the runtime can call, and that calls the body.</summary>
    public ExpressionSyntax Adapter(ExpressionSyntax body, IReadOnlyList<string> parameters)
    {
        var takesArray = ParameterCount > Code.MostParameters;
        var arguments = parameters.Select(
            (name, position) => Argument(takesArray ? Cs.Name("arguments").Index(Cs.Number(position)) : Cs.Name(name)));
        var call = InvocationExpression(body, ArgumentList([.. arguments]));
        return takesArray ? ParenthesizedLambdaExpression(Cs.Parameters(["arguments"], Cs.ArrayOf(Cs.ValueType)), call)
            : Method is null ? Cs.Lambda(parameters, call)
            : ParenthesizedLambdaExpression(Cs.Parameters(parameters), call);
    }

    public MemberDeclarationSyntax ToField(string moduleClass)
    {
        // Inside Codes a bare name could mean a field, so the method is named through its class.
        var method = Method is null ? null : Cs.Dotted($"{moduleClass}.{Method}");
        List<ExpressionSyntax> arguments = [Cs.Text(qualifiedName), Cs.Number(line)];
        arguments.AddRange(Signature.Length == 0 ? [] : [Cs.Text(Signature)]);
        var settings = Settings();
        if (method is null || NeedsAdapter
            || Array.Exists(settings, setting => setting.Value is not (null or LiteralExpressionSyntax)))
        {
            return Field(fieldName, arguments, settings, method is null ? null : Body(method));
        }

        // A plain function's field has only names and literals of its own.
        List<SyntaxToken> tokens = [Cs.Id(fieldName), Identifier(method.ToString())];
        var kind = arguments.Count;
        tokens.AddRange(arguments.Select(argument => ((LiteralExpressionSyntax)argument).Token));
        foreach (var (_, value) in settings)
        {
            kind = (2 * kind) + (value is null ? 0 : 1);
            tokens.AddRange(value is LiteralExpressionSyntax literal ? [literal.Token] : (ReadOnlySpan<SyntaxToken>)[]);
        }

        return Stencils.GetOrAdd(kind, _ => StencilOf(arguments.Count, settings)).With([.. tokens]);
    }

    private static Stencil StencilOf(int argumentCount, (string Name, ExpressionSyntax? Value)[] settings) => new(holes =>
    {
        var next = 2 + argumentCount;
        return Field(
            holes[0],
            holes[2..next].Select(Cs.Name),
            [.. settings.Select(setting => (setting.Name, setting.Value is null ? null : Cs.Name(holes[next++])))],
            PrefixUnaryExpression(SyntaxKind.AddressOfExpression, Cs.Name(holes[1])));
    });

    private static FieldDeclarationSyntax Field(
        string name, IEnumerable<ExpressionSyntax> arguments, (string Name, ExpressionSyntax? Value)[] settings,
        ExpressionSyntax? body)
    {
        var assigned = settings.Where(setting => setting.Value is not null)
            .Select(setting => Cs.Assignment(Cs.Name(setting.Name), setting.Value!)).ToList();
        ExpressionSyntax value = ObjectCreationExpression(
            Cs.Name(nameof(Code)),
            Cs.New([Cs.Name("Scope"), .. arguments]).ArgumentList,
            assigned.Count == 0 ? null : InitializerExpression(SyntaxKind.ObjectInitializerExpression, [.. assigned]));
        return CompanionWriter.Field(nameof(Code), name, body is null ? value : value.Invoke(nameof(Code.Runs), body));
    }

    private static ExpressionSyntax? Joined(IReadOnlyCollection<string>? names) =>
        names is { Count: > 0 } ? Cs.Text(string.Join(", ", names)) : null;

    private static ExpressionSyntax? Deferred(IEnumerable<ExpressionSyntax> items) =>
        items.Any() ? Cs.Lambda([], Cs.Collection(items)) : null;

    /// <summary>What the runtime calls for a static method.</summary>
    private ExpressionSyntax Body(ExpressionSyntax method) => NeedsAdapter
        ? ((ParenthesizedLambdaExpressionSyntax)Adapter(
            method, [.. Enumerable.Range(0, ParameterCount).Select(position => $"a{position}")])).WithReturnType(Cs.ValueType)
        : PrefixUnaryExpression(SyntaxKind.AddressOfExpression, method);

    private (string Name, ExpressionSyntax? Value)[] Settings() =>
    [
        (nameof(Code.Kind), Kind == CodeKind.Plain ? null : Cs.Name(nameof(CodeKind)).Dot(Kind.ToString())),
        (nameof(Code.HasCleanup), HasCleanup ? Cs.Boolean(true) : null),
        (nameof(Code.Doc), Doc is null ? null : Cs.Text(Doc)),
        (nameof(Code.Locals), Joined(Locals)),
        (nameof(Code.FreeVariables), Joined(FreeVariables)),
        (nameof(Code.CapturedAs), CapturedAs.SequenceEqual(FreeVariables) ? null : Joined(CapturedAs)),
        (nameof(Code.CellVariables), Joined(CellVariables)),
        (nameof(Code.Owner), Owner is null ? null : Cs.Lambda([], Owner.Reference)),
        (nameof(Code.Annotations), Deferred(Annotations)),
        (nameof(Code.StaticAttributes), Joined(Class?.StaticAttributes)),
        (nameof(Code.HasDefinitions), Class?.HasDefinitions == true ? Cs.Boolean(true) : null),
        (nameof(Code.HasClassCell), Class?.HasClassCell == true ? Cs.Boolean(true) : null),
        (nameof(Code.Methods), Deferred(Methods.Select(method => method.Reference))),
    ];
}
