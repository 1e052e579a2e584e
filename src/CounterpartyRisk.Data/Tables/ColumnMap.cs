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

    private readonly ColumnNames names;
    private readonly Source source;
    private readonly HeaderProblems problems;

    public ColumnMap(string file, HeaderRow header, ColumnNames names, Source source)
    {
        (Header, this.names, this.source) = (header, names, source);
        problems = new HeaderProblems(file, header.Line, names.Table, source);
        var nameChecks = new HeaderNameChecks(header, names, source, problems);
        Problems.AddRange(ListedColumns.Problems(file, header, source));
        nameChecks.RequireKnownHeader();
        if (Problems.Count > 0)
        {
            return;
        }

        Bound = new HeaderBinder(header, names, source, problems).Bind();
        Columns = [.. Bound.SelectMany(column => column.Parts)];
        var listed = source.HeadersRead.Select(header.PositionOf);
        PositionsRead = [.. Columns.Select(column => column.Position).Union(listed)];
        int[] used = [.. PositionsRead, .. source.HeadersNamed.Select(header.PositionOf)];
        Unread = [.. header.Cells.Where((cell, position) => cell.Length > 0 && !used.Contains(position))];
        foreach (var field in names.Table.Columns.Except(Bound.Select(column => column.Field)))
        {
            nameChecks.CheckAbsent(field, PositionsRead, Unread);
        }

        nameChecks.CheckOwnHeaders(Unread);
        var unitChecks = new HeaderUnitChecks(header, Columns, source, problems);
        unitChecks.Run();
        Currency = unitChecks.Currency;

        // From here on, a header matches a column only if it gives it.
        if (source.Declared is not null)
        {
            Header = header with { Matches = [.. header.Cells.Select((_, position) => MatchAt(position))] };
        }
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

    public List<Diagnostic> Problems => problems.Errors;

    public List<Finding> Warnings => problems.Warnings;

    /// <summary>The first currency that a header names, and where.</summary>
    public (string Code, string Place)? Currency { get; }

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

    private HeaderMatch? MatchAt(int position) =>
        Array.Find(Columns, column => column.Position == position) is { } read ? new(read.Field, read.Unit) : null;
}
