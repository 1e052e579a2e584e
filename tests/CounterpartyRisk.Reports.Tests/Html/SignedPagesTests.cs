using System.Diagnostics;
using System.Net;
using System.Text;
using System.Text.RegularExpressions;
using CounterpartyRisk.Data;
using CounterpartyRisk.Data.Documents;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Reports.Closing;
using CounterpartyRisk.Reports.Html;
using CounterpartyRisk.Rules;

namespace CounterpartyRisk.Reports.Tests.Html;

public sealed partial class SignedPagesTests
{
    private const string Module = "counterparty-default";

    private static readonly string LongName = "<b>" + string.Concat(Enumerable.Repeat("WORLDWIDE MUTUAL ", 12));

    private static readonly string Warning = $"amount: owed, severity: warning, message: \"{LongName}\"";

    // Too much of everything, each with a long title.
    private static readonly Rulebook Crowded = RulebookLibrary.FromText($$"""
        format: 1
        id: crowded
        version: "1"
        title: "{{LongName}}"
        source: "{{LongName}}"
        effective_from: 2026-01-01
        parameters:
        {{Each(n => $"  p{n}: {n}")}}
        inputs:
          debts: { title: "{{LongName}}", columns: { name: { type: text, label: true }, owed: { type: money } } }
        {{Each(n => $"  i{n}: {{ type: money, default: {n}, title: \"{n} {LongName}\" }}")}}
        steps:
          total: { title: "{{LongName}}", formula: "Sum(debts, owed) + i1 + i2" }
        {{Each(n => $"  o{n}: {{ title: \"{n} {LongName}\", formula: total * p{n} + i{n} }}")}}
        outputs:
          - total
        {{Each(n => $"  - o{n}")}}
        checks:
          - { require: total < 0, severity: error, message: Too much. }
        {{Each(n => $"  - {{ each: debts, require: owed < {n}, {Warning} }}")}}
        presentation:
          headline: [total, o1, o2, o3, o4, o5]
        close:
          scenarios:
        {{Each(n => $"    s{n}: {{ title: \"{LongName}\", set: {{ i1: {n} }} }}")}}
        """).Get("crowded", new DateOnly(2026, 12, 31));

    [Fact]
    public void The_brief_report_has_all_that_a_signer_needs_and_no_appendix()
    {
        var html = Write(ModuleClose() with { IsBrief = true });

        string[] facts =
        [
            "Undertaking Elm Mutual", "Reporting date 2026-12-31", "EUR, in units", "Type 1 charge €",
            "Movement since 2026-09-30", "Quayside Holding 31,260,000.25", "Stresses", "Art. 112b is applied",
            "Millbrook Bank 12,250,000.00", "exposures.csv, for exposures", "rulebooks are the shipped text",
            "Prepared by A. Preparer Signature Date Reviewed by B. Reviewer",
        ];
        facts.Where(fact => !TextOf(html).Contains(fact)).ShouldBeEmpty();
        html.ShouldNotContain("id=\"appendix\"");
    }

    [Fact]
    public void The_appendix_works_out_the_largest_row_with_its_numbers() =>
        TextOf(Write(ModuleClose())).ShouldContain("= max ( 26,400,000.25 , 0 )"); // Art. 192(6), cash at bank

    [Fact]
    public void Changed_rules_are_marked_before_the_first_figure_and_above_the_signatures()
    {
        var shipped = ShippedRules.Library.Get("aggregation").Definition.File.Text;
        var changed = RulebookLibrary.FromText(shipped.Replace("value: 1.5", "value: 1.4")).Get("aggregation");

        var pages = Write(new(new(changed, _ => new RunInputs().Set("scr_type1", 3).Set("scr_type2", 4))))
            .Split("class=\"sheet\"");

        TextOf(pages[1].Split("class=\"headline")[0]).ShouldContain("Changed rules aggregation@2016.1 differs");
        TextOf(pages[2].Split("class=\"sign-off")[0]).ShouldMatch("Changed rules .* Changed: aggregation@2016.1");
    }

    [Fact]
    public void What_finds_no_room_is_counted_and_names_stay_text()
    {
        var html = Write(CrowdedClose());

        var text = TextOf(html);
        var counted = Regex.Match(text, @"(\d+) more warnings in the full report").Groups[1].Value;
        var more = int.Parse(counted, CultureInfo.InvariantCulture);
        (Regex.Count(html, "<tr class=\"warning\">") + more).ShouldBe(30);
        text.ShouldContain("Findings: 1 error and 30 warnings");
        text.ShouldContain("What-if 30 in all.");
        text.ShouldContain("smaller steps, in the full report");
        html.ShouldNotContain("<b>");

        // The debts are 1,000 to 40,000, so the smallest n of them come to 1,000 x n(n + 1)/2.
        var rest = Regex.Match(text, @"(\d+) others ([\d,]+)\.00").Groups;
        var count = int.Parse(rest[1].Value, CultureInfo.InvariantCulture);
        rest[2].Value.Replace(",", "").ShouldBe($"{500 * count * (count + 1)}");
    }

