using CounterpartyRisk.Engine.Plans;

namespace CounterpartyRisk.Reports.Html;

/// <summary>Draws a waterfall. Each bar is a picture of its own above a label in HTML, so that text keeps its size at any width.</summary>
internal static class Waterfall
{
    private const double Top = 22;
    private const double Height = 150;

    public static Markup Draw(IReadOnlyList<ChartEntry> entries)
    {
        var bars = Bars(entries).ToArray();
        var levels = bars.SelectMany(bar => new[] { bar.From, bar.To }).Append(0).ToArray();
        var (low, high) = (levels.Min(), levels.Max());
        return $"""<div class="waterfall" aria-hidden="true">{Markup.Each(bars, Column)}</div>""";

        double Y(double level) => Top + (high == low ? Height : Height * (high - level) / (high - low));

        Markup Column((ChartEntry Entry, double From, double To) bar, int index)
        {
            var top = Y(Math.Max(bar.From, bar.To));
            var kind = bar.Entry.Movement == Movement.Total ? "total" : bar.To < bar.From ? "fall" : "rise";
            return $"""
                <div><svg width="100%" height="{Top + Height + 2}"><line class="axis" x1="0" x2="100%" y1="{Y(0)}" y2="{Y(0)}"/>
                {Markup.If(index > 0, Link("0", "16%", bars[Math.Max(index - 1, 0)].To))}
                {Markup.If(index < bars.Length - 1, Link("84%", "100%", bar.To))}
                <rect class="{kind}" x="16%" width="68%" y="{top}" height="{Math.Max(Y(Math.Min(bar.From, bar.To)) - top, 1)}" rx="2"/>
                <text x="50%" y="{top - 6}">{Rounded(bar.Entry, bar.To - bar.From)}</text></svg><span>{bar.Entry.Label}</span></div>
                """;
        }

        Markup Link(string from, string to, double level) => $"""<line class="link" x1="{from}" x2="{to}" y1="{Y(level)}" y2="{Y(level)}"/>""";
    }

    private static IEnumerable<(ChartEntry Entry, double From, double To)> Bars(IEnumerable<ChartEntry> entries)
    {
        var level = 0d;
        foreach (var entry in entries)
        {
            var from = entry.Movement == Movement.Total ? 0 : level;
            level = from + (entry.Movement == Movement.Subtract ? -entry.Size : entry.Size);
            yield return (entry, from, level);
        }
    }

    // The table below the picture has every digit.
    private static string Rounded(ChartEntry entry, double change) => (change < 0 ? "−" : "") + Math.Abs(entry.Size) switch
    {
        >= 1e9 and var size => string.Create(CultureInfo.InvariantCulture, $"{size / 1e9:N2}bn"),
        >= 1e6 and var size => string.Create(CultureInfo.InvariantCulture, $"{size / 1e6:N2}m"),
        >= 1e3 and var size => string.Create(CultureInfo.InvariantCulture, $"{size / 1e3:N1}k"),
        _ => entry.Value.ToDisplayString().TrimStart('-'),
    };
}
