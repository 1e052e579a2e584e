using System.Runtime.CompilerServices;
using CounterpartyRisk.Data.Grids;

namespace CounterpartyRisk.Data.Cells;

/// <summary>
/// Choices, flags and names repeat, so each spelling is worked out once, and found again without making a string.
/// </summary>
/// <typeparam name="T">What is known of a spelling.</typeparam>
internal sealed class SpellingCache<T>
    where T : class
{
    private const int MaxCount = 16_384, MaxLength = 200;

    private readonly Dictionary<string, T>.AlternateLookup<ReadOnlySpan<char>> all =
        new Dictionary<string, T>().GetAlternateLookup<ReadOnlySpan<char>>();

    // The latest short spelling for each slot. A few choices are found here faster than in a dictionary.
    private readonly (ShortText Spelling, T? Known)[] latest = new (ShortText, T?)[byte.MaxValue + 1];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T? Find(Grid row, int position)
    {
        var text = row.Short(position);
        ref var last = ref latest[text.Slot];
        return text.IsSameAs(last.Spelling) && last.Known is { } known ? known : FindAmongAll(row, position);
    }

    public void Add(ReadOnlySpan<char> text, T known)
    {
        if (text.Length <= MaxLength && all.Dictionary.Count < MaxCount)
        {
            all[text] = known;
        }
    }

    private T? FindAmongAll(Grid row, int position)
    {
        if (all.TryGetValue(row.Text(position), out var known) && row.Short(position) is { IsWhole: true } text)
        {
            latest[text.Slot] = (text, known);
        }

        return known;
    }
}
