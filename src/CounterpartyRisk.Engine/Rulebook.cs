using CounterpartyRisk.Engine.Definitions;
using CounterpartyRisk.Engine.Inputs;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Running;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Engine;

/// <summary>
/// One version of a calculator, checked and ready for one reporting date. It is immutable: run it from any number of
/// threads.
/// </summary>
public sealed class Rulebook
{
    private readonly Dictionary<string, Slot> outputs;

    internal Rulebook(Plan plan, DateOnly? asOf, Limits limits)
    {
        (Plan, AsOf, Limits) = (plan, asOf, limits);
        Schedule = new Schedule(plan, holdsAllRows: false);
        outputs = plan.Outputs.ToDictionary(output => output.Name, output => output.Slot);
        Inputs = [.. plan.Inputs.Select(input => input.Field)];
        Tables = [.. plan.InputTables.Select(table => table.Declaration)];
        Outputs = [.. plan.Outputs.Select(output => output.Name)];
    }

    /// <summary>The calculator's name.</summary>
    public string Id => Definition.Id;

    /// <summary>This version's name.</summary>
    public string Version => Definition.Version;

    /// <summary>Its name for people.</summary>
    public string Title => Definition.Title;

    /// <summary>Its purpose, inputs and limits.</summary>
    public string? Description => Definition.Description;

    /// <summary>The first reporting date on which this version is in force.</summary>
    public DateOnly EffectiveFrom => Definition.EffectiveFrom;

    /// <summary>The reporting date that its runs are for, if one was given.</summary>
    public DateOnly? AsOf { get; }

    /// <summary>Its single inputs.</summary>
    public IReadOnlyList<InputField> Inputs { get; }

    /// <summary>Its input tables.</summary>
    public IReadOnlyList<InputTable> Tables { get; }

    /// <summary>The names of its outputs, the main one first.</summary>
    public IReadOnlyList<string> Outputs { get; }

    /// <summary>Its parameters that have a single value, and those of every rulebook that it uses.</summary>
    public IReadOnlyList<RulebookEntry> Parameters => field ??=
    [
        .. from node in Plan.Nodes.OfType<Compute>()
           where node.Slot.Role == Role.Parameter
           select new RulebookEntry(node.Slot, Overrides.NameOf(node.Slot), ((Literal)node.Formula).Value),
    ];

    /// <summary>Its own steps, each after those that it reads.</summary>
    public IReadOnlyList<RulebookEntry> Steps => field ??=
    [
        .. from slot in Plan.Slots
           where slot.Role == Role.Step && slot.Owner == Plan.Root
           select new RulebookEntry(slot, slot.Name, default),
    ];

    internal Plan Plan { get; }

    internal Schedule Schedule { get; }

    internal Limits Limits { get; }

    internal Definition Definition => Plan.Root.Definition;

    /// <summary>
    /// The finding that every run carries if this version was pinned for a date on which it is not in force.
    /// </summary>
    internal Finding? OutOfForce { get; init; }

    /// <summary>The findings that every run carries about the rules folder that this came from.</summary>
    internal IReadOnlyList<Finding> FolderFindings { get; init; } = [];

    /// <summary>Computes the outputs.</summary>
    /// <exception cref="RulebookException">
    /// The inputs are wrong, a step has no value, or a limit is passed. There is no result.
    /// </exception>
    /// <exception cref="OperationCanceledException">The run was cancelled.</exception>
    public RunResult Run(RunInputs inputs, RunOptions? options = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(inputs);
        return Runner.Run(this, inputs, options ?? RunOptions.Default, cancellation);
    }

    /// <summary>The id and version, as <c>id@version</c>.</summary>
    public override string ToString() => Definition.Reference;

    /// <summary>The same rules, bound into another plan or for another reporting date.</summary>
    internal Rulebook With(Plan plan, DateOnly? asOf) =>
        new(plan, asOf, Limits) { OutOfForce = OutOfForce, FolderFindings = FolderFindings };

    internal Slot OutputSlot(string name) => outputs.GetValueOrDefault(name)
        ?? throw new KeyNotFoundException($"'{Id}' has no output '{name}'; it has {Phrases.List(Outputs, "and")}.");
}
