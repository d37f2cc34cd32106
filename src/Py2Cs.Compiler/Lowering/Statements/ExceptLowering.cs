using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Py2Cs.Compiler.Binding;
using Py2Cs.Compiler.Lowering.Landings;
using Py2Cs.Compiler.Printing;
using Py2Cs.Syntax;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace Py2Cs.Compiler.Lowering.Statements;

// try: ...                    try { ... }
// except KeyError as e: ...   catch (PythonException error) when (error.Matches(KeyError))
//                             { using var handling = Handle(error, out var e); ... }
// except a.Error: ...         catch (PythonException error) when (error.Matches(() => a.Error)) ...
//
// A filter runs before inner finally blocks, so it serves only for names and their attributes. Any other header is evaluated
// after the catch has been left:
//
// try: ...                    PythonException? pending = null;
// except pick(): ...          try { ... } catch (PythonException error) { pending = error; }
//                             if (pending is not null)
//                             {
//                                 using var handling = Handle(pending);
//                                 if (pending.IsCaughtBy(pick())) { ... } else { throw pending.Reraised(); }
//                             }
internal static class ExceptLowering
{
    public static readonly TypeSyntax Carrier = Cs.Name("PythonException");

    /// <summary>Lowers a try statement but for its <c>finally</c>.</summary>
    public static void Lower(Context context, TryStatement attempt)
    {
        if (attempt.Handlers.Count == 0)
        {
            Suites.Lower(context, attempt.Body);
        }
        else if (!attempt.IsStar && attempt.Handlers.All(handler => SuitsFilter(context, handler.Type)))
        {
            LowerWithFilters(context, attempt);
        }
        else
        {
            var pending = DeclarePending(context, attempt);
            var landing = Landing.Inside(context, attempt);
            var body = Suites.Block(context with { Landing = landing }, attempt.Body);
            var guarded = TryStatement(body, [CatchInto(context, pending)], null);
            context.Emit(attempt, landing?.ToVariable(guarded, pending) ?? guarded);
            var handlers = context.Block(block =>
            {
                block.Emit(attempt, Handle(block, Cs.Call("Handle", pending)));
                (attempt.IsStar ? LowerStarClauses : (Action<Context, TryStatement, ExpressionSyntax>)LowerClauses)(
                    block, attempt, pending);
            });
            List<Arm> otherwise = attempt.Else.Count == 0 ? [] : [new(attempt, null, Suites.Block(context, attempt.Else))];
            IfLowering.Emit(context, [new(attempt, pending.IsNotNull(), handlers), .. otherwise]);
        }
    }

    private static IdentifierNameSyntax DeclarePending(Context context, Node origin)
    {
        var name = context.Names.Declare("pending");
        context.Emit(origin, Cs.Declare(name, Cs.Null, NullableType(Carrier)));
        return Cs.Name(name);
    }

    private static CatchClauseSyntax CatchInto(Context context, ExpressionSyntax pending) =>
        Catch(context, error => Cs.Assign(pending, error));

    /// <summary>A clause that catches every Python exception, and only records it.</summary>
    public static CatchClauseSyntax Catch(Context context, Func<ExpressionSyntax, StatementSyntax> record)
    {
        var error = context.NewBlock().Names.Declare("error", alternative: "caught");
        return CatchClause(CatchDeclaration(Carrier, Cs.Id(error)), null, Printer.OnOneLine(Block(record(Cs.Name(error)))));
    }

    private static LocalDeclarationStatementSyntax Handle(Context context, ExpressionSyntax handling) =>
        Cs.Declare(context.Names.Declare("handling"), handling).WithUsingKeyword(Token(SyntaxKind.UsingKeyword));

    private static bool SuitsFilter(Context context, Expression? header) => header switch
    {
        null => true,
        TupleDisplay tuple => tuple.Elements.All(element => element is not TupleDisplay && SuitsFilter(context, element)),
        AttributeExpression attribute => attribute.Value is not TupleDisplay && SuitsFilter(context, attribute.Value),
        NameExpression name => context.Scope.Resolve(name.Name) is GlobalReference { Symbol: { IsVolatile: false } global }
            && !global.IsHandlerName && (context.Scope.Kind != ScopeKind.Module || global.Bindings.Count <= 1),
        _ => false,
    };

    private static ExpressionSyntax[] Header(Context context, ExceptHandler handler) =>
        handler.Type is null ? []
        : context.IsInert(handler.Type) ? [context.Lower(handler.Type).Syntax]
        : [Cs.Lambda([], context.At(handler.Type, context.Lower(handler.Type).Syntax))];

