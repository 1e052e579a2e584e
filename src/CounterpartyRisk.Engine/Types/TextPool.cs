using System.Runtime.InteropServices;
using CounterpartyRisk.Engine.Numbers;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Engine.Types;

/// <summary>
/// Codes every value as a decimal, so that one evaluator serves all types. A text's code is its position here: from 0
/// up for input cells, which a stream lets go after each batch, and from -1 down for those that last the whole run.
/// </summary>
internal sealed class TextPool
{
    private List<string?>? cells;
    private OrderedDictionary<string, bool>? lasting;

    public int CellCount
    {
        get => cells?.Count ?? 0;
        set => CollectionsMarshal.SetCount(cells ??= [], value);
    }

    public string this[decimal code] =>
        (DecimalBits.ToIndex(code) is var index && index >= 0 ? cells?[index] : lasting?.GetAt(~index).Key)
            ?? throw new ArgumentOutOfRangeException(nameof(code));

    public void AddCells(ReadOnlySpan<string?> texts, Span<decimal> codes)
    {
        var first = CellCount;
        (cells ??= []).AddRange(texts);
        for (var i = 0; i < texts.Length; i++)
        {
            codes[i] = texts[i] is null ? DecimalBits.Blank : DecimalBits.FromIndex(first + i);
        }
    }

    /// <summary>Adds a text that a formula made for one row.</summary>
    public decimal AddCell(string text)
    {
        (cells ??= []).Add(text);
        return DecimalBits.FromIndex(cells.Count - 1);
    }

    public bool AreEqual(decimal a, decimal b, FormulaType type) =>
        DecimalBits.IsBlank(a) || DecimalBits.IsBlank(b) ? DecimalBits.IsBlank(a) == DecimalBits.IsBlank(b)
        : type.Kind == ValueKind.Text ? TextKey.Comparer(type.CaseSensitive).Equals(this[a], this[b])
        : a == b;

    public decimal Encode(Value value)
    {
        if (value.Kind != ValueKind.Text)
        {
            return value.IsBlank ? DecimalBits.Blank : value.Code;
        }

        (lasting ??= []).TryAdd(value.AsText(), true, out var index);
        return DecimalBits.FromIndex(~index);
    }

    public Value Decode(decimal code, FormulaType type) =>
        DecimalBits.IsBlank(code) ? default : type.Kind == ValueKind.Text ? this[code] : new Value(type.Kind, code);
}
