using System.Reflection;
using Py2Cs.Library;
using Py2Cs.Runtime;

namespace Py2Cs.Scripting;

/// <summary>The Python classes that stand for .NET types in one interpreter.</summary>
/// <remarks>
/// Having an object gives a script its instance members alone. Constructors and static members need the type to be open: handed
/// over by the host, or imported from a namespace that it has granted.
/// </remarks>
internal sealed class HostClasses(Bridge bridge)
{
    private const BindingFlags Everything =
        BindingFlags.Public | BindingFlags.Instance | BindingFlags.Static | BindingFlags.FlattenHierarchy;

    private static readonly Dictionary<PyType, Type> Builtins = new()
    {
        [IntType.Class] = typeof(int),
        [FloatType.Class] = typeof(double),
        [StrType.Class] = typeof(string),
        [BoolType.Class] = typeof(bool),
        [PyBytes.Class] = typeof(byte[]),
        [PyDecimal.Class] = typeof(decimal),
        [PyDateTime.Class] = typeof(DateTime),
        [PyType.Object] = typeof(object),
    };

    private readonly Dictionary<Type, PyType> classes = [];
    private readonly Dictionary<Type, PyType> enums = [];
    private readonly Dictionary<PyType, Type> types = [];
    private readonly Dictionary<Type, OverloadSet?> opened = [];

    public Type? TypeOf(PyType named) => types.GetValueOrDefault(named);

    /// <summary>The type behind a class, if a script may pass it to the host.</summary>
    public Type? UsableType(PyType named) =>
        TypeOf(named) is { } type ? IsOpen(type) ? type : null : Builtins.GetValueOrDefault(named);

    public PyType Open(Type type)
    {
        opened.TryAdd(type, null);
        var named = type.IsEnum ? EnumOf(type)
            : type.IsAssignableTo(typeof(Exception)) ? bridge.Exceptions.ClassOf(type)
            : OfInstances(type);
        types[named] = type;
        return named;
    }

    /// <summary>Null asks nothing.</summary>
    public void RequireOpen(Type? type, string member)
    {
        if (type is not null && !IsOpen(type))
        {
            throw Error.AttributeError($"'{member}' is static, and the host has not handed over the type {TypeNames.Of(type)}");
        }
    }

    public PyType OfInstances(Type type) => classes.TryGetValue(type, out var known) ? known : Create(type);

    public Value Construct(PyType named, Arguments arguments) => TypeOf(named) is { } type
        ? Construct(type, arguments)
        : throw Error.TypeError($"cannot create '{named.Name}' instances");

    public Value Construct(Type type, Arguments arguments)
    {
        if (!IsOpen(type))
        {
            throw Error.New(ExceptionTypes.PermissionError, $"the host has not handed over the type {TypeNames.Of(type)}");
        }

        if (type.IsDelegate() && !type.ContainsGenericParameters)
        {
            return bridge.ToPython(bridge.ToArgument(arguments.Expect(type.Name, 1, 1)[0], type, "the argument"));
        }

        if (type.IsAbstract || type.ContainsGenericParameters || type.IsByRefLike)
        {
            throw Error.TypeError($"cannot create '{TypeNames.Of(type)}' instances");
        }

        var constructors = opened[type] = opened.GetValueOrDefault(type) ?? new(TypeNames.Of(type), type.GetConstructors());
        return type.IsValueType && arguments.IsEmpty
            ? bridge.ToPython(bridge.Gate.CallOut(type, Activator.CreateInstance))
            : constructors.Call(bridge, null, arguments);
    }

    /// <summary><c>List[int]</c>. Types of one name may differ in their number of type parameters.</summary>
    public PyType Specialize(PyType named, Value key)
    {
        var (type, arguments) = (UsableType(named), TypeArguments(key));
        var definition = type?.IsConstructedGenericType != false ? null
            : type.GetGenericArguments().Length == arguments.Length ? type
            : type.Assembly.GetType($"{TypeNames.Stem(type.FullName!)}`{arguments.Length}");
        try
        {
            return definition?.IsVisible == true || (definition == type && type is not null)
                ? Open(definition!.MakeGenericType(arguments))
                : throw Error.TypeError($"wrong number of type arguments for {named.Name}: {arguments.Length}");
        }
        catch (ArgumentException violation)
        {
            throw Error.TypeError(violation.Message);
        }
    }

