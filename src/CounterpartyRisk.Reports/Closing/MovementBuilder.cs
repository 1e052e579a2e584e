using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Validation.Reruns;

namespace CounterpartyRisk.Reports.Closing;

/// <summary>
/// Goes from one close to the next. Each step brings in one more part of the new close and runs the rulebook again, and
/// the last is the new close itself, so nothing is left over.
/// </summary>
internal sealed class MovementBuilder
{
    private readonly CloseRun old;
    private readonly CloseRun @new;
    private readonly string figure;
    private readonly List<StepEffect> steps = [];
    private readonly List<string> remarks = [];

    // The steps since the last one that could be run.
    private readonly List<MovementStep> refused = [];
    private Value level;

    private MovementBuilder(CloseRun old, CloseRun @new)
    {
        (this.old, this.@new) = (old, @new);
        figure = @new.Block.Figure ?? throw new RulebookException(
            CloseCodes.NoFigure, $"'{@new.Result.Rulebook.Id}' has no output that is a number, so nothing can move.");
        level = FigureOf(old, "old");
    }

    /// <exception cref="RulebookException">One side is refused, or has no value for the figure.</exception>
    public static MovementResult Build(Rerun old, Rerun @new, CancellationToken cancellation) =>
        Build(CloseRun.Of(old, "old", cancellation), CloseRun.Of(@new, "new", cancellation), cancellation);

    /// <exception cref="RulebookException">One side has no value for the figure.</exception>
    public static MovementResult Build(CloseRun old, CloseRun @new, CancellationToken cancellation) =>
        new MovementBuilder(old, @new).Build(cancellation);

    private MovementResult Build(CancellationToken cancellation)
    {
        var (from, to) = (level, FigureOf(@new, "new"));
        var mixed = new MixedClose(old, @new);
        var declared = mixed.Steps();
        var taken = new HashSet<Part>();
        foreach (var step in declared[..^1])
        {
            Part[] changed = [.. step.Parts.Where(mixed.Differs)];
            taken.UnionWith(changed);
            if (changed is [])
            {
                steps.Add(new(step.Id, step.Label, new(to.Kind, 0)));
            }
            else
            {
                Add(step, mixed.With(taken).Try(cancellation));
            }
        }

        Add(declared[^1], to);
        return new(old.Result, @new.Result, figure, steps)
        {
            Title = @new.Subject.Rulebook.OutputSlot(figure).Title,
            From = from,
            To = to,
            Movers = @new.Block.Movers is { } columns ? Movers.Of(columns, old.Subject, @new.Subject) : null,
            Remarks = [.. OutOfOrder(), .. CloseText.WatchedChanges(old, @new, @new.Subject), .. remarks],
        };
    }

    private void Add(MovementStep step, Attempt attempt)
    {
        if (attempt.ValueOf(figure) is { IsNumeric: true } reached)
        {
            Add(step, reached);
            return;
        }

        var reason = attempt.Refusal is [var first, ..] ? CloseText.Reason(first) : "the figure would be blank.";
        refused.Add(step);
        remarks.Add($"The step '{step.Label}' cannot be run alone, so it is joined with the next. Reason: {reason}");
    }

    private void Add(MovementStep step, Value reached)
    {
        var label = string.Join(" + ", refused.Append(step).Select(one => one.Label));
        steps.Add(new(step.Id, label, Rerun.Difference(level, reached)) { Joined = [.. refused.Select(one => one.Id)] });
        refused.Clear();
        level = reached;
    }

    private Value FigureOf(CloseRun close, string side) =>
        Rerun.ValueIn(close.Subject, figure) is { IsNumeric: true } value
            ? value
            : throw new RulebookException(
                CloseCodes.NoFigure, $"'{figure}' has no value on the {side} side, so its movement cannot be traced.");

    private IEnumerable<string> OutOfOrder() => old.Result.Rulebook.AsOf > @new.Result.Rulebook.AsOf
        ? ["The old close has the later reporting date, so this movement runs backwards in time."]
        : [];
}
