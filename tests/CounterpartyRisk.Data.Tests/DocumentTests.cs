using System.Text;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Engine.Yaml;
using static CounterpartyRisk.Data.Tests.Sample;

namespace CounterpartyRisk.Data.Tests;

public sealed class DocumentTests
{
    [Theory]
    [InlineData("a.yaml", "orders:\n  - { amount: 1.250, name: Süd, paid: yes, share: 3%, due_date: 2026-01-02 }")]
    [InlineData(
        "a.yaml",
        "inputs:\n  orders:\n    - { Net: 1.25, NAME: Süd, paid: true, share: 0.03, Due Date: 2026-01-02, term: ~ }")]
    [InlineData(
        "a.json",
        """{"orders":[{"amount":125e-2,"name":"S\u00fcd","paid":true,"share":0.03,"dueDate":"2026-01-02"}]}""")]
    [InlineData(
        "-",
        """{"inputs":{"orders":[{"amount":"1.25","name":"Süd","paid":1,"share":"3%","""
            + """ "due_date":"2026-01-02",},]}} // end""")]
    public void Documents_give_the_same_typed_values_as_CSV(string name, string text)
    {
        var expected = Read("amount;name;paid;share;due_date\n1,25;Süd;ja;3 %;2 Jan 2026").InputsSha256;

        Inputs(File(name, text)).InputsSha256.ShouldBe(expected);
        Inputs(
            File(name, [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(text.ReplaceLineEndings("\r\n"))]))
            .InputsSha256.ShouldBe(expected);
    }

    [Theory]
    [InlineData("a.yaml", "as_of: 2026-12-31\ninputs: { charge: 5, orders: [] }")]
    [InlineData("a.yaml", "fee: 5\norders: []\nas_of: 2026-12-31")]
    [InlineData("a.json", "\uFEFF{ \"inputs\": { \"orders\": [], \"fee\": 5 }, \"as_of\": \"2026-12-31\" }")]
    public void A_file_gives_single_inputs_and_its_date(string name, string text)
    {
        InputFile.Open(File(name, text), _ => null, new()).AsOf.ShouldBe(new DateOnly(2026, 12, 31));
        Inputs(File(name, text))["total"].AsDecimal().ShouldBe(5);
    }

    [Theory]
    [InlineData("orders: []\nfee: 1,000", 2, "fee", "no grouping")]
    [InlineData("orders: []\nfees: 1", 2, "fees", "did you mean 'fee'?")]
    [InlineData("orders: []\nfee: [1]", 2, "fee", "holds several values")]
    [InlineData("fee: 1\ncharge: 2", 2, "fee", "is given twice")]
    [InlineData("orders:\n- amount: 1\n- amount: x", 3, "orders[1].amount", "holds 'x'")]
    [InlineData("orders:\n- name: a", 2, "orders[0].amount", "the row has no 'amount'")]
    [InlineData("orders:\n- amount: 1\n  discont: 1", 3, "orders[0].discont", "did you mean 'discount'?")]
    [InlineData("orders:\n- amount: 1\n  Net: 2", 3, "orders[0].amount", "gives 'amount' twice")]
    [InlineData("orders:\n- amount: 1\n  discount: [2]", 3, "orders[0].discount", "holds several values")]
    [InlineData("orders:\n- 5", 2, "orders[0]", "must give its values by name")]
    [InlineData("orders:", 1, "orders", "write [] if it has no rows")]
    [InlineData("orders: b.csv", 1, "orders", "cannot be reached from here")]
    [InlineData("as_of: 31.12.2026", 1, "as_of", "is not a date")]
    [InlineData("inputs: { orders: [] }\nasof: 2026-12-31", 2, "asof", "did you mean 'as_of'?")]
    public void A_fault_in_YAML_has_its_line_and_field(string yaml, int line, string field, string message)
    {
        var problem = Refused(() => Inputs(File("a.yaml", yaml)), message).Diagnostics.ShouldHaveSingleItem();

        (problem.File, problem.Line, problem.Field).ShouldBe(("a.yaml", line, field));
    }

    [Theory]
    [InlineData("{\"orders\": [],\n\"fee\": \"x\"}", "a.json:2: error CR4003")]
    [InlineData("{\"orders\": [\n{\"amount\": 1},\n{\"amount\": null}]}", "a.json:3: error CR4002")]
    [InlineData("{\"orders\": [\n{\"amount\": 1, \"amount\": 2}]}", "a.json:2: error CR1003")]
    [InlineData("{\"orders\": [],\n\"orders\": []}", "a.json:2: error CR1003")]
    [InlineData("{\"orders\": [\n{\"amount\": 1}", "a.json:2: error CR4106")]
    [InlineData("{\"orders\": []}\n{\"fee\": 1}", "a.json:2: error CR4106")]
    [InlineData("{\"fee\": \"\\uD800\"}", "not valid Unicode")]
    [InlineData("7", "must be given by name")]
    public void A_fault_in_JSON_has_its_line(string json, string message) =>
        Refused(() => Inputs(File("a.json", json)), message);

    [Fact]
    public void JSON_meets_limits()
    {
        Refused(() => Inputs(File("a.json", Repeat("[", 100_000))), "nests deeper than the limit");
        Refused(
            () => Inputs(File("a.json", $"{{\"fee\": \"{new string('1', 1_000_000)}\"}}")), "longer than the limit");
    }

    [Fact]
    public void An_unknown_key_is_named_in_a_file_and_refused_in_a_block()
    {
        const string Text = "orders: [{ amount: 1, id: 7 }]";
        var block = YamlReader.Read(new SourceFile("a.yaml", Text), Limits.Default, []);

        Inputs(File("a.yaml", Text)).Told().ShouldContain("have keys that were not read: 'id'");
        Refused(
            () => Run(InputFile.FromYaml(block, null, _ => null, new()).For(Sample.Rulebook)),
            "'orders' has no column 'id'");
    }

    [Fact]
    public void A_list_of_any_length_is_a_table()
    {
        var json = $"[\n{Repeat("{\"amount\": 0.1, \"name\": \"é\"},\n", 50_000)}{{\"amount\": LAST}}]";

        Read(File("a.json", json.Replace("LAST", "2", StringComparison.Ordinal)))["total"].AsDecimal().ShouldBe(5_002);
        Refused(() => Read(File("a.json", json.Replace("LAST", "true", StringComparison.Ordinal))), "a.json:50002: ");
    }

    [Fact]
    public void A_table_is_found_beside_the_file_that_names_it()
    {
        using var folder = new TempFolder();
        folder.Write("close/data/orders.csv", "amount\n7");
        folder.Write("close/book.xlsx", Xlsx.Of(("Q4", ["refund;reason", "2;delay"])));

        var file = InputFile.Open(folder.Write("close/inputs.yaml", "orders: data\\orders.csv\nreturns: book.xlsx#Q4"));

        Run(file.For(Sample.Rulebook))["total"].AsDecimal().ShouldBe(5);
    }
}
