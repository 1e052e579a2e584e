using System.Data;

namespace CounterpartyRisk.Engine.Tests;

public class HostRowTests
{
    private static readonly Rulebook Invoices = Sample.Load("""
        inputs:
          invoices:
            columns:
              amount: { type: money, min: 0 }
              paid_so_far: { type: money, default: 0 }
              kind: { type: text, choices: [retail, key_account], default: retail }
              due: { type: date, optional: true }
        steps:
          open: "Sum(invoices, amount - paid_so_far, kind == 'key_account')"
          last: "Max(invoices, due, not IsBlank(due))"
        outputs: [open, last]
        """);

    private enum Kind
    {
        Retail,
        KeyAccount,
    }

    [Fact]
    public void Objects_dictionaries_and_a_reader_give_the_same_record()
    {
        using var table = new DataTable
        {
            Columns =
            {
                { "AMOUNT", typeof(double) },
                { "paid_so_far", typeof(int) },
                "Kind",
                { "due", typeof(DateTime) },
            },
        };
        table.Rows.Add(100.1, 40, "Key account", new DateTime(2026, 3, 1));
        table.Rows.Add(7, DBNull.Value, DBNull.Value, DBNull.Value);
        Invoice[] objects =
            [new(100.10m, 40, Kind.KeyAccount, new DateOnly(2026, 3, 1)), new(7, null, Kind.Retail, null)];
        Dictionary<string, object?>[] dictionaries =
        [
            new() { ["amount"] = "100.1", ["paid_so_far"] = 40L, ["kind"] = "key_account", ["due"] = "2026-03-01" },
            new() { ["amount"] = 7 },
        ];

        var result = Run(TableSource.From(objects));

        (result["open"].AsDecimal(), result["last"].AsDate()).ShouldBe((60.1m, new DateOnly(2026, 3, 1)));
        Run(TableSource.From(dictionaries)).ToJson().ShouldBe(result.ToJson());
        Run(TableSource.FromReader(table.CreateDataReader())).ToJson().ShouldBe(result.ToJson());
    }

    [Fact]
    public void Another_value_gives_another_hash() =>
        Run(TableSource.From([new { Amount = 1m }])).InputsSha256.ShouldNotBe(
            Run(TableSource.From([new { Amount = 1.01m }])).InputsSha256);

    [Fact]
    public void Every_bad_cell_is_named_as_data()
    {
        var rows = TableSource.From([new { Amount = 1.0 }, new { Amount = double.NaN }, new { Amount = -1.0 }]);
        Should.Throw<RulebookException>(() => Run(rows)).Diagnostics.Select(problem => (problem.Code, problem.Field))
            .ShouldBe([("CR4003", "invoices[1].amount"), ("CR4003", "invoices[2].amount")]);
    }

    [Fact]
    public void A_property_that_is_nearly_an_absent_column_is_refused() =>
        Sample.Refusal(() => Run(TableSource.From([new { Amount = 1m, PayedSoFar = 1m }])))
            .Message.ShouldContain("nearly the absent column 'paid_so_far'");

    [Fact]
    public void A_column_that_only_a_derived_type_has_is_not_passed_over()
    {
        Bill[] rows = [new() { Amount = 5 }, new PartPaidBill { Amount = 5, PaidSoFar = 2 }];
        Sample.Refusal(() => Run(TableSource.From(rows))).Message.ShouldContain("row 2 is a PartPaidBill");
    }

    [Fact]
    public void A_derived_type_that_adds_no_column_is_read()
    {
        Bill[] rows = [new NotedBill { Amount = 5, Note = "Late" }];
        Run(TableSource.From(rows))["open"].AsDecimal().ShouldBe(5);
    }

    [Fact]
    public void A_sequence_that_refills_its_objects_gives_each_of_its_rows()
    {
        Bill[] pool = [new(), new(), new()];
        var rows = Enumerable.Range(1, 600).Select(amount =>
        {
            var bill = pool[Math.Min(amount - 1, 1 + (amount % 2))];
            bill.Amount = amount;
            return bill;
        });
        Run(TableSource.From(rows))["open"].AsDecimal().ShouldBe(600 * 601 / 2);
    }

    [Theory]
    [InlineData(511)]
    [InlineData(512)]
    [InlineData(1_025)]
    public void An_array_a_list_and_a_sequence_give_every_row_once(int count)
    {
        var rows = Enumerable.Range(1, count).Select(amount => new Bill { Amount = amount });
        ((IEnumerable<Bill>[])[rows.ToArray(), rows.ToList(), rows])
            .Select(all => Run(TableSource.From(all))["open"].AsDecimal())
            .ShouldAllBe(total => total == count * (count + 1) / 2);
    }

    [Fact]
    public void Dictionaries_of_any_value_type_are_read_by_their_keys()
    {
        var counts = Sample.Load("""
            inputs: { t: { columns: { count: { type: integer } } } }
            steps: { x: "Sum(t, count)" }
            outputs: [x]
            """);
        Dictionary<string, int>[] rows = [new() { ["count"] = 7 }];
        counts.Run(new RunInputs().SetTable("t", TableSource.From(rows)))["x"].AsDecimal().ShouldBe(7);
    }

    [Fact]
    public void A_null_row_is_refused()
    {
        Sample.Refusal(() => Run(TableSource.From(new Invoice[1]))).Message.ShouldBe("row 1 is null.");
        Sample.Refusal(() => Run(TableSource.From(new Dictionary<string, object?>[1])))
            .Message.ShouldBe("row 1 is null.");
    }

    [Fact]
    public void A_reader_that_is_used_up_does_not_give_zero()
    {
        using var table = new DataTable { Columns = { "amount" } };
        var rows = TableSource.FromReader(table.CreateDataReader());
        Run(rows);
        Should.Throw<InvalidOperationException>(() => Run(rows));
    }

    [Fact]
    public void A_run_over_endless_rows_can_be_cancelled()
    {
        using var cancellation = new CancellationTokenSource();
        var inputs = new RunInputs().SetTable("invoices", TableSource.From(Endless()));
        Should.Throw<OperationCanceledException>(() => Invoices.Run(inputs, null, cancellation.Token));

        IEnumerable<Invoice> Endless()
        {
            for (var i = 0; ; i++)
            {
                if (i == 5_000)
                {
                    cancellation.Cancel();
                }

                yield return new Invoice(1, 0, Kind.Retail, null);
            }
        }
    }

    [Fact]
    public void A_blank_result_cannot_be_read_as_a_number_or_a_date()
    {
        var blank = Run(TableSource.From<Invoice>([]))["last"];
        Should.Throw<InvalidOperationException>(() => blank.AsDecimal());
        Should.Throw<InvalidOperationException>(() => blank.AsDate());
    }

    private static RunResult Run(TableSource rows) =>
        Invoices.Run(new RunInputs().SetTable("invoices", rows), new RunOptions { HashInputs = true });

    private sealed record Invoice(decimal Amount, decimal? PaidSoFar, Kind Kind, DateOnly? Due);

    private class Bill
    {
        public decimal Amount { get; set; }

        public Kind Kind { get; } = Kind.KeyAccount;
    }

    private sealed class PartPaidBill : Bill
    {
        public decimal PaidSoFar { get; init; }
    }

    private sealed class NotedBill : Bill
    {
        public string? Note { get; init; }
    }
}
