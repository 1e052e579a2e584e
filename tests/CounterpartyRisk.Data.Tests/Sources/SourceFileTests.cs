using System.Text;
using System.Text.Json;
using CounterpartyRisk.Data.Documents;
using CounterpartyRisk.Data.Sources;
using CounterpartyRisk.Engine;
using Json.Schema;
using static CounterpartyRisk.Data.Tests.Sample;

namespace CounterpartyRisk.Data.Tests.Sources;

/// <summary>The input file that declares sources: its keys, its layouts, and the files that it may name.</summary>
public sealed class SourceFileTests
{
    private readonly Folder folder = new Folder().With("a.csv", "Who;Sum;Off\nA;5;1\nAll;5;1");

    [Theory]
    [InlineData("skipp: { Who: A }", "in.yaml:3:22: error", "did you mean 'skip'?")]
    [InlineData("columns: { amout: Sum }", "in.yaml:3:33: error", "did you mean 'amount'?")]
    [InlineData("columns: { Sum: amount }", "in.yaml:3:33: error", "the column comes first")]
    [InlineData("columns: { amount: Value }", "in.yaml:3:41: error CR4602", "It has 'Who', 'Sum', 'Off'")]
    [InlineData("columns: { amount: TODO }", "in.yaml:3:41: error CR4601", "still open")]
    [InlineData("columns: { name: [Who, Sum] }", "in.yaml:3:33: error", "cannot be added up")]
    [InlineData("columns: { channel: { value: fax } }", "in.yaml:3:51: error", "web_shop or phone")]
    [InlineData("scale: 0", "in.yaml:3:29: error", "other than 0")]
    [InlineData("currency: { from: Who, to: EUR, rates: { CHF: } }", "in.yaml:3:63: error", "a rate above 0")]
    [InlineData("header: [2, 1]", "in.yaml:3:34: error", "from top to bottom")]
    [InlineData("totals: { name: 1 }", "in.yaml:3:32: error", "has no total")]
    [InlineData("layout: b.yaml", "in.yaml:3:30: error", "cannot be reached")]
    public void A_bad_source_is_refused_at_its_line_and_column(string keys, string place, string message) =>
        Refused(() => folder.Orders(keys), place, message);

    [Fact]
    public void All_problems_of_a_source_come_in_one_run() =>
        Refused(() => folder.Orders("decimal: dot, scale: x, colums: {}")).Diagnostics.Count.ShouldBe(3);

    [Fact]
    public void The_keys_of_a_source_win_over_its_layout_and_columns_merge()
    {
        folder.With("l.yaml", "scale: 1000\nskip: { Who: All }\ncolumns: { amount: Off, discount: Off }");

        var result = folder.Orders("layout: l.yaml, scale: 10, columns: { amount: Sum }");

        (result.Column("amount"), result.Column("discount")).ShouldBe(("50", "10"));
        result.Statement.Select(entry => entry.File).ShouldBe(["in.yaml", "l.yaml", "a.csv"]);
        Refused(() => folder.With("l.yaml", "\nfile: a.csv").Orders("layout: l.yaml"), "l.yaml:2:1: error");
    }

    [Fact]
    public void Json_declares_sources_too()
    {
        const string Json = """
            {"orders": {"sources": [{"file": "a.csv", "skip": {"Who": ["All"]}, "columns": {"amount": "Sum"}}]}}
            """;

        folder.Run(Json, "in.json").Column("amount").ShouldBe("5");
    }

    [Theory]
    [InlineData("amount;Off\n1.250;x", "TODO", "comma", "1250")]
    [InlineData("Sum\n3", "TODO", "Sum", "3")]
    [InlineData("amount;channel\n1;W\n20;phone", "TODO", "web_shop", "1|20")]
    [InlineData("Figures in thousands;\namount;name\n2;A", "TODO", "1000", "2000")]
    [InlineData("paid;amount\nno;1\npaid;amount\nno;20", "", "", "1|20")]
    public void The_lines_below_a_refusal_settle_it(string csv, string mark, string answer, string amounts)
    {
        var settle = Refused(csv).Diagnostics.Select(problem => problem.Settle).OfType<string>().Single();
        var lines = settle.Split('\n')[1..];
        var input = string.Join('\n', lines.Select(line => mark == "" ? line : line.Replace(mark, answer)));

        folder.With("a.csv", csv).Run(input).Column("amount").ShouldBe(amounts);
    }

    [Fact]
    public void About_enters_no_hash()
    {
        const string Inputs = "inputs: { orders: [{ amount: 1 }] }\n";
        const string About = "about: { undertaking: Larch Mutual, currency: EUR }\n";

        folder.Open(About + Inputs).About.ShouldBe(new("Larch Mutual", "EUR", null, null));
        folder.Open("about:\n" + Inputs).About.ShouldBe(new(null, null, null, null));
        folder.Run(About + Inputs).ToJson().ShouldBe(folder.Run(Inputs).ToJson());
        Refused(() => folder.Open("about: { undertakng: X }\n" + Inputs), "in.yaml:1:10:", "mean 'undertaking'?");
    }

