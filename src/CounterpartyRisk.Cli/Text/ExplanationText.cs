using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Reports.Explaining;
using CounterpartyRisk.Reports.Formulas;

namespace CounterpartyRisk.Cli.Text;

/// <summary>
/// An explanation as a tree: each figure on a line of its own, with its working and its parts below it.
/// </summary>
internal sealed class ExplanationText(Screen screen, bool isExample)
{
    private const int MinTextWidth = 40;
    private const string Gap = "  ";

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

    private void Write(Explanation node, ExplainedRow? rowAbove, string lead, string indent)
    {
        var row = node.RowInTotal ?? node.Row;
        var rest = node.Total is { Omitted: > 0 } total && total.Omitted < total.Count ? total : null;
        var margin = indent + (node.Parts.IsEmpty ? "   " : "│  ");
        Line(
            lead,
            margin,
            ($"{node.Label} = {FormulaText.Of(node.Value)}", Style.Strong),
            (row is null || row == rowAbove ? null : $"[{row}]", Style.Plain),
            (node.Title, Style.Plain),
            (node.IsWhatIf ? "WHAT-IF" : null, Style.Notable),
            (Origin(node), Style.Faint));
        WriteWorking(node, margin);
        foreach (var (index, part) in node.Parts.Index())
        {
            var isLast = index == node.Parts.Length - 1 && rest is null;
            Write(part, row ?? rowAbove, indent + (isLast ? "└─ " : "├─ "), indent + (isLast ? "   " : "│  "));
        }

        if (rest is not null)
        {
            var sum = rest.OmittedSum.IsBlank ? "" : $" = {rest.OmittedSum.ToDisplayString()}";
            Line($"{indent}└─ ", $"{indent}   ", ($"{Phrases.Count(rest.Omitted, "more row")}{sum}", Style.Plain));
        }
    }

    private string? Origin(Explanation node) => node switch
    {
        { Expansion: Expansion.Closed } => $"[+] {Address(node)}",
        { Expansion: Expansion.Repeated } => "(opened elsewhere in this tree)",
        { Kind: FigureKind.Term } => null,
        { Kind: FigureKind.Input } =>
            $"({Join((isExample ? "example input" : "input") + OtherName(node), node.RowLocation)})",
        { Kind: FigureKind.Step } =>
            Join(node.Source, node.RowLocation) is { Length: > 0 } origin ? $"({origin})" : null,
        _ => $"({Join(Phrases.Keyword(node.Kind), node.Source, node.RowLocation)})",
    };

    private static string OtherName(Explanation input) =>
        input.Name?.Split('.')[^1] is { } own && own != input.Label.Split('.')[^1] ? $" {own}" : "";

    private void WriteWorking(Explanation node, string margin)
    {
        foreach (var condition in node.Conditions)
        {
            var values = condition.WithValues == condition.Formula || condition.WithValues is "yes" or "no"
                ? null
                : $"({condition.WithValues})";
            var verdict = condition.Holds ? "holds: " : "fails: ";
            Line(
                margin + verdict,
                margin + new string(' ', verdict.Length),
                (condition.Formula, Style.Plain),
                (values, Style.Faint));
        }

        // A line that would only repeat the value, or the line above it, is left out.
        var rows = node.Total is { } total ? $"over {Phrases.Count(total.Count, "row")}" : null;
        string?[] formulas = [node.Formula, node.WithValues == FormulaText.Of(node.Value) ? null : node.WithValues];
        foreach (var formula in formulas.Except([null, node.Kind == FigureKind.Term ? node.Label : null]))
        {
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
        var used = 0;
        screen.Write(lead, Style.Faint);
        foreach (var (text, style) in pieces.SelectMany(
            piece => Screen.Wrap(piece.Text ?? "", width).Select(text => (text, piece.Style))))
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
