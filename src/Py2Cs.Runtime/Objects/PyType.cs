using System.Collections.Concurrent;
using System.Runtime.CompilerServices;

namespace Py2Cs.Runtime;

/// <summary>A Python class: its ancestry, its dictionary and the caches over them.</summary>
/// <remarks>Built-in types are immutable and shared by all interpreters, so their caches are safe across threads.</remarks>
internal sealed class PyType : PyObject
{
    public static readonly PyType Object;
    public static readonly PyType Class;

    private const int MostCachedMembers = 4096;
    private const int RecentCount = 32;

    private readonly Action<MemberTable>? define;
    private readonly List<WeakReference<PyType>> subclasses = [];
    private PyDict? dictionary;
    private Shape? dictionaryShape;
    private ConcurrentDictionary<string, TypeMember>? members;

    /// <summary>
    /// Some of <see cref="members"/>, placed by a few characters of the name, which is quicker than hashing it.
    /// </summary>
    private TypeMember?[]? recentMembers;

    private TypeMember?[] slots = [];
    private int cachedMembers;
    private bool? mayClaimAnother;
    private bool? actsAsTuple;
    private bool? actsAsDict;
    private bool? equalsByIdentity;

#pragma warning disable CA1810 // Each of the two needs the other.
    static PyType()
#pragma warning restore CA1810
    {
        Object = new PyType("object", [], TypeFlags.None, ObjectType.Define);
        Class = new PyType("type", [Object], TypeFlags.VariableSize | TypeFlags.WeakReferences, TypeType.Define);
        Object.Shape = Class.EmptyShape;
        Class.Shape = Class.EmptyShape;
    }

    /// <summary>Makes a built-in type. Its members are defined when one is first looked up.</summary>
    /// <param name="name">The name, after its module's and a dot unless that is <c>builtins</c>.</param>
    /// <param name="bases">Its bases.</param>
    /// <param name="flags">Its traits, beyond those that it inherits.</param>
    /// <param name="define">Adds its members.</param>
    /// <param name="hasOwnLayout">Whether its instances are of another C# class than its base's.</param>
    public PyType(string name, PyType[] bases, TypeFlags flags, Action<MemberTable>? define, bool hasOwnLayout = false)
    {
        this.define = define;
        Shape = Class?.EmptyShape!;
        MessageName = name;
        Name = QualifiedName = name[(name.LastIndexOf('.') + 1)..];
        Bases = bases;
        Base = bases.Length == 0 ? null : bases[0];
        Flags = flags | ((Base?.Flags ?? TypeFlags.None) & TypeFlags.Inherited);
        Layout = hasOwnLayout || Base is null || name == "type" ? this : Base.Layout;
        EmptyShape = new Shape(this, []);
        Mro = bases.Length > 1 ? Linearization.Of(this) : [this, .. Base?.Mro ?? []];
        Register();
    }

    /// <summary>Makes a class for <see cref="TypeFactory"/>, which goes on to set its <see cref="Mro"/>.</summary>
    public PyType(PyType metatype, string name, PyType[] bases, PyType best, PyDict dictionary, int ownMembers)
        : base(metatype)
    {
        this.dictionary = dictionary;
        MessageName = Name = QualifiedName = name;
        Bases = bases;
        Base = best;
        Flags = TypeFlags.Heap | (best.Flags & TypeFlags.Inherited);
        Layout = ownMembers > 0 ? this : best.Layout;
        MemberCount = ExpectedSlots = best.MemberCount + ownMembers;
        EmptyShape = new Shape(this, []);
        Mro = [this, .. best.Mro];
        Interpreter = Interpreter.Current;
    }

    public string Name { get; set; }

    public string QualifiedName { get; set; }

    /// <summary>The name in error messages, which for a built-in type includes its module.</summary>
    public string MessageName { get; set; }

    public PyType[] Bases { get; set; }

    public PyType? Base { get; set; }

    public PyType[] Mro { get; set; }

    public TypeFlags Flags { get; set; }

    /// <summary>The nearest ancestor that adds storage. Two bases combine only if one's layout extends the other's.</summary>
    public PyType Layout { get; }

    /// <summary>How many <c>__slots__</c> members an instance has.</summary>
    public int MemberCount { get; }