    private static bool IsKnown(Context context, Expression? header) => header switch
    {
        null => true,
        TupleDisplay tuple => tuple.Elements.All(element => element is NameExpression && IsKnown(context, element)),
        NameExpression name => context.Scope.Resolve(name.Name) is GlobalReference global
            && context.Module.Analysis.Globals.IsExceptionClass(global.Symbol, name),
        _ => false,
    };

    private static void LowerWithFilters(Context context, TryStatement attempt)
    {
        var landing = Landing.Inside(context, attempt);
        var body = Suites.Block(context with { Landing = landing }, attempt.Body);
        var catches = attempt.Handlers.Select(handler =>
        {
            var block = context.NewBlock();
            var error = Cs.Name(block.Names.Declare("error", alternative: "caught"));
            var filter = context.Module.Edition.Matches(error, Header(block, handler));
            var isSeen = context.Module.Edition.KeepsHandledException || !block.IsInert(handler.Body);
            LowerHandler(block, handler, error, handles: isSeen || !IsKnown(block, handler.Type));
            return context.At(
                handler, CatchClause(CatchDeclaration(Carrier, error.Identifier), CatchFilterClause(filter), block.ToBlock()));
        }).ToList();

        if (attempt.Else.Count == 0 || !catches.Exists(clause => JumpLowering.CanComplete(clause.Block)))
        {
            Emit(body);
            Suites.Lower(context, attempt.Else);
            return;
        }

        var succeeded = context.Temporary(attempt, "succeeded", Cs.Boolean(false));
        Emit(body.AddStatements(Cs.Assign(succeeded, Cs.Boolean(true))));
        context.Emit(attempt, IfStatement(succeeded, Suites.Block(context, attempt.Else)));

        void Emit(BlockSyntax guarded)
        {
            var statement = TryStatement(guarded, [.. catches], null);
            var areInert = attempt.Handlers.All(handler => context.IsInert(handler.Type));
            context.Emit(attempt, landing?.ToHandlers(context, statement, areInert) ?? statement);
        }
    }

    private static void LowerClauses(Context context, TryStatement attempt, ExpressionSyntax pending)
    {
        var arms = attempt.Handlers.Select(handler => new Arm(
            handler,
            handler.Type is null ? null : context.Module.Edition.IsCaughtBy(pending, context.Lower(handler.Type).Syntax),
            context.Block(block => LowerHandler(block, handler, pending, handles: false)))).ToList();
        if (arms[^1].Condition is not null)
        {
            arms.Add(new(attempt, null, Block(context.At(attempt, ThrowStatement(pending.Invoke("Reraised"))))));
        }

        IfLowering.Emit(context, arms);
    }

    // except* OSError: ...     var clauses = Split(pending);
    //                          if (clauses.Take(OSError) is { } part)
    //                          {
    //                              try { using var handling = Handle(part); ... }
    //                              catch (PythonException error) { clauses.Add(error); }
    //                          }
    //                          clauses.Finish();
    private static void LowerStarClauses(Context context, TryStatement attempt, ExpressionSyntax pending)
    {
        var group = context.Temporary(attempt, "clauses", Cs.Call("Split", pending));
        foreach (var handler in attempt.Handlers)
        {
            var part = context.Names.Declare("part");
            var taken = group.Invoke("Take", context.Lower(handler.Type!).Syntax)
                .Is(RecursivePattern(null, null, PropertyPatternClause(), Cs.Designation(part)));
            var body = context.Throwing().Block(block => LowerHandler(block, handler, Cs.Name(part), handles: true));
            context.Emit(
                handler, Cs.If(taken, TryStatement(body, [Catch(context, error => Cs.Do(group.Invoke("Add", error)))], null)));
        }

        context.Emit(attempt, Cs.Do(group.Invoke("Finish")));
    }

    /// <summary>The name is unbound afterwards, which takes a <c>finally</c> only where something could still read it.</summary>
    private static void LowerHandler(Context context, ExceptHandler handler, ExpressionSyntax error, bool handles)
    {
        var declared = handles && handler.Name is not null ? Variables.DeclareAt(context, handler, handler.Name) : null;
        if (handles)
        {
            var handling = Cs.Call("Handle", error);
            context.Emit(handler, Handle(context, declared is null ? handling : handling.AddOut(declared)));
        }

        if (handler.Name is not null && declared is null)
        {
            Variables.Store(context, handler, handler.Name, error.Dot("Value"));
        }

        if (handler.Name is null
            || (context.Scope.Resolve(handler.Name) is LocalReference { Symbol: { IsCaptured: false } symbol }
            && context.Module.Analysis.Declarations.Declares(handler, symbol)))
        {
            Suites.Lower(context, handler.Body);
            return;
        }

        var body = Suites.Block(context, handler.Body);
        context.Emit(
            handler,
            TryStatement(body, [], FinallyClause(Block(context.At(handler, Variables.Unbind(context, handler.Name, "Clear"))))));
    }
}
