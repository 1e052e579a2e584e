using System.Text;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Definitions;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Results;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Validation.Golden;

/// <summary>
/// Records a run as a golden file that holds all its inputs, and is marked as coming from the engine.
/// </summary>
internal static class Snapshot
{
    private const int MaxRows = 1_000;

    /// <exception cref="RulebookException">The run is refused, or is too large for a golden file.</exception>
    public static string Record(
        RulebookLibrary library,
        string reference,
        DateOnly? asOf,
        Func<Rulebook, RunInputs> inputs,
        string name,
        CancellationToken cancellation)
    {
        var rulebook = library.Get(reference, asOf);
        var result = rulebook.Run(inputs(rulebook), new RunOptions { HoldsAllRows = true }, cancellation);
        if (result.Overrides.Count > 0)
        {
            throw new RulebookException(
                ValidationCodes.NotRecordable,
                "a what-if cannot be recorded, since a golden case runs the rulebook as it stands.");
        }

        var changed = Caveat.Of(rulebook).Count > 0 ? " on changed rules" : "";
        var outputs = result.Outputs.Select(output => $"      {output.Key}: {Spell(output.Value)}");
        string[] lines =
        [
            "format: 2",
            $"rulebook: {YamlText.Quote(reference)}",
            "cases:",
            $"  - name: {YamlText.Quote(name)}",
            $"    origin: Recorded from a run of {rulebook}{changed}, and not worked out separately",
            "    snapshot: true",
            .. asOf is { } date ? [$"    as_of: {(Value)date}"] : (string[])[],
            .. Block("    inputs:", "{}", Inputs(result)),
            .. Block("    expect:", "{}", outputs),
        ];

        // The findings are those that reading this text gives. Running it then proves that it holds the inputs truly.
        var findings = Load(lines, library).Compute(rulebook, cancellation).Findings.Except(rulebook.FolderFindings);
        string[] whole = [.. lines, .. Block("    findings:", "[]", findings.Select(Spell)), ""];
        return Load(whole, library).Run(cancellation) is { Passed: false } replay
            ? throw new RulebookException(replay.Failures)
            : string.Join('\n', whole);
    }

    private static GoldenCaseRunner Load(string[] lines, RulebookLibrary library)
    {
        var bytes = Encoding.UTF8.GetBytes(string.Join('\n', lines));
        var file = new RuleFile("snapshot.golden.yaml", "the snapshot", () => new MemoryStream(bytes));
        return new(GoldenFile.Read(new(file, []), library.Limits).Cases[0], library);
    }

    private static IEnumerable<string> Block(string key, string empty, IEnumerable<string> lines) =>
        lines.ToArray() is [_, ..] some ? [key, .. some] : [$"{key} {empty}"];

    private static IEnumerable<string> Inputs(RunResult result)
    {
        var (plan, state) = (result.Rulebook.Plan, result.State);
        var tables = plan.InputTables.Where(input => state[input.Table].Source is not null).ToArray();
        if (tables.Sum(input => state[input.Table].Count) > MaxRows)
        {
            throw new RulebookException(
                ValidationCodes.NotRecordable,
                $"a snapshot holds at most {Phrases.Count(MaxRows, "row")}.",
                "record a sample of them, or write a case that names the file.");
        }

        var singles = Pairs(plan.Inputs, 0).Select(pair => $"      {pair}");
        return singles.Concat(tables.SelectMany(input => Block($"      {input.Declaration.Name}:", "[]", Rows(input))));

        IEnumerable<string> Rows(BoundTable input)
        {
            var columns = input.Declaration.Columns.Zip(input.Columns, (field, slot) => new BoundInput(field, slot));
            return
                from row in Enumerable.Range(0, state[input.Table].Count)
                select $"        - {{ {string.Join(", ", Pairs(columns, row))} }}";
        }

        IEnumerable<string> Pairs(IEnumerable<BoundInput> inputs, int row) =>
            from input in inputs
            where state.WasGiven(input.Slot, row)
            let value = state.ValueOf(input.Slot, row)
            let text = input.Field.BareMax is null ? Spell(value) : $"{(Value)(value.Code * 100)}%"
            select $"{input.Field.Name}: {text}";
    }

    private static string Spell(Value value) =>
        value.IsBlank ? "null" : value.Kind == ValueKind.Text ? YamlText.Quote(value.AsText()) : value.ToString();

    private static string Spell(Finding finding)
    {
        string?[] keys =
        [
            finding.Code is null ? null : $"code: {YamlText.Quote(finding.Code)}",
            $"severity: {Phrases.Keyword(finding.Severity)}",
            $"count: {finding.Count}",
            finding.Amount is { } amount ? $"amount: {(Value)amount}" : null,
            finding.Code is null ? $"message: {YamlText.Quote(TextKey.Clean(finding.Message))}" : null,
        ];
        return $"      - {{ {string.Join(", ", keys.OfType<string>())} }}";
    }
}
