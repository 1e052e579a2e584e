using System.Runtime.CompilerServices;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Inputs;
using CounterpartyRisk.Engine.Numbers;
using CounterpartyRisk.Engine.Reading;

namespace CounterpartyRisk.Data.Sources;

/// <summary>Counts a table's rows and adds up some of its columns, as the rulebook receives them.</summary>
internal sealed class ColumnTotals(InputTable table, IEnumerable<InputField> columns)
{
    private readonly int[] indexes =
        [.. table.Columns.Index().IntersectBy(columns, column => column.Item).Select(column => column.Index)];

    private readonly decimal?[] sums = [.. table.Columns.Select(_ => (decimal?)0)];

    public long Rows { get; private set; }

    public long FirstLine { get; private set; }

    /// <summary>A column's sum; null if it is too large to hold.</summary>
    public decimal? this[InputField column] => sums[Array.Find(indexes, index => table.Columns[index] == column)];

    public void Add(RowBatch batch)
    {
        FirstLine = Rows == 0 && batch.Count > 0 ? batch.Lines[0] : FirstLine;
        Rows += batch.Count;
        foreach (var index in indexes)
        {
            var cells = batch.Codes[index].AsSpan(0, batch.Count);
            sums[index] = sums[index] is { } sum ? Add(sum, cells, table.Columns[index].Default.Code) : null;
        }
    }

    /// <summary>The sums of the money columns.</summary>
    public Amount[] Amounts(string? currency) =>
    [
        .. from index in indexes
           let column = table.Columns[index]
           where column.Kind == ValueKind.Money && sums[index] is not null
           select new Amount(column.Name, currency, sums[index] ?? 0),
    ];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static decimal? Add(decimal sum, ReadOnlySpan<decimal> cells, decimal forBlank)
    {
        Span<decimal> amounts = stackalloc decimal[cells.Length];
        for (var row = 0; row < cells.Length; row++)
        {
            amounts[row] = DecimalBits.Either(DecimalBits.IsBlank(cells[row]), forBlank, cells[row]);
        }

        try
        {
            return DecimalBits.Sum(sum, amounts);
        }
        catch (OverflowException)
        {
            return null;
        }
    }
}
