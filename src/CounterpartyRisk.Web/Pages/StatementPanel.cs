using CounterpartyRisk.Reports.Html;
using CounterpartyRisk.Web.Calculations;

namespace CounterpartyRisk.Web.Pages;

/// <summary>The reading statement: what was taken from each file that the inputs came from.</summary>
internal static class StatementPanel
{
    private const int MostUnfolded = 4;

    public static Markup Of(PageState state) => Markup.If(state.Statement.Length > 0, $"""
        <details id="files-read" class="fold"{Markup.If(state.Statement.Length <= MostUnfolded, $" open")}>
        <summary>Files read <small>{state.Statement.Length}</small></summary>
        {Markup.Each(state.Statement, file => Entry(file, state.Edited.Contains(file.Input)))}</details>
        """);

    public static Markup Entry(FileRead file, bool isEdited = false) => $"""
        <div class="file-read"><h4>{file.Heading}
        {Markup.If(isEdited, $"""<span class="badge warning">Edited in this page since</span>""")}</h4>
        <dl>{Markup.Each(file.Lines, line => $"<dt>{line.Label}</dt><dd>{line.Text}</dd>")}</dl></div>
        """;
}
