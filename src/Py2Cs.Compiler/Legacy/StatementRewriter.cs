using Py2Cs.Compiler.Binding;
using Py2Cs.Syntax;
using Py2Cs.Syntax.Legacy;
using static Py2Cs.Compiler.Legacy.ExpressionRewriter;

namespace Py2Cs.Compiler.Legacy;

// raise E, v             throw Raise(Carrying(E, v));
// except E, (a, b):      catch ... { using var handling = Handle(error); var (a, b) = Caught(); ... }
// for x in items:        foreach (var x in Sequence(items))
//
// A function that runs exec in its own variables, or has "import *", keeps them all in a dictionary:
//
// def f(a):              var _variables_ = OpenVariables("a", a);
//     exec "b = a"       Exec("b = a");
//     return b           return _variables_["b"];

/// <summary>Puts the statements of one scope in the terms of Python 3.14.</summary>
/// <param name="expressions">Rewrites the scope's expressions.</param>
/// <param name="owner">The name of the innermost class, for private names.</param>
internal sealed class StatementRewriter(ExpressionRewriter expressions, string owner)
{
    public static ModuleNode Rewrite(ModuleNode tree) =>
        tree with { Body = new StatementRewriter(Plain, "").Body(tree.Body, []) };

    /// <summary>The nodes of a scope, without those of the scopes inside it.</summary>
    private static IEnumerable<Node> Own(IEnumerable<Statement> body) =>
        body.SelectMany(statement => statement.SelfAndDescendants(node => node is not (FunctionDefinition or ClassDefinition)));

    private static List<string> Globals(IEnumerable<Statement> body) =>
        [.. Own(body).OfType<GlobalStatement>().SelectMany(statement => statement.Names).Distinct()];

    private static bool HasOpenVariables(List<Node> nodes) =>
        nodes.Exists(node => node is ExecStatement { Globals: null } or ImportAlias { Name: "*" })
        || (nodes.Exists(node => node is ExecStatement)
            && nodes.Exists(node => node is NameExpression { Name: "locals" or "vars" }));

    private static RuntimeCall Call(Node place, string function, params IEnumerable<Expression?> arguments) =>
        new(function, [.. arguments.OfType<Expression>()]) { Span = place.Span };

    private static Constant Text(string text, Node place) => new(text) { Span = place.Span };

    private static Assignment Assign(Expression target, Expression value) => new([target], value) { Span = target.Span };

    /// <summary>A <c>global</c> statement holds for its whole scope, so the names are declared first.</summary>
    private List<Statement> Body(IReadOnlyList<Statement> body, List<Statement> prologue)
    {
        var doc = body is [ExpressionStatement { Value: Constant { Value: string } }, ..] ? 1 : 0;
        if (Globals(body) is [_, ..] names)
        {
            prologue.Insert(0, new GlobalStatement(names) { Span = body[doc].Span with { End = body[doc].Span.Start } });
        }

        return [.. body.Take(doc), .. prologue, .. Suite(body.Skip(doc))];
    }

    private List<Statement> Suite(IEnumerable<Statement> suite) =>
        [.. suite.SelectMany(statement => Copies(statement).Prepend(Rewrite(statement) with { Span = statement.Span }))];

