using System.Text;
using SpreadCheetah;
using static Microsoft.Playwright.Assertions;

namespace CounterpartyRisk.Web.Tests.Browser;

/// <summary>
/// The pages in a browser. Each figure after an edit is worked out in the comment or the name beside it.
/// </summary>
[Collection(nameof(Workbench))]
public sealed class WorkbenchTests(Workbench workbench)
{
    private const InstalledProgram Chromium = InstalledProgram.Chromium;

    [TheoryWith(Chromium)]
    [InlineData("collateral-crm", "9,000,000.00", "[name=crm_cover]", "50%", "5,625,000.00")] // half of 11,250,000
    [InlineData("collateral-simplification", "11,900,000.00", "[name=collateral_value]", "1000", "850.00")]
    [InlineData("aggregation", "7,959,899.50", "[name=scr_type2]", "0", "6,000,000.00")]
    [InlineData(
        "type2-ageing",
        "1,500,000.00",
        "[data-cell='receivables[2].gross']",
        "1650000",
        "1,650,000.00")] // 15% of a million more
    [InlineData("type1-simplification", "110.00", "[name=sigma]", "30", "150.00")]
    public async Task A_calculator_shows_its_sample_figure_and_follows_an_edit(
        string id, string sample, string field, string typed, string figure)
    {
        await using var tab = await workbench.Open(id);
        await tab.ShouldShow(sample);
        await Expect(tab["#summary"]).ToContainTextAsync("Illustrative");

        await tab[field].FillAsync(typed);

        await tab.ShouldShow(figure);
    }

    [FactWith(Chromium)]
    public async Task Aggregation_has_its_waterfall_shares_and_matrix()
    {
        await using var tab = await workbench.Open("aggregation");

        await Expect(tab[".waterfall-chart td:first-of-type"])
            .ToHaveTextAsync(["€6,000,000.00", "€2,400,000.00", "€8,400,000.00", "€440,100.50", "€7,959,899.50"]);
        await Expect(tab[".shares-chart td"]).ToHaveTextAsync(["€6,000,000.00", "71.4%", "€2,400,000.00", "28.6%"]);
        await Expect(tab[".ring circle"]).ToHaveCountAsync(2);
        await Expect(tab[".matrix-chart tbody td"]).ToHaveTextAsync(["1", "0.75", "0.75", "1"]);
        var heights = await tab[".waterfall rect"].EvaluateAllAsync<double[]>(
            "bars => bars.map(bar => bar.getBoundingClientRect().height)");
        heights.Select(height => Math.Round(8.4 * height / heights[2], 2)).ShouldBe([6, 2.4, 8.4, 0.44, 7.96]);
    }

    [FactWith(Chromium)]
    public async Task An_error_appears_at_its_field_and_the_old_result_is_marked_until_it_is_fixed()
    {
        await using var tab = await workbench.Open("collateral-simplification");

        await tab["[name=collateral_value]"].FillAsync("1,000");

        await Expect(tab["[data-field=collateral_value] .fault"]).ToContainTextAsync("holds '1,000'");
        await Expect(tab["#status"]).ToContainTextAsync("Out of date");
        await Expect(tab.Headline).ToHaveCSSAsync("text-decoration-line", "line-through");
        await Expect(tab[".menu [data-download=report]"]).ToBeDisabledAsync();

        // More digits than a double holds.
        await tab["[name=collateral_value]"].FillAsync("10000000000000001");
        await tab.ShouldShow("8,500,000,000,000,000.85");
    }

