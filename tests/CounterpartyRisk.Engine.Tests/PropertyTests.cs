using System.Numerics;
using CounterpartyRisk.Engine.Numbers;
using CsCheck;
using NCalc;

namespace CounterpartyRisk.Engine.Tests;

public class PropertyTests
{
    // Mantissas of every length, so that both the short paths and their edges are met.
    private static readonly Gen<decimal> AnyDecimal =
        Gen.Select(Gen.ULong, Gen.Int[0, 63], Gen.Int[0, 9], Gen.Bool, Gen.Byte[0, 28], Gen.Bool)
            .Select((bits, shift, high, negative, scale, small) =>
                new decimal(
                    (int)(bits >> shift),
                    (int)(bits >> shift >> 32),
                    high / 9,
                    negative,
                    small ? (byte)(scale % 6) : scale));

    [Fact]
    public void Plain_arithmetic_agrees_with_the_evaluator_of_NCalc() => Formula(4).Check(400, formula =>
    {
        var expression = new Expression(
            formula, ExpressionOptions.DecimalAsDefault, cultureInfo: CultureInfo.InvariantCulture);
        var expected = (decimal)expression.Evaluate()!;
        Sample.Evaluate(formula).AsDecimal().ShouldBe(expected, formula);
    });

    [Fact]
    public void The_short_paths_give_what_decimal_gives() => Gen.Select(AnyDecimal, AnyDecimal).Check(100_000, pair =>
    {
        var (a, b) = pair;
        Assert.Equal(a + b, DecimalBits.Add(a, b));
        Assert.Equal(a - b, DecimalBits.Subtract(a, b));
        Assert.Equal(decimal.Compare(a, b), DecimalBits.Compare(a, b));
        Assert.Equal(Math.Sign(a), DecimalBits.Sign(a));
        Assert.Equal(a, DecimalBits.Trim(a));
        if (Math.Abs(a) < 1e14m && Math.Abs(b) < 1e14m)
        {
            Assert.Equal(a * b, DecimalBits.Multiply(a, b));
        }
    });

    [Fact]
    public void A_value_that_is_packed_into_32_bits_comes_back_the_same()
    {
        decimal[] fitting = [0, 1, -1, int.MaxValue, -int.MaxValue, DecimalBits.Blank];
        fitting.ShouldAllBe(value => ComesBack(value));
        new[] { int.MinValue, 1m + int.MaxValue, 1.0m, 0.5m, 1e20m }.ShouldAllBe(value => !Fits(value));
        AnyDecimal.Check(100_000, value => Assert.True(!Fits(value) || value == 0 || ComesBack(value)));
    }

    [Fact]
    public void A_sum_in_batches_is_the_sum_one_by_one() =>
        Gen.Select(AnyDecimal.Array[0, 40], Gen.Int[1, 40], Gen.Bool).Check(5_000, sample =>
        {
            var values = sample.Item1.Select(value => sample.Item3 ? Math.Round(value % 1e12m, 2) : value).ToArray();
            values.Chunk(sample.Item2)
                .Aggregate(0m, (total, batch) => DecimalBits.Sum(total, batch))
                .ShouldBe(values.Sum());
        });

    [Fact]
    public void The_root_of_an_amount_is_right_to_24_significant_digits() =>
        Gen.Select(Gen.Long[1, long.MaxValue], Gen.Int[0, 62]).Check(2_000, pair =>
        {
            var cents = Math.Max(pair.Item1 >> pair.Item2, 1);
            var root = DecimalMath.Sqrt(cents / 100m);

            // A root that is off by a relative e has a square that is off by 2e. Both sides are whole numbers here.
            var digits = BigInteger.Parse(
                root.ToString(CultureInfo.InvariantCulture).Replace(".", ""), CultureInfo.InvariantCulture);
            var exact = cents * BigInteger.Pow(10, 2 * root.Scale);
            (BigInteger.Abs((digits * digits * 100) - exact) * BigInteger.Pow(10, 24)).ShouldBeLessThan(exact);
        });

