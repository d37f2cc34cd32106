namespace Py2Cs.Runtime;

/// <summary>Runs code whose exceptions have no caller to go to.</summary>
internal static class Unraisable
{
    public static void Run(string message, Value culprit, Action action)
    {
        try
        {
            action();
        }
        catch (PythonException error)
        {
            var details = Attributes.Get(Interpreter.Current.Import("types"), "SimpleNamespace").Call();
            Attributes.Set(details, "exc_type", error.Instance.Type);
            Attributes.Set(details, "exc_value", error.Value);
            Attributes.Set(details, "exc_traceback", error.Instance.Traceback ?? Value.None);
            Attributes.Set(details, "err_msg", $"{message} {Representation.Repr(culprit)}");
            Attributes.Set(details, "object", Value.None);
            Attributes.Get(Interpreter.Current.Sys, "unraisablehook").Call(details);
        }
    }
}
