namespace Py2Cs.Runtime;

/// <summary>Evaluates an annotation so that each global name that is not defined becomes a forward reference.</summary>
/// <remarks>Compiled code cannot run against other globals, so stand-ins are lent to the real ones meanwhile.</remarks>
internal sealed class UndefinedNames(PyDict globals, Value owner)
{
    private readonly List<ForwardReference> made = [];
    private readonly List<string> lent = [];

    public static Value Evaluate(Func<Value> evaluate, string source, PyDict globals, Value owner)
    {
        var names = new UndefinedNames(globals, owner);
        try
        {
            var result = names.Attempt(evaluate);
            return result.IsMissing || result.Type == StandIn.Class ? names.Reference(source, evaluate) : result;
        }
        finally
        {
            names.lent.ForEach(name => globals.Remove(name));
            names.made.ForEach(reference => reference.Shape = ForwardReference.Class.EmptyShape);
        }
    }

    /// <summary>Makes a stand-in, which turns into a plain forward reference when the evaluation ends.</summary>
    public ForwardReference Reference(string source, Func<Value> replay)
    {
        made.Add(new(source) { Globals = globals, Owner = owner, IsClass = owner.Reference is PyType, Replay = replay });
        made[^1].Shape = StandIn.Class.EmptyShape;
        StandIn.Evaluations.Add(made[^1], this);
        return made[^1];
    }

    private Value Attempt(Func<Value> evaluate)
    {
        while (true)
        {
            try
            {
                return evaluate();
            }
            catch (PythonException error) when (error.Is(ExceptionTypes.Exception))
            {
                if (!error.Is(ExceptionTypes.NameError) || error.Instance["name"].AsString is not { } name
                    || globals.ContainsKey(name))
                {
                    return default;
                }

                lent.Add(name);
                globals[name] = Reference(name, () => globals.Find(name) is { IsMissing: false } value
                    ? value
                    : throw Global.NotDefined(name));
            }
        }
    }
}

/// <summary>The operations on an undefined name, each of which gives a longer forward reference.</summary>
[BuiltinType("annotationlib._Stringifier", TypeFlags.Final)]
internal static partial class StandIn
{
    public static readonly System.Runtime.CompilerServices.ConditionalWeakTable<ForwardReference,
        UndefinedNames> Evaluations = [];

    private static Value Derive(ForwardReference self, string source, Func<Value> replay) =>
        Evaluations.TryGetValue(self, out var names) ? names.Reference(source, replay) : Value.NotImplemented;

    private static string Show(Value operand) => operand.Reference switch
    {
        ForwardReference reference => reference.Source,
        PyTuple tuple => string.Join(", ", Array.ConvertAll(tuple.Items, Show)),
        _ => TypeExpressions.Show(operand),
    };

    private static Value Resolve(Value operand) => operand.Reference switch
    {
        ForwardReference { Replay: { } replay } => replay(),
        PyTuple tuple => PyTuple.Of(Array.ConvertAll(tuple.Items, Resolve)),
        _ => operand,
    };

    [Method("__getattr__")]
    private static Value GetAttribute(ForwardReference self, string name) =>
        name.StartsWith("__", StringComparison.Ordinal)
            ? throw Error.AttributeError(name)
            : Derive(self, $"{self.Source}.{name}", () => Attributes.Get(Resolve(self), name));

    [Method("__getitem__")]
    private static Value GetItem(ForwardReference self, Value key) =>
        Derive(self, $"{self.Source}[{Show(key)}]", () => Resolve(self)[Resolve(key)]);

    [Method("__iter__")]
    private static TupleIterator Iterate(ForwardReference self) =>
        new(PyTuple.Of(Derive(self, "*" + self.Source, () => Iteration.ToArray(Resolve(self))[0])));

    [Method("__or__")]
    private static Value Or(ForwardReference self, Value other) =>
        Derive(self, $"{self.Source} | {Show(other)}", () => Resolve(self) | Resolve(other));

    [Method("__ror__")]
    private static Value ReflectedOr(ForwardReference self, Value other) =>
        Derive(self, $"{Show(other)} | {self.Source}", () => Resolve(other) | Resolve(self));
}
