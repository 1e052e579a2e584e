using System.Runtime.CompilerServices;

namespace CounterpartyRisk.Engine;

/// <summary>
/// Moves deep recursion to a fresh stack, since an overflow cannot be caught and would end the host's process.
/// </summary>
internal static class StackGuard
{
    private const int Megabyte = 1 << 20;

    /// <summary>For recursion that passes through here at every level.</summary>
    public static T Ensure<T>(Func<T> work) =>
        RuntimeHelpers.TryEnsureSufficientExecutionStack() ? work() : OnNewStack(16 * Megabyte, work);

    /// <summary>
    /// For a library's recursion, which cannot be interrupted: reserves room for so many levels in advance.
    /// </summary>
    public static T Reserve<T>(int levels, Func<T> work) =>
        levels <= 64 ? Ensure(work) : OnNewStack(Megabyte * Math.Min(1 + (levels / 64), 1024), work);

    private static T OnNewStack<T>(int size, Func<T> work)
    {
        var task = new Task<T>(work);
        var thread = new Thread(task.RunSynchronously, size);
        thread.Start();
        thread.Join();
        return task.GetAwaiter().GetResult();
    }
}
