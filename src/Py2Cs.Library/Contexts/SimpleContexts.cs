namespace Py2Cs.Library;

[BuiltinMembers]
internal static partial class ClosingContext
{
    public static void DefineAsync(MemberTable table)
    {
        Define(table);
        table.Members.Remove("__enter__");
        table.Members.Remove("__exit__");
        table.AddAsync("__aenter__", "self", given => ContextLibModule.Ready(Enter(given[0])));
        table.AddAsync("__aexit__", "self, *exc_info", given => ExitAsync(given[0]));
    }

    private static async Coroutine<Value> ExitAsync(Value self)
    {
        await Enter(self).Invoke("aclose");
        return Value.None;
    }

    [Method("__init__", "thing")]
    private static void Init(Value self, Value thing) => self.SetAttr("thing", thing);

    [Method("__enter__")]
    private static Value Enter(Value self) => self.Attr("thing");

    [Method("__exit__")]
    private static void Exit(Value self, ReadOnlySpan<Value> details) => Enter(self).Invoke("close");
}

[BuiltinMembers]
internal static partial class NullContext
{
    private static void Initialize(MemberTable table)
    {
        table.AddAsync("__aenter__", "self", given => ContextLibModule.Ready(Enter(given[0])));
        table.AddAsync("__aexit__", "self, *excinfo", _ => ContextLibModule.Ready(Value.None));
    }

    [Method("__init__", "enter_result")]
    private static void Init(Value self, Value result = default) => self.SetAttrs(("enter_result", result));

    [Method("__enter__")]
    private static Value Enter(Value self) => self.Attr("enter_result");

    [Method("__exit__")]
    private static Value Exit(Value self, ReadOnlySpan<Value> details) => Value.None;
}

[BuiltinMembers]
internal static partial class SuppressingContext
{
    [Method("__init__")]
    private static void Init(Value self, ReadOnlySpan<Value> classes) => self.SetAttr("_exceptions", PyTuple.Of([.. classes]));

    [Method("__enter__")]
    private static Value Enter(Value self) => Value.None;

    [Method("__exit__")]
    private static Value Exit(Value self, Value type, Value exception, Value traceback)
    {
        if (type.IsNone || TypeChecks.IsSubclass(type, self.Attr("_exceptions")))
        {
            return type.IsNone ? type : true;
        }

        if (!exception.IsInstanceOf(ExceptionTypes.BaseExceptionGroup))
        {
            return false;
        }

        var (_, rest) = exception.Invoke("split", self.Attr("_exceptions"));
        return rest.IsNone ? true : throw Error.Raise(rest);
    }
}

[BuiltinMembers]
internal static partial class RedirectingContext
{
    [Method("__init__", "new_target")]
    private static void Init(Value self, Value target) => self.SetAttrs(("_new_target", target), ("_old_targets", new PyList()));

    [Method("__enter__")]
    private static Value Enter(Value self)
    {
        var (streams, name) = (Interpreter.Current.Sys.Globals, self.Attr("_stream"));
        self.Attr("_old_targets").Invoke("append", streams[name]);
        return streams[name] = self.Attr("_new_target");
    }

    [Method("__exit__")]
    private static void Exit(Value self, ReadOnlySpan<Value> details) =>
        Interpreter.Current.Sys.Globals[self.Attr("_stream")] = self.Attr("_old_targets").Invoke("pop");
}

[BuiltinMembers]
internal static partial class DirectoryContext
{
    [Method("__init__", "path")]
    private static void Init(Value self, Value path) => self.SetAttrs(("path", path), ("_old_cwd", new PyList()));

    [Method("__enter__")]
    private static void Enter(Value self)
    {
        self.Attr("_old_cwd").Invoke("append", ValueAccess.Imported("os", "getcwd").Call());
        ValueAccess.Imported("os", "chdir").Call(self.Attr("path"));
    }

    [Method("__exit__")]
    private static void Exit(Value self, ReadOnlySpan<Value> details) =>
        ValueAccess.Imported("os", "chdir").Call(self.Attr("_old_cwd").Invoke("pop"));
}