    /// <summary>How many slots a new instance is given, going by those before it.</summary>
    public int ExpectedSlots { get; private set; }

    public Shape EmptyShape { get; }

    public Shape DictionaryShape => dictionaryShape ??= new Shape(this, [], usesDictionary: true);

    /// <summary>The interpreter that made the class; null for a built-in type.</summary>
    public Interpreter? Interpreter { get; }

    /// <summary>What the methods of the class read as <c>__class__</c>, if any does.</summary>
    public PyCell? ClassCell { get; set; }

    public bool IsHeap => Has(TypeFlags.Heap);

    /// <summary>The type's own dictionary. Whoever changes it calls <see cref="Invalidate"/>.</summary>
    public PyDict Dictionary => dictionary ?? DefineMembers();

    /// <summary>The value of <c>__module__</c>, if it is a str.</summary>
    public string? ModuleName => IsHeap
        ? Dictionary.Find("__module__").AsString
        : MessageName.LastIndexOf('.') is >= 0 and var dot ? MessageName[..dot] : "builtins";

    /// <summary>The qualified name, after the module's unless that is <c>builtins</c>.</summary>
    public string FullName => ModuleName is null or "builtins" ? QualifiedName : $"{ModuleName}.{QualifiedName}";

    /// <summary>As <see cref="FullName"/>, but leaving out <c>__main__</c> too.</summary>
    public string DisplayName => ModuleName == "__main__" ? QualifiedName : FullName;

    /// <summary>How calls make instances; reset when a special method changes.</summary>
    public Instantiation? Instantiation { get; set; }

