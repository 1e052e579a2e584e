using System.Runtime.CompilerServices;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Inputs;
using CounterpartyRisk.Engine.Numbers;

namespace CounterpartyRisk.Data.Doubts;

/// <summary>What was read from a row, as far as it bears on a cell that was not.</summary>
/// <param name="Line">The row's line.</param>
/// <param name="Sign">The sign of its main amount: -1, 0 or 1.</param>
/// <param name="Given">A bit for each watched column that has a value.</param>
internal readonly record struct RowFacts(long Line, int Sign, ulong Given);

/// <summary>Takes the facts from a table's rows. It watches the columns that have a family or conflicts.</summary>
internal sealed class RowFactsReader
{
    private const int MaxWatched = 64;

    private readonly InputTable table;
    private readonly int amountAt;
    private readonly int[] watched;

    public RowFactsReader(InputTable table)
    {
        InputField[] columns = [.. table.Columns];
        this.table = table;
        Amount = Array.Find(columns, column => column is { Kind: ValueKind.Money, IsRequired: true })
            ?? Array.Find(columns, column => column.Kind == ValueKind.Money);
        amountAt = Array.IndexOf(columns, Amount);
        watched =
        [
            .. Enumerable.Range(0, columns.Length)
                .Where(index => columns[index].Family is not null || !columns[index].Conflicts.IsEmpty)
                .Take(MaxWatched),
        ];
    }

    /// <summary>The main amount: the first that is required, or else the first. Null if the table has none.</summary>
    public InputField? Amount { get; }

    /// <summary>The facts of the row that a batch is being given.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public RowFacts OfNext(RowBatch batch)
    {
        var (row, given) = (batch.Count, 0UL);
        for (var bit = 0; bit < watched.Length; bit++)
        {
            var isGiven = batch.Texts[watched[bit]] is { Length: > 0 } texts
                ? texts[row] is not null
                : !DecimalBits.IsBlank(batch.Codes[watched[bit]][row]);
            given |= isGiven ? 1UL << bit : 0;
        }

        return new(batch.Lines[row], amountAt < 0 ? 0 : DecimalBits.Sign(batch.Codes[amountAt][row]), given);
    }

    /// <summary>The bits of <see cref="RowFacts.Given"/> that stand for some columns.</summary>
    public ulong Bits(Func<InputField, bool> isMeant) => Enumerable.Range(0, watched.Length)
        .Where(bit => isMeant(table.Columns[watched[bit]]))
        .Aggregate(0UL, (bits, bit) => bits | (1UL << bit));
}
