namespace CounterpartyRisk.Engine.Text;

/// <summary>The phrases that messages share.</summary>
internal static class Phrases
{
    /// <summary>How the command line gives the reporting date.</summary>
    public const string DateOption = "--as-of YYYY-MM-DD";

    public static string Count(long count) => count.ToString("N0", CultureInfo.InvariantCulture);

    public static string Count(long count, string noun) => $"{Count(count)} {noun}{(count == 1 ? "" : "s")}";

    /// <summary>An enum member as rulebooks and records spell it.</summary>
    public static string Keyword<T>(T member)
        where T : struct, Enum => member.ToString().ToLowerInvariant();

    public static string Sentence(string text) =>
        text is [var first, .. var rest] ? char.ToUpperInvariant(first) + rest : text;

    public static string Quote(ReadOnlySpan<char> text) => text.Length > 60 ? $"'{text[..57]}...'" : $"'{text}'";

    public static string List(IEnumerable<string> items, string conjunction = "or") => items.ToArray() switch
    {
        [] => "none",
        [var only] => only,
        [.. var first, var last] => $"{string.Join(", ", first)} {conjunction} {last}",
    };

    /// <summary>Text that cannot move a terminal's cursor or turn its writing direction.</summary>
    public static string Printable(string text) => text.Any(IsControl)
        ? string.Concat(text.Select(c => !IsControl(c) ? c : char.IsWhiteSpace(c) ? ' ' : '\uFFFD'))
        : text;

    public static string? DidYouMean(string name, IEnumerable<string> candidates) =>
        Nearest(name, candidates) is { } nearest ? $"did you mean '{nearest}'?" : null;

    /// <summary>The candidate that a few slips of the keyboard would turn into the name, if there is one.</summary>
    public static string? Nearest(string name, IEnumerable<string> candidates)
    {
        var allowed = Math.Clamp(name.Length / 3, 1, 3);
        return candidates
            .Where(candidate => name.Length <= 100 && Math.Abs(candidate.Length - name.Length) <= allowed)
            .Select(candidate => (candidate, slips: Distance(name.ToUpperInvariant(), candidate.ToUpperInvariant())))
            .Where(pair => pair.slips <= allowed)
            .OrderBy(pair => pair.slips)
            .Select(pair => pair.candidate)
            .FirstOrDefault();
    }

    /// <summary>Edit distance, in which swapping two neighbours is one edit.</summary>
    public static int Distance(string a, string b)
    {
        var cost = new int[a.Length + 1, b.Length + 1];
        for (var i = 0; i <= a.Length; i++)
        {
            for (var j = 0; j <= b.Length; j++)
            {
                cost[i, j] = i == 0 || j == 0
                    ? i + j
                    : Math.Min(
                        Math.Min(cost[i - 1, j], cost[i, j - 1]) + 1,
                        cost[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                {
                    cost[i, j] = Math.Min(cost[i, j], cost[i - 2, j - 2] + 1);
                }
            }
        }

        return cost[a.Length, b.Length];
    }

    private static bool IsControl(char c) =>
        char.IsControl(c) || c is (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069');
}
