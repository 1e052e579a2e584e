using CounterpartyRisk.Data.Cells;
using CounterpartyRisk.Data.Grids;
using CounterpartyRisk.Data.Sources;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Data.Tables;

/// <summary>
/// Which column of a file gives which input, with all that is wrong or worth telling about the header.
/// </summary>
internal sealed class ColumnMap
{
    private const int MaxListed = 12;
    private const string StateScale = ScaleDetector.Settle;

    private readonly string file;
    private readonly ColumnNames names;
    private readonly Source source;

    public ColumnMap(string file, HeaderRow header, ColumnNames names, Source source)
    {
        (this.file, Header, this.names, this.source) = (file, header, names, source);
        Problems.AddRange(ListedColumns.Problems(file, header, source));
        var isUnknown = Array.TrueForAll(header.Matches, match => match is null);
        if (source.Columns.Length == 0 && source.MatchesOthers && isUnknown)
        {
            RefuseUnknownHeader();
        }

        if (Problems.Count > 0)
        {
            return;
        }

        Bound = Bind();
        Columns = [.. Bound.SelectMany(column => column.Parts)];
        var listed = source.HeadersRead.Select(header.PositionOf);
        PositionsRead = [.. Columns.Select(column => column.Position).Union(listed)];
        int[] used = [.. PositionsRead, .. source.HeadersNamed.Select(header.PositionOf)];
        Unread = [.. header.Cells.Where((cell, position) => cell.Length > 0 && !used.Contains(position))];
        foreach (var field in names.Table.Columns.Except(Bound.Select(column => column.Field)))
        {
            CheckAbsent(field, header);
        }

        CheckOwnHeaders();
        Array.ForEach(Columns, CheckUnit);
        foreach (var (line, cells) in header.Above)
        {
            CheckAbove(line, cells);
        }

        // From here on, a header matches a column only if it gives it.
        var matches = header.Cells.Select((_, position) => Array.Find(Columns, column => column.Position == position) is
        { } read ? new HeaderMatch(read.Field, read.Unit) : null);
        Header = source.Declared is null ? header : header with { Matches = [.. matches] };
    }

    public HeaderRow Header { get; }

    /// <summary>The table's columns that the file or the source gives, in the rulebook's order.</summary>
    public BoundColumn[] Bound { get; } = [];

    /// <summary>The file's columns that give them.</summary>
    public Column[] Columns { get; } = [];

    /// <summary>The positions of all cells that go into a row: those of the columns, signs and currencies.</summary>
    public int[] PositionsRead { get; } = [];

    /// <summary>The headers that are not used at all.</summary>
    public string[] Unread { get; } = [];

    public List<Diagnostic> Problems { get; } = [];

    public List<Finding> Warnings { get; } = [];

    /// <summary>The first currency that a header names, and where.</summary>
    public (string Code, string Place)? Currency { get; private set; }

    public int IndexOf(InputField field) => names.Table.Columns.TakeWhile(column => column != field).Count();

    /// <summary>
    /// What was passed over or converted, given the positions of the columns that have values but no header. What a
    /// source passes over is the user's own choice, and stands only in the reading statement.
    /// </summary>
    public IEnumerable<string> Notes(IEnumerable<int> headless)
    {
        if (!Header.Above.IsEmpty && source.Declared is null)
        {
            yield return $"the header is on line {Header.Line}, and what stands above it was not read.";
        }

        string[] unread = [.. Unread.Select(cell => Phrases.Quote(cell)), .. headless.Select(Headless)];
        if (unread.Length > 0 && source.Declared is null)
        {
            var listed = unread.Length > MaxListed
                ? [.. unread[..MaxListed], $"{unread.Length - MaxListed} more"]
                : unread;
            yield return unread.Length == 1
                ? $"the column {unread[0]} was not read."
                : $"the columns {Phrases.List(listed, "and")} were not read.";
        }

        foreach (var column in Columns.Where(column => column is { Unit.Factor: not 1, StatedScale: null }))
        {
            var factor = ((Value)column.Unit.Factor).ToDisplayString();
            yield return $"the plain numbers in {column.Subject} were multiplied by {factor}, as its header says.";
        }
    }

