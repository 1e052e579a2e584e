using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using CounterpartyRisk.Engine.Numbers;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Engine.Types;

/// <summary>
/// Codes every value as a decimal, so that one evaluator serves all types. A text's code is its position here: from 0
/// up for cells, which a stream lets go after each batch, and from -1 down for those that last the whole run. These are
/// few, such as choices, and each is held once.
/// </summary>
internal sealed class TextPool
{
    public const int RecentCount = 64;

    private List<Entry>? cells;
    private (string? Text, decimal Code)[]? recent;

    public int CellCount
    {
        get => cells?.Count ?? 0;
        set => CollectionsMarshal.SetCount(cells ??= [], value);
    }

    /// <summary>The texts that last the whole run. That with the code -1 is first.</summary>
    public ReadOnlySpan<Entry> LastingEntries => CollectionsMarshal.AsSpan(Lasting);

    private List<Entry> Lasting => field ??= [];

    private Dictionary<string, int> Positions => field ??= [];

    private Dictionary<string, int> CaselessNumbers => field ??= new(TextKey.Comparer(caseSensitive: false));

    private Dictionary<string, int> ExactNumbers => field ??= [];

    public string this[decimal code] => EntryOf(code).Text;

    /// <summary>A quick hash, below <see cref="RecentCount"/>, that tells most of a few choices apart.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint RecentPlace(string text) =>
        text.Length == 0 ? 0 : (uint)((text[0] * 5) + (text[^1] * 3) + (text.Length * 11)) % RecentCount;

    /// <summary>Adds a text that belongs to one row.</summary>
    public decimal AddCell(string text)
    {
        (cells ??= []).Add(new Entry(text, 0));
        return DecimalBits.FromIndex(cells.Count - 1);
    }

    [MethodImpl(Columns.Loop)]
    public void AddCells(ReadOnlySpan<string?> texts, Span<decimal> codes)
    {
        for (var i = 0; i < texts.Length; i++)
        {
            codes[i] = texts[i] is { } text ? AddCell(text) : DecimalBits.Blank;
        }
    }

    /// <summary>Codes the cells of a column with choices, which are mostly the same few string objects.</summary>
    [MethodImpl(Columns.Loop)]
    public void AddChoices(ReadOnlySpan<string?> texts, Span<decimal> codes)
    {
        recent ??= new (string?, decimal)[RecentCount];
        for (var i = 0; i < texts.Length; i++)
        {
            if (texts[i] is not { } text)
            {
                codes[i] = DecimalBits.Blank;
                continue;
            }

            ref var known = ref recent[RecentPlace(text)];
            if (!ReferenceEquals(known.Text, text))
            {
                known = (text, Encode(text));
            }

            codes[i] = known.Code;
        }
    }

    /// <summary>
    /// A number from 1 that all equal texts share. A text that has none gets one if it is added, and otherwise gives 0.
    /// </summary>
    public int NumberOf(decimal code, bool caseSensitive, bool adds)
    {
        ref var entry = ref EntryOf(code);
        return caseSensitive ? NumberIn(ExactNumbers, entry.Text, adds)
            : entry.Caseless > 0 ? entry.Caseless
            : entry.Caseless = NumberIn(CaselessNumbers, entry.Text, adds);
    }

    /// <summary>Whether two texts, neither of them blank, are the same.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool AreEqual(decimal a, decimal b, bool caseSensitive)
    {
        Entry x = EntryOf(a), y = EntryOf(b);
        return caseSensitive || x.Caseless == 0 || y.Caseless == 0
            ? TextKey.Comparer(caseSensitive).Equals(x.Text, y.Text)
            : x.Caseless == y.Caseless;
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
            Lasting.Add(new Entry(text, NumberIn(CaselessNumbers, text, adds: true)));
        }

        return DecimalBits.FromIndex(~position);
    }

    public Value Decode(decimal code, FormulaType type) =>
        DecimalBits.IsBlank(code) ? default : type.Kind == ValueKind.Text ? this[code] : new Value(type.Kind, code);

    private static int NumberIn(Dictionary<string, int> numbers, string text, bool adds)
    {
        if (!adds)
        {
            return numbers.GetValueOrDefault(text);
        }

        ref var number = ref CollectionsMarshal.GetValueRefOrAddDefault(numbers, text, out var isKnown);
        return isKnown ? number : number = numbers.Count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref Entry EntryOf(decimal code)
    {
        var index = DecimalBits.ToIndex(code);
        return ref CollectionsMarshal.AsSpan(index < 0 ? Lasting : cells)[index < 0 ? ~index : index];
    }

    /// <summary>A text and its number. A cell gets that when it is first a key, so it is hashed once at most.</summary>
    internal record struct Entry(string Text, int Caseless);
}
