using CounterpartyRisk.Cli.Tests.Release;

namespace CounterpartyRisk.Cli.Tests;

public sealed class FilingTests : IDisposable
{
    private const string Id = "counterparty-default-qrt";

    // The example's SCR, from the arithmetic in its golden case.
    private const decimal Scr = 2_263_983.29m;

    private static readonly string Filing = Repository.PathOf($"rules/{Id}/example/filing.xbrl");
    private static readonly string Counterparties = Repository.PathOf($"rules/{Id}/example/counterparties.csv");

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_filled_table_lists_the_largest_first_and_keeps_what_the_user_gave()
    {
        var path = folder.PathOf("mine.xlsx");
        Cprisk.Run("template", Id, "--input", Filing, "--table", $"counterparties={Counterparties}", "--out", path)
            .ShouldSucceed().Out.ShouldContain("8 rows");

        var run = Run("--table", $"counterparties={path}", "--show", "counterparties");
        run.Output("scr").ShouldBe(Scr, 0.005m);
        run.Json.GetProperty("tables").GetProperty("counterparties").EnumerateArray()
            .Select(row => row.GetProperty("name").GetString()).Take(4)
            .ShouldBe(["North Re", "Summit Re", "Islet Re", "Harbour Bank"]);
    }

    [Fact]
    public void The_table_is_written_although_only_it_can_settle_a_refusal()
    {
        var assets = folder.Write("a.csv", "asset,issuer,group,cic\nx,A,G,XT72\ny,A,H,XT72");
        var positions = folder.Write("p.csv", "asset,value\nx,1\ny,2");
        string[] inputs = ["--input", Filing, "--table", $"assets={assets}", "--table", $"asset_positions={positions}"];
        Cprisk.Run(["run", Id, .. inputs]).ShouldBeRefused("two groups", "counterparties");
        Cprisk.Run(["template", Id, .. inputs, "--out", folder.PathOf("a.xlsx")])
            .ShouldSucceed().Error.ShouldContain("two groups");
    }

    [Fact]
    public void A_rulebook_with_no_such_table_says_so() =>
        Cprisk.Run("template", "aggregation", "--example", "--out", folder.PathOf("a.xlsx"))
            .ShouldBeRefused("has no table that is filled");

    [Fact]
    public void It_runs_on_the_released_module()
    {
        Release1.Copy(folder, Release1.Rules, Release1.FilesOf(Release1.Rules, Release1.Module));
        Run("--table", $"counterparties={Counterparties}", "--rules", folder.Path).Output("scr").ShouldBe(Scr, 0.005m);
    }

    private static Cprisk Run(params string[] more) => Cprisk
        .Run(["run", Id, "--input", Filing, "--set", "overdue_intermediaries=400000", "--format", "json", .. more])
        .ShouldSucceed();
}
