namespace CounterpartyRisk.Engine.Tests;

/// <summary>Tables of several batches, against the same sums in plain C#.</summary>
public class LargeTableTests
{
    private const string Rulebook = """
        inputs:
          sales:
            columns:
              shop: { type: text }
              item: { type: text, optional: true }
              amount: { type: money }
              rebate: { type: money, default: 1 }
          prices: { columns: { item: { type: text }, price: { type: money } } }
        tables:
          shops: { from: sales, group_by: [shop] }
          large: { from: sales, where: amount > 500 }
          all: { from: [{ from: large, pass: [amount] }, { from: prices, with: { amount: price } }] }
        steps:
          sales.copy: amount
          sales.price: First(prices, price, not IsBlank(this.item) and item == this.item)
          sales.net: copy - rebate - IfBlank(price, 0)
          shops.total: Sum(sales, net)
          shops.items: CountDistinct(sales, item)
          sales.spread: shops.total - net
          large.twice: 2 * copy
          spread_total: Sum(sales, spread)
          item_count: Sum(shops, items)
          rebates: Count(sales, Given(rebate))
          doubled: Sum(large, twice)
          everything: Sum(all, amount)
        outputs: [spread_total, item_count, rebates, doubled, everything]
        """;

    [Theory]
    [InlineData(1, false)]
    [InlineData(513, false)]
    [InlineData(1025, true)]
    [InlineData(3000, false)]
    public void Groups_lookups_and_unions_give_the_plain_sums(int count, bool holdsAllRows)
    {
        var random = new Random(count);
        Sale[] sales = [.. Enumerable.Range(0, count).Select(row => new Sale(
            $"Shop {random.Next(700)}",
            random.Next(5) == 0 ? null : $"Item {random.Next(900)}",
            row < 600 ? 7 : random.Next(1000),
            row < 1100 || random.Next(2) == 0 ? null : random.Next(3)))];
        ItemPrice[] prices =
            [.. Enumerable.Range(0, 800).Select(row => new ItemPrice($"Item {random.Next(900)}", row))];

        var result = Run(Rulebook, sales, prices, new RunOptions { HoldsAllRows = holdsAllRows });

        var shops = sales.ToLookup(sale => sale.Shop);
        var large = sales.Where(sale => sale.Amount > 500).Sum(sale => sale.Amount);
        result.Outputs.Values.Select(value => value.AsDecimal()).ShouldBe(
        [
            sales.Sum(sale => shops[sale.Shop].Sum(Net) - Net(sale)),
            shops.Sum(shop => shop.DistinctBy(sale => sale.Item).Count()),
            sales.Count(sale => sale.Rebate is not null),
            2 * large,
            large + prices.Sum(price => price.Price),
        ]);

        decimal Net(Sale sale) =>
            sale.Amount - (sale.Rebate ?? 1) - (Array.Find(prices, price => price.Item == sale.Item)?.Price ?? 0);
    }

    [Fact]
    public void A_lookup_by_key_does_work_in_proportion_to_the_rows()
    {
        const int Rows = 5000;
        var sales = Enumerable.Range(0, Rows).Select(row => new Sale("Shop", $"Item {row % 2}", 1, null));
        var prices = Enumerable.Range(0, Rows).Select(row => new ItemPrice($"Item {row % 2}", 0));
        var options = new RunOptions { Limits = new Limits { MaxWork = 100 * Rows } };
        Run(Rulebook, sales, prices, options)["item_count"].ShouldBe((Value)2m);
    }

    [Fact]
    public void Every_row_on_which_a_step_fails_is_reported_and_no_later_step_runs()
    {
        var text = Rulebook.Replace(
            "sales.copy: amount", "sales.copy: amount * (1 / (amount / rebate))", StringComparison.Ordinal);
        var sales = Enumerable.Range(1, 2000).Select(row => new Sale("Shop", null, row is 3 or 1500 ? 0 : 1, null));
        var refusal = Should.Throw<RulebookException>(() => Run(text, sales, [], null));
        refusal.Diagnostics.Select(problem => problem.Field).ShouldBe(["sales[2]", "sales[1499]"]);
    }

    private static RunResult Run(
        string text, IEnumerable<Sale> sales, IEnumerable<ItemPrice> prices, RunOptions? options) =>
        RulebookLibrary.FromText(Sample.Text(text)).Get("sample").Run(
            new RunInputs().SetTable("sales", TableSource.From(sales)).SetTable("prices", TableSource.From(prices)),
            options);

    public sealed record Sale(string Shop, string? Item, decimal Amount, decimal? Rebate);

    public sealed record ItemPrice(string Item, decimal Price);
}
