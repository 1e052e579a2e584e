using System.IO.Compression;
using System.Security.Cryptography;
using System.Text;

namespace CounterpartyRisk.Cli.Tests.Closing;

public sealed class ArchiveTests : IDisposable
{
    private const string Ledger = "category,overdue,gross\r\nother,no,1000\r\n";

    private readonly TempFolder work = new();
    private readonly TempFolder vault = new();

    public void Dispose()
    {
        work.Dispose();
        vault.Dispose();
    }

    [Fact]
    public void Sources_layouts_and_paths_of_every_kind_verify_after_their_files_are_deleted()
    {
        work.Write("exports/ledger.csv", "Open items\nType;Amount\nBroker;1.000,00\nInsured;3.000,00\n");
        work.Write("layouts/ledger.yaml", """
            header: 2
            columns:
              category: { from: Type, values: { Broker: intermediary, Insured: policyholder } }
              overdue: { value: no }
              gross: { from: Amount }
            """);
        var loans = work.Write("bank/ledger.csv", "value,property_value,property_adjustment\n900,1000,0\n");
        var input = work.Write("close/inputs.yaml", $"""
            as_of: 2026-12-31
            inputs:
              loans: '{loans}'
              receivables:
                sources:
                  - file: ../exports/ledger.csv
                    layout: ..\layouts\ledger.yaml
            """);

        // 15% of 4,000 and of 900 - 80% x 1,000
        Verified(Archive("counterparty-default", "--input", input)).ShouldMatch(@"default risk +615\.00");
    }

    [Fact]
    public void The_options_of_the_command_line_are_kept()
    {
        var bytes = Encoding.Latin1.GetBytes("category;overdue;Betrag \u00E4\nother;no;1.000\n");
        var archive = Archive(
            "counterparty-default@2027.1",
            "--table", $"receivables={work.Write("ledger.csv", bytes)}",
            "--map", "gross=Betrag \u00E4", "--decimal", "comma", "--encoding", "windows-1252", "--dates", "day-first",
            "--as-of", "2026-12-31", "--set", "scr_net=1", "--param", "type2.other_factor=20%");

        var text = Verified(archive);

        // 20% of 1,000, and 15% with no what-if
        text.ShouldMatch(@"default risk +200\.00");
        text.ShouldContain("What-if");
        text.ShouldContain("150.00 in place of 200.00");
    }

    [Fact]
    public void A_filing_is_kept_and_gives_the_figure_of_its_own_run()
    {
        const string Id = "counterparty-default-qrt";
        foreach (var file in Directory.GetFiles(Repository.PathOf($"rules/{Id}/example")))
        {
            work.Write(Path.GetFileName(file), File.ReadAllBytes(file));
        }

        var archive = Archive(Id, "--input", work.PathOf("inputs.yaml"));

        Files(archive).Keys.Count(name => name.EndsWith(".xbrl", StringComparison.Ordinal)).ShouldBe(1);
        var scr = Cprisk.Run("run", Id, "--example", "--format", "json").Output("scr");
        Verified(archive).ShouldContain(scr.ToString("N2", CultureInfo.InvariantCulture));
    }

    [Fact]
    public void Standard_input_is_kept_like_a_file()
    {
        var path = vault.PathOf("run.zip");
        string[] command = ["archive", "type2-ageing", "--table", "receivables=-", "--out", path];
        Cprisk.RunWithInput(Encoding.UTF8.GetBytes(Ledger), command).ShouldSucceed();
        Verified(path).ShouldContain("150.00");
    }

    [Fact]
    public void Own_and_changed_rules_are_kept_and_todays_shipped_rules_give_their_own_figure()
    {
        work.Write("rules/type2/2026.9.yaml", """
            format: 1
            id: type2
            version: "2026.9"
            effective_from: 2026-09-01
            extends: "2019.1"
            parameters: { other_factor: { value: 25% } }
            """);
        work.Write("rules/buffer/1.yaml", """
            format: 1
            id: buffer
            version: "1"
            title: Buffer
            effective_from: 2026-01-01
            inputs: { owed: { type: money } }
            steps:
              charge: { use: type2, with: { lgd_overdue_intermediaries: 0, lgd_other_type2: owed } }
              buffer: charge * 2
            outputs: [buffer]
            """);

        var text = Verified(
            Archive("buffer", "--rules", work.PathOf("rules"), "--set", "owed=100", "--as-of", "2026-12-31"));

        // Twice 25% of 100, and twice 15%
        text.ShouldContain("Changed rules: type2@2026.9");
        text.ShouldContain("30.00 in place of 50.00");
    }

