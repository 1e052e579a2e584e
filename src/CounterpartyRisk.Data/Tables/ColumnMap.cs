using CounterpartyRisk.Data.Cells;
using CounterpartyRisk.Data.Grids;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Data.Tables;

/// <summary>
/// Which column of a file gives which input, with all that is wrong or worth telling about the header.
/// </summary>
internal sealed class ColumnMap
{
    private const int MaxListed = 12;

    private readonly string file;
    private readonly HeaderRow header;
    private readonly ColumnNames names;

    public ColumnMap(string file, HeaderRow header, ColumnNames names)
    {
        (this.file, this.header, this.names) = (file, header, names);
        if (Array.TrueForAll(header.Matches, match => match is null))
        {
            var wanted = Phrases.List(names.Table.Columns.Select(field => field.Name), "and");
            var found = Phrases.Quote(string.Join(", ", header.Cells));
            Refuse(DataCodes.NoHeader, null, $"no row names the columns of '{names.Table.Name}'; the first is {found}.",
                $"head the columns {wanted}, or name your own with --map COLUMN=HEADER.");
            return;
        }

        Columns = [.. names.Table.Columns.Select(Choose).OfType<Column>()];
        Unread = [.. header.Cells.Where(
            (cell, i) => cell.Length > 0 && !Array.Exists(Columns, column => column.Position == i))];
        foreach (var field in names.Table.Columns.Where(
            field => !Array.Exists(Columns, column => column.Field == field)))
        {
            CheckAbsent(field);
        }

        CheckOwnHeaders();
        Array.ForEach(Columns, CheckUnit);
        foreach (var (line, cells) in header.Above)
        {
            CheckAbove(line, cells);
        }
    }

    /// <summary>The columns that the file has, in the rulebook's order.</summary>
    public Column[] Columns { get; } = [];

    public List<Diagnostic> Problems { get; } = [];

    /// <summary>The first currency that a header names, and where.</summary>
    public (string Code, string RowLocation)? Currency { get; private set; }

    private string[] Unread { get; } = [];

    /// <summary>
    /// What was passed over or converted, given the positions of the columns that have values but no header.
    /// </summary>
    public IEnumerable<string> Notes(IEnumerable<int> headless)
    {
        if (!header.Above.IsEmpty)
        {
            yield return $"the header is on line {header.Line}, and what stands above it was not read.";
        }

        string[] unread =
        [
            .. Unread.Select(cell => Phrases.Quote(cell)),
            .. headless.Select(at => $"{Grid.Letters(at)} (no header)"),
        ];
        if (unread.Length > 0)
        {
            var listed = unread.Length > MaxListed
                ? [.. unread[..MaxListed], $"{unread.Length - MaxListed} more"]
                : unread;
            yield return unread.Length == 1
                ? $"the column {unread[0]} was not read."
                : $"the columns {Phrases.List(listed, "and")} were not read.";
        }

        foreach (var column in Columns.Where(column => column.Unit.Factor != 1))
        {
            var factor = ((Value)column.Unit.Factor).ToDisplayString();
            yield return $"the plain numbers in {column.Subject} were multiplied by {factor}, as its header says.";
        }
    }

    private Column? Choose(InputField field)
    {
        var found = Enumerable.Range(0, header.Cells.Length).Where(i => header.Matches[i]?.Field == field).ToList();
        if (found.Exists(i => names.IsMapped(header.Cells[i])))
        {
            found.RemoveAll(i => !names.IsMapped(header.Cells[i]));
        }

        if (found is [var first, var second, ..])
        {
            Refuse(DataCodes.RepeatedHeader, field, $"both {RowLocation(first)} and {RowLocation(second)} give "
                + $"'{field.Name}'.",
                header.Cells[first] == header.Cells[second]
                    ? "rename or delete one."
                    : $"rename one, or choose with {Map(field, header.Cells[first])}.");
        }
        else if (found is [var only] && header.Matches[only] is { Unit: null })
        {
            var text = header.Cells[only];
            var keep = names.IsMapped(text) ? "" : $", or add {Map(field, text)} if the values stand as they are";
            Refuse(DataCodes.BadUnit, field, $"the header {Phrases.Quote(text)} has a unit or remark that may change "
                + $"what its values mean.",
                $"{(field.Type.IsNumeric ? "write a unit as (EUR), (000s), (EUR m) or (%)" : "delete the remark")}{keep}.");
        }

        return found is [var position, ..]
            ? new(field, position, header.Cells[position], header.Matches[position]?.Unit ?? Unit.None)
            : null;

        string RowLocation(int position) =>
            $"{Phrases.Quote(header.Cells[position])} in column {Grid.Letters(position)}";
    }

