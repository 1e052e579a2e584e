using System.Runtime.CompilerServices;
using CounterpartyRisk.Data.Cells;
using CounterpartyRisk.Data.Grids;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Inputs;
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
    private readonly List<Diagnostic> problems = [];

    public RowReader(
        Grid grid, InputTable table, HeaderRow header, ColumnMap layout, Conventions conventions, Limits limits)
    {
        (this.grid, this.table, headers, this.limits) = (grid, table, header.Cells, limits);
        readers = Array.ConvertAll(layout.Columns, column => CellReader.For(column, conventions, limits));
        indexes = Array.ConvertAll(
            layout.Columns, column => table.Columns.TakeWhile(field => field != column.Field).Count());
        totals = new TotalRowDetector(grid, new ColumnSums(readers, indexes), conventions, problems);
        scale = new ScaleDetector(grid, header, layout.Columns);
        Unread = new UnreadColumns(header.Cells, layout.Columns);
    }

    /// <summary>How many rows have been met, good or bad.</summary>
    public long Rows { get; private set; }

    public UnreadColumns Unread { get; }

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

    private RowBatch NewBatch()
    {
        var batch = new RowBatch(table);
        foreach (var absent in Enumerable.Range(0, table.Columns.Count).Except(indexes))
        {
            batch.FillAbsent(absent);
        }

        return batch;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool Fill(RowBatch batch)
    {
        for (batch.Count = 0; batch.Count < RowBatch.Capacity && problems.Count < limits.MaxProblems; Rows++)
        {
            if (!grid.MoveNext())
            {
                totals.Finish();
                return false;
            }

            totals.RowFollows();
            if (grid.Count != headers.Length)
            {
                totals.Reject(Ragged());
            }
            else if (ReadCells(batch) is { } bad)
            {
                totals.Defer(bad.Count > 1 && NoRow() is { } stray ? [stray] : bad);
            }
            else
            {
                scale.Watch(grid);
                totals.Accept(batch);
                batch.Lines[batch.Count++] = grid.Line;
                Unread.Watch(grid);
            }
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private List<Diagnostic>? ReadCells(RowBatch batch)
    {
        List<Diagnostic>? bad = null;
        for (var i = 0; i < readers.Length; i++)
        {
            if (readers[i].Read(grid, batch, indexes[i]) is { } problem)
            {
                (bad ??= []).Add(Placed(problem, readers[i].Column));
            }
        }

        return bad;
    }

    private Diagnostic Placed(Diagnostic problem, Column column) =>
        grid.At(column.Position, problem) with { Field = $"{table.Name}[{Rows}].{column.Field.Name}" };

    // A heading, a footnote or a repeated header has one cause, however many of its cells are bad.
    private Diagnostic? NoRow() => grid.Texts() switch
    {
        var cells when cells.SequenceEqual(headers) =>
            OfRow(DataCodes.DoubtfulRow, "this row repeats the header.", "delete it."),
        var cells when Array.FindAll(cells, cell => cell.Length > 0) is [var only] && NumberText.Parse(only) is null =>
            OfRow(
                DataCodes.DoubtfulRow,
                $"this row holds nothing but {Phrases.Quote(only)}.",
                "delete it if it is a heading or a footnote, or else fill it in."),
        _ => null,
    };

    // Even an empty field too many is refused: it is what "1,000" leaves when it pushes a blank last cell along.
    private Diagnostic Ragged() => OfRow(
        DataCodes.RaggedRow,
        $"the row has {(grid.Count > headers.Length ? "more" : "fewer")} fields than the header: {grid.Count}, "
            + $"not {headers.Length}.",
        grid.Count > headers.Length
            ? "put quotes around any number or text that has the separator in it, "
                + "or delete a separator that ends the row."
            : "give every row all its fields, and delete any line that is not data.");

    private Diagnostic OfRow(string code, string message, string fix) =>
        grid.Error(code, message, fix) with { Field = $"{table.Name}[{Rows}]" };
}
