using CounterpartyRisk.Data.Cells;
using CounterpartyRisk.Data.Doubts;
using CounterpartyRisk.Data.Grids;
using CounterpartyRisk.Data.Sources;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Evaluation;
using CounterpartyRisk.Engine.Inputs;
using CounterpartyRisk.Engine.Reading;

namespace CounterpartyRisk.Data.Tables;

/// <summary>
/// Reads one source from its grid: finds the header, lays out the columns, streams the rows, and accounts for them.
/// </summary>
internal sealed class GridTable : IDisposable
{
    private readonly Source source;
    private readonly InputTable table;
    private readonly RunLog log;
    private readonly Func<Grid> open;
    private readonly Lazy<string?> hash;
    private readonly Grid grid;
    private readonly ColumnMap map;
    private readonly Conventions conventions;
    private readonly SourceRows rows;
    private readonly Lazy<bool> lastSeparator;

    /// <summary>Opens the file and goes to its header. An ordinary file is opened once.</summary>
    /// <exception cref="RulebookException">The file cannot be read, or its header does not fit.</exception>
    public GridTable(Source source, InputTable table, RunLog log, OpenedFiles files)
    {
        (this.source, this.table, this.log) = (source, table, log);
        (open, hash) = (files.Grids(source, table, log.Reading), files.HashOf(source.File));
        grid = open();
        try
        {
            var names = source.NamesOfOthers(table);
            var header = HeaderRow.Find(grid, names, source)
                ?? throw new RulebookException(
                    new Diagnostic(DataCodes.NoHeader, "there is no header and no row.") { File = grid.Name });
            map = new ColumnMap(grid.Name, header, names, source);
            if (map.Problems.Count > 0)
            {
                throw new RulebookException(map.Problems);
            }

            lastSeparator = new(() => LastSeparator.EndsEveryRow(RawRows(), map));
            if (!header.IsCurrent)
            {
                grid.Dispose();
                grid = OpenAtHeader();
            }

            grid.Fit(header.Cells.Length, lastSeparator);
        }
        catch
        {
            grid.Dispose();
            throw;
        }

        conventions = NewConventions();
        var money = Array.FindAll(map.Bound, column => column.IsMoney && column.Parts.Length > 0);
        var isUnproved = source is { Declared: not null, HasControlTotals: false, RowCount: null };
        rows = new(money, NewCounter, log.Cancellation)
        {
            LikeData = isUnproved ? new(source, map, NewCounter(money)) : null,
        };
    }

    /// <param name="problems">Takes the problems of the rows.</param>
    /// <param name="rowsBefore">How many rows the table has from earlier sources.</param>
    /// <exception cref="RulebookException">A control total differs.</exception>
    public IEnumerable<RowBatch> Read(SourceProblems problems, long rowsBefore)
    {
        // A source's hash is part of the record, so it is taken now, while the rows are read.
        var hashing = source.Declared is null ? null : Task.Run(() => hash.Value);
        var given = map.Bound.Where(column => column.IsMoney).Select(column => column.Field);
        var proved = source.Totals.Select(total => total.Field).OfType<InputField>();
        var totals = new ColumnTotals(table, given.Concat(proved));
        var reader = new RowReader(grid, table, source, map, conventions, rows, log.Limits) { RowsBefore = rowsBefore };
        try
        {
            foreach (var (batch, found, progress) in ReadAhead.Of(reader.Chunks(ReadAhead.InUse)))
            {
                log.Cancellation.ThrowIfCancellationRequested();
                source.Options.Progress?.Invoke(grid.Name, Math.Min(progress, 0.999));
                problems.Report(found);
                if (batch.Count > 0)
                {
                    totals.Add(batch);
                    yield return batch;
                }
            }
        }
        finally
        {
            source.Options.Progress?.Invoke(grid.Name, 1);
        }

        conventions.Currency = source.Currency is { } rates ? (rates.To, "the source") : conventions.Currency;
        if (conventions.Currency is var (code, place) && reader.Rows > 0)
        {
            RunCurrency.Check(log, grid.Name, code, place, source.Options.ReportingCurrency);
        }

        var doubts = problems.HasAny ? [] : Doubts(reader, totals);
        problems.Report([.. doubts.Where(doubt => doubt.Refuses).Select(doubt => doubt.AsProblem(grid.Name))]);
        if (!problems.HasAny)
        {
            doubts.ForEach(doubt => log.Note(doubt.AsWarning(grid.Name)));
            var controls = new ControlTotals(source, map, open, conventions).Check(grid.Name, totals);
            Tell(reader);
            hashing?.GetAwaiter().GetResult();
            Account(reader, totals, controls);
        }
    }

    public void Dispose() => grid.Dispose();

