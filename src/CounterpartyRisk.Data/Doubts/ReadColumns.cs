using CounterpartyRisk.Data.Cells;
using CounterpartyRisk.Data.Sources;
using CounterpartyRisk.Engine;

namespace CounterpartyRisk.Data.Doubts;

/// <summary>What was read from a file, against which the rest of it is judged.</summary>
/// <param name="Table">The table.</param>
/// <param name="Columns">The file's columns that give inputs.</param>
internal sealed record ReadColumns(InputTable Table, Column[] Columns)
{
    /// <summary>The source that the user wrote; null for a plain file or a list of rows.</summary>
    public Source? Source { get; init; }

    /// <summary>The table's columns that the user has given a header, a constant or nothing.</summary>
    public InputField[] Stated { get; init; } = [];

    /// <summary>The sheet's name and the texts above the header.</summary>
    public (long Line, string Text)[] Titles { get; init; } = [];

    /// <summary>The table's columns that the file lacks, and about which the user has said nothing.</summary>
    public IEnumerable<InputField> Absent => Table.Columns.Except(Stated).Except(Columns.Select(read => read.Field));

    public Column? Of(InputField? field) => Array.Find(Columns, column => column.Field == field);
}
