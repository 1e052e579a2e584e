using CounterpartyRisk.Engine.Results;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Reports.Explaining;
using CounterpartyRisk.Reports.Formulas;
using CounterpartyRisk.Reports.Html;
using CounterpartyRisk.Web.Calculations;

namespace CounterpartyRisk.Web.Pages;

/// <summary>One level of a figure's explanation. The page asks for the next level when a part is opened.</summary>
internal static class ExplanationPanel
{
    public static Reply Of(Calculation calculation)
    {
        var request = calculation.Request;
        var result = calculation.Run(Explainer.Options);
        var root = new Explainer(result).Explain(request["name"] ?? "", request["row"], depth: 1);
        var working = Working(root);
        var caveats = ShownRun.Caveats(Caveat.Of(result).Concat(ChangedRules.OwnDrafts(result.Rulebook)));
        Markup whole = $"""{caveats}<div class="node">{Line(root)}</div>{working}""";
        return new Reply { Html = { ["explanation"] = whole, ["working"] = working } };
    }

    private static Markup Line(Explanation node)
    {
        string?[] remarks =
        [
            node.Kind is FigureKind.Step or FigureKind.Term ? null : $"{node.Kind}",
            (node.RowInTotal ?? node.Row)?.ToString(),
            node.Source,
        ];
        return $"""
            <span>{node.Title} <code>{node.Label}</code>{Markup.If(node.IsWhatIf, $""" <span class="badge warning">What-if</span>""")}
            <small>{string.Join(" · ", remarks.OfType<string>())}</small></span><strong>{Figures.Plain(node.Value)}</strong>
            """;
    }

    private static Markup Working(Explanation node)
    {
        var conditions = Markup.Each(node.Conditions, test => $"""
            <p><span class="badge {(test.Holds ? "note" : "plain")}">{(test.Holds ? "Holds" : "Fails")}</span> <code>{test.Formula}</code>
            {Markup.If(test.WithValues != test.Formula, $"<small><code>({test.WithValues})</code></small>")}</p>
            """);
        var formulas = new[] { node.Formula, node.WithValues }
            .Distinct()
            .Except([null, node.Label, FormulaText.Of(node.Value)]);
        return $"""
            <div class="derivation">{conditions}{Markup.Each(formulas, formula => $"<p><code>= {formula}</code></p>")}
            {Markup.With(node.Total, total => $"<p>Over {Phrases.Count(total.Count, "row")}.</p>")}
            {Markup.With(node.Remark, remark => $"<p>{remark}</p>")}{Prose.Aside(node.RowLocation)}</div>
            <ul>{Markup.Each(node.Parts, Part)}{Markup.With(node.Total, Rest)}</ul>
            """;
    }

    private static Markup Rest(TotalRows total) => Markup.If(total.Omitted > 0 && total.Omitted < total.Count, $"""
        <li class="node"><span>{Phrases.Count(total.Omitted, "more row")}</span><strong>{total.OmittedSum.ToDisplayString()}</strong></li>
        """);

    private static Markup Part(Explanation part) => part switch
    {
        { Expansion: not Expansion.Open } => $"""
            <li><details data-name="{part.Name}" data-row="{part.Row?.Number.ToString(CultureInfo.InvariantCulture)}">
            <summary class="node">{Line(part)}</summary><div></div></details></li>
            """,
        { Kind: FigureKind.Term } =>
            $"""<li><details><summary class="node">{Line(part)}</summary><div>{Working(part)}</div></details></li>""",
        _ => (Markup)$"""<li class="node" title="{part.RowLocation}">{Line(part)}</li>""",
    };
}
