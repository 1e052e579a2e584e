using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Reports.Html;

/// <summary>The rows of a result's tables, and the cells of its reporting templates.</summary>
internal sealed class RowTables(RunResult result, Figures figures)
{
    private const int LongestUnbroken = 14;

    /// <summary>One page of a table, counted from 0. A page past the end gives the last.</summary>
    public Markup Page(ShownTable shown, int page, int pageSize, bool isFolded)
    {
        var table = result.Tables[shown.View.Name];
        page = Math.Clamp(page, 0, Math.Max(table.Rows.Count - 1, 0) / pageSize);
        var first = page * pageSize;
        var count = Math.Min(pageSize, table.Rows.Count - first);
        NamedSlot[] columns = [.. shown.Brief.Select(name => shown.Columns.First(column => column.Name == name))];
        var headings = Markup.Each(columns, column => Heading(column.Slot, null));
        var rows = Markup.Each(Enumerable.Range(first, count), row => $"""
            <tr{Markup.If(StandsOut(row), $" class=\"marked\"")}><th scope="row" class="position">{table.Positions[row] + 1}</th>
            {Markup.Each(columns, column => Cell(table[row, column.Name], column.Slot, table.Positions[row]))}</tr>
            """);
        var legend = Markup.With(shown.Columns.FirstOrDefault(column => column.Name == shown.Highlight), flag =>
            Markup.If(
                Enumerable.Range(first, count).Any(StandsOut), $"""<span class="legend">{flag.Slot.Title}</span>"""));
        Markup content = $"""
            <div class="rows" data-rows="{table.Name}">{Prose.Table($"""<th scope="col" class="position">Row</th>{headings}""", rows)}
            <div class="table-foot">{legend}{Markup.If(count < table.RowCount, Pager(table, page, first, count))}</div></div>
            """;
        return Prose.Card(
            $"table-{table.Name}",
            $"{table.Title} {Prose.Aside(Phrases.Count(table.RowCount, "row"))}",
            content,
            isFolded);

        bool StandsOut(int row) => shown.Highlight is { } flag && table[row, flag] == true;
    }

    /// <summary>
    /// A template: its single cells as a list, and each block of cells that comes from a table as a grid.
    /// </summary>
    public Markup Form(Form form)
    {
        var cells = form.Cells.Zip(result.Tables[form.Name].Rows, (cell, row) => new Filled(cell, row[^1]))
            .ToLookup(cell => cell.Cell.View);
        var list = Prose.Table(
            $"""{Prose.Headings("Row", "Column", "Item")}{Prose.NumberHeadings("Value")}""",
            Markup.Each(cells[null], single => $"""
                <tr><th scope="row" class="code">{single.Cell.Row}</th>
                <td class="code">{single.Cell.Column}</td><td>{single.Cell.Label}</td>
                <td class="number">{figures.Of(single.Value, single.Cell.Slot)}</td></tr>
                """));
        var blocks = Markup.Each(cells, block => Markup.With(block.Key, view => Block(view, block)));
        Markup heading = $"{form.Name}: {form.Title} {Prose.Aside(form.Source)}";
        return Prose.Card($"template-{form.Name}", heading, $"{list}{blocks}", isFolded: figures.IsLive);
    }

    private static Markup Heading(Slot column, string? code) =>
        $"""<th scope="col" class="{Figures.Alignment(column.Type)}">{column.Title}{Prose.Aside(code)}</th>""";

    private Markup Cell(Value value, Slot slot, long? row) => $"""
        <td class="{Figures.Alignment(slot.Type)}{(value.ToString().Length <= LongestUnbroken ? " short" : "")}">
        {(slot.Role == Role.Input ? Figures.Printed : figures).Of(value, slot, row)}</td>
        """;

    private Markup Block(View view, IEnumerable<Filled> cells)
    {
        var columns = cells.Select(filled => filled.Cell).DistinctBy(cell => cell.Column).ToArray();
        var rows = Markup.Each(cells.GroupBy(filled => filled.Cell.Row), row => $"""
            <tr><th scope="row" class="code">{row.Key}</th>{Markup.Each(columns, column => At(row, column.Column))}</tr>
            """);
        var headings = Markup.Each(columns, cell => Heading(cell.Slot, cell.Column));
        return $"<h4>{view.Notes.Title ?? view.Name}</h4>{Prose.Table($"{Prose.Headings("Row")}{headings}", rows)}";

        Markup At(IEnumerable<Filled> row, string column) =>
            row.FirstOrDefault(filled => filled.Cell.Column == column) is { } found
                ? Cell(found.Value, found.Cell.Slot, view.Guards.IsEmpty ? found.Cell.Position : null)
                : $"<td></td>";
    }

    private Markup Pager(ResultTable table, int page, int first, int count)
    {
        var range =
            $"Rows {Phrases.Count(first + 1)} to {Phrases.Count(first + count)} of {Phrases.Count(table.RowCount)}";
        Markup turns =
            $"""{Turn("Previous", page - 1, page > 0)}{Turn("Next", page + 1, first + count < table.RowCount)}""";
        return $"""<span class="pager">{range}{(figures.IsLive ? turns : $". For all, use cprisk run with --show {table.Name}.")}</span>""";

        Markup Turn(string label, int to, bool exists) =>
            $"""<button type="button" id="{label}-{table.Name}" data-page="{to}"{Markup.If(!exists, $" disabled")}>{label}</button>""";
    }

    private sealed record Filled(FormCell Cell, Value Value);
}
