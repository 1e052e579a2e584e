using CounterpartyRisk.Engine;
using CounterpartyRisk.Reports.Html;

namespace CounterpartyRisk.Reports.Closing;

/// <summary>
/// A movement as a waterfall, with a bar in each row of a table. A quarter's steps are small beside the figure, so the
/// axis may start above 0. The two totals then show a break, and a note says so.
/// </summary>
internal sealed class MovementChart
{
    // The share of the axis that the shorter total keeps when the axis is cut.
    private const double Stub = 0.2;

    private readonly MovementResult movement;
    private readonly List<double> levels;
    private readonly double start;
    private readonly double end;

    private MovementChart(MovementResult movement)
    {
        this.movement = movement;
        levels = [(double)movement.From.Code];
        foreach (var step in movement.Steps)
        {
            levels.Add(levels[^1] + (double)step.Effect.Code);
        }

        var (low, high) = (levels.Min(), levels.Max());
        var cut = low - ((high - low) * Stub / (1 - Stub));
        (start, end) = (high > low && cut > high / 4 ? cut : Math.Min(low, 0), Math.Max(high, 0));
    }

    private bool IsCut => start > 0;

    public static Markup Of(MovementResult movement) => new MovementChart(movement).Draw();

    private static Markup Row(string kind, string label, Markup bar, Markup figure) => $"""
        <tr class="{kind}"><th scope="row">{label}</th>
        <td class="bar"><svg width="100%" height="14" aria-hidden="true">{bar}</svg></td>
        <td class="number">{figure}</td></tr>
        """;

    private Markup Draw()
    {
        Markup rows = $"""
            {Total(CloseText.DateOf(movement.Old, "Old"), movement.From)}
            {Markup.Each(movement.Steps, Step)}
            {Total(CloseText.DateOf(movement.New, "New"), movement.To)}
            """;
        var note = Markup.If(IsCut, $"""<p class="table-foot">The bars of the two totals are cut short.</p>""");
        return $"{Prose.Table(Markup.None, rows, "movement")}{note}";
    }

    private Markup Total(string label, Value value)
    {
        var gap = Markup.If(IsCut, $"""<line class="break" x1="7%" x2="5%" y1="-1" y2="15"/>""");
        var bar = Bar("total", Math.Max(start, 0), (double)value.Code);
        return Row("total", label, $"{bar}{gap}", Figures.Plain(value));
    }

    private Markup Step(StepEffect step, int index)
    {
        var kind = step.Effect.Code < 0 ? "fall" : "rise";
        var bar = Markup.If(step.Effect.Code != 0, Bar(kind, levels[index], levels[index + 1]));
        return Row(kind, step.Label, bar, CloseHtml.Signed(step.Effect));
    }

    // Even the smallest effect stays visible.
    private Markup Bar(string kind, double from, double to)
    {
        var (left, right) = (Percent(Math.Min(from, to)), Percent(Math.Max(from, to)));
        return $"""<rect class="{kind}" x="{left}%" width="{right - left + 0.5}%" height="14" rx="2"/>""";
    }

    private double Percent(double level) => end == start ? 0 : 99.5 * (level - start) / (end - start);
}