    [FactWith(Chromium)]
    public async Task Rows_are_added_pasted_and_removed()
    {
        await using var tab = await workbench.Open("type2-ageing");
        await Expect(tab["tr.marked"]).ToHaveCountAsync(2);

        await tab.Press("Add a row");
        await tab.Field("Category, row 5").SelectOptionAsync("other");
        await Expect(tab.Field("Gross amount, row 5")).ToHaveAttributeAsync("aria-invalid", "true");
        await tab.Field("Due for more than three months, row 5").SelectOptionAsync("true");
        await tab.Field("Gross amount, row 5").FillAsync("1000");
        await tab.ShouldShow("1,500,900.00");

        await tab.Press("Remove row 2"); // its charge is 765,000
        await tab.ShouldShow("735,900.00");

        await tab.Paste(
            tab.Field("Gross amount, row 3"), "1,000.00\t0\r\n2,000.00\t1,000.00\r\n"); // 322,500 + 97,500 + 900 + 900
        await tab.ShouldShow("421,800.00");

        await tab.Paste(
            tab.Field("Category, row 1"), "Category\tAge of Debt\tGross Amount (EUR)\nother\t< 3 Months\t200\n");
        await tab.ShouldShow("30.00");
        await Expect(tab["#summary"]).Not.ToContainTextAsync("Illustrative");
    }

    [FactWith(Chromium)]
    public async Task A_paste_made_before_the_last_one_is_answered_does_not_overwrite_it()
    {
        await using var tab = await workbench.Open("type2-ageing");
        var bothAreMade = new TaskCompletionSource();
        await tab.Page.RouteAsync("**/paste?*", async route =>
        {
            await bothAreMade.Task;
            await route.ContinueAsync();
        });

        await tab.Paste(tab["[data-add]"], "other\tyes\t1000\n");
        await tab.Paste(tab["[data-add]"], "other\tyes\t2000\n");
        bothAreMade.SetResult();

        await tab.ShouldShow("1,502,700.00"); // 90% of 3,000 more
    }

    [FactWith(Chromium)]
    public async Task A_refused_paste_that_is_read_again_goes_to_its_own_row_wherever_that_now_is()
    {
        await using var tab = await workbench.Open("type2-ageing");
        await tab.Paste(tab.Field("Gross amount, row 3"), "1.250\n");
        await Expect(tab["#loading"]).ToContainTextAsync("1.250");
        await Expect(tab["#loading pre"]).ToHaveCountAsync(0);
        await tab.Press("Remove row 1");

        await tab["#decimal"].SelectOptionAsync("comma");

        await tab.ShouldShow("1,080,187.50"); // the overdue rows as they were, and 15% of 1,250
    }

    [FactWith(Chromium)]
    public async Task A_date_is_refused_while_it_is_partly_deleted_and_is_gone_once_all_of_it_is()
    {
        await using var tab = await workbench.Open("type2-ageing");
        await tab["#asOf"].FillAsync("2026-12-31");

        await tab["#asOf"].PressAsync("Backspace");
        await Expect(tab["#asOf-error"]).ToContainTextAsync("not a whole date");

        foreach (var key in (string[])["ArrowRight", "Backspace", "ArrowRight", "Backspace"])
        {
            await tab.Page.Keyboard.PressAsync(key);
        }

        await tab.ShouldShow("1,500,000.00");
    }

    [FactWith(Chromium)]
    public async Task A_dropped_file_is_paged_and_one_with_a_bad_cell_changes_nothing()
    {
        await using var tab = await workbench.Open("type2-ageing");
        var file = "category,overdue,gross\n"
            + string.Concat(Enumerable.Range(1, 2000).Select(row => $"other,yes,{row}\n"));

        await tab.Drop(".grid", "ledger.csv", file + "other,yes,n/a\n");
        await Expect(tab["#loading"]).ToContainTextAsync("ledger.csv, row 2002");
        await tab.Press("Cancel");
        await tab.ShouldShow("1,500,000.00");

        await tab.Drop(".grid", "ledger.csv", file);
        await tab.ShouldShow("1,800,900.00"); // 90% of 2,000 x 2,001 / 2
        await tab["[data-turn='1']"].ClickAsync();
        await Expect(tab.Field("Gross amount, row 11")).ToHaveValueAsync("11.00");
        await tab["#Next-receivables"].ClickAsync();
        await Expect(tab[".rows .pager"]).ToContainTextAsync("Rows 21 to 40 of 2,000");
    }