    public Type[] TypeArguments(Value key) => Array.ConvertAll(
        (key.Reference as PyTuple)?.Items ?? [key],
        part => (part.Reference is PyType named ? UsableType(named) : null)
            ?? throw Error.TypeError($"{Representation.Repr(part)} cannot be the argument of a .NET generic"));

    /// <summary>A value that has no name in its enum becomes an int.</summary>
    public Value MemberOf(Enum member)
    {
        var (type, number) = (member.GetType(), NumberOf(member));
        return Enum.IsDefined(type, member) || type.IsDefined(typeof(FlagsAttribute)) ? EnumOf(type).Call(number) : number;
    }

    public object? OriginalOf(PyBoxed member) => TypeOf(member.Type) is { IsEnum: true } type
        && HostScalars.Convert(member, type.GetEnumUnderlyingType()) is { Fits: true, Result: { } number }
            ? Enum.ToObject(type, number)
            : null;

    /// <summary>The public members that a script can use, by name, with those of the most derived class first.</summary>
    private static IEnumerable<IGrouping<string, MemberInfo>> MembersOf(Type type) => type.GetMembers(Everything)
        .Concat(InterfaceMembers(type))
        .Where(member => member switch
        {
            MethodInfo method => !method.IsSpecialName && method.Name[0] != '<'
                && (method.Name != nameof(GetType) || Permit.Has(Permissions.Reflection)),
            PropertyInfo property => property.GetIndexParameters() is [] && Overload.CanBox(property.PropertyType),
            FieldInfo field => Overload.CanBox(field.FieldType),
            _ => member is not ConstructorInfo,
        })
        .Where(member => !type.IsDelegate() || member.Name == nameof(Action.Invoke))
        .GroupBy(member => member.Name);

    /// <summary>
    /// What a type implements explicitly, such as an array's <c>Count</c>. .NET's untyped interfaces are left out, since
    /// <c>SyncRoot</c> leads from a read-only collection to the list behind it.
    /// </summary>
    private static IEnumerable<MemberInfo> InterfaceMembers(Type type) => type.GetInterfaces()
        .Where(face => face.IsVisible)
        .Where(face => face.IsGenericType || face == typeof(IDisposable) || face.Assembly != typeof(object).Assembly)
        .SelectMany(face => face.GetMembers(BindingFlags.Public | BindingFlags.Instance))
        .Where(member => type.GetMember(member.Name, Everything) is []);

    private bool IsOpen(Type type) => opened.ContainsKey(type) || Permit.Has(Permissions.DotNet);

    private Value NumberOf(object member) =>
        bridge.ToPython(System.Convert.ChangeType(member, member.GetType().GetEnumUnderlyingType(), null));

    private PyType Create(Type type)
    {
        var members = new PyDict { ["__module__"] = type.Namespace ?? "dotnet", ["__slots__"] = PyTuple.Empty };
        foreach (var group in type.ContainsGenericParameters ? [] : MembersOf(type))
        {
            members[group.Key] = group.First() is MethodInfo
                ? new HostMethods(bridge, type, group.Key, [.. group.OfType<MethodInfo>()])
                : new HostMember(bridge, type, group.First());
        }

        var named = TypeFactory.Create(HostMetaclass.Class, TypeNames.Of(type), PyTuple.Of(HostObject.Class), members);
        (classes[type], types[named]) = (named, type);
        named.Flags |= TypeFlags.Final;
        if (!type.ContainsGenericParameters)
        {
            new HostProtocols(bridge, type, named).Define();
        }

        return named;
    }

    private PyType EnumOf(Type type)
    {
        if (!enums.TryGetValue(type, out var named))
        {
            var module = Interpreter.Current.Importer.LoadBuiltin("enum")!.Globals;
            var isFlags = type.IsDefined(typeof(FlagsAttribute));
            var members = type.GetFields(BindingFlags.Public | BindingFlags.Static)
                .Select(field => (Value)PyTuple.Of(field.Name, NumberOf(field.GetValue(null)!))).ToPyList();
            named = (PyType)module[isFlags ? "IntFlag" : "IntEnum"]
                .Call(new Arguments([type.Name, members, type.Namespace ?? "dotnet"], ["module"])).Object;

            // They compare as numbers, as in C#, but print by name.
            Array.ForEach(
                ["__str__", "__format__"], name => Attributes.Set(named, name, module[isFlags ? "Flag" : "Enum"].Attr(name)));
            (enums[type], types[named]) = (named, type);
        }

        return named;
    }
}
