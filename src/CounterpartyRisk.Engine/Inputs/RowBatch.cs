using CounterpartyRisk.Engine.Evaluation;
using CounterpartyRisk.Engine.Numbers;
using CounterpartyRisk.Engine.Types;

namespace CounterpartyRisk.Engine.Inputs;

/// <summary>
/// Some rows of an input table, column by column. Every cell in it has been admitted by its <see cref="InputField"/>.
/// </summary>
internal sealed class RowBatch(InputTable table)
{
    public const int Capacity = Evaluator.BatchSize;

    public InputTable Table { get; } = table;

    public int Count { get; set; }

    /// <summary>Each row's line in its file.</summary>
    public long[] Lines { get; } = new long[Capacity];

    /// <summary>
    /// The cells of each column that is not text, as <see cref="Value.Code"/> or <see cref="DecimalBits.Blank"/>.
    /// </summary>
    public decimal[][] Codes { get; } = [.. table.Columns.Select(_ => new decimal[Capacity])];

    /// <summary>The cells of each text column, null where blank. Other columns have none.</summary>
    public string?[][] Texts { get; } =
        [.. table.Columns.Select(column => new string?[column.Kind == ValueKind.Text ? Capacity : 0])];

    public void Set(int column, int row, Value admitted)
    {
        if (Texts[column].Length > 0)
        {
            Texts[column][row] = admitted.IsBlank ? null : admitted.AsText();
        }
        else
        {
            Codes[column][row] = admitted.IsBlank ? DecimalBits.Blank : admitted.Code;
        }
    }

    /// <summary>Leaves every row of a column that the source does not have blank.</summary>
    public void FillAbsent(int column)
    {
        Array.Clear(Texts[column]);
        Array.Fill(Codes[column], DecimalBits.Blank);
    }

    /// <summary>A column as the evaluator takes it, but still without its defaults.</summary>
    public ReadOnlySpan<decimal> Encode(int column, TextPool pool)
    {
        if (Texts[column].Length > 0 && Table.Columns[column].Choices.Count > 0)
        {
            pool.AddChoices(Texts[column].AsSpan(0, Count), Codes[column]);
        }
        else if (Texts[column].Length > 0)
        {
            pool.AddCells(Texts[column].AsSpan(0, Count), Codes[column]);
        }

        return Codes[column].AsSpan(0, Count);
    }
}
