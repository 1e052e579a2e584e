using CounterpartyRisk.Data.Cells;
using CounterpartyRisk.Data.Tables;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Data.Drafts;

/// <summary>
/// Finds each column's header: by the user's answer, by name, by a near name, and last by the values below it. Where
/// several headers fit equally well, the column is left open.
/// </summary>
internal sealed class ColumnMatcher(TableProfile file, ColumnNames names, DraftAnswers answers)
{
    // A column with more spellings than this holds names, not codes.
    private const int MaxCodes = 20;

    private readonly List<ColumnProfile> free = [.. file.Columns];

    public DraftColumn[] Match()
    {
        var fields = names.Table.Columns;
        var found = new Dictionary<InputField, DraftColumn>();
        foreach (var find in (Func<InputField, DraftColumn?>[])[Answered, ByName, ByNearName, BySpellings, ByKind])
        {
            foreach (var field in fields.Where(field => !found.ContainsKey(field)))
            {
                if (find(field) is { } column)
                {
                    found[field] = column;
                    free.RemoveAll(profile => column.Headers.Contains(profile.Header));
                }
            }
        }

        return [.. fields.Select(field => WithValues(found.GetValueOrDefault(field) ?? new(field)))];
    }

    private static string? KnownMeaning(InputField field, string spelling) =>
        field.TryConvert(spelling, out var value) ? (value.IsBlank ? "" : $"{value}")
        : field.Kind == ValueKind.Flag && Words.Flag(spelling) is { } flag ? $"{(Value)flag}"
        : null;

    private static bool CouldHold(InputField field, ColumnProfile column) =>
        column.Filled == 0 || field.HasChoices || field.Kind switch
        {
            ValueKind.Date => column.HoldsDates,
            ValueKind.Text => column.HoldsText || column.Values.Keys.All(text => text.All(char.IsAsciiDigit)),
            _ => column.HoldsNumbers,
        };

    // Digits fit too many columns to tell anything.
    private static bool HoldsChoicesOf(InputField field, ColumnProfile column) => column.HoldsText
        && column.Values.Where(pair => KnownMeaning(field, pair.Key) is { Length: > 0 }).Sum(pair => 2 * pair.Value)
            >= column.Filled;

    private static DraftColumn? Guess(InputField field, List<ColumnProfile> fitting) => fitting switch
    {
        [] => null,
        [var only] => new(field) { Headers = [only.Header], IsGuess = true },
        _ => Open(field, fitting),
    };

    private static DraftColumn Open(InputField field, IEnumerable<ColumnProfile> fitting) =>
        new(field) { IsOpen = true, Candidates = [.. fitting.Select(column => column.Header)] };

    private List<ColumnProfile> Named(InputField field) =>
        free.FindAll(column => names.Match(column.Header)?.Field == field);

    private DraftColumn? Answered(InputField field)
    {
        if (answers.Constants.GetValueOrDefault(field.Name) is { Length: > 0 } constant)
        {
            return new(field) { Constant = constant };
        }

        var given = answers.Headers.GetValueOrDefault(field.Name) ?? (names.OwnHeader(field) is "" ? [] : null);
        if (given is [] && !field.IsRequired)
        {
            var isNamed = new ColumnNames(names.Table, ReadOptions.Default.Headers) is var plain
                && file.Columns.Any(column => plain.Match(column.Header)?.Field == field);
            return new(field) { IsLeftOut = isNamed };
        }

        // An answer for another sheet or header row counts for nothing.
        string[] headers = [.. (given ?? []).Select(header => file[TextKey.Clean(header)]?.Header).OfType<string>()];
        return headers.Length > 0 && headers.Length == given?.Length ? new(field) { Headers = headers } : null;
    }