    private List<Doubt> Doubts(RowReader reader, ColumnTotals totals)
    {
        var (names, header) = (source.NamesOfOthers(table), map.Header);
        var above = from row in header.Above from cell in row.Cells where cell != "" select (row.Line, cell);
        var read = new ReadColumns(table, map.Columns)
        {
            Source = source.Declared is null ? null : source,
            Stated = [.. table.Columns.Where(column => names.OwnHeader(column) is not null)],
            Titles = [(header.Line, grid.SheetName), .. above],
        };

        // Whoever writes a source chooses what is not read, and is only warned.
        Doubt?[] doubts =
        [
            reader.Subtotals,
            source.HasControlTotals
                ? null
                : ScaleDoubts.OfHeaders(read, header.Line, column => totals[column.Field] != 0),
            .. from doubt in reader.Unread.Doubts(read)
               select doubt with { Refuses = doubt.Refuses && read.Source is null },
        ];
        return [.. doubts.OfType<Doubt>()];
    }

    private void Tell(RowReader reader)
    {
        if (reader.Rows == 0 && source.RowCount is null)
        {
            TellOfNoRows();
        }

        foreach (var note in map.Notes(reader.Unread.Headless.Order()))
        {
            conventions.Tell(Severity.Note, note);
        }

        var readsFreeText = map.Columns.Any(column =>
            column.Field is { Kind: ValueKind.Text, Choices: [] } && !column.Field.IsOptionalLabel);
        Finding?[] findings = [.. map.Warnings, .. conventions.Findings, grid.Remark(readsFreeText)];
        foreach (var finding in findings.OfType<Finding>())
        {
            log.Note(finding);
        }
    }

    // An export that has lost its rows looks just like one that has none.
    private void TellOfNoRows()
    {
        const string NoRows = "there are no rows below the header.";
        var sayNone = $"If there are none, say so in an input file: {table.Name}: []";
        if (source.Declared is not null)
        {
            Warn("the source reads no rows. If there are none, say so with row_count: 0.");
        }
        else if (table.IsRequired && !source.MayBeEmpty)
        {
            Warn($"{NoRows} {sayNone}");
        }
        else
        {
            conventions.Tell(Severity.Note, NoRows);
            if (!source.MayBeEmpty)
            {
                Warn($"the table '{table.Name}' is empty, so it adds nothing. {sayNone}");
            }
        }

        void Warn(string message) => log.Note(DataCodes.Warning(DataCodes.NoRows, $"{grid.Name}: {message}"));
    }

    private void Account(RowReader reader, ColumnTotals totals, ControlTotal[] controls)
    {
        reader.Filter?.LeaveOutRest();
        var currency = conventions.Currency?.Code;
        var received = totals.Amounts(currency);
        var sheet = grid.SheetName == "" ? null : grid.SheetName;
        log.Reading.Files.Add(new FileReading(grid.Name, hash)
        {
            Input = table.Name,
            Source = source.Declared is var (_, name) ? (name, sheet) : null,
            Read = new(totals.Rows, totals.FirstLine, reader.Computed?.ByCurrency?.Amounts(null) ?? received),
            LeftOut = rows.LeftOut(source.Currency is null ? currency : null),
            Totals = received,
            Scale = source.Scale,
            Rates = source.Currency?.Rates[1..] ?? [],
            Controls = controls,
            Titles = [.. map.Header.Above.Select(row => string.Join(' ', row.Cells.Where(cell => cell.Length > 0)))],
            UnreadHeaders = [.. map.Unread, .. reader.Unread.Headless.Order().Select(ColumnMap.Headless)],
            Caught = [.. reader.Computed?.Caught ?? []],
        });
        if (source.Declared is not null)
        {
            SheetCoverage.Add(log, new((hash.Value, grid.SheetName), grid.Name, source, rows, CountAgain));
        }
    }

    private RowCounter CountAgain(LineSet lines, BoundColumn[] columns, bool needsAmount)
    {
        var counter = NewCounter(columns);
        foreach (var row in RowsAgain().Where(row => lines.Contains(row.Line)))
        {
            counter.Add(row, needsAmount);
        }

        return counter;
    }

    private RowCounter NewCounter(BoundColumn[] columns) =>
        new(source, map.Header, columns, NewConventions(), log.Limits);

    private Conventions NewConventions()
    {
        int[] numbers = [.. map.Columns.Where(column => column.IsNumeric).Select(column => column.Position)];
        return new(source.Options, grid.Name, numbers, RowsAgain) { Currency = map.Currency };
    }

    // The rows of the table, through a grid of their own. Those that 'only' leaves to another source are among them.
    private IEnumerable<Grid> RowsAgain()
    {
        using var ahead = OpenAtHeader();
        ahead.Fit(map.Header.Cells.Length, lastSeparator);
        var filter = source.Declared is null ? null : new RowFilter(ahead, source with { Only = [] }, map, _ => { });
        while (filter?.MoveNext() ?? ahead.MoveNext())
        {
            log.Cancellation.ThrowIfCancellationRequested();
            if (ahead.Count == map.Header.Cells.Length)
            {
                yield return ahead;
            }
        }
    }

    private IEnumerable<Grid> RawRows()
    {
        using var ahead = OpenAtHeader();
        while (ahead.MoveNext())
        {
            yield return ahead;
        }
    }

    private Grid OpenAtHeader()
    {
        var opened = open();
        while (opened.Line < map.Header.Line && opened.MoveNext())
        {
        }

        return opened;
    }
}
