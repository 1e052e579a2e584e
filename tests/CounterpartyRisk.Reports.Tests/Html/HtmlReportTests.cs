using System.Net;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using CounterpartyRisk.Data;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Reports.Html;
using CounterpartyRisk.Rules;

namespace CounterpartyRisk.Reports.Tests.Html;

public sealed partial class HtmlReportTests
{
    private const string Markup = "<img src=x onerror='a()'>";

    private static readonly Rulebook Sales = RulebookLibrary.FromText($$"""
        format: 1
        id: sales
        version: "1"
        title: &text "{{Markup}}"
        description: *text
        source: *text
        effective_from: 2026-01-01
        parameters:
          share: { value: 10%, title: *text, source: *text, symbol: *text }
        inputs:
          sales:
            title: *text
            columns:
              shop: { type: text, title: *text, description: *text }
              amount: { type: money }
        steps:
          total: { formula: "Sum(sales, amount)", title: *text, description: *text, source: *text }
          bonus: Sum(sales, amount) * share
        outputs: [bonus, total]
        checks:
          - { require: total >= 0, message: *text, source: *text }
        presentation:
          charts:
            - { kind: contributions, title: *text, table: sales, label: shop, value: amount }
            - { kind: shares, title: Shares, table: sales, label: shop, value: amount }
            - { kind: waterfall, title: Waterfall, table: sales, label: shop, value: amount }
            - { kind: matrix, title: Matrix, labels: [*text], cells: [[share]] }
          forms:
            F1: { title: *text, cells: [{ row: *text, column: *text, label: *text, value: total }] }
        """.Replace("&text ", "").Replace("*text", $"\"{Markup}\"")).Get("sales");

    public static TheoryData<string> Ids => [.. ShippedRules.Library.Ids];

    [Theory]
    [MemberData(nameof(Ids))]
    public void A_report_has_every_step_output_and_hash_and_loads_nothing(string id)
    {
        var example = InputFile.ExampleOf(ShippedRules.Library, id)!;
        var rulebook = ShippedRules.Library.Get(id, example.AsOf);

        var (html, result) = Write(rulebook, example.For(rulebook), isExample: true);

        var steps = rulebook.Plan.Slots
            .Where(slot => slot.Role == Role.Step)
            .GroupBy(slot => (slot.Owner.Definition.Id, slot.Name));
        steps.Where(uses => !uses.Any(slot => html.Contains($"data-step=\"{slot.FullName}\""))).ShouldBeEmpty();
        string[] facts =
        [
            "Illustrative", result!.InputsSha256!,
            .. rulebook.Plan.Definitions.Select(used => used.Sha256),
            .. result.Outputs.Values.Select(value => Figures.Plain(value).ToString()),
        ];
        facts.Where(fact => !html.Contains(fact)).ShouldBeEmpty();
        Link()
            .Matches(html)
            .Select(link => link.Groups[1].Value)
            .Where(target => !html.Contains($"id=\"{target[1..]}\""))
            .ShouldBeEmpty();
    }

    [Fact]
    public void A_step_shows_its_source_its_value_and_its_formula_with_values_put_in()
    {
        var inputs = new RunInputs().Set("scr_type1", 3).Set("scr_type2", 1);

        var text = TextOf(Write(ShippedRules.Library.Get("aggregation"), inputs).Html);

        text.ShouldContain(
            "Sum of the two charges Art. 189(1) 4.00 = Type 1 charge + Type 2 charge S = SCR 1 + SCR 2 = 3.00 + 1.00");
        text.ShouldNotContain("Illustrative");
    }

    [Theory]
    [InlineData("aggregation", "175 189 200 201 202 209 37 101")]
    [InlineData("type2-ageing", "202 37 101")]
    [InlineData("collateral-simplification", "88 112 197 37")]
    [InlineData("collateral-crm", "189 200")]
    [InlineData("type1-simplification", "88 112b 200 37 101")]
    public void A_calculator_defines_its_inputs_links_to_its_articles_and_names_only_rulebooks_that_exist(
        string id, string articles)
    {
        var rulebook = ShippedRules.Library.Get(id);

        var html = Guide.Of(rulebook.Plan, other => $"/{other}").ToString();

        rulebook.Tables.SelectMany(table => table.Columns).Concat(rulebook.Inputs)
            .ShouldAllBe(field => field.Description != null);
        foreach (var article in articles.Split(' '))
        {
            html.ShouldMatch($"<a href=\"https://eur-lex[^>]*>Art\\. {article},");
        }

        var linked = Regex.Matches(html, "href=\"/([^\"]*)").Select(link => link.Groups[1].Value).ToArray();
        linked.ShouldNotBeEmpty();
        linked.ShouldBeSubsetOf(ShippedRules.Library.Ids);
    }

