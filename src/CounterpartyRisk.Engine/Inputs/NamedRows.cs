using CounterpartyRisk.Engine.Evaluation;

namespace CounterpartyRisk.Engine.Inputs;

/// <summary>Rows that name their own cells: a database reader's, or dictionaries.</summary>
internal sealed class NamedRows(IEnumerable<(IReadOnlyList<string> Names, IReadOnlyList<object?> Cells)> rows)
    : TableSource
{
    public static NamedRows Of<T>(IEnumerable<T> rows, Func<T, IEnumerable<KeyValuePair<string, object?>>> pairsOf) =>
        new(rows.Select((row, index) =>
        {
            var cells = pairsOf(row ?? throw HostColumns.NullRow(index + 1)).ToArray();
            IReadOnlyList<string> names = Array.ConvertAll(cells, cell => cell.Key);
            IReadOnlyList<object?> values = Array.ConvertAll(cells, cell => cell.Value);
            return (names, values);
        }));

    internal override IEnumerable<RowBatch> Read(InputTable table, RunLog log)
    {
        var columns = new HostColumns(table, log);
        var batch = new RowBatch(table);
        IReadOnlyList<string>? matched = null;
        int[]? positions = null;
        long line = 0;
        foreach (var (names, cells) in rows)
        {
            if (matched != names && matched?.SequenceEqual(names) != true)
            {
                (matched, positions) = (names, columns.Match(names));
            }

            if (positions is null)
            {
                yield break;
            }

            batch.Lines[batch.Count] = ++line;
            for (var column = 0; column < positions.Length; column++)
            {
                columns.Put(batch, column, batch.Count, positions[column] < 0 ? null : cells[positions[column]]);
            }

            if (++batch.Count == RowBatch.Capacity)
            {
                yield return batch;
                batch.Count = 0;
            }
        }

        if (batch.Count > 0)
        {
            yield return batch;
        }
    }
}
