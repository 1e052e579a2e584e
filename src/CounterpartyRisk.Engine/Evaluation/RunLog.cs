using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Reading;

namespace CounterpartyRisk.Engine.Evaluation;

/// <summary>
/// The problems and findings of one run. Table sources report here too, from the thread that reads their batches.
/// </summary>
internal sealed class RunLog(Limits limits, CancellationToken cancellation)
{
    private const int RowsListed = 5;

    private List<Diagnostic>? problems;
    private List<Finding>? notes;
    private Dictionary<Check, FailedRows>? failures;
    private ReadingLog? reading;

    /// <summary>What the readers of files share.</summary>
    public ReadingLog Reading => reading ??= new();

    public IReadOnlyList<FileReading> Statement => reading?.Files ?? (IReadOnlyList<FileReading>)[];

    public Limits Limits => limits;

    public CancellationToken Cancellation => cancellation;

    public bool HasProblems => problems is not null;

    /// <summary>Whether the limit of problems has stopped the run.</summary>
    public bool IsFull => problems?.Count >= limits.MaxProblems;

    /// <summary>Records a problem. The run will be refused, but reading goes on, to find the others.</summary>
    /// <exception cref="RulebookException">The limit of problems is reached.</exception>
    public void Report(Diagnostic problem)
    {
        problems ??= [];
        problems.Add(problem);
        if (problems.Count >= limits.MaxProblems)
        {
            var end = new Diagnostic(Codes.OverLimit, $"stopped after {problems.Count} problems; there may be more.");
            throw new RulebookException([.. problems, end with { Severity = Severity.Note }]);
        }
    }

    /// <summary>Records a finding that comes from reading, not from a check.</summary>
    public void Note(Finding finding) => (notes ??= []).Add(finding);

    public void ThrowIfRefused()
    {
        if (problems is not null)
        {
            throw new RulebookException(problems);
        }
    }

    public void Failed(Check check, ReadOnlySpan<int> rows, RunState state)
    {
        if (rows.IsEmpty)
        {
            return;
        }

        if (check.Severity is null)
        {
            var message = check.Source is null ? check.Message : $"{check.Message} ({check.Source})";
            foreach (var row in rows)
            {
                Report(PlaceOf(row)?.Error(Codes.Refused, message, null) ?? new Diagnostic(Codes.Refused, message));
            }

            return;
        }

        failures ??= new(ReferenceEqualityComparer.Instance);
        var tally = failures.GetValueOrDefault(check) ?? (failures[check] = new FailedRows(check.Severity.Value));
        tally.Count += check.Rows is null ? 0 : rows.Length;
        for (var i = 0; i < rows.Length && tally.Places.Count < RowsListed && PlaceOf(rows[i]) is { } place; i++)
        {
            tally.Places.Add(place);
        }

        RowLocation? PlaceOf(int row) => check.Rows is null ? null : state.PlaceOf(check.Rows, row);
    }

    /// <summary>The findings, gravest first, in an order that does not depend on that of the steps.</summary>
    public IReadOnlyList<Finding> Findings()
    {
        reading?.LateFindings.SelectMany(find => find()).ToList().ForEach(Note);
        reading?.LateFindings.Clear();
        if (failures is null && notes is null)
        {
            return [];
        }

        var ordered = (failures ?? [])
            .OrderBy(failure => failure.Key.Owner.Path, StringComparer.Ordinal)
            .ThenBy(failure => failure.Key.Span.Start);
        var found =
            from failure in ordered
            let check = failure.Key
            select new Finding(failure.Value.Severity, check.Message)
            {
                Rulebook = check.Owner.Definition.Id,
                Source = check.Source,
                Count = failure.Value.Count,
                Places = failure.Value.Places,
            };
        return [.. found.Concat(notes ?? []).OrderByDescending(finding => finding.Severity)];
    }

    private sealed class FailedRows(Severity severity)
    {
        public Severity Severity { get; } = severity;

        public long Count { get; set; }

        public List<RowLocation> Places { get; } = [];
    }
}
