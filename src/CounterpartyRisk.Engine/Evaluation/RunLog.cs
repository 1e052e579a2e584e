using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Reading;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Engine.Evaluation;

/// <summary>
/// The problems and findings of one run. Table sources report here too, from the thread that reads their batches.
/// </summary>
internal sealed class RunLog(Limits limits, CancellationToken cancellation)
{
    private List<Diagnostic>? problems;
    private List<Finding>? notes;
    private Dictionary<Check, FailedRows>? failures;
    private ReadingLog? reading;

    /// <summary>What the readers of files share.</summary>
    public ReadingLog Reading => reading ??= new();

    public IReadOnlyList<FileReading> Statement => reading?.Files ?? (IReadOnlyList<FileReading>)[];

    /// <summary>The findings from reading so far.</summary>
    public IReadOnlyList<Finding> Notes => notes ?? [];

    /// <summary>The run's reporting date, for a file that has a date of its own.</summary>
    public DateOnly? AsOf { get; init; }

    public Limits Limits => limits;

    public CancellationToken Cancellation => cancellation;

    public bool HasProblems => problems is not null;

    public int ProblemCount => problems?.Count ?? 0;

    /// <summary>Whether the limit of problems has stopped the run.</summary>
    public bool IsFull => problems?.Count >= limits.MaxProblems;

    /// <summary>How many more problems the user will be shown.</summary>
    public int RoomForProblems => limits.MaxProblems - (problems?.Count ?? 0);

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

    /// <summary>Records a finding that several tables of one file may each have.</summary>
    public void NoteOnce(Finding finding)
    {
        if (!Notes.Any(earlier => earlier.Message == finding.Message))
        {
            Note(finding);
        }
    }

    public void ThrowIfRefused()
    {
        if (problems is not null)
        {
            throw new RulebookException(problems);
        }
    }

    /// <summary>Records that a check failed on some rows, with the amounts at stake if it has any.</summary>
    public void Failed(Check check, ReadOnlySpan<int> rows, ReadOnlySpan<decimal> amounts, Evaluator evaluator)
    {
        if (check.Severity is not { } severity)
        {
            foreach (var row in rows)
            {
                Report(Refusal(check, row, evaluator));
            }
        }
        else if (!rows.IsEmpty)
        {
            failures ??= new(ReferenceEqualityComparer.Instance);
            var failed = failures.GetValueOrDefault(check) ?? (failures[check] = new(check, severity));
            failed.Add(rows, amounts, evaluator);
        }
    }

    /// <summary>
    /// The findings, gravest first and then by the amount at stake, in an order that does not depend on that of the
    /// steps.
    /// </summary>
    public IReadOnlyList<Finding> Findings()
    {
        reading?.LateFindings.SelectMany(find => find()).ToList().ForEach(NoteOnce);
        reading?.LateFindings.Clear();
        if (failures is null && notes is null)
        {
            return [];
        }

        var fromChecks = (failures ?? [])
            .OrderBy(failure => failure.Key.Owner.Path, StringComparer.Ordinal)
            .ThenBy(failure => failure.Key.Span.Start)
            .Select(failure => failure.Value.ToFinding());
        var all = fromChecks.Concat(notes ?? []);
        return [.. all.OrderByDescending(finding => finding.Severity).ThenByDescending(finding => finding.Amount)];
    }

    private static Diagnostic Refusal(Check check, int row, Evaluator evaluator)
    {
        var state = evaluator.State;
        var said = check.Shown.IsEmpty
            ? check.Message
            : $"{check.Message.TrimEnd()} {FailedRows.ShownValues(check, row, evaluator)}";
        var message = check.Source is null ? said : $"{said} ({check.Source})";
        if (check.Rows is not { } table || state.LocationOf(table, row) is not { } location)
        {
            return new Diagnostic(Codes.Refused, message);
        }

        var label = state.LabelOf(table, row);
        return location.Error(Codes.Refused, message, label is null ? null : $"the row is {Phrases.Quote(label)}.");
    }
}