    [Fact]
    public void Inputs_that_change_between_two_readings_give_no_stresses()
    {
        var readings = 0;
        var rulebook = ShippedRules.Library.Get(Module, new DateOnly(2026, 12, 31));
        var example = InputFile.ExampleOf(ShippedRules.Library, Module)!;

        var html = Write(new(new(rulebook, book => example.For(book).Set("simplified_type1", readings++ > 0))));

        TextOf(html).ShouldContain("Stresses Not run. The inputs were not the same");
    }

    [Theory]
    [InlineData(null, "Amounts EUR, in units")]
    [InlineData("SEK", "SEK is stated, but the files are in EUR.")]
    public void The_currency_of_a_filing_is_shown_and_another_is_doubted(string? stated, string shown)
    {
        var example = InputFile.ExampleOf(ShippedRules.Library, $"{Module}-qrt")!;
        var rulebook = ShippedRules.Library.Get($"{Module}-qrt", example.AsOf);
        var about = About.Nobody with { Currency = stated };

        TextOf(Write(new(new(rulebook, example.For)) { About = about, IsBrief = true })).ShouldContain(shown);
    }

    [TheoryWith(InstalledProgram.Chromium)]
    [InlineData(true)]
    [InlineData(false)]
    public void The_brief_report_prints_on_two_pages(bool isCrowded)
    {
        var folder = Directory.CreateTempSubdirectory();
        var (page, pdf) = (Path.Combine(folder.FullName, "brief.html"), Path.Combine(folder.FullName, "brief.pdf"));
        File.WriteAllText(page, Write(isCrowded ? CrowdedClose() : ModuleClose() with { IsBrief = true }));
        string[] options =
            ["--headless", "--no-sandbox", $"--user-data-dir={folder.FullName}", $"--print-to-pdf={pdf}", page];
        var start = new ProcessStartInfo(InstalledPrograms.PathOf(InstalledProgram.Chromium)!, options);
        start.RedirectStandardError = true;

        using var browser = Process.Start(start)!;
        var log = browser.StandardError.ReadToEnd();
        browser.WaitForExit();

        Regex.Count(File.ReadAllText(pdf, Encoding.Latin1), @"/Type /Page\b").ShouldBe(2, log);
        folder.Delete(recursive: true);
    }

    [Theory]
    [InlineData(ValueKind.Money, "-1234567.891", "-1234567.891")]
    [InlineData(ValueKind.Money, "7959899.4968529596", "7959899.49685296")]
    [InlineData(ValueKind.Rate, "0.000140791476407914764", "0.000140791476407915")]
    [InlineData(ValueKind.Money, "123456789012345678.129", "123456789012345678.13")]
    public void A_cell_of_a_form_keeps_fifteen_digits(ValueKind kind, string number, string filed) =>
        FormGrid.Filed(new(kind, decimal.Parse(number, CultureInfo.InvariantCulture))).ShouldBe(filed);

    [Fact]
    public void A_form_is_a_grid_in_which_each_value_stands_under_its_column()
    {
        var form = Write(ModuleClose()).Split("id=\"template-S.26.02.01.01\"")[1].Split("</table>")[0];

        var cells = form.Split("R0110")[1].Split("</tr>")[0].Split("<td").Skip(1)
            .Select(cell => TextOf($"<{cell}").Trim());
        TextOf(form).ShouldContain("C0020 C0030 C0050 C0060 C0070 C0080");
        string.Join('|', cells).ShouldMatch(@"^Quayside Holding\|[^|]+\|31260000\.25\|0\.000795\d{10,}\|\|$");
    }

    private static string Each(Func<int, string> line) => string.Join('\n', Enumerable.Range(1, 30).Select(line));

    private static ReportRequest ModuleClose()
    {
        var (old, @new) = (Example(GivenFile.PreviousExample), Example(""));
        return new(@new.Run) { Previous = old, About = new("Elm Mutual", "EUR", "A. Preparer", "B. Reviewer") };

        static CloseFile Example(string folder)
        {
            var file = GivenFile.ExampleOf(ShippedRules.Library, Module, folder)!;
            return CloseFile.Open(file, ShippedRules.Library, Module, ReadOptions.Default);
        }
    }

    private static ReportRequest CrowdedClose()
    {
        var about = new About(LongName, "SEK", LongName, LongName);
        var previous = new CloseFile(new(Crowded, _ => Inputs(20)), About.Nobody with { Currency = "NOK" }, true);
        return new(new(Crowded, _ => Inputs(40))) { About = about, Previous = previous, IsBrief = true };

        static RunInputs Inputs(int debts) => Enumerable.Range(1, 30).Aggregate(
            new RunInputs().Set("i2", debts).SetTable("debts", TableSource.From(
                Enumerable.Range(1, debts).Select(n => new { Name = $"{LongName}{n}", Owed = 1000m * n }))),
            (inputs, n) => inputs.SetParameter($"p{n}", debts + n));
    }

    private static string Write(ReportRequest request)
    {
        using var stream = new MemoryStream();
        HtmlReport.Write(stream, request, default);
        return Encoding.UTF8.GetString(stream.ToArray());
    }

    private static string TextOf(string html) => WebUtility.HtmlDecode(Tags().Replace(html.Split("</style>")[^1], " "));

    [GeneratedRegex(@"(<[^>]*>|\s)+")]
    private static partial Regex Tags();
}
