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
    private readonly List<(MovementStep Step, string[] Joined)> steps = [];

    // The old figure, and then the figure after each step.
    private readonly List<Value> levels;
    private readonly List<string> remarks = [];

    // The steps since the last one that could be run.
    private readonly List<MovementStep> refused = [];

    private MovementBuilder(CloseRun old, CloseRun @new)
    {
        (this.old, this.@new) = (old, @new);
        figure = @new.Block.Figure ?? throw new RulebookException(
            CloseCodes.NoFigure, $"'{@new.Result.Rulebook.Id}' has no output that is a number, so nothing can move.");
        levels = [FigureOf(old, "old")];
    }

    /// <exception cref="RulebookException">One side is refused, or has no value for the figure.</exception>
    public static MovementResult Build(Rerun old, Rerun @new, CancellationToken cancellation) =>
        Build(CloseRun.Of(old, "old", cancellation), CloseRun.Of(@new, "new", cancellation), cancellation);

    /// <exception cref="RulebookException">One side has no value for the figure.</exception>
    public static MovementResult Build(CloseRun old, CloseRun @new, CancellationToken cancellation) =>
        new MovementBuilder(old, @new).Build(cancellation);

    // A decimal has 28 or 29 digits, so a large step from a small figure cannot keep that figure's last decimal places.
    // Without those places, every difference and every sum of differences is exact.
    private static Value[] WithCommonDigits(List<Value> levels)
    {
        const decimal LastPlace = 1e-28m;
        var spread = Rerun.Difference(levels.MinBy(level => level.Code), levels.MaxBy(level => level.Code));
        var places = (spread.Code + LastPlace).Scale;
        return [.. levels.Select(level => new Value(level.Kind, Math.Round(level.Code, places)))];
    }

    private MovementResult Build(CancellationToken cancellation)
    {
        var to = FigureOf(@new, "new");
        var mixed = new MixedClose(old, @new);
        var declared = mixed.Steps();
        var taken = new HashSet<Part>();
        foreach (var step in declared[..^1])
        {
            Part[] changed = [.. step.Parts.Where(mixed.Differs)];
            taken.UnionWith(changed);
            if (changed is [])
            {
                steps.Add((step, []));
                levels.Add(levels[^1]);
            }
            else
            {
                Add(step, mixed.With(taken).Try(cancellation));
            }
        }

        Add(declared[^1], to);
        var exact = WithCommonDigits(levels);
        var effects = steps.Select((one, index) =>
            new StepEffect(one.Step.Id, one.Step.Label, Rerun.Difference(exact[index], exact[index + 1]))
            {
                Joined = one.Joined,
            });
        return new(old.Result, @new.Result, figure, [.. effects])
        {
            Title = @new.Subject.Rulebook.OutputSlot(figure).Title,
            From = exact[0],
            To = exact[^1],
            Movers = @new.Block.Movers is { } columns ? Movers.Of(columns, old.Subject, @new.Subject) : null,
            Remarks =
            [
                .. OutOfOrder(),
                .. CloseText.WatchedChanges(old, @new, @new.Subject),
                .. CallerChanges(),
                .. remarks,
            ],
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
        steps.Add((step with { Label = label }, [.. refused.Select(one => one.Id)]));
        levels.Add(reached);
        refused.Clear();
    }

    private Value FigureOf(CloseRun close, string side) =>
        Rerun.ValueIn(close.Subject, figure) is { IsNumeric: true } value
            ? value
            : throw new RulebookException(
                CloseCodes.NoFigure, $"'{figure}' has no value on the {side} side, so its movement cannot be traced.");

    // With 'like', the steps start from inputs that the caller's rules and choices have already shaped.
    private IEnumerable<string> CallerChanges()
    {
        string[] rules = old.CallerRules().SequenceEqual(@new.CallerRules())
            ? []
            : [$"The rules of '{@new.Result.Rulebook.Id}' itself change."];
        var choices =
            from after in @new.CallerChoices()
            join before in old.CallerChoices() on after.FullName equals before.FullName
            let was = old.Result.State.ValueOf(before)
            let now = @new.Result.State.ValueOf(after)
            where was != now
            select $"'{after.Title}' changes from {CloseText.Shown(was)} to {CloseText.Shown(now)}.";
        return rules.Concat(choices).Select(
            change => $"{change} Any effect has no step of its own, and shows as a change in the data.");
    }

    private IEnumerable<string> OutOfOrder() => old.Result.Rulebook.AsOf > @new.Result.Rulebook.AsOf
        ? ["The old close has the later reporting date, so this movement runs backwards in time."]
        : [];
}
