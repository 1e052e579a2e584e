using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Reports.Html;

/// <summary>
/// The charts that a rulebook declares. Each comes with its figures in a table, which is what a screen reader is given.
/// </summary>
internal sealed class Charts(RunResult result, Figures figures)
{
    private const int Colours = 7;
    private const int MostColumns = 7;

    public Markup Draw(ChartEntries gathered)
    {
        var (chart, entries) = (gathered.Chart, gathered.Of(result));
        Markup content = chart.Kind switch
        {
            ChartKind.Matrix => Matrix(chart),
            _ when entries is [] => $"""<p class="blank">There are no rows to show.</p>""",
            ChartKind.Waterfall when entries.Length > MostColumns => Waterfall.Sideways(entries, Figure),
            ChartKind.Waterfall => $"{Waterfall.Upright(entries)}{List(entries)}",
            ChartKind.Shares => Shares(entries),
            ChartKind.Contributions => Waterfall.FromZero(entries, Figure),
            _ => List(entries),
        };
        return $"""
            <figure class="card chart {Phrases.Keyword(chart.Kind)}-chart"><figcaption>{chart.Title}</figcaption>{content}</figure>
            """;
    }

    private Markup Figure(ChartEntry entry) => figures.Of(entry.Value, entry.Slot, entry.Row);

    private Markup List(ChartEntry[] entries) => Prose.Table(Markup.None, Markup.Each(entries, entry => $"""
        <tr class="{Phrases.Keyword(entry.Movement)}"><th scope="row">{entry.Caption}</th>
        <td class="number">{Figure(entry)}</td></tr>
        """));

    // A negative part, or a whole of nothing, has no share that a ring could show.
    private Markup Shares(ChartEntry[] entries)
    {
        var whole = entries.Sum(entry => entry.Value.Code);
        if (whole == 0 || entries.Any(entry => entry.Change < 0))
        {
            return Waterfall.FromZero(entries, Figure);
        }

        var arcs = Markup.Each(entries, (entry, index) => $"""
            <circle class="colour{index % Colours}" r="40" pathLength="100" stroke-dasharray="{Percent(entry)} 100"
             stroke-dashoffset="{-entries.Take(index).Sum(Percent)}" transform="rotate(-90)"/>
            """);
        var rows = Markup.Each(entries, (entry, index) => $"""
            <tr><th scope="row"><span class="swatch colour{index % Colours}"></span>{entry.Label}</th>
            <td class="number">{Figure(entry)}</td><td class="number">{Share(entry)}</td></tr>
            """);
        return $"""<svg class="ring" viewBox="-50 -50 100 100" aria-hidden="true">{arcs}</svg>{Prose.Table(Markup.None, rows)}""";

        double Percent(ChartEntry entry) => 100 * entry.Change / (double)whole;

        string Share(ChartEntry entry) =>
            entry.Value.IsBlank ? "" : (entry.Value.Code / whole).ToString("0.0%", CultureInfo.InvariantCulture);
    }

    private Markup Matrix(Chart chart)
    {
        var largest = chart.Cells.SelectMany(row => row).Max(cell => Math.Abs(ValueOf(cell).Code));
        return Prose.Table(
            $"<td></td>{Prose.Headings([.. chart.Labels])}",
            Markup.Each(
                chart.Cells,
                (row, index) => $"""<tr><th scope="row">{chart.Labels[index]}</th>{Markup.Each(row, Cell)}</tr>"""));

        Value ValueOf(Expr cell) => result.Evaluate(cell) ?? default;

        Markup Cell(Expr cell)
        {
            var heat = largest == 0 ? 0 : (int)(Math.Abs(ValueOf(cell).Code) / largest * 4);
            return $"""<td class="heat{heat}">{figures.Of(ValueOf(cell), (cell as Reference)?.Slot)}</td>""";
        }
    }
}
