using CounterpartyRisk.Engine.Plans;

namespace CounterpartyRisk.Reports.Workbooks.Live;

/// <summary>
/// What the workbook calls the parts of a plan, among them those that the engine made and no rulebook names.
/// </summary>
internal static class Labels
{
    public static string NameOf(Slot slot) => slot.Table is null ? slot.Name : slot.ShortName;

    public static string TitleOf(Slot slot) => (slot.Role, slot.ShortName.Split(':')) switch
    {
        (Role.Guard, [var table, "where"]) => $"Passes the filter of '{table}'",
        (Role.Guard, [var step, _]) =>
            step.Contains(' ', StringComparison.Ordinal) ? $"The {step} applies" : $"'{step}' applies",
        (Role.Key, [var table, "by"]) => $"What '{table}' is ranked by",
        (Role.Key, [var table, var key]) => $"'{key}' for '{table}'",
        (Role.Case, [var step, ..]) => $"Case of '{step}'",
        (Role.Given, [var input, ..]) => $"'{input}' was given",
        (Role.Source, [var step, ..]) => $"Source of '{step}'",
        (Role.Parameter, _) when slot.Table is not null => slot.ShortName,
        _ => slot.Title,
    };

    public static string TitleOf(Table table, Plan plan) => table.Kind switch
    {
        TableKind.Parameter => plan.Slots.First(slot => slot.Table == table).Notes.Title,
        _ => plan.Slots.Select(slot => slot.Owner).Prepend(plan.Root).Distinct()
            .SelectMany(owner =>
                owner.Definition.Entries.Where(entry => entry.IsTable && owner.Path + entry.Name == table.Name))
            .FirstOrDefault()?.Notes.Title,
    } ?? table.Name;

    public static string SectionOf(Slot slot) => slot.Role switch
    {
        Role.Input => slot.Table is null ? "" : "Inputs",
        Role.Pick => slot.Table?.Kind switch
        {
            TableKind.Group => "Keys",
            TableKind.Top => "From the ranked rows",
            _ => "From its parts",
        },
        Role.Parameter => $"{slot.Owner.Definition.Title} ({slot.Owner.Definition.Reference})",
        _ => SectionOf(slot.Owner),
    };

    public static string SectionOf(Instance instance) => instance.Caller is null
        ? $"{instance.Definition.Title} ({instance.Definition.Reference})"
        : $"{instance.Definition.Title} ({instance.Definition.Reference}, used as {instance.Path.TrimEnd('.')})";
}
