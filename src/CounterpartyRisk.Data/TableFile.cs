using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Evaluation;
using CounterpartyRisk.Engine.Inputs;
using nietras.SeparatedValues;

namespace CounterpartyRisk.Data;

/// <summary>Tables from files.</summary>
public static class TableFile
{
    /// <summary>The rows of a file. It is opened by each run that reads it.</summary>
    public static TableSource Open(string path, ReadOptions? options = null) => Open(DataFile.At(path), options ?? ReadOptions.Default);

    internal static TableSource Open(DataFile file, ReadOptions options) => new PlainCsv(file, options);

    private sealed class PlainCsv(DataFile file, ReadOptions options) : TableSource
    {
        internal override string Name => file.Name;

        public ReadOptions Options => options;

        internal override IEnumerable<RowBatch> Read(InputTable table, RunLog log)
        {
            using var reader = Sep.Reader(o => o with { Unescape = true }).From(file.Open());
            var rows = new List<(IReadOnlyList<string>, IReadOnlyList<object?>)>();
            foreach (var row in reader)
            {
                rows.Add((reader.Header.ColNames, row[..].ToStringsArray()));
            }

            return new NamedRows(rows).Read(table, log);
        }
    }
}
