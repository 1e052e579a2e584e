using CounterpartyRisk.Engine.Definitions;

namespace CounterpartyRisk.Engine.Plans;

/// <summary>
/// A rulebook, bound and checked, with every rulebook that it uses laid into it: one flat list of work.
/// </summary>
internal sealed record Plan
{
    public required Instance Root { get; init; }

    /// <summary>The rulebook that is run, then every other that it draws on, each once.</summary>
    public required ImmutableArray<Definition> Definitions { get; init; }

    /// <summary>The rulebook that is run, before its <c>like</c> and <c>take</c> were written out.</summary>
    public required Definition Written { get; init; }

    /// <summary>All slots, by their index.</summary>
    public required ImmutableArray<Slot> Slots { get; init; }

    /// <summary>All tables, by their index.</summary>
    public required ImmutableArray<Table> Tables { get; init; }

    /// <summary>The work, each node after all that it reads.</summary>
    public required ImmutableArray<Node> Nodes { get; init; }

    public required ImmutableArray<BoundInput> Inputs { get; init; }

    public required ImmutableArray<BoundTable> InputTables { get; init; }

    public required ImmutableArray<NamedSlot> Outputs { get; init; }

    public required Presentation Presentation { get; init; }

    /// <summary>The <c>close</c> block, which is bound when it is first asked for.</summary>
    public required Lazy<ClosePlan> Close { get; init; }

    /// <summary>The slot of the single value with this full name; null if there is none.</summary>
    public Slot? SingleNamed(string fullName) =>
        Slots.FirstOrDefault(slot => slot.Table is null && slot.FullName == fullName);
}

internal sealed record NamedSlot(string Name, Slot Slot);

internal sealed record BoundInput(InputField Field, Slot Slot);

/// <summary>An input table, with a slot for each of its declared columns.</summary>
internal sealed record BoundTable(InputTable Declaration, Table Table, ImmutableArray<Slot> Columns);
