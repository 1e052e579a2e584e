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
    [InlineData("exposures", $"{Exposure};cqs;Bonität;Standard;guarantor\nElm;cash;100;2;BBB+;yes;#N/A")]
    [InlineData("exposures", $"Best estimate;;;\n{Exposure};rating\nElm;cash;100;A+")]
    [InlineData("receivables", "category;gross;Debtor ID;Current;Set-off date;reference\nother;100;7;25;2026-01-01;-")]
    [InlineData("loans", "Borrower;value;property_value\n4711;100;500")]
    public void An_ordinary_file_gets_no_warning_from_reading(string table, string csv) =>
        Run(table, csv).ShouldSucceed().Out.ShouldNotContain("\"CR4");

    private static Cprisk Run(string table, string csv) => Cprisk.RunWithInput(
        System.Text.Encoding.UTF8.GetBytes(csv),
        ["run", "counterparty-default", "--as-of", "2026-12-31", "--table", $"{table}=-", "--format", "json"]);
}
