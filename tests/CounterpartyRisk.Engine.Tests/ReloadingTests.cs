namespace CounterpartyRisk.Engine.Tests;

public sealed class ReloadingTests : IDisposable
{
    private readonly TempFolder folder = new();

    public ReloadingTests()
    {
        SaveFee("2");
        folder.Write("total/1.yaml", Sample.Text("""
            inputs: { t: { columns: { a: { type: number } } } }
            steps: { t.first: { use: fee, pass: [a] }, t.second: { use: fee, pass: [a] }, x: "Sum(t, first + second)" }
            outputs: [x]
            """, "total"));
    }

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_saved_edit_is_taken_and_a_rulebook_already_loaded_stays_as_it_was()
    {
        var rules = new ReloadingLibrary(folder.Path);
        var before = rules.Current.Library;
        rules.Refresh().Library.ShouldBeSameAs(before);

        SaveFee("3");

        Total(rules.Refresh().Library, 10).ShouldBe(60);
        Total(before, 10).ShouldBe(40);
    }

    [Theory]
    [InlineData("nonsense")]
    [InlineData("[")]
    public void A_broken_edit_keeps_the_last_good_set_and_says_so_until_it_is_mended(string rate)
    {
        var rules = new ReloadingLibrary(folder.Path);
        SaveFee(rate);

        rules.Refresh().Problems[0].File.ShouldEndWith("1.yaml");
        rules.Refresh().IsStale.ShouldBeTrue();
        Total(rules.Current.Library, 10).ShouldBe(40);

        SaveFee("2");
        rules.Refresh().IsStale.ShouldBeFalse();
    }

    [Fact]
    public void An_edit_that_breaks_only_a_rulebook_that_uses_it_is_not_taken()
    {
        var rules = new ReloadingLibrary(folder.Path);
        folder.Write("fee/1.yaml", Sample.Text("inputs: { b: { type: number } }\noutputs: [b]", "fee"));
        rules.Refresh().Problems[0].Message.ShouldContain("takes no 'a'");
    }

    [Fact]
    public async Task Runs_on_many_threads_during_reloads_give_the_single_thread_results()
    {
        var rules = new ReloadingLibrary(folder.Path);
        var reloads = Task.Run(() =>
        {
            for (var i = 0; i < 30; i++)
            {
                SaveFee((i % 3) switch { 0 => "3", 1 => "broken", _ => "2" });
                rules.Refresh();
            }
        });
        var threads = Enumerable.Range(1, 8).Select(thread => Task.Factory.StartNew(
            () =>
            {
                do
                {
                    var (library, rows) = (rules.Current.Library, 300 * thread);
                    var rate = library.Get("fee").Run(new RunInputs().Set("a", 1))["x"].AsDecimal();
                    rate.ShouldBeOneOf(2, 3);
                    Total(library, rows).ShouldBe(2 * rate * rows);
                    Thread.Sleep(1);
                }
                while (!reloads.IsCompleted);
            },
            TaskCreationOptions.LongRunning));
        await Task.WhenAll([reloads, .. threads]);
    }

    private static decimal Total(RulebookLibrary library, int rows)
    {
        var inputs = new RunInputs().SetTable("t", TableSource.From(Enumerable.Repeat(new { A = 1m }, rows)));
        return library.Get("total").Run(inputs)["x"].AsDecimal();
    }

    private void SaveFee(string rate)
    {
        var body =
            $"parameters:\n  rate: {rate}\ninputs: {{ a: {{ type: number }} }}\nsteps: {{ x: a * rate }}\noutputs: [x]";
        folder.Write("fee/1.yaml", Sample.Text(body, "fee"));
    }
}
