using System.Collections.Concurrent;

namespace CounterpartyRisk.Data.Tables;

/// <summary>Lets another thread work through a long sequence while its items are used. Their order never changes.</summary>
internal static class ReadAhead
{
    /// <summary>How many items may exist at once: those that wait, the one being made, and the one in use.</summary>
    public const int InUse = Waiting + 2;

    private const int Waiting = 14;

    // A short table is done before a thread would have paid for its start.
    private const int BeforeThread = 4;

    public static IEnumerable<T> Of<T>(IEnumerable<T> items)
    {
        using var source = items.GetEnumerator();
        for (var count = 0; count < BeforeThread; count++)
        {
            if (!source.MoveNext())
            {
                yield break;
            }

            yield return source.Current;
        }

        foreach (var item in OnAnotherThread(source))
        {
            yield return item;
        }
    }

    private static IEnumerable<T> OnAnotherThread<T>(IEnumerator<T> source)
    {
        using var queue = new BlockingCollection<T>(Waiting);
        using var stop = new CancellationTokenSource();
        var worker = Task.Factory.StartNew(Produce, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        try
        {
            foreach (var item in queue.GetConsumingEnumerable())
            {
                yield return item;
            }

            worker.GetAwaiter().GetResult();
        }
        finally
        {
            // The source may be disposed of only once the worker has let go of it.
            stop.Cancel();
            worker.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing).GetAwaiter().GetResult();
        }

        void Produce()
        {
            try
            {
                while (source.MoveNext())
                {
                    queue.Add(source.Current, stop.Token);
                }
            }
            finally
            {
                queue.CompleteAdding();
            }
        }
    }
}
