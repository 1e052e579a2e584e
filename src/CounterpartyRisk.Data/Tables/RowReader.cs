using System.Runtime.CompilerServices;
using CounterpartyRisk.Data.Cells;
using CounterpartyRisk.Data.Doubts;
using CounterpartyRisk.Data.Grids;
using CounterpartyRisk.Data.Sources;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Inputs;
using CounterpartyRisk.Engine.Reading;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Data.Tables;

/// <summary>
/// A batch of rows, with the problems met while it was filled and the share of the file read by then.
/// </summary>
internal sealed record Chunk(RowBatch Batch, Diagnostic[] Problems, double Progress);

/// <summary>
/// Turns the rows below a header into batches. It touches nothing of the run, so it may work on another thread.
/// </summary>
internal sealed class RowReader
{
    private readonly Grid grid;
    private readonly InputTable table;
    private readonly string[] headers;
    private readonly Limits limits;
    private readonly CellReader[] readers;
    private readonly int[] indexes;
    private readonly TotalRowDetector totals;
    private readonly ScaleDetector scale;
    private readonly ColumnMap map;
    private readonly SourceRows account;
    private readonly Action<Diagnostic, Column> refuseCell;
    private readonly List<Diagnostic> problems = [];
    private List<Diagnostic>? badCells;

    public RowReader(
        Grid grid,
        InputTable table,
        Source source,
        ColumnMap map,
        Conventions conventions,
        SourceRows account,
        Limits limits)
    {
        (this.grid, this.table, headers, this.limits) = (grid, table, map.Header.Cells, limits);
        (this.map, this.account, refuseCell) = (map, account, RefuseCell);
        Filter = source.Declared is null ? null : new(grid, source, map, reason => account.LeaveOut(grid, reason));
        Computed = ComputedCells.For(source, map, conventions, limits);
        Column[] direct = [.. map.Bound.Except(Computed?.Columns ?? []).SelectMany(column => column.Parts)];
        readers = Array.ConvertAll(direct, column => CellReader.For(column, conventions, limits));
        indexes = Array.ConvertAll(direct, column => map.IndexOf(column.Field));
        totals = new(grid, map, NewSums(), conventions, problems) { IsProven = source.HasControlTotals };
        scale = new ScaleDetector(grid, map.Header, map.Columns);
        var used = map.PositionsRead.Concat(source.HeadersNamed.Select(map.Header.PositionOf));
        var unread = Enumerable.Range(0, headers.Length).Except(used);
        Unread = new(table, [.. unread.Select(position => new UnreadColumn(headers[position], position))]);
    }

    /// <summary>How many rows the table has from earlier sources.</summary>
    public long RowsBefore { get; init; }

    /// <summary>How many rows have been met, good or bad.</summary>
    public long Rows { get; private set; }

    public UnreadColumns Unread { get; }

    public Doubt? Subtotals => totals.Subtotals;

    /// <summary>Chooses the rows of a source. A plain file has none: all its rows are read.</summary>
    public RowFilter? Filter { get; }

    public ComputedCells? Computed { get; }

    private string RowPath => $"{table.Name}[{RowsBefore + Rows}]";

    // Where amounts are worked out, a totals row is known by the file's own figures.
    private AmountReader? FileAmounts =>
        Computed?.Amounts is { } amounts && Array.Exists(amounts.Columns, column => column.IsMoney) ? amounts : null;

    /// <summary>The chunks. Batches are reused, so at most <paramref name="inUse"/> may be held at once.</summary>
    public IEnumerable<Chunk> Chunks(int inUse)
    {
        var batches = new RowBatch[inUse];
        var more = true;
        for (var next = 0; more; next = (next + 1) % inUse)
        {
            var batch = batches[next] ??= NewBatch();
            try
            {
                more = Fill(batch);
            }
            catch (RulebookException e)
            {
                totals.RowFollows();
                problems.AddRange(e.Diagnostics);
                more = false;
            }

            yield return new(batch, [.. problems], grid.Progress);
            problems.Clear();
        }
    }

    private ColumnSums NewSums() => FileAmounts is { Parts: var parts }
        ? new(Array.ConvertAll(parts, part => part.Reader), [.. Enumerable.Range(0, parts.Length)])
        : new(readers, indexes);

