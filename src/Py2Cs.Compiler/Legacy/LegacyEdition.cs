using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Py2Cs.Compiler.Lowering;
using Py2Cs.Runtime;
using Py2Cs.Syntax;

namespace Py2Cs.Compiler.Legacy;

// a < b                  a in b       except E:
// Compare(a, b) < 0      IsIn(a, b)   catch (PythonException error) when (Catches(error, E))
//
// The module inherits from Python15, whose Class, Raise, Reraise and Handle hide those that the lowering names.
internal sealed class LegacyEdition : Edition
{
    public static readonly Edition Instance = new LegacyEdition();

    public override string BaseClass => "Py2Cs.Runtime.Python15";

    public override IEnumerable<string> InheritedNames =>
        base.InheritedNames.Concat(typeof(Python15).GetMembers().Select(member => member.Name));

    public override string SiteType => BaseClass + ".Site";

    public override bool HasClosures => false;

    public override bool HasHiddenShortcuts => false;

    public override bool HasPlainMembership => false;

    public override bool KeepsHandledException => true;

    public override bool ImportsSiblingsFirst => true;

    public override ModuleNode Rewrite(ModuleNode tree) => StatementRewriter.Rewrite(tree);

    public override List<Diagnostic> Warnings(ModuleNode tree, SourceText source) => [];

    public override bool Compiles(Node node) => node
        is RuntimeCall { Function: "Exec" }
        or CallExpression { Function: NameExpression { Name: "execfile" or "input" } }
        or SubscriptExpression
        {
            Value: NameExpression { Name: ExpressionRewriter.Variables },
            Index: Constant { Value: "eval" or "compile" or "execfile" },
        };

    public override ExpressionSyntax NewScope(ExpressionSyntax top) => Cs.Call("NewScope", top);

    public override Lowered Compare(Lowered left, ComparisonOperator kind, Lowered right)
    {
        return kind switch
        {
            ComparisonOperator.Less => Order(SyntaxKind.LessThanExpression),
            ComparisonOperator.LessOrEqual => Order(SyntaxKind.LessThanOrEqualExpression),
            ComparisonOperator.Greater => Order(SyntaxKind.GreaterThanExpression),
            ComparisonOperator.GreaterOrEqual => Order(SyntaxKind.GreaterThanOrEqualExpression),
            ComparisonOperator.In => Test(Call("IsIn")),
            ComparisonOperator.NotIn => Test(Cs.Not(Call("IsIn"))),
            _ => base.Compare(left, kind, right),
        };

        ExpressionSyntax Call(string function) => Cs.Call(function, left.Syntax, right.Syntax);

        Lowered Order(SyntaxKind sign) => Test(Cs.Binary(Call("Compare"), sign, Cs.Number(0)));

        static Lowered Test(ExpressionSyntax test) => new(test, StaticType.Bool);
    }

    public override ExpressionSyntax Matches(ExpressionSyntax error, ExpressionSyntax[] header) =>
        header is [var only] ? IsCaughtBy(error, only) : base.Matches(error, header);

    public override ExpressionSyntax IsCaughtBy(ExpressionSyntax error, ExpressionSyntax header) =>
        Cs.Call("Catches", error, header);
}
