using System.Runtime.CompilerServices;

namespace Py2Cs.Runtime;

/// <summary>Ties one generated module class to the Python namespace that it runs in.</summary>
/// <param name="top">Gives the code of the module's top level.</param>
public sealed partial class ModuleScope(Func<Code> top)
{
    /// <summary>Stands in for the scope of a function that is part of the runtime.</summary>
    internal static readonly ModuleScope None = new(() => throw new InvalidOperationException("This scope has no code."));

    private PyDict? dictionary;

    /// <summary>The Python line that the module's innermost running function is on. Generated code keeps it up to date.</summary>
    /// <remarks>A property would be a call on every line until the JIT has optimised the function.</remarks>
#pragma warning disable CA1051
    public int Line;
#pragma warning restore CA1051

    /// <summary><c>globals()</c>.</summary>
    public Value Globals => Dictionary;

    /// <summary>The namespace of the top level, which only <c>exec</c> and <c>eval</c> can make other than the globals.</summary>
    public Namespace TopLevel { get; private set; } = null!;

    internal PyDict Dictionary => dictionary!;

    /// <summary>The lock of the interpreter that the module runs in.</summary>
    internal InterpreterLock Lock { get; private set; } = InterpreterLock.Unheld;

    internal PyDict Builtins { get; private set; } = null!;

    /// <summary>A <c>__builtins__</c> other than a module or a plain dict, which is asked on every use; else missing.</summary>
    internal Value CustomBuiltins { get; private set; }

    internal string FileName { get; private set; } = "";

    /// <summary>The static fields of a generated class can serve one namespace only.</summary>
    internal bool HasRun => dictionary is not null;

    /// <summary>The ModuleNotFoundError that ended the top level, if one did.</summary>
    internal PythonException? MissingImport { get; private set; }

    /// <summary>For tracebacks, where the file name does not tell one script from another.</summary>
    internal string[]? SourceLines { get; set; }

    /// <summary>The caches that are registered with the globals or the built-ins.</summary>
    internal List<Global> Readers { get; } = [];

    /// <summary>Readies the globals of code in another dialect, before its built-ins are looked for.</summary>
    internal Action<PyDict>? Prepare { get; init; }

    internal Code Top => top();

    /// <summary>The class that wrote the lambda for the top level.</summary>
    internal Type? GeneratedClass => top.Target?.GetType().DeclaringType;

    internal Value ModuleName => Dictionary.Find("__name__");

    /// <summary><c>import a.b</c>, which gives <c>a</c>.</summary>
    public Value Import(string name) => ImportStatements.Import(this, name, Value.None);

    /// <summary><c>import a.b as c</c>, which gives <c>a.b</c>.</summary>
    public Value ImportAs(string name) => name.Split('.').Skip(1).Aggregate(Import(name), ImportStatements.ImportFrom);

    /// <summary><c>from module import names</c>. Leading dots make it relative.</summary>
    public ImportedModule From(string module, params string[] names) =>
        new(ImportStatements.Import(this, module, PyTuple.Of(Array.ConvertAll(names, name => (Value)name))));

    /// <summary>The same at the top level, where it binds each <c>"name"</c> or <c>"name as alias"</c>.</summary>
    public void ImportFrom(string module, params string[] names)
    {
        var parts = Array.ConvertAll(names, name => name.Split(" as "));
        var imported = From(module, Array.ConvertAll(parts, part => part[0]));
        Array.ForEach(parts, part => TopLevel[part[^1]] = imported[part[0]]);
    }

    /// <summary><c>from module import *</c>.</summary>
    public void ImportAll(string module) =>
        ImportStatements.ImportAll(ImportStatements.Import(this, module, PyTuple.Of("*")), TopLevel);

    /// <summary>Goes back to the header of a loop, which is where other threads and Ctrl+C get their chance.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Loop(int line)
    {
        Line = line;
        ThreadState.Poll();
    }

    /// <summary>Moves to a line inside an expression, as in <c>At(3).Then(value)</c>.</summary>
    public ModuleScope At(int line)
    {
        Line = line;
        return this;
    }

    public T Then<T>(T value) => value;

    /// <summary>Gives a value that was worked out on another line, and moves back.</summary>
    public T Then<T>(T value, int line)
    {
        Line = line;
        return value;
    }

    /// <summary>The <c>__name__</c> of the running Python code's module.</summary>
    internal static Value CallerName() =>
        (Activation.InnermostCode(ThreadState.Current)?.Scope!.ModuleName ?? default).Or("__main__");

    /// <summary>Runs the top level, and gives its value if it is an expression.</summary>
    internal Value Run(string fileName, PyDict globals, Value locals = default)
    {
        (FileName, dictionary, Lock) = (fileName, globals, Interpreter.Current.Lock);
        Prepare?.Invoke(globals);
        var builtins = globals.Find("__builtins__");
        if (builtins.IsMissing)
        {
            globals["__builtins__"] = builtins = Interpreter.Current.Builtins.Globals;
        }

        Builtins = (builtins.Reference as PyModule)?.Globals ?? builtins.Reference as PyDict ?? new PyDict();
        CustomBuiltins = builtins.Reference is PyModule || builtins.Type == PyDict.Class ? default : builtins;
        TopLevel = new Namespace(this, locals.Or(globals), Top, isClass: false);
        if (Top.Doc is { } doc)
        {
            TopLevel["__doc__"] = doc;
        }

        try
        {
            return new PyFunction(Top, null).Call();
        }
        catch (PythonException error) when (NoteMissingImport(error))
        {
            throw;
        }
    }

    /// <summary>Lets the code be unloaded while its namespace lives on. Any of it that runs again registers again.</summary>
    internal void StopWatching()
    {
        Readers.ForEach(reader => reader.StopWatching());
        Readers.Clear();
    }

    internal Value FindGlobal(string name) => Dictionary.Find(name) is { IsMissing: false } value ? value : FindBuiltin(name);

    internal Value FindBuiltin(string name) => Namespace.Find(CustomBuiltins.Or(Builtins), name);

    /// <summary>An exception filter that catches nothing.</summary>
    private bool NoteMissingImport(PythonException error)
    {
        MissingImport = error.Is(ExceptionTypes.ModuleNotFoundError) ? error : null;
        return false;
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