    private Statement Rewrite(Statement statement) => statement switch
    {
        PrintStatement print =>
            new ExpressionStatement(Call(print, print.EndsLine ? "PrintLine" : "Print", expressions.Each(print.Values))),
        ExecStatement exec =>
            new ExpressionStatement(expressions.Rewrite(Call(exec, "Exec", exec.Body, exec.Globals, exec.Locals))),
        LegacyRaise raise => new RaiseStatement(
            expressions.Rewrite(
                raise.Value is null ? raise.Type : Call(raise, "Carrying", raise.Type, raise.Value, raise.Traceback)),
            null),
        GlobalStatement => new PassStatement(),
        ExpressionStatement effect => new ExpressionStatement(expressions.Rewrite(effect.Value)),
        Assignment assignment => new Assignment(expressions.Each(assignment.Targets), expressions.Rewrite(assignment.Value)),
        DeleteStatement delete => new DeleteStatement(expressions.Each(delete.Targets)),
        ReturnStatement result => new ReturnStatement(expressions.Optional(result.Value)),
        AssertStatement assert => new AssertStatement(expressions.Rewrite(assert.Test), expressions.Optional(assert.Message)),
        IfStatement choice => new IfStatement(expressions.Rewrite(choice.Test), Suite(choice.Body), Suite(choice.Else)),
        WhileStatement loop => new WhileStatement(expressions.Rewrite(loop.Test), Suite(loop.Body), Suite(loop.Else)),
        ForStatement loop => new ForStatement(
            expressions.Rewrite(loop.Target),
            expressions.Rewrite(loop.Iterable is TupleDisplay or ListDisplay or Constant
                ? loop.Iterable
                : Call(loop.Iterable, "Sequence", loop.Iterable)),
            Suite(loop.Body), Suite(loop.Else), IsAsync: false),
        TryStatement attempt => new TryStatement(
            Suite(attempt.Body), [.. attempt.Handlers.Select(Rewrite)], Suite(attempt.Else), Suite(attempt.Finally),
            IsStar: false),
        FunctionDefinition function => Rewrite(function),
        ClassDefinition type => type with
        {
            Bases = expressions.Each(type.Bases),
            Body = new StatementRewriter(Plain, type.Name.TrimStart('_')).Body(type.Body, []),
        },
        ImportFromStatement { Names: [{ Name: "*" } star], Module: { } module } when expressions != Plain =>
            new ImportStatement([star with { Name = module, AsName = "<module>" }]),
        _ => statement,
    };

    private ExceptHandler Rewrite(ExceptHandler handler) => handler with
    {
        Type = expressions.Optional(handler.Type),
        Target = null,
        Body = Suite(handler.Target is { } target ? handler.Body.Prepend(Assign(target, Call(target, "Caught"))) : handler.Body),
    };

    private FunctionDefinition Rewrite(FunctionDefinition function)
    {
        var parameters = expressions.Rewrite(function.Parameters);
        var all = parameters.InCallOrder();
        var inner = Plain;
        List<Statement> prologue = [];
        if (HasOpenVariables([.. Own(function.Body)]))
        {
            var globals = Globals(function.Body);
            inner = new(name => globals.Contains(name) ? null : Mangle(name));
            var given = all.SelectMany(each => new Expression[] { Text(Mangle(each.Name), each), Name(each.Name, each) });
            prologue.Add(Assign(Name(Variables, parameters), Call(parameters, "OpenVariables", given)));
        }

        prologue.AddRange(all.Where(each => each.Sublist is not null)
            .Select(each => Assign(inner.Rewrite(each.Sublist!), Name(each.Name, each))));
        var body = new StatementRewriter(inner, owner).Body(function.Body, prologue);
        return function with { Parameters = parameters, Body = body };
    }

    /// <summary>Copies into the dictionary of variables what a definition or an import has bound.</summary>
    private IEnumerable<Statement> Copies(Statement statement)
    {
        var end = new PassStatement { Span = statement.Span with { Start = statement.Span.End } };
        if (expressions != Plain && statement is ImportFromStatement { Names: [{ Name: "*" }] })
        {
            var import = Call(end, "ImportAll", Name(Variables, end), Name("<module>", end));
            return [new ExpressionStatement(import) { Span = end.Span }];
        }

        IEnumerable<string> names = statement switch
        {
            FunctionDefinition function => [function.Name],
            ClassDefinition type => [type.Name],
            _ => statement.Children().OfType<ImportAlias>().Select(alias => alias.BoundName()),
        };
        return names.Where(name => expressions.KeyOf(name) is not null)
            .Select(Statement (name) => Assign(expressions.Rewrite(Name(name, end)), Name(name, end)));
    }

    private string Mangle(string name) =>
        owner.Length > 0 && name is ['_', '_', ..] and not [.., '_', '_'] ? $"_{owner}{name}" : name;
}
