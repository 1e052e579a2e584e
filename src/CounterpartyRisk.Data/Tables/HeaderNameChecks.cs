using CounterpartyRisk.Data.Sources;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Data.Tables;

/// <summary>Checks that no column is lost because its header is missing, misspelt or wrongly mapped.</summary>
internal sealed class HeaderNameChecks(HeaderRow header, ColumnNames names, Source source, HeaderProblems problems)
{
    /// <summary>Refuses a row that names no column, if all columns are to be found by name.</summary>
    public void RequireKnownHeader()
    {
        if (source.Columns.Length > 0 || !source.MatchesOthers || header.Matches.Any(match => match is not null))
        {
            return;
        }

        var wanted = Phrases.List(names.Table.Columns.Select(field => field.Name), "and");
        var found = Phrases.Quote(string.Join(", ", header.Cells));
        var required = names.Table.Columns.Where(field => field.IsRequired).DefaultIfEmpty(names.Table.Columns[0]);
        var problem = $"no row names the columns of '{names.Table.Name}'; the first is {found}.";
        problems.Refuse(new(DataCodes.NoHeader, problem)
        {
            Mend = $"head the columns {wanted}, or name your own headers.",
            Option = "'cprisk map' drafts a source, or add --map COLUMN=HEADER",
            Settle = string.Join('\n', required.Select(field => SourceText.Column(field.Name, null))),
        });
    }

    /// <summary>Checks a column of the table that the file does not give.</summary>
    public void CheckAbsent(InputField field, int[] positionsRead, string[] unread)
    {
        var byName = header.Cells
            .Where((_, i) => header.Matches[i]?.Field == field && !positionsRead.Contains(i))
            .FirstOrDefault();
        if (names.OwnHeader(field) is { Length: > 0 } own)
        {
            var problem = $"your setting gives {Phrases.Quote(own)} for '{field.Name}', "
                + "but the file has no such header of its own.";
            var fix = Phrases.DidYouMean(own, unread) ?? $"if it is meant for another table, write TABLE.{field.Name}.";
            problems.Refuse(new(DataCodes.BadMap, problem) { Mend = fix }, field);
        }
        else if (!source.MatchesOthers)
        {
            CheckUnlisted(field, byName);
        }
        else if (Array.Find(unread, cell => names.IsNear(cell, field)) is { } near)
        {
            RefuseNear(field, near);
        }
        else if (field.IsRequired)
        {
            RefuseMissing(field, "add it, or name your own header.", null);
        }
    }

    /// <summary>A slip among the user's own headers must not leave the header unread that it was meant for.</summary>
    public void CheckOwnHeaders(string[] unread)
    {
        string[] columns = [.. names.Table.Columns.Select(field => field.Name)];
        foreach (var (key, own) in names.Headers)
        {
            var name = key.StartsWith($"{names.Table.Name}.", StringComparison.Ordinal)
                ? key[(names.Table.Name.Length + 1)..]
                : key;
            var isReversed = columns.Contains(own) && IsUnread(key);
            var isForThisTable = !name.Contains('.', StringComparison.Ordinal) && IsUnread(own);
            if (!columns.Contains(name) && (isReversed || isForThisTable))
            {
                var problem =
                    $"your setting names {Phrases.Quote(name)}, which is not a column of '{names.Table.Name}'.";
                var fix = isReversed ? $"the column comes first: \"{own}={key}\"."
                    : Phrases.DidYouMean(name, columns) ?? $"if it is meant for another table, write TABLE.{name}.";
                problems.Refuse(new(DataCodes.BadMap, problem) { Mend = fix });
            }
        }

        bool IsUnread(string text) =>
            unread.Select(ColumnNames.Key).Contains(ColumnNames.Key(text), StringComparer.OrdinalIgnoreCase);
    }

    private void CheckUnlisted(InputField field, string? byName)
    {
        if (field.IsRequired)
        {
            RefuseMissing(field, "list it under 'columns'.", byName);
        }
        else if (byName is not null)
        {
            problems.Warn(
                DataCodes.UnlistedColumn,
                $"the header {Phrases.Quote(byName)} names the column '{field.Name}', which 'columns' does not list, "
                    + $"so it was not read. List it, or write {field.Name}: null to leave it out.");
        }
    }

    private void RefuseMissing(InputField field, string fix, string? likelyHeader)
    {
        var message = $"there is no column '{field.Name}', which takes {field.Need}.";
        problems.Refuse(problems.WithHeaderFix(new(Codes.MissingInput, message), fix, field, likelyHeader), field);
    }

    private void RefuseNear(InputField field, string near)
    {
        const string Fix = "rename it, or say what it is.";
        var message = $"the header {Phrases.Quote(near)} is nearly the absent column '{field.Name}', "
            + "and reading on would drop it.";
        var problem = problems.WithHeaderFix(new(DataCodes.NearHeader, message), Fix, field, near);
        if (!field.IsRequired)
        {
            problem = problem with
            {
                Option = problem.Option is { } option ? $"{option}, or --map {field.Name}= to leave it out" : null,
                Settle = $"{problem.Settle}  # or null, if it is something else",
            };
        }

        problems.Refuse(problem, field);
    }
}
