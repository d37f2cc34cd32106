using System.ComponentModel;

namespace Transpiler.Tests;

/// <summary>The machine's <c>python3</c>, if it has one.</summary>
internal static class CPython
{
    /// <summary>Its Lib folder, or null.</summary>
    public static string Library { get; } = FindLibrary();

    public static Outcome Run(string folder, params string[] arguments) =>
        Command.Run("python3", ["-B", .. arguments], folder, "", ("PYTHONIOENCODING", "utf-8"));

    private static string FindLibrary()
    {
        try
        {
            var answer =
                Run(".", "-c", "import os, sys; assert sys.version_info >= (3, 11); print(os.path.dirname(os.__file__))");
            return answer.Status == 0 ? answer.Output.Trim() : null;
        }
        catch (Win32Exception)
        {
            return null;
        }
    }
}

/// <summary>A test that needs a CPython. Without one it is skipped, unless <c>PY2CS_REQUIRE_CPYTHON</c> is set.</summary>
internal sealed class CPythonFactAttribute : FactAttribute
{
    /// <summary>A path that must exist too.</summary>
    public string Needs { get; set; } = ".";

    public override string Skip =>
        Environment.GetEnvironmentVariable("PY2CS_REQUIRE_CPYTHON") is not null ? null
        : CPython.Library is null ? "No python3 of version 3.11 or later is installed."
        : Path.Exists(Needs) ? null
        : $"{Needs} is not installed.";
}
