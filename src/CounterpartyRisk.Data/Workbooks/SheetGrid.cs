using CounterpartyRisk.Data.Grids;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Text;
using ExcelDataReader;

namespace CounterpartyRisk.Data.Workbooks;

/// <summary>The rows of one sheet, hidden ones included.</summary>
internal sealed class SheetGrid : Grid
{
    private const int MaxRows = 1 << 20, MaxColumns = 1 << 14, FirstCustomFormat = 164;

    // Empty cells take no room in a file but time to pass, so each counts as some bytes against the limit.
    private const int BytesForCell = 8;

    private readonly Workbook workbook;
    private readonly Sheet sheet;
    private readonly IExcelDataReader reader;
    private readonly FormulaCellScanner scanner;
    private readonly Dictionary<int, CellFormat> formats = [];
    private readonly Queue<CellRange> merges;
    private readonly long[] mergedUntil;
    private readonly string[] texts;
    private readonly TypedCell?[] typed;
    private long hiddenRows, firstHiddenRow;

    public SheetGrid(Workbook workbook, Sheet sheet, IExcelDataReader reader, FormulaCellScanner scanner)
        : base(workbook.NameOf(sheet))
    {
        (this.workbook, this.sheet, this.reader, this.scanner) = (workbook, sheet, reader, scanner);
        for (var index = 0; index < sheet.Index; index++)
        {
            reader.NextResult();
        }

        var width = reader.FieldCount;
        if (reader.RowCount > MaxRows || width > MaxColumns
            || (long)reader.RowCount * width > workbook.Limits.MaxWorkbookBytes / BytesForCell)
        {
            var size = $"{Phrases.Count(reader.RowCount, "row")} and {Phrases.Count(width, "column")}";
            var problem = $"the sheet spans {size}, which is over the limit.";
            throw new RulebookException(Error(Codes.OverLimit, problem, "delete what lies outside the table."));
        }

        (texts, typed, mergedUntil) = (new string[width], new TypedCell?[width], new long[width]);
        TypedCells = typed;
        merges = new(
            (reader.MergeCells ?? []).Where(range => range.ToRow > range.FromRow).OrderBy(range => range.FromRow));
    }

    public override string SheetName => sheet.Name;

    public override double Progress => Line / Math.Max(1.0, reader.RowCount);

    public override bool MoveNext() => workbook.Guard(() =>
    {
        while (reader.Read())
        {
            workbook.Cancellation.ThrowIfCancellationRequested();
            Line++;
            if (ReadRow())
            {
                if ((reader.RowHeight == 0 || scanner.HiddenRows.Contains(Line)) && hiddenRows++ == 0)
                {
                    firstHiddenRow = Line;
                }

                return true;
            }
        }

        return false;
    });

    public override bool IsMerged(int position) => Line <= mergedUntil[position];

    public override Diagnostic At(int position, Diagnostic problem) =>
        base.At(position, problem) with { Message = $"in cell {Letters(position)}{Line}, {problem.Message}" };

    public override Finding? Remark(bool readsFreeText)
    {
        if (sheet.IsHidden)
        {
            return new(Severity.Warning, $"{Name}: the sheet is hidden, and was read all the same.");
        }

        var rows = $"{Phrases.Count(hiddenRows, "row")}, from row {firstHiddenRow}";
        return hiddenRows > 0
            ? new(Severity.Warning, $"{Name}: rows that are hidden or filtered out were read all the same: {rows}.")
            : null;
    }

    public override void Dispose() => reader.Dispose();

    private bool ReadRow()
    {
        var isFilled = false;
        for (var position = 0; position < texts.Length; position++)
        {
            var value = reader.GetValue(position);
            var cell = typed[position] = value is null or string ? ErrorAt(position) : Cell(value, position);
            texts[position] = cell?.Value.ToString() ?? (value as string)?.Trim() ?? "";
            isFilled |= cell is not null || texts[position].Length > 0;
            typed[position] ??= IsMerged(position) && texts[position].Length == 0 ? TypedCell.Merged : null;
        }

        foreach (var (position, cell) in scanner.FaultsOf(Line))
        {
            isFilled = true;
            if (position < texts.Length)
            {
                (typed[position], texts[position]) = (cell, "");
            }
        }

        while (merges.TryPeek(out var range) && range.FromRow < Line)
        {
            var (from, to) = (Math.Min(range.FromColumn, texts.Length), Math.Min(range.ToColumn + 1, texts.Length));
            mergedUntil.AsSpan(from..to).Fill(merges.Dequeue().ToRow + 1L);
        }

        SetRow(texts);
        return isFilled;
    }

    private TypedCell? ErrorAt(int position) => reader.GetCellError(position) switch
    {
        null => null,
        CellError.NA => TypedCell.Error("#N/A"),
        CellError.DIV0 => TypedCell.Error("#DIV/0!"),
        CellError.NAME => TypedCell.Error("#NAME?"),
        var error => TypedCell.Error($"#{error}!"),
    };

    private TypedCell Cell(object value, int position) => ErrorAt(position) ?? value switch
    {
        double number => FormatAt(position).Cell(number),
        int number => FormatAt(position).Cell(number),
        bool flag => new((Value)flag),
        DateTime { Year: >= 1900 } time => new((Value)DateOnly.FromDateTime(time)),
        DateTimeOffset time => new((Value)DateOnly.FromDateTime(time.DateTime)),
        _ => TypedCell.Faulty("holds a time, or a number that is formatted as one", "correct the cell or its format."),
    };

    private CellFormat FormatAt(int position)
    {
        var index = reader.GetNumberFormatIndex(position);
        if (!formats.TryGetValue(index, out var format))
        {
            var code = reader.GetNumberFormatString(position, CultureInfo.InvariantCulture) ?? "";
            formats[index] = format = new CellFormat(code, isBuiltIn: index < FirstCustomFormat);
        }

        return format;
    }
}
