using CounterpartyRisk.Engine.Definitions;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Validation.Diff;

internal enum ChangeKind
{
    Added,
    Removed,
    Changed,
}

/// <summary>One property on both sides. It is null on a side that does not have it.</summary>
internal sealed record Detail(string Key, string? Old, string? New);

/// <summary>An entry, or a top-level key such as <c>outputs</c>, whose meaning differs between the two sides.</summary>
/// <param name="Rulebook">The id of its rulebook.</param>
/// <param name="Name">The entry's name or the key.</param>
/// <param name="Old">The entry on the old side, if it is there.</param>
/// <param name="New">The entry on the new side, if it is there.</param>
/// <param name="Details">What differs.</param>
internal sealed record Change(string Rulebook, string Name, Entry? Old, Entry? New, ImmutableArray<Detail> Details)
{
    public ChangeKind Kind => (Old, New) switch
    {
        (null, not null) => ChangeKind.Added,
        (not null, null) => ChangeKind.Removed,
        _ => ChangeKind.Changed,
    };

    /// <summary>The amendment that it belongs to. One that the old side already had is not what changed now.</summary>
    public string? Label =>
        New?.Notes.Change is { Length: > 0 } label && label != Old?.Notes.Change ? TextKey.Clean(label) : null;

    public string? Source => (New ?? Old)?.Notes.Source;

    public TextSpan At { get; init; } = (New ?? Old)?.Span ?? default;

    public string FullName => $"{Rulebook}.{Name}";
}
