using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using Py2Cs.Library;
using Py2Cs.Runtime;

namespace Py2Cs.Scripting;

/// <summary>
/// .NET's namespaces as modules: those of the framework, of the application's own files, and of what is loaded.
/// </summary>
internal static class DotNetNamespaces
{
    /// <summary>Read from metadata, since loading every assembly would take seconds.</summary>
    private static TypeIndex Framework => field ??= new(PlatformFiles().Where(IsFramework));

    private static TypeIndex Application => field ??= new(PlatformFiles().Where(file => !IsFramework(file)));

    /// <summary>Only a name with a capital is looked for, which spares Python's own failed imports the search.</summary>
    public static bool Exists(string name) => name is [>= 'A' and <= 'Z', ..]
        && (Indexes(name).Any(index => index.Has(name)) || LoadedTypes().Any(type => IsWithin(type.Namespace, name)));

    /// <summary>Finds a standard module that is written in C#, or any namespace.</summary>
    public static Action<MemberTable>? FindAnyModule(string name) =>
        LibraryModules.Find(name) ?? (name is [>= 'A' and <= 'Z', ..] ? Find(name, null) : null);

    /// <param name="name">The module's full name.</param>
    /// <param name="granted">The namespaces that may be used; null for all.</param>
    public static Action<MemberTable>? Find(string name, IReadOnlyList<string>? granted) =>
        granted?.Any(space => IsWithin(space, name)) != false && Exists(name) ? table => Define(table, name, granted) : null;

    private static void Define(MemberTable table, string space, IReadOnlyList<string>? granted)
    {
        // A namespace that only leads to a granted one shows no types.
        var showsTypes = granted?.Contains(space) != false;
        HostModules.AddLazily(table, () => showsTypes ? TypeNamesIn(space) : [], name =>
            showsTypes && FindType(space, name) is { } type ? table[name] = Bridge.Current.Classes.Open(type)
            : Find($"{space}.{name}", granted) is null ? default
            : Interpreter.Current.Import($"{space}.{name}"));
    }

    private static bool IsWithin(string? space, string outer) =>
        space == outer || space?.StartsWith(outer + ".", StringComparison.Ordinal) == true;

    private static bool IsFramework(string name) => Path.GetFileName(name).Split('.')[0] is "System" or "Microsoft";

    private static string[] PlatformFiles() =>
        (AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES") as string ?? "")
            .Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries);

    private static TypeIndex[] Indexes(string space) => IsFramework(space) ? [Framework, Application] : [Application];

    /// <summary>The types of plug-ins, which are in no index.</summary>
    private static IEnumerable<Type> LoadedTypes() => AppDomain.CurrentDomain.GetAssemblies()
        .Where(assembly => !assembly.IsDynamic && assembly.Location.Length > 0)
        .ExceptBy(PlatformFiles(), assembly => assembly.Location)
        .SelectMany(ExportedTypes).Where(type => !type.IsNested);

    private static Type[] ExportedTypes(Assembly assembly)
    {
        try
        {
            return assembly.GetExportedTypes();
        }
        catch (Exception failure) when (failure is IOException or TypeLoadException or ReflectionTypeLoadException)
        {
            return [];
        }
    }

    private static IEnumerable<string> TypeNamesIn(string space) => Indexes(space).SelectMany(index => index.In(space))
        .Select(entry => entry.Name).Concat(LoadedTypes().Where(type => type.Namespace == space).Select(type => type.Name))
        .Select(TypeNames.Stem).Distinct();

    /// <summary>Of the types of one name, the one with the fewest type parameters.</summary>
    private static Type? FindType(string space, string name) => Indexes(space).SelectMany(index => index.In(space))
        .Where(entry => TypeNames.Stem(entry.Name) == name).OrderBy(entry => entry.Name, StringComparer.Ordinal)
        .Select(entry => Assembly.Load(entry.Assembly).GetType($"{space}.{entry.Name}")).FirstOrDefault()
        ?? LoadedTypes().FirstOrDefault(type => type.Namespace == space && TypeNames.Stem(type.Name) == name);

    /// <summary>The public types of some files, by namespace.</summary>
    private sealed class TypeIndex(IEnumerable<string> files)
    {
        private readonly ILookup<string, (string Name, string Assembly)> types =
            files.SelectMany(Read).ToLookup(entry => entry.Space, entry => (entry.Name, entry.Assembly));

        public bool Has(string space) => types.Any(group => IsWithin(group.Key, space));

        public IEnumerable<(string Name, string Assembly)> In(string space) => types[space];

        private static List<(string Space, string Name, string Assembly)> Read(string file)
        {
            try
            {
                using var image = new PEReader(File.OpenRead(file));
                var (metadata, assembly) = (image.GetMetadataReader(), Path.GetFileNameWithoutExtension(file));
                return
                [
                    .. metadata.TypeDefinitions.Select(metadata.GetTypeDefinition)
                        .Where(type => (type.Attributes & TypeAttributes.VisibilityMask) == TypeAttributes.Public)
                        .Select(type => (metadata.GetString(type.Namespace), metadata.GetString(type.Name), assembly)),
                ];
            }
            catch (Exception failure) when (failure is IOException or BadImageFormatException or InvalidOperationException)
            {
                return [];
            }
        }
    }
}
