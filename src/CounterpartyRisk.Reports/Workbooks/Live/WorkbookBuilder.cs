using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Binding;
using CounterpartyRisk.Engine.Inputs;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Types;
using CounterpartyRisk.Reports.Formulas;
using CounterpartyRisk.Reports.Workbooks.Xlsx;

namespace CounterpartyRisk.Reports.Workbooks.Live;

/// <summary>
/// Lays a plan out as sheets: a line for each slot and each check, the rulebook that is run first and then each that it
/// uses.
/// </summary>
internal sealed class WorkbookBuilder
{
    private readonly WorkbookLayout layout;
    private readonly Plan plan;
    private readonly Dictionary<Slot, InputField> fields;
    private readonly HashSet<Slot> featured;
    private readonly HashSet<Slot> askedIfGiven;

    private WorkbookBuilder(RunResult result)
    {
        (layout, plan) = (new WorkbookLayout(result), result.State.Plan);
        var arguments = plan.Nodes.OfType<Compute>().Where(node => node.Field is not null);
        fields = plan.Inputs.Select(input => (input.Slot, input.Field))
            .Concat(plan.InputTables.SelectMany(table => table.Columns.Zip(table.Declaration.Columns)))
            .Concat(arguments.Select(node => (node.Slot, node.Field!)))
            .ToDictionary();
        featured =
        [
            .. from table in plan.Presentation.Featured
               from column in table.Columns
               where table.Brief.Contains(column.Name)
               select layout.Blanks.OriginalOf(column.Slot),
        ];
        var parts = plan.Nodes.SelectMany(node => node.Formulas).SelectMany(formula => formula.Descendants());
        askedIfGiven = [.. parts.OfType<GivenInput>().Select(given => given.Input)];
    }

    public static WorkbookLayout Of(RunResult result) => new WorkbookBuilder(result).Build();

    private WorkbookLayout Build()
    {
        AddSheets();
        Slot[] own = [.. plan.Slots.Where(slot => layout.Blanks.OriginalOf(slot) == slot)];
        Slot[] data = [.. own.Where(slot => slot.Role is Role.Input or Role.Parameter or Role.Pick)];
        foreach (var slot in data.OrderBy(slot => slot.Owner != plan.Root))
        {
            AddSlot(slot);
        }

        foreach (var slot in data.Where(HasDefaultFormula))
        {
            AddDefault(slot);
        }

        AddSteps(own.Except(data).ToLookup(slot => slot.Owner));
        AddDerivedRows();
        new EditChecks(layout, fields).Add();
        foreach (var check in plan.Nodes.OfType<Check>().Where(check => check.Rows is null))
        {
            new CheckLines(check, layout).AddSingle();
        }

        RequireNoEmptyTexts();
        AddWorking();
        return layout;
    }

    private void AddSteps(ILookup<Instance, Slot> steps)
    {
        var checks = plan.Nodes.OfType<Check>().Where(check => check.Rows is not null).ToLookup(check => check.Owner);
        var owners = plan.Slots.Select(slot => slot.Owner).Prepend(plan.Root).Union(checks.Select(owned => owned.Key));
        foreach (var owner in owners)
        {
            foreach (var slot in steps[owner])
            {
                AddSlot(slot);
            }

            foreach (var check in checks[owner])
            {
                new CheckLines(check, layout).AddColumns();
            }
        }
    }

    // The columns that say which rows a ranked, grouped or combined table is made from.
    private void AddDerivedRows()
    {
        foreach (var top in plan.Nodes.OfType<Top>())
        {
            SheetPicks.AddRanking(top, layout);
        }

        foreach (var group in plan.Nodes.OfType<Group>())
        {
            SheetGroups.Add(group, layout);
        }

        foreach (var part in plan.Nodes.OfType<Append>())
        {
            SheetUnion.Of(part.Table, layout);
        }
    }

    private void AddSheets()
    {
        foreach (var table in plan.Tables)
        {
            var kind = table.Kind switch
            {
                TableKind.Input => SheetKind.Inputs,
                TableKind.Parameter => SheetKind.Parameters,
                _ when plan.Presentation.Featured.Any(shown => shown.View.Table == table) => SheetKind.Results,
                _ => SheetKind.Working,
            };
            layout[table] = layout.AddSheet(table.Name.Split('.')[^1], Labels.TitleOf(table, plan), kind, table);
        }

        if (layout.State.AsOf is { } date)
        {
            var type = FormulaType.Of(ValueKind.Date);
            layout.ReportingDate = WorkbookLayout.Add(
                new Line(layout.Inputs, Scope.ReportingDateName, "Reporting date", Purpose.Frozen, type, _ => date));
            layout.NameOf(layout.ReportingDate);
        }
    }

