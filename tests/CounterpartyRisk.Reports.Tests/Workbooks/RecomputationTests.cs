using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Plans;

namespace CounterpartyRisk.Reports.Tests.Workbooks;

/// <summary>
/// LibreOffice is given workbooks with every stored result taken out, and what it computes is held against the engine.
/// </summary>
public sealed class RecomputationTests
{
    public static TheoryData<string> Examples => [.. RecomputedBooks.Examples];

    public static TheoryData<string> GoodEdits => [.. RecomputedBooks.GoodEdits.Keys];

    public static TheoryData<string> BadEdits => [.. RecomputedBooks.BadEdits.Keys];

    private static RecomputedBooks Books => RecomputedBooks.All;

    [TheoryWith(InstalledProgram.LibreOffice)]
    [InlineData("nothing")]
    [InlineData(RecomputedBooks.FilingAsItIs)]
    [InlineData(RecomputedBooks.Everything)]
    [InlineData(RecomputedBooks.RandomFormulas)]
    public void Every_formula_recomputes_to_the_value_that_the_engine_stored_beside_it(string name)
    {
        ShouldMatchInEveryFormula(Books.Recomputed[name], Books.Written(name));
        ShouldShowTheOutputsOfTheEngine(name);
    }

    [TheoryWith(InstalledProgram.LibreOffice)]
    [MemberData(nameof(Examples))]
    public void The_outputs_follow_a_changed_input_and_a_changed_parameter(string reference)
    {
        var before = Books.Originals[reference];
        var hasParameter = before.State.Plan.Slots.Any(slot => slot is { Role: Role.Parameter, Table: null });

        Books.Edits[reference]
            .Select(edit => edit.Slot.Role)
            .ShouldBe(hasParameter ? [Role.Input, Role.Parameter] : [Role.Input]);
        ShouldShowTheOutputsOfTheEngine(reference);
    }

    [FactWith(InstalledProgram.LibreOffice)]
    public void The_edits_move_the_outputs_wherever_there_is_an_amount_to_change() => RecomputedBooks.Examples
        .Where(reference =>
            Books.Originals[reference].Outputs.Values.SequenceEqual(Books.Runs[reference].Outputs.Values))
        .ShouldAllBe(
            reference => Books.Runs[reference].State.Plan.Slots.All(slot => slot.Type.Kind != ValueKind.Money));

    [TheoryWith(InstalledProgram.LibreOffice)]
    [MemberData(nameof(GoodEdits))]
    public void Every_step_and_check_follows_when(string edit)
    {
        var run = Books.Runs[edit];
        var fresh = XlsxFile.Of(run.Rulebook, Edit.Applied(run, Books.Edits[edit]));

        ShouldMatchInEveryFormula(Books.Recomputed[edit], fresh);
        ShouldShowTheOutputsOfTheEngine(edit);
    }

    [TheoryWith(InstalledProgram.LibreOffice)]
    [InlineData("a rating")]
    [InlineData(RecomputedBooks.FilingEdited)]
    [InlineData("groups, netting, collateral and an election")]
    public void The_module_gives_the_engines_figures_and_forms_after_a_reviewer_changes(string edit)
    {
        var (run, book) = (Books.Runs[edit], Books.Recomputed[edit]);
        var fresh = XlsxFile.Of(run.Rulebook, Edit.Applied(run, Books.Edits[edit]));

        ShouldShowTheOutputsOfTheEngine(edit);
        ShouldMatchInEveryFormula(book, fresh, sheets: "S.2");
        $"{book.ValueAt("Inputs!A2")}".ShouldStartWith($"Edited: now {run["scr"].ToDisplayString()}, before ");
    }

    [FactWith(InstalledProgram.LibreOffice)]
    public void Edits_that_need_more_than_the_spare_rows_withhold_the_figures()
    {
        var book = Books.Recomputed[RecomputedBooks.TooManyGroups];

        book.RowWith("Summary", 'B', "out")[2].ShouldBeOfType<ErrorValue>();
        $"{book.ValueAt("items!A2")}".ShouldContain("more than the 26 rows that 'sizes' has room for");
    }

