using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;

namespace Py2Cs.Syntax;

/// <summary>
/// Lets a recursive pass go as deep as its input does. Where <see cref="HasRoom"/> is false, the pass makes its
/// next call through <see cref="OnFreshStack{T, TResult}"/>.
/// </summary>
public static class StackGuard
{
    private const int StackSize = 16 << 20;

    public static bool HasRoom => RuntimeHelpers.TryEnsureSufficientExecutionStack();

    public static TResult OnFreshStack<T, TResult>(Func<T, TResult> function, T argument)
    {
        TResult result = default!;
        OnFreshStack(value => { result = function(value); }, argument);
        return result;
    }

    public static void OnFreshStack<T>(Action<T> action, T argument)
    {
        ExceptionDispatchInfo? failure = null;
        var thread = new Thread(Run, StackSize) { IsBackground = true };
        thread.Start();
        thread.Join();
        failure?.Throw();

        void Run()
        {
            try
            {
                action(argument);
            }
            catch (Exception exception)
            {
                failure = ExceptionDispatchInfo.Capture(exception);
            }
        }
    }
}
