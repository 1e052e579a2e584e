using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Reports.Html;

/// <summary>The rows of a result's tables.</summary>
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
        var headings = Markup.Each(columns, column => Heading(column.Slot));
        var rows = Markup.Each(Enumerable.Range(first, count), row => $"""
            <tr{Markup.If(StandsOut(row), $" class=\"marked\"")}>
            <th scope="row" class="position">{table.Positions[row] + 1}</th>
            {Markup.Each(columns, column => Cell(table[row, column.Name], column.Slot, table.Positions[row]))}</tr>
            """);
        var highlight = shown.Columns.FirstOrDefault(column => column.Name == shown.Highlight);
        var legend = highlight is not null && Enumerable.Range(first, count).Any(StandsOut)
            ? $"""<span class="legend">{highlight.Slot.Title}</span>"""
            : Markup.None;
        var pager = Markup.If(count < table.RowCount, Pager(table, page, first, count));
        Markup content = $"""
            <div class="rows" data-rows="{table.Name}">
            {Prose.Table($"""<th scope="col" class="position">Row</th>{headings}""", rows)}
            <div class="table-foot">{legend}{pager}</div></div>
            """;
        return Prose.Card(
            $"table-{table.Name}",
            $"{table.Title} {Prose.Aside(Phrases.Count(table.RowCount, "row"))}",
            content,
            isFolded);

        bool StandsOut(int row) => shown.Highlight is { } flag && table[row, flag] == true;
    }

    private static Markup Heading(Slot column) =>
        $"""<th scope="col" class="{Figures.Alignment(column.Type)}">{column.Title}</th>""";

    private Markup Cell(Value value, Slot slot, long? row) => $"""
        <td class="{Figures.Alignment(slot.Type)}{(value.ToString().Length <= LongestUnbroken ? " short" : "")}">
        {(slot.Role == Role.Input ? figures.Text(value) : figures.Of(value, slot, row))}</td>
        """;

    private Markup Pager(ResultTable table, int page, int first, int count)
    {
        var range =
            $"Rows {Phrases.Count(first + 1)} to {Phrases.Count(first + count)} of {Phrases.Count(table.RowCount)}";
        Markup turns =
            $"""{Turn("Previous", page - 1, page > 0)}{Turn("Next", page + 1, first + count < table.RowCount)}""";
        Markup rest = figures.IsLive ? turns : $". The workbook of this run has the others.";
        return $"""<span class="pager">{range}{rest}</span>""";

        Markup Turn(string label, int to, bool exists) => $"""
            <button type="button" id="{label}-{table.Name}" data-page="{to}"
             {Markup.If(!exists, $"disabled")}>{label}</button>
            """;
    }
}
