using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Types;
using CounterpartyRisk.Reports.Workbooks.Xlsx;

namespace CounterpartyRisk.Reports.Workbooks.Live;

/// <summary>
/// What the engine would refuse and a spreadsheet would compute with all the same: bad cells, lost rows, steps with no
/// value.
/// </summary>
internal sealed class EditChecks(WorkbookLayout layout, IReadOnlyDictionary<Slot, InputField> fields)
{
    /// <summary>How far below a table added rows are looked for.</summary>
    private const int RowsWatched = 10_000;

    private const string Redo = "Make the change in the input files, and write the workbook again.";

    private Plan Plan => layout.State.Plan;

    /// <summary>What an input's cells take. A formula knows a flag only as TRUE or FALSE.</summary>
    public static string NeedOf(InputField field) => field.Kind == ValueKind.Flag ? "TRUE or FALSE" : field.Need;

    public static IReadOnlyList<Value> ChoicesOf(InputField field) =>
        field is { Kind: ValueKind.Flag, Choices.Count: 0 } ? [true, false] : field.Choices;

    public void Add()
    {
        // The first failure is shown on every sheet, and a bad cell is likely to be the cause of any other.
        WorkbookCheck[] ofCells =
        [
            .. from slot in Plan.Slots
               where slot.Role is Role.Input or Role.Parameter && HasCells(slot)
               let field = fields.GetValueOrDefault(slot) ?? new InputField(slot.Name, slot.Type.Kind)
               let orBlank = MayBeEmpty(slot, field) ? ", or a blank" : ""
               select Rule(slot, field, [], $"'{slot.Name}' needs {NeedOf(field)}{orBlank}."),
            .. from argument in Plan.Nodes.OfType<Compute>()
               where CanBeRefused(argument) && HasCells(argument.Slot)
               let subject = $"Input '{argument.Slot.Name}' of '{argument.Slot.Owner.Definition.Id}'"
               select Rule(argument.Slot, argument.Field!, argument.Guards, $"{subject} needs {argument.Field!.Need}."),
        ];
        layout.Checks.InsertRange(0, ofCells);

        layout.Checks.AddRange(
            from step in Plan.Nodes.OfType<Compute>()
            where step.Formula is Aggregate { Function.Name: "Same" } && HasCells(step.Slot)
            select Agreement(step.Slot));

        foreach (var table in Plan.Tables.Where(table => table.Kind == TableKind.Parameter))
        {
            AddDistinctKeys(layout[table], layout[table].Lines[1]);
        }

        var sheets = Plan.Tables.Select(table => layout[table]).Append(layout.Steps);
        layout.Checks.AddRange(sheets.Where(sheet => sheet.RowCount > 0).SelectMany(OfSheet));

        if (layout.ReportingDate is { } date)
        {
            var changed = Excel.If($"{layout.NameOf(date)}={Excel.Constant(date.ValueAt(0))}", 0, 1);
            layout.Checks.Add(
                new(null, $"The reporting date chose the rulebooks' versions, so it is fixed. {Redo}", changed, date));
        }
    }

    private bool HasCells(Slot slot) => slot.Table is null || layout[slot.Table].RowCount > 0;

    private bool MayBeEmpty(Slot slot, InputField field) => field.Type.MayBeBlank || layout.Entries.ContainsKey(slot);

    // Rows that differ give an error other than #N/A, which is kept for a missing value.
    private WorkbookCheck Agreement(Slot step)
    {
        var message = $"Rows that must agree on '{step.Name}' differ. {step.Notes.Description}";
        return new(null, message, Excel.CountWhere($"ISERR({layout.NameOf(layout[step])})"), layout[step]);
    }

    private void AddDistinctKeys(Sheet sheet, Line keys)
    {
        var flag = FormulaType.Of(ValueKind.Flag);
        var test = new Line(sheet, "is_distinct", "No other row has its key", Purpose.Live, flag, _ => true)
        {
            Section = "Check",
            Formula = row => $"{Excel.CountWhere(Excel.Equal(layout.NameOf(keys), keys.Beside(row), keys.Type))}=1",
        };
        layout.AddTest(test, null, $"Two rows of '{sheet.Name}' have the same key.");
    }