    [FactWith(InstalledProgram.LibreOffice)]
    public void The_summary_shows_how_far_an_edit_has_moved_an_output()
    {
        var book = Books.Recomputed["blanks are filled in"];

        ((double)book.RowWith("Summary", 'B', "grand")[4]).ShouldBe(7, 1e-9);
        book.RowWith("Summary", 'B', "passed")[4].ShouldBe("differs");
        book.RowWith("Summary", 'B', "echo")[4].ShouldBe(0.0);
    }

    [TheoryWith(InstalledProgram.LibreOffice)]
    [MemberData(nameof(BadEdits))]
    public void The_figures_are_withheld_and_the_cause_is_named_when(string edit)
    {
        var book = Books.Recomputed[RecomputedBooks.BadEdits[edit].Book];
        var failing = book.Cells
            .Where(cell => cell.Key.StartsWith("Checks!B", StringComparison.Ordinal) && cell.Value.Value is > 0.0)
            .Select(cell => (string)book.ValueAt(cell.Key.Replace("!B", "!C", StringComparison.Ordinal)));

        $"{book.ValueAt("Summary!A2")}".TrimEnd().ShouldEndWith(failing.First(message => message != "=Heavy"));
        failing.ShouldContain(
            message => message.Contains(RecomputedBooks.BadEdits[edit].Message, StringComparison.Ordinal));
        EveryConstruct.Rulebook.Outputs.ShouldAllBe(output => book.RowWith("Summary", 'B', output)[2] is ErrorValue);
        book.Sheets.Except(["(lists)"]).ShouldAllBe(
            sheet => $"{book.ValueAt($"{sheet}!A2")}".StartsWith("Figures withheld", StringComparison.Ordinal));
    }

    [FactWith(InstalledProgram.LibreOffice)]
    public void Text_that_looks_like_a_formula_or_an_escape_is_still_that_text()
    {
        var book = Books.Recomputed[RecomputedBooks.Everything];

        book.Cells[book.AddressOf("parcels_sender", 3)].ShouldBe(new StoredCell("=1+1", null));
        book.Cells[book.AddressOf("parcels_sender", 4)].ShouldBe(new StoredCell("_x0041_ <b>", null));
        book.Cells["Summary!A1"].ShouldBe(new StoredCell("=Parcels", null));
    }

    private static bool AreAlike(object found, object expected) =>
        found is double number && expected is double wanted
            ? Math.Abs(number - wanted) <= 1e-9 * Math.Abs(wanted)
            : found.Equals(expected);

    // The summary is compared by its outputs' names. A working cell that has no value in the engine may show an error.
    private static void ShouldMatchInEveryFormula(XlsxFile recomputed, XlsxFile written, string sheets = "")
    {
        var wrong =
            from cell in written.Cells
            where cell.Value.Formula is not null && !cell.Key.StartsWith("Summary!", StringComparison.Ordinal)
            where cell.Key.StartsWith(sheets, StringComparison.Ordinal) && !IsWarningOrKey(cell.Key, cell.Value)
            let found = recomputed.ValueAt(cell.Key)
            where !AreAlike(found, cell.Value.Value) && !(found is ErrorValue && cell.Value.Value is "")
            select $"{cell.Key} is {found}, not {cell.Value.Value}: {cell.Value.Formula}";

        wrong.Take(10).ShouldBeEmpty();
    }

    // How a fraction is spelt in a key is the spreadsheet's own affair.
    private static bool IsWarningOrKey(string address, StoredCell cell) =>
        address.EndsWith("!A2", StringComparison.Ordinal) || cell.Value is string and ['|', '0', '.', ..];

    private static void ShouldShowTheOutputsOfTheEngine(string name)
    {
        var (run, book) = (Books.Runs[name], Books.Recomputed[name]);
        var status = $"{book.ValueAt("Summary!A2")}".Split("Edited: ");
        status[0].Split(',')[0].ShouldBe(run.HasErrors ? "A check of severity error fails" : "");
        (status.Length > 1 && Books.Edits[name] is []).ShouldBeFalse();
        foreach (var (output, value) in run.Outputs)
        {
            var found = book.RowWith("Summary", 'B', output)[2];
            object expected = value.Kind switch
            {
                ValueKind.Blank or ValueKind.Text => value.ToString(),
                ValueKind.Date => value.AsDate().ToDateTime(default).ToOADate(),
                _ => (double)value.Code,
            };
            AreAlike(found, expected).ShouldBeTrue($"{output} is {found}, not {expected}");
        }
    }
}
