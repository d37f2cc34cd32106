using System.Collections.Concurrent;
using System.Numerics;
using System.Runtime.InteropServices;

namespace Py2Cs.Runtime;

/// <summary>The functions of the platform's C library that .NET lacks, or computes with less accuracy.</summary>
internal static unsafe class PlatformMath
{
    private static readonly nint Library = Load();
    private static readonly ConcurrentDictionary<string, nint> Functions = [];
    private static readonly nint Hypot = Lookup("hypot");

    /// <summary>C's <c>hypot</c> of the parts, as in CPython. Its last digit is not always that of <c>math.hypot</c>.</summary>
    public static double Length(Complex z) => Hypot == 0
        ? FloatNorm.Of([z.Real, z.Imaginary])
        : ((delegate* unmanaged[Cdecl, SuppressGCTransition]<double, double, double>)Hypot)(z.Real, z.Imaginary);

    public static double Erf(double x) => Call("erf", x);

    public static double Erfc(double x) => Call("erfc", x);

    public static double Exp2(double x) => Call("exp2", x);

    public static double ExpMinusOne(double x) => Call("expm1", x);

    public static double LogOnePlus(double x) => Call("log1p", x);

    public static double Gamma(double x) => Call("tgamma", x);

    public static double LogGamma(double x) => Call("lgamma", x);

    public static Complex Call(string name, Complex z) => ((delegate* unmanaged[Cdecl]<Complex, Complex>)Find(name))(z);

    private static double Call(string name, double x) => ((delegate* unmanaged[Cdecl]<double, double>)Find(name))(x);

    private static nint Find(string name) => Functions.GetOrAdd(name, Lookup) is not 0 and var function
        ? function
        : throw Error.Unsupported($"{name}() on a platform without a C math library");

    private static nint Lookup(string name) => Library != 0 && NativeLibrary.TryGetExport(Library, name, out var function) ? function : 0;

    private static nint Load()
    {
        foreach (var name in (string[])["libm.so.6", "libSystem.dylib", "ucrtbase.dll", "libc"])
        {
            if (NativeLibrary.TryLoad(name, out var handle))
            {
                return handle;
            }
        }

        return 0;
    }
}
