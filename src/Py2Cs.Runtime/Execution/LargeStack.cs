using System.Runtime.ExceptionServices;

namespace Py2Cs.Runtime;

/// <summary>Runs deeply recursive work on a thread whose stack can take it. Only the part that is used takes memory.</summary>
internal static class LargeStack
{
    [ThreadStatic]
    private static bool isLarge;

    private static int Size => Environment.Is64BitProcess ? 1 << 30 : 64 << 20;

    public static T Run<T>(Func<T> work)
    {
        if (isLarge)
        {
            return work();
        }

        T result = default!;
        ExceptionDispatchInfo? failure = null;
        var thread = new Thread(
            () =>
            {
                isLarge = true;
                try
                {
                    result = work();
                }
                catch (Exception exception)
                {
                    failure = ExceptionDispatchInfo.Capture(exception);
                }
            },
            Size);
        thread.Start();
        thread.Join();
        failure?.Throw();
        return result;
    }
}
