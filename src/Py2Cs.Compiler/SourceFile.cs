using Py2Cs.Runtime;
using Py2Cs.Syntax;

namespace Py2Cs.Compiler;

/// <summary>Decodes a file for some work, and says so if a file that fails would pass in the other dialect.</summary>
internal static class SourceFile
{
    /// <exception cref="SyntaxErrorException">From the decoding or from the work.</exception>
    public static T Read<T>(string path, byte[] bytes, Dialect dialect, Func<SourceText, T> work)
    {
        try
        {
            return work(SourceText.FromBytes(path, bytes, dialect));
        }
        catch (SyntaxErrorException error) when (dialect == Dialect.Python314 && IsPython15(path, bytes))
        {
            throw new SyntaxErrorException(
                error.Diagnostic with { Hint = "this file is valid Python 1.5; if it is that old, use --python 1.5" });
        }
    }

    private static bool IsPython15(string path, byte[] bytes)
    {
        try
        {
            LargeStack.Run(() => Transpiler.Check(SourceText.FromBytes(path, bytes, Dialect.Python15)));
            return true;
        }
        catch (SyntaxErrorException)
        {
            return false;
        }
    }
}
