using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Types;

namespace CounterpartyRisk.Reports.Workbooks.Xlsx;

/// <summary>How a cell looks. <see cref="CellStyles"/> gives each its style.</summary>
internal enum CellStyle
{
    Plain,
    Title,
    Warning,
    Notice,
    Section,
    Header,
    Faint,
    Link,
    Editable,
    Frozen,
    Working,
}

/// <summary>
/// A cell: a constant, or a formula with the value that it has until it is recalculated. Text is never read as a
/// formula.
/// </summary>
internal sealed record CellContent(
    Value Value, CellStyle CellStyle = CellStyle.Plain, FormulaType? Type = null, string? Formula = null)
{
    public string? DefinedName { get; init; }

    public static implicit operator CellContent(string? text) => new(Value: text);
}

/// <summary>A row of cells.</summary>
internal sealed record Row(IReadOnlyList<CellContent> Boxes)
{
    public static Row Empty { get; } = new([]);

    /// <summary>How many lines of text it may grow to. Excel allows no more than the default.</summary>
    public int MaxLines { get; init; } = 27;

    /// <summary>Whether its last cell runs on to the page's last column.</summary>
    public bool Spans { get; init; }

    public static Row Of(params IEnumerable<CellContent> boxes) => new([.. boxes]);
}

/// <summary>A worksheet, ready to be written.</summary>
/// <param name="Name">Its tab.</param>
/// <param name="Title">What it holds.</param>
/// <param name="Widths">Of its columns, in characters.</param>
/// <param name="Rows">Its rows, which are made as they are written.</param>
internal sealed record Page(string Name, string Title, IReadOnlyList<int> Widths, IEnumerable<Row> Rows)
{
    public (int Rows, int Columns) Frozen { get; init; }

    /// <summary>Whether it has cells to edit, which its tab shows.</summary>
    public bool IsEditable { get; init; }

    public bool ShowsGrid { get; init; }

    /// <summary>Defined names for ranges, each with its address on this page.</summary>
    public IEnumerable<(string Name, string Cells)> Ranges { get; init; } = [];

    /// <summary>Cells that stand out where a formula, written for the first of them, holds.</summary>
    public IEnumerable<(string Cells, string Formula)> Alerts { get; init; } = [];

    /// <summary>Cells that offer a list to choose from.</summary>
    public IEnumerable<(string Cells, IReadOnlyList<Value> Choices)> Lists { get; init; } = [];
}
