using CounterpartyRisk.Data.Grids;
using CounterpartyRisk.Data.Sources;
using CounterpartyRisk.Data.Tables;
using CounterpartyRisk.Data.Workbooks;
using CounterpartyRisk.Engine;

namespace CounterpartyRisk.Data.Drafts;

/// <summary>
/// A source as far as a file shows it. What is only likely is marked as a guess. What only the user can know is open,
/// and a source with an open point does not run.
/// </summary>
internal sealed class SourceDraft
{
    private const int RowsSearched = 100, RowsShown = 10, SheetsListed = 12;

    private readonly DataFile file;
    private readonly ReadOptions options;
    private readonly ColumnNames names;
    private readonly OpenedFiles files;
    private readonly TableProfile profile;
    private readonly DraftKeys keys;

    private SourceDraft(DataFile file, InputTable table, ReadOptions options, DraftAnswers answers)
    {
        var chosen = DraftKeys.CodePageOf(answers) is { } page ? ReadOptions.EncodingNamed(page) : null;
        (this.file, Table, this.options) = (file, table, options with { Encoding = options.Encoding ?? chosen });
        (names, files) = (new(table, options.Headers), new(options.Limits, options.Cancellation));
        if (FileFormats.Of(file, FileFormat.Csv) == FileFormat.Workbook)
        {
            var workbook = files.WorkbookOf(file);
            Sheets = [.. workbook.Sheets.Select(sheet => sheet.Name)];
            (Sheet, IsSheetGuess) = ChooseSheet(workbook, answers.Sheet ?? file.Sheet);
        }

        var open = Grids(Sheet);
        var first = FirstRows(open);
        HeaderRows = answers.HeaderRows is [_, ..] stated ? stated
            : HeaderGuess.Of(first, names)?.Rows
                ?? throw file.Refusal(DataCodes.NoHeader, "there is no header and no row.");
        Preview = [.. first.Take(first.Count(row => row.Row <= HeaderRows[^1]) + RowsShown)];
        using (var grid = open())
        {
            profile = new(HeaderRow.Stated(grid, names, HeaderRows), RowsBelowHeader(open));
        }

        Columns = new ColumnMatcher(profile, names, answers).Match();
        keys = new(profile, Sheet, Columns, options, answers);
    }

    public InputTable Table { get; }

    /// <summary>The sheets that are not empty; none for a CSV file.</summary>
    public string[] Sheets { get; } = [];

    public string? Sheet { get; }

    public bool IsSheetGuess { get; }

    public long[] HeaderRows { get; }

    public string[] Headers => Array.ConvertAll(profile.Columns, column => column.Header);

    /// <summary>The file's first rows: the titles, the header and a few below it.</summary>
    public (long Row, string[] Cells)[] Preview { get; }

    /// <summary>Every column of the table, in the rulebook's order.</summary>
    public DraftColumn[] Columns { get; }

    public DraftQuestion[] Questions => [.. keys.Questions];

    /// <summary>The headers over numbers that no column takes or may take. The user may know better.</summary>
    public string[] UnusedNumbers =>
    [
        .. profile.Columns.Where(column => column is { HoldsNumbers: true, LooksLikeCodes: false })
            .Select(column => column.Header)
            .Where(header => header != keys.Subtracted)
            .Except(Columns.SelectMany(column => column.Headers.Concat(column.Candidates))),
    ];

    public int OpenPoints => keys.Questions.Count(question => question.IsOpen)
        + Columns.Sum(column => (column.IsOpen ? 1 : 0) + column.Values.Count(value => value.Meaning is null));

    /// <exception cref="RulebookException">The file is no CSV file or workbook, or lacks the sheet or row.</exception>
    public static SourceDraft Of(DataFile file, InputTable table, ReadOptions options, DraftAnswers? answers = null) =>
        new(file, table, options, answers ?? new());

    /// <summary>An input file that gives some tables, each by its draft and the name of its file.</summary>
    public static string ToInputFile(IEnumerable<(SourceDraft Draft, string FileName)> tables) => Text(
    [
        "inputs:",
        .. from table in tables
           let lines = table.Draft.Lines(withSamples: true).Concat(table.Draft.keys.TotalLines)
           from line in SourceText.Table(table.Draft.Table.Name, table.FileName, lines)
           select line,
    ]);

    public string ToInputFile(string fileName) => ToInputFile([(this, fileName)]);

    /// <summary>A layout for next quarter's file. Control totals and sample values belong to this one.</summary>
    public string ToLayout() => Text(Lines(withSamples: false));

    private static bool IsFigure(string cell) => cell.Length > 0 && !ColumnProfile.IsText(cell);

    private static string Text(IEnumerable<string> lines) => string.Concat(lines.Select(line => $"{line}\n"));

    private static (long Row, string[] Cells)[] FirstRows(Func<Grid> open)
    {
        using var grid = open();
        return [.. CellAddress.Rows(grid).Take(RowsSearched)];
    }

    private (string Name, bool IsGuess) ChooseSheet(Workbook workbook, string? asked)
    {
        if (asked is not null || workbook.Sheets.Count <= 1)
        {
            return (SheetChoice.Of(workbook, new(file with { Sheet = asked }, options), Table).Name, false);
        }

        if (SheetChoice.Named(workbook, Table) is { } named)
        {
            return (named.Name, false);
        }

        string[] words = [Table.Name, .. Table.Columns.Where(field => field.IsRequired).Select(field => field.Name)];
        return (workbook.Sheets.OrderByDescending(Likeness).First().Name, true);

        (bool InView, int Signs, int Columns, int Rows) Likeness(Sheet sheet)
        {
            var rows = FirstRows(Grids(sheet.Name));
            var known = HeaderGuess.Of(rows, names)?.Known ?? [];
            var isNamed = ColumnNames.IsNear(sheet.Name, words);
            var signs = known.Count(field => field.IsRequired) + (isNamed ? 2 : 0);

            // Where no header is known, rows with figures still tell a table from a cover page.
            return (!sheet.IsHidden, signs, known.Length, rows.Count(row => row.Cells.Any(IsFigure)));
        }
    }

    private Func<Grid> Grids(string? sheet) => files.Grids(new(file with { Sheet = sheet }, options), Table);

    private IEnumerable<Grid> RowsBelowHeader(Func<Grid> open)
    {
        using var grid = open();
        HeaderRow.Stated(grid, names, HeaderRows);
        while (grid.MoveNext())
        {
            options.Cancellation.ThrowIfCancellationRequested();
            yield return grid;
        }
    }

    private IEnumerable<string> Lines(bool withSamples)
    {
        if (Sheet is not null)
        {
            var others = string.Join(", ", Sheets.Except([Sheet]).Take(SheetsListed).Select(SourceText.Scalar))
                + (Sheets.Length > SheetsListed + 1 ? ", ..." : "");
            var note = others == "" ? "" : $"  # {(IsSheetGuess ? $"{DraftText.Guess}: " : "")}the others are {others}";
            yield return $"sheet: {SourceText.Scalar(Sheet)}{note}";
        }

        yield return HeaderRows is [var row] ? $"header: {row}" : $"header: [{string.Join(", ", HeaderRows)}]";
        var columns = DraftText.Columns(Columns, keys.Sign);
        var samples = withSamples ? DraftText.Headers(profile) : [];
        foreach (var line in samples.Concat(keys.Lines).Concat(columns).Concat(keys.CurrencyLines))
        {
            yield return line;
        }
    }
}
