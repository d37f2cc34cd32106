namespace Py2Cs.Runtime;

/// <summary>The base of every module generated from Python 1.5, with what that dialect does differently.</summary>
public abstract partial class Python15 : Python
{
    /// <summary>Makes the scope of a module, whose built-ins, and so whose imports, are those of Python 1.5.</summary>
    public static ModuleScope NewScope(Func<Code> top) => new(top) { Prepare = globals => LegacyState.Current.Prepare(globals) };

    public static new Value Class(Code code, params Argument[] header) =>
        Class(code, members => members.Define(code.Methods?.Invoke() ?? []), header);

    public static new Value Class(Code code, Action<Namespace> body, params Argument[] header) =>
        ClassicClass.FromStatement(code, body, Array.ConvertAll(header, parent => parent.Value));

    /// <summary>A print statement that ends with a comma.</summary>
    public static PrintedLine Print(params ReadOnlySpan<Value> items) => new PrintedLine(LegacyState.Current).Print(items);

    public static Value PrintLine(params ReadOnlySpan<Value> items) => new PrintedLine(LegacyState.Current).PrintLine(items);

    public static Value Exec(Value source, Value globals = default, Value locals = default) =>
        LegacyFrames.Run(source, globals, locals, "exec");

    /// <summary>Starts the dictionary of a function's variables, from the name and the value of each parameter in turn.</summary>
    public static Value OpenVariables(params Value[] parameters) => LegacyFrames.Open(parameters);

    /// <summary><c>from module import *</c> in a function.</summary>
    public static void ImportAll(Value variables, Value module) => ((OpenVariables)variables.Object).ImportAll(module);

    /// <summary>The exception that <c>raise type, value, traceback</c> raises.</summary>
    public static Value Carrying(Value type, Value value, Value traceback = default) =>
        LegacyExceptions.Carrier(type, value, traceback);

    public static new PythonException Raise(Value exception) =>
        Python.Raise(exception.Reference is PyException ? exception : Carrying(exception, None));

    public static new PythonException Reraise() => LegacyExceptions.Reraise();

    /// <summary>Tests an <c>except</c> clause.</summary>
    public static bool Catches(PythonException error, Value header) =>
        error.Matches() && LegacyExceptions.Matches(error.Instance, header);

    /// <summary>Tests, in an exception filter, a clause whose header may raise.</summary>
    public static bool Catches(PythonException error, Func<Value> header) =>
        error.Matches(() => Catches(error, header()) ? PyException.Class : (Value)PyTuple.Empty);

    /// <summary>Makes an exception the one that <c>sys.exc_info()</c> gives, until the running function returns.</summary>
    public static new Handling Handle(PythonException? error)
    {
        var handling = Python.Handle(error);
        LegacyFrames.Innermost.Handled = error is null ? null : new(error.Instance, error.Instance.Traceback);
        return handling;
    }

    /// <summary>What the target of an <c>except</c> clause gets.</summary>
    public static Value Caught() => LegacyExceptions.Open(ThreadState.Current.Handled!.Instance).Value;

    /// <summary>Checks what a <c>for</c> statement loops over.</summary>
    public static Value Sequence(Value items) =>
        items.Reference is PyDict || !Iteration.IsIterable(items) ? throw Error.TypeError("loop over non-sequence") : items;

    /// <summary>Checks what is subscripted by a slice with a step.</summary>
    public static Value Stepped(Value target) =>
        target.Reference is ClassicInstance ? target : throw Error.TypeError("sequence index must be integer");

    /// <summary>One item of a sublist parameter of a lambda.</summary>
    public static Value Part(Value sequence, int index, int count) => Unpack(sequence, count)[index];

    public static Value Last(params ReadOnlySpan<Value> values) => values[^1];

    /// <summary>A print statement, some of whose items have been written.</summary>
    public readonly struct PrintedLine
    {
        private readonly LegacyState state;

        internal PrintedLine(LegacyState state)
        {
            this.state = state;
        }

        public PrintedLine Print(params ReadOnlySpan<Value> items)
        {
            foreach (var item in items)
            {
                LegacyStream.PrintItem(state.Stream("stdout"), item);
            }

            return this;
        }

        public Value PrintLine(params ReadOnlySpan<Value> items)
        {
            Print(items);
            LegacyStream.EndLine(state.Stream("stdout"));
            return None;
        }
    }
}
