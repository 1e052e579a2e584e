using System.Numerics;
using System.Runtime.CompilerServices;

namespace CounterpartyRisk.Data.Sources;

/// <summary>Some lines of a file, at one bit each: a million lines take 125 KB.</summary>
internal sealed class LineSet
{
    private ulong[] words = [];

    public long Count => words.Sum(word => (long)BitOperations.PopCount(word));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(long line)
    {
        if (line >> 6 >= words.Length)
        {
            Array.Resize(ref words, (int)(line >> 5) + 1);
        }

        words[line >> 6] |= 1UL << (int)line;
    }

    public bool Contains(long line) => (WordAt((int)(line >> 6)) & (1UL << (int)line)) != 0;

    public LineSet Except(LineSet other) => new() { words = [.. words.Select((word, i) => word & ~other.WordAt(i))] };

    public LineSet Intersect(LineSet other) => Except(Except(other));

    private ulong WordAt(int index) => index < words.Length ? words[index] : 0;
}
