using Py2Cs.Compiler.Lowering;
using Py2Cs.Syntax;

namespace Py2Cs.Compiler.TypedForms;

// x = rng.below(6)      if (!Runs(Sites.below.KnownMethod(rng), Codes.RandomBelow)) { goto GiveUp; }
//                       self = rng; bound = 6L;
//                       { ...; result = t; goto Returned; }
//                       Returned: x = result;
internal static class InlineCalls
{
    public static Operand Lower(Form form, CallExpression call, InlineFunction function)
    {
        form.MakesCalls = true;
        form.Preparation.Require(FunctionCalls.Room.Dot(nameof(Runtime.Room.HasInner)));
        var (callee, subject, isMethod) = FunctionCalls.Find(form, call);

        // A method is not known until it has been called, which in a rare branch may be never.
        var stability = !isMethod || (form.IsInEveryTurn && form.Inner is null) ? subject.Stability
            : form.IsInEveryTurn && subject.Stability != Stability.Varying ? Stability.FixedInInnerLoop
            : Stability.Varying;
        form.Require(Cs.Call("Runs", callee, function.Code.Reference), stability);

        var statements = new TypedStatements(form);
        var given = call.Arguments.Select(argument => form.Lower(argument));
        var values = (isMethod ? given.Prepend(subject) : given).Select(statements.Keep).ToList();
        foreach (var (parameter, value) in function.Parameters.Zip(values))
        {
            statements.Assign(form.Survey.Variables[parameter], value);
        }

        var (result, label) = (form.Survey.Variables[function.Result], form.Names.Declare("Returned"));
        var body = new TypedStatements(form) { Returning = (result, label) };

        // The call may stand in an operand that is passed over, so any of its stores may be.
        form.Current.Add(form.Stores.Maybe(() => form.Survey.Within(function, () => body.Nested(function.Body))));
        form.Current.Add(Steps.Label(label));
        return statements.Keep(form.Read(result));
    }
}
