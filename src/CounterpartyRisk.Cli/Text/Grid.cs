using CounterpartyRisk.Engine;

namespace CounterpartyRisk.Cli.Text;

/// <summary>A cell of a grid. A figure stands to the right and is never broken across lines.</summary>
internal sealed record Cell(string Text, Style Style = Style.Plain, bool IsFigure = false)
{
    public static implicit operator Cell(string? text) => new(text ?? "");

    public static Cell Of(Value value, Style style = Style.Plain) =>
        new(value.ToDisplayString(), style, value.IsNumeric);
}

/// <summary>
/// Rows in aligned columns. Where they are wider than the screen, the widest text wraps; nothing is cut.
/// </summary>
internal static class Grid
{
    private const string Gap = "  ";
    private const int MinWrappedWidth = 24;

    public static void Write(Screen screen, IEnumerable<IEnumerable<Cell>> rows)
    {
        Cell[][] cells = [.. rows.Select(row => row.ToArray())];
        var columns = Enumerable.Range(0, cells.Select(row => row.Length).DefaultIfEmpty().Max()).ToArray();
        int[] widths = [.. columns.Select(column => Longest(column, _ => true))];
        int[] least = [.. columns.Select(column => Math.Max(Longest(column, cell => cell.IsFigure), MinWrappedWidth))];
        for (var excess = widths.Sum(width => width + Gap.Length) - screen.Width; excess > 0; excess--)
        {
            var narrowable = columns.Where(column => widths[column] > least[column]).OrderBy(column => widths[column]);
            if (narrowable.ToArray() is not [.., var widest])
            {
                break;
            }

            widths[widest]--;
        }

        foreach (var row in cells)
        {
            WriteRow(screen, row, widths);
        }

        int Longest(int column, Func<Cell, bool> counts) =>
            cells.Select(row => column < row.Length && counts(row[column]) ? row[column].Text.Length : 0).Max();
    }

    private static void WriteRow(Screen screen, Cell[] row, int[] widths)
    {
        var lines = row
            .Zip(widths, (cell, width) => cell.Text.Length > width ? Screen.Wrap(cell.Text, width) : [cell.Text])
            .ToArray();
        for (var line = 0; line < lines.Max(texts => texts.Count); line++)
        {
            var spaces = 0;
            foreach (var (column, cell) in row.Index())
            {
                var text = lines[column].ElementAtOrDefault(line) ?? "";
                var padding = widths[column] - text.Length;
                spaces += Gap.Length + (cell.IsFigure ? padding : 0);
                if (text.Length > 0)
                {
                    screen.Write(new string(' ', spaces));
                    screen.Write(text, cell.Style);
                    spaces = 0;
                }

                spaces += cell.IsFigure ? 0 : padding;
            }

            screen.Line();
        }
    }
}
