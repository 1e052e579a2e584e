using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Plans;

namespace CounterpartyRisk.Reports.Html;

/// <summary>
/// Draws figures as bars. Each bar is a picture of its own beside a label in HTML, so that text keeps its size at any
/// width.
/// </summary>
internal static class Waterfall
{
    private const double Top = 22;
    private const double Height = 150;

    /// <summary>A waterfall of columns, for a few figures with short labels.</summary>
    public static Markup Upright(IReadOnlyList<ChartEntry> entries, string currencySign)
    {
        var bars = Steps(entries);
        var scale = ScaleOf(bars);
        return $"""<div class="waterfall" aria-hidden="true">{Markup.Each(bars, Column)}</div>""";

        double Y(double level) => Top + (Height * (1 - scale(level)));

        string Caption(Bar bar) => (bar.To < bar.From ? "−" : "")
            + (bar.Entry.Value.Kind == ValueKind.Money ? currencySign : "")
            + Rounded(bar.Entry);

        Markup Column(Bar bar, int index) => $"""
            <div><svg width="100%" height="{Top + Height + 2}">{Line("axis", 0, 100, 0)}
            {(index > 0 ? Line("link", 0, 16, bars[index - 1].To) : Markup.None)}
            {Markup.If(index < bars.Length - 1, Line("link", 84, 100, bar.To))}
            <rect class="{bar.Kind}" x="16%" width="68%" y="{Y(bar.High)}"
             height="{Math.Max(Y(bar.Low) - Y(bar.High), 1)}" rx="2"/>
            <text x="50%" y="{Y(bar.High) - 6}">{Caption(bar)}</text></svg>
            <span>{bar.Entry.Label}</span></div>
            """;

        Markup Line(string kind, long from, long to, double level) =>
            $"""<line class="{kind}" x1="{from}%" x2="{to}%" y1="{Y(level)}" y2="{Y(level)}"/>""";
    }

    /// <summary>A waterfall as a table with a bar in each row.</summary>
    public static Markup Sideways(IReadOnlyList<ChartEntry> entries, Func<ChartEntry, Markup> figure) =>
        Prose.Table(Markup.None, Sideways(entries, (entry, _) => $"""<td class="number">{figure(entry)}</td>"""));

    /// <summary>A waterfall as the rows of a table: a label, a bar, and then the cells given.</summary>
    public static Markup Sideways(IReadOnlyList<ChartEntry> entries, Func<ChartEntry, int, Markup> cells) =>
        Rows(Steps(entries), cells);

    /// <summary>The same with every bar starting from 0.</summary>
    public static Markup FromZero(IEnumerable<ChartEntry> entries, Func<ChartEntry, int, Markup> cells) =>
        Rows([.. entries.Select(entry => new Bar(entry, 0, entry.Change))], cells);

    /// <summary>The running total after each figure. A total starts it again.</summary>
    public static decimal[] Levels(IEnumerable<ChartEntry> entries)
    {
        var level = 0m;
        return [.. entries.Select(entry => level = (entry.Movement == Movement.Total ? 0 : level) + entry.Signed)];
    }

    private static Markup Rows(Bar[] bars, Func<ChartEntry, int, Markup> cells)
    {
        var scale = ScaleOf(bars);
        return Markup.Each(bars, (bar, index) => $"""
            <tr class="{bar.Kind}"><th scope="row">{bar.Entry.Caption}</th>
            <td class="bar"><svg width="100%" height="12" aria-hidden="true">
            <rect class="{bar.Kind}" x="{99.5 * scale(bar.Low)}%" height="12" rx="2"
             width="{0.5 + (99.5 * (scale(bar.High) - scale(bar.Low)))}%"/></svg></td>{cells(bar.Entry, index)}</tr>
            """);
    }

    private static Bar[] Steps(IReadOnlyList<ChartEntry> entries) =>
        [.. entries.Zip(Levels(entries), (entry, to) => new Bar(entry, (double)(to - entry.Signed), (double)to))];

    // From 0 at the lowest level to 1 at the highest. The axis always takes in 0, so that lengths can be compared.
    private static Func<double, double> ScaleOf(Bar[] bars)
    {
        var (low, high) = (Math.Min(bars.Min(bar => bar.Low), 0), Math.Max(bars.Max(bar => bar.High), 0));
        return level => high == low ? 0 : (level - low) / (high - low);
    }

    // The table below the picture has every digit.
    private static string Rounded(ChartEntry entry) => Math.Abs(entry.Change) switch
    {
        >= 1e9 and var size => string.Create(CultureInfo.InvariantCulture, $"{size / 1e9:N2}bn"),
        >= 1e6 and var size => string.Create(CultureInfo.InvariantCulture, $"{size / 1e6:N2}m"),
        >= 1e3 and var size => string.Create(CultureInfo.InvariantCulture, $"{size / 1e3:N1}k"),
        _ => entry.Value.ToDisplayString().TrimStart('-'),
    };

    private sealed record Bar(ChartEntry Entry, double From, double To)
    {
        public double Low => Math.Min(From, To);

        public double High => Math.Max(From, To);

        public string Kind => Entry.Movement == Movement.Total ? "total" : To < From ? "fall" : "rise";
    }
}
