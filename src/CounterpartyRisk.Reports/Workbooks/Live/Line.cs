using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Engine.Types;
using SpreadCheetah;

namespace CounterpartyRisk.Reports.Workbooks.Live;

internal enum Purpose
{
    /// <summary>An input or a parameter.</summary>
    Editable,

    Live,

    /// <summary>Structure that is written as the engine found it.</summary>
    Frozen,

    /// <summary>A part of another cell's formula. It may show an error where that formula does not use it.</summary>
    Working,
}

/// <summary>One cell of a list sheet, or one column of a table's sheet.</summary>
/// <param name="sheet">Where it stands.</param>
/// <param name="name">Its name in the rulebook, or one made for it.</param>
/// <param name="title">Its label.</param>
/// <param name="purpose">What a reader may do with it.</param>
/// <param name="type">How it is shown.</param>
/// <param name="valueAt">The engine's value on a row, from 0.</param>
internal sealed class Line(
    Sheet sheet, string name, string title, Purpose purpose, FormulaType type, Func<int, Value> valueAt)
{
    public Sheet Sheet { get; } = sheet;

    public string Name { get; } = name;

    public string Title { get; } = title;

    public Purpose Purpose { get; } = purpose;

    public FormulaType Type { get; } = type;

    public Func<int, Value> ValueAt { get; } = valueAt;

    /// <summary>Its formula on a row; null for a constant. It can be printed once every step has its place.</summary>
    public Func<int, string>? FormulaAt { get; init; }

    /// <summary>The heading that it shares with its neighbours.</summary>
    public string Section { get; init; } = "";

    public string? Source { get; init; }

    /// <summary>The formula as the rulebook has it, or what an input takes.</summary>
    public string? Rule { get; init; }

    public TextSpan Span { get; init; }

    public IReadOnlyList<Value> Choices { get; init; } = [];

    /// <summary>The defined name of its cell or range, once a formula has called for one.</summary>
    public string? DefinedName { get; set; }

    public string Letter => field ??= SpreadsheetUtility.GetColumnName(Sheet.Lines.IndexOf(this) + 1);

    /// <summary>The absolute address of all its cells on its own sheet.</summary>
    public string Range => $"${Letter}${Sheet.FirstRow}:${Letter}${Sheet.FirstRow + Sheet.RowCount - 1}";

    /// <summary>Its cell on a row of its table, as a formula on some sheet writes it.</summary>
    public string CellAt(int row, Sheet? from) =>
        $"{(from == Sheet ? "" : Sheet.Prefix)}{Letter}{Sheet.FirstRow + row}";

    /// <summary>The same, as a formula on its own sheet writes it.</summary>
    public string Beside(int row) => CellAt(row, Sheet);

    /// <summary>Its cells from the first row down to one, as a formula on its own sheet writes them.</summary>
    public string DownTo(int row) => $"{Letter}${Sheet.FirstRow}:{Beside(row)}";
}
