using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Evaluation;

namespace CounterpartyRisk.Data.Sources;

/// <summary>
/// Reports the problems of one source. The keys that would settle them are gathered and shown once, ready to copy.
/// </summary>
internal sealed class SourceProblems(Source source, InputTable table, RunLog log)
{
    private readonly HashSet<string> shown = [];

    public bool HasAny { get; private set; }

    /// <exception cref="RulebookException">The limit of problems is reached.</exception>
    public void Report(IReadOnlyList<Diagnostic> problems)
    {
        if (problems.Count == 0)
        {
            return;
        }

        HasAny = true;
        List<string> keys = [.. problems.Select(problem => problem.Settle).OfType<string>().Where(shown.Add)];
        var last = problems.Take(log.RoomForProblems).ToList().FindLastIndex(problem => problem.Settle is not null);
        foreach (var (index, problem) in problems.Index())
        {
            log.Report((source.Declared?.At.OfFile(problem) ?? problem) with
            {
                Field = problem.Field ?? table.Name,
                Settle = index == last && keys.Count > 0 ? string.Join('\n', Lines(keys)) : null,
            });
        }
    }

    private IEnumerable<string> Lines(List<string> keys)
    {
        var todo = keys.Exists(key => key.Contains(KeyReader.OpenPoint, StringComparison.Ordinal))
            ? $", with your answers for {KeyReader.OpenPoint}"
            : "";
        if (source.Declared is var (at, _))
        {
            var lead = $"To settle it, add this to the source at {at.File}:{at.Line}{todo}:";
            return [lead, .. SourceText.Merge(keys).Select(line => $"  {line}")];
        }

        var names = source.NamesOfOthers(table);
        string[] stated =
        [
            .. source.File.Sheet is { } sheet ? [$"sheet: {SourceText.Scalar(sheet)}"] : Array.Empty<string>(),
            .. SourceText.KeysOf(source.Options),
            "other_columns: match",
            .. from field in table.Columns
               let own = names.OwnHeader(field)
               where own is not null
               select own == "" ? $"columns:\n  {field.Name}: null" : SourceText.Column(field.Name, own),
        ];
        var merged = SourceText.Merge([.. stated, .. keys]);
        var file = SourceText.Table(table.Name, source.File.Name, merged).Prepend("inputs:");
        return [$"To settle it, give the table by an input file like this{todo}:", .. file.Select(line => $"  {line}")];
    }
}
