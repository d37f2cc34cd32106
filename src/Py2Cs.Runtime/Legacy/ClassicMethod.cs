namespace Py2Cs.Runtime;

/// <summary>A method of a classic class. It is unbound where <paramref name="self"/> is None.</summary>
[BuiltinType("instance method", TypeFlags.Final)]
internal sealed partial class ClassicMethod(PyFunction function, Value self, ClassicClass owner) : PyObject(Class)
{
    [Getter("im_func")]
    public PyFunction Function => function;

    [Getter("im_self")]
    public Value Self => self;

    [Getter("im_class")]
    public ClassicClass Owner => owner;

    [Getter("__name__")]
    private string Name => function.Name;

    [Getter("__doc__")]
    private Value Doc => function.Doc;

    [Method("__call__")]
    public override Value Call(Arguments arguments) => !self.IsNone ? arguments.CallWithFirst(function, self)
        : arguments.Positional is [{ Reference: ClassicInstance first }, ..] && first.Parent.Inherits(owner)
            ? function.Call(arguments)
        : throw Error.TypeError("unbound method must be called with class instance 1st argument");

    [Method("__eq__")]
    private bool Equal(Value other) =>
        other.Reference is ClassicMethod method && method.Function == function && method.Self.Is(self);

    [Method("__hash__")]
    private long Hash() => Hashing.Hash(function);

    [Method("__repr__")]
    private string Repr() => self.Reference is ClassicInstance instance
        ? $"<method {owner.Name}.{Name} of {instance.Parent.Name} instance at {LegacyText.Address(self)}>"
        : $"<unbound method {owner.Name}.{Name}>";
}
