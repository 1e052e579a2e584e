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

    private readonly Dictionary<long, int> numbers = [];

    public int Count => numbers.Count;

    private Dictionary<decimal, int> OtherValues => field ??= [];

    public int Add(int within, decimal code)
    {
        var key = KeyOf(within, code, adds: true);
        ref var number = ref CollectionsMarshal.GetValueRefOrAddDefault(numbers, key, out var isKnown);
        return isKnown ? number : number = numbers.Count - 1;
    }

    /// <summary>The number of a value that was added, or -1.</summary>
    public int Find(int within, decimal code) => numbers.GetValueOrDefault(KeyOf(within, code, adds: false), -1);

    // The odd factor loses nothing, and keeps the two halves of a key from cancelling in its hash.
    private long KeyOf(int within, decimal code, bool adds) =>
        ((long)(within * 1_000_003) << 32) | (uint)ValueOf(code, adds);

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
