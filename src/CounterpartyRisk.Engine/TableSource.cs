using System.Collections;
using System.Data.Common;
using CounterpartyRisk.Engine.Evaluation;
using CounterpartyRisk.Engine.Inputs;

namespace CounterpartyRisk.Engine;

/// <summary>The rows of an input table. A run reads them once, in order, as a stream.</summary>
public abstract class TableSource
{
    internal TableSource()
    {
    }

    /// <summary>
    /// The file or sheet, as messages name it; null for rows from memory. It is read after the first batch.
    /// </summary>
    internal virtual string? Name => null;

    /// <summary>
    /// The file and line that an entry of <see cref="RowBatch.Lines"/> stands for. Rows from several files keep the
    /// file's number in it too.
    /// </summary>
    internal virtual (string? File, long Line) Locate(long line) => (Name, line);

    /// <summary>
    /// Rows from a host's own objects, or from dictionaries. The public properties of <typeparamref name="T"/> give the
    /// columns whatever their case and underscores: <c>DueDate</c> gives <c>due_date</c>.
    /// </summary>
    public static TableSource From<T>(IEnumerable<T> rows)
        where T : class
    {
        ArgumentNullException.ThrowIfNull(rows);
        return rows switch
        {
            IEnumerable<IEnumerable<KeyValuePair<string, object?>>> pairs => NamedRows.Of(pairs, row => row),
            IEnumerable<IDictionary> dictionaries => NamedRows.Of(dictionaries, PairsOf),
            _ => new ObjectRows<T>(rows),
        };

        static IEnumerable<KeyValuePair<string, object?>> PairsOf(IDictionary row) =>
            row.Keys.Cast<object>().Select(key => KeyValuePair.Create($"{key}", row[key]));
    }

    /// <summary>
    /// Rows from a query, whose fields give the columns. The reader can serve one run, and stays the caller's to
    /// dispose of.
    /// </summary>
    public static TableSource FromReader(DbDataReader reader)
    {
        ArgumentNullException.ThrowIfNull(reader);
        var runs = 0;
        return new NamedRows(Rows());

        IEnumerable<(IReadOnlyList<string>, IReadOnlyList<object?>)> Rows()
        {
            // A second run would find no rows, and give 0.
            if (Interlocked.Increment(ref runs) > 1)
            {
                throw new InvalidOperationException("A data reader's rows can be read only once.");
            }

            string[] names = [.. Enumerable.Range(0, reader.FieldCount).Select(reader.GetName)];
            var cells = new object[names.Length];
            while (reader.Read())
            {
                reader.GetValues(cells);
                yield return (names, cells);
            }
        }
    }

    /// <summary>
    /// Gives the rows in batches, each of which may be reused once the next is asked for. A cell that cannot be
    /// admitted is reported to the log, before its batch is given; the run then computes nothing more, but reads on.
    /// </summary>
    internal abstract IEnumerable<RowBatch> Read(InputTable table, RunLog log);
}
