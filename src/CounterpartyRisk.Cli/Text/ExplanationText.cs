using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Reports.Explaining;
using CounterpartyRisk.Reports.Formulas;

namespace CounterpartyRisk.Cli.Text;

/// <summary>
/// An explanation as a tree. Below each figure come its formula, then its parts, and last why that formula applies.
/// </summary>
internal sealed class ExplanationText(Screen screen, bool isExample)
{
    private const int MinTextWidth = 40;
    private const string Gap = "  ";

    /// <summary>Writes one branch of the tree, given what starts its first line and what starts the others.</summary>
    private delegate void BranchWriter(string lead, string indent);

    public void Write(Explanation root, RunResult result)
    {
        new ResultText(screen, result).WriteTitle(isExample);
        screen.Line();
        Write(root, null, "", "");
        if (IsCut(root))
        {
            screen.Line();
            screen.Paragraph(
                "To open a figure marked [+], explain the name that follows the mark, or raise --depth.", Style.Faint);
        }

        if (result.Findings.Count > 0)
        {
            screen.Heading("Findings");
            ResultText.WriteFindings(screen, result.Findings);
        }
    }

    private static bool IsCut(Explanation node) => node.Expansion == Expansion.Closed || node.Parts.Any(IsCut);

    private static string Join(params string?[] parts) => string.Join(", ", parts.OfType<string>());

    private static string Address(Explanation node) => node.Name + (node.Row is { } row ? $" --row {row.Number}" : "");

    private static string Margin(string indent, List<BranchWriter> branches) =>
        indent + (branches is [] ? "   " : "│  ");

    private static void Write(List<BranchWriter> branches, string indent)
    {
        foreach (var (index, write) in branches.Index())
        {
            var isLast = index == branches.Count - 1;
            write(indent + (isLast ? "└─ " : "├─ "), indent + (isLast ? "   " : "│  "));
        }
    }

    private void Write(Explanation node, ExplainedRow? rowAbove, string lead, string indent)
    {
        var row = node.RowInTotal ?? node.Row;
        var branches = Branches(node.Parts.Where(part => !part.IsReason), row ?? rowAbove);
        if (node.Total is { Omitted: > 0 } rest && rest.Omitted < rest.Count)
        {
            var sum = rest.OmittedSum.IsBlank ? "" : $" = {rest.OmittedSum.ToDisplayString()}";
            var text = $"{Phrases.Count(rest.Omitted, "more row")}{sum}";
            branches.Add((start, below) => Line(start, below, (text, Style.Plain)));
        }

        if (!node.Conditions.IsEmpty)
        {
            branches.Add((start, below) => WriteReasons(node, row ?? rowAbove, start, below));
        }

        var margin = Margin(indent, branches);
        Line(
            lead,
            margin,
            ($"{node.Label} = {FormulaText.Of(node.Value)}", Style.Strong),
            (row is null || row == rowAbove ? null : $"[{row}]", Style.Plain),
            (node.Title, Style.Plain),
            (node.IsWhatIf ? "WHAT-IF" : null, Style.Notable),
            (Origin(node), Style.Faint));
        WriteWorking(node, margin);
        Write(branches, indent);
    }

    private List<BranchWriter> Branches(IEnumerable<Explanation> parts, ExplainedRow? rowAbove) =>
        [.. parts.Select(part => new BranchWriter((lead, indent) => Write(part, rowAbove, lead, indent)))];

    private void WriteReasons(Explanation node, ExplainedRow? row, string lead, string indent)
    {
        var branches = Branches(node.Parts.Where(part => part.IsReason), row);
        var margin = Margin(indent, branches);
        Line(lead, margin, ("why this applies", Style.Plain));
        foreach (var condition in node.Conditions)
        {
            var verdict = condition.Holds ? "holds: " : "fails: ";
            Line(
                margin + verdict,
                margin + new string(' ', verdict.Length),
                (condition.Formula, Style.Plain),
                (condition.Numbers is { } values ? $"({values})" : null, Style.Faint));
        }

        Write(branches, indent);
    }

    private string? Origin(Explanation node) => node switch
    {
        { Expansion: Expansion.Closed } => $"[+] {Address(node)}",
        { Expansion: Expansion.Repeated } => "(opened elsewhere in this tree)",
        { Kind: FigureKind.Term } => null,
        { Kind: FigureKind.Input } =>
            $"({Join(InputName(node), node.TookDefault ? "default" : null, node.Source, node.Location)})",
        { Kind: FigureKind.Step } =>
            Join(node.Source, node.Location) is { Length: > 0 } origin ? $"({origin})" : null,
        _ => $"({Join(Phrases.Keyword(node.Kind), node.Source, node.Location)})",
    };

    private string InputName(Explanation input)
    {
        var otherName = input.Name?.Split('.')[^1] is { } own && own != input.Label.Split('.')[^1] ? $" {own}" : "";
        return (isExample ? "example input" : "input") + otherName;
    }

    private void WriteWorking(Explanation node, string margin)
    {
        // A line that would only repeat the name, the value or the line above it is left out.
        string?[] repeated = [null, node.Label, node.Remark is null ? null : FormulaText.Of(node.Value)];
        string?[] both = [node.Formula, node.WithValues == FormulaText.Of(node.Value) ? null : node.WithValues];
        var formulas = both.Except(repeated).ToArray();
        foreach (var formula in formulas)
        {
            var rows = node.Total is { } total && formula == formulas[^1]
                ? $"over {Phrases.Count(total.Count, "row")}"
                : null;
            Line($"{margin}= ", $"{margin}  ", (formula, Style.Plain), (rows, Style.Faint));
        }

        if (node.Remark is not null)
        {
            Line(margin, margin, (node.Remark, Style.Plain));
        }
    }

    // A piece that does not fit starts a new line, and is broken only if it is longer than a line.
    private void Line(string lead, string margin, params (string? Text, Style Style)[] pieces)
    {
        var width = Math.Max(screen.Width - margin.Length, MinTextWidth);
        var wrapped =
            from piece in pieces
            from line in Screen.Wrap(piece.Text ?? "", width)
            select (line, piece.Style);
        var used = 0;
        screen.Write(lead, Style.Faint);
        foreach (var (text, style) in wrapped)
        {
            if (used > 0 && used + Gap.Length + text.Length > width)
            {
                screen.Line();
                screen.Write(margin, Style.Faint);
                used = 0;
            }

            screen.Write(used > 0 ? Gap : "");
            screen.Write(text, style);
            used += text.Length + (used > 0 ? Gap.Length : 0);
        }

        screen.Line();
    }
}