    [FactWith(Chromium)]
    public async Task A_workbook_gives_the_module_its_tables_and_a_name_like_a_script_stays_text()
    {
        const string Name = "<script>alert(1)</script>";
        await using var tab = await workbench.Open("counterparty-default");
        var workbook = await Workbook(
            ("Exposures", [["counterparty", "kind", "value", "cqs"], [Name, "cash", "1000000", "6"]]),
            ("Receivables", [["category", "overdue", "gross"], ["intermediary", "yes", "1000"]]));

        await tab.Choose(tab["#inputs > .card-head [data-open-file]"], ("year.xlsx", workbook));

        // At a PD of 4.2% one name's deviation is above 20% of its LGD, so type 1 is the whole LGD. Type 2 is 90% of
        // 1,000.
        await Expect(tab[".headline dd"].Nth(1)).ToHaveTextAsync("1,000,000.00");
        await Expect(tab[".headline dd"].Nth(2)).ToHaveTextAsync("900.00");
        await Expect(tab["#summary"]).Not.ToContainTextAsync("Illustrative");
        await Expect(tab["#summary"]).ToContainTextAsync("loans is not given");
        await Expect(tab["#summary"])
            .ToContainTextAsync("The reporting date, 2026-12-31, is still that of the sample.");
        await Expect(tab.Field("Counterparty, row 1")).ToHaveValueAsync(Name);
        await Expect(tab[".contributions-chart th"].First).ToHaveTextAsync(Name);
        await tab[".contributions-chart .figure"].First.ClickAsync();
        await Expect(tab["#explanation"]).ToContainTextAsync(Name);
        await Expect(tab["script"]).ToHaveCountAsync(1);
    }

    [FactWith(Chromium)]
    public async Task A_figure_opens_its_explanation_by_keyboard_level_by_level()
    {
        await using var tab = await workbench.Open("type2-ageing");

        await tab[".headline .figure"].First.PressAsync("Enter");
        await Expect(tab["#explanation"]).ToContainTextAsync("=420,000.00+1,080,000.00");
        await tab["#explanation [data-name=overdue_charge] > summary"].PressAsync("Enter");
        await Expect(tab["#explanation"]).ToContainTextAsync("=1,200,000.00×90%");
        await tab.Page.Keyboard.PressAsync("Escape");

        await Expect(tab[".headline .figure"].First).ToBeFocusedAsync();
    }

    [FactWith(Chromium)]
    public async Task Two_versions_are_compared_on_the_present_inputs()
    {
        await using var tab = await workbench.Open("counterparty-default");
        await tab.Press("Clear");
        await tab["[data-tab=loans]"].ClickAsync();
        await tab.Drop(
            "[data-table=loans]",
            "loans.csv",
            "value,status,property_value,property_adjustment,recoveries\n1000,defaulted,0,0,0\n");

        await tab.Field("Compare with").SelectOptionAsync("2027.1");

        // A defaulted loan is charged at 15% until 2027, and in full from then on.
        await Expect(tab["#comparison[data-status=current] [data-output=scr] td"])
            .ToHaveTextAsync(["150.00", "1,000.00", "+850.00"]);
        await Expect(tab["#comparison tr.rise .number"]).ToHaveTextAsync(["+850.00"]);

        await tab.Field("Reporting date").FillAsync("2027-12-31");
        await tab.ShouldShow("1,000.00");
        await Expect(tab["#heading"]).ToContainTextAsync("Version 2027.1");
    }

