using System.Runtime.InteropServices;

namespace Py2Cs.Library;

/// <summary>The functions of the platform's C library that .NET lacks, or computes with less accuracy. CPython calls the same ones.</summary>
internal static unsafe class PlatformMath
{
    private static readonly nint Library = Load();

    public static double Erf(double x) => Call("erf", x);

    public static double Erfc(double x) => Call("erfc", x);

    public static double Exp2(double x) => Call("exp2", x);

    public static double ExpMinusOne(double x) => Call("expm1", x);

    public static double LogOnePlus(double x) => Call("log1p", x);

    public static double Gamma(double x) => Call("tgamma", x);

    public static double LogGamma(double x) => Call("lgamma", x);

    private static double Call(string name, double x) => Library != 0 && NativeLibrary.TryGetExport(Library, name, out var function)
        ? ((delegate* unmanaged[Cdecl]<double, double>)function)(x)
        : throw Error.Unsupported($"{name}() on a platform without a C math library");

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
