using System.Runtime.CompilerServices;
using CounterpartyRisk.Data.Cells;
using CounterpartyRisk.Data.Grids;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Inputs;
using CounterpartyRisk.Engine.Numbers;

namespace CounterpartyRisk.Data.Tables;

/// <summary>How far a row looks like the total of the rows above it.</summary>
/// <param name="AddsUp">Whether it has an amount, and each that it has is the sum of its column.</param>
/// <param name="IsLabelled">Whether a cell has a word for a total in it.</param>
/// <param name="OtherTexts">How many cells hold something besides numbers and that label.</param>
/// <param name="Difference">The first amount that is not its column's sum, in words.</param>
internal sealed record TotalLikelihood(bool AddsUp, bool IsLabelled, int OtherTexts, string? Difference);

/// <summary>The running sums of a table's amounts, by which a totals row is known.</summary>
internal sealed class ColumnSums
{
    // Sums are whole numbers of billionths, which add much faster than decimals and cannot throw.
    private const int Places = 9;
    private const long One = 1_000_000_000;
    private const long Rounding = 10_000;

    // A spreadsheet adds in binary, and keeps 15 digits.
    private const long PartsForTolerance = 10_000_000_000_000;

    private readonly NumberReader[] readers;
    private readonly int[] indexes;
    private readonly Int128[] sums;

    public ColumnSums(CellReader[] all, int[] allIndexes)
    {
        var kind = Array.Exists(all, reader => reader.Column.Field.Kind == ValueKind.Money)
            ? ValueKind.Money
            : ValueKind.Number;
        readers = [.. all.OfType<NumberReader>().Where(reader => reader.Column.Field.Kind == kind)];
        indexes = Array.ConvertAll(readers, reader => allIndexes[Array.IndexOf(all, reader)]);
        sums = new Int128[readers.Length];
    }

    private static ReadOnlySpan<long> Tens =>
        [One, 100_000_000, 10_000_000, 1_000_000, 100_000, 10_000, 1_000, 100, 10, 1];

    /// <summary>The first amount of the next row of a batch, or 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public decimal First(RowBatch batch) =>
        indexes is [var index, ..] && !DecimalBits.IsBlank(batch.Codes[index][batch.Count])
            ? batch.Codes[index][batch.Count]
            : 0;

    /// <summary>
    /// Adds the next row of a batch, and says whether one of its amounts was near its column's sum, which is rare.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Add(RowBatch batch)
    {
        var isNear = false;
        for (var i = 0; i < sums.Length; i++)
        {
            // The low halves tell nearly all rows apart, and a false alarm costs only a closer look.
            ref var sum = ref sums[i];
            var amount = Billionths(batch.Codes[indexes[i]][batch.Count]);
            isNear |= unchecked((ulong)amount - (ulong)sum + One) < 2UL * One && amount != 0;
            sum += amount;
        }

        return isNear;
    }

    /// <summary>Compares a row with the sums of the rows above it.</summary>
    /// <param name="row">The row.</param>
    /// <param name="added">The batch from which the row was added to the sums; null if it was not.</param>
    public TotalLikelihood Compare(Grid row, RowBatch? added = null)
    {
        var above = sums.Select((sum, i) => sum - Billionths(added?.Codes[indexes[i]][added.Count] ?? 0));
        var (agreeing, difference) = (0, default(string));
        foreach (var (reader, sum) in readers.Zip(above).Where(pair => !row.Text(pair.First.Column.Position).IsEmpty))
        {
            var tolerance = Math.Max(Math.Abs((double)sum) / PartsForTolerance, Rounding);
            if (reader.Amount(row) is { } amount && Math.Abs((double)(Billionths(amount) - sum)) <= tolerance)
            {
                agreeing += sum == 0 ? 0 : 1;
            }
            else if (!Words.MentionsTotal(row.Text(reader.Column.Position)))
            {
                difference ??=
                    $"{reader.Column.Subject} adds up to {Shown(sum)}, not {row.Text(reader.Column.Position)}";
            }
        }

        var texts = Array.FindAll(
            row.Texts(), text => text.Length > 0 && NumberText.Parse(text) is null && !NumberText.IsDash(text));
        var isLabelled = Array.Exists(texts, text => Words.MentionsTotal(text));
        return new(agreeing > 0 && difference is null, isLabelled, texts.Length - (isLabelled ? 1 : 0), difference);
    }

    private static string Shown(Int128 sum)
    {
        var (sign, whole, fraction) = (sum < 0 ? "-" : "", Int128.Abs(sum / One), Int128.Abs(sum % One));
        return string.Create(CultureInfo.InvariantCulture, $"{sign}{whole}.{fraction:D9}").TrimEnd('0').TrimEnd('.');
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Int128 Billionths(decimal amount) =>
        DecimalBits.TryUnpack(amount, out var digits, out var scale) && scale <= Places
            ? Math.BigMul(digits, Tens[scale])
            : Rounded(amount);

    private static Int128 Rounded(decimal amount) => ((Int128)amount * One) + (long)Math.Round(amount % 1 * One);
}