    private void CheckAbsent(InputField field)
    {
        if (names.OwnHeader(field) is { Length: > 0 } own)
        {
            Refuse(DataCodes.BadMap, field,
                $"--map gives {Phrases.Quote(own)} for '{field.Name}', but the file has no such header of its own.",
                Phrases.DidYouMean(own, Unread)
                    ?? $"if it is meant for another table, write --map TABLE.{field.Name}=HEADER.");
        }
        else if (Array.Find(Unread, cell => names.IsNear(cell, field)) is { } near)
        {
            Refuse(DataCodes.NearHeader, field,
                $"the header {Phrases.Quote(near)} is nearly the absent column '{field.Name}', "
                    + $"and reading on would drop it.",
                $"rename it, or add "
                    + $"{Map(field, near)}{(field.IsRequired ? "" : $"; if it is something else, add --map {field.Name}=")}.");
        }
        else if (field.IsRequired)
        {
            Refuse(Codes.MissingInput, field, $"there is no column '{field.Name}', which takes {field.Need}.",
                $"add it, or name your own header with --map {field.Name}=HEADER.");
        }
    }

    // A slip in --map must not leave the header unread that it was meant for.
    private void CheckOwnHeaders()
    {
        string[] columns = [.. names.Table.Columns.Select(field => field.Name)];
        foreach (var (key, own) in names.Headers)
        {
            var name = key.StartsWith($"{names.Table.Name}.", StringComparison.Ordinal)
                ? key[(names.Table.Name.Length + 1)..]
                : key;
            var isReversed = columns.Contains(own) && IsUnread(key);
            if (!columns.Contains(name)
                && (isReversed || (!name.Contains('.', StringComparison.Ordinal) && IsUnread(own))))
            {
                Refuse(DataCodes.BadMap, null, $"--map names {Phrases.Quote(name)}, "
                    + $"which is not a column of '{names.Table.Name}'.",
                    isReversed ? $"the column comes first: --map \"{own}={key}\"."
                    : Phrases.DidYouMean(name, columns)
                        ?? $"if it is meant for another table, write --map TABLE.{name}=HEADER.");
            }
        }

        bool IsUnread(string text) =>
            Unread.Select(ColumnNames.Key).Contains(ColumnNames.Key(text), StringComparer.OrdinalIgnoreCase);
    }

    private void CheckUnit(Column column)
    {
        var (field, unit) = (column.Field, column.Unit);
        if (column.UnitProblem is { } unfit)
        {
            Refuse(unfit.Code, field, unfit.Message, unfit.Mend);
        }
        else if (unit.Currency is { } code && (Currency ??= (code, column.Subject)) is var first
            && !Cells.Currency.MayBeSame(first.Code, code))
        {
            Refuse(DataCodes.TwoCurrencies, field, $"{column.Subject} is in {code}, "
                + $"but {first.RowLocation} is in {first.Code}.",
                "convert all amounts to one currency.");
        }
    }

    // What stands above the header is passed over, so it must be neither data nor the unit of the numbers below.
    private void CheckAbove(long line, string[] cells)
    {
        var unit =
            (Array.Exists(Columns, column => column.IsUnscaledMoney) ? Array.Find(cells, Unit.MentionsScale) : null)
                ?? Columns.Where(column => column.IsNumeric && column.Unit.Factor == 1).Select(Cell)
                    .FirstOrDefault(cell => Unit.Parse(cell) is { IsFraction: true });
        if (unit is not null)
        {
            Refuse(DataCodes.BadUnit, null, $"{Phrases.Quote(unit)} above the header may scale the numbers below it.",
                ScaleDetector.Mend, line);
        }
        else if (cells.Length == header.Cells.Length
            && Array.Exists(Columns, column => column.IsNumeric && NumberText.Parse(Cell(column)) is not null)
            && Array.TrueForAll(Columns, column => Cell(column).Length > 0 || !column.Field.IsRequired))
        {
            Refuse(DataCodes.DoubtfulRow, null, $"this row looks like data, "
                + $"but stands above the header on line {header.Line}.",
                "move it below the header, or delete it.", line);
        }

        string Cell(Column column) => cells.ElementAtOrDefault(column.Position) ?? "";
    }

    private static string Map(InputField field, string header) => $"--map \"{field.Name}={TextKey.Clean(header)}\"";

    private void Refuse(string code, InputField? field, string message, string? fix, long? line = null) =>
        Problems.Add(new(code, message)
        {
            File = file,
            Line = line ?? header.Line,
            Mend = fix,
            Field = field is null ? names.Table.Name : $"{names.Table.Name}.{field.Name}",
        });
}
