using CounterpartyRisk.Data.Documents;
using CounterpartyRisk.Data.Tables;
using CounterpartyRisk.Data.Xbrl;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Evaluation;
using CounterpartyRisk.Engine.Inputs;

namespace CounterpartyRisk.Data.Sources;

/// <summary>A table whose rows come from one source or several, in order. Every file is read through here.</summary>
internal sealed class SourceTable(params Source[] sources) : TableSource
{
    // A row's line has its source's number above these bits, so that a run needs no second column to place it.
    private const int LineBits = 40;

    internal override string Name => NameOf(sources[0]);

    internal override (string? File, long Line) Locate(long line) =>
        (NameOf(sources[line >> LineBits]), line & ((1L << LineBits) - 1));

    internal override IEnumerable<RowBatch> Read(InputTable table, RunLog log)
    {
        var rows = 0L;
        foreach (var (number, source) in sources.Index())
        {
            var problems = new SourceProblems(source, table, log);
            using var batches = Batches(source, table, log, problems, rows).GetEnumerator();
            while (MoveNext(batches, problems, log))
            {
                for (var row = 0; number > 0 && row < batches.Current.Count; row++)
                {
                    batches.Current.Lines[row] |= (long)number << LineBits;
                }

                rows += batches.Current.Count;
                yield return batches.Current;
            }
        }
    }

    private static string NameOf(Source source) =>
        source.File.Sheet is null ? source.File.Name : $"{source.File.Name}#{source.File.Sheet}";

    // A file that cannot be read is one problem among others: the run goes on to the next.
    private static bool MoveNext(IEnumerator<RowBatch> batches, SourceProblems problems, RunLog log)
    {
        try
        {
            return batches.MoveNext();
        }
        catch (RulebookException e) when (!log.IsFull)
        {
            problems.Report(e.Diagnostics);
            return false;
        }
    }

    private static IEnumerable<RowBatch> Batches(
        Source source, InputTable table, RunLog log, SourceProblems problems, long rowsBefore)
    {
        var files = log.Reading.Shared(() => new OpenedFiles(log.Limits, log.Cancellation));
        var format = FileFormats.Of(source.File, FileFormat.Csv);
        var isList = source.Declared is null && format is FileFormat.Json or FileFormat.Yaml;
        var whole = isList ? DocumentTable.InFile(source, format, log.Limits)
            : source.Declared is null && format is FileFormat.Xbrl ? InstanceTable.InFile(source.File, table, log)
            : (TableSource?)null;
        using var grid = whole is null ? new GridTable(source, table, log, files) : null;
        var batches = grid?.Read(problems, rowsBefore) ?? whole?.Read(table, log) ?? [];
        foreach (var batch in batches)
        {
            yield return batch;
        }
    }
}