    [Fact]
    public void The_same_run_gives_the_same_archive_which_holds_the_input_byte_for_byte_and_whose_hash_is_printed()
    {
        var first = File.ReadAllBytes(OfLedger());
        File.Delete(vault.PathOf("run.zip"));

        var archive = OfLedger();

        File.ReadAllBytes(archive).ShouldBe(first);
        Files(archive)["inputs/ledger.csv"].ShouldBe(Encoding.UTF8.GetBytes(Ledger));
        Verified(archive).ShouldContain(Hash(first));
    }

    [Fact]
    public void One_changed_byte_in_any_file_fails_with_the_name_of_that_file()
    {
        var archive = OfLedger();
        foreach (var name in Files(archive).Keys)
        {
            var files = Files(archive);
            files[name][files[name].Length / 2] ^= 1;
            ShouldDiffer(Zip(files), name);
        }
    }

    [Fact]
    public void A_changed_file_is_named_without_what_follows_from_it()
    {
        var files = Files(OfLedger());
        files["inputs/ledger.csv"] = Encoding.UTF8.GetBytes(Ledger.Replace("1000", "2000"));

        Differences(Zip(files)).ShouldHaveSingleItem().ShouldStartWith("inputs/ledger.csv has changed");
    }

    [Fact]
    public void With_hashes_that_fit_the_cause_comes_before_what_follows_from_it() =>
        Differences(Rehashed(OfLedger(), "inputs/ledger.csv", "1000", "2000"))[0]
            .ShouldStartWith("The hash of the inputs");

    [Fact]
    public void A_missing_or_added_file_fails_with_its_name()
    {
        var archive = OfLedger();
        foreach (var name in Files(archive).Keys)
        {
            ShouldDiffer(Zip(Files(archive).Where(file => file.Key != name)), name);
        }

        ShouldDiffer(Zip(Files(archive).Append(new("../extra.csv", [1]))), "../extra.csv is not listed");
    }

    [Theory]
    [InlineData("inputs/ledger.csv", "1000", "2000", "The output 'scr' is 150 in record.json, but 300 when run again.")]
    [InlineData("inputs/ledger.csv", "other", "policyholder", "The hash of the inputs")]
    [InlineData("inputs/ledger.csv", "1000", "x", "The run cannot be repeated")]
    [InlineData("record.json", "\"charge\": 150", "\"charge\": 151", "In row 1 of the table 'receivables', 'charge'")]
    [InlineData("record.json", "\"findings\": [", "\"findings\": [{ \"code\": \"odd\" }", "The finding odd")]
    [InlineData("rules/type2-ageing/2016.1.yaml", "format: 1", "format: 1 #", "The text of type2-ageing@2016.1")]
    public void With_hashes_that_fit_the_new_run_finds_the_change(string name, string from, string to, string said) =>
        ShouldDiffer(Rehashed(OfLedger(), name, from, to), said);

    [Fact]
    public void A_path_in_an_archive_never_leads_to_the_disk()
    {
        var ledger = work.Write("ledger.csv", Ledger);
        var input = work.Write("inputs.yaml", $"receivables: '{ledger}'");
        var archive = Archive("type2-ageing", "--input", input);
        var other = work.Write("other.csv", Ledger);

        ShouldDiffer(Rehashed(archive, "inputs/inputs.yaml", ledger, other), "there is no such file");
    }