    public static string Headless(int position) => $"{Grid.Letters(position)} (no header)";

    private static string MapOption(InputField field, string? header) =>
        header is null ? $"--map {field.Name}=HEADER" : $"--map \"{field.Name}={TextKey.Clean(header)}\"";

    private static string UnclearUnit(string header) =>
        $"the header {Phrases.Quote(header)} has a unit or remark that may change what its values mean.";

    private BoundColumn[] Bind()
    {
        // A header that gives a listed column gives no other by its name, unless it is only looked up in 'values'.
        var taken = source.Columns.Where(rule => rule.Field.Type.IsNumeric || !rule.HasSpellings)
            .SelectMany(rule => rule.From.Concat(rule.Minus).Append(rule.Sign?.From))
            .OfType<NamedHeader>()
            .Select(Header.PositionOf)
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

    // Once the amounts are converted, the rulebook is told their new currency, unless the source tells it another way.
    private BoundColumn? Converted(InputField field, BoundColumn? column)
    {
        if (field.Name != "currency" || source.Currency is not { } rates || !field.TryConvert(rates.To, out var code))
        {
            return column;
        }

        var tellsOldCurrency = column is { Parts: [var only], Rule.HasSpellings: false }
            && only.Position == Header.PositionOf(rates.From);
        var isLeftOpen = column is null && !Array.Exists(source.Columns, listed => listed.Field == field);
        return tellsOldCurrency || isLeftOpen ? new(new(field) { Constant = code }, []) : column;
    }

    private BoundColumn? Listed(SourceColumn rule)
    {
        var (field, found) = (rule.Field, ListedColumns.PartsOf(rule, Header).ToArray());
        var scale = rule.Scale ?? ScaleOf(field);
        var inDoubt = found.Where(part => part.Unit is null)
            .Concat(found.DistinctBy(part => part.Unit?.Factor).Skip(1))
            .Select(part => Header.Cells[part.Position]);
        if (scale is null && inDoubt.FirstOrDefault() is { } text)
        {
            var problem = UnclearUnit(text);
            var fix = field.Kind == ValueKind.Money ? "state the scale." : $"give '{field.Name}' a 'scale'.";
            Refuse(new(DataCodes.BadUnit, problem) { Mend = fix, Settle = ScaleOf(field, StateScale) }, field);
        }

        Column[] parts = [.. found.Select(part => NewColumn(field, part.Position, part.Unit, scale))];
        var sign = rule.Sign is { } marks ? NewColumn(field, Header.PositionOf(marks.From), null, null) : null;
        return parts.Length == 0 && rule.Constant.IsBlank ? null : new(rule, parts) { Sign = sign };
    }

    private BoundColumn? Matched(InputField field, HashSet<int> taken)
    {
        var cells = Header.Cells;
        var found = Enumerable.Range(0, cells.Length)
            .Where(i => Header.Matches[i]?.Field == field && !taken.Contains(i))
            .ToList();
        if (found.Exists(i => names.IsMapped(cells[i])))
        {
            found.RemoveAll(i => !names.IsMapped(cells[i]));
        }
        else if (found.Exists(i => !ColumnNames.IsFallback(cells[i], field)))
        {
            found.RemoveAll(i => ColumnNames.IsFallback(cells[i], field));
        }

        if (found is not [var first, ..])
        {
            return null;
        }

        var (text, unit, scale) = (cells[first], Header.Matches[first]?.Unit, ScaleOf(field));
        if (found is [_, var second, ..] && !IsOptionalLabel(field))
        {
            var twice = new Diagnostic(
                DataCodes.RepeatedHeader, $"both {Place(first)} and {Place(second)} give '{field.Name}'.");
            Refuse(
                text == cells[second]
                    ? twice with { Mend = "rename or delete one." }
                    : Naming(twice, "rename one, or say which is meant.", field, text),
                field);
        }
        else if (unit is null && !IsOptionalLabel(field) && !(scale is not null && Unit.MentionsScale(text)))
        {
            var remark = new Diagnostic(DataCodes.BadUnit, UnclearUnit(text));
            var fix = field.Type.IsNumeric ? "write a unit as (EUR), (000s), (EUR m) or (%)" : "delete the remark";
            Refuse(
                names.IsMapped(text)
                    ? remark with { Mend = $"{fix}.", Settle = ScaleOf(field, StateScale) }
                    : Naming(remark, $"{fix}, or name the header if the values stand as they are.", field, text),
                field);
        }

        var hasRelative = Header.Matches.Any(
            match => match is { Field: { Family: { } family } other } && other != field && family == field.Family);
        var isLater = field is { HasStrictHeader: false, IsLabel: false }
            || (hasRelative && ColumnNames.IsFallback(text, field));
        var isLenient = isLater && !field.IsRequired && !names.IsMapped(text);
        return new(new(field), [NewColumn(field, first, unit, scale) with { IsLenient = isLenient }]);

        string Place(int position) => $"{Phrases.Quote(cells[position])} in column {Grid.Letters(position)}";
    }

    /// <summary>Whether a column only names rows in findings, so that no file may fail because of it.</summary>
    public static bool IsOptionalLabel(InputField field) => field is { IsLabel: true, IsRequired: false };

    private static string? ScaleOf(InputField field, string line) => field.Kind == ValueKind.Money ? line : null;

    private decimal? ScaleOf(InputField field) => field.Kind == ValueKind.Money ? source.Scale : null;

    // An amount is scaled after its cells are added up. Any other number takes a scale as it takes a header's "%".
    private Column NewColumn(InputField field, int position, Unit? ofHeader, decimal? scale)
    {
        var unit = scale is not { } stated ? ofHeader ?? Unit.None
            : field.Kind == ValueKind.Money ? new(1, ofHeader?.Currency)
            : new(stated);
        return new(field, position, Header.Cells[position], unit) { StatedScale = scale };
    }

    // A problem that is settled by saying which header gives a column. Null stands for one that only the user knows.
    private Diagnostic Naming(Diagnostic problem, string fix, InputField field, string? header) => problem with
    {
        Mend = fix,
        Option = source.Declared is null ? MapOption(field, header) : null,
        Settle = SourceText.Column(field.Name, header),
    };

    private void RefuseUnknownHeader()
    {
        var wanted = Phrases.List(names.Table.Columns.Select(field => field.Name), "and");
        var found = Phrases.Quote(string.Join(", ", Header.Cells));
        var required = names.Table.Columns.Where(field => field.IsRequired).DefaultIfEmpty(names.Table.Columns[0]);
        var problem = $"no row names the columns of '{names.Table.Name}'; the first is {found}.";
        Refuse(new(DataCodes.NoHeader, problem)
        {
            Mend = $"head the columns {wanted}, or name your own headers.",
            Option = "'cprisk map' drafts a source, or add --map COLUMN=HEADER",
            Settle = string.Join('\n', required.Select(field => SourceText.Column(field.Name, null))),
        });
    }

    private void CheckAbsent(InputField field, HeaderRow header)
    {
        var byName = header.Cells.Where((_, i) => header.Matches[i]?.Field == field && !PositionsRead.Contains(i));
        var missing =
            new Diagnostic(Codes.MissingInput, $"there is no column '{field.Name}', which takes {field.Need}.");
        if (names.OwnHeader(field) is { Length: > 0 } own)
        {
            var problem =
                $"your setting gives {Phrases.Quote(own)} for '{field.Name}', but the file has no such header of its "
                + "own.";
            var fix = Phrases.DidYouMean(own, Unread) ?? $"if it is meant for another table, write TABLE.{field.Name}.";
            Refuse(new(DataCodes.BadMap, problem) { Mend = fix }, field);
        }
        else if (!source.MatchesOthers && field.IsRequired)
        {
            Refuse(Naming(missing, "list it under 'columns'.", field, byName.FirstOrDefault()), field);
        }
        else if (!source.MatchesOthers)
        {
            Warnings.AddRange(byName.Take(1).Select(cell => DataCodes.Warning(
                DataCodes.UnlistedColumn,
                $"{file}: the header {Phrases.Quote(cell)} names the column '{field.Name}', which 'columns' does not "
                    + $"list, so it was not read. List it, or write {field.Name}: null to leave it out.")));
        }
        else if (Array.Find(Unread, cell => names.IsNear(cell, field)) is { } near)
        {
            var problem = $"the header {Phrases.Quote(near)} is nearly the absent column '{field.Name}', and reading "
                + "on would drop it.";
            var named = Naming(new(DataCodes.NearHeader, problem), "rename it, or say what it is.", field, near);
            Refuse(
                field.IsRequired ? named : named with
                {
                    Option = named.Option is { } option ? $"{option}, or --map {field.Name}= to leave it out" : null,
                    Settle = $"{named.Settle}  # or null, if it is something else",
                },
                field);
        }
        else if (field.IsRequired)
        {
            Refuse(Naming(missing, "add it, or name your own header.", field, null), field);
        }
    }

    // A slip among the user's own headers must not leave the header unread that it was meant for.
    private void CheckOwnHeaders()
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
                Refuse(new(DataCodes.BadMap, problem) { Mend = fix });
            }
        }

        bool IsUnread(string text) =>
            Unread.Select(ColumnNames.Key).Contains(ColumnNames.Key(text), StringComparer.OrdinalIgnoreCase);
    }

    private void CheckUnit(Column column)
    {
        if (column is { StatedScale: null, UnitProblem: { } unfit })
        {
            Refuse(unfit, column.Field);
        }
        else if (column.Unit.Currency is not { } code)
        {
            return;
        }
        else if (source.Currency is { } rates)
        {
            Warnings.Add(DataCodes.Warning(
                DataCodes.TwoCurrencies,
                $"{file}: the header says that {column.Subject} is in {code}, but its amounts were converted from the "
                    + $"currency in {Phrases.Quote(rates.From.Text)}. If they were converted before, delete "
                    + "'currency'."));
        }
        else if ((Currency ??= (code, column.Subject)) is var first && !Cells.Currency.MayBeSame(first.Code, code))
        {
            var problem = $"{column.Subject} is in {code}, but {first.Place} is in {first.Code}.";
            Refuse(new(DataCodes.TwoCurrencies, problem) { Mend = RunCurrency.Fix }, column.Field);
        }
    }

    // What stands above the header is passed over, so it must be neither data nor the unit of the numbers below.
    private void CheckAbove(long line, string[] cells)
    {
        var hasUnscaledMoney = Array.Exists(Columns, column => column.IsUnscaledMoney);
        var scale = hasUnscaledMoney ? Array.Find(cells, Unit.MentionsScale) : null;
        var fraction = Columns.Where(column => column is { IsNumeric: true, Unit.Factor: 1, StatedScale: null })
            .Select(Cell)
            .FirstOrDefault(cell => Unit.Parse(cell) is { IsFraction: true });
        if ((scale ?? fraction) is { } unit)
        {
            Refuse(new(DataCodes.BadUnit, $"{Phrases.Quote(unit)} above the header may scale the numbers below it.")
            {
                Line = line,
                Mend = source.Declared is null ? ScaleDetector.Fix : "state the scale.",
                Settle = scale is null ? null : StateScale,
            });
        }
        else if (source.HeaderRows.Length == 0
            && cells.Length == Header.Cells.Length
            && Array.Exists(Columns, column => column.IsNumeric && NumberText.Parse(Cell(column)) is not null)
            && Array.TrueForAll(Columns, column => Cell(column).Length > 0 || !column.Field.IsRequired))
        {
            var problem = $"this row looks like data, but stands above the header on line {Header.Line}.";
            Refuse(new(DataCodes.DoubtfulRow, problem)
            {
                Line = line,
                Mend = "move it below the header, or delete it.",
                Settle = $"header: {Header.Line}  # if what stands above it is no data",
            });
        }

        string Cell(Column column) => cells.ElementAtOrDefault(column.Position) ?? "";
    }

    private void Refuse(Diagnostic problem, InputField? field = null) => Problems.Add(problem with
    {
        File = file,
        Line = problem.Line == 0 ? Header.Line : problem.Line,
        Field = field is null ? names.Table.Name : $"{names.Table.Name}.{field.Name}",
    });
}
