using CounterpartyRisk.Data.Grids;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Data.Cells;

/// <summary>
/// What the cells of one table share while it is read: its decimal mark, its currency, and what to tell the user.
/// </summary>
internal sealed class Conventions
{
    private const string Stated = "your setting";

    private readonly ReadOptions options;
    private readonly string file;
    private readonly Func<IEnumerable<Grid>> rowsAgain;
    private readonly List<Finding> findings = [];

    /// <param name="options">What the user stated.</param>
    /// <param name="file">The file or sheet, as messages name it.</param>
    /// <param name="numberColumns">The positions of the columns that hold numbers.</param>
    /// <param name="rowsAgain">Gives the table's rows from the first, through a grid of its own.</param>
    public Conventions(ReadOptions options, string file, int[] numberColumns, Func<IEnumerable<Grid>> rowsAgain)
    {
        (this.options, this.file, this.rowsAgain) = (options, file, rowsAgain);
        Evidence? stated = options.DecimalMark is { } mark ? new(mark == DecimalMark.Point ? '.' : ',', Stated) : null;
        Mark = new(stated, FindMark);

        Evidence? FindMark() =>
            LookAhead(numberColumns, text => NumberText.ParseAmount(text)?.Shows) ?? PointOfExport(numberColumns);
    }

    private delegate char? Proof(ReadOnlySpan<char> text);

    public Convention Mark { get; }

    /// <summary>The first currency that a header or a cell named, and where.</summary>
    public (string Code, string Location)? Currency { get; set; }

    public IReadOnlyList<Finding> Findings => findings;

    /// <summary>The order of day and month in one column. Its header may give it, as in "Due (dd/mm/yyyy)".</summary>
    public Convention DateOrderOf(int position, string header)
    {
        var letters = string.Concat(header.Where(char.IsLetter)).ToUpperInvariant();
        return new(
            options.DateOrder is { } order ? new(order == DateOrder.DayFirst ? DateText.Day : DateText.Month, Stated)
            : letters.Contains("DDMMYY", StringComparison.Ordinal) ? new(DateText.Day, "the header")
            : letters.Contains("MMDDYY", StringComparison.Ordinal) ? new(DateText.Month, "the header")
            : null,
            () => LookAhead([position], text => DateText.Parse(text)?.Shows));
    }

    public void Tell(Severity severity, string message) => findings.Add(new(severity, $"{file}: {message}"));

    public void Warn(string code, string message) => findings.Add(DataCodes.Warning(code, $"{file}: {message}"));

    private Evidence? PointOfExport(int[] numberColumns)
    {
        if (ProgramExport.FirstDoubtful(rowsAgain(), numberColumns) is not var (text, line))
        {
            return null;
        }

        var message = $"{file}: the point in {Phrases.Quote(text)} on line {line} was read as a decimal point, "
            + "since commas part the fields. "
            + "State the decimal mark: a point to confirm that, or a comma if the point groups thousands.";
        findings.Add(new(Severity.Warning, message) { Option = "--decimal point or --decimal comma" });
        return new('.', "the comma between the fields");
    }

    private Evidence? LookAhead(int[] positions, Proof proof)
    {
        foreach (var row in rowsAgain())
        {
            foreach (var position in positions)
            {
                if (row.Typed(position) is null && proof(row.Text(position)) is { } shown and not '\0')
                {
                    return Evidence.Of(shown, row.Text(position), row.Line);
                }
            }
        }

        return null;
    }
}
