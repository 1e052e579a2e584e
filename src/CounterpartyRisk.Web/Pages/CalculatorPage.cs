using System.Text;
using CounterpartyRisk.Data;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Definitions;
using CounterpartyRisk.Reports.Html;
using CounterpartyRisk.Web.Calculations;
using CounterpartyRisk.Web.Closing;
using CounterpartyRisk.Web.Hosting;
using CounterpartyRisk.Web.Loading;
using Microsoft.AspNetCore.Http;

namespace CounterpartyRisk.Web.Pages;

/// <summary>
/// The page of one calculator. It carries its first state and that state's reply, so that it opens computed.
/// </summary>
internal static class CalculatorPage
{
    private static readonly (string Kind, string Title, string Format)[] Files =
    [
        ("report", "Report to sign", "HTML"),
        ("workbook", "Workbook with live formulas", "Excel"),
        ("record", "Record of the run", "JSON"),
        ("inputs", "Inputs, for the command line", "YAML"),
        ("template", "Empty input template", "Excel"),
    ];

    public static Response Get(Request request)
    {
        var history = request.FindHistory();
        var start = new PageState { Version = history.Versions.Length > 1 ? request.Version ?? "" : "" };
        var (state, unread) = WithExample(request, start);
        var calculation = new Calculation(request, state);
        var rulebook = calculation.Described;
        var reply = ResultPanels.Of(calculation);
        var firstReply = Encoding.UTF8.GetString(PageJson.Write(reply with { Html = [] }));
        var noScripts = Prose.Notice(Severity.Warning, "No scripts", $"This page needs JavaScript to take figures.");
        Markup status = $"""
            <div class="history"><button type="button" id="undo" title="Undo (Ctrl+Z)" disabled>Undo</button>
            <button type="button" id="redo" title="Redo (Ctrl+Y)" disabled>Redo</button></div>
            <div id="status" role="status"><span id="flags"></span><span id="glance">{Part("glance")}</span></div>
            """;
        return PageFrame.Page(rulebook.Title, $"""
            <main id="calculator" class="starting" data-address="{PageFrame.AddressOf(request.Id)}"
             data-state="{PageJson.Write(state)}" data-reply="{firstReply}">
            <div class="page-head"><div id="heading">{Part("heading")}</div>{Settings(history)}</div>{Toolbar()}
            <div id="undelivered" role="alert"></div><noscript>{noScripts}</noscript>
            <div class="panels">{Editor()}
            <div class="overview"><div id="refusal" role="alert"></div>
            <div id="summary" class="result">{Part("summary")}</div>
            <div id="effect" class="result"></div><div id="comparison" class="result"></div></div>
            <div class="entry"><div id="loading" role="alert">{Markup.With(unread, PageFrame.Problems)}</div>
            {InputForm.Frame(Part("fields"))}<div id="constants">{Part("constants")}</div></div>
            <div id="detail" class="result">{Part("detail")}</div><div id="guide">{Part("guide")}</div>
            {ClosePanels.Frame()}</div>
            <dialog id="explainer" aria-labelledby="explainer-title">
            <header><h2 id="explainer-title">Where this figure comes from</h2>
            <button type="button" id="close-explainer">Close</button></header><div id="explanation"></div></dialog>
            {LayoutDialog()}</main><script type="module" src="/assets/page.js"></script>
            """, status);

        Markup Part(string id) => reply.Html.GetValueOrDefault(id) ?? Markup.None;
    }

    // An example that does not fit must not keep anyone from the calculator.
    private static (PageState State, Problem? Unread) WithExample(Request request, PageState start)
    {
        try
        {
            if (InputFile.ExampleOf(request.Library, request.Id) is not { } example)
            {
                return (start, null);
            }

            var rulebook = request.Library.Describe(request.Reference, example.AsOf);
            var state = new FieldText(request.Library.Limits, null, request.Cancellation)
                .Of(example.For(rulebook), rulebook.Inputs, rulebook.Tables);
            string[] date = example.AsOf is null ? [] : [Problem.DateField];
            string[] samples = [.. state.Values.Keys, .. state.Tables.Keys, .. date];
            return (state.With(example) with { Version = start.Version, Samples = samples, Statement = [] }, null);
        }
        catch (RulebookException e)
        {
            return (start, new(StatusCodes.Status400BadRequest, "The example could not be read.", e.Diagnostics));
        }
    }

    private static Markup Settings(History history)
    {
        var versions = Markup.Each(history.Versions, version => $"""
            <option value="{version.Version}">{version.Version}, from {Figures.Plain(version.EffectiveFrom)}</option>
            """);
        return $"""
            <div class="settings">
            <div class="field" data-field="{Problem.DateField}"><label for="asOf">Reporting date</label>
            <input type="date" id="asOf" data-setting max="9999-12-31" aria-describedby="asOf-error">
            <p class="fault" id="asOf-error"></p><p class="help" id="sample-date" hidden>Still the sample's date</p>
            </div>
            {Markup.If(history.Versions.Length > 1, $"""
                <div class="field"><label for="version">Version</label><select id="version" data-setting>
                <option value="">In force on that date</option>{versions}</select></div>
                <div class="field"><label for="against">Compare with</label>
                <select id="against" data-setting><option value="">No other version</option>{versions}</select></div>
                """)}</div>
            """;
    }

    private static Markup Toolbar()
    {
        var downloads = Markup.Each(Files, file => $"""
            <button type="button" data-download="{file.Kind}">{file.Title} <small>{file.Format}</small></button>
            """);
        return $"""
            <div class="toolbar"><div class="views" role="group" aria-label="View">
            <button type="button" data-show="calculation" aria-pressed="true">Calculation</button>
            <button type="button" data-show="close" aria-pressed="false">Quarterly close</button></div>
            <p id="kept" hidden><span></span>
            <button type="button" class="link" id="forget">Forget it</button></p>
            <div class="actions">
            <button type="button" id="try" aria-expanded="false" aria-controls="editor">Try a change</button>
            <details class="menu"><summary>Download</summary><div>{downloads}</div></details></div></div>
            """;
    }

    private static Markup LayoutDialog() => $"""
        <dialog id="layout" aria-labelledby="layout-title"><header><h2 id="layout-title"></h2>
        <div class="actions"><button type="button" id="use-layout">Use a saved layout</button>
        <button type="button" id="close-layout">Cancel</button></div></header>
        <div class="sheet"><div id="layout-cause"></div><div id="layout-form"></div>
        <div id="layout-outcome"></div></div>
        <footer><strong id="layout-status" role="status"></strong><div class="actions">
        <button type="button" id="save-source" data-settled
         title="An input file that reads this file, with its control totals">Download the source</button>
        <button type="button" id="save-layout" data-settled
         title="To read next quarter's file in the same way">Download the layout</button>
        <button type="button" id="use-rows" class="primary" data-settled>Use these rows</button></div></footer></dialog>
        """;

    private static Markup Editor() => $"""
        <div id="editor" class="card" hidden><h2>Try a change</h2>
        <p class="help">Edit a rulebook here, or a parameter below.
        The result and the golden cases follow as you type. The saved rulebook does not change.</p>
        <div class="field"><label for="file">Rulebook file</label><select id="file"></select></div>
        <textarea id="yaml" aria-label="The rulebook's YAML" spellcheck="false" autocapitalize="off" wrap="off">
        </textarea>
        <div class="actions"><small id="caret"></small><button type="button" id="discard">Discard all changes</button>
        <button type="button" id="keep">Download draft</button></div></div>
        """;
}
