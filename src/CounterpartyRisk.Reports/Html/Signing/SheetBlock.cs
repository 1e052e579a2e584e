namespace CounterpartyRisk.Reports.Html.Signing;

/// <summary>Some markup, and the printed lines that it takes at most.</summary>
internal sealed record SheetPart(Markup Markup, int Lines)
{
    public static SheetPart None => new(Markup.None, 0);

    public static SheetPart Join(params IReadOnlyList<SheetPart> parts) =>
        new(Markup.Each(parts, part => part.Markup), parts.Sum(part => part.Lines));

    /// <summary>A row of a table: a label, and cells of one line.</summary>
    public static SheetPart Row(SheetText label, Markup cells) =>
        new($"""<tr><th scope="row">{label.Markup}</th>{cells}</tr>""", label.Lines);

    /// <summary>A row of a table that is one text across all its columns.</summary>
    public static SheetPart Remark(string text, int columns, int mostLines = 1)
    {
        var remark = SheetText.Of(text, SheetLayout.Width, mostLines);
        return new($"""<tr class="remark"><td colspan="{columns}">{remark.Markup}</td></tr>""", remark.Lines);
    }
}

/// <summary>A table under a heading, which shows as many of its rows as there is room for.</summary>
/// <param name="Id">Its name in the page.</param>
/// <param name="Title">Its heading.</param>
/// <param name="Rows">Its rows, the most important first.</param>
/// <param name="Rest">The row that tells of all that follows the first so many rows. It may be none.</param>
internal sealed record SheetBlock(string Id, string Title, IReadOnlyList<SheetPart> Rows, Func<int, SheetPart> Rest)
{
    private const int TitleLines = 2;

    /// <summary>What always stands above the table.</summary>
    public SheetPart Lead { get; init; } = SheetPart.None;

    /// <summary>The headings of the columns, on one line.</summary>
    public Markup Headings { get; init; } = Markup.None;

    /// <summary>Its claim to the room on a page, beside that of other blocks.</summary>
    public int Weight { get; init; } = 1;

    /// <summary>A block whose last row says how many more there are, and where.</summary>
    public static SheetBlock Counted(
        string id, string title, IReadOnlyList<SheetPart> rows, int columns, Func<int, string> more) =>
        new(id, title, rows, shown => shown < rows.Count ? SheetPart.Remark(more(shown), columns) : SheetPart.None);

    /// <summary>The block with its first so many rows.</summary>
    public SheetPart With(int shown)
    {
        var rows = SheetPart.Join([.. Rows.Take(shown), Rest(shown)]);
        return new(
            $"""<section id="{Id}"><h2>{Title}</h2>{Lead.Markup}{Prose.Table(Headings, rows.Markup)}</section>""",
            TitleLines + Lead.Lines + (Headings.IsEmpty ? 0 : 1) + rows.Lines);
    }
}