    [FactWith(Chromium)]
    public async Task A_draft_shows_its_diagnostics_its_effect_and_the_golden_case_that_it_breaks()
    {
        using var rules = new TempFolder();
        rules.Write(SampleRules.FeeFile, SampleRules.Fee());
        rules.Write("fee/fee.golden.yaml", SampleRules.FeeCases);
        await using var server = await TestServer.Of(rules);
        await using var tab = await workbench.Open("fee", server);
        await tab["[name=amount]"].FillAsync("200");
        await tab.Press("Try a change");
        await Expect(tab["#yaml"]).ToHaveValueAsync(SampleRules.Fee());
        await Expect(tab["#yaml"]).ToBeInViewportAsync();

        await tab["#yaml"].FillAsync(SampleRules.Fee(formula: "amount * rat"));
        await Expect(tab["#refusal"]).ToContainTextAsync("did you mean 'rate'?");

        var draft = SampleRules.Fee(formula: "Min(amount * rate, 5)");
        await tab["#yaml"].FillAsync(draft);
        await tab.ShouldShow("5.00");
        await Expect(tab["#effect [data-output=fee] td"]).ToHaveTextAsync(["6.00", "5.00", "−1.00"]);
        await Expect(tab["#effect .cases strong"]).ToHaveTextAsync(["A large amount"]);
        Encoding.UTF8.GetString((await tab.Download(tab["#keep"])).Bytes).ShouldBe(draft);
        (await File.ReadAllTextAsync(rules.PathOf(SampleRules.FeeFile))).ShouldBe(SampleRules.Fee());

        await tab.Press("Discard all changes");
        await tab.ShouldShow("6.00");
        await tab["[name='fee.rate']"].FillAsync("4%");
        await tab.ShouldShow("8.00");
        await Expect(tab["#summary"]).ToContainTextAsync("fee.rate is set to 4%");
        await Expect(tab["#status"]).ToContainTextAsync("2 cases broken");
    }

    [FactWith(Chromium)]
    public async Task Each_download_arrives_as_a_file()
    {
        await using var tab = await workbench.Open("aggregation");
        (string Kind, string Name, string Start)[] files =
        [
            ("record", "aggregation-record.json", "{"), ("report", "aggregation-report.html", "<!DOCTYPE"),
            ("workbook", "aggregation-workbook.xlsx", "PK"), ("template", "aggregation-template.xlsx", "PK"),
        ];

        foreach (var (kind, name, start) in files)
        {
            await tab[".menu summary"].ClickAsync();
            var file = await tab.Download(tab[$".menu [data-download={kind}]"]);
            (file.Name, Encoding.ASCII.GetString(file.Bytes, 0, start.Length)).ShouldBe((name, start));
        }
    }

    [FactWith(Chromium)]
    public async Task A_saved_edit_changes_an_open_page_and_a_broken_one_puts_its_result_out_of_date()
    {
        using var rules = new TempFolder();
        rules.Write(SampleRules.FeeFile, SampleRules.Fee());
        await using var server = await TestServer.Of(rules);
        await using var tab = await workbench.Open("fee", server);

        rules.Write(SampleRules.FeeFile, SampleRules.Fee("4%"));
        await tab["[name=amount]"].FillAsync("1000");
        await tab.ShouldShow("40.00");
        await Expect(tab["[name='fee.rate']"]).ToHaveValueAsync("4%");
        await Expect(tab["[name=amount]"]).ToBeFocusedAsync();

        rules.Write(SampleRules.FeeFile, SampleRules.Fee(formula: "amount * rat"));
        await tab["[name=amount]"].FillAsync("2000");
        await Expect(tab["#refusal"]).ToContainTextAsync("did you mean 'rate'?");
        await Expect(tab["#status"]).ToContainTextAsync("Out of date");
    }

    [FactWith(Chromium)]
    public async Task No_page_is_wider_than_a_phone()
    {
        await using var tab = await workbench.Open("aggregation", width: 390);

        foreach (var id in (string[])["aggregation", "type2-ageing", "counterparty-default", "credit-quality-step"])
        {
            await tab.GoTo(id);
            (await tab.Page.EvaluateAsync<int>("document.documentElement.scrollWidth")).ShouldBe(390, id);
        }
    }

    private static async Task<byte[]> Workbook(params (string Name, string[][] Rows)[] sheets)
    {
        using var stream = new MemoryStream();
        await using var book = await Spreadsheet.CreateNewAsync(stream);
        foreach (var (name, rows) in sheets)
        {
            await book.StartWorksheetAsync(name);
            foreach (var row in rows)
            {
                await book.AddRowAsync(
                    Array.ConvertAll(
                        row, text => int.TryParse(text, out var number) ? new DataCell(number) : new DataCell(text)));
            }
        }

        await book.FinishAsync();
        return stream.ToArray();
    }
}
