using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Py2Cs.Compiler.Binding;
using Py2Cs.Compiler.Lowering.Expressions;
using Py2Cs.Compiler.Lowering.Statements;
using Py2Cs.Compiler.Naming;
using Py2Cs.Compiler.Plumbing;
using Py2Cs.Syntax;

namespace Py2Cs.Compiler.Lowering.Definitions;

// class Account(Base):          private static class AccountClass
//     rate = 5                  {
//     def close(self): ...          internal static void Body(Namespace members)
//                                   { members["rate"] = 5; members.Define(Codes.AccountClose); }
//                                   internal static void Close(Value self) { ... }
//                               }
//                               Account = Class(Codes.Account, AccountClass.Body, Base);
//
// A body that only defines plain methods is left to the companion file. A class statement that may run more than once
// becomes a local function, so that each run has its own __class__.
internal static class Classes
{
    private static readonly TypeSyntax NamespaceType = Cs.Name("Namespace");

    public static void Lower(Context context, ClassDefinition type)
    {
        var start = type.Decorators is [var first, ..] ? first : (Node)type;
        var decorate = Functions.Decorators(context, type, type.Decorators);
        var generic =
            TypeParameters.Open(context.IsInLoop ? context with { Container = null } : context, type, type.TypeParameters);
        var doc = Docstrings.Of(type.Body);
        var comments = Functions.Comments(generic, start, type.Body, doc);
        var header = CallLowering.Each(generic, type.Bases, type.Keywords);
        var scope = context.Module.Scopes[type, ScopeKind.Class];
        var code = Codes.Add(context, scope, type.Name, start);
        code.Doc = doc;
        var body = generic.Container is null
            ? LowerToFunction(generic, type, scope, code, comments)
            : LowerToClass(generic, type, scope, code, comments);
        if (type.TypeParameters.Count > 0)
        {
            header.Insert(0, Cs.Collection(TypeParameters.Values(generic)));
        }

        var definition = Cs.Call(
            type.TypeParameters.Count > 0 ? "GenericClass" : "Class",
            [code.Reference, .. body is null ? [] : new[] { body }, .. header]);
        Variables.Store(context, type, type.Name, decorate(definition), start);
    }

    private static IdentifierNameSyntax LowerToFunction(
        Context context, ClassDefinition type, Scope scope, CodeEntry code, List<SyntaxTrivia> comments)
    {
        var name = context.Names.Declare(Identifiers.Pascal(type.Name) + "Body");
        var (parameters, block) = LowerBody(context.NewFunction(scope), type);
        context.Statements.Add(
            context.For(type, Functions.LocalFunction(name, Cs.Void, parameters, block)).WithComments(comments));
        return Cs.Name(name);
    }

    private static ExpressionSyntax? LowerToClass(
        Context context, ClassDefinition type, Scope scope, CodeEntry code, List<SyntaxTrivia> comments)
    {
        var outer = context.Container!;
        var name = outer.Names.Declare(Identifiers.Pascal(type.Name) + "Class");
        var container = new Container(outer.Qualify(name), new NameScope(outer.Names));
        var isPlain = type.TypeParameters.Count == 0
            && Docstrings.Without(type.Body).All(statement => IsPlainMember(scope, statement));
        var method = isPlain ? null : container.Names.Declare("Body", alternative: "ClassBody");
        context.Module.StaticClasses[scope] = code;
        var firstMember = context.Module.Companion.Codes.Count;
        var (parameters, block) =
            LowerBody(new Context(context.Module, scope, new NameScope(container.Names)) { Container = container }, type);
        if (method is null)
        {
            code.Methods = [.. context.Module.Companion.Codes.Skip(firstMember).Where(member => member.Method is not null)];
            comments.InsertRange(1, block.DescendantTrivia().Where(trivia => trivia.IsKind(SyntaxKind.SingleLineCommentTrivia)));
        }
        else
        {
            container.Members.Insert(0, Functions.Method(container, method, Cs.Void, parameters, block));
        }

        if (container.Members.Count == 0)
        {
            // A class with nothing in it needs no C# class, so its docstring goes ahead of the statement.
            var remarks = comments[..^Docstrings.Summary(code.Doc).Count];
            Suites.AddLoose(context, [.. remarks, .. Docstrings.AsComments(code.Doc ?? "")]);
        }
        else
        {
            var access = outer.Path is null ? SyntaxKind.PrivateKeyword : SyntaxKind.InternalKeyword;
            outer.Members.Add(context.For(type, Cs.StaticClass(access, name, container.Members)).WithComments(comments));
        }

        return method is null ? null : Cs.Name(name).Dot(method);
    }

    private static bool IsPlainMember(Scope scope, Statement statement) => statement switch
    {
        FunctionDefinition { Decorators: [], TypeParameters: [] } method =>
            scope.Mangle(method.Name) == method.Name
                && method.Parameters.InCallOrder().All(parameter => parameter.Default is null),
        _ => statement is PassStatement or ExpressionStatement { Value: Constant },
    };

    private static (ParameterListSyntax Parameters, BlockSyntax Block) LowerBody(Context context, ClassDefinition type)
    {
        var members = context.Names.Declare("members");
        var body = context with { Namespaces = context.Namespaces.SetItem(context.Scope, members), ReturnsValue = false };
        Suites.Lower(body, Docstrings.Without(type.Body));
        return (Cs.Parameters([members], NamespaceType), body.ToBlock());
    }
}
