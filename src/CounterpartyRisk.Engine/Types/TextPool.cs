using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using CounterpartyRisk.Engine.Numbers;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Engine.Types;

/// <summary>
/// Codes every value as a decimal, so that one evaluator serves all types. A text's code is its position here: from 0
/// up for cells, which a stream lets go after each batch, and from -1 down for those that last the whole run. These are
/// few, such as choices, and each is held once, so they compare as numbers.
/// </summary>
internal sealed class TextPool
{
    private const int RecentCount = 64;

    private List<string>? cells;
    private (string? Text, decimal Code)[]? recent;

    public int CellCount
    {
        get => cells?.Count ?? 0;
        set => CollectionsMarshal.SetCount(cells ??= [], value);
    }

    // Each lasting text, with a number that it shares with those that differ from it only in case.
    private List<(string Text, int Caseless)> Lasting => field ??= [];

    private Dictionary<string, int> Positions => field ??= [];

    private Dictionary<string, int> CaselessNumbers => field ??= new(TextKey.Comparer(caseSensitive: false));

    public string this[decimal code] => DecimalBits.ToIndex(code) is var index && index < 0
        ? Lasting[~index].Text
        : cells?[index] ?? throw new ArgumentOutOfRangeException(nameof(code));

    /// <summary>Adds a text that belongs to one row.</summary>
    public decimal AddCell(string text)
    {
        (cells ??= []).Add(text);
        return DecimalBits.FromIndex(cells.Count - 1);
    }

    public void AddCells(ReadOnlySpan<string?> texts, Span<decimal> codes)
    {
        for (var i = 0; i < texts.Length; i++)
        {
            codes[i] = texts[i] is { } text ? AddCell(text) : DecimalBits.Blank;
        }
    }

    /// <summary>Codes the cells of a column with choices, which are mostly the same few string objects.</summary>
    public void AddChoices(ReadOnlySpan<string?> texts, Span<decimal> codes)
    {
        recent ??= new (string?, decimal)[RecentCount];
        for (var i = 0; i < texts.Length; i++)
        {
            if (texts[i] is not [var first, ..] text)
            {
                codes[i] = Encode(texts[i]);
                continue;
            }

            ref var known = ref recent[(uint)((first * 5) + (text[^1] * 3) + (text.Length * 11)) % RecentCount];
            if (!ReferenceEquals(known.Text, text))
            {
                known = (text, Encode(text));
            }

            codes[i] = known.Code;
        }
    }

    /// <summary>Whether two texts, neither of them blank, are the same.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool AreEqual(decimal a, decimal b, bool caseSensitive)
    {
        int x = DecimalBits.ToIndex(a), y = DecimalBits.ToIndex(b);
        return (x & y) >= 0 ? TextKey.Comparer(caseSensitive).Equals(this[a], this[b])
            : caseSensitive ? x == y
            : Lasting[~x].Caseless == Lasting[~y].Caseless;
    }

    /// <summary>Whether two values are the same. Two blanks are.</summary>
    public bool AreEqual(decimal a, decimal b, FormulaType type) =>
        DecimalBits.IsBlank(a) || DecimalBits.IsBlank(b) ? DecimalBits.IsBlank(a) == DecimalBits.IsBlank(b)
        : type.Kind == ValueKind.Text ? AreEqual(a, b, type.CaseSensitive)
        : DecimalBits.Compare(a, b) == 0;

    public decimal Encode(Value value)
    {
        if (value.Kind != ValueKind.Text)
        {
            return value.IsBlank ? DecimalBits.Blank : value.Code;
        }

        var text = value.AsText();
        if (!Positions.TryGetValue(text, out var position))
        {
            Positions[text] = position = Lasting.Count;
            CaselessNumbers.TryAdd(text, position);
            Lasting.Add((text, CaselessNumbers[text]));
        }

        return DecimalBits.FromIndex(~position);
    }

    public Value Decode(decimal code, FormulaType type) =>
        DecimalBits.IsBlank(code) ? default : type.Kind == ValueKind.Text ? this[code] : new Value(type.Kind, code);
}
