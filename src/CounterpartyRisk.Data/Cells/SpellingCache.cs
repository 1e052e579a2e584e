using System.Runtime.CompilerServices;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Numbers;

namespace CounterpartyRisk.Data.Cells;

/// <summary>
/// Choices, flags and names repeat, so each spelling is worked out once, and found again without making a string.
/// </summary>
internal sealed class SpellingCache
{
    private const int MaxCount = 16_384, MaxLength = 200, Slots = 256;

    private readonly Dictionary<string, Entry>.AlternateLookup<ReadOnlySpan<char>> all =
        new Dictionary<string, Entry>().GetAlternateLookup<ReadOnlySpan<char>>();

    // The latest spelling for each length and pair of end letters, which tell a few choices apart faster than a hash
    // does.
    private readonly Entry?[] latest = new Entry?[Slots];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Entry? Find(ReadOnlySpan<char> text)
    {
        var slot = text.IsEmpty ? 0 : ((text.Length * 61) + (text[0] * 7) + text[^1]) & (Slots - 1);
        return latest[slot] is { } entry && text.SequenceEqual(entry.Spelling) ? entry : FindAmongAll(text, slot);
    }

    public void Add(ReadOnlySpan<char> text, Value value)
    {
        if (text.Length <= MaxLength && all.Dictionary.Count < MaxCount)
        {
            var spelling = text.ToString();
            all.Dictionary[spelling] = new(
                spelling,
                value.IsBlank ? DecimalBits.Blank : value.Code,
                value.Kind == ValueKind.Text ? value.AsText() : null);
        }
    }

    private Entry? FindAmongAll(ReadOnlySpan<char> text, int slot) =>
        all.TryGetValue(text, out var entry) ? latest[slot] = entry : null;

    /// <summary>A spelling, and its value as a batch holds it.</summary>
    internal sealed record Entry(string Spelling, decimal Code, string? Text);
}
