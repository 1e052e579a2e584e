using CounterpartyRisk.Data;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Reports.Workbooks;
using CounterpartyRisk.Rules;

namespace CounterpartyRisk.Reports.Tests.Workbooks;

public sealed class TemplateWorkbookTests : IDisposable
{
    private static readonly Rulebook Orders = Load("""
        inputs:
          uplift: { type: rate, default: 0% }
          orders:
            optional: true
            columns:
              customer: { type: text }
              amount: { type: money, title: Order value }
              channel: { type: text, choices: [web_shop, "=2+2"], default: web_shop }
              urgent: { type: flag, default: false }
              discount: { type: rate, optional: true }
              due: { type: date, optional: true }
        steps: { out: "Sum(orders, amount) * (1 + uplift)" }
        checks: [{ require: Given(orders), severity: warning, message: No orders are given. }]
        """);

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_template_that_is_filled_in_reads_back()
    {
        var file = Open(TemplateOf(Orders)
            .Type("Single inputs!B5", new DateOnly(2026, 12, 31))
            .Type("Single inputs!B6", 0.5m)
            .Type("orders!A2", "Acme")
            .Type("orders!B2", 100m));

        file.AsOf.ShouldBe(new DateOnly(2026, 12, 31));
        Orders.Run(file.For(Orders))["out"].AsDecimal().ShouldBe(150);
    }

    [Fact]
    public void An_empty_sheet_says_that_there_are_none()
    {
        var result = Orders.Run(Open(TemplateOf(Orders)).For(Orders));

        result["out"].AsDecimal().ShouldBe(0);
        result.Findings.ShouldAllBe(finding => finding.Severity == Severity.Note);
    }

    [Fact]
    public void A_template_has_drop_downs_and_help_and_its_text_stays_text()
    {
        var book = TemplateOf(Orders);

        book.XmlOf("orders").ShouldContain("Order value. Takes an amount. Required.");
        book.XmlOf("orders").ShouldMatch("type=\"list\"[^>]*sqref=\"C2:C1048576\"");
        book.Cells["(lists)!A2"].ShouldBe(new StoredCell("=2+2", null));
        book.Cells["Single inputs!A1"].ShouldBe(new StoredCell("=1+1", null));
    }

    [Theory]
    [InlineData("history", "other")]
    [InlineData("single_inputs", "inputs")]
    [InlineData("a_name_that_is_longer_than_any_sheet_1", "a_name_that_is_longer_than_any_sheet_2")]
    [InlineData("due_dates", "DueDates")]
    public void Tables_whose_names_cannot_be_those_of_sheets_read_back_each_from_its_own(string first, string second)
    {
        var rulebook = Load($$"""
            inputs:
              {{first}}: { columns: { amount: { type: money } } }
              {{second}}: { columns: { amount: { type: money } } }
            steps: { out: "Sum({{first}}, amount) - Sum({{second}}, amount)" }
            """);
        var book = TemplateOf(rulebook);

        book.Type($"{book.Sheets[1]}!A2", 10m).Type($"{book.Sheets[2]}!A2", 3m);

        book.Sheets.ShouldAllBe(name => name.Length <= 31 && name != "history");
        rulebook.Run(Open(book).For(rulebook))["out"].AsDecimal().ShouldBe(7);
    }

    [Fact]
    public void A_filled_template_reads_back_as_its_table()
    {
        TemplateCell[][] rows =
        [
            [new("=007"), new(1234.56m), new("=2+2"), new(true), new(0.0125m), new(new DateOnly(2026, 3, 4))],
            [new("007"), new(1m), new(default, true), new(default, true), new(default, true), default],
        ];
        using (var stream = File.Create(folder.PathOf("filled.xlsx")))
        {
            TemplateWorkbook.WriteFilled(stream, Orders.Tables[0], rows, default);
        }

        var inputs = new RunInputs().SetTable("orders", TableFile.Open(folder.PathOf("filled.xlsx")));
        var result = Orders.Run(inputs, new RunOptions { Tables = ["orders"] });

        result.Findings.ShouldAllBe(finding => finding.Severity == Severity.Note);
        result.Tables["orders"].Rows.Select(row => string.Join('|', row))
            .ShouldBe(["=007|1234.56|=2+2|true|0.0125|2026-03-04", "007|1|web_shop|false||"]);
    }

    [Fact]
    public void The_template_of_every_shipped_rulebook_gives_all_its_tables()
    {
        foreach (var id in ShippedRules.Library.Ids)
        {
            var rulebook = ShippedRules.Library.Get(id, new DateOnly(2027, 12, 31));

            var inputs = Open(TemplateOf(rulebook)).For(rulebook);

            inputs.Tables.Keys.ShouldBe(rulebook.Tables.Select(table => table.Name), id);
            inputs.Findings.ShouldAllBe(finding => finding.Severity == Severity.Note, id);
        }
    }

    private static Rulebook Load(string body) => RulebookLibrary.FromText($"""
        format: 1
        id: orders
        version: "1"
        title: =1+1
        effective_from: 2026-01-01
        {body}
        outputs: [out]
        """).Get("orders");

    private static XlsxFile TemplateOf(Rulebook rulebook)
    {
        using var bytes = new MemoryStream();
        TemplateWorkbook.Write(bytes, rulebook, default);
        return new XlsxFile(bytes.ToArray());
    }

    private InputFile Open(XlsxFile book) =>
        InputFile.Open(book.SaveWithoutResults(folder.PathOf($"{Path.GetRandomFileName()}.xlsx")));
}
