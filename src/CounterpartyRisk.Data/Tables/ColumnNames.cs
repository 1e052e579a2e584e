using CounterpartyRisk.Data.Cells;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Data.Tables;

/// <summary>
/// A header that gives a column. Its unit is null if its brackets hold words that may change what its values mean.
/// </summary>
internal sealed record HeaderMatch(InputField Field, Unit? Unit);

/// <summary>The headers by which the columns of one table may go.</summary>
internal sealed class ColumnNames
{
    private const int MaxHeaderLength = 300;
    private const int MaxNameWords = 4;

    private readonly Dictionary<string, InputField> known = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, InputField> mapped = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<InputField, string> ownHeaders = [];

    public ColumnNames(InputTable table, IReadOnlyDictionary<string, string> headers)
    {
        (Table, Headers) = (table, headers);
        foreach (var field in table.Columns)
        {
            known.TryAdd(Key(field.Name), field);
            var own = headers.GetValueOrDefault($"{table.Name}.{field.Name}") ?? headers.GetValueOrDefault(field.Name);
            if (own is not null)
            {
                ownHeaders[field] = own.Trim();
                mapped.TryAdd(Key(own), field);
            }
        }

        foreach (var field in table.Columns)
        {
            foreach (var alias in field.Aliases)
            {
                known.TryAdd(Key(alias), field);
            }
        }

        var withOwnTitle = table.Columns.Where(field => table.Columns.Count(other => other.Title == field.Title) == 1);
        foreach (var field in withOwnTitle)
        {
            known.TryAdd(Key(field.Title), field);
        }
    }

    public InputTable Table { get; }

    /// <summary>The user's own headers, for this table and others.</summary>
    public IReadOnlyDictionary<string, string> Headers { get; }

    /// <summary>A name without its spacing, and without the star or colon that forms put after one.</summary>
    public static string Key(string name) => TextKey.Loose(name).TrimEnd('*', ':', '?', '.').Replace('\u2019', '\'');

    /// <summary>Whether a name is one of some others mistyped, cut short or added to.</summary>
    public static bool IsNear(string name, IEnumerable<string> others)
    {
        if (name.Length > MaxHeaderLength)
        {
            return false;
        }

        var words = name.Split(
            [' ', '_', '-', '.', '/', '(', ')', '[', ']', '\u00A0', '\n'], StringSplitOptions.RemoveEmptyEntries);
        var key = Key(WithoutBrackets(name)).ToUpperInvariant();
        string[] runs =
        [
            .. from start in Enumerable.Range(0, words.Length)
               from count in Enumerable.Range(1, Math.Min(MaxNameWords, words.Length - start))
               select string.Concat(words.AsSpan(start, count)).ToUpperInvariant(),
        ];
        return others.Select(other => Key(other).ToUpperInvariant()).Any(other =>
            runs.Contains(other) || IsCutOrMistyped(other) || IsAddedTo(other) || HasMistypedRun(other));

        bool IsCutOrMistyped(string other) => key.Length >= 4
            && (other.StartsWith(key, StringComparison.Ordinal) || Phrases.Nearest(key, [other]) is not null);

        bool IsAddedTo(string other) => other.Length >= 5 && key.StartsWith(other, StringComparison.Ordinal);

        bool HasMistypedRun(string other) => other.Length >= 8
            && runs.Any(run => Math.Abs(run.Length - other.Length) <= 1 && Phrases.Distance(run, other) == 1);
    }

    /// <summary>Whether a header names a column by an alias that gives way to any other header.</summary>
    public static bool IsFallback(string header, InputField field) =>
        field.FallbackAliases.Select(Key).Contains(Key(WithoutBrackets(header)), StringComparer.OrdinalIgnoreCase);

    /// <summary>The header that the user gave for a column; empty if the user said that there is none.</summary>
    public string? OwnHeader(InputField field) => ownHeaders.GetValueOrDefault(field);

    /// <summary>Whether the user gave this very header for a column.</summary>
    public bool IsMapped(string header) => mapped.Count > 0 && mapped.ContainsKey(Key(header));

    /// <summary>Whether a header is so near an absent column's name that the file must be refused.</summary>
    public bool IsNear(string header, InputField field) =>
        field.HasStrictHeader
        && OwnHeader(field) is null
        && !field.IsNamesake(Key(WithoutBrackets(header)))
        && IsNear(header, [field.Name, field.Title, .. StrictAliases(header, field)]);

