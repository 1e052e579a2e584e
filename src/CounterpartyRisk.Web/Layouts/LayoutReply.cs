using CounterpartyRisk.Data;
using CounterpartyRisk.Data.Drafts;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Reports.Html;
using CounterpartyRisk.Web.Calculations;
using CounterpartyRisk.Web.Hosting;
using CounterpartyRisk.Web.Loading;
using CounterpartyRisk.Web.Pages;

namespace CounterpartyRisk.Web.Layouts;

/// <summary>A text file that the page may keep or save.</summary>
internal sealed record NamedText(string Name, string Text);

/// <summary>How a file is read, once nothing is open.</summary>
/// <param name="Source">The input file for this file alone, with its control totals.</param>
/// <param name="Layout">The layout for later files.</param>
internal sealed record SettledLayout(NamedText Source, NamedText Layout);

/// <summary>
/// Drafts a source from a file and the user's answers. Once nothing is open, it reads the file with that source, as the
/// command line would.
/// </summary>
internal sealed class LayoutReply
{
    private const int RowsShown = 5;

    private readonly Upload upload;
    private readonly DataFile file;
    private readonly LayoutAnswers answers;
    private readonly SourceDraft draft;

    private LayoutReply(Request request)
    {
        (upload, answers) = (new(request), new(PageJson.ReadAnswers(request.Json)));
        file = upload.Files[0];
        draft = SourceDraft.Of(file, upload.Table, upload.Options, answers.ToDraft());
    }

    /// <exception cref="RulebookException">The file holds no table, or lacks the sheet or the row.</exception>
    public static Reply Of(Request request) => new LayoutReply(request).Build();

    private static Markup Part(string title, Markup content) =>
        Markup.If(!content.IsEmpty, $"<h3>{title}</h3>{content}");

    private Reply Build()
    {
        var form = new LayoutForm(draft, answers);
        var open = Phrases.Count(draft.OpenPoints, "point");
        var reply = draft.OpenPoints == 0 ? Read() : Outcome(Markup.None, $"{open} to settle");
        reply.Html["layout-form"] = $"""
            {Part("The file", form.Place())}
            {Part($"Where each column of {draft.Table.Title} is", form.Columns())}
            {Part("What only you can know", form.Questions())}
            """;
        return reply;
    }

    private Reply Read()
    {
        var source = new NamedText($"{draft.Table.Name}.source.yaml", draft.ToInputFile(file.Name));
        try
        {
            var state = upload.ReadTable([file, UploadedFiles.TextFile(source.Name, source.Text)]);
            var rows = state.Tables[draft.Table.Name];
            Markup read = $"""
                {ShownRun.Findings(state.Notes.Select(note => note.ToFinding()))}{FirstRows(rows)}
                {Markup.Each(state.Statement.Where(entry => entry.Input != ""), entry => StatementPanel.Entry(entry))}
                """;
            return Outcome(read, $"{Phrases.Count(rows.Rows.Count, "row")} read") with
            {
                Loaded = new(state),
                Settled = new(source, new($"{draft.Table.Name}.layout.yaml", draft.ToLayout())),
            };
        }
        catch (RulebookException e)
        {
            // The user sees no YAML here, so a place in it would not help.
            var problems = e.Diagnostics.Select(found => found.File == source.Name
                ? new Diagnostic(found.Code, found.Message) { Mend = found.Mend }
                : found with { Settle = null });
            var refusal = PageFrame.Problems(Problem.Unread("The file cannot be read like this.", problems));
            return Outcome(refusal, "Not read: see the end of the form");
        }
    }

    private static Reply Outcome(Markup outcome, string status) => new()
    {
        Html = { ["layout-outcome"] = Part("What is read", outcome), ["layout-status"] = $"{status}" },
    };

    private Markup FirstRows(PageTable table)
    {
        var rows = table.Rows.Take(RowsShown).ToArray();
        var used = draft.Table.Columns.Index()
            .Where(column => rows.Any(row => row[column.Index] is not null))
            .ToArray();
        return Prose.Table(
            Prose.Headings([.. used.Select(column => column.Item.Title)]),
            Markup.Each(rows, row => $"<tr>{Markup.Each(used, column => $"<td>{row[column.Index]}</td>")}</tr>"),
            "preview");
    }
}
