using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Engine.Types;
using CounterpartyRisk.Reports.Workbooks.Xlsx;

namespace CounterpartyRisk.Reports.Workbooks.Live;

internal enum Purpose
{
    /// <summary>An input or a parameter.</summary>
    Editable,

    Live,

    /// <summary>A constant that may not be edited.</summary>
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
    private bool? hasNegativeValues;

    public Sheet Sheet { get; } = sheet;

    public string Name { get; } = name;

    public string Title { get; } = title;

    public Purpose Purpose { get; } = purpose;

    public FormulaType Type { get; } = type;

    /// <summary>Its formula on a row that is in use; null for a constant.</summary>
    public Func<int, string>? Formula { get; init; }

    /// <summary>The heading that it shares with its neighbours.</summary>
    public string Section { get; init; } = "";

    public string? Source { get; init; }

    /// <summary>The formula as the rulebook has it, or what an input takes.</summary>
    public string? Rule { get; init; }

    public TextSpan Span { get; init; }

    /// <summary>For an input: what may be typed into it.</summary>
    public InputField? Field { get; init; }

    /// <summary>Whether it is among the few columns that a reader sees first. The others are folded away.</summary>
    public bool IsFeatured { get; init; }

    /// <summary>The defined name of its cell or range, once a formula has called for one.</summary>
    public string? DefinedName { get; set; }

    public string Letter => field ??= Excel.Letter(Sheet.Lines.IndexOf(this));

    /// <summary>The absolute address of all its cells on its own sheet.</summary>
    public string Range => $"${Letter}${Sheet.FirstRow}:${Letter}${Sheet.FirstRow + Sheet.RowCount - 1}";

    public bool HasNegativeValues => hasNegativeValues ??= Values.Any(value => value is { IsNumeric: true, Code: < 0 });

    public IEnumerable<Value> Values => Enumerable.Range(0, Sheet.UsedRows).Select(valueAt);

    /// <summary>The engine's value on a row, from 0. A spare row has nothing but its number.</summary>
    public Value ValueAt(int row) => row < Sheet.UsedRows || Purpose == Purpose.Frozen ? valueAt(row) : default;

    /// <summary>Its formula on any row. It can be printed once every step has its place.</summary>
    public string? FormulaAt(int row) => Formula is not null && Sheet.InUse is { } inUse && inUse != this
        ? Excel.If($"{inUse.CellAt(row, Sheet)}={Excel.Blank}", Excel.Blank, Formula(row))
        : Formula?.Invoke(row);

    /// <summary>Its cell on a row of its table, as a formula on some sheet writes it.</summary>
    public string CellAt(int row, Sheet? from) =>
        $"{(from == Sheet ? "" : Sheet.Prefix)}{Letter}{Sheet.FirstRow + row}";

    /// <summary>The same, as a formula on its own sheet writes it.</summary>
    public string Beside(int row) => CellAt(row, Sheet);

    /// <summary>Its cells from the first row down to one, as a formula on its own sheet writes them.</summary>
    public string DownTo(int row) => $"{Letter}${Sheet.FirstRow}:{Beside(row)}";

    /// <summary>Its heading and its cells above a row.</summary>
    public string Above(int row) => $"{Letter}${Sheet.FirstRow - 1}:{Beside(row - 1)}";
}
