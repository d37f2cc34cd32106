using Microsoft.CodeAnalysis.CSharp;
using Py2Cs.Compiler.Lowering.Landings;
using Py2Cs.Syntax;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace Py2Cs.Compiler.Lowering.Statements;

// A using statement calls __exit__, but cannot see or suppress an exception, so a catch hands that to the manager.
//
// with open(path) as file:     using (var manager = With(open(path), out var file))
//     ...                      {
//                                  try { ... }
//                                  catch (PythonException error) { manager.Hold(error); }
//                              }
internal static class WithLowering
{
    public static void Lower(Context context, WithStatement with, int index = 0)
    {
        var item = with.Items[index];
        var origin = item.Context;
        var module = context.Module;
        var place = module.WithItem = (origin.Span, with.Items.Take(index).Count(
            earlier => module.Source.LineOf(earlier.Context.Span.Start) == module.Source.LineOf(origin.Span.Start)));
        var opening = Cs.Call(with.IsAsync ? "AsyncWith" : "With", context.Lower(origin).Syntax);
        var inside = context.NewBlock();
        var variable = inside.Names.Declare("manager");
        var manager = Cs.Name(variable);
        var entered = manager.Dot("Entered");
        if (item.Target is NameExpression name)
        {
            if (!with.IsAsync && !Variables.IsGrowing(inside, name.Name)
                && Variables.DeclareAt(inside, name, name.Name) is { } declared)
            {
                opening = opening.AddOut(declared);
            }
            else
            {
                Assignments.Store(inside, origin, name, entered);
            }
        }

        var landing = with.IsAsync ? null : Landing.Inside(context, with);
        var body = (inside with { Landing = landing }).Block(block =>
        {
            if (item.Target is not (null or NameExpression))
            {
                Assignments.Store(block, origin, item.Target, entered);
            }

            if (index + 1 < with.Items.Count)
            {
                Lower(block, with, index + 1);
            }
            else
            {
                Suites.Lower(block, with.Body);
            }
        });
        module.WithItem = place;
        var hold = ExceptLowering.Catch(inside, error => Cs.Do(manager.Invoke("Hold", error)));
        var guarded = TryStatement(body, [hold], null);
        inside.Emit(origin, landing?.ToManager(context, guarded, variable) ?? guarded);
        var declaration = Cs.Variable(Cs.Inferred, variable, with.IsAsync ? Cs.Await(opening) : opening);
        var scoped = UsingStatement(declaration, null, inside.ToBlock());
        context.Emit(origin, with.IsAsync ? scoped.WithAwaitKeyword(Token(SyntaxKind.AwaitKeyword)) : scoped);
    }
}
