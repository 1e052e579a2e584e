using static CounterpartyRisk.Data.Tests.Sample;

namespace CounterpartyRisk.Data.Tests;

public sealed class ScaleTests
{
    public static TheoryData<string> Titles { get; } =
    [
        "Beløb i t.kr.", "Beløb i 1.000 kr.", "DKK '000", "Beløb i mia. kr.", "Belopp i tkr", "Belopp i Mdkr",
        "Saamiset, 1 000 euroa", "Luvut tuhansina euroina", "Saamiset (t€)", "milj. euroa", "Summat 1000 €",
        "tuhandetes eurodes", "tūkst. EUR", "tūkstošos eiro", "tūkstančiais eurų", "w tys. zł", "w tysiącach złotych",
        "v tis. Kč", "v tisícoch eur", "v tisoč evrih", "u tisućama eura", "adatok E Ft-ban", "eFt", "în mii lei",
        "в хил. лв.", "σε χιλιάδες ευρώ", "Ποσά σε εκ. €", "f'eluf ta' ewro", "i mílte euro", "valori in mila euro",
        "importi in €/000", "em milhares de euros", "en millones", "Bedragen x € 1.000", "Angaben in T €",
        "Tausendeuro", "en Md€", "EUR 10^3", "in 1.000.000 EUR", "Amounts in K",
    ];

    [Theory]
    [MemberData(nameof(Titles))]
    public void A_scale_above_the_header_is_refused_in_any_language(string title) =>
        Refused($"{title};\nname;amount\na;2", "a.csv:1: error CR4204", "may scale the numbers");

    [Theory]
    [InlineData("Beløb i kr.")]
    [InlineData("Saamiset euroina")]
    [InlineData("Duna Biztosító Kft.")]
    [InlineData("EFT receipts")]
    [InlineData("Invoices over 1,000 EUR")]
    [InlineData("Posten ab 1.000 €")]
    [InlineData("Total: EUR 1000")]
    [InlineData("Cover EUR 1,000,000")]
    [InlineData("Printed by T. Elf for Mia")]
    [InlineData("Buchungskreis 1000")]
    [InlineData("Account 21 000 EUR")]
    public void A_title_without_a_scale_is_passed_over(string title) =>
        Read($"{title};\nname;amount\na;2").Told().ShouldNotContain("warning");

    [Theory]
    [InlineData("Amount (t.kr.)", "2000")]
    [InlineData("Amount i tkr", "2000")]
    [InlineData("Amount (1 000 euroa)", "2000")]
    [InlineData("Amount w tys. zł", "2000")]
    [InlineData("Amount (E Ft)", "2000")]
    [InlineData("Amount (mio. kr.)", "2000000")]
    [InlineData("Amount (Md€)", "2000000000")]
    public void A_scale_in_the_header_is_applied(string header, string amount) =>
        Read($"name;{header}\na;2").Column("amount").ShouldBe(amount);

    [Fact]
    public void A_scale_in_a_number_format_may_be_two_words() => Refused(
        () => Read(File("a.xlsx", Xlsx.Of(("Data", ["name;amount", "a;5@0 \"t. kr.\""])))), "labels 't. kr.'");
}
