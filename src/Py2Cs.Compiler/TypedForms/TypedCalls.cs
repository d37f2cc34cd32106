using Microsoft.CodeAnalysis.CSharp.Syntax;
using Py2Cs.Compiler.Binding;
using Py2Cs.Compiler.Lowering;
using Py2Cs.Syntax;

namespace Py2Cs.Compiler.TypedForms;

// math.sqrt(x)      IsBuiltin(sqrt, "math", "sqrt")       before the first turn
//                   Finite(System.Math.Sqrt(x), out var t)
// n.bit_count()     BitCount(n, out var t)                an int's methods cannot be replaced
internal static class TypedCalls
{
    /// <summary>The functions of <c>math</c> that are .NET's wherever that gives a finite number.</summary>
    private static readonly Dictionary<(string Name, int Count), string> MathFunctions = new()
    {
        [("sqrt", 1)] = nameof(Math.Sqrt),
        [("exp", 1)] = nameof(Math.Exp),
        [("log", 1)] = nameof(Math.Log),
        [("log2", 1)] = nameof(Math.Log2),
        [("log10", 1)] = nameof(Math.Log10),
        [("sin", 1)] = nameof(Math.Sin),
        [("cos", 1)] = nameof(Math.Cos),
        [("tan", 1)] = nameof(Math.Tan),
        [("asin", 1)] = nameof(Math.Asin),
        [("acos", 1)] = nameof(Math.Acos),
        [("atan", 1)] = nameof(Math.Atan),
        [("tanh", 1)] = nameof(Math.Tanh),
        [("fabs", 1)] = nameof(Math.Abs),
        [("floor", 1)] = nameof(Math.Floor),
        [("ceil", 1)] = nameof(Math.Ceiling),
        [("atan2", 2)] = nameof(Math.Atan2),
        [("pow", 2)] = nameof(Math.Pow),
    };

    private static readonly ExpressionSyntax MathClass = Cs.Name("System").Dot(nameof(Math));

    public static bool IsKnown(CallExpression call) => call.Keywords.Count == 0 && call switch
    {
        { Function: NameExpression { Name: "min" or "max" } } => call.Arguments.Count > 1,
        { Function: NameExpression { Name: "len" or "ord" or "abs" or "int" or "float" or "round" } } =>
            call.Arguments.Count == 1,
        { Function: NameExpression { Name: "pow" } } => false,
        { Function: AttributeExpression { Value: NameExpression, Name: "bit_length" or "bit_count" } } => call.Arguments is [],
        { Function: NameExpression or AttributeExpression { Value: NameExpression } } => IsMath(call),
        _ => false,
    };

    /// <summary>Whether it is <c>a, b = divmod(x, y)</c>, which makes no tuple.</summary>
    public static bool IsDivision(Assignment assignment) => assignment is
    {
        Targets: [TupleDisplay { Elements.Count: 2 }],
        Value: CallExpression { Function: NameExpression { Name: "divmod" }, Arguments.Count: 2, Keywords: [] },
    };

    /// <summary>The member of <c>double</c> that <c>float("inf")</c> or <c>float("-inf")</c> stands for; else null.</summary>
    public static string? InfinityOf(CallExpression call) =>
        call is { Function: NameExpression { Name: "float" }, Keywords: [] }
        && call.Arguments is [Constant { Value: ("inf" or "-inf") and var text }]
            ? text is "inf" ? nameof(double.PositiveInfinity) : nameof(double.NegativeInfinity)
            : null;

    public static Operand[] QuotientAndRemainder(Form form, CallExpression call)
    {
        Identify(form, call);
        var (a, b) = (IntArgument(form, call, 0), IntArgument(form, call, 1));
        return [new(form.Checked("FloorDivide", a, b), Kind.Int), new(form.Checked("Modulo", a, b), Kind.Int)];
    }

