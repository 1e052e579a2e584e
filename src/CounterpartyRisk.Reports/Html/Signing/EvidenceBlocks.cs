using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Definitions;
using CounterpartyRisk.Engine.Evaluation;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Reading;
using CounterpartyRisk.Engine.Results;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Reports.Html.Signing;

/// <summary>What the figures on the pages to sign rest on: choices, findings, files and rules.</summary>
internal sealed class EvidenceBlocks(ReportRun run)
{
    private const int FindingWidth = 92;
    private const int MostFindingsInFull = 5;
    private const int LongestName = 44;
    private const int HashShown = 16;

    private readonly RunResult result = run.Result;

    /// <summary>The single inputs. Those that nobody chose share a row, so that the choices stand out.</summary>
    public SheetBlock? Inputs()
    {
        var plan = result.State.Plan;
        var blank = plan.Inputs.Select(input => input.Slot).Where(slot => ValueOf(slot).IsBlank).ToArray();
        var declined = plan.Inputs
            .Where(input => input.Field.Default == false && ValueOf(input.Slot) == false)
            .Select(input => input.Slot)
            .ToArray();
        var listed = plan.Inputs.Select(input => input.Slot).Except([.. blank, .. declined])
            .OrderByDescending(slot => result.State.WasGiven(slot))
            .Union(plan.Presentation.Disclosed);
        SheetPart[] rows = [.. listed.Select(Row), .. Together("No", declined), .. Together("Not given", blank)];
        var hasElections = !plan.InputTables.IsEmpty && plan.Inputs.Any(input => input.Field.Kind == ValueKind.Flag);
        var title = hasElections ? "Elections and other single inputs" : "Inputs";
        var block = SheetBlock.Counted("chosen", title, rows, 2, shown => run.More(rows.Length - shown, "line"));
        return rows is [] ? null : block with { Weight = 2 };

        SheetPart Row(Slot slot) => SheetPart.Row(
            SheetText.Of(Cited(slot.Title, slot.Notes.Source), width: 90, mostLines: 2),
            $"""<td class="number">{SheetText.Shortened(ValueOf(slot).ToDisplayString(), LongestName)}</td>""");

        static SheetPart[] Together(string state, Slot[] slots)
        {
            var titles = string.Join("; ", slots.Select(slot => slot.Title));
            return slots is [] ? [] : [SheetPart.Remark($"{state} ({slots.Length}): {titles}.", 2, mostLines: 4)];
        }
    }

    public SheetBlock Findings()
    {
        var findings = result.Findings;
        var isTerse = findings.Count > MostFindingsInFull;
        SheetPart[] rows = [.. findings.Select(finding => Row(finding, isTerse))];
        var block = SheetBlock.Counted(
            "found",
            $"Findings: {Tally(findings, "")}",
            rows,
            3,
            shown => $"{Tally(findings.Skip(shown), "more ")} {run.Elsewhere}.");
        var hasAmounts = findings.Any(finding => finding.Amount is not null);
        return block with
        {
            Headings = Markup.If(hasAmounts, $"<td></td><td></td>{Prose.NumberHeadings("At stake")}"),
            Weight = 3,
        };
    }

    /// <summary>The files that were read or, where the rows came from elsewhere, how many each table has.</summary>
    public SheetBlock? Reading()
    {
        var fromFiles = result.Statement.Select(reading => reading.Input).ToHashSet();
        var others =
            from input in result.State.Plan.InputTables
            where !fromFiles.Contains(input.Declaration.Name)
            let table = result.State[input.Table]
            let extent = table.Source is null ? "not given" : Phrases.Count(table.Offset + table.Count, "row")
            select SheetPart.Remark($"{input.Declaration.Title}: {extent}.", 2);
        SheetPart[] rows = [.. result.Statement.OrderBy(reading => reading.Read is null).Select(Row), .. others];
        return rows is []
            ? null
            : SheetBlock.Counted("read", "What was read", rows, 2, shown => run.More(rows.Length - shown, "file"));
    }

    public SheetBlock Rules()
    {
        var used = result.State.Plan.Definitions;
        var origins = used.CountBy(definition => definition.Origin).OrderBy(count => count.Key)
            .Select(count => $"{count.Value} {Words(count.Key)}");
        var verdict = used.All(definition => definition.Origin == Origin.Shipped)
            ? $"{(used.Length == 1 ? "It is" : $"All {used.Length} rulebooks are")} the shipped text"
            : $"Rulebooks used: {Phrases.List(origins, "and")}";
        var inForce = $"{result.Rulebook}, in force from {(Value)result.Rulebook.EffectiveFrom}";
        var lead = SheetPart.Join(
            SheetPart.Remark($"{inForce}. {verdict}. Release {RecordWriter.EngineVersion}.", 2, 2),
            SheetPart.Remark($"SHA-256 of the inputs: {result.InputsSha256}", 2));
        SheetPart[] rows =
        [
            .. Caveat.WhatIfs(result).Select(whatIf => SheetPart.Remark($"{whatIf}", 2)),
            .. from definition in used
               where definition.Origin != Origin.Shipped
               orderby definition.Origin
               let label = $"{definition.Origin}: {definition.Reference}, {definition.Title}"
               select SheetPart.Row(new(label, 1), Hash(definition.Sha256)),
        ];
        var block = SheetBlock.Counted("applied", "Rules", rows, 2, shown => run.More(rows.Length - shown, "line"));
        return block with { Lead = lead with { Markup = Prose.Table(Markup.None, lead.Markup) } };
    }

