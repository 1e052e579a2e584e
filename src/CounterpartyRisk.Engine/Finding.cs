using CounterpartyRisk.Engine.Evaluation;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Engine;

/// <summary>
/// Something that whoever uses a result must be told: a check that failed, or a remark on how the inputs were read.
/// </summary>
/// <param name="Severity">An error means that the result must not be used.</param>
/// <param name="Message">What was found.</param>
public sealed record Finding(Severity Severity, string Message)
{
    private const int ItemsShown = 5;

    /// <summary>
    /// What a program should match on, since it stays when the message is reworded. Null if the check has none.
    /// </summary>
    public string? Code { get; init; }

    /// <summary>
    /// The id of the rulebook whose check gave it, which may be a used one; null if it comes from reading.
    /// </summary>
    public string? Rulebook { get; init; }

    /// <summary>The article or policy behind the check.</summary>
    public string? Source { get; init; }

    /// <summary>How many rows it applies to; 0 if it is about the run as a whole.</summary>
    public long Count { get; init; }

    /// <summary>The amount at stake on all its rows, each without its sign; null if the check names none.</summary>
    public decimal? Amount { get; init; }

    /// <summary>The first few of its rows, as <c>file:line</c>.</summary>
    public IReadOnlyList<string> Rows => [.. Places.Select(place => place.ToString())];

    /// <summary>The option that does on the command line what the message advises. Hosts never see it.</summary>
    internal string? Option { get; init; }

    internal IReadOnlyList<RowLocation> Places { get; init; } = [];

    /// <summary>The few rows with the most at stake, largest first. Of equals, the earlier comes first.</summary>
    internal IReadOnlyList<FindingItem> Items
    {
        get => field ?? [.. Places.Select(place => new FindingItem(null, null, place))];
        init;
    }

    /// <summary>
    /// Where it applies and where it comes from: "2 rows: a.csv:3, a.csv:9; Policy 5; late-invoices".
    /// </summary>
    internal string Context => string.Join("; ", new[] { Extent, Source, Rulebook }.OfType<string>());

    private string? Extent
    {
        get
        {
            var atStake = Amount is { } amount ? $"{Money(amount)} at stake" : null;
            if (Count == 0)
            {
                return atStake;
            }

            // Rows that the rulebook itself makes have no place in a file.
            if (Items.Count == 0)
            {
                return $"{Phrases.Count(Count, "row")}{(atStake is null ? "" : $", {atStake}")}";
            }

            List<string> items = [.. Items.Take(ItemsShown).Select(Describe)];
            var more = Count > items.Count ? ", ..." : "";
            var total = atStake is null || Count == 1 ? "" : $", {atStake}";
            return $"{Phrases.Count(Count, "row")}{total}: {string.Join(", ", items)}{more}";
        }
    }

    /// <inheritdoc/>
    public override string ToString() =>
        $"{Phrases.Keyword(Severity)}: {Message}{(Context.Length > 0 ? $" ({Context})" : "")}";

    private static string Money(decimal amount) => new Value(ValueKind.Money, amount).ToDisplayString();

    private static string Describe(FindingItem item) => item switch
    {
        { Name: null, Amount: { } amount } => $"{Money(amount)} at {item.Location}",
        { Name: { } name, Amount: { } amount } => $"{name} with {Money(amount)} at {item.Location}",
        { Name: { } name } => $"{name} at {item.Location}",
        _ => $"{item.Location}",
    };
}
