using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Reports.Explaining;
using CounterpartyRisk.Reports.Maths;

namespace CounterpartyRisk.Reports.Html;

/// <summary>
/// An explanation in a page: the formula in words, the same with numbers, its parts, and last why it applies. In a
/// live page, a part that is still closed carries the name and row by which the page asks for it.
/// </summary>
internal sealed class ExplanationView(Figures figures)
{
    /// <summary>The figure with its working.</summary>
    public Markup Whole(Explanation node) => $"""<div class="node root">{Line(node)}</div>{Working(node)}""";

    /// <summary>All that stands below a figure's own line.</summary>
    public Markup Working(Explanation node)
    {
        var parts = node.Parts.ToLookup(part => part.IsReason);
        var conditions = Markup.Each(node.Conditions, test => $"""
            <p><span class="badge {(test.Holds ? "note" : "plain")}">{(test.Holds ? "Holds" : "Fails")}</span>
            <code>{test.Formula}</code>
            {Markup.With(test.Numbers, values => $"<small><code>({values})</code></small>")}</p>
            """);
        var reasons = Markup.If(!conditions.IsEmpty, $"""
            <div class="reasons"><h4>Why this applies</h4>{conditions}
            {Markup.If(figures.IsLive, $"""<ul class="parts">{Markup.Each(parts[true], Part)}</ul>""")}</div>
            """);
        return $"""
            <div class="derivation">{Markup.With(node.Worked, Formulas)}
            {Markup.With(node.Total, total => $"<p>Over {Phrases.Count(total.Count, "row")}.</p>")}
            {Markup.With(node.Remark, remark => $"<p>{remark}</p>")}{Prose.Aside(node.Location)}</div>
            <ul class="parts">{Markup.Each(parts[false], Part)}{Markup.With(node.Total, Rest)}</ul>{reasons}
            """;
    }

    // A line that would only repeat the value, or the line above it, is left out.
    private static Markup Formulas(WorkedFormula worked)
    {
        var (formula, valueOf) = worked;
        if (formula is Literal or GivenInput)
        {
            return Markup.None;
        }

        var hasNumbers = formula is not Reference && formula.Descendants().Any(node => valueOf(node) is not null);
        return $"""
            <div class="formula in-words">{MathMl.InWords(formula)}</div>
            {(hasNumbers ? $"""<div class="formula">{MathMl.WithValues(formula, valueOf)}</div>""" : Markup.None)}
            """;
    }

    private static Markup Rest(TotalRows total) => Markup.If(total.Omitted > 0 && total.Omitted < total.Count, $"""
        <li class="node"><span>{Phrases.Count(total.Omitted, "more row")}</span>
        <strong>{Markup.If(!total.OmittedSum.IsBlank, Figures.Plain(total.OmittedSum))}</strong></li>
        """);

    private static Markup Line(Explanation node)
    {
        string?[] remarks =
        [
            node.Kind is FigureKind.Step or FigureKind.Term ? null : $"{node.Kind}",
            node.TookDefault ? "not given, so the default" : null,
            (node.RowInTotal ?? node.Row)?.ToString(),
            node.Source,
            node.Kind == FigureKind.Input ? node.Location : null,
            node.Kind == FigureKind.Default ? node.Remark : null,
        ];
        var mark = Markup.If(node.IsWhatIf, $""" <span class="badge warning">What-if</span>""");
        return $"""
            <span>{node.Title} <code>{node.Label}</code>{mark}
            <small>{string.Join(" · ", remarks.OfType<string>())}</small></span>
            <strong>{Figures.Plain(node.Value)}</strong>
            """;
    }

    private Markup Part(Explanation part) => part switch
    {
        { Expansion: not Expansion.Open } when figures.IsLive => $"""
            <li><details data-name="{part.Name}" data-row="{part.Row?.Number.ToString(CultureInfo.InvariantCulture)}">
            <summary class="node">{Line(part)}</summary><div></div></details></li>
            """,
        { Expansion: Expansion.Open, Kind: FigureKind.Term or FigureKind.Step } =>
            $"""<li><details><summary class="node">{Line(part)}</summary><div>{Working(part)}</div></details></li>""",
        _ => (Markup)$"""<li class="node" title="{part.Location}">{Line(part)}</li>""",
    };
}
