using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Plans;

namespace CounterpartyRisk.Reports.Html;

/// <summary>
/// A reporting template as its grid of rows and columns. The cells are written for a filing tool, not for the eye.
/// </summary>
internal sealed class FormGrid(RunResult result, Figures figures)
{
    /// <summary>The significant digits that a spreadsheet's cell can hold.</summary>
    private const int DigitsKept = 15;

    private const int MostDecimals = 28;

    /// <summary>
    /// A value with no grouping and no percent sign, and with all the digits that a spreadsheet keeps.
    /// </summary>
    public static string Filed(Value value)
    {
        if (!value.IsNumeric || value.Code == 0)
        {
            return value.ToString();
        }

        var wholeDigits = (int)Math.Floor(Math.Log10((double)Math.Abs(value.Code))) + 1;
        var places = Math.Clamp(DigitsKept - wholeDigits, 2, MostDecimals);
        return new Value(value.Kind, Math.Round(value.Code, places, MidpointRounding.AwayFromZero)).ToString();
    }

    public Markup Of(Form form)
    {
        var values = form.Cells.Zip(result.Tables[form.Name].Rows, (cell, row) => (Cell: cell, Value: row[^1]))
            .DistinctBy(filled => filled.Cell)
            .ToDictionary();
        var labels = Markup.Each(form.Columns, column => $"""<th scope="col">{column.Label}</th>""");
        var codes = Markup.Each(form.Columns, column => $"""<th scope="col" class="code">{column.Code}</th>""");
        var rows = Markup.Each(form.Rows, row => $"""
            <tr><th scope="row">{row.Label}</th><th scope="row" class="code">{row.Code}</th>
            {Markup.Each(row.Cells, cell => cell is null ? $"""<td class="unused"></td>""" : Cell(cell, values[cell]))}
            </tr>
            """);
        var hasLabels = form.Columns.Any(column => column.Label != "");
        Markup grid = $"""
            <div class="scroll form"><table><thead>{Markup.If(hasLabels, $"<tr><td></td><td></td>{labels}</tr>")}
            <tr><td></td><td></td>{codes}</tr></thead><tbody>{rows}</tbody></table></div>
            <div class="table-foot">Amounts are in units, and a rate is a fraction: 0.005 is 0.5%.{CopyButtons()}</div>
            """;
        Markup heading = $"{form.Name}: {form.Title} {Prose.Aside(form.Source)}";
        return Prose.Card($"template-{form.Name}", heading, grid, isFolded: figures.IsLive);
    }

    private Markup CopyButtons() => Markup.If(figures.IsLive, $"""
        <span class="pager"><span role="status"></span><button type="button" data-copy=".">Copy the cells</button>
        <button type="button" data-copy=",">Copy with decimal commas</button></span>
        """);

    private Markup Cell(FormCell cell, Value value)
    {
        // Behind a filter, a row's place among those shown is not its place in the table.
        var row = cell.View is { Guards.IsEmpty: true } ? cell.Position : (long?)null;
        var text = value.IsBlank ? Markup.None : figures.Explained($"{Filed(value)}", cell.Slot, row);
        return $"""<td class="{Figures.Alignment(cell.Slot.Type)}">{text}</td>""";
    }
}
