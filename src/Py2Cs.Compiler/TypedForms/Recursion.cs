using Microsoft.CodeAnalysis.CSharp.Syntax;
using Py2Cs.Compiler.Lowering;
using Py2Cs.Compiler.Plumbing;
using Py2Cs.Syntax;

namespace Py2Cs.Compiler.TypedForms;

/// <summary>How a function's form calls itself: directly, and with numbers as numbers.</summary>
/// <param name="function">The function.</param>
/// <param name="code">Its code, which its name must still stand for.</param>
/// <param name="method">The C# method to call.</param>
/// <param name="parameters">Its parameters.</param>
/// <param name="result">What the method returns.</param>
internal sealed class Recursion(
    FunctionDefinition function, CodeEntry code, string method, List<FormVariable> parameters, Kind result)
{
    public Kind Result => result;

    /// <summary>What must hold before the first call; null if the form makes none.</summary>
    public ExpressionSyntax? Guard { get; private set; }

    /// <summary>Whether a call names the function, and gives each parameter in its place.</summary>
    public bool Matches(Form form, CallExpression call) =>
        call.Function is NameExpression name && name.Name == function.Name && form.Survey[name].IsGlobal
        && call.Arguments.Count >= function.Parameters.PositionalOnly.Count
        && call.Arguments.Count + call.Keywords.Count == parameters.Count
        && call.Keywords.Select(keyword => keyword.Name)
            .SequenceEqual(parameters.Skip(call.Arguments.Count).Select(parameter => parameter.Symbol.Name));

    public Operand Lower(Form form, CallExpression call, List<Expression> arguments)
    {
        Guard = Cs.Call("Runs", form.Lower(call.Function).Syntax, code.Reference);
        var values = arguments.Zip(parameters.Select(parameter => form.Kinds.GetValueOrDefault(parameter)))
            .Select(pair => form.As(form.Lower(pair.First, pair.Second == Kind.Value ? null : pair.Second), pair.Second).Syntax);
        var step = Cs.Name(FormMethods.ClassName).Invoke(method, [.. values, FunctionCalls.Room.Dot("Inner")]);
        return new(form.Checked("Returned", step), result);
    }
}
