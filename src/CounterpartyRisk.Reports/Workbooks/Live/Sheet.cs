using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Reports.Workbooks.Xlsx;

namespace CounterpartyRisk.Reports.Workbooks.Live;

/// <summary>What a sheet is for, in the order of the tabs.</summary>
internal enum SheetKind
{
    Inputs,
    Parameters,
    Steps,
    Pairs,
}

/// <summary>A list of single values or, if it has a table, that table's rows, numbered in the first column.</summary>
internal sealed class Sheet(string name, string title, SheetKind kind, Table? table, int rowCount)
{
    /// <summary>The sheet's row on which a table starts, below its headings.</summary>
    public const int FirstRow = 8;

    public string Name { get; } = name;

    public string Title { get; } = title;

    public SheetKind Kind { get; } = kind;

    public Table? Table { get; } = table;

    public int RowCount { get; } = rowCount;

    public List<Line> Lines { get; } = [];

    /// <summary>What stands before an address in a formula on another sheet.</summary>
    public string Prefix => Excel.Prefix(Name);
}
