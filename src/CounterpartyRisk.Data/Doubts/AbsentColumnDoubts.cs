using CounterpartyRisk.Data.Cells;
using CounterpartyRisk.Data.Sources;
using CounterpartyRisk.Data.Tables;
using CounterpartyRisk.Engine;

namespace CounterpartyRisk.Data.Doubts;

/// <summary>Finds a column that is not read, and holds the values of one that the file seems to lack.</summary>
internal static class AbsentColumnDoubts
{
    // "BB" is Barbados, and "A1" a segment.
    private const string CodeHeaders = "country land pays paese país pais kraj domicil segment region zone branch";

    /// <summary>How surely a value is a choice of one column, and not some other code.</summary>
    private enum Evidence
    {
        None,
        Weak,
        Strong,
    }

    public static Doubt? Of(UnreadColumn column, UnreadColumn[] unread, ReadColumns read, RowFactsReader facts)
    {
        var values = Array.FindAll(column.Values, value => !Words.IsFiller(value.Text));
        var fitting = read.Absent.Where(field => HasWords(field) || IsFamilyHinted(column, field, read))
            .Select(field => (Field: field, Fits: values.Count(value => field.TryConvert(value.Text, out _))))
            .Where(match => !column.IsFull && match.Fits > 0 && 4 * match.Fits >= 3 * values.Length)
            .OrderByDescending(match => match.Fits)
            .Select(match => match.Field);
        return fitting
            .Select(field => field.Family is null
                ? OfDefault(column, field)
                : OfFamily(column, field, unread, read, facts))
            .Concat(read.Absent.Select(field => OfHeader(column, field)))
            .FirstOrDefault(doubt => doubt is not null);
    }

    private static bool HasWords(InputField field) => field is { Kind: ValueKind.Text, Choices.Count: > 0 };

    private static bool IsFamilyHinted(UnreadColumn column, InputField field, ReadColumns read) =>
        field.Family is not null
        && read.Table.Columns.Any(other => other.Family == field.Family && column.HeaderHas(other.Hints));

    private static Doubt? OfFamily(
        UnreadColumn column, InputField field, UnreadColumn[] unread, ReadColumns read, RowFactsReader facts)
    {
        InputField[] family = [.. read.Table.Columns.Where(other => other.Family == field.Family)];
        var bits = facts.Bits(family.Contains);
        var isNamed = family.Any(other => ConflictWords.AreIn(column.Header, other)
            || unread.Any(names => names.Values.All(name => ConflictWords.Of(name.Text, other) is not null)));
        var least = IsFamilyHinted(column, field, read) ? Evidence.Weak : Evidence.None;
        var rows = column.Values.Append(column.Blank).SelectMany(value => value?.Rows ?? []);
        var lost = column.Values
            .Where(value => value.Rows.Exists(row => (row.Given & bits) == 0))
            .Select(value => (Value: value, Evidence: EvidenceOf(value.Text, field, isNamed, least)))
            .OrderByDescending(found => found.Evidence)
            .FirstOrDefault();
        if (lost.Evidence == Evidence.None
            || column.HeaderHas(CodeHeaders)
            || family.Any(other => read.Stated.Contains(other) && read.Of(other) is null))
        {
            return null;
        }

        var line = lost.Value.Rows.Find(row => (row.Given & bits) == 0).Line;
        return new(
            DataCodes.UnreadValues,
            line,
            $"{column.Subject} is not read, but holds values of '{field.Name}', such as {lost.Value.Quoted} on line "
                + $"{line}, and that row has no {field.Family}.",
            Fix(field))
        {
            Refuses = lost.Evidence == Evidence.Strong && rows.All(row => (row.Given & bits) == 0),
            Settle = column.Header == ""
                ? null
                : $"{SourceText.Column(field.Name, column.Header)}  # or null, if it is something else",
        };
    }

    // A value that could be any code is worth only what the header adds to it.
    private static Evidence EvidenceOf(string text, InputField field, bool isNamed, Evidence ofHeader) => text switch
    {
        _ when !field.TryConvert(text, out var value) || value.IsBlank => Evidence.None,
        _ when !HasWords(field) => ofHeader,
        _ when isNamed => Evidence.Strong,
        [_] => ofHeader,
        [_, >= '0' and <= '9'] => Evidence.Weak,
        [_, _] when field.TryMatch(text, out var value) && value.AsText() != text && text.All(char.IsLetter) =>
            ofHeader,
        _ => Evidence.Strong,
    };

    // Every row takes the default, though the column says otherwise.
    private static Doubt? OfDefault(UnreadColumn column, InputField field)
    {
        var other = Array.Find(column.Values, value => value.Text.Length > 3
            && field.TryMatch(value.Text, out var meant) && !meant.IsBlank && meant != field.Default);
        return other is null || field.Default.IsBlank ? null : new(
            DataCodes.UnreadValues,
            other.FirstLine,
            $"{column.Subject} is not read, but holds values of '{field.Name}', such as {other.Quoted} on line "
                + $"{other.FirstLine}. Every row was taken as '{field.Default}'.",
            Fix(field));
    }

    // Any other near miss is refused at the header.
    private static Doubt? OfHeader(UnreadColumn column, InputField field)
    {
        var isCutShort = ColumnNames.Key(field.Name)
            .StartsWith(ColumnNames.Key(column.Header), StringComparison.OrdinalIgnoreCase);
        var names = field is { HasStrictHeader: false, IsLabel: false } && !isCutShort
            ? field.Aliases.Add(field.Name)
            : field.FallbackAliases;
        var relation = ColumnNames.IsNear(column.Header, names) ? "is nearly"
            : field.Family is null && column.HeaderHas(field.Hints) ? "suggests"
            : null;
        if (relation is null || Array.Find(column.Values, value => Counts(value.Text)) is not { } first)
        {
            return null;
        }

        var message = $"{column.Subject} is not read, but its header {relation} the absent column '{field.Name}'.";
        return new(DataCodes.NearHeader, first.FirstLine, message, Fix(field));

        bool Counts(string text) => field.Type.IsNumeric
            ? NumberText.ParseAmount(text) is { Number: not 0 }
            : field.TryConvert(text, out var value) && !value.IsBlank;
    }

    private static string Fix(InputField field) => $"if it is meant to be read, head it '{field.Name}'.";
}
