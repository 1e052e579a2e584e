using System.Text.Json.Nodes;

namespace CounterpartyRisk.Cli.Tests;

/// <summary>What the shipped rulebooks declare so that a plain file is neither misread nor refused in vain.</summary>
public sealed class MisreadTests
{
    private const string Exposure = "counterparty;kind;value";

    [Theory]
    [InlineData($"{Exposure};Bonität\nElm;cash;100;BBB+", "CR4206", "rating_sp: Bonität")]
    [InlineData($"{Exposure};Note\nElm;cash;100;Baa1", "CR4206", "rating_moodys: Note")]
    [InlineData($"{Exposure};rating;Agence\nElm;cash;100;A+;A.M. Best", "CR4207", "rating_am_best: rating")]
    public void A_rating_that_would_be_lost_or_misread_is_refused(string csv, string code, string key) =>
        Run("exposures", csv).ShouldBeRefused(code, key);

    [Theory]
    [InlineData($"{Exposure};Bonität\nElm;cash;100;A\nOak;cash;50;B", "holds values of 'rating_sp'")]
    [InlineData($"{Exposure};Bonitätsstufe\nElm;cash;100;2", "holds values of 'cqs'")]
    [InlineData($"{Exposure};Merito di credito\nElm;cash;100;CQS 2", "holds values of 'cqs'")]
    [InlineData($"{Exposure};rating;Standard & Poor's\nElm;cash;100;A;BB", "gives 'rating_sp' too")]
    [InlineData($"{Exposure};Moody's;Standard & Poor's LT\nElm;cash;100;A1;BB", "nearly the absent column")]
    [InlineData($"{Exposure};Konzern\nElm;cash;100;Wood", "suggests the absent column 'group'")]
    [InlineData($"{Exposure};Sicherheiten\nElm;cash;100;40", "suggests the absent column 'collateral'")]
    [InlineData($"{Exposure}\nElm;cash;100\nＥｌｍ;cash;100", "taken as two")]
    [InlineData($"{Exposure}\nCrédit Elm;cash;100\nCREDIT ELM;cash;100", "taken as two")]
    public void A_value_that_may_be_lost_gets_a_warning(string csv, string part) =>
        Warnings("exposures", csv).ShouldContain(message => message.Contains(part, StringComparison.Ordinal));

    [Theory]
    [InlineData("Instrument;exposure")]
    [InlineData("Counterparty;exposure")]
    [InlineData("Instrument;exposure;Counterparty")]
    public void The_released_title_of_a_column_still_names_it(string header) => Cprisk.RunWithInput(
        System.Text.Encoding.UTF8.GetBytes($"{header}\n{string.Join(';', header.Split(';').Select(_ => "7"))}"),
        [
            "run", "risk-mitigation-by-exposure", "--as-of", "2027-12-31", "--table", "instruments=-",
            "--set", "bscr_without=10", "--set", "bscr_with=8",
        ]).ShouldSucceed();

    [Fact]
    public void A_source_that_converts_to_euro_brings_in_the_limit_for_mortgages()
    {
        using var folder = new TempFolder();
        folder.Write("loans.csv", "value;property_value;Devise\n4000000;1000000;USD");
        var inputs = folder.Write("inputs.yaml", """
            inputs:
              loans:
                sources:
                  - file: loans.csv
                    other_columns: match
                    currency: { from: Devise, to: EUR, rates: { USD: 0.5 } }
            """);
        Cprisk.Run("run", "counterparty-default", "--as-of", "2026-12-31", "--input", inputs, "--format", "json")
            .ShouldSucceed().Out.ShouldContain("mortgage-above-limit");
    }

    [Fact]
    public void A_format_1_case_may_quote_whole_findings_of_the_release()
    {
        using var folder = new TempFolder();
        folder.Write("a.csv", "Debtor,category,gross,Town\nElm,other,100.125,Bonn");
        var golden = folder.Write("a.golden.yaml", """
            format: 1
            rulebook: counterparty-default
            as_of: 2026-12-31
            cases:
              - name: A ledger
                origin: "Art. 202: 15% x 100.125"
                inputs: { exposures: [], loans: [], receivables: a.csv }
                expect: { scr: 15.01875 }
                findings:
                  - { severity: note, message: "the columns 'Debtor' and 'Town' were not read." }
                  - severity: warning
                    message: since commas part the fields. Add --decimal point to confirm that
            """);
        Cprisk.Run("test", golden).ShouldSucceed();
    }

    [Theory]
    [InlineData("exposures", $"{Exposure};cqs;Standard & Poor's outlook\nElm;cash;100;2;Stable")]
    [InlineData("exposures", $"{Exposure};Segment;Sicherheiten\nElm;cash;100;A;0\nOak;cash;50;B;0")]
    [InlineData("exposures", $"{Exposure};cqs;Bonität;Standard;guarantor\nElm;cash;100;2;BBB+;yes;#N/A")]
    [InlineData("exposures", $"Best estimate;;;\n{Exposure};rating\nElm;cash;100;A+")]
    [InlineData("receivables", "category;gross;Debtor ID;Current;Set-off date;reference\nother;100;7;25;2026-01-01;-")]
    [InlineData("receivables", "category;gross;Set-off (Y/N);Sparte;Branch\nother;100;N;H;CR\nother;30;N;S;")]
    [InlineData("loans", "Borrower;value;property_value\n4711;100;500")]
    public void An_ordinary_file_gets_no_warning_from_reading(string table, string csv) =>
        Run(table, csv).ShouldSucceed().Out.ShouldNotContain("\"CR4");

    private static IEnumerable<string> Warnings(string table, string csv) =>
        from finding in JsonNode.Parse(Run(table, csv).ShouldSucceed().Out)!["findings"]!.AsArray()
        where (string?)finding["severity"] == "warning"
        select (string)finding["message"]!;

    private static Cprisk Run(string table, string csv) => Cprisk.RunWithInput(
        System.Text.Encoding.UTF8.GetBytes(csv),
        ["run", "counterparty-default", "--as-of", "2026-12-31", "--table", $"{table}=-", "--format", "json"]);
}
