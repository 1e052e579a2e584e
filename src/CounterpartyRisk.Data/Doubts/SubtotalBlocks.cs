namespace CounterpartyRisk.Data.Doubts;

/// <summary>A row whose amount is the sum of some rows next to it.</summary>
/// <param name="Row">Its place in the sample.</param>
/// <param name="Parts">The amounts of those rows.</param>
internal sealed record Subtotal(int Row, ArraySegment<decimal> Parts)
{
    /// <summary>Whether the parts differ. Invoices of 100, 100 and 200 are no subtotal.</summary>
    public bool IsVaried => Parts.Any(part => part != Parts[0]);

    /// <summary>Whether chance would hardly give it, as it does give 150, 250 and 400.</summary>
    public bool IsTelling => IsVaried && Parts.Count(part => Digits(part) > 2) > 1;

    private static int Digits(decimal part) =>
        part.ToString("G29", CultureInfo.InvariantCulture).Trim('-', '0', '.').Count(char.IsAsciiDigit);
}

/// <summary>Finds the rows whose amounts are the sums of the rows above them, or of those below.</summary>
internal sealed class SubtotalBlocks(decimal[] amounts)
{
    private const decimal MaxRoundingShare = 0.002m;
    private const int MaxRoundingUnits = 3, MaxRun = 50;

    private readonly decimal[] sumsBefore = SumsBefore(amounts);

    /// <summary>Whether any row is the sum of some directly above or below it. In most tables none is.</summary>
    public bool HasAnySum()
    {
        for (var row = 0; row < amounts.Length; row++)
        {
            var isSum = Closes(row, 0, row) || Closes(row, row + 1, amounts.Length);
            for (var count = 1; count <= MaxRun && !isSum; count++)
            {
                isSum = (count <= row && Closes(row, row - count, row))
                    || (row + count < amounts.Length && Closes(row, row + 1, row + 1 + count));
            }

            if (isSum)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The first row, if it is the sum of two or more that are all the others.</summary>
    public Subtotal? OnTop() =>
        amounts.Length > 2 && Closes(0, 1, amounts.Length) ? new(0, new(amounts, 1, amounts.Length - 1)) : null;

    /// <summary>Those of some marked rows that are sums of rows without the mark.</summary>
    /// <param name="marked">The rows, in order.</param>
    /// <param name="startsAnywhere">
    /// Whether a block may start at any row. Otherwise it starts at an end of the table or at another marked row.
    /// </param>
    public List<Subtotal> Among(List<int> marked, bool startsAnywhere)
    {
        // Nearly every mark is a name that a few rows share, and none of its rows is the sum of a whole block.
        int[] bounds = [-1, .. marked, amounts.Length];
        var closesBlock = marked.Index().Any(mark =>
            Closes(mark.Item, bounds[mark.Index] + 1, mark.Item)
            || Closes(mark.Item, mark.Item + 1, bounds[mark.Index + 2]));
        if (!closesBlock && !startsAnywhere)
        {
            return [];
        }

        var isMarked = marked.ToHashSet();
        decimal[] others = [.. amounts.Where((_, row) => !isMarked.Contains(row))];
        var sums = SumsBefore(others);
        int[] places = [0, .. marked.Select((row, before) => row - before), others.Length];
        return [.. marked.Select((row, index) => Find(row, index + 1)).OfType<Subtotal>()];

        // A grand total, or one of a higher level, reaches past the marked rows that are nearest.
        Subtotal? Find(int row, int index)
        {
            var at = places[index];
            var reach = Enumerable.Range(1, MaxRun);
            var ends = reach.SelectMany(step => new[] { index - step, index + step })
                .Where(other => other >= 0 && other < places.Length)
                .Select(other => places[other])
                .Concat([0, others.Length])
                .Concat(startsAnywhere ? reach.Select(step => at - step - 1).Where(end => end >= 0) : []);
            return ends.Select(end => (From: Math.Min(at, end), To: Math.Max(at, end)))
                .Where(block => AddsUp(amounts[row], sums[block.To] - sums[block.From], block.To - block.From))
                .Select(block => new Subtotal(row, new(others, block.From, block.To - block.From)))
                .FirstOrDefault();
        }
    }

    /// <summary>The rows that each end a block of two or more, where one follows another from the top.</summary>
    public List<Subtotal> InChain()
    {
        List<Subtotal> found = [];
        for (int row = 0, start = 0; row < amounts.Length; row++)
        {
            if (row - start > 1 && Closes(row, start, row))
            {
                found.Add(new(row, new(amounts, start, row - start)));
                start = row + 1;
            }
        }

        return found;
    }

    /// <summary>Whether an amount is a sum, but for what rounding each of its parts may have done.</summary>
    private static bool AddsUp(decimal amount, decimal sum, long parts)
    {
        var gap = Math.Abs(amount - sum);
        return amount != 0
            && gap <= MaxRoundingUnits
            && gap <= new decimal((int)Math.Min(parts / 2, MaxRoundingUnits), 0, 0, isNegative: false, amount.Scale)
            && gap <= Math.Abs(amount) * MaxRoundingShare;
    }

    private static decimal[] SumsBefore(decimal[] amounts)
    {
        var sums = new decimal[amounts.Length + 1];
        for (var row = 0; row < amounts.Length; row++)
        {
            sums[row + 1] = sums[row] + amounts[row];
        }

        return sums;
    }

    private bool Closes(int row, int from, int to) =>
        AddsUp(amounts[row], sumsBefore[to] - sumsBefore[from], to - from);
}