    private void AddSlot(Slot slot)
    {
        var sheet = slot switch
        {
            { Table: { } table } => layout[table],
            { Role: Role.Input } => layout.Inputs,
            { Role: Role.Parameter } => layout.Parameters,
            _ => layout.Steps,
        };
        var maker = layout.Replay.MakerOf(slot);
        var purpose = slot.Role is Role.Input or Role.Parameter ? Purpose.Editable : Purpose.Live;
        var (name, title) = (Labels.NameOf(slot), Labels.TitleOf(slot));
        var line = layout[slot] = WorkbookLayout.Add(new Line(sheet, name, title, purpose, slot.Type, ValueAt)
        {
            Section = Labels.SectionOf(slot),
            Source = slot.Notes.Source,
            Span = slot.Span,
            Rule = RuleOf(slot, maker),
            Field = slot.Role == Role.Input ? fields[slot] : null,
            IsFeatured = purpose == Purpose.Editable || featured.Contains(slot),
            Formula = maker switch
            {
                Compute compute when purpose == Purpose.Live => FormulaOf(compute, sheet),
                Pick pick => row => SheetPicks.FormulaAt(pick, layout, row),
                UnionColumn column => row => SheetUnion.Of(column.Table, layout).FormulaAt(column, row),
                _ => null,
            },
        });
        if (slot.Table is null)
        {
            // Names of the rulebook that is run stay as they are, whatever a used rulebook calls its parameters.
            var isFree = slot.Owner == plan.Root
                || !plan.Slots.Any(other => other.Owner == plan.Root && other.Name == slot.Name);
            line.DefinedName = slot.Role == Role.Parameter
                ? layout.Names.ForCells(isFree ? [slot.Name, Overrides.NameOf(slot)] : [Overrides.NameOf(slot)])
                : layout.Names.ForCells(slot.FullName);
        }

        // A default that stood in the cell would count as given.
        Value ValueAt(int row) => askedIfGiven.Contains(slot) && !layout.State.WasGiven(slot, row)
            ? default
            : layout.State.ValueOf(slot, row);
    }

    // Other single inputs go without, so that the formulas of a small calculator read like its rules.
    private bool HasDefaultFormula(Slot slot) =>
        slot.Role == Role.Input
        && !fields[slot].Default.IsBlank
        && (slot.Table is not null || askedIfGiven.Contains(slot));

    private void AddDefault(Slot slot)
    {
        var (entry, fallback) = (layout.Entries[slot] = layout[slot], Excel.Constant(fields[slot].Default));
        var sheet = slot.Table is null ? layout.Steps : entry.Sheet;
        Value Used(int row) => layout.State.ValueOf(slot, row);
        layout[slot] = WorkbookLayout.Add(
            new Line(sheet, $"{entry.Name}_used", entry.Title, Purpose.Live, slot.Type, Used)
            {
                Section = "Inputs, or else their defaults",
                Span = slot.Span,
                Formula = row =>
                {
                    var given = new CellFormula(layout, sheet, row, KnownFacts.None).Cell(entry, new(row));
                    return Excel.If($"{given}={Excel.Blank}", fallback, given);
                },
            });
    }

    private string? RuleOf(Slot slot, Node? maker) => (slot.Role, maker) switch
    {
        (Role.Input, _) => $"Takes {EditChecks.NeedOf(fields[slot])}."
            + (HasDefaultFormula(slot) ? $" Empty means {ShownDefault(slot)}." : ""),
        (Role.Parameter, Compute) when layout.Replay.Result.Overrides.ContainsKey(Overrides.NameOf(slot)) =>
            $"What-if: the rulebook has {FormulaText.Of(RulebookValueOf(slot))}.",
        (Role.Parameter, _) => null,
        (Role.Source, _) => $"Source({slot.ShortName.Split(':')[0]})",
        (Role.Case, _) => $"Case({slot.ShortName.Split(':')[0]})",
        (_, Compute compute) => FormulaText.Of(compute.Formula),
        (_, Pick pick) => $"From '{layout[pick.Table.Source!].Name}'.",
        _ => null,
    };

    private string ShownDefault(Slot input) => fields[input].Default is var value && value.Kind == ValueKind.Flag
        ? Excel.Constant(value).Text
        : value.ToDisplayString();

    private Value RulebookValueOf(Slot parameter)
    {
        var asWritten = layout.Replay.Result.Rulebook.Plan.Nodes.OfType<Compute>();
        return ((Literal)asWritten.First(compute => compute.Slot == parameter).Formula).Value;
    }

    private Func<int, string> FormulaOf(Compute compute, Sheet sheet)
    {
        var (formula, known) = (layout.Blanks.FormulaOf(compute.Slot), layout.Blanks.Given(compute.Guards));
        var isRequired = compute.Slot.Role == Role.Guard
            || plan.Nodes.Any(node => node is Top top && top.Key == compute.Slot);
        return row =>
        {
            var cell = new CellFormula(layout, sheet, row, known);
            return cell.Guarded(compute.Guards, isRequired ? cell.Require(formula) : cell.Pass(formula));
        };
    }

    // A spreadsheet has one empty text for both the blank and a text of no characters.
    private void RequireNoEmptyTexts()
    {
        foreach (var slot in plan.Slots.Where(slot => slot.Type.Kind == ValueKind.Text))
        {
            var known = layout.Blanks.Given(layout.Replay.MakerOf(slot)?.Guards ?? []);
            if (layout.Blanks.MayBeBlank(Reference.To(slot), known) && layout[slot].Values.Contains(""))
            {
                throw new WorkbookLimitException(
                    $"'{slot.Name}' holds a text of no characters, which a formula would take for a blank.");
            }
        }
    }

    // Printing a formula adds the working columns and the names that it needs, so every formula is printed before any
    // sheet is written. Its rows differ only in the pairs that they read.
    private void AddWorking()
    {
        var printed = new HashSet<Line>();
        var formulas = layout.Sheets.SelectMany(sheet => sheet.Lines).Where(line => line.Formula is not null);
        while (formulas.Except(printed).ToArray() is [_, ..] lines)
        {
            foreach (var line in lines.Where(printed.Add))
            {
                var sheets = layout.Sheets.Count;
                for (var row = 0; row < line.Sheet.RowCount && (row == 0 || layout.Sheets.Count > sheets); row++)
                {
                    line.FormulaAt(row);
                }
            }
        }
    }
}
