namespace Py2Cs.Runtime;

/// <summary>A special method's name, with an index into each type's table of them.</summary>
internal sealed class Slot
{
    public const int Capacity = 96;

    private static int count;

    public static readonly Slot New = new("__new__");
    public static readonly Slot Init = new("__init__");
    public static readonly Slot Del = new("__del__");
    public static readonly Slot Call = new("__call__");
    public static readonly Slot GetAttribute = new("__getattribute__");
    public static readonly Slot GetAttr = new("__getattr__");
    public static readonly Slot SetAttr = new("__setattr__");
    public static readonly Slot DelAttr = new("__delattr__");
    public static readonly Slot Get = new("__get__");
    public static readonly Slot Set = new("__set__");
    public static readonly Slot Delete = new("__delete__");
    public static readonly Slot Repr = new("__repr__");
    public static readonly Slot Str = new("__str__");
    public static readonly Slot Format = new("__format__");
    public static readonly Slot Hash = new("__hash__");
    public static readonly Slot Bool = new("__bool__");
    public static readonly Slot Len = new("__len__");
    public static readonly Slot GetItem = new("__getitem__");
    public static readonly Slot SetItem = new("__setitem__");
    public static readonly Slot DelItem = new("__delitem__");
    public static readonly Slot Contains = new("__contains__");
    public static readonly Slot Missing = new("__missing__");
    public static readonly Slot Iter = new("__iter__");
    public static readonly Slot Next = new("__next__");
    public static readonly Slot Index = new("__index__");
    public static readonly Slot Float = new("__float__");
    public static readonly Slot Neg = new("__neg__");
    public static readonly Slot Pos = new("__pos__");
    public static readonly Slot Invert = new("__invert__");
    public static readonly Slot Abs = new("__abs__");
    public static readonly Slot Enter = new("__enter__");
    public static readonly Slot Exit = new("__exit__");
    public static readonly Slot AsyncEnter = new("__aenter__");
    public static readonly Slot AsyncExit = new("__aexit__");
    public static readonly Slot InstanceCheck = new("__instancecheck__");
    public static readonly Slot MatchArgs = new("__match_args__");
    public static readonly Slot Class = new("__class__");

    /// <summary>Indexed by <see cref="CompareOperation"/>.</summary>
    public static readonly Slot[] Comparisons =
        [new("__lt__"), new("__le__"), new("__eq__"), new("__ne__"), new("__gt__"), new("__ge__")];

    public static readonly Slot[] Equalities =
        [Comparisons[(int)CompareOperation.Equal], Comparisons[(int)CompareOperation.NotEqual]];

    public static readonly Slot[] KeyAccess = [GetItem, SetItem, Contains];

    public Slot(string name)
    {
        Name = name;
        Position = Interlocked.Increment(ref count) - 1;
    }

    public string Name { get; }

    public int Position { get; }
}
