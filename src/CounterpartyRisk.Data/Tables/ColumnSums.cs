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
internal sealed record Likeness(bool AddsUp, bool IsLabelled, int OtherTexts, string? Difference);

/// <summary>The running sums of a table's amounts, by which a totals row is known.</summary>
internal sealed class ColumnSums
{
    // A spreadsheet adds in binary, and keeps 15 digits.
    private const decimal RelativeTolerance = 1e-13m;

    private readonly NumberReader[] readers;
    private readonly int[] indexes;
    private readonly decimal[] sums;

    public ColumnSums(CellReader[] all, int[] allIndexes)
    {
        var kind = Array.Exists(all, reader => reader.Column.Field.Kind == ValueKind.Money) ? ValueKind.Money : ValueKind.Number;
        readers = [.. all.OfType<NumberReader>().Where(reader => reader.Column.Field.Kind == kind)];
        indexes = Array.ConvertAll(readers, reader => allIndexes[Array.IndexOf(all, reader)]);
        sums = new decimal[readers.Length];
    }

    /// <summary>Whether an amount in the next row of a batch reaches its column's sum, which is rare and cheap to see.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool IsReachedBy(RowBatch batch)
    {
        for (var i = 0; i < sums.Length; i++)
        {
            var amount = batch.Codes[indexes[i]][batch.Count];
            if (!DecimalBits.IsBlank(amount) && DecimalBits.Compare(amount, 0) != 0
                && DecimalBits.Compare(amount, DecimalBits.Subtract(sums[i], 1)) > 0 && DecimalBits.Compare(amount, DecimalBits.Add(sums[i], 1)) < 0)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Adds the next row of a batch.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(RowBatch batch)
    {
        for (var i = 0; i < sums.Length; i++)
        {
            var amount = batch.Codes[indexes[i]][batch.Count];
            sums[i] = DecimalBits.IsBlank(amount) || IsHuge(amount) ? sums[i] : DecimalBits.Add(sums[i], amount);
        }
    }

    public Likeness Compare(Grid row)
    {
        var (agreeing, difference) = (0, default(string));
        foreach (var (reader, sum) in readers.Zip(sums).Where(pair => !row.Text(pair.First.Column.Position).IsEmpty))
        {
            var amount = reader.Amount(row);
            if (amount is { } given && !IsHuge(given) && Math.Abs(given - sum) <= Math.Abs(sum) * RelativeTolerance)
            {
                agreeing += sum == 0 ? 0 : 1;
            }
            else if (!Words.MentionsTotal(row.Text(reader.Column.Position)))
            {
                difference ??= $"{reader.Column.Subject} adds up to {(Value)sum}, not {row.Text(reader.Column.Position)}";
            }
        }

        var texts = Array.FindAll(row.Texts(), text => text.Length > 0 && NumberText.Parse(text) is null && !NumberText.IsDash(text));
        var isLabelled = Array.Exists(texts, text => Words.MentionsTotal(text));
        return new(agreeing > 0 && difference is null, isLabelled, texts.Length - (isLabelled ? 1 : 0), difference);
    }

    // Amounts this large are left out, so that no sum can overflow. Their totals are then refused.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsHuge(decimal amount) => !DecimalBits.FitsLong(amount) && Math.Abs(amount) > ulong.MaxValue;
}
