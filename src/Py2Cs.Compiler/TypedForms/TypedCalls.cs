using Py2Cs.Compiler.Binding;
using Py2Cs.Compiler.Lowering;
using Py2Cs.Syntax;

namespace Py2Cs.Compiler.TypedForms;

// math.sqrt(x)      IsBuiltin(sqrt, "math", "sqrt")       before the first turn
//                   Finite(System.Math.Sqrt(x), out var t)
internal static class TypedCalls
{
    /// <summary>The functions of <c>math</c> that are .NET's wherever that gives a finite number.</summary>
    private static readonly Dictionary<string, string> MathFunctions = new()
    {
        ["sqrt"] = nameof(Math.Sqrt),
        ["exp"] = nameof(Math.Exp),
        ["log"] = nameof(Math.Log),
        ["log2"] = nameof(Math.Log2),
        ["log10"] = nameof(Math.Log10),
        ["sin"] = nameof(Math.Sin),
        ["cos"] = nameof(Math.Cos),
        ["tan"] = nameof(Math.Tan),
        ["asin"] = nameof(Math.Asin),
        ["acos"] = nameof(Math.Acos),
        ["atan"] = nameof(Math.Atan),
        ["tanh"] = nameof(Math.Tanh),
        ["fabs"] = nameof(Math.Abs),
        ["floor"] = nameof(Math.Floor),
        ["ceil"] = nameof(Math.Ceiling),
    };

    private static readonly Microsoft.CodeAnalysis.CSharp.Syntax.ExpressionSyntax MathClass = Cs.Name("System").Dot(nameof(Math));

    public static bool IsKnown(CallExpression call) => call.Keywords.Count == 0 && call switch
    {
        { Function: NameExpression { Name: "min" or "max" } } => call.Arguments.Count > 1,
        { Function: NameExpression { Name: "len" or "ord" or "abs" or "int" or "float" } } => call.Arguments.Count == 1,
        { Function: NameExpression or AttributeExpression { Value: NameExpression } } =>
            call.Arguments.Count == 1 && MathFunctions.ContainsKey(call.CalleeName()!),
        _ => false,
    };

    public static Operand Lower(Form form, CallExpression call, Kind? expected)
    {
        var (name, callee) = (call.CalleeName()!, form.Lower(call.Function));
        if (callee.Kind != Kind.Value || !(callee.IsFixed || form.IsFunction))
        {
            return form.Impossible();
        }

        var isMath = MathFunctions.TryGetValue(name, out var method);
        form.Expect(Cs.Call("IsBuiltin", callee.Syntax, Cs.Text(isMath ? "math" : "builtins"), Cs.Text(name)));
        if (name is "min" or "max")
        {
            return call.Arguments.Select(argument => form.Lower(argument, expected))
                .Aggregate((best, next) => Extreme(form, name == "min" ? "Least" : "Greatest", best, next, expected));
        }

        var operand = form.Lower(call.Arguments[0], name == "abs" ? expected : null);
        switch (name)
        {
            case "len":
                return operand.Kind != Kind.Value ? form.Impossible()
                    : form.Survey.MayGrowLists ? new(form.Open(operand, "Length"), Kind.Int)
                    : form.Unbox(operand, "Length", Kind.Int);
            case "ord":
                return operand.Kind == Kind.Value ? form.Unbox(operand, "CodePoint", Kind.Int) : form.Impossible();
            case "float":
                return new(form.AsNumber(operand), Kind.Float);
            case "int":
                return operand.Kind == Kind.Int ? operand : new(form.Checked("Truncate", form.AsNumber(operand)), Kind.Int);
            case "abs":
                operand = form.Settle(operand, expected);
                return operand.Kind == Kind.Float
                    ? new(MathClass.Invoke(nameof(Math.Abs), operand.Syntax), Kind.Float)
                    : new(form.Checked("Absolute", form.AsInt(operand).Syntax), Kind.Int);
            default:
                var result = MathClass.Invoke(method!, form.AsNumber(operand));
                return name is "floor" or "ceil"
                    ? new(form.Checked("Truncate", result), Kind.Int)
                    : new(form.Checked("Finite", result), Kind.Float);
        }
    }

    /// <summary>The result is one of the operands, so both must have its type.</summary>
    private static Operand Extreme(Form form, string function, Operand best, Operand next, Kind? expected)
    {
        best = form.Settle(best, next.Kind == Kind.Value ? expected : next.Kind);
        return best.Kind == Kind.Bool
            ? form.Impossible()
            : new(Cs.Call(function, best.Syntax, form.As(next, best.Kind).Syntax), best.Kind);
    }
}
