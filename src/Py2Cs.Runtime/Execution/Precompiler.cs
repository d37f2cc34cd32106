using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace Py2Cs.Runtime;

/// <summary>Has a spare core put a program's main module through the JIT, before the program gets to each method.</summary>
/// <remarks>
/// It must not start any class of the runtime: their initializers need each other, which is safe on one thread only.
/// </remarks>
internal static class Precompiler
{
    /// <summary>
    /// Past this many, most methods of a module are never called, and the tiered compiler has better use for the core.
    /// </summary>
    private const int MostMethods = 300;

    private const int MostForms = 24;

    /// <summary>The JIT recurses over a deeply nested expression.</summary>
    private const int StackSize = 64 << 20;

    private const string Untrimmed = "Whatever trimming has removed needs no compiling.";

    private const BindingFlags Declared = BindingFlags.DeclaredOnly | BindingFlags.Public | BindingFlags.NonPublic
        | BindingFlags.Static | BindingFlags.Instance;

    private static MethodBase[]? pendingForms;

    public static bool HasSpareCore => RuntimeFeature.IsDynamicCodeCompiled && Environment.ProcessorCount > 1;

    public static void InBackground(ThreadStart work) => new Thread(work, StackSize) { IsBackground = true }.UnsafeStart();

    /// <summary>Starts on a module that shares its assembly with others.</summary>
    [UnconditionalSuppressMessage("Trimming", "IL2075", Justification = Untrimmed)]
    public static void Start(ModuleScope scope)
    {
        if (HasSpareCore)
        {
            InBackground(() => Compile(scope.GeneratedClass is { } module ? [module, .. module.GetNestedTypes(Declared)] : []));
        }
    }

    /// <summary>Takes the types of one module.</summary>
    [UnconditionalSuppressMessage("Trimming", "IL2075", Justification = Untrimmed)]
    [UnconditionalSuppressMessage("Trimming", "IL2065", Justification = Untrimmed)]
    public static void Compile(Type[] types)
    {
        List<MethodBase> methods = [], forms = [];
        CompileInitializers(types);
        foreach (var type in types)
        {
            foreach (var method in type.ContainsGenericParameters || type.IsSpecialName ? [] : type.GetMethods(Declared))
            {
                var isForm = method.MethodImplementationFlags.HasFlag(MethodImplAttributes.AggressiveOptimization);
                if (isForm ? type.BaseType == typeof(Typed) : !method.ContainsGenericParameters)
                {
                    (isForm ? forms : methods).Add(method);
                }
            }
        }

        // A second form is for the less likely kind of number. Compiling it would only hold up the tiered compiler.
        var likely = forms.FindAll(form => !form.Name.Contains("Form2", StringComparison.Ordinal));
        Volatile.Write(ref pendingForms, likely.Count is > 1 and <= MostForms ? [.. likely] : null);
        for (var index = 0; index < Math.Min(methods.Count, MostMethods); index++)
        {
            Prepare(methods[index]);
        }
    }

    /// <summary>Takes the types of a module, and compiles only what importing it is sure to run.</summary>
    [UnconditionalSuppressMessage("Trimming", "IL2075", Justification = Untrimmed)]
    [UnconditionalSuppressMessage("Trimming", "IL2065", Justification = Untrimmed)]
    public static void CompileTopLevel(Type[] types)
    {
        CompileInitializers(types);
        foreach (var type in types)
        {
            if (type.GetMethod(type.IsNested ? "Body" : "Run", Declared) is { } method)
            {
                Prepare(method);
            }
        }
    }

    /// <summary>Once one typed form is wanted, the others likely will be. By then the caches that they read exist.</summary>
    public static void ExpectForms()
    {
        PinnedTags.Prepare();
        if (Interlocked.Exchange(ref pendingForms, null) is { } forms)
        {
            InBackground(() => Array.ForEach(forms, Prepare));
        }
    }

    [UnconditionalSuppressMessage("Trimming", "IL2075", Justification = Untrimmed)]
    [UnconditionalSuppressMessage("Trimming", "IL2065", Justification = Untrimmed)]
    private static void CompileInitializers(Type[] types)
    {
        foreach (var type in types)
        {
            if (type.TypeInitializer is { } initializer)
            {
                Prepare(initializer);
            }
        }
    }

    private static void Prepare(MethodBase method)
    {
        try
        {
            RuntimeHelpers.PrepareMethod(method.MethodHandle);
        }
        catch (Exception exception) when (exception is SystemException)
        {
            // If the method is ever called, the call meets the same trouble and reports it.
        }
    }
}
