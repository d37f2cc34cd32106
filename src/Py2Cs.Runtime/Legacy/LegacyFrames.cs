namespace Py2Cs.Runtime;

/// <summary>An exception that a handler was entered for, with its traceback as of then.</summary>
internal sealed record HandledException(PyException Carrier, PyTraceback? Traceback);

/// <summary>What a running function of Python 1.5 keeps until it returns.</summary>
internal sealed class FrameState
{
    public HandledException? Handled { get; set; }

    /// <summary>Its variables, where they are kept in a dictionary.</summary>
    public PyDict? Variables { get; set; }
}

/// <summary>Finds the state and the namespaces of the running code, and runs source text in them.</summary>
internal static class LegacyFrames
{
    /// <summary>For the functions that generated code calls directly.</summary>
    public static FrameState Innermost => LegacyState.Current.Frames.GetOrCreateValue(InnermostFrame);

    /// <summary>The last exception that the running function handled, or else that its nearest caller did.</summary>
    public static HandledException? Handled => Innermost.Handled
        ?? Activation.Walk(ThreadState.Current).Select(frame => Find(frame)?.Handled).FirstOrDefault(known => known is not null);

    public static PyDict Globals => Caller.Globals;

    /// <summary>Null in a function whose variables are C# locals.</summary>
    public static PyDict? Locals => Caller is var frame && Find(frame)?.Variables is { } variables ? variables
        : (frame.Code.Name == "<module>" ? frame.Code.Scope!.TopLevel : frame.Code.Members)?.Locals.Reference as PyDict;

    private static unsafe PyFrame InnermostFrame => Activation.At(ThreadState.Current.Innermost).Frame;

    private static PyFrame Caller => InnermostFrame is { Code.Scope: not null } frame ? frame : PyFrame.Running()!;

    public static OpenVariables Open(Value[] parameters)
    {
        var variables = Innermost.Variables = new PyDict();
        for (var index = 0; index < parameters.Length; index += 2)
        {
            variables[parameters[index]] = parameters[index + 1];
        }

        var code = InnermostFrame.Code;
        return new OpenVariables(new Namespace(code.Scope!, variables, code, isClass: false));
    }

    public static PyCode Compile(string source, string fileName, string mode)
    {
        var compiler = Interpreter.Current.Host.Compiler
            ?? throw Error.Unsupported("compiling source text in a project converted without the compiler");
        var load = compiler.CompilePython15(source, fileName, mode);
        return new PyCode(new Code(null, "<module>", 1)) { FileName = fileName, Load = load };
    }

    /// <summary><c>exec</c> and <c>eval</c>.</summary>
    public static Value Run(Value source, Value globals, Value locals, string mode)
    {
        if (globals.IsMissingOrNone)
        {
            (globals, locals) = (Globals, locals.IsMissingOrNone ? Locals ?? new UnreadableLocals(Caller.Code) : locals);
        }

        if (globals.Reference is not PyDict dictionary || !(locals.IsMissingOrNone || locals.Reference is PyDict))
        {
            throw Error.TypeError($"{mode} needs dictionaries for its globals and locals");
        }

        var text = source.Reference is LegacyStream ? Attributes.Get(source, "read").Call() : source;
        var code = source.Reference as PyCode ?? Compile(
            text.AsString ?? throw Error.TypeError($"{mode} needs a string, a file or a code object"), "<string>", mode);
        var load = code.Load ?? throw Error.Unsupported("running the code object of a function");
        return load().Run(code.FileName, dictionary, locals.IsMissingOrNone ? default : locals);
    }

    private static FrameState? Find(PyFrame frame) => LegacyState.Current.Frames.TryGetValue(frame, out var state) ? state : null;
}

/// <summary>
/// The variables of a function that <c>exec</c> can add to. A name that is absent is looked for in the globals.
/// </summary>
[BuiltinType("variables", TypeFlags.Final)]
internal sealed partial class OpenVariables(Namespace names) : PyObject(Class)
{
    public void ImportAll(Value module) => ImportStatements.ImportAll(module, names);

    [Method("__getitem__")]
    private Value Get(string name) => names[name];

    [Method("__setitem__")]
    private void Set(string name, Value value) => names[name] = value;

    [Method("__delitem__")]
    private void Delete(string name) => names.Delete(name);
}
