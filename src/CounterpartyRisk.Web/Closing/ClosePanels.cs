using CounterpartyRisk.Engine;
using CounterpartyRisk.Reports;
using CounterpartyRisk.Reports.Archives;
using CounterpartyRisk.Reports.Closing;
using CounterpartyRisk.Reports.Html;
using CounterpartyRisk.Web.Calculations;
using CounterpartyRisk.Web.Hosting;
using CounterpartyRisk.Web.Loading;
using CounterpartyRisk.Web.Pages;

namespace CounterpartyRisk.Web.Closing;

/// <summary>A page's view of the close: the movement, the stresses, the report to sign and the archive.</summary>
internal static class ClosePanels
{
    private static readonly (string Key, string Title)[] Names =
    [
        ("undertaking", "Undertaking"), ("currency", "Currency"),
        ("prepared_by", "Prepared by"), ("reviewed_by", "Reviewed by"),
    ];

    /// <summary>The controls, and the places for the replies.</summary>
    public static Markup Frame() => $"""
        <div id="close"><section data-drop="previous"><h2>Why did it move?</h2>
        <div class="card previous"><div><strong id="previous-files"></strong>
        <p class="help">Choose or drop its archive, or its input file together with the files that it names.</p></div>
        <div class="field" data-field="{PreviousClose.DateField}" hidden>
        <label for="previousAsOf">Its reporting date</label>
        <input type="date" id="previousAsOf" data-setting max="9999-12-31"></div>
        <div class="actions"><button type="button" data-open-file>Open the previous close</button>
        <button type="button" id="drop-previous" hidden>Remove</button></div></div>
        <div id="close-movement" class="result"></div></section>
        <div id="close-stress" class="result"></div>
        <div class="pair">{Signing()}{Archiving()}</div></div>
        """;

    public static Reply Movement(Calculation calculation)
    {
        const string Id = "close-movement";
        try
        {
            return Reply.Showing(Id, Markup.With(new PreviousClose(calculation).Movement(), Movement));
        }
        catch (RulebookException e)
        {
            // The page's own inputs were taken, so a row that is named here is one of the previous close.
            var problems = e.Diagnostics.Select(found => found.File is null ? found : found with { Field = null });
            return Reply.Showing(Id, PageFrame.Problems(new(400, "The movement cannot be traced.", [.. problems])));
        }
    }

    public static Reply Stress(Calculation calculation)
    {
        var stresses = CloseRun.BlockOf(calculation.Rulebook).Scenarios.IsEmpty
            ? Markup.None
            : CloseHtml.Stresses(StressBuilder.Build(calculation.Rerun, [], calculation.Request.Cancellation));
        return Reply.Showing("close-stress", Prose.Section("stresses", "What could move it?", stresses));
    }

    public static Reply Verify(Request request)
    {
        var file = new Upload(request).Files[0];
        var verification = ArchiveVerifier.Verify(file, request.Shipped, request.Library.Limits, request.Cancellation);
        return Reply.Showing("verdict", $"<h3>{file.Name}</h3>{CloseHtml.Verification(verification)}");
    }

    private static Markup Movement(MovementResult movement)
    {
        var files = Markup.Each(movement.Old.Statement, file => StatementPanel.Entry(FileRead.Of(file)));
        Markup title = $"The previous close: findings and files <small>{movement.Old.Findings.Count}</small>";
        return $"""
            {CloseHtml.Movement(movement)}
            {Prose.Card("previous-read", title, $"{ShownRun.Findings(movement.Old.Findings)}{files}", isFolded: true)}
            <div class="actions"><button type="button" data-download="movement">Download as a page</button>
            <button type="button" data-download="movement-workbook">Download as a workbook</button></div>
            """;
    }

    private static Markup Signing() => $"""
        <section><h2>Who signs?</h2><div class="card">
        <p class="help">The report opens with two pages that stand alone. These names enter no calculation.</p>
        <div class="singles">{Markup.Each(Names, name => $"""
            <div class="field" data-field="about.{name.Key}"><label for="about-{name.Key}">{name.Title}</label>
            <div><input id="about-{name.Key}" data-about="{name.Key}" autocomplete="off"></div></div>
            """)}</div>
        <div class="actions"><button type="button" data-download="report">Download the whole report</button>
        <button type="button" class="primary" data-download="brief">Download the two pages</button></div>
        </div></section>
        """;

    private static Markup Archiving() => $"""
        <section data-drop="archive"><h2>Can it be reproduced?</h2><div class="card">
        <p class="help">An archive holds your files, the rulebooks, the record and the report. To verify it is to check
        its hashes and run it again. Next quarter, it is the previous close.</p>
        <div class="actions"><button type="button" data-open-file>Verify an archive</button>
        <button type="button" class="primary" data-download="archive">Download the archive</button></div>
        <div id="verdict" role="status"></div></div></section>
        """;
}