    private IEnumerable<WorkbookCheck> OfSheet(Sheet sheet)
    {
        var (first, last) = (Sheet.FirstRow, Sheet.FirstRow + sheet.RowCount - 1);
        if (sheet.Lines.LastOrDefault(line => line.Purpose == Purpose.Live) is { } step)
        {
            var cells = sheet.Table is null ? Names.StepValues : $"{sheet.Prefix}$A${first}:${step.Letter}${last}";
            var formulas = sheet.RowCount * sheet.Lines.Count(line => line.Formula is not null);
            yield return new(
                null,
                $"A formula on '{sheet.Name}' was typed over or deleted. Undo that, and edit only the yellow cells.",
                $"MAX({formulas}-{Excel.CountWhere($"_xlfn.ISFORMULA({cells})")},0)",
                sheet.Lines[0]);
            yield return new(
                null,
                $"A step on '{sheet.Name}' has no value, and shows an error.",
                Excel.CountWhere($"ISERROR({cells})"),
                sheet.Lines[0]);
        }

        if (sheet.Table is null)
        {
            yield break;
        }

        var numbers = layout.RowNumbersOf(sheet);
        var moved = Excel.CountWhere($"{numbers}<>ROW({numbers})-MIN(ROW({numbers}))+1");
        var added = $"COUNTA({sheet.Prefix}$A${last + 1}:${sheet.Lines[^1].Letter}${last + RowsWatched})";
        var message = $"Rows of '{sheet.Name}' cannot be added, deleted or sorted here. {Redo}";
        yield return new(null, message, $"ABS(ROWS({numbers})-{sheet.RowCount})+{moved}+{added}", sheet.Lines[0]);
    }

    // An input of a used rulebook needs a check of its own only if it asks for more than is known of the value.
    private bool CanBeRefused(Compute argument)
    {
        if (argument is not { Field: { } field, Formula: not Literal and var formula })
        {
            return false;
        }

        var given = formula is Reference { Slot: var slot } ? fields.GetValueOrDefault(slot) : null;
        var hasBounds = !field.Min.IsBlank || !field.Max.IsBlank;
        var isLimited = hasBounds || field.Choices.Count > 0 || field.Kind == ValueKind.Integer;
        var isNarrower = field.Kind == ValueKind.Text
            ? field.Type.Choices is { } choices && formula.Type.Choices?.All(choices.Contains) != true
            : isLimited && given?.Need != field.Need;
        var known = layout.Blanks.Given(argument.Guards);
        return isNarrower || (field.IsRequired && layout.Blanks.MayBeBlank(formula, known));
    }

    // The cells that must hold a value, less those that hold one that is allowed.
    private WorkbookCheck Rule(Slot slot, InputField field, ImmutableArray<Reference> guards, string message)
    {
        var line = layout.EntryOf(slot);
        var cells = layout.NameOf(line);
        string[] inUse = line.Sheet.InUse is { } marks ? [$"{layout.NameOf(marks)}<>{Excel.Blank}"] : [];
        string[] applies = [.. inUse, .. guards.Select(guard => $"{layout.NameOf(layout[guard.Slot])}=TRUE")];
        string[] filled = [.. applies, $"{cells}<>{Excel.Blank}"];
        var due = Excel.CountWhere(MayBeEmpty(slot, field) ? filled : [.. applies, $"ROW({cells})>0"]);
        var failures = $"{due}-{Excel.CountWhere([.. filled, .. Needs(cells, field).OfType<string>()])}";
        return new(null, message, failures, line) { Source = field.Notes.Source, Span = slot.Span };
    }

    // Conditions that work cell by cell. None may fail on text or a blank, as INT would.
    private static string?[] Needs(string cells, InputField field)
    {
        var choices = string.Join(',', ChoicesOf(field).Select(Excel.Constant));
        return
        [
            choices.Length > 0 ? Excel.Equal(cells, $"{{{choices}}}", field.Type)
            : field.Kind == ValueKind.Text ? $"ISTEXT({cells})*({cells}=TRIM(SUBSTITUTE({cells},\"\u00A0\",\"\")))"
            : $"ISNUMBER({cells})",
            field.Kind is ValueKind.Integer or ValueKind.Date ? $"TEXT({cells},\"0\")={cells}&{Excel.Blank}" : null,
            field.Min.IsBlank ? null : $"{cells}>={Excel.Constant(field.Min)}",
            field.Max.IsBlank ? null : $"{cells}<={Excel.Constant(field.Max)}",
        ];
    }
}
