using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Types;
using CounterpartyRisk.Reports.Workbooks.Live;
using CounterpartyRisk.Reports.Workbooks.Xlsx;

namespace CounterpartyRisk.Reports.Workbooks.Worksheets;

/// <summary>The cells and rows that sheets share.</summary>
internal static class SheetParts
{
    /// <summary>
    /// The first two rows of a sheet: its title, and a warning that appears when the figures cannot be relied on.
    /// </summary>
    public static Row[] Top(string title, CellContent status) =>
        [Row.Of(new CellContent(title, CellStyle.Title)), Row.Of(status)];

    /// <summary>Column headings. Those at some positions stand over figures, and so to the right.</summary>
    public static Row Header(string[] titles, params int[] figures) => Row.Of(titles.Select((title, index) =>
        new CellContent(title, CellStyle.Header, figures.Contains(index) ? FormulaType.Of(ValueKind.Flag) : null)));

    public static Row Section(string title, int columns) =>
        Row.Of(Enumerable.Repeat<string?>(null, columns - 1).Prepend(title)
            .Select(text => new CellContent(text, CellStyle.Section)));

    /// <summary>A text that runs across the sheet.</summary>
    public static Row Paragraph(CellContent text) => Row.Of(text) with { Spans = true };

    public static CellContent Faint(string? text) => new(text, CellStyle.Faint);

    public static CellContent Link(string sheet, string cell = "A1", string? text = null) =>
        Jump(Excel.Prefix(sheet) + cell, text ?? sheet);

    // Excel cannot follow a link to a hidden sheet.
    public static CellContent Link(Line line, string? text = null) => line.Sheet switch
    {
        { Table: null } => line.DefinedName is { } name ? Jump(name, text ?? name) : Link(line.Sheet.Name),
        { IsHidden: true } => $"{line.Sheet.Name} (hidden), column {line.Letter}",
        _ => Link(line.Sheet.Name, line.Beside(0), $"{line.Sheet.Name}, column {line.Letter}"),
    };

    public static Tab TabOf(Sheet sheet) => sheet.Kind switch
    {
        SheetKind.Inputs => Tab.Inputs,
        SheetKind.Results => Tab.Plain,
        _ => sheet.IsHidden ? Tab.Hidden : Tab.Rules,
    };

    /// <summary>The drop-down or the bounds for the cells of an input.</summary>
    public static IEnumerable<CellRule> RulesOf(Line line, string cells) => line.Field is { } field
        ? [new(cells, field, EditChecks.ChoicesOf(field)) { Need = EditChecks.NeedOf(field) }]
        : [];

    public static CellContent CellOf(Line line, int row) => new(
        WorkbookLimits.Fitting(line.ValueAt(row)),
        line.Purpose switch
        {
            Purpose.Editable => CellStyle.Editable,
            Purpose.Frozen => CellStyle.Frozen,
            Purpose.Working => CellStyle.Working,
            _ => CellStyle.Plain,
        },
        line.Type,
        line.FormulaAt(row) is { } formula ? WorkbookLimits.Fitting(formula, line.Name) : null);

    /// <summary>A single value as a result.</summary>
    public static CellContent Result(Slot slot, WorkbookLayout layout) =>
        Withheld(layout.State.ValueOf(slot), slot.Type, CellFormula.OnRow(slot, default, null, layout).Text);

    /// <summary>
    /// A result that gives way to an error while the engine would refuse the inputs, or formulas cannot follow them.
    /// </summary>
    public static CellContent Withheld(Value value, FormulaType type, string formula) =>
        new(value, Type: type, Formula: Excel.If($"{Names.Faults}=0", formula, Excel.NoValue));

    /// <summary>Whether a live value has moved from the engine's by more than a spreadsheet's rounding.</summary>
    public static string Differs(string live, string engine) =>
        $"IFERROR(IF(COUNT({live},{engine})=2,ABS({live}-{engine})>1E-9*MAX(ABS({engine}),0.001),"
        + $"NOT(EXACT({live},{engine}))),TRUE)";

    /// <summary>A column's width for some values, with room for them to grow.</summary>
    public static int WidthFor(IEnumerable<Value> values, int least, int most) =>
        Math.Clamp(values.Select(value => value.ToDisplayString().Length + 5).DefaultIfEmpty().Max(), least, most);

    private static CellContent Jump(string target, string text) =>
        new(text, CellStyle.Link, Formula: $"HYPERLINK({Excel.Text($"#{target}")},{Excel.Text(text)})");
}
