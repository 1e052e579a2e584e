using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Results;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Reports.Closing;

/// <summary>The words that the terminal, the pages and the workbook of a close share.</summary>
internal static class CloseText
{
    /// <summary>A close's name in a table: its reporting date.</summary>
    public static string DateOf(RunResult run, string otherwise) =>
        run.Rulebook.AsOf is { } date ? $"{(Value)date}" : otherwise;

    /// <summary>A close's date and rules.</summary>
    public static string Description(RunResult run) => $"{DateOf(run, "no date")} ({run.Rulebook})";

    public static string Period(MovementResult movement) =>
        $"From {Description(movement.Old)} to {Description(movement.New)}";

    /// <summary>A change with its sign: "+1,250.00".</summary>
    public static string Signed(Value change)
    {
        var text = change.ToDisplayString();
        var isZero = !text.AsSpan().ContainsAnyInRange('1', '9');
        return isZero ? text.TrimStart('-') : change.Code > 0 ? $"+{text}" : text;
    }

    /// <summary>A diagnostic on one line.</summary>
    public static string Reason(Diagnostic problem)
    {
        var line = problem.Line > 0 ? $":{problem.Line}" : "";
        var place = problem.File is null ? "" : $"{problem.File}{line}: ";
        return $"{place}{problem.Message} {Phrases.Sentence(problem.Mend ?? "")}".TrimEnd();
    }

    /// <summary>A sentence for each watched value that differs between a close and a run of another's rules.</summary>
    public static IEnumerable<string> WatchedChanges(CloseRun old, CloseRun @new, RunResult result) =>
        from after in @new.Block.Watched
        join before in old.Block.Watched on after.Title equals before.Title
        let was = old.Subject.State.ValueOf(before)
        let now = result.State.ValueOf(after)
        where was != now
        select $"{after.Title} changes from {Shown(was)} to {Shown(now)}.";

    /// <summary>The changed rules and what-ifs of both sides. One that a side has alone says which.</summary>
    public static IEnumerable<Caveat> Caveats(MovementResult movement)
    {
        var (old, @new) = (Caveat.Of(movement.Old), Caveat.Of(movement.New));
        return [.. old.Intersect(@new), .. Only("old", old.Except(@new)), .. Only("new", @new.Except(old))];

        static IEnumerable<Caveat> Only(string side, IEnumerable<Caveat> caveats) =>
            caveats.Select(caveat => caveat with { Label = $"{caveat.Label} in the {side} close" });
    }

    /// <summary>A sentence for each side whose figures must not be used.</summary>
    public static IEnumerable<string> Failures(MovementResult movement) =>
        from side in movement.Sides
        from finding in side.Run.Findings
        where finding.Severity == Severity.Error
        select $"A check failed in the {side.Name} close: {finding.Message}";

    /// <summary>The scenarios that failed, and then each remark with the scenarios that have it.</summary>
    public static IEnumerable<Finding> Remarks(StressResult stress)
    {
        var problems =
            from scenario in stress.All
            where scenario.Problems.Count > 0
            let more = scenario.Problems.Count > 1 ? $" There are {scenario.Problems.Count - 1} more." : ""
            select new Finding(Severity.Error, $"'{scenario.Caption}' fails: {scenario.Problems[0]}{more}");
        var changes =
            from scenario in stress.All
            from remark in scenario.Remarks
            group $"'{scenario.Caption}'" by remark into same
            select new Finding(Severity.Note, $"{same.Key.TrimEnd('.')} under {Phrases.List(same, "and")}.");
        return problems.Concat(changes);
    }

    public static string Shown(Value value) => value.IsBlank ? "blank" : value.ToDisplayString();
}
