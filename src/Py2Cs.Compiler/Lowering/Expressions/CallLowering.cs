using Microsoft.CodeAnalysis.CSharp.Syntax;
using Py2Cs.Compiler.Binding;
using Py2Cs.Compiler.Lowering.Landings;
using Py2Cs.Compiler.Plumbing;
using Py2Cs.Compiler.Printing;
using Py2Cs.Syntax;

namespace Py2Cs.Compiler.Lowering.Expressions;

// Python finds the callee before it evaluates the arguments. A stub in the companion file finds it afterwards, so a call
// takes that plain form only where the difference cannot show.
//
// len(items)              len(items)
// log.append(entry)       log.append(entry)
// log.append(make())      log.append.Call(make())
// sorted(xs, key=len)     sorted(xs, key: len)
// f(*rest, key=1)         f.Call(Star(rest), Named("key", 1))
internal static class CallLowering
{
    /// <summary>The most arguments of a call that gets a stub for its keywords.</summary>
    private const int MostNamed = 32;

    private static readonly Dictionary<string, string[]> CertainMethods = new()
    {
        ["list"] = ["append", "extend", "insert", "pop", "remove", "index", "count", "sort"],
        ["dict"] = ["get", "setdefault", "pop", "update"],
        ["set"] = ["add", "discard", "remove", "update"],
        ["str"] = ["join", "format"],
    };

    public static Lowered Lower(Context context, CallExpression call)
    {
        if (FrameBuiltins.TryLower(context, call) is { } special)
        {
            return special;
        }

        var shape = ShapeOf(context, call);
        var isInert = call.Arguments.All(context.IsInert)
            && call.Keywords.All(keyword => keyword.Name is not null && context.IsInert(keyword.Value));
        var companion = context.Module.Companion;
        if (call.Function is NameExpression name && context.Scope.Resolve(name.Name) is GlobalReference { Symbol: var global }
            && (isInert || context.Module.Analysis.Globals.IsSettled(global, name))
            && Variables.HasProperty(context, global) && companion.UseCall(global, shape) is { } stub)
        {
            return Invoke(Cs.Name(stub));
        }

        if (call.Function is not AttributeExpression method)
        {
            return InvokeCall(context.LowerReceiver(call.Function), "Value");
        }

        var receiver = context.Lower(method.Value);
        var attribute = context.Scope.Mangle(method.Name);
        var isOnSuper = context.Module.Edition.HasHiddenShortcuts
            && receiver.Syntax is InvocationExpressionSyntax { Expression: IdentifierNameSyntax { Identifier.Text: "Super" } };
        if (!isInert && !(KnownType(context, method.Value) is { } type && CertainMethods[type].Contains(attribute)))
        {
            var found = Inherited(receiver.AsValue.Dot(companion.UseCallee(attribute)), "");
            return InvokeCall(Attempts.Note(context, method, found), "Method");
        }

        // No member of a C# string is in lower case.
        var isOnText = receiver.Type == StaticType.String && attribute.All(char.IsAsciiLetterLower);
        var target = isOnText ? receiver.Syntax : receiver.AsValue;
        var member = target.Dot(companion.UseMethod(attribute, shape with { IsOnText = isOnText }));
        return Invoke(shape.HasKeywords ? member : Inherited(member, ".Call"));

        ExpressionSyntax Inherited(ExpressionSyntax access, string rest) =>
            isOnSuper ? WithoutProxy((MemberAccessExpressionSyntax)access, companion.Attributes[attribute], rest) : access;

        ExpressionSyntax Invoke(ExpressionSyntax callee) =>
            Attempts.Note(context, call, Cs.Apply(callee, Arguments(context, call, shape), Names(call, shape)));

        ExpressionSyntax InvokeCall(ExpressionSyntax callee, string type)
        {
            companion.KeywordCalls.UnionWith(shape.HasKeywords ? [(type, shape)] : []);
            return Invoke(callee.Dot("Call"));
        }
    }

    public static List<ExpressionSyntax> Each(
        Context context, IReadOnlyList<Expression> positional, IReadOnlyList<Keyword> keywords) =>
    [
        .. positional.Select(argument => argument is StarredExpression starred
            ? Cs.Call(positional.Count == 1 ? "Star" : "StarAmong", context.Lower(starred.Value).Syntax)
            : context.Lower(argument).Syntax),
        .. keywords.Select(keyword => keyword.Name is null
            ? Cs.Call(keyword == keywords[^1] ? "DoubleStar" : "DoubleStarAmong", context.Lower(keyword.Value).Syntax)
            : Cs.Call("Named", Cs.Text(keyword.Name), context.Lower(keyword.Value).Syntax)),
    ];

    /// <summary>Has <c>Super(members, self).run</c> compiled as <c>Sites.run.Inherited(members, self)</c>.</summary>
    private static MemberAccessExpressionSyntax WithoutProxy(
        MemberAccessExpressionSyntax access, AttributeEntry method, string rest)
    {
        var proxy = (InvocationExpressionSyntax)access.Expression;
        var lookup =
            proxy.Expression.Between($"{CompanionWriter.SiteOf(method.Name)}.Inherited{HiddenCode.Omit}", HiddenCode.Resume);
        return access.WithExpression(proxy.WithExpression(lookup).Between("", HiddenCode.Omit))
            .Between("", HiddenCode.Resume + rest);
    }

    private static List<ExpressionSyntax> Arguments(Context context, CallExpression call, CallShape shape)
    {
        if (shape.HasKeywords)
        {
            var values = call.Arguments.Concat(call.Keywords.Select(keyword => keyword.Value));
            return [.. values.Select(value => context.Lower(value).Syntax)];
        }

        // A params span cannot be kept across an await.
        var arguments = Each(context, call.Arguments, call.Keywords);
        return shape.TakesSpan && call.Arguments.Concat<Node>(call.Keywords).Any(argument => argument.MaySuspend())
            ? [Cs.NewArray(shape.ElementType, arguments)]
            : arguments;
    }

    private static List<string> Names(CallExpression call, CallShape shape) =>
        shape.HasKeywords ? [.. call.Keywords.Select(keyword => keyword.Name!)] : [];

    private static CallShape ShapeOf(Context context, CallExpression call) =>
        call.Arguments.Any(argument => argument is StarredExpression) || call.Keywords.Any(keyword => keyword.Name is null)
            || (call.Keywords.Count > 0 && call.Arguments.Count + call.Keywords.Count > MostNamed) ? CallShape.General
        : call.Keywords.Count == 0 ? CallShape.Positional(call.Arguments.Count)
        : context.Module.Companion.UseKeywords(call.Arguments.Count, [.. call.Keywords.Select(keyword => keyword.Name!)]);

    /// <summary>The built-in type that an expression surely has, or null.</summary>
    private static string? KnownType(Context context, Expression expression)
    {
        if (expression is not NameExpression name || context.Scope.Resolve(name.Name) is not LocalReference local)
        {
            return LiteralType(expression);
        }

        var bindings = local.Symbol.Bindings;
        return LiteralType(bindings[0].Value) is { } type && bindings.TrueForAll(binding => LiteralType(binding.Value) == type)
            ? type
            : null;
    }

    private static string? LiteralType(Expression? expression) => expression switch
    {
        ListDisplay or Comprehension { Kind: ComprehensionKind.List } => "list",
        DictDisplay or Comprehension { Kind: ComprehensionKind.Dict } => "dict",
        SetDisplay or Comprehension { Kind: ComprehensionKind.Set } => "set",
        Constant { Value: string } => "str",
        _ => null,
    };
}
