using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Reports.Closing;

/// <summary>The words that the terminal, the pages and the workbook of a close share.</summary>
internal static class CloseText
{
    /// <summary>A close's name in a table: its reporting date.</summary>
    public static string DateOf(RunResult run, string otherwise) =>
        run.Rulebook.AsOf is { } date ? $"{(Value)date}" : otherwise;

    /// <summary>A change with its sign: "+1,250.00".</summary>
    public static string Signed(Value change)
    {
        var text = change.ToDisplayString();
        var isZero = !text.AsSpan().ContainsAnyInRange('1', '9');
        return isZero ? text.TrimStart('-') : change.Code > 0 ? $"+{text}" : text;
    }

    /// <summary>A change as a share of where it started: "+4.2%". Empty if it started from nothing.</summary>
    public static string Share(Value change, Value from)
    {
        var share = (double)change.Code / Math.Abs((double)from.Code);
        return change.IsBlank || !double.IsFinite(share)
            ? ""
            : share.ToString("+#,0.0%;-#,0.0%;0.0%", CultureInfo.InvariantCulture);
    }

    /// <summary>A diagnostic on one line.</summary>
    public static string Reason(Diagnostic problem)
    {
        var place = problem.File is null ? "" : problem.Line > 0 ? $"{problem.File}:{problem.Line}: " : $"{problem.File}: ";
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

    private static string Shown(Value value) => value.IsBlank ? "blank" : value.ToDisplayString();
}
