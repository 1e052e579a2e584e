using CounterpartyRisk.Data.Cells;
using CounterpartyRisk.Data.Grids;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Evaluation;
using CounterpartyRisk.Engine.Inputs;

namespace CounterpartyRisk.Data.Tables;

/// <summary>Reads a table from a grid: finds its header, lays out its columns, and streams its rows.</summary>
internal static class GridTable
{
    /// <param name="open">Opens the grid at its start. An ordinary file is opened once.</param>
    /// <param name="names">The table, and the headers that its columns may have.</param>
    /// <param name="options">What the user stated.</param>
    /// <param name="log">Takes the problems and findings.</param>
    public static IEnumerable<RowBatch> Read(Func<Grid> open, ColumnNames names, ReadOptions options, RunLog log)
    {
        using var first = open();
        var header = HeaderRow.Find(first, names)
            ?? throw new RulebookException(
                new Diagnostic(DataCodes.NoHeader, "there is no header and no row.") { File = first.Name });
        var layout = new ColumnMap(first.Name, header, names);
        if (layout.Problems.Count > 0)
        {
            throw new RulebookException(layout.Problems);
        }

        using var again = header.IsPlain(names.Table) ? null : Below(header, open());
        var grid = again ?? first;
        int[] numbers = [.. layout.Columns.Where(column => column.IsNumeric).Select(column => column.Position)];
        var conventions = new Conventions(options, grid.Name, numbers, RowsAgain) { Currency = layout.Currency };
        var reader = new RowReader(grid, names.Table, header, layout, conventions, log.Limits);
        try
        {
            foreach (var (batch, problems, progress) in ReadAhead.Of(reader.Chunks(ReadAhead.InUse)))
            {
                log.Cancellation.ThrowIfCancellationRequested();
                options.Progress?.Invoke(grid.Name, Math.Min(progress, 0.999));
                Array.ForEach(problems, log.Report);
                if (batch.Count > 0)
                {
                    yield return batch;
                }
            }
        }
        finally
        {
            options.Progress?.Invoke(grid.Name, 1);
        }

        if (conventions.Currency is var (code, place) && reader.Rows > 0)
        {
            RunCurrency.Check(log, grid.Name, code, place);
        }

        if (reader.Rows == 0)
        {
            conventions.Tell(
                names.Table.IsRequired ? Severity.Warning : Severity.Note, "there are no rows below the header.");
        }

        if (reader.Unread.Currencies?.Warning is { } warning)
        {
            conventions.Tell(Severity.Warning, warning);
        }

        foreach (var note in layout.Notes(reader.Unread.Headless.Order()))
        {
            conventions.Tell(Severity.Note, note);
        }

        var remark = grid.Remark(
            Array.Exists(layout.Columns, column => column.Field is { Kind: ValueKind.Text, Choices.Count: 0 }));
        foreach (var finding in conventions.Findings.Append(remark).OfType<Finding>())
        {
            log.Note(finding);
        }

        IEnumerable<Grid> RowsAgain()
        {
            using var ahead = Below(header, open());
            while (ahead.MoveNext())
            {
                log.Cancellation.ThrowIfCancellationRequested();
                if (ahead.Count == header.Cells.Length)
                {
                    yield return ahead;
                }
            }
        }
    }

    private static Grid Below(HeaderRow header, Grid grid)
    {
        while (grid.Line < header.Line && grid.MoveNext())
        {
        }

        return grid;
    }
}
