using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Py2Cs.Runtime;

/// <summary>Ties one generated module class to the Python namespace that it runs in.</summary>
public sealed class ModuleScope
{
    private static readonly ConditionalWeakTable<Type, ModuleScope> ByClass = [];

    private readonly string lineText;
    private readonly Func<Code> top;
    private LineTable? lines;
    private PyDict? dictionary;

    /// <param name="generated">The module's static class.</param>
    /// <param name="lineTable">The text of a <see cref="LineTable"/>.</param>
    /// <param name="top">Gives the code of the module's top level.</param>
    public ModuleScope(Type generated, string lineTable, Func<Code> top)
    {
        lineText = lineTable;
        this.top = top;
        ByClass.Add(generated, this);
    }

    /// <summary><c>globals()</c>.</summary>
    public Value Globals => Dictionary;

    /// <summary>The namespace of the top level, which only <c>exec</c> and <c>eval</c> can make other than the globals.</summary>
    public Namespace TopLevel { get; private set; } = null!;

    internal List<Code> Codes { get; } = [];

    internal PyDict Dictionary => dictionary!;

    internal PyDict Builtins { get; private set; } = null!;

    internal string FileName { get; private set; } = "";

    /// <summary>The static fields of a generated class can serve one namespace only.</summary>
    internal bool HasRun => dictionary is not null;

    internal Code Top => top();

    internal Value ModuleName => Dictionary.Find("__name__");

    /// <summary><c>import a.b</c>, which gives <c>a</c>.</summary>
    public Value Import(string name) => ImportStatements.Import(this, name, Value.None);

    /// <summary><c>import a.b as c</c>, which gives <c>a.b</c>.</summary>
    public Value ImportAs(string name) => name.Split('.').Skip(1).Aggregate(Import(name), ImportStatements.ImportFrom);

    /// <summary><c>from module import names</c>. Leading dots make it relative.</summary>
    public ImportedModule From(string module, params string[] names) =>
        new(ImportStatements.Import(this, module, PyTuple.Of(Array.ConvertAll(names, name => (Value)name))));

    /// <summary><c>from module import *</c>.</summary>
    public void ImportAll(string module) => ImportStatements.ImportAll(ImportStatements.Import(this, module, PyTuple.Of("*")), TopLevel);

    [UnconditionalSuppressMessage("Trimming", "IL2026", Justification = "A frame that has no metadata is left out.")]
    internal static ModuleScope? Of(StackFrame frame)
    {
        var type = frame.GetMethod()?.DeclaringType;
        while (type?.DeclaringType is not null)
        {
            type = type.DeclaringType;
        }

        return type is not null && ByClass.TryGetValue(type, out var scope) ? scope : null;
    }

    /// <summary>The <c>__name__</c> of the running Python code's module. It needs no line numbers, and so is quick.</summary>
    internal static Value CallerName()
    {
        foreach (var frame in new StackTrace(fNeedFileInfo: false).GetFrames())
        {
            if (Of(frame) is { } scope)
            {
                return scope.ModuleName.Or("__main__");
            }
        }

        return "__main__";
    }

    /// <summary>Runs the top level, and gives its value if it is an expression.</summary>
    internal Value Run(string fileName, PyDict globals, Value locals = default)
    {
        (FileName, dictionary) = (fileName, globals);
        var builtins = globals.Find("__builtins__");
        if (builtins.IsMissing)
        {
            globals["__builtins__"] = builtins = Interpreter.Current.Builtins.Globals;
        }

        Builtins = (builtins.Reference as PyModule)?.Globals ?? builtins.Reference as PyDict ?? new PyDict();
        TopLevel = new Namespace(this, locals.Or(globals), isClass: false);
        if (Top.Doc is { } doc)
        {
            TopLevel["__doc__"] = doc;
        }

        return new PyFunction(Top, null).Call();
    }

    internal Value FindGlobal(string name) => Dictionary.Find(name) is { IsMissing: false } value ? value : Builtins.Find(name);

    internal (Code Code, int Line, bool IsInline)? Locate(StackFrame frame)
    {
        lines ??= new LineTable(lineText);
        var isReadableFile = frame.GetFileName()?.EndsWith(".g.cs", StringComparison.Ordinal) == false;
        return isReadableFile && lines.Find(frame.GetFileLineNumber(), frame.GetFileColumnNumber()) is var (line, code)
            ? (Codes[code < 0 ? ~code : code], line, code < 0)
            : null;
    }
}

/// <summary>The module of a <c>from</c> statement, out of which each name is taken in turn.</summary>
public readonly struct ImportedModule
{
    private readonly Value module;

    internal ImportedModule(Value module)
    {
        this.module = module;
    }

    public Value this[string name] => ImportStatements.ImportFrom(module, name);
}
