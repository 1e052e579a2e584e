using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Validation.Reruns;

namespace CounterpartyRisk.Reports.Closing;

/// <summary>The runs between two closes: the old one, with some parts of the new.</summary>
internal sealed class MixedClose(CloseRun old, CloseRun @new)
{
    private readonly Dictionary<string, MixedTable> tables = old.Inputs.Tables.Keys.Union(@new.Inputs.Tables.Keys)
        .ToDictionary(name => name, name => new MixedTable(name, old, @new));

    /// <summary>The steps that the new rulebook declares, or else one for each input.</summary>
    public ImmutableArray<MovementStep> Steps()
    {
        if (!@new.Block.Movement.IsEmpty)
        {
            return @new.Block.Movement;
        }

        MovementStep rules = new("rules", "Rules", [new(PartKind.Rules)]);
        MovementStep date = new("reporting_date", "Reporting date", [new(PartKind.ReportingDate)]);
        var rulebook = @new.Subject.Rulebook;
        var inputs = rulebook.Tables.Select(table => (table.Name, table.Title))
            .Concat(rulebook.Inputs.Select(input => (input.Name, input.Title)))
            .Select(input => new MovementStep(input.Name, input.Title, [new(PartKind.Input, input.Name)]))
            .ToArray();
        return
        [
            .. Differs(rules.Parts[0]) || inputs is [] ? [rules] : Array.Empty<MovementStep>(),
            .. inputs,
            .. Differs(date.Parts[0]) ? [date] : Array.Empty<MovementStep>(),
        ];
    }

    /// <summary>Whether bringing in a part could change the result.</summary>
    public bool Differs(Part part) => part.Kind switch
    {
        PartKind.Rules => !CloseRun.RulesOf(old.Subject).SequenceEqual(CloseRun.RulesOf(@new.Subject)),
        PartKind.ReportingDate =>
            old.Subject.Rulebook.AsOf != @new.Subject.Rulebook.AsOf && (ReadsDate(old) || ReadsDate(@new)),
        _ when tables.TryGetValue(part.Input, out var table) => table.DiffersIn(part),
        _ => old.Inputs.Values.GetValueOrDefault(part.Input) != @new.Inputs.Values.GetValueOrDefault(part.Input),
    };

    /// <summary>The old close with some parts of the new one. The rules and the date are separate parts.</summary>
    public Rerun With(IReadOnlySet<Part> taken)
    {
        var values = old.Inputs.Values.SetItems(
            @new.Inputs.Values.Where(input => taken.Contains(new(PartKind.Input, input.Key))));
        var rows = tables.ToImmutableDictionary(table => table.Key, table => table.Value.With(taken));
        var date = Side(PartKind.ReportingDate).Subject.Rulebook.AsOf;
        return Side(PartKind.Rules).Again(new(values, rows), date);

        CloseRun Side(PartKind kind) => taken.Contains(new(kind)) ? @new : old;
    }

    private static bool ReadsDate(CloseRun close) => close.Subject.Rulebook.Plan.Nodes
        .SelectMany(node => node.Formulas)
        .SelectMany(formula => formula.Descendants())
        .Any(part => part is ReportingDate);
}
