using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Definitions;
using CounterpartyRisk.Engine.Plans;

namespace CounterpartyRisk.Validation;

/// <summary>Warns of what is allowed in a rulebook, but is often the trace of a mistake.</summary>
internal sealed class Lint(Plan plan)
{
    private readonly Definition definition = plan.Root.Definition;

    /// <summary>The warnings on every version of a rulebook that has no errors.</summary>
    public static IEnumerable<Diagnostic> Of(RulebookLibrary library, string id)
    {
        var versions = library.HistoryOf(id).Versions;
        var warnings =
            from version in versions
            let lint = new Lint(library.Get(version.Reference, version.EffectiveFrom).Plan)
            let later = versions.Where(other => other.EffectiveFrom > version.EffectiveFrom)
                .SelectMany(other => other.Entries)
            from warning in lint.Unused(inherited: [.. later]).Concat(lint.BareNumbers()).Concat(lint.Unsourced())
            orderby version.EffectiveFrom, warning.Line, warning.Column
            select warning with { Severity = Severity.Warning };
        return warnings.Distinct();
    }

    private static IEnumerable<Slot> Reads(Expr formula) => formula.Descendants().SelectMany(node => node switch
    {
        Reference reference => [reference.Slot],
        Lookup lookup => [lookup.Keys, lookup.Values],
        _ => (Slot[])[],
    });

    private IEnumerable<Diagnostic> Unsourced() =>
        from entry in definition.Entries
        where entry is { Section: Section.Parameters, Notes.Source: null or "" }
        select entry.Span.Error(
            ValidationCodes.NoSource,
            $"parameter '{entry.Name}' has no source.",
            "say where it comes from with 'source'.");

    private IEnumerable<Diagnostic> BareNumbers()
    {
        var nodes = plan.Nodes.Where(node => node is not (ConstantColumn or Compute { Slot.Role: Role.Parameter }))
            .SelectMany(node => node.Formulas).SelectMany(formula => formula.Descendants())
            .Where(node => definition.Files.Contains(node.Span.File)).ToArray();
        var exponents = nodes.OfType<Binary>().Where(node => node.Operator == Operator.Power)
            .SelectMany(power => power.Right.Descendants()).Select(node => node.Span).ToHashSet();
        return
            from literal in nodes.OfType<Literal>()
            where literal.Value is { IsNumeric: true, Code: not (0 or 1) } && !exponents.Contains(literal.Span)
            select literal.Span.Error(
                ValidationCodes.BareNumber,
                $"{literal.Value} is a bare number.",
                "make it a parameter, with its source.");
    }

    // The last version that has an entry judges it, since an input may be declared early so that one file serves both
    // versions.
    private IEnumerable<Diagnostic> Unused(ImmutableArray<Entry> inherited)
    {
        var read = ReadSlots();
        var totalled = plan.Nodes.SelectMany(node => node.Formulas).SelectMany(formula => formula.Descendants())
            .OfType<Aggregate>().Select(total => total.View.Table).ToHashSet();
        var choices = definition.Entries.Where(entry => entry.Section == Section.Inputs)
            .SelectMany(entry => (entry.Node["columns"]?.Pairs ?? []).Select(column => column.Value).Append(entry.Node))
            .Select(input => input.TextOf("choices")).ToHashSet();

        // A step for each row is a result in itself, a text column labels its row, and a used rulebook may be there for
        // its checks.
        var uses = definition.Entries
            .Where(entry => entry.Node["use"] is not null)
            .Select(entry => entry.Name)
            .ToHashSet();
        return
            from slot in plan.Slots
            where slot.Owner == plan.Root && !read.Contains(slot) && !inherited.Any(entry => entry.Holds(slot.Span))
            let subject = slot switch
            {
                { Role: Role.Input, Table: null } => $"input '{slot.Name}'",
                { Role: Role.Input, Type.Kind: not ValueKind.Text } => $"column '{slot.Name}'",
                { Role: Role.Step, Table: null } when !uses.Contains(slot.Name) => $"step '{slot.Name}'",
                { Role: Role.Parameter, Table: null } => $"parameter '{slot.Name}'",
                { Role: Role.Parameter, Table: { } table } when !totalled.Contains(table)
                    && !choices.Contains(table.Name)
                    && !read.Any(other => other.Table == table) => $"parameter '{table.Name}'",
                _ => null,
            }
            where subject is not null
            select slot.Span.Error(
                ValidationCodes.Unused,
                $"{subject} is not "
                    + $"used{(slot.Span.File == definition.File ? "" : $" in version {definition.Version}")}.",
                "use it or remove it.");
    }

    private HashSet<Slot> ReadSlots()
    {
        var shown = plan.Presentation;
        var formulas =
            plan.Nodes
                .SelectMany(node => node.Formulas)
                .Concat(shown.Charts.SelectMany(chart => chart.Cells).SelectMany(row => row));
        var named = shown.Tables
            .Where(table => definition.Presentation("tables")?[table.View.Name]?["columns"] is not null)
            .SelectMany(table => table.Columns.Where(column => table.Brief.Contains(column.Name)));
        var read = formulas.SelectMany(Reads)
            .Concat(plan.Nodes.OfType<Pick>().Select(pick => pick.From))
            .Concat(plan.Outputs.Concat(named).Select(output => output.Slot))
            .Concat(shown.Headline)
            .Concat(shown.Charts.SelectMany(chart => chart.Items).Select(item => item.Slot))
            .Concat(shown.Forms.SelectMany(form => form.Cells).Select(cell => cell.Slot))
            .ToHashSet();

        // Source(step) reads a slot of its own, which has the step's place.
        var cited = read.Where(slot => slot.Role == Role.Source).Select(slot => slot.Span).ToHashSet();
        read.UnionWith(plan.Slots.Where(slot => cited.Contains(slot.Span)));
        return read;
    }
}
