using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Reports.Workbooks.Xlsx;

namespace CounterpartyRisk.Reports.Workbooks.Live;

/// <summary>What a sheet is for, in the order of the tabs.</summary>
internal enum SheetKind
{
    /// <summary>A table that the rulebook makes and shows.</summary>
    Results,
    Inputs,
    Parameters,
    Steps,

    /// <summary>A table that the rulebook makes only on the way to its results. It is hidden.</summary>
    Working,

    /// <summary>The terms of a total over pairs of rows. It is hidden.</summary>
    Pairs,
}

/// <summary>
/// A list of single values or, if it has a table, that table's rows, numbered in the first column. A table that is made
/// from others has spare rows below those of the run, which an edit can bring into use.
/// </summary>
internal sealed class Sheet(string name, string title, SheetKind kind, Table? table)
{
    /// <summary>The sheet's row on which a table starts, below its headings.</summary>
    public const int FirstRow = 8;

    public string Name { get; } = name;

    public string Title { get; } = title;

    public SheetKind Kind { get; } = kind;

    public Table? Table { get; } = table;

    /// <summary>The rows that the table has in the run.</summary>
    public int UsedRows { get; init; } = 1;

    /// <summary>Those and the spare ones.</summary>
    public int RowCount { get; init; } = 1;

    /// <summary>The column that is blank on just the rows that are not in use; null if all rows always are.</summary>
    public Line? InUse { get; set; }

    public List<Line> Lines { get; } = [];

    public bool IsHidden => Kind is SheetKind.Working or SheetKind.Pairs;

    /// <summary>What stands before an address in a formula on another sheet.</summary>
    public string Prefix => Excel.Prefix(Name);
}
