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
    public static Markup Upright(IReadOnlyList<ChartEntry> entries)
    {
        var bars = Steps(entries).ToArray();
        var scale = ScaleOf(bars);
        return $"""<div class="waterfall" aria-hidden="true">{Markup.Each(bars, Column)}</div>""";

        double Y(double level) => Top + (Height * (1 - scale(level)));

        Markup Column(Bar bar, int index) => $"""
            <div><svg width="100%" height="{Top + Height + 2}">{Line("axis", 0, 100, 0)}
            {(index > 0 ? Line("link", 0, 16, bars[index - 1].To) : Markup.None)}
            {Markup.If(index < bars.Length - 1, Line("link", 84, 100, bar.To))}
            <rect class="{bar.Kind}" x="16%" width="68%" y="{Y(bar.High)}" height="{Math.Max(Y(bar.Low) - Y(bar.High), 1)}" rx="2"/>
            <text x="50%" y="{Y(bar.High) - 6}">{(bar.To < bar.From ? "−" : "")}{Rounded(bar.Entry)}</text></svg>
            <span>{bar.Entry.Label}</span></div>
            """;

        Markup Line(string kind, long from, long to, double level) =>
            $"""<line class="{kind}" x1="{from}%" x2="{to}%" y1="{Y(level)}" y2="{Y(level)}"/>""";
    }

    /// <summary>A waterfall as a table with a bar in each row.</summary>
    public static Markup Sideways(IEnumerable<ChartEntry> entries, Func<ChartEntry, Markup> figure) =>
        Table([.. Steps(entries)], figure);

    /// <summary>The same with every bar starting from 0.</summary>
    public static Markup FromZero(IEnumerable<ChartEntry> entries, Func<ChartEntry, Markup> figure) =>
        Table([.. entries.Select(entry => new Bar(entry, 0, entry.Change))], figure);

    private static Markup Table(Bar[] bars, Func<ChartEntry, Markup> figure)
    {
        var scale = ScaleOf(bars);
        return Prose.Table(Markup.None, Markup.Each(bars, bar => $"""
            <tr class="{bar.Kind}"><th scope="row">{bar.Entry.Caption}</th><td class="bar"><svg width="100%" height="12" aria-hidden="true">
            <rect class="{bar.Kind}" x="{99.5 * scale(bar.Low)}%" width="{0.5 + (99.5 * (scale(bar.High) - scale(bar.Low)))}%" height="12"
             rx="2"/></svg></td><td class="number">{figure(bar.Entry)}</td></tr>
            """));
    }

    private static IEnumerable<Bar> Steps(IEnumerable<ChartEntry> entries)
    {
        var level = 0d;
        foreach (var entry in entries)
        {
            var from = entry.Movement == Movement.Total ? 0 : level;
            level = from + entry.Change;
            yield return new Bar(entry, from, level);
        }
    }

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
