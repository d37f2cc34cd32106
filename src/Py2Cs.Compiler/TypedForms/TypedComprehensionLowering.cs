using Microsoft.CodeAnalysis.CSharp.Syntax;
using Py2Cs.Compiler.Lowering;
using Py2Cs.Compiler.Printing;
using Py2Cs.Syntax;

namespace Py2Cs.Compiler.TypedForms;

// A list comprehension or a generator expression that works on numbers gets typed forms, as a loop does.
//
// [x * k for x in xs]      xs.Select(x => x * k)
//                              .ToList((ref typedItems, typedSink) => TypedForms.RunLoop1(ref typedItems, typedSink, k))
internal static class TypedComprehensionLowering
{
    /// <summary>Takes the comprehension's own context, and the call that ends its query.</summary>
    public static InvocationExpressionSyntax Attach(Context context, Comprehension comprehension, InvocationExpressionSyntax call)
    {
        var clause = comprehension.Clauses[0];
        var source = new LoopSource(clause.Target, clause.Iterable);
        if (comprehension.Kind is not (ComprehensionKind.List or ComprehensionKind.Generator) || !source.IsLikely
            || context.IsFrameless || !FormMethods.HasRoom(context)
            || Surveyor.OfComprehension(context, comprehension) is not { } survey)
        {
            return call;
        }

        var writer = new LoopFormWriter(context, survey, source, form => Turn(form, comprehension, 0)) { HasOutlet = true };
        if (LoopForms.Add(context, comprehension, writer) is not { } run)
        {
            return call;
        }

        var arguments = call.ArgumentList;
        var lambda = $"{(arguments.Arguments.Any() ? ", " : "")}(ref {LoopForms.EnumeratorName}, {LoopForms.SinkName}) => {run}";
        return call.WithArgumentList(arguments.WithCloseParenToken(arguments.CloseParenToken.Between(lambda, "")));
    }

    /// <summary>Writes the conditions from one on, and then the element. Nothing may give up once that is taken.</summary>
    private static void Turn(Form form, Comprehension comprehension, int condition)
    {
        var conditions = comprehension.Clauses[0].Conditions;
        if (condition == conditions.Count)
        {
            form.Require(LoopFormWriter.Outlet.Invoke("Take", form.Leaving(form.Lower(comprehension.Element))));
            return;
        }

        var test = form.Test(conditions[condition]);
        form.Current.Add(Cs.If(test, form.Within(new Steps(), () =>
        {
            Turn(form, comprehension, condition + 1);
            return form.Current.Finish();
        })));
    }
}
