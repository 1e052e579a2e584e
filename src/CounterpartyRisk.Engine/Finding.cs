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
    /// <summary>
    /// The id of the rulebook whose check gave it, which may be a used one; null if it comes from reading.
    /// </summary>
    public string? Rulebook { get; init; }

    /// <summary>The article or policy behind the check.</summary>
    public string? Source { get; init; }

    /// <summary>How many rows it applies to; 0 if it is about the run as a whole.</summary>
    public long Count { get; init; }

    /// <summary>The first few of those rows, as <c>file:line</c>.</summary>
    public IReadOnlyList<string> Rows => [.. Places.Select(place => place.ToString())];

    internal IReadOnlyList<RowLocation> Places { get; init; } = [];

    /// <summary>
    /// Where it applies and where it comes from: "2 rows: a.csv:3, a.csv:9; Policy 5; late-invoices".
    /// </summary>
    internal string Context => string.Join("; ", new[]
    {
        Count == 0
            ? null
            : $"{Phrases.Count(Count, "row")}: {string.Join(", ", Rows)}{(Count > Places.Count ? ", ..." : "")}",
        Source,
        Rulebook,
    }.OfType<string>());

    /// <inheritdoc/>
    public override string ToString() =>
        $"{Phrases.Keyword(Severity)}: {Message}{(Context.Length > 0 ? $" ({Context})" : "")}";
}
