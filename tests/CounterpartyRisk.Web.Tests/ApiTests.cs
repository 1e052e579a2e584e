using System.Text.Json;
using System.Text.Json.Nodes;
using CounterpartyRisk.Cli.Tests;
using CounterpartyRisk.Data;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Rules;
using CounterpartyRisk.Web.Loading;
using Json.Schema;

namespace CounterpartyRisk.Web.Tests;

public sealed class ApiTests(TestServer server) : IClassFixture<TestServer>
{
    public static TheoryData<string> Ids => [.. ShippedRules.Library.Ids];

    [Theory]
    [MemberData(nameof(Ids))]
    public async Task The_record_of_an_example_is_the_command_lines_byte_for_byte(string id)
    {
        var answer = await server.Run(id, ExampleAsRequest(id));

        answer.ShouldBeOk().Text.ShouldBe(Cprisk.Run("run", id, "--example", "--format", "json").Out);
    }

    [Fact]
    public async Task Numbers_keep_digits_that_a_double_would_lose()
    {
        var answer = await server.Run(
            "collateral-simplification",
            """{"inputs": {"collateral_value": 10000000000000000.01, "recognition_case": 2}}""");

        answer.Output("risk_adjusted_value").ShouldBe(7500000000000000.0075m);
    }

    [Fact]
    public async Task A_table_that_is_asked_for_is_in_the_record()
    {
        var answer = await server.Post(
            "/api/rulebooks/type2-ageing/run?show=receivables",
            """{"inputs": {"receivables": [{"category": "other", "overdue": true, "gross": 100}]}}""");

        answer.ShouldBeOk().Json.GetProperty("tables").GetProperty("receivables")[0]
            .GetProperty("charge")
            .GetDecimal()
            .ShouldBe(90);
    }

    [Fact]
    public async Task A_version_can_be_pinned_and_is_otherwise_chosen_by_the_date()
    {
        const string Inputs = """ "inputs": {"receivables": []} """;

        VersionOf(await server.Run("counterparty-default", $$"""{{{Inputs}}, "as_of": "2027-12-31"}"""))
            .ShouldBe("2027.1");
        VersionOf(await server.Run("counterparty-default@2019.1", $$"""{{{Inputs}}, "as_of": "2027-12-31"}"""))
            .ShouldBe("2019.1");

        static string? VersionOf(Response answer) =>
            answer.ShouldBeOk().Json.GetProperty("rulebook").GetProperty("version").GetString();
    }

    [Theory]
    [InlineData(
        "aggregation",
        """{"inputs": {"scr_type1": "1,5", "scr_type2": -1, "typo": 1}}""",
        "scr_type1",
        "scr_type2",
        "typo")]
    [InlineData("aggregation", "{}", "scr_type1", "scr_type2")]
    [InlineData("aggregation", """{"inputs": {"scr_type1": 1, "scr_type1": 2, "scr_type2": 1}}""", "scr_type1")]
    [InlineData("aggregation", """{"inputs": {"scr_type1": 1, "scr_type2": 1}, "asof": "2026-12-31"}""", "asof")]
    [InlineData("aggregation", """{"inputs": {}, "as_of": "31/12/2026"}""", "as_of")]
    [InlineData("aggregation", """{"inputs": {"scr_type1": 1e400, "scr_type2": [1]}}""", "scr_type2")]
    [InlineData("aggregation", """{"inputs": {"scr_type1": """)]
    [InlineData("aggregation", "[]")]
    [InlineData("aggregation", "")]
    [InlineData("counterparty-default", """{"inputs": {"loans": []}}""", "as_of")]
    [InlineData(
        "type2-ageing", """{"inputs": {"receivables": "rules/type2-ageing/example/receivables.csv"}}""", "receivables")]
    [InlineData(
        "type2-ageing",
        """
        {"inputs": {"receivables": [{"category": "other", "overdue": true, "gross": "n/a"},
                                    {"category": "x", "overdue": 0, "gross": 1}]}}
        """,
        "receivables[0].gross",
        "receivables[1].category")]
    public async Task A_bad_request_is_a_400_that_names_each_field(string id, string body, params string[] fields) =>
        (await server.Run(id, body)).ShouldBeProblem(400, fields);

