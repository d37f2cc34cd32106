using System.Reflection;
using System.Runtime.Loader;
using Py2Cs.Runtime;

namespace Py2Cs.Scripting;

/// <summary>A compiled assembly that has not been loaded.</summary>
internal sealed record AssemblyImage(byte[] Code)
{
    private const int FirstTypeToken = 0x02000002;

    /// <remarks>Asking for a type by name would have the JIT compile a parser of names, on every start.</remarks>
    public static ModuleScope ScopeOf(Assembly assembly, string className)
    {
        for (var token = FirstTypeToken; ; token++)
        {
            if (assembly.ManifestModule.ResolveType(token) is var type && $"{type.Namespace}.{type.Name}" == className)
            {
                return (ModuleScope)type.GetField("Scope", BindingFlags.Static | BindingFlags.NonPublic)!.GetValue(null)!;
            }
        }
    }

    /// <summary>Loads a copy with static fields of its own, so that a module can run any number of times.</summary>
    /// <remarks>The context is not collectible, because the JIT does not tier the code of one that is.</remarks>
    public Assembly Load() => new AssemblyLoadContext(null).LoadFromStream(new MemoryStream(Code));

    /// <summary>Loads a copy that .NET unloads once nothing refers to it. A scope refers to its own.</summary>
    public Assembly LoadCollectible()
    {
        var context = new CollectibleContext();
        var assembly = context.LoadFromStream(new MemoryStream(Code));
        context.Unload();
        return assembly;
    }

    /// <summary>Gives the code our own runtime, which a host may have loaded into a context other than the default one.</summary>
    private sealed class CollectibleContext() : AssemblyLoadContext("Py2Cs script", isCollectible: true)
    {
        protected override Assembly? Load(AssemblyName assemblyName) =>
            assemblyName.Name == "Py2Cs.Runtime" ? typeof(Value).Assembly : null;
    }
}
