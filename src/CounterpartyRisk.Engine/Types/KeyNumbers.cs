using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using CounterpartyRisk.Engine.Numbers;

namespace CounterpartyRisk.Engine.Types;

/// <summary>
/// Numbers the different values of one type from 0, in the order in which they first appear. A key of several parts is
/// numbered part by part, each within the number that the parts before it gave.
/// </summary>
internal sealed class KeyNumbers(FormulaType type, TextPool pool)
{
    // Whole numbers from 0 stand for themselves in a key. Other numbers count down from below this one.
    private const int Blank = -1;

    private readonly Dictionary<long, int> others = [];

    // Most keys are a text alone, or the only one within their number. The first at each place needs no hashing.
    private (int Value, int Within, int NumberFromOne)[] firsts = [];

    public int Count { get; private set; }

    private Dictionary<decimal, int> OtherValues => field ??= [];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Add(int within, decimal code)
    {
        var value = ValueOf(code, adds: true);
        var place = PlaceOf(within, value);
        if (place >= firsts.Length)
        {
            Array.Resize(ref firsts, 2 * (place + 1));
        }

        ref var first = ref firsts[place];
        if (first.NumberFromOne == 0)
        {
            first = (value, within, ++Count);
        }

        if (first.Value == value && first.Within == within)
        {
            return first.NumberFromOne - 1;
        }

        ref var number = ref CollectionsMarshal.GetValueRefOrAddDefault(others, KeyOf(within, value), out var isKnown);
        return isKnown ? number : number = Count++;
    }

    /// <summary>The number of a value that was added, or -1.</summary>
    public int Find(int within, decimal code)
    {
        var value = ValueOf(code, adds: false);
        var place = PlaceOf(within, value);
        return place < firsts.Length && firsts[place] is var first && (first.Value, first.Within) == (value, within)
            ? first.NumberFromOne - 1
            : others.GetValueOrDefault(KeyOf(within, value), -1);
    }

    // The odd factor loses nothing, and keeps the two halves of a key from cancelling in its hash.
    private static long KeyOf(int within, int value) => ((long)(within * 1_000_003) << 32) | (uint)value;

    // The numbers of texts run from 1 without gaps, so they can be places too.
    private int PlaceOf(int within, int value) => 1 + (type.Kind == ValueKind.Text ? Math.Max(within, value) : within);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int ValueOf(decimal code, bool adds)
    {
        if (DecimalBits.IsBlank(code))
        {
            return Blank;
        }

        if (type.Kind == ValueKind.Text)
        {
            return pool.NumberOf(code, type.CaseSensitive, adds);
        }

        code = DecimalBits.Trim(code);
        if (DecimalBits.TryUnpack(code, out var digits, out var scale)
            && (scale, digits) is (0, >= 0 and <= int.MaxValue))
        {
            return (int)digits;
        }

        var next = Blank - 1 - OtherValues.Count;
        return adds && OtherValues.TryAdd(code, next) ? next : OtherValues.GetValueOrDefault(code, next);
    }
}
