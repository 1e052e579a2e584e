using CounterpartyRisk.Data.Sources;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Evaluation;
using CounterpartyRisk.Engine.Inputs;

namespace CounterpartyRisk.Data.Documents;

/// <summary>
/// A YAML or JSON file that is given for one table. It is a list of rows, or gives that table's sources: alone, or as
/// an input file with nothing else in it.
/// </summary>
internal sealed class TableDocument(DataFile file, ReadOptions options, Func<string, DataFile?> beside) : TableSource
{
    // Whatever run reads it last, its sources have the same names.
    private TableSource rows = new SourceTable(new Source(file, options));

    internal override string? Name => rows.Name;

    internal override (string? File, long Line) Locate(long line) => rows.Locate(line);

    /// <summary>The sources that the file gives and their layouts; null if it gives none.</summary>
    public (Source[] Sources, List<DataFile> Layouts)? Bind(InputTable table, KeyReader keys, Limits limits)
    {
        var binder = new SourceBinder(keys, beside, options);
        return SourcesOf(table, limits) is { } given ? (binder.Table(given, table), binder.Layouts) : null;
    }

    internal override IEnumerable<RowBatch> Read(InputTable table, RunLog log)
    {
        var keys = new KeyReader();
        if (Bind(table, keys, log.Limits) is not var (sources, layouts))
        {
            return new SourceTable(new Source(file, options)).Read(table, log);
        }

        keys.Problems.ForEach(problem => log.Report(problem with { Field = problem.Field ?? table.Name }));
        log.Reading.Files.AddRange(layouts.Prepend(file).Select(read => read.Entry(log.Cancellation)));
        return keys.Problems.Count > 0 ? [] : (rows = new SourceTable(sources)).Read(table, log);
    }

    // What is wrong with a file that gives no sources is told when it is read as a list.
    private Member? SourcesOf(InputTable table, Limits limits)
    {
        try
        {
            var format = FileFormats.Of(file, FileFormat.Csv);
            var isList = file.Head(512).SkipWhile(IsLead).FirstOrDefault() == '[';
            if (format is not (FileFormat.Json or FileFormat.Yaml) || isList)
            {
                return null;
            }

            var root = Document.Read(file, format, limits);
            return DocumentInputs.Split(root).Values.Members switch
            {
                [{ Name: SourceBinder.SourcesKey } only] => new(table.Name, only.At, root with { Members = [only] }),
                [{ Value.Members: not null } only] when only.Name == table.Name => only,
                _ => null,
            };
        }
        catch (RulebookException)
        {
            return null;
        }

        // White space, a byte-order mark and the zeros of UTF-16.
        static bool IsLead(byte sign) => sign is <= (byte)' ' or > 0x7F;
    }
}