    [Theory]
    [InlineData("/api/rulebooks/agregation", "Did you mean 'aggregation'?")]
    [InlineData("/api/rulebooks/aggregation@1999", "has no version '1999'")]
    [InlineData("/api/nothing", "nothing at this address")]
    public async Task What_does_not_exist_is_a_404(string path, string advice) =>
        (await server.Get(path)).ShouldBeProblem(404).Json.GetProperty("detail").GetString()!.ShouldContain(advice);

    [Fact]
    public async Task A_run_must_be_posted_as_JSON()
    {
        const string Path = "/api/rulebooks/aggregation/run";

        (await server.Get(Path)).ShouldBeProblem(405);
        (await server.Send(new(HttpMethod.Post, Path) { Content = new StringContent("{}") })).ShouldBeProblem(415);
    }

    [Fact]
    public async Task A_description_gives_what_a_request_needs()
    {
        var rulebook = (await server.Get("/api/rulebooks/collateral-simplification")).ShouldBeOk().Json;

        var input = rulebook.GetProperty("inputs")[1];
        (input.GetProperty("name").GetString(), input.GetProperty("type").GetString())
            .ShouldBe(("recognition_case", "integer"));
        input.GetProperty("choices").EnumerateArray().Select(choice => choice.GetInt32()).ShouldBe([1, 2]);
    }

    [Fact]
    public async Task The_answers_fit_the_OpenAPI_document()
    {
        var document = (await server.Get("/openapi.json")).ShouldBeOk().Json;
        var schemas = document.GetProperty("components")
            .GetProperty("schemas")
            .GetRawText()
            .Replace("#/components/schemas/", "#/$defs/");
        var list = (await server.Get("/api/rulebooks")).ShouldBeOk().Json;

        list.EnumerateArray()
            .Select(item => item.GetProperty("id").GetString())
            .ShouldBe(ShippedRules.Library.Ids, ignoreOrder: true);
        Fits("Summary", list[0]).ShouldBeTrue();
        Fits("Rulebook", (await server.Get("/api/rulebooks/counterparty-default")).Json).ShouldBeTrue();
        Fits("Run", JsonDocument.Parse(ExampleAsRequest("counterparty-default")).RootElement).ShouldBeTrue();
        Fits("Record", (await server.Run("counterparty-default", ExampleAsRequest("counterparty-default"))).Json)
            .ShouldBeTrue();
        Fits("Problem", (await server.Run("aggregation", "{}")).Json).ShouldBeTrue();
        Fits("Record", list[0]).ShouldBeFalse();
        (await server.Get("/health")).ShouldBeOk();

        bool Fits(string name, JsonElement value) => JsonSchema
            .FromText(
                $$"""{"$ref": "#/$defs/{{name}}", "$defs": {{schemas}}}""", new BuildOptions { SchemaRegistry = new() })
            .Evaluate(value).IsValid;
    }

    // As a program would send it: numbers as numbers, flags as true or false, and tables as arrays of objects.
    private static string ExampleAsRequest(string id)
    {
        var example = InputFile.ExampleOf(ShippedRules.Library, id)!;
        var rulebook = ShippedRules.Library.Get(id, example.AsOf);
        var given = new FieldText(Limits.Default, null, default)
            .Of(example.For(rulebook), rulebook.Inputs, rulebook.Tables);
        var inputs = Typed(given.Values, rulebook.Inputs);
        foreach (var table in rulebook.Tables.Where(table => given.Tables.ContainsKey(table.Name)))
        {
            var grid = given.Tables[table.Name];
            var rows = grid.Rows.Select(row => Typed(grid.CellsOf(row).ToDictionary(), table.Columns));
            inputs[table.Name] = new JsonArray([.. rows]);
        }

        return new JsonObject
        {
            ["inputs"] = inputs,
            ["as_of"] = example.AsOf?.ToString("O", CultureInfo.InvariantCulture),
        }.ToJsonString();

        static JsonObject Typed(Dictionary<string, string> texts, IReadOnlyList<InputField> fields) => new(
            from field in fields
            where texts.ContainsKey(field.Name)
            let text = texts[field.Name]
            let value = field.Kind is not (ValueKind.Text or ValueKind.Date)
                && PlainValue.TryParse(text, field.Kind, out var typed)
                ? JsonNode.Parse(typed.ToString())
                : text
            select KeyValuePair.Create(field.Name, value));
    }
}