    public static Operand Lower(Form form, CallExpression call, Kind? expected)
    {
        if (call is { Function: AttributeExpression method, Arguments: [] })
        {
            var number = form.AsInt(form.Lower(method.Value, Kind.Int)).Syntax;
            return new(form.Checked(method.Name == "bit_count" ? "BitCount" : "BitLength", number), Kind.Int);
        }

        Identify(form, call);
        var name = call.CalleeName()!;
        switch (name)
        {
            case "min" or "max":
                return call.Arguments.Select(argument => form.Lower(argument, expected))
                    .Aggregate((best, next) => Extreme(form, name == "min" ? "Least" : "Greatest", best, next, expected));
            case "float" when InfinityOf(call) is { } infinity:
                return new(Form.TypeOf(Kind.Float).Dot(infinity), Kind.Float);
            case "gcd":
                return new(form.Checked("CommonDivisor", IntArgument(form, call, 0), IntArgument(form, call, 1)), Kind.Int);
            case "isqrt":
                return new(form.Checked("SquareRoot", IntArgument(form, call, 0)), Kind.Int);
            case var _ when IsMath(call):
                ExpressionSyntax[] numbers = [.. call.Arguments.Select(argument => form.AsNumber(form.Lower(argument)))];
                var result = name == "hypot"
                    ? Cs.Call("Norm", numbers)
                    : MathClass.Invoke(MathFunctions[(name, numbers.Length)], numbers);
                return name is "floor" or "ceil"
                    ? new(form.Checked("Truncate", result), Kind.Int)
                    : new(form.Checked("Finite", result), Kind.Float);
            default:
                return Builtin(form, name, form.Lower(call.Arguments[0], name == "abs" ? expected : null), expected);
        }
    }

    /// <summary>Has the form check that the callee is the built-in of its name.</summary>
    public static void Identify(Form form, CallExpression call)
    {
        var callee = form.Lower(call.Function);
        if (callee.Kind != Kind.Value || (callee.Stability == Stability.Varying && !form.IsFunction))
        {
            callee = form.Impossible();
        }

        var module = IsMath(call) ? "math" : "builtins";
        form.Require(Cs.Call("IsBuiltin", callee.Syntax, Cs.Text(module), Cs.Text(call.CalleeName()!)), callee.Stability);
    }

    private static bool IsMath(CallExpression call) => (call.CalleeName()!, call.Arguments.Count) is var function
        && (MathFunctions.ContainsKey(function) || function is ("hypot", 2 or 3) or ("gcd", 2) or ("isqrt", 1));

    private static ExpressionSyntax IntArgument(Form form, CallExpression call, int position) =>
        form.AsInt(form.Lower(call.Arguments[position], Kind.Int)).Syntax;

    private static Operand Builtin(Form form, string name, Operand operand, Kind? expected)
    {
        switch (name)
        {
            case "len":
                return operand.Kind != Kind.Value ? form.Impossible()
                    : form.Survey.MayResizeLists ? new(form.Open(operand, "Length"), Kind.Int)
                    : form.Unbox(operand, "Length", Kind.Int);
            case "ord":
                return operand.Kind == Kind.Value ? form.Unbox(operand, "CodePoint", Kind.Int) : form.Impossible();
            case "float":
                return new(form.AsNumber(operand), Kind.Float);
            case "int" or "round" when operand.Kind == Kind.Int:
                return operand;
            case "int":
                return new(form.Checked("Truncate", form.AsNumber(operand)), Kind.Int);
            case "round":
                return new(form.Checked("Truncate", MathClass.Invoke(nameof(Math.Round), form.AsNumber(operand))), Kind.Int);
            default:
                operand = form.Settle(operand, expected);
                return operand.Kind == Kind.Float
                    ? new(MathClass.Invoke(nameof(Math.Abs), operand.Syntax), Kind.Float)
                    : new(form.Checked("Absolute", form.AsInt(operand).Syntax), Kind.Int);
        }
    }

    /// <summary>The result is one of the operands, so both must have its type.</summary>
    private static Operand Extreme(Form form, string function, Operand best, Operand next, Kind? expected)
    {
        if (MixedNumbers.Extreme(form, function, best, next) is { } mixed)
        {
            return mixed;
        }

        best = form.Settle(best, next.Kind == Kind.Value ? expected : next.Kind);
        return best.Kind is Kind.Bool or Kind.Word
            ? form.Impossible()
            : new(Cs.Call(function, best.Syntax, form.As(next, best.Kind).Syntax), best.Kind);
    }
}
