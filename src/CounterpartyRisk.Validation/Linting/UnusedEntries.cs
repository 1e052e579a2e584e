using System.Text.RegularExpressions;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Definitions;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Yaml;

namespace CounterpartyRisk.Validation.Linting;

/// <summary>
/// Finds the inputs, columns, parameters and steps that an author wrote, and that nothing reads or shows.
/// </summary>
internal sealed partial class UnusedEntries(Plan plan)
{
    private readonly Definition definition = plan.Root.Definition;

    /// <param name="inherited">
    /// The entries of later versions. The last version that has an entry judges it, since an input may be declared
    /// early so that one file serves both versions.
    /// </param>
    public IEnumerable<Diagnostic> Find(ImmutableArray<Entry> inherited)
    {
        var read = ReadSlots();
        var namedInClose = WordsIn(definition.Key("close")).ToHashSet();
        var usedTables = plan.Nodes.SelectMany(node => node.Aggregates).Select(total => total.View.Table)
            .Concat(read.Select(slot => slot.Table))
            .ToHashSet();
        return
            from slot in plan.Slots
            where slot.Owner == plan.Root && !read.Contains(slot) && !namedInClose.Contains(slot.ShortName)
            where !IsGenerated(slot) && !inherited.Any(entry => entry.Holds(slot.Span))
            let subject = Subject(slot, usedTables)
            where subject is not null
            let version = slot.Span.File == definition.File ? "" : $" in version {definition.Version}"
            select slot.Span.Error(ValidationCodes.Unused, $"{subject} is not used{version}.", "use it or remove it.");
    }

    // The close is bound apart from the plan, so its names are taken from its text.
    private static IEnumerable<string> WordsIn(YamlNode? node) => node switch
    {
        null => [],
        YamlScalar scalar => Word().Matches(scalar.Text).Select(word => word.Value),
        _ => node.Items.Concat(node.Pairs.Select(pair => pair.Value)).SelectMany(WordsIn),
    };

    [GeneratedRegex(@"\w+")]
    private static partial Regex Word();

    // A step for each row is a result in itself, a text column labels its row, and a use may be there for its checks.
    private string? Subject(Slot slot, HashSet<Table?> usedTables) => slot switch
    {
        { Role: Role.Input, Table: null } => $"input '{slot.Name}'",
        { Role: Role.Input, Type.Kind: not ValueKind.Text } => $"column '{slot.Name}'",
        { Role: Role.Step, Table: null } when !IsUse(slot) => $"step '{slot.Name}'",
        { Role: Role.Parameter, Table: null } => $"parameter '{slot.Name}'",
        { Role: Role.Parameter, Table: { } table } when !usedTables.Contains(table) && !GivesChoices(table) =>
            $"parameter '{table.Name}'",
        _ => null,
    };

    private bool IsUse(Slot step) =>
        definition.Entries.Any(entry => entry.Name == step.Name && entry.Node["use"] is not null);

    private bool IsGenerated(Slot slot) => definition.Entries.Any(entry =>
        (entry.IsGenerated && entry.Span == slot.Span)
            || (entry.IsLikeTable && entry.Node["columns"]?.Span == slot.Span));

    private bool GivesChoices(Table table) =>
        definition.Entries.Where(entry => entry.Section == Section.Inputs)
            .SelectMany(entry => (entry.Node["columns"]?.Pairs ?? []).Select(column => column.Value).Append(entry.Node))
            .Any(input => input.TextOf("choices") == table.Name);

    private HashSet<Slot> ReadSlots()
    {
        var shown = plan.Presentation;
        var cells = shown.Charts.SelectMany(chart => chart.Cells).SelectMany(row => row);
        var named = shown.Tables
            .Where(table => definition.Presentation("tables")?[table.View.Name]?["columns"] is not null)
            .SelectMany(table => table.Columns.Where(column => table.Brief.Contains(column.Name)));
        var read = plan.Nodes.SelectMany(node => node.Reads)
            .Concat(cells.SelectMany(formula => formula.Reads))
            .Concat(plan.Outputs.Concat(named).Select(output => output.Slot))
            .Concat(shown.Headline)
            .Concat(shown.Template?.Table.Columns ?? [])
            .Concat(shown.Charts.SelectMany(chart => chart.Items).Select(item => item.Slot))
            .Concat(shown.Forms.SelectMany(form => form.Cells).Select(cell => cell.Slot))
            .ToHashSet();

        // Source(step) and Case(step) read slots of their own, which have the step's place.
        var asked = read.Where(slot => slot.Role is Role.Source or Role.Case).Select(slot => slot.Span).ToHashSet();
        read.UnionWith(plan.Slots.Where(slot => asked.Contains(slot.Span)));
        return read;
    }
}
