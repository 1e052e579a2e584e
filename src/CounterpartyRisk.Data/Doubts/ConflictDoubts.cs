using CounterpartyRisk.Data.Cells;
using CounterpartyRisk.Data.Sources;
using CounterpartyRisk.Data.Tables;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Data.Doubts;

/// <summary>Finds words in a title or an unread column which show that a value is in the wrong column.</summary>
internal static class ConflictDoubts
{
    // A column that names where values come from has a few names. One with more holds names of another kind.
    private const int MaxNames = 20;

    private const string OriginHeaders = "agenc agenz agentu agentú source quelle fuente fonte";

    public static IEnumerable<Doubt> Of(UnreadColumn[] unread, ReadColumns read, RowFactsReader facts) =>
        from column in read.Columns
        where !column.Field.Conflicts.IsEmpty
        let doubt = unread.Select(other => OfCells(other, column, read, facts)).OfType<Doubt>().FirstOrDefault()
            ?? OfTitles(column, read)
        where doubt is not null
        select doubt;

    /// <summary>A column that would be read, if another header did not come before it.</summary>
    public static Doubt? OfSecondHeader(UnreadColumn second, ReadColumns read) => read.Columns
        .Where(column => ColumnNames.IsFallback(second.Header, column.Field) && !read.Stated.Contains(column.Field))
        .Where(column => column.Header != second.Header)
        .Select(column => new Doubt(
            DataCodes.RepeatedHeader,
            second.Values[0].FirstLine,
            $"{second.Subject} is not read, because {column.Subject} gives '{column.Field.Name}' too.",
            "delete or rename the one that is not meant."))
        .FirstOrDefault();

    private static Doubt? OfCells(UnreadColumn names, Column column, ReadColumns read, RowFactsReader facts)
    {
        var own = facts.Bits(field => field == column.Field);
        var others = facts.Bits(Relatives(column.Field, read).Contains);
        foreach (var name in names.Values.Length <= MaxNames ? names.Values : [])
        {
            var rows = name.Rows.FindAll(row => (row.Given & own) != 0);
            if (rows is [var first, ..] && ConflictWords.Of(name.Text, column.Field) is { } entry
                && (entry.EndsWith('*') || NamesOrigins(names, name, column.Field, read)))
            {
                var only = names.Values.Length == 1 && names.Blank is null ? ""
                    : "only:  # and one more source for the other rows\n"
                        + $"  {SourceText.Header(names.Header)}: [{SourceText.Literal(name.Text)}]\n";
                var place = $"{names.Subject} says {name.Quoted} on line {first.Line}";
                var doubt = Misplaced(column, first.Line, place, Meant(entry, column.Field, read));
                return doubt with
                {
                    Fix = read.Source is null || only == ""
                        ? doubt.Fix
                        : $"give those rows a source of their own, with 'only', and {doubt.Fix}",
                    Refuses = rows.Exists(row => (row.Given & others) == 0),
                    Settle = names.Header == "" && only != "" ? null : only + doubt.Settle,
                };
            }
        }

        return null;
    }

    // An entry without a star is a short word that may be anyone's name. The rest of its column must bear it out.
    private static bool NamesOrigins(UnreadColumn names, SeenValue name, InputField field, ReadColumns read)
    {
        InputField[] family = [field, .. Relatives(field, read)];
        var others = Array.FindAll(names.Values, other => !Words.IsFiller(other.Text)
            && !ConflictWords.Matches(other.Text, name.Text)
            && !(field.TryMatch(other.Text, out var value) && value.IsBlank));
        return others.Length == 0
            || names.HeaderHas(OriginHeaders)
            || family.Any(member => names.HeaderHas(member.Hints) || others.Any(other => IsOrigin(other.Text, member)));

        static bool IsOrigin(string text, InputField member) => ConflictWords.Of(text, member) is not null
            || member.Aliases.Any(alias => ConflictWords.Matches(text, alias.Replace("&", "")));
    }

    private static Doubt? OfTitles(Column column, ReadColumns read)
    {
        var relatives = Relatives(column.Field, read);
        var (line, text) = Array.Find(read.Titles, title => ConflictWords.AreIn(title.Text, column.Field));
        if (text is null || read.Stated.Contains(column.Field) || relatives.Any(other => read.Of(other) is not null))
        {
            return null;
        }

        // A title that names this column's own origin too leaves open which rows are whose.
        var meant = relatives.Where(relative => !relative.Conflicts.IsEmpty && !ConflictWords.AreIn(text, relative));
        var doubt = Misplaced(column, line, $"the file is headed {Phrases.Quote(text)}", meant.FirstOrDefault());
        return doubt with { Refuses = meant.Any() };
    }

    private static Doubt Misplaced(Column column, long line, string place, InputField? meant) => new(
        DataCodes.WrongColumn,
        line,
        $"{column.Subject} is read as '{column.Field.Name}' ({column.Field.Title}), but {place}.",
        meant is null
            ? "put each value into the column that is meant for it."
            : $"put such values into a column '{meant.Name}'.")
    {
        Settle = $"{SourceText.Column(meant?.Name ?? KeyReader.OpenPoint, column.Header)}\n  {column.Field.Name}: null",
    };

    private static InputField? Meant(string entry, InputField field, ReadColumns read) =>
        Array.Find(Relatives(field, read), other => other.Aliases.Any(alias => ConflictWords.Matches(alias, entry)));

    private static InputField[] Relatives(InputField field, ReadColumns read) =>
        field.Family is null
            ? []
            : [.. read.Table.Columns.Where(other => other != field && other.Family == field.Family)];
}
