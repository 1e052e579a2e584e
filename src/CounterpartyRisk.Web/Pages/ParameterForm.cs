using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Inputs;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Reports.Html;
using CounterpartyRisk.Web.Loading;

namespace CounterpartyRisk.Web.Pages;

/// <summary>
/// A rulebook's parameters with their sources, as fields in which a change is a what-if. Those of used rulebooks are
/// folded away.
/// </summary>
internal static class ParameterForm
{
    public static Markup Of(Plan plan)
    {
        var parameters = plan.Nodes.OfType<Compute>().Where(compute => compute.Slot.Role == Role.Parameter)
            .DistinctBy(parameter => Overrides.NameOf(parameter.Slot))
            .ToLookup(parameter => parameter.Slot.Owner == plan.Root);
        var used = Markup.Each(
            parameters[false].GroupBy(parameter => parameter.Slot.Owner.Definition.Title)
                .OrderBy(group => group.Key, StringComparer.OrdinalIgnoreCase),
            group => $"<h4>{group.Key}</h4>{Fields(group)}");
        var tables = new Declarations(plan, null).ParameterTables(plan.Root.Definition, areFolded: true);
        Markup own = $"{Fields(parameters[true])}{tables}";

        // Where the rules are mostly those of other rulebooks, the few own parameters are seldom the ones that matter.
        var (ownCount, usedCount) = (parameters[true].Count(), parameters[false].Count());
        own = usedCount > 5 * ownCount ? Prose.Fold("own-parameters", $"In this rulebook", own) : own;
        return Markup.If(!own.IsEmpty || !used.IsEmpty, $"""
            <div class="card"><div class="card-head"><h2>Parameters</h2>
            <div class="actions"><button type="button" id="reset" hidden>Reset</button></div></div>
            <p class="help">Another value is a what-if, and is marked as one in every result.</p>{own}
            {Prose.Fold("used-parameters", $"In the rulebooks that it uses <small>{usedCount}</small>", used)}</div>
            """);
    }

    private static Markup Fields(IEnumerable<Compute> parameters) =>
        Markup.If(parameters.Any(), $"""<div class="singles">{Markup.Each(parameters, Field)}</div>""");

    private static Markup Field(Compute parameter)
    {
        var (slot, name) = (parameter.Slot, Overrides.NameOf(parameter.Slot));
        var declared = FieldText.Spell(((Literal)parameter.Formula).Value);
        var control = InputForm.Control(
            new InputField(name, slot.Type.Kind), $"{InputForm.Ties(name)} data-declared=\"{declared}\"");
        return InputForm.Field(
            name,
            slot.Title,
            $"""{control}<span class="badge warning">What-if; the rule has {declared}</span>""",
            slot.Notes.Source);
    }
}
