using System.Runtime.CompilerServices;

namespace Py2Cs.Runtime;

internal enum BuiltinKind { Function, Method, ClassMethod, StaticMethod, Constructor }

/// <summary>A function or method written in C#. The source generator writes the adapter that it calls.</summary>
/// <remarks>
/// An adapter takes the receiver, if there is one, and then a value for each parameter, missing where the call left it out.
/// </remarks>
internal sealed unsafe class BuiltinFunction : PyDescriptor
{
    /// <summary>The <see cref="Most"/> of a function that takes any number of arguments.</summary>
    public const int Unlimited = int.MaxValue;

    /// <summary>The signature of a function that reads its keywords by itself.</summary>
    public const string AnyKeywords = "**";

    private readonly delegate*<Arguments, Value> large;
    private readonly string? signatureText;

    private readonly int mostPositional;
    private delegate*<Value, Value, Value, Value> small;
    private delegate*<Value, Value, Value, Outcome> attempted;

    /// <summary>Bit n is set where n positional arguments can go straight to <see cref="small"/>.</summary>
    private int directCounts;

    private Signature? signature;

    public BuiltinFunction(
        BuiltinKind kind,
        PyType? owner,
        string name,
        (int Least, int Most) counts,
        string? signature,
        delegate*<Value, Value, Value, Value> small,
        delegate*<Arguments, Value> large)
        : base(BuiltinFunctionTypes.For(kind, name))
    {
        this.small = small;
        this.large = large;
        signatureText = signature;
        (Kind, Owner, Name, Least, Most) = (kind, owner, name, counts.Least, counts.Most);
        ReceiverCount = kind is BuiltinKind.Function or BuiltinKind.StaticMethod ? 0 : 1;
        IsSequenceOperator = owner is not null && owner.Has(TypeFlags.Concatenates)
            && name is "__add__" or "__iadd__" or "__mul__" or "__rmul__" or "__imul__";
        mostPositional = signature is null or AnyKeywords || !signature.Contains('*') ? Most : Signature!.PositionalCount;
        for (var count = Least; small is not null && count <= mostPositional; count++)
        {
            directCounts |= 1 << (count + ReceiverCount);
        }
    }

    public BuiltinKind Kind { get; }

    /// <summary>The type that the function belongs to; null for a module's function.</summary>
    public PyType? Owner { get; }

    public string Name { get; }

    public string? ModuleName { get; init; }

    public string QualifiedName => Owner is null ? Name : $"{Owner.Name}.{Name}";

    /// <summary>The fewest arguments, not counting the receiver.</summary>
    public int Least { get; }

    public int Most { get; }

    public bool IsMethod => Kind == BuiltinKind.Method;

    public bool IsSequenceOperator { get; }

    public bool ReadsOwnKeywords => signatureText == AnyKeywords;

    /// <summary>Null where every parameter is positional-only.</summary>
    public Signature? Signature => signatureText is null or AnyKeywords ? null : signature ??= new Signature(signatureText);

    public int ReceiverCount { get; }

    /// <summary>Whether it gives an <see cref="Outcome"/>, and so can be attempted.</summary>
    public bool MayFail => attempted is not null;

    public override Value Get(Value instance, PyType owner) => Kind switch
    {
        BuiltinKind.Method when !instance.IsMissing => new BoundBuiltin(this, instance),
        BuiltinKind.ClassMethod => new BoundBuiltin(this, owner),
        _ => this,
    };

    public override Value Call() => (directCounts & 1) != 0 ? small(default, default, default) : CallFew(0);

    public override Value Call(Value a) => (directCounts & 2) != 0 && Accepts(a) ? small(a, default, default) : CallFew(1, a);

    public override Value Call(Value a, Value b) =>
        (directCounts & 4) != 0 && Accepts(a) ? small(a, b, default) : CallFew(2, a, b);

    public override Value Call(Value a, Value b, Value c) =>
        (directCounts & 8) != 0 && Accepts(a) ? small(a, b, c) : CallFew(3, a, b, c);

    public override Value Call(Arguments arguments)
    {
        Supervision.GuardStack();
        if (ReceiverCount == 1 && (arguments.Positional.IsEmpty || !Accepts(arguments.Values[0])))
        {
            throw BuiltinBinding.WrongReceiver(this, arguments.Positional.IsEmpty ? default : arguments.Values[0]);
        }

        var count = arguments.Values.Length - ReceiverCount;
        if (arguments.Names is not null || count < Least || count > mostPositional)
        {
            BuiltinBinding.Check(this, arguments.Skip(ReceiverCount));
        }

        if (Most == Unlimited)
        {
            return large(arguments);
        }

        var buffer = default(ArgumentBuffer);
        Span<Value> bound = Most < ArgumentBuffer.Length ? buffer : new Value[Most + 1];
        Sequences.CopyTo(arguments.Positional, bound);
        if ((arguments.Names is not null || count < Least) && Signature is not null)
        {
            BuiltinBinding.BindKeywords(this, arguments.Skip(ReceiverCount), bound[ReceiverCount..]);
        }

        return large is null ? small(bound[0], bound[1], bound[2]) : large(new Arguments(bound));
    }

    /// <summary>Lets a function whose adapter takes a span serve some calls from registers.</summary>
    public void UseShortcut((int Least, int Most) counts, delegate*<Value, Value, Value, Value> shortcut)
    {
        small = shortcut;
        for (var count = counts.Least; count <= counts.Most; count++)
        {
            directCounts |= 1 << (count + ReceiverCount);
        }
    }

    public void AllowAttempts(delegate*<Value, Value, Value, Outcome> adapter) => attempted = adapter;

    /// <summary>Calls a function that <see cref="MayFail"/>. The count includes the receiver.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Outcome Attempt(int count, Value a, Value b = default, Value c = default) =>
        count - ReceiverCount >= Least && count - ReceiverCount <= mostPositional && Accepts(a)
            ? attempted(a, b, c)
            : CallFew(count, a, b, c);

    public Value CallGet(Value instance, Value owner) => GetFromPython(instance, owner);

    /// <summary>A call that is in order needs no binding, only missing values for the parameters that it leaves out.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private Value CallFew(int count, Value a = default, Value b = default, Value c = default)
    {
        ReadOnlySpan<Value> padded = [a, b, c, default, default];
        var given = count - ReceiverCount;
        return large is null || given < Least || given > mostPositional || !Accepts(a) ? Call(new Arguments(padded[..count]))
            : Most == Unlimited ? large(new Arguments(padded[..count]))
            : Most + ReceiverCount <= padded.Length ? large(new Arguments(padded))
            : Call(new Arguments(padded[..count]));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Accepts(Value receiver)
    {
        Supervision.GuardStack();
        return Kind == BuiltinKind.Function
            || (Kind == BuiltinKind.Method ? receiver.Type : receiver.Reference) == Owner
            || AcceptsOther(receiver);
    }

    private bool AcceptsOther(Value receiver) => Kind switch
    {
        // The methods of a library's heap class stand for Python functions, which take any receiver.
        BuiltinKind.Method => receiver.Type.Layout == Owner || receiver.IsInstanceOf(Owner!) || Owner!.IsHeap,
        BuiltinKind.Function or BuiltinKind.StaticMethod => true,
        _ => receiver.Reference is PyType type && type.IsSubtypeOf(Owner!)
            && (type == Owner || Kind == BuiltinKind.ClassMethod || BuiltinBinding.NativeLayout(type) == Owner!.Layout),
    };
}
