namespace Py2Cs.Runtime;

/// <summary>What generators, coroutines and asynchronous generators share.</summary>
[BuiltinMembers]
internal static partial class RoutineMembers
{
    /// <summary>Adds the attributes whose names start with <c>gi_</c>, <c>cr_</c> or <c>ag_</c>.</summary>
    public static unsafe void Define(MemberTable table, string prefix, string waitingOn)
    {
        Define(table);
        table.AddGetter(prefix + "running", &IsRunning, null);
        table.AddGetter(prefix + "suspended", &IsSuspended, null);
        table.AddGetter(prefix + "code", &GetCode, null);
        table.AddGetter(prefix + "frame", &GetFrame, null);
        table.AddGetter(prefix + waitingOn, &GetDelegate, null);
    }

    private static Value IsRunning(Value self) =>
        self.Reference is Routine { State: RoutineState.Running } or Routine { IsBusy: true };

    private static Value IsSuspended(Value self) => self.Reference is Routine { State: RoutineState.Suspended };

    private static Value GetCode(Value self) => ((Routine)self.Object).Code?.Object ?? Value.None;

    private static Value GetFrame(Value self) => ((Routine)self.Object).Frame ?? Value.None;

    private static Value GetDelegate(Value self) =>
        self.Reference is Routine { State: RoutineState.Suspended } routine ? routine.Delegate.Or(Value.None) : Value.None;

    [Getter("__name__")]
    private static string GetName(Routine self) => self.Name;

    [Setter("__name__")]
    private static void SetName(Routine self, Value value) =>
        self.Name = value.AsString ?? throw Error.TypeError("__name__ must be set to a string object");

    [Getter("__qualname__")]
    private static string GetQualifiedName(Routine self) => self.QualifiedName;

    [Setter("__qualname__")]
    private static void SetQualifiedName(Routine self, Value value) =>
        self.QualifiedName = value.AsString ?? throw Error.TypeError("__qualname__ must be set to a string object");

    [Method("__repr__")]
    private static string Repr(Routine self) =>
        $"<{self.Type.Name} object {self.QualifiedName} at {Representation.Address(self)}>";
}

[BuiltinType("generator", TypeFlags.Final | TypeFlags.Generic | TypeFlags.WeakReferences)]
internal static partial class GeneratorType
{
    public static readonly Shape ExactShape = Class.EmptyShape;

    private static void Initialize(MemberTable table)
    {
        Resumable.DefineIterator(table);
        RoutineMembers.Define(table, "gi_", "yieldfrom");
    }
}

[BuiltinType("coroutine", TypeFlags.Final | TypeFlags.Generic | TypeFlags.WeakReferences)]
internal static partial class CoroutineType
{
    public static readonly Shape ExactShape = Class.EmptyShape;

    /// <summary>The <c>cr_origin</c> of a coroutine that a thread makes now.</summary>
    public static PyTuple OriginIn(ThreadState thread) => PyTuple.Of([.. Activation.Walk(thread).Take(thread.OriginDepth)
        .Select(frame => PyTuple.Of(frame.Code.FileName, frame.Line, frame.Code.Name))]);

    private static void Initialize(MemberTable table)
    {
        Resumable.Define(table);
        RoutineMembers.Define(table, "cr_", "await");
    }

    [Getter("cr_origin")]
    private static PyObject? Origin(Routine self) => self.Provenance;

    [Method("__await__")]
    private static CoroutineWrapper Await(Routine self) => new(self);
}

[BuiltinType("coroutine_wrapper", TypeFlags.Final)]
internal sealed partial class CoroutineWrapper(Routine coroutine) : Resumable(Class)
{
    public override Value Resume(Value sent, PyException? thrown)
    {
        var item = coroutine.Resume(sent, thrown);
        Result = coroutine.Result;
        return item;
    }

    public override Value Close() => coroutine.Close();

    private static void Initialize(MemberTable table) => DefineIterator(table);
}
