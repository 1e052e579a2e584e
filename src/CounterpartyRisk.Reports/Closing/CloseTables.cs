using CounterpartyRisk.Engine;
using CounterpartyRisk.Validation.Reruns;

namespace CounterpartyRisk.Reports.Closing;

/// <summary>What a column of a close's table holds, which decides how it is written.</summary>
internal enum CloseColumnKind
{
    Name,
    Figure,

    /// <summary>A difference, written with its sign.</summary>
    Change,

    /// <summary>A difference as a share of where it started.</summary>
    Share,
}

internal sealed record CloseColumn(string Heading, CloseColumnKind Kind = CloseColumnKind.Figure)
{
    public string TextOf(Value cell) => Kind switch
    {
        CloseColumnKind.Change => CloseText.Signed(cell),
        CloseColumnKind.Share when !cell.IsBlank =>
            cell.Code.ToString("+#,0.0%;-#,0.0%;0.0%", CultureInfo.InvariantCulture),
        _ => cell.ToDisplayString(),
    };
}

/// <summary>A table that the terminal, a page and a workbook each write in their own way.</summary>
internal sealed record CloseTable(string Title, IReadOnlyList<CloseColumn> Columns, IReadOnlyList<Value[]> Rows);

/// <summary>The tables of a movement and of a stress.</summary>
internal static class CloseTables
{
    private static readonly CloseColumn Change = new("Change", CloseColumnKind.Change);
    private static readonly CloseColumn Share = new("In %", CloseColumnKind.Share);

    /// <summary>The headline figures of one close.</summary>
    public static CloseTable Headline(RunResult run) => new(
        run.Rulebook.Title,
        [Name("Output"), new(CloseText.Description(run))],
        [.. run.State.Plan.Presentation.Headline.Select(slot => (Value[])[slot.Title, run.State.ValueOf(slot)])]);

    /// <summary>The headline outputs, or all outputs, that both closes have.</summary>
    public static CloseTable Outputs(MovementResult movement, bool all)
    {
        var plan = movement.New.State.Plan;
        var rows =
            from output in plan.Outputs
            where all || output.Name == movement.Figure || plan.Presentation.Headline.Contains(output.Slot)
            where movement.Old.Outputs.ContainsKey(output.Name)
            let before = movement.Old[output.Name]
            let after = movement.New[output.Name]
            select (Value[])[output.Slot.Title, before, after, .. Moved(before, after)];
        CloseColumn[] dates = [new(CloseText.DateOf(movement.Old, "Old")), new(CloseText.DateOf(movement.New, "New"))];
        return new("Outputs", [Name("Output"), .. dates, Change, Share], [.. rows]);
    }

    /// <summary>The rows that moved most: the change, and then each further column before and after.</summary>
    public static CloseTable Movers(Movers movers)
    {
        var shown = movers.Columns.Skip(1).SelectMany(
            column => (CloseColumn[])[new($"{column.Slot.Title} (old)"), new($"{column.Slot.Title} (new)")]);
        var rows =
            from mover in movers.Rows
            let cells = mover.Old.Zip(mover.New).Skip(1).SelectMany(pair => (Value[])[pair.First, pair.Second])
            select (Value[])[mover.Name, mover.Change, .. cells];
        return new(
            $"{movers.Title} that moved most",
            [Name(movers.Label.Title), Change with { Heading = $"{movers.Columns[0].Slot.Title} (change)" }, .. shown],
            [.. rows]);
    }

    /// <summary>The figure with no scenario, and under each.</summary>
    public static CloseTable Scenarios(StressResult stress)
    {
        var rows = stress.Scenarios.Select(
            scenario => (Value[])[scenario.Caption, scenario.Figure, .. Moved(stress.From, scenario.Figure)]);
        return new(
            "Scenarios",
            [Name("Scenario"), new(stress.Title), Change, Share],
            [["As reported", stress.From, default, default], .. rows]);
    }

    /// <summary>The figure under one scenario for each of the largest rows.</summary>
    public static CloseTable Series(StressResult stress, ScenarioSeries series)
    {
        var rows = series.Rows.Select(
            one => (Value[])[one.Row, one.Size, one.Figure, .. Moved(stress.From, one.Figure)]);
        return new(
            series.Title,
            [Name(series.Largest.Label.Title), new(series.Largest.By.Title), new(stress.Title), Change, Share],
            [.. rows]);
    }

    private static CloseColumn Name(string heading) => new(heading, CloseColumnKind.Name);

    // A share of next to nothing says nothing.
    private static Value[] Moved(Value from, Value to)
    {
        var change = Rerun.Difference(from, to);
        var hasShare = !change.IsBlank && Math.Abs(change.Code) / 10_000 < Math.Abs(from.Code);
        return [change, hasShare ? new(ValueKind.Rate, change.Code / Math.Abs(from.Code)) : default];
    }
}
