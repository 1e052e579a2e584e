using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Evaluation;
using CounterpartyRisk.Engine.Inputs;

namespace CounterpartyRisk.Validation.Reruns;

/// <summary>
/// Gives a held table to a run. Each cell meets its declaration again, since a scenario may have changed the cell, or
/// another version the declaration.
/// </summary>
internal sealed class HeldRows(HeldTable rows) : TableSource
{
    internal override (string? File, long Line) Locate(long line) =>
        rows.LocationOf((int)line - 1) is { } place ? (place.File, place.Line) : (null, line);

    internal override IEnumerable<RowBatch> Read(InputTable table, RunLog log)
    {
        var batch = new RowBatch(table);
        for (var start = 0; start < rows.Count; start += RowBatch.Capacity)
        {
            batch.Count = Math.Min(RowBatch.Capacity, rows.Count - start);
            for (var row = 0; row < batch.Count; row++)
            {
                batch.Lines[row] = start + row + 1;
            }

            for (var column = 0; column < table.Columns.Count; column++)
            {
                Fill(batch, column, start, log);
            }

            yield return batch;
        }
    }

    private void Fill(RowBatch batch, int column, int start, RunLog log)
    {
        var field = batch.Table.Columns[column];
        var cells = rows.Column(field.Name);
        for (var row = 0; row < batch.Count; row++)
        {
            var cell = cells(start + row);
            var admitted = cell;
            if (cell.IsBlank ? field.IsRequired : !field.TakesAsItIs(cell) && !field.TryConvert(cell, out admitted))
            {
                var (file, line) = Locate(batch.Lines[row]);
                var refusal = field.Refusal($"column '{field.Name}'", cell.ToString());
                log.Report(refusal with { File = file ?? batch.Table.Name, Line = line });
                admitted = default;
            }

            batch.Set(column, row, admitted);
        }
    }
}
