using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Types;

namespace CounterpartyRisk.Reports.Workbooks.Xlsx;

/// <summary>What a cell is for. <see cref="CellStyles"/> gives each its colours and font.</summary>
internal enum CellStyle
{
    Plain,
    Title,
    Warning,
    Notice,
    Section,
    Header,

    /// <summary>The header of a column that may be left empty.</summary>
    LightHeader,
    Faint,
    Link,
    Editable,

    /// <summary>A cell that the reader is asked to fill in or check.</summary>
    Marked,
    Frozen,
    Working,

    /// <summary>A cell of a form. It shows all its digits and no grouping, since a copy takes what is shown.</summary>
    Filed,
}

/// <summary>
/// A cell: a constant, or a formula with the value that it has until it is recalculated. Text is never read as a
/// formula.
/// </summary>
/// <param name="Value">Its value.</param>
/// <param name="Style">What it is for.</param>
/// <param name="Type">Decides its number format. Without one, the value's own kind does.</param>
/// <param name="Formula">Its formula, without the equals sign.</param>
internal sealed record CellContent(
    Value Value, CellStyle Style = CellStyle.Plain, FormulaType? Type = null, string? Formula = null)
{
    public string? DefinedName { get; init; }

    public ValueKind Kind => Type?.Kind ?? Value.Kind;

    public static implicit operator CellContent(string? text) => new(Value: text);

    public static implicit operator CellContent(Value value) => new(Value: value);
}

/// <summary>A row of cells.</summary>
internal sealed record Row(IReadOnlyList<CellContent> Cells)
{
    public static Row Empty { get; } = new([]);

    /// <summary>How many lines of text it may grow to. Excel allows no more than the default.</summary>
    public int MaxLines { get; init; } = 27;

    /// <summary>Whether its last cell runs on to the sheet's last column.</summary>
    public bool Spans { get; init; }

    public static Row Of(params IEnumerable<CellContent> cells) => new([.. cells]);
}

/// <summary>What some cells take. A spreadsheet warns of anything else, and offers choices in a drop-down.</summary>
internal sealed record CellRule(string Cells, InputField Field, IReadOnlyList<Value> Choices)
{
    public string Need { get; init; } = Field.Need;
}

/// <summary>A text that appears while a cell is selected.</summary>
internal sealed record CellHelp(string Cell, string Title, string Text);

/// <summary>How a sheet's tab is shown.</summary>
internal enum Tab
{
    Plain,

    /// <summary>Yellow, as the cells to edit are.</summary>
    Inputs,

    /// <summary>Grey, for the sheets that few readers need.</summary>
    Rules,
    Hidden,
}

/// <summary>A worksheet, ready to be written.</summary>
/// <param name="Name">Its tab. <see cref="Names"/> makes one that spreadsheets accept.</param>
/// <param name="Title">What it holds.</param>
/// <param name="Widths">Of its columns, in characters.</param>
/// <param name="Rows">Its rows, which are made as they are written.</param>
internal sealed record Worksheet(string Name, string Title, IReadOnlyList<int> Widths, IEnumerable<Row> Rows)
{
    /// <summary>How many rows and columns stay in view, and are repeated on each printed page.</summary>
    public (int Rows, int Columns) Frozen { get; init; }

    public Tab Tab { get; init; }

    public bool ShowsGrid { get; init; }

    /// <summary>For each column, the type of what is typed below the rows that are written.</summary>
    public IReadOnlyList<FormulaType> ColumnTypes { get; init; } = [];

    /// <summary>The columns, from 0, that are folded away until the reader opens them.</summary>
    public IReadOnlyCollection<int> FoldedColumns { get; init; } = [];

    /// <summary>Defined names for ranges, each with its address on this sheet.</summary>
    public IEnumerable<(string Name, string Cells)> Ranges { get; init; } = [];

    /// <summary>Cells that stand out where a formula, written for the first of them, holds.</summary>
    public IEnumerable<(string Cells, string Formula)> Alerts { get; init; } = [];

    public IEnumerable<CellRule> Rules { get; init; } = [];

    public IEnumerable<CellHelp> Help { get; init; } = [];
}
