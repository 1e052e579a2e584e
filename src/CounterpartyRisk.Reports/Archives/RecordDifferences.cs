using System.Text.Json;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Definitions;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Reports.Archives;

/// <summary>
/// Compares a stored record with a new run. Messages, origins and the engine's version are left out, since a later
/// release may give others for the same result.
/// </summary>
internal static class RecordDifferences
{
    // These are about the folder in which the rules lay, and an archive does not hold that.
    private static readonly string[] FolderWarnings =
    [
        FolderCodes.HiddenVersion,
        FolderCodes.OutdatedCopy,
        FolderCodes.LapsedChange,
        FolderCodes.MisplacedFile,
        FolderCodes.OldBase,
    ];

    public static string[] TablesIn(JsonElement record) => [.. NamesIn(record.GetProperty("tables"))];

    /// <summary>A sentence for each difference: first what the run rests on, and then what follows from it.</summary>
    public static string[] Between(JsonElement stored, RunResult result)
    {
        using var document = JsonDocument.Parse(result.ToJson());
        var now = document.RootElement;
        return
        [
            .. Keys("overrides").SelectMany(name => Value($"The what-if '{name}'", "overrides", name)),
            .. Value("The reporting date", "as_of"),
            .. Value("The hash of the inputs", "inputs_sha256"),
            .. Sets("The text of", Rulebooks(stored), Rulebooks(now)),
            .. Keys("outputs").SelectMany(name => Value($"The output '{name}'", "outputs", name)),
            .. Keys("tables").SelectMany(name => Table(name, At(stored, "tables", name), At(now, "tables", name))),
            .. Keys("tables").SelectMany(name => Value($"The number of rows cut from '{name}'", "rows_left_out", name)),
            .. Sets("The finding", Findings(stored), Findings(now)),
        ];

        IEnumerable<string> Keys(string key) => NamesIn(stored.GetProperty(key)).Union(NamesIn(now.GetProperty(key)));

        string[] Value(string what, params string[] path) => Compare(what, At(stored, path), At(now, path));
    }

    private static string[] Compare(string what, JsonElement? was, JsonElement? now) =>
        (was is null && now is null) || (was is { } before && now is { } after && JsonElement.DeepEquals(before, after))
            ? []
            : [$"{what} is {Shown(was)} in {ArchiveNames.Record}, but {Shown(now)} when run again."];

    // The first difference is enough to start from.
    private static IEnumerable<string> Table(string name, JsonElement? was, JsonElement? now)
    {
        JsonElement[] before = RowsOf(was), after = RowsOf(now);
        var cells =
            from row in Enumerable.Range(0, Math.Min(before.Length, after.Length))
            where !JsonElement.DeepEquals(before[row], after[row])
            from column in NamesIn(before[row]).Union(NamesIn(after[row]))
            let what = $"In row {row + 1} of the table '{name}', '{column}'"
            from difference in Compare(what, At(before[row], column), At(after[row], column))
            select difference;
        var rows = Phrases.Count(before.Length, "row");
        return before.Length == after.Length
            ? cells.Take(1)
            : [$"The table '{name}' has {rows} in {ArchiveNames.Record}, but {after.Length} when run again."];
    }

    private static IEnumerable<string> Sets(string what, string[] was, string[] now) =>
    [
        .. was.Except(now).Select(item => $"{what} {item} is in {ArchiveNames.Record}, but not in the new run."),
        .. now.Except(was).Select(item => $"{what} {item} is in the new run, but not in {ArchiveNames.Record}."),
    ];

    private static string[] Rulebooks(JsonElement record) =>
    [
        .. from used in record.GetProperty("uses").EnumerateArray().Prepend(record.GetProperty("rulebook"))
           select $"{At(used, "id")}@{At(used, "version")} with the hash {At(used, "sha256")}",
    ];

    private static string[] Findings(JsonElement record) =>
    [
        .. from finding in record.GetProperty("findings").EnumerateArray()
           let code = finding.GetProperty("code").GetString() ?? "without a code"
           where !FolderWarnings.Contains(code)
           group finding by $"{code} ({At(finding, "severity")})" into same
           select same.Count() == 1 ? same.Key : $"{same.Key}, {same.Count()} times,",
    ];

    private static JsonElement[] RowsOf(JsonElement? table) => table is { } rows ? [.. rows.EnumerateArray()] : [];

    private static IEnumerable<string> NamesIn(JsonElement value) => value.EnumerateObject().Select(pair => pair.Name);

    private static JsonElement? At(JsonElement value, params ReadOnlySpan<string> path) =>
        path.IsEmpty ? value : value.TryGetProperty(path[0], out var inner) ? At(inner, path[1..]) : null;

    private static string Shown(JsonElement? value) => value?.ValueKind switch
    {
        null => "absent",
        JsonValueKind.Null => "blank",
        JsonValueKind.String => $"'{value}'",
        _ => value.Value.GetRawText(),
    };
}
