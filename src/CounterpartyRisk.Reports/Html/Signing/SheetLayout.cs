namespace CounterpartyRisk.Reports.Html.Signing;

/// <summary>
/// Shares two printed pages among blocks. A report has no script that could measure them, so everything on them has a
/// height in lines, which the stylesheet's rules for <c>.sheet</c> enforce in print.
/// </summary>
internal static class SheetLayout
{
    /// <summary>The ordinary letters that fit across a page.</summary>
    public const int Width = 126;

    /// <summary>The lines of 4 mm that fit between the margins of A4, less one to spare.</summary>
    public const int Height = 64;

    /// <summary>The two pages, parted where that shows the most rows.</summary>
    /// <param name="early">Blocks that start on the first page, and may go on to the second.</param>
    /// <param name="late">Blocks that follow them on the second page.</param>
    /// <param name="taken">The lines of each page that other things take.</param>
    public static (Markup First, Markup Second) Of(SheetBlock[] early, SheetBlock[] late, (int First, int Second) taken)
    {
        var best = Enumerable.Range(0, early.Length + 1).Reverse()
            .Select(count => (
                First: Fill(early[..count], Height - taken.First),
                Second: Fill([.. early[count..], .. late], Height - taken.Second)))
            .MaxBy(pages => (pages.First.Fits && pages.Second.Fits, pages.First.Rows + pages.Second.Rows));
        return (best.First.Markup, best.Second.Markup);
    }

    // One row at a time, to the block that has had the least, so that no long list crowds out another.
    private static Page Fill(SheetBlock[] blocks, int room)
    {
        var shown = new int[blocks.Length];
        var parts = Array.ConvertAll(blocks, block => block.With(0));
        var growing = Enumerable.Range(0, blocks.Length).Where(index => blocks[index].Rows.Count > 0).ToList();
        while (growing.Count > 0)
        {
            var next = growing.MinBy(ShareOf);
            var longer = blocks[next].With(shown[next] + 1);
            var fits = parts.Sum(part => part.Lines) - parts[next].Lines + longer.Lines <= room;
            if (fits)
            {
                (parts[next], shown[next]) = (longer, shown[next] + 1);
            }

            if (!fits || shown[next] == blocks[next].Rows.Count)
            {
                growing.Remove(next);
            }
        }

        var page = SheetPart.Join(parts);
        return new(page.Markup, page.Lines <= room, blocks.Zip(shown, (block, rows) => block.Weight * rows).Sum());

        double ShareOf(int index) => (double)(parts[index].Lines - blocks[index].Lead.Lines) / blocks[index].Weight;
    }

    private sealed record Page(Markup Markup, bool Fits, int Rows);
}
