using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Results;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Reports.Workbooks.Xlsx;

namespace CounterpartyRisk.Reports.Workbooks.Worksheets;

/// <summary>What the first sheet says of a run, whether the workbook has formulas or values.</summary>
internal sealed class SummaryParts(RunResult result, WorkbookOptions options, int columns)
{
    /// <summary>The notices, as one text for the top of the other sheets.</summary>
    public string Caveats => string.Join(' ', Notices);

    private IEnumerable<string> Notices => Caveat.Of(result).Select(caveat => $"{caveat}")
        .Concat(options.IsExample ? ["Illustrative: these are sample inputs."] : []);

    /// <summary>Which rules and whose figures these are, and why they may not be the official ones.</summary>
    public IEnumerable<Row> Opening()
    {
        var (rulebook, about) = (result.Rulebook, options.About);
        (string Label, string? Text)[] facts =
        [
            ("Undertaking", about.Undertaking),
            ("Reporting date", rulebook.AsOf is { } date ? $"{(Value)date}" : null),
            ("Currency", about.Currency),
            ("Rules", $"{rulebook}"),
            ("Prepared by", about.PreparedBy),
            ("Reviewed by", about.ReviewedBy),
        ];
        return
        [
            .. Notices.Select(notice => SheetParts.Paragraph(new(notice, CellStyle.Notice))),
            .. facts.Where(fact => fact.Text is not null).Select(fact => Pair(fact.Label, fact.Text)),
        ];
    }

    public Row[] Findings() => Block(
        "Findings of the engine's run",
        result.Findings.Select(found => $"{found}").DefaultIfEmpty("None.").Select(text => SheetParts.Paragraph(text)));

    /// <summary>A link to each sheet, in groups. The hidden ones are only named.</summary>
    public Row[] Contents(IReadOnlyList<Worksheet> sheets)
    {
        var hidden = sheets.Where(sheet => sheet.Tab == Tab.Hidden).Select(sheet => sheet.Name).ToArray();
        return
        [
            .. Block("Sheets to read", Links(sheet => sheet.Tab is Tab.Plain or Tab.Inputs)),
            .. Block("Sheets with the rules (grey tabs)", Links(sheet => sheet.Tab == Tab.Rules)),
            .. Block(
                "Hidden sheets with the working (to see one, right-click a tab and choose Unhide)",
                hidden is [] ? [] : [SheetParts.Paragraph(string.Join(", ", hidden))]),
        ];

        IEnumerable<Row> Links(Func<Worksheet, bool> belongs) =>
            sheets.Where(belongs).Select(sheet => Pair(SheetParts.Link(sheet.Name), sheet.Title));
    }

    public Row[] Record() => Block(
        "Versions and SHA-256 hashes",
        [
            Pair("Engine", SheetParts.Faint(RecordWriter.EngineVersion)),
            Pair("Inputs", SheetParts.Faint(result.InputsSha256)),
            .. result.State.Plan.Definitions.Select(definition => Pair(
                $"{definition.Reference} ({Phrases.Keyword(definition.Origin)})", SheetParts.Faint(definition.Sha256))),
        ]);

    /// <summary>Some rows under a heading; nothing if there are none.</summary>
    public Row[] Block(string title, IEnumerable<Row> rows) =>
        rows.ToArray() is [_, ..] all ? [Row.Empty, SheetParts.Section(title, columns), .. all] : [];

    public static Row Pair(CellContent label, CellContent text) => Row.Of(label, text) with { Spans = true };
}