    /// <summary>Whether the <c>__class__</c> of an instance may be other than this.</summary>
    public bool MayClaimAnother
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => mayClaimAnother ?? DecideOnClaims();
    }

    /// <summary>Whether instances compare and hash by the methods of tuple, as named tuples do.</summary>
    public bool ActsAsTuple => actsAsTuple ??= Shares(Slot.Hash, PyTuple.Class) && SharesAll(Slot.Comparisons, PyTuple.Class);

    /// <summary>Whether instances find, assign and test for keys by the methods of dict, as a Counter does.</summary>
    public bool ActsAsDict
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => actsAsDict ??= SharesAll(Slot.KeyAccess, PyDict.Class);
    }

    /// <summary>Whether it has <c>object</c>'s <c>==</c> and <c>!=</c>.</summary>
    public bool EqualsByIdentity => equalsByIdentity ??= SharesAll(Slot.Equalities, Object);

    /// <summary>Set once it is found to have neither <c>__bool__</c> nor <c>__len__</c>.</summary>
    public bool IsAlwaysTrue { get; set; }

    public bool Has(TypeFlags flags) => (Flags & flags) != 0;

    public void Expect(int slotCount)
    {
        if (IsHeap)
        {
            ExpectedSlots = Math.Max(ExpectedSlots, Math.Min(slotCount, MemberCount + 16));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsSubtypeOf(PyType other) => this == other || HasAncestor(other);

    /// <summary>Finds a special method, or gives null.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TypeMember? Find(Slot slot)
    {
        var table = slots;
        var member = ((uint)slot.Position < (uint)table.Length ? table[slot.Position] : null) ?? FillSlot(slot);
        return member.Value.IsMissing ? null : member;
    }

    /// <summary>Finds a special method that has no <see cref="Slot"/>, or gives null.</summary>
    public TypeMember? Find(string name) => Member(name) is { Value.IsMissing: false } member ? member : null;

    /// <summary>Whether it has the same special method as another type, which has one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Shares(Slot slot, PyType other) => Find(slot)?.Value.Reference == other.Find(slot)!.Value.Reference;

    [MethodImpl(MethodImplOptions.NoInlining)]
    public TypeMember Member(string name)
    {
        var place = name.Length == 0
            ? 0
            : ((7 * name.Length) + (3 * name[name.Length / 2]) + name[0] + name[^1]) & (RecentCount - 1);
        return recentMembers?[place] is { Owner: not null } known && known.Name == name
            ? known
            : (recentMembers ??= new TypeMember?[RecentCount])[place] = FindMember(name);
    }

    /// <summary>Looks through the method resolution order from a position on.</summary>
    public Value Search(string name, int start)
    {
        var hash = Hashing.Text(name);
        foreach (var type in Mro.AsSpan(start))
        {
            if (type.Dictionary.Find(name, hash) is { IsMissing: false } value)
            {
                return value;
            }
        }

        return default;
    }

    /// <summary>Updates or drops what this class and its subclasses have cached about a name, or all names if null.</summary>
    public void Invalidate(string? name)
    {
        Forget(name is null || name.StartsWith("__", StringComparison.Ordinal) ? null : name);
        if (subclasses.Count > 0)
        {
            Subclasses().ForEach(subclass => subclass.Invalidate(name));
        }
    }

    public List<PyType> Subclasses()
    {
        lock (subclasses)
        {
            List<PyType> living = new(subclasses.Count);
            foreach (var link in subclasses)
            {
                if (link.TryGetTarget(out var type))
                {
                    living.Add(type);
                }
            }

            return living;
        }
    }

    /// <summary>Lists this class among the subclasses of its bases.</summary>
    public void Register()
    {
        foreach (var siblings in Array.ConvertAll(Bases, parent => parent.subclasses))
        {
            lock (siblings)
            {
                if (siblings.Count == siblings.Capacity)
                {
                    siblings.RemoveAll(link => !link.TryGetTarget(out _));
                }

                siblings.Add(new(this));
            }
        }
    }

    public void Unregister()
    {
        foreach (var parent in Bases)
        {
            lock (parent.subclasses)
            {
                parent.subclasses.RemoveAll(link => link.TryGetTarget(out var type) && type == this);
            }
        }
    }

    public override Value Call() => Plan().Create();

    public override Value Call(Value a) => Plan().Create(a);

    public override Value Call(Value a, Value b) => Plan().Create(a, b);

    public override Value Call(Value a, Value b, Value c) => Plan().Create(a, b, c);

    public override Value Call(Arguments arguments) => Plan().Create(arguments);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Instantiation Plan() => Instantiation ??= new Instantiation(this);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool DecideOnClaims()
    {
        mayClaimAnother = IsHeap && (Find(Slot.Class)!.Value.Reference is not GetSetDescriptor
            || Find(Slot.GetAttribute)!.Function is not BuiltinFunction);
        return mayClaimAnother.Value;
    }

    private bool SharesAll(Slot[] methods, PyType other) => Array.TrueForAll(methods, slot => Shares(slot, other));

    private TypeMember FindMember(string name)
    {
        var cache = members ??= new(concurrencyLevel: 1, capacity: 7);
        if (cache.TryGetValue(name, out var known))
        {
            return known;
        }

        if (++cachedMembers > MostCachedMembers)
        {
            Forget(null);
        }

        return cache[name] = new TypeMember(this, name, Search(name, 0));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool HasAncestor(PyType other)
    {
        foreach (var ancestor in Mro)
        {
            if (ancestor == other)
            {
                return true;
            }
        }

        return false;
    }

    private void Forget(string? name)
    {
        if (name is not null)
        {
            if (members is not null && members.TryGetValue(name, out var member) && !member.TryReplace(Search(name, 0)))
            {
                members.TryRemove(name, out _);
                member.Invalidate();
                cachedMembers--;
            }

            return;
        }

        slots = [];
        (Instantiation, IsAlwaysTrue) = (null, false);
        mayClaimAnother = actsAsTuple = actsAsDict = equalsByIdentity = null;
        cachedMembers = 0;
        if (members is not null)
        {
            foreach (var (_, member) in members)
            {
                member.Invalidate();
            }

            members.Clear();
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private TypeMember FillSlot(Slot slot)
    {
        var member = Member(slot.Name);
        var table = slots.Length == 0 ? new TypeMember?[Slot.Capacity] : slots;
        table[slot.Position] = member;
        slots = table;
        return member;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private PyDict DefineMembers()
    {
        var table = new MemberTable(this);
        define?.Invoke(table);
        table.AddTraits();
        foreach (var (_, member) in table.Members)
        {
            SharedFunction.Freeze(member);
        }

        return Interlocked.CompareExchange(ref dictionary, table.Members, null) ?? table.Members;
    }
}