    [Theory]
    [InlineData("EUR", 1)]
    [InlineData("CHF", 0)]
    public void A_file_in_another_currency_than_about_gives_gets_a_warning(string currency, int warnings) =>
        folder.With("a.csv", "amount (CHF)\n5").Run($"about: {{ currency: {currency} }}\norders: a.csv")
            .Findings.Count(finding => finding.Code == DataCodes.TwoCurrencies).ShouldBe(warnings);

    [Fact]
    public void The_lines_that_settle_a_refusal_outlast_the_limit_of_problems() =>
        Refused("amount;channel\n" + Repeat("1;W\n2;T\n", 100), "W: TODO", "T: TODO", "stopped after 50 problems");

    [Fact]
    public void An_empty_list_or_an_empty_named_sheet_says_that_there_are_no_rows()
    {
        var book = File("a.xlsx", Xlsx.Of(("orders", ["amount", "5"]), ("returns", ["refund;reason"])));

        folder.Run("orders: []\nreturns: []").Findings.ShouldBeEmpty();
        Inputs(book).Findings.ShouldAllBe(finding => finding.Severity == Severity.Note);
    }

    [Fact]
    public void A_stream_may_name_only_what_its_host_opens()
    {
        var text = Encoding.UTF8.GetBytes(Folder.Sources("file: a.csv, columns: { amount: Sum }"));
        var file = InputFile.FromStream(
            new MemoryStream(text), "in.yaml", name => name == "a.csv" ? new MemoryStream("Sum\n5"u8.ToArray()) : null);

        Run(file.For(Sample.Rulebook)).Column("amount").ShouldBe("5");
        file.FilesNamed(Sample.Rulebook).Select(named => named.Name).ShouldBe(["a.csv"]);
        var alone = InputFile.FromStream(new MemoryStream(text), "in.yaml");
        Refused(() => alone.For(Sample.Rulebook), "cannot be reached");
    }

    [Fact]
    public void A_table_from_a_stream_serves_many_runs()
    {
        using var stream = new MemoryStream(Xlsx.Of(("A", ["amount", "1"]), ("B", ["amount", "2"])));
        var rows = TableFile.FromStream(stream, "book.xlsx#B");
        stream.Dispose();

        var runs = Enumerable.Range(0, 2).Select(_ => Run(new RunInputs().SetTable("orders", rows)));
        runs.Select(run => run.Column("amount")).ShouldBe(["2", "2"]);
    }

    [Fact]
    public void The_schemas_have_the_keys_that_are_read()
    {
        Keys("source", "properties").ShouldBe(["file", "layout", .. SourceBinder.LayoutKeys], ignoreOrder: true);
        Keys("source", "$defs", "column", "properties").ShouldBe(ColumnBinder.Keys, ignoreOrder: true);
        Keys("input", "properties", "about", "properties").ShouldBe(About.Keys, ignoreOrder: true);
        Keys("input", "$defs", "input", "properties")
            .ShouldBe(["sources", .. SourceBinder.CellKeys], ignoreOrder: true);

        static IEnumerable<string> Keys(string schema, params string[] path) =>
            from key in path.Aggregate(Schema(schema), (json, name) => json.GetProperty(name)).EnumerateObject()
            select key.Name;
    }

    [Theory]
    [InlineData("input", """{"inputs": {"a": 1, "b": [], "c": "x.csv", "d": {"file": "x", "cell": "C2"}}}""", true)]
    [InlineData("input", """{"t": {"sources": [{"file": "a", "totals": {"x": {"cell": "B1"}}}]}}""", true)]
    [InlineData("input", """{"t": {"sources": [{"file": "a", "colums": {}}]}}""", false)]
    [InlineData("input", """{"t": {"sources": [{"sheet": "a"}]}}""", false)]
    [InlineData("layout", """{"skip": {"A": ["*"]}, "columns": {"x": {"from": ["A", 30], "other": null}}}""", true)]
    [InlineData("layout", """{"columns": {"x": {"from": "A", "sign": {"from": "B"}}}}""", false)]
    [InlineData("layout", """{"file": "a.csv"}""", false)]
    public void The_schemas_tell_good_files_from_bad(string name, string json, bool isValid)
    {
        var options = new BuildOptions { SchemaRegistry = new SchemaRegistry() };
        Build("source");

        Build(name).Evaluate(JsonDocument.Parse(json).RootElement).IsValid.ShouldBe(isValid);

        JsonSchema Build(string schema) =>
            JsonSchema.Build(Schema(schema), options, new($"file:///{schema}.schema.json"));
    }

    private static JsonElement Schema(string name) =>
        JsonDocument.Parse(System.IO.File.ReadAllText(Repository.PathOf($"schemas/{name}.schema.json"))).RootElement;
}
