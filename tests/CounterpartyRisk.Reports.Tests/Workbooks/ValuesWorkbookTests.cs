using CounterpartyRisk.Engine;
using CounterpartyRisk.Reports.Workbooks;

namespace CounterpartyRisk.Reports.Tests.Workbooks;

public sealed class ValuesWorkbookTests
{
    [Fact]
    public void A_table_at_the_row_limit_has_formulas_and_one_past_it_has_all_its_rows_as_values()
    {
        var rulebook = SmallRulebook.With("""
            steps: { items.label: "'=1+1'", items.place: RowNumber(), out: 'Sum(items, size)' }
            presentation: { forms: { F.01: { title: Form, cells: [{ row: R1, column: C1, value: out }] } } }
            """);

        var live = XlsxFile.Of(rulebook, SmallRulebook.Items(WorkbookLimits.MaxRows));
        var values = ShouldHoldValues(
            rulebook, SmallRulebook.Items(WorkbookLimits.MaxRows + 1), "'items' has more than 5,000 rows");

        live.Cells[live.AddressOf("out")].ShouldBe(new StoredCell(5_000.0, "SUM(items_size)"));
        values.RowWith("Summary", 'B', "out")[2].ShouldBe(5_001.0);
        values.RowWith("F.01", 'B', "R1")[2].ShouldBe(5_001.0);
        values.Cells["items!B5004"].ShouldBe(new StoredCell("=1+1", null));
        values.ValueAt("items!C5004").ShouldBe(5_001.0);
    }

    [Theory]
    [InlineData("steps: { items.all: 'Sum(items, this.size)', out: 1 }", "251,001 pairs of rows")]
    [InlineData("parameters: { day: 1900-02-28 }\nsteps: { out: day }", "1900-02-28 is before 1900-03-01")]
    [InlineData("steps: { out: \"if(amount > 0, '', Blank())\" }", "a text of no characters")]
    public void What_formulas_cannot_do_is_written_as_values(string body, string cause) =>
        ShouldHoldValues(SmallRulebook.With(body), SmallRulebook.Items(501), cause);

    [Theory]
    [InlineData(65, 1, "64 levels")]
    [InlineData(40, 250, "8,192 characters")]
    public void A_formula_that_Excel_could_not_open_is_not_written(int cases, int textLength, string limit)
    {
        var branches = Enumerable.Range(0, cases)
            .Select(index => $"{{ when: amount == {index}, then: \"'{new string('x', textLength)}'\" }}");
        var steps = $"steps: {{ out: {{ cases: [{string.Join(", ", branches)}, {{ else: Blank() }}] }} }}";

        ShouldHoldValues(SmallRulebook.With(steps), new RunInputs(), limit);
    }

    private static XlsxFile ShouldHoldValues(Rulebook rulebook, RunInputs inputs, string cause)
    {
        List<Finding> notes = [];

        var book = XlsxFile.Of(rulebook, inputs, new() { OnValuesOnly = notes.Add });

        notes.ShouldHaveSingleItem().Message.ShouldContain(cause);
        book.ValueAt("Summary!A3").ShouldBe(notes[0].Message);
        book.Sheets.Skip(1).Select(sheet => $"{book.ValueAt($"{sheet}!A2")}")
            .ShouldAllBe(notice => notice.StartsWith("Values only", StringComparison.Ordinal));
        book.Cells.Values.Select(cell => cell.Formula).OfType<string>()
            .ShouldAllBe(formula => formula.StartsWith("HYPERLINK", StringComparison.Ordinal));
        return book;
    }
}
