using System.Runtime.CompilerServices;
using CounterpartyRisk.Data.Cells;
using CounterpartyRisk.Data.Grids;
using CounterpartyRisk.Data.Tables;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Inputs;
using CounterpartyRisk.Engine.Numbers;
using CounterpartyRisk.Engine.Reading;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Data.Sources;

/// <summary>Fills the columns that are more than a cell as it stands: spellings, sums and conversions.</summary>
internal sealed class ComputedCells
{
    private readonly (SpellingReader Reader, int Index)[] spelt;
    private readonly (InputField Field, int Index, bool IsMoney)[] numbers;
    private readonly Conventions conventions;
    private readonly RowCurrency? currency;
    private readonly decimal[] beforeConversion;
    private string code = "";

    private ComputedCells(
        BoundColumn[] columns,
        BoundColumn[] computed,
        Source source,
        ColumnMap map,
        Conventions conventions,
        Limits limits)
    {
        (this.conventions, Columns) = (conventions, columns);
        spelt =
        [
            .. from column in columns.Except(computed)
               let reader = CellReader.For(column.Parts[0], conventions, limits)
               select (new SpellingReader(column.Rule, reader), map.IndexOf(column.Field)),
        ];
        Amounts = new(computed, conventions, limits);
        numbers = Array.ConvertAll(computed, column => (column.Field, map.IndexOf(column.Field), column.IsMoney));
        beforeConversion = new decimal[computed.Length];
        if (source.Currency is { } rates)
        {
            (currency, ByCurrency) = (new(rates, map.Header), new(computed));
        }
    }

    public BoundColumn[] Columns { get; }

    public AmountReader Amounts { get; }

    /// <summary>The amounts of the rows that were read, before conversion; null if nothing is converted.</summary>
    public CurrencySums? ByCurrency { get; }

    public IEnumerable<CaughtValue> Caught =>
        spelt.Select(column => column.Reader).Concat(Amounts.Parts).SelectMany(reader => reader.Caught);

    /// <summary>Null if every column is one cell as it stands, or a constant.</summary>
    public static ComputedCells? For(Source source, ColumnMap map, Conventions conventions, Limits limits)
    {
        // If one amount is worked out then all are, so that a totals row is compared with the file's own figures.
        var converts = source.Currency is not null;
        var takesMoney = converts
            || Array.Exists(map.Bound, column => column.IsMoney && (column.IsComputed || column.Rule.HasSpellings));
        var computed = Array.FindAll(
            map.Bound,
            column => column.IsComputed || (column.IsMoney && takesMoney && (converts || column.Parts.Length > 0)));
        BoundColumn[] columns = [.. computed.Union(map.Bound.Where(column => column.Rule.HasSpellings))];
        return columns.Length == 0 ? null : new(columns, computed, source, map, conventions, limits);
    }

    /// <summary>Reads the grid's row into the next row of a batch. Each problem comes with the cell at fault.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Read(Grid grid, RowBatch batch, Action<Diagnostic, Column> refuse)
    {
        foreach (var (reader, index) in spelt)
        {
            if (reader.Read(grid, batch, index) is { } problem)
            {
                refuse(problem, reader.Reader.Column);
            }
        }

        decimal? rate = null;
        if (currency is not null)
        {
            (code, rate) = currency.Of(grid, conventions);
        }

        var needsRate = code != "";
        for (var i = 0; i < numbers.Length; i++)
        {
            var (field, index, isMoney) = numbers[i];
            if (Amounts.Read(grid, i, out var amount) is var (problem, cell))
            {
                refuse(problem, cell);
                continue;
            }

            beforeConversion[i] = DecimalBits.CopyInParts(amount);
            needsRate |= isMoney && !DecimalBits.IsZero(amount);
            ref var result = ref batch.Codes[index][batch.Count];
            var isAllowed = isMoney && rate.HasValue
                ? AmountReader.TryMultiply(amount, rate.GetValueOrDefault(), out result) && Allows(field, result)
                : Allows(field, result = DecimalBits.CopyInParts(amount));
            if (!isAllowed)
            {
                RefuseResult(Amounts.Columns[i], result, refuse);
            }
        }

        if (currency is not null && rate is null && needsRate && numbers.Length > 0)
        {
            refuse(NoRate(currency), CellAt(currency, numbers[0].Field));
        }
    }

    /// <summary>Counts the row that was read last, once it is known to be data.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Accept() => ByCurrency?.Add(code, beforeConversion);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Allows(InputField field, decimal amount) =>
        DecimalBits.IsBlank(amount) ? !field.IsRequired : field.Allows(amount);

    private static Column CellAt(RowCurrency currency, InputField field) =>
        new(field, currency.Position, currency.Header, Unit.None);

    private void RefuseResult(BoundColumn column, decimal result, Action<Diagnostic, Column> refuse)
    {
        var cell = column.Parts is [var first, ..] ? first : CellAt(currency!, column.Field);
        var headers = Phrases.List(column.Parts.Select(part => Phrases.Quote(part.Header)), "and");
        var text = DecimalBits.IsBlank(result) ? "" : $"{(Value)result}";
        var problem = result == decimal.MaxValue
            ? SingleCell.TooLarge(cell)
            : column.Field.Refusal($"'{column.Field.Name}', worked out from {headers},", text);
        refuse(problem with { Mend = "correct the row, or the source's sum, sign or scale." }, cell);
    }

    private Diagnostic NoRate(RowCurrency cells)
    {
        var state = code == ""
            ? "is blank, so the row has no currency"
            : $"holds {Phrases.Quote(code)}, which has no rate";
        return new(DataCodes.NoRate, $"column {Phrases.Quote(cells.Header)} {state}.")
        {
            Mend = "add it to the source's 'rates'.",
            Settle = $"currency:\n  rates:\n    {SourceText.Scalar(code)}: {KeyReader.OpenPoint}",
        };
    }
}