    [Fact]
    public void The_order_of_steps_does_not_matter()
    {
        string[] steps =
        [
            "t.net: Max(a - 2, 0)",
            "total: Sum(t, net)",
            "t.part: net / total",
            "g.size: Sum(t, part)",
            "spread: Sum(g, size ** 2)",
            "root: Sqrt(spread)", "x: if(root > 0, total * root, 1 / 0)",
        ];
        var rows = TableSource.From(Enumerable.Range(0, 9).Select(i => new { Key = i % 3, A = (decimal)i }).ToArray());
        var results = new HashSet<decimal>();
        Gen.Shuffle(steps).Check(50, order => results.Add(Sample.Load($$"""
            inputs: { t: { columns: { key: { type: integer }, a: { type: number } } } }
            tables: { g: { from: t, group_by: [key] } }
            outputs: [x]
            steps:
              {{string.Join("\n  ", order)}}
            """).Run(new RunInputs().SetTable("t", rows))["x"].AsDecimal()));

        // The groups hold 5, 7 and 9 of the total of 21, so x is the root of 25 + 49 + 81.
        results.ShouldHaveSingleItem().ShouldBe(12.449899597988732m, 1e-14m);
    }

    [Fact]
    public void Batches_give_what_a_loop_over_the_rows_gives()
    {
        var rulebook = Sample.Load("""
            inputs:
              t: { columns: { a: { type: number }, b: { type: number, optional: true }, kind: { type: text } } }
            tables: { best: { from: t, top: 3, by: c } }
            steps:
              t.c: >
                if(IsBlank(b) or b == 0, -a,
                if(a > b and kind in ('p', 'q'), Max(a, b * 2), Min(a / b, IfBlank(b, 1))))
              total: Sum(t, c * RowNumber(), kind != 'q' or a < 0)
              count: Count(t, not (c > 0))
              top: Sum(best, c)
            outputs: [total, count, top]
            """);
        decimal?[] valuesOfB = [null, 0, 2, -4, 0.5m];
        var row = Gen.Select(Gen.Int[-999, 999], Gen.Int[0, 4], Gen.Char["pqr"])
            .Select((a, b, kind) => new { A = a / 10m, B = valuesOfB[b], Kind = $"{kind}" });
        row.Array[0, 1_600].Check(25, rows =>
        {
            var c = Array.ConvertAll(rows, r => r.B switch
            {
                null or 0 => -r.A,
                { } b when r.A > b && r.Kind != "r" => Math.Max(r.A, b * 2),
                { } b => Math.Min(r.A / b, b),
            });
            var result = rulebook.Run(new RunInputs().SetTable("t", TableSource.From(rows)));
            result["total"]
                .AsDecimal()
                .ShouldBe(rows.Select((r, i) => r.Kind != "q" || r.A < 0 ? c[i] * (i + 1) : 0).Sum());
            result["count"].AsDecimal().ShouldBe(c.Count(value => value <= 0));
            result["top"].AsDecimal().ShouldBe(c.OrderDescending().Take(3).Sum());
        });
    }

    // Every number has a point, since NCalc would take a whole one as an int. Only a number divides, so none divides by
    // zero.
    private static Gen<string> Formula(int depth)
    {
        var number = Gen.Int[1, 9_999].Select(cents => (cents / 100m).ToString("F2", CultureInfo.InvariantCulture));
        if (depth == 0)
        {
            return number;
        }

        var parts = Gen.Select(Formula(depth - 1), Formula(Math.Max(depth - 2, 0)), number, Gen.Int[0, 6]);
        return parts.Select((a, b, n, shape) => shape switch
        {
            0 => $"{a} + {b}",
            1 => $"{a} - {b}",
            2 => $"{a} * {b}",
            3 => $"{a} / {n}",
            4 => $"({a}) * ({b})",
            5 => $"{b} - ({a})",
            _ => $"-({a})",
        });
    }

    private static bool Fits(decimal value) => DecimalBits.TryToSmall(value, out _);

    private static bool ComesBack(decimal value) =>
        DecimalBits.TryToSmall(value, out var small) && DecimalBits.AreIdentical(DecimalBits.FromSmall(small), value);
}