    private static string Words(Origin origin) => origin switch
    {
        Origin.Shipped => "as shipped",
        Origin.Changed => "changed",
        _ => "of your own",
    };

    private static string Tally(IEnumerable<Finding> findings, string more) => Phrases.List(
        findings.CountBy(finding => finding.Severity)
            .Select(count => Phrases.Count(count.Value, more + Phrases.Keyword(count.Key))),
        "and");

    private static Markup Hash(string? hash) =>
        $"""<td class="number hash"><code>{(hash is null ? "" : $"SHA-256 {hash[..HashShown]}…")}</code></td>""";

    private static string Cited(string text, string? source) =>
        source is null || text.Contains(source, StringComparison.Ordinal) ? text : $"{text} ({source})";

    private static SheetPart Row(Finding finding, bool isTerse)
    {
        var message = SheetText.Of(Cited(finding.Message, finding.Source), FindingWidth, isTerse ? 2 : 4);
        var names = finding.Count == 0 ? null : Names(finding, isTerse ? 1 : 2);
        Markup row = $"""
            <tr class="{Phrases.Keyword(finding.Severity)}"><th scope="row">{finding.Severity.ToString()}</th>
            <td>{message.Markup}{Markup.With(names, text => $"<strong>{text.Markup}</strong>")}</td>
            <td class="number">{(finding.Amount is { } amount ? Figures.Money(amount) : "")}</td></tr>
            """;
        return new(row, message.Lines + (names?.Lines ?? 0));
    }

    // As many of the largest rows as fit, and at least one. The count comes first, so that it is never cut off.
    private static SheetText Names(Finding finding, int lines)
    {
        string[] items = [.. finding.Items.Select(item => Describe(item, withAmount: finding.Count > 1))];
        var texts = Enumerable.Range(1, Math.Max(items.Length, 1)).Select(count =>
        {
            var more = finding.Count > count && items is not [] ? $"; {Phrases.Count(finding.Count - count)} more" : "";
            var start = finding.Count > 1 || items is [] ? $"{Phrases.Count(finding.Count, "row")}: " : "";
            return $"{start}{string.Join("; ", items.Take(count))}{more}".TrimEnd(' ', ':');
        });
        const int Width = FindingWidth * 9 / 10;
        var fitting = texts.Where((text, index) => index == 0 || SheetText.WidthOf(text) <= Width * lines).Last();
        return SheetText.Of(fitting, Width, mostLines: 2);
    }

    private static string Describe(FindingItem item, bool withAmount)
    {
        var name = item.Name ?? $"{Path.GetFileName(item.Location.File)}, line {item.Location.Line}";
        var atStake = withAmount && item.Amount is { } amount ? $" ({Figures.Money(amount)})" : "";
        return SheetText.Shortened(name, LongestName) + atStake;
    }

    // What was left out and whether the totals agreed come before the amounts, which may be long enough to be cut.
    private static SheetPart Row(FileReading reading)
    {
        var name = SheetText.Shortened(Path.GetFileName(reading.File), LongestName + HashShown);
        var heading = SheetPart.Row(new((reading with { File = name }).Heading, 1), Hash(reading.Sha256));
        if (reading.Cell is var (address, value))
        {
            return SheetPart.Join(heading, SheetPart.Remark($"Cell {address}: {value.ToDisplayString()}.", 2));
        }

        if (reading.Read is not { } read)
        {
            return heading;
        }

        var (leftOut, controls) = (reading.LeftOut.Sum(left => left.Rows.Rows), reading.Controls.Count);
        var totals = string.Join("; ", reading.Totals.Where(total => total.Sum != 0));
        string?[] facts =
        [
            $"{Phrases.Count(read.Rows, "row")} read, {Phrases.Count(leftOut)} left out",
            controls == 0 ? "No control total" : $"{Phrases.Count(controls, "control total")} agreed",
            reading.UnreadHeaders.Count is > 0 and var unread ? $"{Phrases.Count(unread, "column")} not read" : null,
            totals == "" ? null : $"Totals: {totals}",
        ];
        return SheetPart.Join(heading, SheetPart.Remark($"{string.Join(". ", facts.OfType<string>())}.", 2, 2));
    }

    private Value ValueOf(Slot slot) => result.State.ValueOf(slot);
}
