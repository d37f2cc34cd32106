using Microsoft.CodeAnalysis.CSharp.Syntax;
using Py2Cs.Compiler.Lowering;
using Py2Cs.Compiler.Naming;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace Py2Cs.Compiler.TypedForms;

/// <summary>What is worked out once, before a typed form's first turn or statement, or before an inner loop.</summary>
/// <param name="names">The form's names.</param>
/// <param name="stability">That of its results.</param>
/// <param name="exit">Where it goes to give up.</param>
internal sealed class Preparation(NameScope names, Stability stability, string exit)
{
    private readonly Dictionary<string, ExpressionSyntax> known = [];

    public Steps Steps { get; } = new();

    public Stability Stability => stability;

    public ExpressionSyntax Hoist(string name, ExpressionSyntax value, TypeSyntax? reference = null) => Once(
        name, value, declared => Steps.Add(Cs.Declare(declared, reference is null ? value : RefExpression(value), reference)));

    /// <summary>Calls a function of <see cref="Runtime.Typed"/> that may fail, and gives its result.</summary>
    public ExpressionSyntax Checked(string name, string function, params ExpressionSyntax[] arguments)
    {
        var call = Cs.Call(function, arguments);
        return Once(name, call, declared => Steps.Require(call.AddOut(declared), exit));
    }

    public void Require(ExpressionSyntax condition)
    {
        if (known.TryAdd(condition.ToString(), condition))
        {
            Steps.Require(condition, exit);
        }
    }

    private ExpressionSyntax Once(string name, ExpressionSyntax value, Action<string> declare)
    {
        var key = value.ToString();
        if (!known.TryGetValue(key, out var variable))
        {
            name = names.Declare(name);
            declare(name);
            known[key] = variable = Cs.Name(name);
        }

        return variable;
    }
}
