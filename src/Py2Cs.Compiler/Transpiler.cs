using Py2Cs.Compiler.Binding;
using Py2Cs.Compiler.Flow;
using Py2Cs.Compiler.Lowering;
using Py2Cs.Compiler.Naming;
using Py2Cs.Compiler.Plumbing;
using Py2Cs.Compiler.Printing;
using Py2Cs.Runtime;
using Py2Cs.Syntax;

namespace Py2Cs.Compiler;

internal enum SourceKind
{
    Module,

    /// <summary>Statements for <c>exec</c>.</summary>
    Statements,

    /// <summary>An expression for <c>eval</c>.</summary>
    Expression,

    /// <summary>Statements as typed at a prompt, where the value of an expression statement is shown.</summary>
    Interactive,

    /// <summary>A module that gives the value of its last statement, if that is an expression.</summary>
    Script,
}

/// <summary>What a module's class is called in C#.</summary>
internal sealed record ModuleName(string Namespace, string Stem)
{
    public const string DefaultNamespace = "Converted";

    public string Class => Stem + "Module";

    public string FullName => $"{Namespace}.{Class}";

    public static ModuleName ForFile(string path) =>
        new(DefaultNamespace, Identifiers.Pascal(Path.GetFileNameWithoutExtension(path)));
}

/// <summary>The C# of one Python module. What is compiled is the readable file with its line marks put in.</summary>
internal sealed record Translation(
    SourceText Source, ModuleNode Tree, ModuleName Name, string Readable, string Companion, IReadOnlyList<Insertion> LineMarks)
{
    public IReadOnlyList<Origin> Origins { get; init; } = [];
}

/// <summary>Turns one Python module into C#. Running, converting, <c>exec</c> and <c>eval</c> all come through here.</summary>
internal static class Transpiler
{
    /// <summary>Parses a module and applies every rule that CPython does before it runs one.</summary>
    /// <exception cref="SyntaxErrorException">The source is not valid Python.</exception>
    public static ModuleNode Check(SourceText source, SourceKind kind = SourceKind.Module)
    {
        var tree = kind == SourceKind.Expression ? PythonParser.ParseExpression(source) : PythonParser.ParseModule(source);
        tree = Edition.Of(source.Dialect).Rewrite(tree);
        StaticRules.Check(tree, source);
        return tree;
    }

    /// <summary>As <see cref="Check"/>, then finds the scopes and applies .NET's limits. No later pass refuses.</summary>
    /// <exception cref="SyntaxErrorException">The source is not valid Python, or is too large.</exception>
    public static (ModuleNode Tree, ScopeTable Scopes) Bind(SourceText source, SourceKind kind = SourceKind.Module)
    {
        var tree = Check(source, kind);
        var isDynamic = kind is not (SourceKind.Module or SourceKind.Script);
        var scopes = ScopeBuilder.Build(tree, isDynamic, Edition.Of(source.Dialect).HasClosures);
        SizeLimits.Check(source, scopes);
        return (tree, scopes);
    }

    /// <exception cref="SyntaxErrorException">The source is not valid Python, or is too large.</exception>
    public static Translation Translate(
        SourceText source, ModuleName name, SourceKind kind = SourceKind.Module) => LargeStack.Run(() =>
    {
        var (tree, scopes) = Bind(source, kind);
        var uncertainReads = DefiniteAssignment.FindUncertainReads(tree, scopes);
        var declarations = Declarations.Plan(tree, scopes);
        var growingTexts = GrowingTexts.Find(scopes, uncertainReads);
        var globals = new SettledGlobals(tree, scopes.Module);
        var (raising, failures) = (new RaisingFunctions(scopes), new ExpectedFailures(scopes));
        var analysis = new Analysis(
            tree, scopes, uncertainReads, declarations, growingTexts, globals, new OwnedGenerators(scopes),
            raising, failures, new FailingGenerators(scopes, raising, failures));
        var module = new ModuleState(source, analysis, name.Class, kind);
        var lowered = ModuleLowering.Lower(module);
        var files = new CompanionWriter(module.Companion, name.Namespace);
        var (readable, marks, origins) = Printer.Print(files.Readable(lowered));
        return new Translation(source, tree, name, readable, Printer.Print(files.Plumbing()).Text, marks) { Origins = origins };
    });
}
