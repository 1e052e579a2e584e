namespace CounterpartyRisk.Data.Tables;

/// <summary>
/// Lets another thread work through a long sequence while its items are used. Their order never changes.
/// </summary>
internal static class ReadAhead
{
    /// <summary>How many items may exist at once: those that wait, the one being made, and the one in use.</summary>
    public const int InUse = MaxWaiting + 2;

    private const int MaxWaiting = 30;

    // A short table is done before a thread would have paid for its start.
    private const int BeforeThread = 4;

    public static IEnumerable<T> Of<T>(IEnumerable<T> items)
        where T : class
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

        var queue = new BatchQueue<T>();
        var worker = Task.Factory.StartNew(
            () => queue.Fill(source), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        try
        {
            while (queue.Take() is { } item)
            {
                yield return item;
            }

            worker.GetAwaiter().GetResult();
        }
        finally
        {
            // The source may be disposed of only once the worker has let go of it.
            queue.Close();
            worker.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing).GetAwaiter().GetResult();
        }
    }

    /// <summary>
    /// A bounded queue whose ends sleep until it is half full. The framework's queues spin before each wait, which on
    /// two cores costs as much as the evaluation.
    /// </summary>
    private sealed class BatchQueue<T>
        where T : class
    {
        private readonly Queue<T> waiting = new();
        private bool isClosed;

        public void Fill(IEnumerator<T> source)
        {
            try
            {
                while (source.MoveNext() && Put(source.Current))
                {
                }
            }
            finally
            {
                Close();
            }
        }

        public T? Take()
        {
            lock (waiting)
            {
                WaitWhile(0);
                waiting.TryDequeue(out var item);
                WakeAtHalf();
                return item;
            }
        }

        public void Close()
        {
            lock (waiting)
            {
                isClosed = true;
                Monitor.Pulse(waiting);
            }
        }

        private bool Put(T item)
        {
            lock (waiting)
            {
                WaitWhile(MaxWaiting);
                waiting.Enqueue(item);
                WakeAtHalf();
                return !isClosed;
            }
        }

        private void WaitWhile(int count)
        {
            while (waiting.Count == count && !isClosed)
            {
                Monitor.Wait(waiting);
            }
        }

        private void WakeAtHalf()
        {
            if (waiting.Count == MaxWaiting / 2)
            {
                Monitor.Pulse(waiting);
            }
        }
    }
}
