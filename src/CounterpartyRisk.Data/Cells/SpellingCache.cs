using System.Runtime.CompilerServices;
using CounterpartyRisk.Data.Grids;
using CounterpartyRisk.Engine;

namespace CounterpartyRisk.Data.Cells;

/// <summary>
/// Choices, flags and names repeat, so each spelling is worked out once, and found again without making a string.
/// </summary>
internal sealed class SpellingCache
{
    private const int MaxCount = 16_384, MaxLength = 200;

    private readonly Dictionary<string, KnownCell>.AlternateLookup<ReadOnlySpan<char>> all =
        new Dictionary<string, KnownCell>().GetAlternateLookup<ReadOnlySpan<char>>();

    // The latest short spelling for each slot. A few choices are found here faster than in a dictionary.
    private readonly KnownCell?[] latest = new KnownCell?[byte.MaxValue + 1];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public KnownCell? Find(Grid row, int position)
    {
        var text = row.Short(position);
        return latest[text.Slot] is { } entry && text.IsSameAs(entry.Spelling)
            ? entry
            : FindAmongAll(row.Text(position));
    }

    public void Add(ReadOnlySpan<char> text, Value value)
    {
        if (text.Length <= MaxLength && all.Dictionary.Count < MaxCount)
        {
            var spelling = text.ToString();
            all.Dictionary[spelling] = new(spelling, value);
        }
    }

    private KnownCell? FindAmongAll(ReadOnlySpan<char> text) =>
        all.TryGetValue(text, out var entry) && entry.Spelling.IsWhole ? latest[entry.Spelling.Slot] = entry : entry;
}