    private RowBatch NewBatch()
    {
        var batch = new RowBatch(table);
        foreach (var (index, field) in table.Columns.Index())
        {
            batch.FillAbsent(index);
            var constant = Array.Find(map.Bound, column => column.Field == field)?.Rule.Constant ?? default;
            for (var row = 0; !constant.IsBlank && row < RowBatch.Capacity; row++)
            {
                batch.Set(index, row, constant);
            }
        }

        return batch;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Fill(RowBatch batch)
    {
        var (filter, figures) = (Filter, FileAmounts?.Cells ?? batch);
        for (batch.Count = 0; batch.Count < RowBatch.Capacity && problems.Count < limits.MaxProblems; Rows++)
        {
            if (!(filter?.MoveNext() ?? grid.MoveNext()))
            {
                totals.Finish();
                return false;
            }

            totals.RowFollows();
            if (grid.Count != headers.Length)
            {
                totals.Reject(Ragged());
            }
            else if (filter?.Problem is { } problem)
            {
                totals.Reject(problem with { Field = RowPath });
            }
            else if (ReadCells(batch) is { } bad)
            {
                // A run goes on after a bad row only if that row turns out to be the total.
                account.LeaveOut(grid, LeftOutBy.Total);
                totals.Defer(bad.Count > 1 && NoRow() is { } stray ? [stray] : bad);
            }
            else
            {
                scale.Watch(grid);
                totals.Accept(figures);
                batch.Lines[batch.Count] = grid.Line;
                Unread.Watch(grid, batch);
                batch.Count++;
                if (filter is not null)
                {
                    Computed?.Accept();
                    account.Read.Add(grid.Line);
                }
            }
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private List<Diagnostic>? ReadCells(RowBatch batch)
    {
        badCells = null;
        Computed?.Read(grid, batch, refuseCell);
        for (var i = 0; i < readers.Length; i++)
        {
            if (readers[i].Read(grid, batch, indexes[i]) is { } problem)
            {
                RefuseCell(problem, readers[i].Column);
            }
        }

        return badCells;
    }

    private void RefuseCell(Diagnostic problem, Column column)
    {
        var placed = grid.At(column.Position, problem) with { Field = $"{RowPath}.{column.Field.Name}" };
        (badCells ??= []).Add(placed with { Settle = placed.Settle ?? Settling.OfCell(grid, column, problem) });
    }

    // A heading, a footnote or a repeated header has one cause, however many of its cells are bad.
    private Diagnostic? NoRow()
    {
        var cells = grid.Texts();
        if (cells.SequenceEqual(headers))
        {
            var repeat = OfRow(DataCodes.DoubtfulRow, "this row repeats the header.", "delete it.");
            return repeat with { Settle = Settling.OfRow("skip", headers, cells) };
        }

        if (Array.FindAll(cells, cell => cell.Length > 0) is [var only] && NumberText.Parse(only) is null)
        {
            const string Fix = "delete it if it is a heading or a footnote, or else fill it in.";
            var remark = OfRow(DataCodes.DoubtfulRow, $"this row holds nothing but {Phrases.Quote(only)}.", Fix);
            return remark with { Settle = SkipOfRemark(cells) };
        }

        return null;
    }

    // Even an empty field too many is refused: it is what "1,000" leaves when it pushes a blank last cell along.
    private Diagnostic Ragged()
    {
        var hasMore = grid.Count > headers.Length;
        var counts = $"{grid.Count}, not {headers.Length}";
        var message = $"the row has {(hasMore ? "more" : "fewer")} fields than the header: {counts}.";
        var fix = hasMore
            ? "put quotes around any number or text that has the separator in it, "
                + "or delete a separator that ends the row."
            : "give every row all its fields, and delete any line that is not data.";
        var settle = grid.Count == 1 ? SkipOfRemark(grid.Texts()) : null;
        return OfRow(DataCodes.RaggedRow, message, fix) with { Settle = settle };
    }

    // A footnote such as "All amounts in thousands" must not be skipped without its scale.
    private string? SkipOfRemark(string[] cells) => Settling.OfRow("skip", headers, cells) is { } skip
        ? skip + (Array.Exists(cells, Unit.MentionsScale) ? $"\n{ScaleDetector.Settle}" : "")
        : null;

    private Diagnostic OfRow(string code, string message, string fix) =>
        grid.Error(code, message, fix) with { Field = RowPath };
}
