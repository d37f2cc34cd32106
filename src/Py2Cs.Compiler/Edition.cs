using Microsoft.CodeAnalysis.CSharp.Syntax;
using Py2Cs.Compiler.Binding.Rules;
using Py2Cs.Compiler.Lowering;
using Py2Cs.Compiler.Lowering.Expressions;
using Py2Cs.Compiler.Naming;
using Py2Cs.Syntax;

namespace Py2Cs.Compiler;

/// <summary>Every point at which the compiler treats dialects differently. This class gives the answers of Python 3.14.</summary>
internal class Edition
{
    private static readonly Edition Current = new();

    /// <summary>The runtime class that a module's class inherits its functions from.</summary>
    public virtual string BaseClass => "Python";

    /// <summary>The members of <see cref="BaseClass"/>, which generated names must not hide.</summary>
    public virtual IEnumerable<string> InheritedNames => Identifiers.RuntimeFunctions;

    /// <summary>The runtime class that reads and writes one attribute.</summary>
    public virtual string SiteType => "AttributeSite";

    public virtual bool HasClosures => true;

    /// <summary>Whether its numbers and exceptions are those that typed loops and landings know.</summary>
    public virtual bool HasHiddenShortcuts => true;

    /// <summary>Whether <c>in</c> compares items with <c>==</c>.</summary>
    public virtual bool HasPlainMembership => true;

    /// <summary>Whether a handled exception can still be asked for after its handler.</summary>
    public virtual bool KeepsHandledException => false;

    /// <summary>Whether <c>import name</c> in a package looks in that package first.</summary>
    public virtual bool ImportsSiblingsFirst => false;

    public static Edition Of(Dialect dialect) => dialect == Dialect.Python15 ? Legacy.LegacyEdition.Instance : Current;

    /// <summary>Puts a parsed tree in the terms that every later pass knows.</summary>
    public virtual ModuleNode Rewrite(ModuleNode tree) => tree;

    public virtual List<Diagnostic> Warnings(ModuleNode tree, SourceText source) => WarningRules.Find(tree, source);

    /// <summary>Whether a node compiles source text in a way that only this dialect has.</summary>
    public virtual bool Compiles(Node node) => false;

    public virtual ExpressionSyntax NewScope(ExpressionSyntax top) => Cs.New(top);

    public virtual Lowered Compare(Lowered left, ComparisonOperator kind, Lowered right) => Operators.Compare(left, kind, right);

    /// <summary>Tests an <c>except</c> clause in a filter.</summary>
    public virtual ExpressionSyntax Matches(ExpressionSyntax error, ExpressionSyntax[] header) => error.Invoke("Matches", header);

    /// <summary>Tests an <c>except</c> clause after the <c>catch</c>.</summary>
    public virtual ExpressionSyntax IsCaughtBy(ExpressionSyntax error, ExpressionSyntax header) =>
        error.Invoke("IsCaughtBy", header);
}
