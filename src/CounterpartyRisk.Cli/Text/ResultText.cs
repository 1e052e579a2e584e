using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Results;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Cli.Text;

/// <summary>A result for people: the headline, the steps, the tables and the findings.</summary>
internal sealed class ResultText(Screen screen, RunResult result)
{
    /// <summary>How many rows are shown of a table that was not asked for.</summary>
    public const int FirstRows = 10;

    /// <summary>The longest text that is set like a figure: to the right, and never wrapped.</summary>
    private const int MaxFigureLength = 20;

    private Plan Plan => result.State.Plan;

    public static void WriteFindings(Screen screen, IEnumerable<Finding> findings)
    {
        foreach (var finding in findings)
        {
            var lead = $"  {Phrases.Keyword(finding.Severity),-7}  ";
            var message = finding.Option is null
                ? finding.Message
                : $"{finding.Message.TrimEnd('.')} ({finding.Option}).";
            screen.Paragraph(message, Screen.StyleOf(finding.Severity), lead);
            screen.Paragraph(finding.Context, Style.Faint, new string(' ', lead.Length));
        }
    }

    public static void WriteCaveats(Screen screen, bool isExample, IEnumerable<Caveat> caveats)
    {
        if (isExample)
        {
            screen.Line("Illustrative: these are sample inputs.", Style.Notable);
        }

        foreach (var caveat in caveats)
        {
            screen.Paragraph(caveat.ToString(), Style.Notable);
        }
    }

    /// <summary>
    /// What must be said before any figure: which rules gave it, whether it is an example, and its caveats.
    /// </summary>
    public void WriteTitle(bool isExample)
    {
        var rulebook = result.Rulebook;
        screen.Line(rulebook.Title, Style.Strong);
        screen.Line($"{rulebook}{(rulebook.AsOf is { } date ? $", as of {(Value)date}" : "")}", Style.Faint);
        WriteCaveats(screen, isExample, Caveat.Of(result));
    }

    public void WriteSummary(bool isExample)
    {
        WriteTitle(isExample);
        WriteHeadline();
    }

    public void Write(bool isExample, bool showsChosenTables)
    {
        WriteSummary(isExample);
        if (!showsChosenTables)
        {
            WriteSteps();
        }

        foreach (var table in result.Tables.Values.Where(table => showsChosenTables || table.RowCount > 0))
        {
            WriteTable(table, showsChosenTables);
        }

        if (result.Findings.Count > 0)
        {
            screen.Heading("Findings");
            WriteFindings(screen, result.Findings);
        }

        StatementText.Write(screen, result.Statement);
    }

    private void WriteHeadline()
    {
        if (!Plan.Presentation.Headline.IsEmpty)
        {
            screen.Line();
            Grid.Write(
                screen,
                from line in Plan.Presentation.Headline.Index()
                let style = line.Index == 0 ? Style.Strong : Style.Plain
                select new[] { new Cell(line.Item.Title, style), Cell.Of(result.State.ValueOf(line.Item), style) });
        }

        if (result.HasErrors)
        {
            screen.Line("  A check failed, so these figures must not be used. See the findings.", Style.Bad);
        }
    }

    private void WriteSteps()
    {
        var steps = Plan.Slots.Where(slot => slot is { Role: Role.Step, Table: null } && slot.Owner == Plan.Root)
            .Select(slot => (Slot: slot, Value: result.State.ValueOf(slot)))
            .Where(step => !step.Value.IsBlank)
            .ToArray();
        if (steps.Length > 0)
        {
            screen.Heading("Steps");
            Grid.Write(screen, steps.Select(step => new[]
            {
                step.Slot.Title,
                Cell.Of(step.Value) with { IsFigure = IsFigure(step.Value) },
                new Cell(step.Slot.Notes.Source ?? "", Style.Faint),
                new Cell(step.Slot.Notes.Title is null ? "" : step.Slot.Name, Style.Faint),
            }));
        }

        static bool IsFigure(Value value) => value.Kind != ValueKind.Text || value.AsText().Length <= MaxFigureLength;
    }

    private void WriteTable(ResultTable table, bool whole)
    {
        var names = table.Shown is { } shown && !whole ? shown.Brief : [.. table.Columns];
        var rows = Enumerable.Range(0, table.Rows.Count).ToArray();
        var filled = names.Where(name => rows.Any(row => !table[row, name].IsBlank)).ToArray();
        filled = filled.Length > 0 ? filled : [.. names];
        screen.Heading($"{table.Title} ({(table.Shown is null ? table.Name : Phrases.Count(table.RowCount, "row"))})");
        var headings = filled.Select(name => new Cell(name, Style.Faint, rows.Any(row => table[row, name].IsNumeric)));
        Grid.Write(screen, [headings, .. rows.Select(CellsOf)]);
        if (rows.Any(StandsOut))
        {
            var highlight = table.Shown?.Columns.First(column => column.Name == table.Shown.Highlight);
            screen.Line($"  * {highlight?.Slot.Title}", Style.Faint);
        }

        if (table.RowCount > rows.Length)
        {
            var more = Phrases.Count(table.RowCount - rows.Length);
            screen.Line($"  {more} more; see all with --show {table.Name}", Style.Faint);
        }

        IEnumerable<Cell> CellsOf(int row) => filled
            .Select(name => Cell.Of(table[row, name], StandsOut(row) ? Style.Notable : Style.Plain))
            .Append(new Cell(StandsOut(row) ? "*" : "", Style.Notable));

        bool StandsOut(int row) => table.Shown?.Highlight is { } flag && table[row, flag] == true;
    }
}
