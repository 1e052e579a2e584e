using CounterpartyRisk.Data.Cells;
using CounterpartyRisk.Data.Grids;
using CounterpartyRisk.Data.Sources;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Data.Tables;

/// <summary>Finds the file's columns for each column of a table: those that a source lists, or else by name.</summary>
internal sealed class HeaderBinder(HeaderRow header, ColumnNames names, Source source, HeaderProblems problems)
{
    public BoundColumn[] Bind()
    {
        // A header that gives a listed column gives no other by its name, unless it is only looked up in 'values'.
        var taken = source.Columns.Where(rule => rule.Field.Type.IsNumeric || !rule.HasSpellings)
            .SelectMany(rule => rule.From.Concat(rule.Minus).Append(rule.Sign?.From))
            .OfType<NamedHeader>()
            .Select(header.PositionOf)
            .ToHashSet();
        return
        [
            .. from field in names.Table.Columns
               let rule = Array.Find(source.Columns, listed => listed.Field == field)
               let bound = rule is not null ? Listed(rule) : source.MatchesOthers ? Matched(field, taken) : null
               let converted = Converted(field, bound)
               where converted is not null
               select converted,
        ];
    }

    private static string UnclearUnit(string text) =>
        $"the header {Phrases.Quote(text)} has a unit or remark that may change what its values mean.";

    private static string? ScaleKeyFor(InputField field) => field.Kind == ValueKind.Money ? ScaleDetector.Settle : null;

    // Once the amounts are converted, the rulebook is told their new currency, unless the source tells it another way.
    private BoundColumn? Converted(InputField field, BoundColumn? column)
    {
        if (field.Name != "currency" || source.Currency is not { } rates || !field.TryConvert(rates.To, out var code))
        {
            return column;
        }

        var tellsOldCurrency = column is { Parts: [var only], Rule.HasSpellings: false }
            && only.Position == header.PositionOf(rates.From);
        var isLeftOpen = column is null && !Array.Exists(source.Columns, listed => listed.Field == field);
        return tellsOldCurrency || isLeftOpen ? new(new(field) { Constant = code }, []) : column;
    }

    private BoundColumn? Listed(SourceColumn rule)
    {
        var (field, found) = (rule.Field, ListedColumns.PartsOf(rule, header).ToArray());
        var scale = rule.Scale ?? ScaleOf(field);
        var inDoubt = found.Where(part => part.Unit is null)
            .Concat(found.DistinctBy(part => part.Unit?.Factor).Skip(1))
            .Select(part => header.Cells[part.Position]);
        if (scale is null && inDoubt.FirstOrDefault() is { } text)
        {
            var problem = UnclearUnit(text);
            var fix = field.Kind == ValueKind.Money ? "state the scale." : $"give '{field.Name}' a 'scale'.";
            problems.Refuse(new(DataCodes.BadUnit, problem) { Mend = fix, Settle = ScaleKeyFor(field) }, field);
        }

        Column[] parts = [.. found.Select(part => NewColumn(field, part.Position, part.Unit, scale))];
        var sign = rule.Sign is { } marks ? NewColumn(field, header.PositionOf(marks.From), null, null) : null;
        return parts.Length == 0 && rule.Constant.IsBlank ? null : new(rule, parts) { Sign = sign };
    }

    private BoundColumn? Matched(InputField field, HashSet<int> taken)
    {
        var found = PositionsNamed(field, taken);
        if (found is not [var first, ..])
        {
            return null;
        }

        var (text, unit, scale) = (header.Cells[first], header.Matches[first]?.Unit, ScaleOf(field));
        var isScaleStated = scale is not null && Unit.MentionsScale(text);
        if (found is [_, var second, ..] && !field.IsOptionalLabel)
        {
            RefuseRepeated(field, first, second);
        }
        else if (unit is null && !field.IsOptionalLabel && !isScaleStated)
        {
            RefuseUnclearUnit(field, text);
        }

        return new(new(field), [NewColumn(field, first, unit, scale) with { IsLenient = IsLenient(field, text) }]);
    }

    // The user's own header comes before all others, and a fallback alias after them.
    private List<int> PositionsNamed(InputField field, HashSet<int> taken)
    {
        var cells = header.Cells;
        var found = Enumerable.Range(0, cells.Length)
            .Where(i => header.Matches[i]?.Field == field && !taken.Contains(i))
            .ToList();
        if (found.Exists(i => names.IsMapped(cells[i])))
        {
            found.RemoveAll(i => !names.IsMapped(cells[i]));
        }
        else if (found.Exists(i => !ColumnNames.IsFallback(cells[i], field)))
        {
            found.RemoveAll(i => ColumnNames.IsFallback(cells[i], field));
        }

        return found;
    }

    // Older files may mean something else by the header of a column that a later version added.
    private bool IsLenient(InputField field, string text)
    {
        var hasRelative = header.Matches.Any(
            match => match is { Field: { Family: { } family } other } && other != field && family == field.Family);
        var mayMeanOther = field is { HasStrictHeader: false, IsLabel: false }
            || (hasRelative && ColumnNames.IsFallback(text, field));
        return mayMeanOther && !field.IsRequired && !names.IsMapped(text);
    }

    private void RefuseRepeated(InputField field, int first, int second)
    {
        var message = $"both {Place(first)} and {Place(second)} give '{field.Name}'.";
        var twice = new Diagnostic(DataCodes.RepeatedHeader, message);
        var problem = header.Cells[first] == header.Cells[second]
            ? twice with { Mend = "rename or delete one." }
            : problems.WithHeaderFix(twice, "rename one, or say which is meant.", field, header.Cells[first]);
        problems.Refuse(problem, field);

        string Place(int position) => $"{Phrases.Quote(header.Cells[position])} in column {Grid.Letters(position)}";
    }

    private void RefuseUnclearUnit(InputField field, string text)
    {
        var unclear = new Diagnostic(DataCodes.BadUnit, UnclearUnit(text));
        var fix = field.Type.IsNumeric ? "write a unit as (EUR), (000s), (EUR m) or (%)" : "delete the remark";
        var fixOrName = $"{fix}, or name the header if the values stand as they are.";
        var problem = names.IsMapped(text)
            ? unclear with { Mend = $"{fix}.", Settle = ScaleKeyFor(field) }
            : problems.WithHeaderFix(unclear, fixOrName, field, text);
        problems.Refuse(problem, field);
    }

    private decimal? ScaleOf(InputField field) => field.Kind == ValueKind.Money ? source.Scale : null;

    // An amount is scaled after its cells are added up. Any other number takes a scale as it takes a header's "%".
    private Column NewColumn(InputField field, int position, Unit? ofHeader, decimal? scale)
    {
        var unit = scale is not { } stated ? ofHeader ?? Unit.None
            : field.Kind == ValueKind.Money ? new(1, ofHeader?.Currency)
            : new(stated);
        return new(field, position, header.Cells[position], unit) { StatedScale = scale };
    }
}
