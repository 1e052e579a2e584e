namespace CounterpartyRisk.Benchmarks;

internal static class Agreement
{
    /// <summary>
    /// Stops the benchmarks unless all contenders give the same result, since a time means nothing otherwise.
    /// </summary>
    public static void Require<T>(params T[] results)
    {
        if (results.Distinct().Count() != 1)
        {
            throw new InvalidOperationException($"The contenders disagree:\n{string.Join('\n', results)}");
        }
    }
}