    /// <summary>The column that a header names outright.</summary>
    public InputField? Exact(string header) =>
        header.Length is > 0 and <= MaxHeaderLength && Key(header) is { Length: > 0 } key
            ? mapped.GetValueOrDefault(key)
                ?? (known.GetValueOrDefault(key) is { } field && OwnHeader(field) is not "" ? field : null)
            : null;

    /// <summary>The column that a header names, outright or before a unit.</summary>
    public HeaderMatch? Match(string header)
    {
        if (header.Length is 0 or > MaxHeaderLength)
        {
            return null;
        }

        if (Exact(header) is { } exact)
        {
            return new(exact, IsMapped(header) ? OwnUnit(exact, header) : Unit.None);
        }

        if (Exact(string.Concat(header.Split('(', ')'))) is { } spelt && OwnHeader(spelt) is null)
        {
            return new(spelt, Unit.None);
        }

        foreach (var cut in Cuts(header))
        {
            if (Exact(header[..cut].TrimEnd(',', '/', ' ', '-')) is { } field)
            {
                var rest = header[cut..].Trim();
                var unit = field.Type.IsNumeric ? Unit.Parse(rest) : null;
                if (unit is not null || rest is ['(' or '[', .., ')' or ']'])
                {
                    unit ??= IsHarmless(rest[1..^1], field) ? Unit.None : null;
                    var mayBePassedOver = !field.HasStrictHeader || IsFallback(header, field);
                    return unit is null && mayBePassedOver && !IsMapped(header[..cut]) ? null : new(field, unit);
                }
            }
        }

        return null;
    }

    /// <summary>
    /// Whether a header names a column, outright or before a unit, and is not a whole line of headers.
    /// </summary>
    public bool IsHeader(string header) =>
        Exact(header) is not null
        || Exact(WithoutBrackets(header)) is not null
        || (!header.AsSpan().ContainsAny(",;|\t") && Match(header) is not null);

    // The first word of a long alias may mean anything by itself.
    private static IEnumerable<string> StrictAliases(string header, InputField field) => field.Aliases
        .Except(field.FallbackAliases)
        .Where(alias => !alias.StartsWith($"{header} ", StringComparison.OrdinalIgnoreCase));

    private static string WithoutBrackets(string header)
    {
        var open = header is [.., ')' or ']'] ? header.AsSpan().IndexOfAny('(', '[') : -1;
        var endsWithRemark = open > 0
            && !header.AsSpan(0, open).ContainsAny(",;|\t")
            && header.AsSpan(open).IndexOfAny(')', ']') == header.Length - open - 1;
        return endsWithRemark ? header[..open] : header;
    }

    // Where a unit could start, from the right.
    private static IEnumerable<int> Cuts(string header) => Enumerable.Range(1, header.Length - 1).Reverse()
        .Where(i => header[i] is '(' or '[' or '%' or '_' or '€' or '£' or '$' || char.IsWhiteSpace(header[i]));

    // A remark is safe if it only shows how values are written, as in "Paid (Y/N)", or repeats the rulebook's words.
    private static bool IsHarmless(string remark, InputField field)
    {
        if (field is { Kind: ValueKind.Text, Choices.Count: 0 })
        {
            return true;
        }

        var own = $"{field.Title} {field.Name.Replace('_', ' ')} or in optional required";
        var words = remark.Split([' ', '/', ',', '.', '-', '='], StringSplitOptions.RemoveEmptyEntries);
        return !Unit.MentionsScale(remark) && words.All(word => Words.IsAmong(word, own) || ShowsValue(word));

        bool ShowsValue(string word) => field.Kind switch
        {
            ValueKind.Flag => Words.Flag(word) is not null,
            ValueKind.Date => word.All(letter => "DMYTJA".Contains(letter, StringComparison.OrdinalIgnoreCase)),
            _ => field.TryMatch(word, out _),
        };
    }

    /// <summary>The unit in a header that the user gave for a column; null if it has an unreadable scale.</summary>
    public static Unit? OwnUnit(InputField field, string header)
    {
        if (!field.Type.IsNumeric)
        {
            return Unit.None;
        }

        var (lead, unit) = Cuts(header).Prepend(0).Order()
            .Select(cut => (Lead: header[..cut], Unit: Unit.Parse(header[cut..])))
            .FirstOrDefault(split => split.Unit is not null);
        return unit is not null && !SaysScale(lead) ? unit
            : SaysScale(header) ? null
            : Unit.None;
    }

    private static bool SaysScale(string text) =>
        text.Contains('%', StringComparison.Ordinal) || Unit.MentionsScale(text);
}
