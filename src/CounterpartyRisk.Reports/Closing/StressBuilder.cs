using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Validation.Reruns;

namespace CounterpartyRisk.Reports.Closing;

/// <summary>Runs a close again under each of its rulebook's scenarios.</summary>
internal sealed class StressBuilder(CloseRun close, string figure, CancellationToken cancellation)
{
    private RunResult Base => close.Subject;

    /// <summary>The scenarios with these ids or, with none, all that the rulebook has.</summary>
    /// <exception cref="RulebookException">It has no such scenario, or none at all.</exception>
    public static ImmutableArray<Scenario> Choose(Rulebook rulebook, IReadOnlyCollection<string> ids)
    {
        var all = CloseRun.BlockOf(rulebook).Scenarios;
        if (all.IsEmpty)
        {
            throw new RulebookException(
                CloseCodes.UnknownScenario,
                $"'{rulebook.Id}' has no scenarios.",
                "declare them in the rulebook, under 'close' and 'scenarios'.");
        }

        string[] known = [.. all.Select(scenario => scenario.Id)];
        Diagnostic[] unknown =
        [
            .. from id in ids.Except(known)
               let problem = $"'{rulebook.Id}' has no scenario {Phrases.Quote(id)}."
               select new Diagnostic(CloseCodes.UnknownScenario, problem)
               {
                   Mend = $"{Phrases.DidYouMean(id, known)} It has {Phrases.List(known, "and")}.".TrimStart(),
               },
        ];
        return unknown is []
            ? [.. all.Where(scenario => ids.Count == 0 || ids.Contains(scenario.Id))]
            : throw new RulebookException(unknown);
    }

    /// <exception cref="RulebookException">A scenario is unknown, or the run is refused.</exception>
    public static StressResult Build(Rerun run, IReadOnlyCollection<string> ids, CancellationToken cancellation)
    {
        var chosen = Choose(run.Rulebook, ids);
        return Build(CloseRun.Of(run, null, cancellation), chosen, cancellation);
    }

    /// <summary>Runs some of the scenarios in <see cref="CloseRun.Block"/>.</summary>
    public static StressResult Build(CloseRun close, IEnumerable<Scenario> chosen, CancellationToken cancellation)
    {
        var figure = close.Block.Figure ?? close.Subject.Rulebook.Outputs[0];
        var builder = new StressBuilder(close, figure, cancellation);
        var isSeries = chosen.ToLookup(scenario => scenario.Largest?.Count is not null);
        return new(close.Result, [.. isSeries[false].Select(builder.Once)])
        {
            Title = close.Subject.Rulebook.OutputSlot(figure).Title,
            From = close.Subject[figure],
            Series = [.. isSeries[true].Select(builder.ForEachRow)],
        };
    }

    // With no row to pick, nothing changes.
    private ScenarioResult Once(Scenario scenario) => scenario.Largest switch
    {
        null => Run(scenario, null),
        var largest when RowsOf(largest) is [var row] => Run(scenario, row),
        _ => Run(scenario with { Changes = [] }, null),
    };

    private ScenarioSeries ForEachRow(Scenario scenario)
    {
        var largest = scenario.Largest ?? throw new ArgumentException("It picks no rows.", nameof(scenario));
        return new(scenario.Title, largest, [.. RowsOf(largest).Select(row => Run(scenario, row))]);
    }

    // Of equals, the earlier row comes first, as in a ranked table.
    private int[] RowsOf(LargestRows largest) =>
    [
        .. HeldInputs.RowsOf(largest.View, Base)
            .Where(row => !Base.State.ValueOf(largest.By, row).IsBlank)
            .OrderByDescending(row => Base.State.ValueOf(largest.By, row).Code)
            .Take(largest.Count ?? 1),
    ];

    private ScenarioResult Run(Scenario scenario, int? picked)
    {
        var changed = new ScenarioInputs(close, scenario, picked ?? 0);
        var attempt = new Rerun(Base.Rulebook, rulebook => changed.Build().For(rulebook, Base.Overrides))
            .Try(cancellation);
        var (name, size) = scenario.Largest is { } largest && picked is { } row
            ? ($"{Base.State.ValueOf(largest.Label, row)}", Base.State.ValueOf(largest.By, row))
            : (null, default);
        return new(scenario.Id, scenario.Title)
        {
            Row = name,
            Size = size,
            Outputs = attempt.Result?.Outputs ?? ImmutableDictionary<string, Value>.Empty,
            Figure = attempt.ValueOf(figure),
            Problems = [.. attempt.Refusal.Select(CloseText.Reason), .. NewErrors(attempt.Result)],
            Remarks = attempt.Result switch
            {
                null => [],
                _ when !changed.HasApplied => ["No input is affected."],
                var result => [.. CloseText.WatchedChanges(close, close, result)],
            },
        };
    }

    private IEnumerable<string> NewErrors(RunResult? result) => (result?.Findings ?? [])
        .Where(finding => finding.Severity == Severity.Error)
        .Select(finding => finding.Message)
        .Except(Base.Findings.Select(finding => finding.Message));
}