    private DraftColumn? ByName(InputField field)
    {
        var named = Named(field);
        named = named.Exists(column => names.IsMapped(column.Header))
            ? named.FindAll(column => names.IsMapped(column.Header))
            : named;
        return named switch
        {
            [] => names.OwnHeader(field) is null ? null : Open(field, []),
            [{ Header: var header }] => new(field)
            {
                Headers = [header],
                IsGuess = names.Match(header)?.Unit is null || IsSharedAlias(field, header),
            },
            _ => Open(field, named),
        };
    }

    // "Size" may be an alias of size_eu, and yet stand above the codes of size_uk.
    private bool IsSharedAlias(InputField field, string header) => field.Choices.Count > 0
        && !names.IsMapped(header)
        && ColumnNames.Key(header) is var key
        && !key.Equals(ColumnNames.Key(field.Name), StringComparison.OrdinalIgnoreCase)
        && names.Table.Columns.Any(other => other != field && other.Choices.Count > 0
            && ColumnNames.Key(other.Name).StartsWith(key, StringComparison.OrdinalIgnoreCase));

    private DraftColumn? ByNearName(InputField field) =>
        Guess(field, free.FindAll(column => IsNearOnly(field, column.Header) && CouldHold(field, column))) switch
        {
            // "Net of discount" is near "discount", and no control total would show that mistake.
            { IsGuess: true, Headers: var near } when !field.IsRequired && !field.IsLabel =>
                new(field) { IsOpen = true, Candidates = near },
            { IsOpen: true } when field.IsOptionalLabel => null,
            var column => column,
        };

    // "Discount amount" is near both "amount" and "discount", and is then far more likely the optional one.
    private bool IsNearOnly(InputField field, string header) => names.IsNear(header, field)
        && !(field.IsRequired && names.Table.Columns.Any(other => !other.IsRequired && names.IsNear(header, other)));

    private DraftColumn? BySpellings(InputField field)
    {
        if (!field.HasChoices || field is { Kind: ValueKind.Flag, IsRequired: false })
        {
            return null;
        }

        // The same letters are ratings of several agencies. Each column that they would fit is then open.
        var fitting = free.FindAll(column => HoldsChoicesOf(field, column));
        var hasRival = names.Table.Columns.Any(other => other != field && other.Choices.Count > 0
            && fitting.Exists(column => column.Values.Keys.All(text => KnownMeaning(other, text) is not null)));
        return fitting.Count > 0 && (hasRival || !field.IsRequired) ? Open(field, fitting) : Guess(field, fitting);
    }

    private DraftColumn? ByKind(InputField field)
    {
        var fitting = free.FindAll(column => column is { HoldsCurrencies: false, DebitAndCredit: null } && field switch
        {
            { Choices.Count: > 0 } when column.Values.Keys.All(text => Words.Flag(text) is not null) => false,
            _ when field.HasChoices => column.HoldsText && column.Values.Count <= MaxCodes,
            { Kind: ValueKind.Text } => column.HoldsText,
            _ => column.Filled > 0 && CouldHold(field, column),
        });
        if (!field.IsRequired)
        {
            return field.Kind == ValueKind.Date && fitting.Count > 0 ? Open(field, fitting) : null;
        }

        var amounts = fitting.FindAll(column => !column.LooksLikeCodes && field.Kind == ValueKind.Money);
        if (file.DebitsAndCredits is var (debit, credit) && amounts.Except([credit]).SequenceEqual([debit]))
        {
            return Guess(field, [debit]);
        }

        return Guess(field, amounts.Count == 1 ? amounts : [.. amounts.Union(fitting)]) ?? Open(field, []);
    }

    private DraftColumn WithValues(DraftColumn column)
    {
        var field = column.Field;
        if (!field.HasChoices || column.Headers is not [var header] || file[header] is not { } profile)
        {
            return column;
        }

        var values =
            from pair in profile.Values
            let known = KnownMeaning(field, pair.Key)
            let meaning = answers.Meanings.GetValueOrDefault((field.Name, pair.Key)) ?? known
            select new DraftValue(pair.Key, pair.Value, meaning, IsKnown: known is not null && meaning == known);
        return column with { Values = [.. values] };
    }
}