    [Fact]
    public void A_source_cannot_link_to_a_script()
    {
        var text = ShippedRules.Library.Get("aggregation").Definition.File.Text.Replace("link: https:", "link: data:");

        Should.Throw<RulebookException>(() => RulebookLibrary.FromText(text).Get("aggregation"))
            .Message.ShouldContain("starts with https://");
    }

    [Fact]
    public void A_waterfall_has_a_running_total_with_the_sign_of_the_currency()
    {
        var inputs = new RunInputs().Set("scr_type1", 3).Set("scr_type2", 4).SetParameter("cross_term", 0);
        var figures = Figures.Printed with { Currency = "EUR" };

        var run = new ShownRun(ShippedRules.Library.Get("aggregation"), inputs, figures, 1, default);

        // Without the cross term it is the triangle of 3, 4 and 5.
        TextOf($"<body>{run.Exhibits(1, _ => 0)}")
            .ShouldContain("Type 2 €4.00 €7.00 Sum €7.00 €7.00 Less: Diversification €2.00 €5.00");
    }

    [Fact]
    public void Without_inputs_it_documents_the_rulebook()
    {
        var (html, result) = Write(ShippedRules.Library.Get("type2-ageing"), null);

        result.ShouldBeNull();
        TextOf(html).ShouldContain("One of policyholder, intermediary or other");
        TextOf(html).ShouldContain("LGD = max ( G − C , 0 )");
        html.ShouldNotContain("class=\"headline");
    }

    [Fact]
    public void Text_from_the_rulebook_and_the_data_stays_text()
    {
        string[] pages = [Write(Sales, Rows((Markup, -1))).Html, Write(Sales, null).Html];

        pages.ShouldAllBe(html => !html.Contains("<img") && html.Contains("&lt;img src=x onerror=&#39;a()&#39;&gt;"));
    }

    [Fact]
    public void A_what_if_and_a_failed_check_are_said_before_the_figures()
    {
        var html = Write(Sales, Rows(("A", -1)).SetParameter("share", "20%")).Html;

        var before = TextOf(html[..html.IndexOf("class=\"headline failed", StringComparison.Ordinal)]);
        before.ShouldContain("What-if sales.share is set to 20%.");
        before.ShouldContain("Not to be used");
    }

    [Fact]
    public void A_long_table_says_how_much_is_shown_and_its_chart_still_adds_up()
    {
        var text = TextOf(
            Write(Sales, Rows([.. Enumerable.Range(1, 3000).Select(row => ($"Shop {row}", (decimal)row))])).Html);

        text.ShouldContain("Rows 1 to 200 of 3,000");
        text.ShouldContain("= 4,501,500.00 × 10%"); // 3,000 x 3,001 / 2, though the rows streamed by in batches
        text.ShouldContain("Shop 3000 3,000.00 Shop 2999 2,999.00");
        text.ShouldContain("Shop 2989 2,989.00 2,988 other rows 4,465,566.00"); // 2,988 x 2,989 / 2
    }

    [Theory]
    [InlineData]
    [InlineData(0, 0)]
    [InlineData(5, -5)]
    [InlineData(5, -2)]
    public void Charts_of_nothing_and_of_negative_figures_have_no_impossible_shapes(params int[] amounts)
    {
        var html = Write(Sales, Rows([.. amounts.Select(amount => ("A", (decimal)amount))])).Html;

        html.ShouldNotMatch("NaN|Infinity|∞|(width|height)=\"-|<circle");
    }

    [Fact]
    public void Its_own_policy_allows_its_stylesheet()
    {
        var html = Write(Sales, null).Html;

        var style = html.Split("<style>")[1].Split("</style>")[0];
        html.ShouldContain(
            $"default-src 'none'; style-src "
                + $"'sha256-{Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(style)))}'");
    }

    private static RunInputs Rows(params (string Shop, decimal Amount)[] rows) =>
        new RunInputs().SetTable("sales", TableSource.From(rows.Select(row => new { row.Shop, row.Amount })));

    private static (string Html, RunResult? Result) Write(Rulebook rulebook, RunInputs? inputs, bool isExample = false)
    {
        using var stream = new MemoryStream();
        RunResult? result = null;
        if (inputs is null)
        {
            HtmlReport.Document(stream, rulebook);
        }
        else
        {
            var request = new ReportRequest(new(rulebook, _ => inputs)) { IsExample = isExample };
            result = HtmlReport.Write(stream, request, default).Result;
        }

        return (Encoding.UTF8.GetString(stream.ToArray()), result);
    }

    private static string TextOf(string html) => WebUtility.HtmlDecode(Tags().Replace(html.Split("<body")[1], " "));

    [GeneratedRegex(@"(<[^>]*>|\s)+")]
    private static partial Regex Tags();

    [GeneratedRegex("(?:href(?!=\"https://[^\"]*\" target)|src)=\"([^\"]*)\"")]
    private static partial Regex Link();
}
