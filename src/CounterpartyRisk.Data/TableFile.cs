using CounterpartyRisk.Data.Documents;
using CounterpartyRisk.Data.Grids;
using CounterpartyRisk.Data.Tables;
using CounterpartyRisk.Data.Workbooks;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Evaluation;
using CounterpartyRisk.Engine.Inputs;

namespace CounterpartyRisk.Data;

/// <summary>Tables from files.</summary>
public static class TableFile
{
    /// <summary>
    /// The rows of a CSV file, a workbook, or a JSON or YAML list. The file is opened by each run that reads it, and
    /// that run reports what is wrong with it.
    /// </summary>
    /// <param name="path">The file. A workbook's path may be followed by <c>#Sheet</c>.</param>
    /// <param name="options">What the file's own evidence may not settle.</param>
    public static TableSource Open(string path, ReadOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(path);
        return Open(
            DataFile.Find(path, name => DataFile.At(name)) ?? DataFile.At(path), options ?? ReadOptions.Default);
    }

    internal static TableSource Open(DataFile file, ReadOptions options) => new Source(file, options);

    private sealed class Source(DataFile file, ReadOptions options) : TableSource
    {
        internal override string Name => file.Sheet is null ? file.Name : $"{file.Name}#{file.Sheet}";

        // A file that cannot be read is one problem among others: the run goes on to the next table.
        internal override IEnumerable<RowBatch> Read(InputTable table, RunLog log)
        {
            IEnumerator<RowBatch>? batches = null;
            try
            {
                while (MoveNext() is { } batch)
                {
                    yield return batch;
                }
            }
            finally
            {
                batches?.Dispose();
            }

            RowBatch? MoveNext()
            {
                try
                {
                    batches ??= Batches(new ColumnNames(table, options.Headers), log).GetEnumerator();
                    return batches.MoveNext() ? batches.Current : null;
                }
                catch (RulebookException e) when (!log.IsFull)
                {
                    foreach (var problem in e.Diagnostics)
                    {
                        log.Report(problem with { Field = problem.Field ?? table.Name });
                    }

                    return null;
                }
            }
        }

        private IEnumerable<RowBatch> Batches(ColumnNames names, RunLog log)
        {
            switch (FileFormats.Of(file, FileFormat.Csv))
            {
                case FileFormat.Csv:
                    var dialect = CsvDialect.Of(file, options.Encoding, names.IsHeader);
                    return GridTable.Read(
                        () => new CsvGrid(file, dialect, log.Limits, log.Cancellation), names, options, log);
                case FileFormat.Workbook:
                    return SheetChoice.Read(file, names, options, log);
                case var format:
                    var rows = Document.Read(file, format, log.Limits).Rows
                        ?? throw file.Refusal(
                            DataCodes.WrongFormat,
                            "the file is not a list of rows.",
                            "if it names its inputs, give it with --input.");
                    return new DocumentTable(
                        file.Name, rows, options, refusesUnknownKeys: false).Read(names.Table, log);
            }
        }
    }
}
