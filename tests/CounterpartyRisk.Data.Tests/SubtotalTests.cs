using static CounterpartyRisk.Data.Tests.Sample;
using static CounterpartyRisk.Data.Tests.Stones;

namespace CounterpartyRisk.Data.Tests;

public sealed class SubtotalTests
{
    [Theory]
    [InlineData(";30|;17|*;47|;20|;11|*;31")]
    [InlineData(";30|;17|*;47|;20|;11|*;31|**;78")]
    [InlineData("a;30|b;17|Nord Ergebnis;47|c;20|d;11|Süd Ergebnis;31")]
    [InlineData("a;30|b;17|Konto 1;47|c;20|d;11|Konto 2;31")]
    [InlineData("a;30|b;17|;47|c;20|d;11|;31")]
    [InlineData("= North;47|a;30|b;17|= South;31|c;20|d;11")]
    [InlineData("Yhteensä;78|a;30|b;17|c;31")]
    [InlineData("Total Energies;30|b;17|*;47|c;31|*;31")]
    public void Marked_sums_are_refused_and_can_be_skipped(string rows) =>
        Settled(Csv(rows), "CR4303").ShouldBeQuiet().Total().ShouldBe(78);

    [Fact]
    public void Sums_of_rounded_amounts_are_known() =>
        Refused(() => Weigh(Csv(";3000|;1700|*;4701|;2000|;1100|*;3099")), "lines 4 ('*') and 7");

    [Theory]
    [InlineData("Everyone;70|a;40|b;30", "line 2 ('Everyone')")]
    [InlineData("Alle Debitoren;70|a;35|b;35", "line 2 ('Alle Debitoren')")]
    [InlineData("a;40|b;30|Tous les clients;70|c;5", "line 4 ('Tous les clients')")]
    [InlineData("a;412,5|b;301,25|Kaikki;713,75", "line 4 ('Kaikki')")]
    [InlineData("a;30|b;17|c;47|d;20|e;11|f;31", "lines 4 ('c') and 7")]
    public void Sums_without_a_mark_get_a_warning(string rows, string part) =>
        Weigh(Csv(rows)).ShouldWarn("CR4303", part);

    [Fact]
    public void Long_blocks_are_found_in_a_long_file()
    {
        var block = Repeat("a;3|b;4|", 1000);

        Weigh(Csv($"c;7000|{block}")).ShouldWarn("CR4303", "line 2");
        Refused(() => Weigh(Csv($"{block}c;7000|{block}d;7000|e;1")), "lines 2002 and 4003");
    }

    [Theory]
    [InlineData("a;100|b;100|c;200")]
    [InlineData("a;200|b;100|c;100")]
    [InlineData("a;100|b;200|c;300|d;70")]
    [InlineData("Total Energies;100|b;100|c;200")]
    [InlineData("a;100|Total Energies;100|c;200|d;7")]
    [InlineData("a;100|b;100|Total Energies;200|d;7")]
    [InlineData("a;100|b;100|a;100|b;100|a;100|b;100")]
    [InlineData("a;100|a;-100|b;250|b;-250|c;100")]
    [InlineData("E*Trade;50|#4711;50|c;100")]
    public void Ordinary_rows_raise_no_alarm(string rows) => Weigh(Csv(rows)).ShouldBeQuiet();

    [Theory]
    [InlineData(8, 100_000)]
    [InlineData(60, 100_000)]
    [InlineData(700, 100_000)]
    [InlineData(60, 50)]
    public void Random_ledgers_are_not_refused_and_seldom_warned_of(int rows, int largest)
    {
        var random = new Random(rows);
        var results = Enumerable.Range(0, 40).Select(_ => Weigh(Csv(string.Join('|', Enumerable.Range(0, rows)
            .Select(_ => $"Firm {random.Next(rows)};{random.Next(-largest / 10, largest)}")))));

        results.Count(result => result.Told().Contains("warning", StringComparison.Ordinal)).ShouldBeLessThan(3);
    }

    private static string Csv(string rows) => $"seller;price\n{rows.Replace('|', '\n')}";
}
