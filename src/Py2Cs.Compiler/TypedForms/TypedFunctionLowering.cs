using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Py2Cs.Compiler.Lowering;
using Py2Cs.Compiler.Lowering.Definitions;
using Py2Cs.Compiler.Plumbing;
using Py2Cs.Compiler.Printing;
using Py2Cs.Syntax;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace Py2Cs.Compiler.TypedForms;

// A short function that works on numbers gets typed forms in the companion file, which the runtime tries before it makes a
// frame. The call that hands them over goes in with the line marks, so a readable file that has been edited runs as it stands.
//
// void Run() { ...          void Run() { TypedForms.AttachAll(); ...
//                           void AttachAll() { Attach(Codes.Halve, true, &Function1Form1, &Function1Form2); }
internal static class TypedFunctionLowering
{
    private const string AttachAll = "AttachAll";

    /// <summary>Takes the context of a <c>def</c> or a <c>lambda</c> whose body has been lowered.</summary>
    public static void Add(Context context, CodeEntry code)
    {
        var (function, companion) = (context.Scope.Node, context.Module.Companion);
        var (parameters, body) = function is FunctionDefinition named
            ? (named.Parameters, Docstrings.Without(named.Body))
            : (((LambdaExpression)function).Parameters, [new ReturnStatement(((LambdaExpression)function).Body)]);
        if (code.Kind != Runtime.CodeKind.Plain || !FormMethods.HasRoom(context))
        {
            return;
        }

        // It adds attributes, which a form cannot.
        if (function is FunctionDefinition { Name: "__init__" })
        {
            InitializerLowering.Add(context, code, parameters, body);
            return;
        }

        body = CanEnd(body) ? [.. body, new ReturnStatement(null)] : body;
        if (context.Scope.FreeNames.Count > 0 || !PureFunctions.HasPlainParameters(parameters)
            || Surveyor.OfFunction(context, body) is not { } survey)
        {
            return;
        }

        if (!survey.HasCalls && survey.InnerLoops.Count == 0)
        {
            context.Module.InlineFunctions.Offer(context, code, body, survey);
        }

        var stem = $"Function{companion.TypedForms.Count + 1}";
        if (!survey.IsWorthForms || code.ParameterCount == 0
            || new FunctionFormWriter(context, survey, function, body, code).Write(stem).ToList() is not [_, ..] forms)
        {
            return;
        }

        var entries = forms.Select(form =>
            PrefixUnaryExpression(SyntaxKind.AddressOfExpression, Cs.Name(form[0].Identifier.Text)));
        companion.Attachments.Add(Cs.Do(Cs.Call("Attach", [code.Reference, Cs.Boolean(survey.IsPure), .. entries])));
        forms[0][0] = forms[0][0].WithComments([LineFeed, Comment($"// Line {context.Module.LineOf(function)}")]);
        companion.TypedForms.Add([.. forms.SelectMany(form => form)]);
    }

    /// <summary>Takes the body of the module's top level, once all of it has been lowered.</summary>
    public static BlockSyntax Attach(Companion companion, BlockSyntax top)
    {
        if (companion.Attachments.Count == 0)
        {
            return top;
        }

        companion.TypedForms.Add([FormMethods.Plain(AttachAll, Cs.Void, Cs.Parameters([]), Block(companion.Attachments))]);
        return top.WithOpenBraceToken(top.OpenBraceToken.Between("", $" {FormMethods.ClassName}.{AttachAll}();"));
    }

    private static bool CanEnd(IReadOnlyList<Statement> suite) => suite switch
    {
        [.., IfStatement choice] => CanEnd(choice.Body) || CanEnd(choice.Else),
        _ => suite is not [.., Syntax.ReturnStatement or RaiseStatement],
    };
}
