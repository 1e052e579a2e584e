using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Reports.Explaining;

/// <summary>What people call a table's rows, and which row they mean.</summary>
internal sealed class RowNames(FormulaReplay replay)
{
    private const int RowsOffered = 5;

    private readonly ILookup<Table?, Slot> ownColumns =
        replay.State.Plan.Slots
            .Where(slot => slot.Role is Role.Input or Role.Parameter or Role.Pick)
            .ToLookup(slot => slot.Table);

    public ExplainedRow Describe(Table table, int row) => new(table.Name, row + 1, KeyOf(table, row));

    /// <summary>The row, from 0, that has a number or holds a text. A table of one row needs neither.</summary>
    /// <exception cref="RulebookException">No row fits, or several do.</exception>
    public int Find(Table table, string name, string? wanted)
    {
        var all = Enumerable.Range(0, replay.State[table].Count).ToArray();
        var found = wanted is null ? all : Matching(table, wanted);
        if (found is [var only])
        {
            return only;
        }

        var problem = (all, wanted, found) switch
        {
            ([], _, _) => $"'{name}' is a column of '{table}', which has no rows.",
            (_, null, _) => $"'{name}' has a value for each of the {Phrases.Count(all.Length, "row")} of '{table}'.",
            (_, _, []) => $"'{table}' has {Phrases.Count(all.Length, "row")}, and none is {Phrases.Quote(wanted)}.",
            _ => $"{Phrases.Count(found.Length, "row")} of '{table}' hold {Phrases.Quote(wanted)}.",
        };
        var nearest = wanted is not null && found is []
            ? Phrases.DidYouMean(wanted, all.Select(row => KeyOf(table, row)).OfType<string>())
            : null;
        throw new RulebookException(new Diagnostic(ReportCodes.UnknownRow, problem)
        {
            Mend = nearest ?? Offer(table, found is [] ? all : found),
            Option = wanted is null && all is not [] ? "--row ROW" : null,
        });
    }

    private string? Offer(Table table, int[] rows)
    {
        var first = rows.Take(RowsOffered)
            .Select(row => KeyOf(table, row) is { } key ? $"{row + 1} ({key})" : $"{row + 1}");
        return rows is []
            ? null
            : $"choose one: {Phrases.List(rows.Length > RowsOffered ? first.Append("a later one") : first)}.";
    }

    private int[] Matching(Table table, string wanted) =>
        int.TryParse(wanted, CultureInfo.InvariantCulture, out var number)
            ? Where(table, row => row + 1 == number)
            : Holding(table, TextKey.Clean(wanted));

    // The first column that holds the text decides, so that a name is not confused with the same text further right.
    private int[] Holding(Table table, string text)
    {
        if (table is { Kind: TableKind.Top, Source: { } source })
        {
            var rows = Holding(source, text);
            return Where(table, row => rows.Contains(replay.SourceRow(table, row)));
        }

        return ownColumns[table].Where(column => column.Type.Kind == ValueKind.Text)
            .Select(column => Where(table, row => Holds(column, row)))
            .FirstOrDefault(matches => matches.Length > 0) ?? [];

        bool Holds(Slot column, int row) =>
            TextKey.Comparer(column.Type.CaseSensitive).Equals(text, $"{replay.State.ValueOf(column, row)}");
    }

    private int[] Where(Table table, Func<int, bool> fits) =>
        [.. Enumerable.Range(0, replay.State[table].Count).Where(fits)];

    private string? KeyOf(Table table, int row)
    {
        if (table is { Kind: TableKind.Top, Source: { } source })
        {
            return KeyOf(source, replay.SourceRow(table, row));
        }

        if (table.Kind is TableKind.Input or TableKind.Union && replay.State.LabelOf(table, row) is { } label)
        {
            return label;
        }

        var columns = ownColumns[table];
        var texts = columns.Where(column => column.Type.Kind == ValueKind.Text).ToArray();
        var keys = table.Kind switch
        {
            TableKind.Group => texts.Length > 0 ? texts : columns,
            TableKind.Parameter => columns.Take(1),
            _ => texts.Take(1),
        };
        var values = keys.Select(key => replay.ValueOf(new Figure(key, row))).Where(value => !value.IsBlank).ToArray();
        return values is [] ? null : string.Join(", ", values.Select(value => value.ToDisplayString()));
    }
}
