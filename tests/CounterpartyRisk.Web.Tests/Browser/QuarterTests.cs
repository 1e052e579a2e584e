using System.Text;
using CounterpartyRisk.Cli.Tests;
using static Microsoft.Playwright.Assertions;

namespace CounterpartyRisk.Web.Tests.Browser;

/// <summary>
/// The work of a quarter in a browser. A receivable is charged at 15%, or at 90% if it is overdue from an intermediary.
/// </summary>
[Collection(nameof(Workbench))]
public sealed class QuarterTests(Workbench workbench)
{
    private const InstalledProgram Chromium = InstalledProgram.Chromium;
    private const string Module = "counterparty-default";

    [FactWith(Chromium)]
    public async Task Work_can_be_undone_survives_a_reload_runs_on_the_command_line_and_can_be_forgotten()
    {
        await using var tab = await workbench.Open("type2-ageing");
        await tab.Field("Gross amount, row 3").FillAsync("1650000"); // 15% of a million more
        await tab.Press("Remove row 2"); // its charge is 765,000
        await tab.ShouldShow("885,000.00");
        await tab.Page.Keyboard.PressAsync("ControlOrMeta+Z");
        await tab.ShouldShow("1,650,000.00");

        await tab.Reload();
        await tab.ShouldShow("1,650,000.00");

        using var folder = new TempFolder();
        var (name, bytes) = await tab.Download(tab["#save"]);
        folder.Write(name, Encoding.UTF8.GetString(bytes));
        Cprisk.Run("run", "type2-ageing", "--input", folder.PathOf(name)).Out.ShouldContain("1,650,000.00");

        await tab.Press("Forget it");
        await Expect(tab["#kept"]).ToBeHiddenAsync();
        await tab.Reload();
        await tab.ShouldShow("1,500,000.00");
    }

    [FactWith(Chromium)]
    public async Task A_grid_is_searched_and_sorted_an_arrow_changes_no_rating_and_a_finding_leads_to_its_row()
    {
        await using var tab = await workbench.Open(Module);
        var banks = Enumerable.Range(1, 30).Select(row => $"Bank {row},cash,{row}00,A,{(row == 25 ? "50" : "")}\n");
        var file = $"counterparty,kind,value,rating_sp,collateral\n{string.Concat(banks)}";
        await tab.Drop("[data-table=exposures]", "banks.csv", file);
        await Expect(tab["#tab-exposures small"]).ToHaveTextAsync("30");

        await tab.Field("S&P rating, row 1").PressAsync("ArrowDown");
        await Expect(tab.Field("S&P rating, row 2")).ToBeFocusedAsync();
        await Expect(tab.Field("S&P rating, row 1")).ToHaveValueAsync("A");

        await tab.Field("Search Exposures").FillAsync("bank 3");
        await tab["[data-table=exposures] [data-sort=value]"].ClickAsync(new() { ClickCount = 2 });
        await Expect(tab["[data-table=exposures] tbody th"]).ToHaveTextAsync(["30", "23", "13", "3"]);

        // Collateral does not count against cash, and a warning says so.
        await tab["#summary [data-goto]"].Filter(new() { HasText = "Bank 25" }).First.DispatchEventAsync("click");
        await Expect(tab.Field("Counterparty, row 25")).ToBeFocusedAsync();
    }

    [FactWith(Chromium)]
    public async Task A_file_that_does_not_load_opens_a_form_whose_layout_reads_the_next_one()
    {
        const string Head = "Open items\nWho;Sort;Late;Owed\n";
        await using var tab = await workbench.Open("type2-ageing");
        await tab.Drop(".grid", "q3.csv", $"{Head}Abel;BRK;yes;1.000,50\nBaker;POL;no;200,00\n");

        await Expect(tab["#layout .preview .header"]).ToContainTextAsync("Owed");
        await Answer("column:category", "#Sort");
        await Answer("meaning:category:BRK", "=intermediary");
        await Answer("meaning:category:POL", "=policyholder");
        await Answer("column:overdue", "#Late");
        await tab["input[name='question:total:gross']"].FillAsync("1300.50");
        await Expect(tab["#layout-outcome"]).ToContainTextAsync("adds up to 1,200.50");
        await Expect(tab["#use-rows"]).ToBeDisabledAsync();
        await tab["input[name='question:total:gross']"].FillAsync("1200.50");
        var (name, layout) = await tab.Download(tab["#save-layout"]);
        await tab.Press("Use these rows");

        await tab.ShouldShow("930.45");
        await Expect(tab["#statement"]).ToContainTextAsync("agreed: gross 1,200.50");

        await tab.Choose(
            tab[".grid [data-open-file]"], (name, layout), ("q4.csv", Bytes($"{Head}Abel;BRK;yes;2.000\n")));
        await tab.ShouldShow("1,800.00");

        Task Answer(string name, string value) => tab[$"select[name='{name}']"].SelectOptionAsync(value);
    }

    [FactWith(Chromium)]
    public async Task A_close_goes_from_two_quarters_files_to_the_pages_to_sign_and_an_archive_that_verifies()
    {
        await using var tab = await workbench.Open(Module);
        await tab.Choose(
            tab["#inputs > .card-head [data-open-file]"],
            Quarter("2026-12-31", "intermediary,yes,2000\nintermediary,no,1000\n"));
        await tab.ShouldShow("1,950.00");
        await tab.Press("Quarterly close");

        var previous = Quarter("2026-09-30", "intermediary,yes,1000\n");
        await tab.Choose(tab[".previous [data-open-file]"], previous[0]);
        await tab.Choose(tab["#close [data-add-files]"], previous[1]);

        await Expect(tab["#movement tr"].Filter(new() { HasText = "Receivables" })).ToContainTextAsync("+1,050.00");
        await Expect(tab["#scenarios tr"].Filter(new() { HasText = "overdue" })).ToContainTextAsync("2,700.00");

        await tab.Field("Prepared by").FillAsync("A <b> & B");
        var pages = Encoding.UTF8.GetString((await tab.Download(tab["[data-download=brief]"])).Bytes);
        pages.ShouldContain("A &lt;b&gt; &amp; B");
        pages.ShouldContain("1,050.00");
        pages.ShouldContain("debts.csv");

        await tab.Choose(
            tab["[data-drop=archive] [data-open-file]"], await tab.Download(tab["[data-download=archive]"]));
        await Expect(tab["#verdict"]).ToContainTextAsync("Verified");
    }

    private static byte[] Bytes(string text) => Encoding.UTF8.GetBytes(text);

    private static (string, byte[])[] Quarter(string date, string rows) =>
    [
        ("close.yaml", Bytes($"as_of: {date}\ninputs: {{ receivables: debts.csv, exposures: [], loans: [] }}")),
        ("debts.csv", Bytes($"category,overdue,gross\n{rows}")),
    ];
}
