using CounterpartyRisk.Engine.Plans;

namespace CounterpartyRisk.Engine;

/// <summary>
/// The rows of a table after a run, or the cells of a reporting template as rows of row, column, label and value.
/// </summary>
public sealed class ResultTable
{
    internal ResultTable(
        string name,
        string title,
        IReadOnlyList<string> columns,
        IReadOnlyList<IReadOnlyList<Value>> rows,
        long rowCount) =>
        (Name, Title, Columns, Rows, RowCount) = (name, title, columns, rows, rowCount);

    /// <summary>Its name in the rulebook.</summary>
    public string Name { get; }

    /// <summary>Its label for people.</summary>
    public string Title { get; }

    /// <summary>The names of its columns: inputs or keys, then steps.</summary>
    public IReadOnlyList<string> Columns { get; }

    /// <summary>The rows that were kept, each with a value for every column.</summary>
    public IReadOnlyList<IReadOnlyList<Value>> Rows { get; }

    /// <summary>How many rows it has, kept or not.</summary>
    public long RowCount { get; }

    /// <summary>How to show it; null for a template.</summary>
    internal ShownTable? Shown { get; init; }

    /// <summary>Each kept row's position in the table before any filter, from 0.</summary>
    internal IReadOnlyList<long> Positions { get; init; } = [];

    /// <summary>One cell, by its row's position from 0 and its column's name.</summary>
    /// <exception cref="KeyNotFoundException">There is no such column.</exception>
    public Value this[int row, string column]
    {
        get
        {
            for (var index = 0; index < Columns.Count; index++)
            {
                if (Columns[index] == column)
                {
                    return Rows[row][index];
                }
            }

            throw new KeyNotFoundException($"'{Name}' has no column '{column}'.");
        }
    }
}
