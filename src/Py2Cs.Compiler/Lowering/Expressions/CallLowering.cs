using Microsoft.CodeAnalysis.CSharp.Syntax;
using Py2Cs.Compiler.Binding;
using Py2Cs.Compiler.Plumbing;
using Py2Cs.Syntax;

namespace Py2Cs.Compiler.Lowering.Expressions;

// Python finds the callee before it evaluates the arguments. A stub in the companion file finds it afterwards, so a call
// takes that plain form only where the difference cannot show.
//
// len(items)              len(items)
// log.append(entry)       log.append(entry)
// log.append(make())      log.Append.Call(make())
// f(*rest, key=1)         f.Call(Star(rest), Named("key", 1))
internal static class CallLowering
{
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

        var shape = ShapeOf(call.Arguments, call.Keywords);
        var isInert = call.Arguments.All(context.IsInert)
            && call.Keywords.All(keyword => keyword.Name is not null && context.IsInert(keyword.Value));
        var companion = context.Module.Companion;
        if (call.Function is NameExpression name && context.Scope.Resolve(name.Name) is GlobalReference { Symbol: var global }
            && (isInert || context.Module.Analysis.Globals.IsSettled(global, name))
            && companion.UseCall(global, shape) is { } stub)
        {
            return Cs.Call(stub, Arguments(context, call.Arguments, call.Keywords));
        }

        if (call.Function is not AttributeExpression method)
        {
            return context.LowerReceiver(call.Function).Invoke("Call", Arguments(context, call.Arguments, call.Keywords));
        }

        var receiver = context.LowerValue(method.Value);
        var attribute = context.Scope.Mangle(method.Name);
        return isInert || (KnownType(context, method.Value) is { } type && CertainMethods[type].Contains(attribute))
            ? receiver.Invoke(companion.UseMethod(attribute, shape), Arguments(context, call.Arguments, call.Keywords))
            : receiver.Dot(companion.UseCallee(attribute)).Invoke("Call", Arguments(context, call.Arguments, call.Keywords));
    }

    public static List<ExpressionSyntax> Arguments(
        Context context, IReadOnlyList<Expression> positional, IReadOnlyList<Keyword> keywords)
    {
        var arguments = Each(context, positional, keywords);

        // A params span cannot be kept across an await.
        var shape = ShapeOf(positional, keywords);
        return shape.TakesSpan && positional.Concat<Node>(keywords).Any(argument => argument.MaySuspend())
            ? [Cs.NewArray(shape.ElementType, arguments)]
            : arguments;
    }

    public static List<ExpressionSyntax> Each(
        Context context, IReadOnlyList<Expression> positional, IReadOnlyList<Keyword> keywords) =>
    [
        .. positional.Select(argument => argument is StarredExpression starred
            ? Cs.Call(positional.Count == 1 ? "Star" : "StarAmong", context.Lower(starred.Value).Syntax)
            : context.Lower(argument).Syntax),
        .. keywords.Select(keyword => keyword.Name is null
            ? Cs.Call("DoubleStar", context.Lower(keyword.Value).Syntax)
            : Cs.Call("Named", Cs.Text(keyword.Name), context.Lower(keyword.Value).Syntax)),
    ];

    private static CallShape ShapeOf(IReadOnlyList<Expression> positional, IReadOnlyList<Keyword> keywords) =>
        keywords.Count > 0 || positional.Any(argument => argument is StarredExpression)
            ? CallShape.General
            : CallShape.Positional(positional.Count);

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
