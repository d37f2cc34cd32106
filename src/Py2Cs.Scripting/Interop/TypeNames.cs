namespace Py2Cs.Scripting;

/// <summary>Names .NET types as a script would write them, and looks into their generic forms.</summary>
internal static class TypeNames
{
    public static string Of(Type type) => type switch
    {
        { HasElementType: true } => Of(type.GetElementType()!) + (type.IsArray ? "[]" : ""),
        _ when Nullable.GetUnderlyingType(type) is { } inner => Of(inner) + "?",
        { IsGenericType: true } => $"{Stem(type.Name)}[{string.Join(", ", type.GetGenericArguments().Select(Of))}]",
        _ => type.Name,
    };

    /// <summary>A name without its number of type parameters.</summary>
    public static string Stem(string name) => name.Split('`')[0];

    public static bool IsDelegate(this Type type) => type.BaseType == typeof(MulticastDelegate);

    public static Type? Definition(this Type type) => type.IsGenericType ? type.GetGenericTypeDefinition() : null;

    /// <summary>The type arguments with which a type implements a generic interface; null if it does not.</summary>
    public static Type[]? ArgumentsFor(this Type type, Type definition) =>
        type.GetInterfaces().Prepend(type)
            .FirstOrDefault(candidate => candidate.Definition() == definition)?.GetGenericArguments();
}
