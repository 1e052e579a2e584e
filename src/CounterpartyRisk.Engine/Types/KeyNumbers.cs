using System.Runtime.InteropServices;
using CounterpartyRisk.Engine.Numbers;

namespace CounterpartyRisk.Engine.Types;

/// <summary>
/// Numbers the different values of one type from 0, in the order in which they first appear. A key of several parts is
/// numbered part by part, each within the number that the parts before it gave.
/// </summary>
internal sealed class KeyNumbers(FormulaType type, TextPool pool)
{
    private readonly Dictionary<Key, int> numbers = [];

    public int Count => numbers.Count;

    public int Add(int within, decimal code)
    {
        ref var number = ref CollectionsMarshal.GetValueRefOrAddDefault(numbers, KeyOf(within, code), out var isKnown);
        return isKnown ? number : number = numbers.Count - 1;
    }

    /// <summary>The number of a value that was added, or -1.</summary>
    public int Find(int within, decimal code) => numbers.GetValueOrDefault(KeyOf(within, code), -1);

    private Key KeyOf(int within, decimal code) =>
        DecimalBits.IsBlank(code) ? new(within, Comparison.Blank, 0, null)
        : type.Kind != ValueKind.Text ? new(within, Comparison.Number, DecimalBits.Trim(code), null)
        : new(within, type.CaseSensitive ? Comparison.ExactText : Comparison.Text, 0, pool[code]);

    private enum Comparison
    {
        Blank,
        Number,
        Text,
        ExactText,
    }

    // It holds a text itself and not its code, because a stream reuses the codes.
    private readonly record struct Key(int Within, Comparison Comparison, decimal Number, string? Text)
    {
        private StringComparison TextComparison =>
            Comparison == Comparison.Text ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal;

        public bool Equals(Key other) =>
            Within == other.Within
            && Comparison == other.Comparison
            && (Text is null ? Number == other.Number : Text.Equals(other.Text, TextComparison));

        public override int GetHashCode() =>
            (Within * 31) + (Text?.GetHashCode(TextComparison) ?? Number.GetHashCode());
    }
}
