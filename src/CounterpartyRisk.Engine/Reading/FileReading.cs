using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Engine.Reading;

/// <summary>
/// One entry of the reading statement: what a run took from a file, and what it left. The engine only carries it.
/// </summary>
/// <param name="File">The file as messages name it, with <c>#Sheet</c> if it is a workbook.</param>
/// <param name="Hash">The file's SHA-256, worked out when it is asked for; null if the file is gone by then.</param>
internal sealed record FileReading(string File, Lazy<string?> Hash)
{
    private const int MaxListed = 12;

    /// <summary>The table or single input that it gave; null for an input file or a layout.</summary>
    public string? Input { get; init; }

    /// <summary>For a table given by sources: the file and sheet as the source writes them. Otherwise null.</summary>
    public (string File, string? Sheet)? Source { get; init; }

    /// <summary>For a single input: its cell, and the value that was read.</summary>
    public (string Address, Value Value)? Cell { get; init; }

    /// <summary>For a table: the rows that were read.</summary>
    public RowTally? Read { get; init; }

    /// <summary>The rows that were left out, for each reason that left any out.</summary>
    public IReadOnlyList<LeftOut> LeftOut { get; init; } = [];

    /// <summary>What each money column adds up to as the rulebook received it, after any conversion.</summary>
    public IReadOnlyList<Amount> Totals { get; init; } = [];

    /// <summary>What one unit of each other currency was taken to be in the reporting currency.</summary>
    public IReadOnlyList<(string Currency, decimal Rate)> Rates { get; init; } = [];

    /// <summary>The control totals. All agreed, since a difference refuses the run.</summary>
    public IReadOnlyList<ControlTotal> Controls { get; init; } = [];

    /// <summary>The rows above the header, each as one text.</summary>
    public IReadOnlyList<string> Titles { get; init; } = [];

    /// <summary>What the source multiplied its amounts by, if it states that.</summary>
    public decimal? Scale { get; init; }

    public IReadOnlyList<string> UnreadHeaders { get; init; } = [];

    public IReadOnlyList<CaughtValue> Caught { get; init; } = [];

    public string? Sha256 => Hash.Value;

    /// <summary>The entry's heading: "ledger.csv, for orders".</summary>
    public string Heading => Input is null ? File : $"{File}, for {Input}";

    /// <summary>The entry in words, so that the terminal, the reports and the workbench all say the same.</summary>
    public IEnumerable<(string Label, string Text)> Lines()
    {
        yield return ("SHA-256", Sha256 ?? "unknown: the file can no longer be read");
        if (Cell is var (address, value))
        {
            yield return ("Read", $"cell {address}: {value.ToDisplayString()}");
        }

        if (Read is null)
        {
            yield break;
        }

        yield return ("Read", $"{Read}");
        if (Scale is { } scale and not 1)
        {
            yield return ("Scale", $"the file's amounts were multiplied by {((Value)scale).ToDisplayString()}");
        }

        if (Rates.Count > 0)
        {
            var rates = string.Join(", ", Rates.Select(pair => $"{pair.Currency} {(Value)pair.Rate}"));
            yield return ("Converted", $"{string.Join("; ", Totals)}, at {rates}");
        }

        foreach (var (reason, rows) in LeftOut)
        {
            yield return ("Left out", $"{Phrases.Count(rows.Rows, "row")} {Words(reason, rows)}{rows.AmountsText}");
        }

        (string Label, string Text)[] lists =
        [
            ("Titles", Listed([.. Titles.Select(title => Phrases.Quote(title))])),
            ("Not read", Listed([.. UnreadHeaders.Select(header => Phrases.Quote(header))])),
            ("Other values", Listed([.. Caught.Select(caught => $"{caught}")])),
        ];
        foreach (var line in lists.Where(line => line.Text.Length > 0))
        {
            yield return line;
        }

        yield return ("Control total", Controls.Count == 0 ? "none given" : $"agreed: {string.Join("; ", Controls)}");
    }

    private static string Words(LeftOutBy reason, RowTally rows) => reason switch
    {
        LeftOutBy.Stop => $"by 'stop', from line {rows.FirstLine}",
        LeftOutBy.Total => $"as a total, on line {rows.FirstLine}",
        _ => $"by '{Phrases.Keyword(reason)}'",
    };

    private static string Listed(string[] items)
    {
        var more = items.Length > MaxListed ? $", {items.Length - MaxListed} more" : "";
        return string.Join(", ", items.Take(MaxListed)) + more;
    }
}

/// <summary>Why rows of a file are no rows of the table.</summary>
internal enum LeftOutBy
{
    Skip,
    Only,
    Stop,

    /// <summary>The reader saw that the row is the total of the others.</summary>
    Total,
}

internal sealed record LeftOut(LeftOutBy Reason, RowTally Rows);

/// <summary>Some rows of a file, with their amounts at the source's scale and in their own currencies.</summary>
internal sealed record RowTally(long Rows, long FirstLine, IReadOnlyList<Amount> Amounts)
{
    /// <summary>The amounts after a colon, or nothing if there are none.</summary>
    public string AmountsText => Amounts.Count == 0 ? "" : $": {string.Join("; ", Amounts)}";

    public override string ToString() => Phrases.Count(Rows, "row") + AmountsText;
}

/// <summary>The sum of a money column. Its currency is null if the file names none.</summary>
internal sealed record Amount(string Column, string? Currency, decimal Sum)
{
    public override string ToString() =>
        $"{Column} {new Value(ValueKind.Money, Sum).ToDisplayString()}{(Currency is null ? "" : $" {Currency}")}";
}

/// <summary>What a column had to add up to, or how many rows there had to be, and what was found.</summary>
/// <param name="Name">The column, or <c>row_count</c>.</param>
/// <param name="Expected">The user's figure.</param>
/// <param name="Found">The figure of the rows that were read.</param>
internal sealed record ControlTotal(string Name, Value Expected, Value Found)
{
    public override string ToString() => Expected.ToDisplayString() == Found.ToDisplayString()
        ? $"{Name} {Expected.ToDisplayString()}"
        : $"{Name} {Expected.ToDisplayString()} (read {Found.ToDisplayString()})";
}

/// <summary>A spelling that a column's <c>other</c> caught.</summary>
internal sealed record CaughtValue(string Column, string Spelling, long Rows)
{
    public override string ToString() => $"{Phrases.Quote(Spelling)} in {Column} ({Phrases.Count(Rows, "row")})";
}
