using CounterpartyRisk.Engine.Plans;

namespace CounterpartyRisk.Engine;

/// <summary>A parameter or a step of a rulebook.</summary>
public sealed class RulebookEntry
{
    private readonly Slot slot;

    internal RulebookEntry(Slot slot, string name, Value value) => (this.slot, Name, Value) = (slot, name, value);

    /// <summary>
    /// A parameter's name as <see cref="RunInputs.SetParameter"/> takes it, or a step's as <c>step</c> or
    /// <c>table.column</c>.
    /// </summary>
    public string Name { get; }

    /// <summary>Its label for people.</summary>
    public string Title => slot.Title;

    /// <summary>The article or policy that it comes from.</summary>
    public string? Source => slot.Notes.Source;

    /// <summary>Its type.</summary>
    public ValueKind Kind => slot.Type.Kind;

    /// <summary>A parameter's value. That of a step is blank here, since only a run gives it one.</summary>
    public Value Value { get; }
}
