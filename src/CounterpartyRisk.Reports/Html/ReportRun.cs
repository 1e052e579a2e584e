using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Results;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Reports.Closing;

namespace CounterpartyRisk.Reports.Html;

/// <summary>
/// All that a report calculates: the run itself, the movement from an earlier close, and the stresses.
/// </summary>
internal sealed class ReportRun
{
    /// <summary>
    /// Above so many input rows a report makes no further run unasked, since each would hold them all.
    /// </summary>
    private const int MostRowsRerun = 200_000;

    /// <exception cref="RulebookException">This close or the previous one is refused.</exception>
    public ReportRun(ReportRequest request, CancellationToken cancellation)
    {
        var (rulebook, inputs) = request.Run;
        Request = request;
        Figures = Figures.Printed with { Currency = request.About.Currency };
        Shown = new ShownRun(rulebook, inputs(rulebook), Figures, HtmlReport.MaxRows, cancellation);
        if (request.Previous is { } previous)
        {
            Movement = CloseFile.Compare(previous, new(request.Run, request.About, request.IsExample), cancellation);
            RequireSameInputs(Movement.New);
        }

        try
        {
            RunAgain(cancellation);
        }
        catch (RulebookException e)
        {
            WhyNoStress = Phrases.Sentence(CloseText.Reason(e.Diagnostics[0]));
        }
    }

    public ReportRequest Request { get; }

    public Figures Figures { get; }

    public ShownRun Shown { get; }

    public RunResult Result => Shown.Result;

    public MovementResult? Movement { get; }

    public StressResult? Stress { get; private set; }

    /// <summary>Why the rulebook's scenarios were not run; null if they were, or if it has none.</summary>
    public string? WhyNoStress { get; private set; }

    /// <summary>
    /// The same run with all its rows held, so that any of them can be explained; null if there is none.
    /// </summary>
    public RunResult? Held { get; private set; }

    public IReadOnlyList<Caveat> Caveats => [.. Request.Caveats, .. Caveat.Of(Result)];

    /// <summary>Where the reader finds what the two pages have no room for.</summary>
    public string Elsewhere => Request.IsBrief ? "in the full report" : "in the appendix";

    /// <summary>The sentence that says how many more there are, and where.</summary>
    public string More(int count, string noun) => $"{Phrases.Count(count, $"more {noun}")} {Elsewhere}.";

    // A file that is saved meanwhile, or rows that can be read only once, would give figures that do not belong here.
    private void RequireSameInputs(RunResult again)
    {
        if (again.InputsSha256 != Result.InputsSha256)
        {
            throw new RulebookException(
                Codes.Unreadable, "the inputs were not the same when they were read again.", "write the report again.");
        }
    }

    private void RunAgain(CancellationToken cancellation)
    {
        var scenarios = CloseRun.BlockOf(Result.Rulebook).Scenarios;
        var tables = Result.State.Plan.InputTables.Select(input => Result.State[input.Table]);
        var rows = tables.Sum(table => table.Offset + table.Count);
        if (rows > MostRowsRerun)
        {
            WhyNoStress = scenarios.IsEmpty
                ? null
                : $"The inputs have more than {Phrases.Count(MostRowsRerun)} rows. Run the stresses separately.";
        }
        else if (!scenarios.IsEmpty || (rows > 0 && !Request.IsBrief))
        {
            var close = CloseRun.Of(Request.Run, null, cancellation);
            var wanted = close.Block.Scenarios.Where(scenario => !Request.IsBrief || scenario.Largest?.Count is null);
            RequireSameInputs(close.Result);
            Held = close.Result;
            Stress = scenarios.IsEmpty ? null : StressBuilder.Build(close, wanted, cancellation);
        }
    }
}
