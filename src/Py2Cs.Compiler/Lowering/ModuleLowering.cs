using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Py2Cs.Compiler.Lowering.Definitions;
using Py2Cs.Compiler.Lowering.Statements;
using Py2Cs.Compiler.Naming;
using Py2Cs.Compiler.TypedForms;
using Py2Cs.Syntax;

namespace Py2Cs.Compiler.Lowering;

// def double(x):              internal sealed partial class SampleModule
//     return x * 2            {
//                                 private static Value Double(Value x) => x * 2;
// print(double(4))                private static void Run() { Define(Codes.Double); print(@double(4)); }
//                             }
internal static class ModuleLowering
{
    public static ClassDeclarationSyntax Lower(ModuleState module)
    {
        var tree = module.Analysis.Tree;
        var container = new Container(null, module.Companion.MemberNames);
        var run = container.Names.Declare("Run", alternative: "RunModule");
        var result = module.Kind is SourceKind.Expression or SourceKind.Script && tree.Body is [.., ExpressionStatement last]
            ? last
            : null;
        var doc = result is not null || module.Kind == SourceKind.Interactive ? null : Docstrings.Of(tree.Body);
        var code = module.Companion.AddCode("Module", "<module>", 1);
        code.Doc = doc;
        code.Method = run;
        var header = doc is not null ? module.Comments.TakeBefore(tree.Body[0].Span.End)
            : tree.Body is [(ImportStatement or ImportFromStatement) and var first, ..]
                ? module.Comments.TakeBefore(first.Span.Start)
            : module.Comments.TakeHeading();
        var context = new Context(module, module.Scopes.Module, new NameScope(container.Names))
        {
            Container = container,
            ReturnsValue = result is not null,
        };
        if (result is not null)
        {
            Suites.Lower(context, [.. tree.Body.SkipLast(1)]);
            JumpLowering.Return(context, result, context.Lower(result.Value).Syntax);
        }
        else
        {
            Suites.Lower(context, doc is null ? tree.Body : Docstrings.Without(tree.Body), isLast: true);
            Functions.Finish(context);
        }

        var body = TypedFunctionLowering.Attach(module.Companion, context.ToBlock());
        var method = Functions.Method(container, run, context.ReturnsValue ? Cs.ValueType : Cs.Void, Cs.Parameters([]), body);
        container.Members.Add(method.WithAttributeLists(Functions.Attributes(context.Scope)));
        return SyntaxFactory.ClassDeclaration(Cs.Id(module.Companion.ClassName)).WithMembers([.. container.Members])
            .WithModifiers(Cs.Modifiers(SyntaxKind.InternalKeyword, SyntaxKind.SealedKeyword, SyntaxKind.PartialKeyword))
            .WithComments([.. header, .. Docstrings.Summary(doc)]);
    }
}
