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
}