    [Fact]
    public void A_file_that_is_no_archive_is_refused()
    {
        var cut = vault.Write("cut.zip", File.ReadAllBytes(OfLedger())[..500]);

        Cprisk.Run("verify", cut).ShouldBeRefused("cut.zip", "damaged");
        Cprisk.Run("verify", vault.Write("text.zip", Ledger)).ShouldBeRefused("not an archive");
        Cprisk.Run("verify", Zip([new("photo.png", [1])])).ShouldBeRefused("not an archive");
        Cprisk.Run("verify", vault.PathOf("absent.zip")).ShouldBeRefused("no such file");
    }

    [Fact]
    public void An_archive_over_the_limit_is_refused_before_it_is_unpacked() =>
        Should.Throw<Engine.RulebookException>(() => Reports.Archives.OpenedArchive.Open(
                Data.DataFile.At(OfLedger()), new() { MaxWorkbookBytes = 1_000 }, default))
            .Message.ShouldContain("1,000 bytes");

    [Fact]
    public void An_archive_that_does_not_verify_is_not_compared()
    {
        var changed = Rehashed(OfLedger(), "inputs/ledger.csv", "1000", "2000");
        Cprisk.Run("compare", "type2-ageing", changed, changed).ShouldBeRefused("does not verify");
    }

    [Fact]
    public void An_existing_file_stays_and_a_refused_run_leaves_none()
    {
        var earlier = vault.Write("earlier.zip", "earlier");

        Cprisk.Run("archive", "aggregation", "--example", "--out", earlier).ShouldBeRefused("never replaces");
        Cprisk.Run("archive", "aggregation", "--out", vault.PathOf("new.zip")).ShouldBeRefused("scr_type1");

        Directory.GetFiles(vault.Path).Select(File.ReadAllText).ShouldBe(["earlier"]);
    }

    private static string Hash(byte[] bytes) => Convert.ToHexStringLower(SHA256.HashData(bytes));

    private static Dictionary<string, byte[]> Files(string archive)
    {
        using var zip = ZipFile.OpenRead(archive);
        return zip.Entries.ToDictionary(entry => entry.FullName, entry =>
        {
            using var content = new MemoryStream();
            entry.Open().CopyTo(content);
            return content.ToArray();
        });
    }

    // The lines between the verdict and the first empty line.
    private static string[] Differences(string archive) =>
    [
        .. Cprisk.Run("verify", archive).Out.Split('\n', StringSplitOptions.TrimEntries)
            .Skip(1)
            .TakeWhile(line => line != ""),
    ];

    private static void ShouldDiffer(string archive, string said)
    {
        var run = Cprisk.Run("verify", archive);
        run.Exit.ShouldBe(1, run.Out + run.Error);
        run.Out.ShouldContain(said, Case.Sensitive, run.Out);
    }

    private string OfLedger() => Archive("type2-ageing", "--table", $"receivables={work.Write("ledger.csv", Ledger)}");

    private string Archive(params string[] arguments)
    {
        var path = vault.PathOf("run.zip");
        Cprisk.Run(["archive", .. arguments, "--out", path]).ShouldSucceed();
        return path;
    }

    // On another path, and with the files that it was made from gone.
    private string Verified(string archive)
    {
        Array.ForEach(Directory.GetFiles(work.Path, "*", SearchOption.AllDirectories), File.Delete);
        return Cprisk.Run("verify", vault.Write("elsewhere/copy.zip", File.ReadAllBytes(archive))).ShouldSucceed().Out;
    }

    private string Rehashed(string archive, string name, string from, string to)
    {
        var files = Files(archive);
        var before = Hash(files[name]);
        Replace(name, from, to);
        Replace("SHA256SUMS", before, Hash(files[name]));
        return Zip(files);

        void Replace(string file, string old, string @new) =>
            files[file] = Encoding.UTF8.GetBytes(Encoding.UTF8.GetString(files[file]).Replace(old, @new));
    }

    private string Zip(IEnumerable<KeyValuePair<string, byte[]>> files)
    {
        using var stream = new MemoryStream();
        using (var zip = new ZipArchive(stream, ZipArchiveMode.Create))
        {
            foreach (var (name, bytes) in files)
            {
                using var entry = zip.CreateEntry(name).Open();
                entry.Write(bytes);
            }
        }

        return vault.Write("changed.zip", stream.ToArray());
    }
}
