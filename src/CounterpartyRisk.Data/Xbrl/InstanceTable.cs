using CounterpartyRisk.Data.Sources;
using CounterpartyRisk.Data.Tables;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Evaluation;
using CounterpartyRisk.Engine.Inputs;
using CounterpartyRisk.Engine.Reading;

namespace CounterpartyRisk.Data.Xbrl;

/// <summary>The rows that an instance holds for one table. A row's line is that of its first amount.</summary>
internal sealed class InstanceTable(FileReading entry, FactCell[][] rows, InstanceContent instance) : TableSource
{
    internal override string Name => entry.File;

    /// <summary>One table of an instance that gives no other.</summary>
    /// <exception cref="RulebookException">The file is not an instance, or has no fact of the table.</exception>
    public static InstanceTable InFile(DataFile file, InputTable table, RunLog log)
    {
        var content = FactCollector.Read(file, [table], log.Limits, log.Cancellation);
        Array.ForEach(content.Findings, log.NoteOnce);
        return content.Tables.GetValueOrDefault(table.Name) is { Length: > 0 } found
            ? new(file.Entry(log.Cancellation), found, content)
            : throw file.Refusal(XbrlCodes.NoFacts, $"the instance has no fact of the table '{table.Name}'.");
    }

    internal override IEnumerable<RowBatch> Read(InputTable table, RunLog log)
    {
        int[] amounts = [.. table.Columns.Index().Where(at => at.Item.Kind == ValueKind.Money).Select(at => at.Index)];
        var totals = new ColumnTotals(table, amounts.Select(column => table.Columns[column]));
        var batch = new RowBatch(table);
        for (var index = 0; index < rows.Length; index++)
        {
            log.Cancellation.ThrowIfCancellationRequested();
            var row = rows[index];
            var line = amounts.Select(column => row[column]).Concat(row).First(cell => cell.Line > 0).Line;
            batch.Lines[batch.Count] = line;
            for (var column = 0; column < row.Length; column++)
            {
                var (field, cell) = (table.Columns[column], row[column]);
                if (!field.TryConvert(cell.Text, out var value))
                {
                    var place = $"{table.Name}[{index}].{field.Name}";
                    var problem = field.Refusal(SubjectOf(table, field), cell.Text ?? "");
                    log.Report(problem with { File = Name, Line = cell.Line > 0 ? cell.Line : line, Field = place });
                    value = default;
                }

                batch.Set(column, batch.Count, value);
            }

            if (++batch.Count == RowBatch.Capacity || index == rows.Length - 1)
            {
                totals.Add(batch);
                yield return batch;
                batch.Count = 0;
            }
        }

        Account(table, totals, log);
    }

    private static string SubjectOf(InputTable table, InputField field) =>
        $"'{field.Name}'{(field.Code is null ? "" : $" ({field.Code})")} of '{table.Name}'";

    private void Account(InputTable table, ColumnTotals totals, RunLog log)
    {
        var amounts = totals.Amounts(instance.Currency);
        if (instance.Currency is { } currency && amounts.Length > 0)
        {
            RunCurrency.Check(log, Name, currency, $"the table '{table.Name}'");
        }

        if (instance.Subject?.Date is { } day && log.AsOf is { } asOf && day != asOf)
        {
            var message = $"{Name}: the facts are as of {(Value)day}, but the run is as of {(Value)asOf}.";
            log.NoteOnce(DataCodes.Warning(XbrlCodes.OtherDate, message));
        }

        log.Reading.Files.Add(entry with
        {
            Input = table.Name,
            Read = new(totals.Rows, totals.FirstLine, amounts),
            Totals = amounts,
            Titles = instance.Subject is (var entity, { } date) ? [$"{entity}, as of {(Value)date}"] : [],
        });
    }
}
