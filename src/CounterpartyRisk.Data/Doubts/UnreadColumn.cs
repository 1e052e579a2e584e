using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Data.Doubts;

/// <summary>A text in a column that is not read, with the first row of each kind on which it stands.</summary>
internal sealed class SeenValue(string text)
{
    public string Text => text;

    public string Quoted => Phrases.Quote(text);

    public List<RowFacts> Rows { get; } = [];

    public long FirstLine => Rows[0].Line;
}

/// <summary>The distinct values of a column that gives no input, by which it is judged after the last row.</summary>
/// <param name="header">Its header, which may be empty.</param>
/// <param name="position">Its place in the row.</param>
internal sealed partial class UnreadColumn(string header, int position)
{
    // Codes have few spellings. A column with more holds names or numbers, and watching it on would only cost time.
    private const int MaxValues = 200;
    private const int MaxLength = 100;

    private readonly Dictionary<string, SeenValue>.AlternateLookup<ReadOnlySpan<char>> seen =
        new Dictionary<string, SeenValue>(StringComparer.Ordinal).GetAlternateLookup<ReadOnlySpan<char>>();

    private SeenValue? latest;

    public string Header => header;

    public int Position => position;

    /// <summary>How a message names it.</summary>
    public string Subject =>
        header.Length > 0 ? $"the column {Phrases.Quote(header)}" : $"column {Grids.Grid.Letters(position)}";

    /// <summary>Whether it has too many values to be a column of codes. Only the first are known.</summary>
    public bool IsFull => seen.Dictionary.Count == MaxValues;

    /// <summary>The values that are not blank, in the order of their first rows.</summary>
    public SeenValue[] Values => [.. seen.Dictionary.Values.Where(value => value.Text.Length > 0)];

    public SeenValue? Blank => seen.Dictionary.GetValueOrDefault("");

    /// <summary>The words of its header, in which "D/C" and "debit_credit" are two.</summary>
    public string[] HeaderWords => [.. WordPattern().Matches(header).Select(word => word.Value)];

    /// <summary>Whether a word of its header starts or ends with one of some stems, which spaces part.</summary>
    public bool HeaderHas(string stems) => HeaderHas(stems.Split(' '));

    public bool HeaderHas(IEnumerable<string> stems) => stems.Any(stem => Array.Exists(
        HeaderWords,
        word => word.StartsWith(stem, StringComparison.OrdinalIgnoreCase)
            || word.EndsWith(stem, StringComparison.OrdinalIgnoreCase)));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void See(ReadOnlySpan<char> text, in RowFacts row)
    {
        text = text[..Math.Min(text.Length, MaxLength)];
        if ((latest is null || !text.SequenceEqual(latest.Text)) && !seen.TryGetValue(text, out latest))
        {
            if (IsFull)
            {
                return;
            }

            latest = new(text.ToString());
            seen.Dictionary[latest.Text] = latest;
        }

        foreach (var earlier in latest.Rows)
        {
            if (earlier.Sign == row.Sign && earlier.Given == row.Given)
            {
                return;
            }
        }

        latest.Rows.Add(row);
    }

    [GeneratedRegex(@"\p{L}+")]
    private static partial Regex WordPattern();
}
