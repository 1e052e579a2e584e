using System.Text;
using CounterpartyRisk.Engine;

namespace CounterpartyRisk.Data.Tests;

/// <summary>
/// Random tables, written by the framework's own formats for each locale, which owe nothing to the reader.
/// </summary>
public sealed class RandomTableTests
{
    private static readonly string[] Locales =
    [
        "en-GB",
        "en-US",
        "en-IE",
        "de-DE",
        "de-AT",
        "de-CH",
        "fr-FR",
        "fr-CH",
        "it-IT",
        "es-ES",
        "pt-PT",
        "nl-NL",
        "sv-SE",
        "da-DK",
        "nb-NO", "fi-FI", "pl-PL", "cs-CZ", "sk-SK", "hu-HU", "ro-RO", "el-GR", "sl-SI", "et-EE", "lt-LT",
    ];

    private static readonly string[] Names =
        ["Süd AG", "Smith, Jones", "a;b", "5\" pipe", "two\nlines", "Łódź", "x|y", "007"];

    [Fact]
    public void A_table_from_any_locale_reads_back_equal_or_is_refused_with_the_option_that_settles_it()
    {
        var (read, settled) = (0, 0);
        for (var seed = 0; seed < 2_000; seed++)
        {
            var random = new Random(seed);
            var culture = CultureInfo.GetCultureInfo(Locales[random.Next(Locales.Length)]);
            Order[] orders = [.. Enumerable.Range(0, random.Next(1, 7)).Select(_ => NewOrder(random))];
            var (text, encoding) =
                (Write(orders, culture, random), random.Next(2) == 0 ? Encoding.UTF8 : Encoding.Unicode);
            var file = Sample.File(
                "a.csv", [.. random.Next(2) == 0 ? encoding.Preamble : [], .. encoding.GetBytes(text)]);
            var expected = Sample.Run(new RunInputs().SetTable("orders", TableSource.From(orders))).InputsSha256;
            var context = $"seed {seed}, {culture}:\n{text}";
            try
            {
                Sample.Read(file).InputsSha256.ShouldBe(expected, context);
                read++;
            }
            catch (RulebookException e)
            {
                e.Diagnostics.ShouldAllBe(problem => problem.Code == DataCodes.Ambiguous, $"{context}\n{e.Message}");
                Sample.Read(file, Stated(culture)).InputsSha256.ShouldBe(expected, context);
                settled++;
            }
        }

        (read > 1_500 && settled > 50).ShouldBeTrue($"{read} were read and {settled} settled.");
    }

    private static ReadOptions Stated(CultureInfo culture) => new()
    {
        DecimalMark = culture.NumberFormat.NumberDecimalSeparator == "," ? DecimalMark.Comma : DecimalMark.Point,
        DateOrder = culture.DateTimeFormat.ShortDatePattern[0] == 'M' ? DateOrder.MonthFirst : DateOrder.DayFirst,
    };

    private static Order NewOrder(Random random) => new(
        Names[random.Next(Names.Length)],
        (100 + random.NextInt64((long)Math.Pow(10, random.Next(3, 13)))) * random.GetItems(
            [1m, 1m, 0.01m, -0.01m, -1m], 1)[0],
        random.Next(3) == 0 ? random.Next(1_000) / 1_000m : null,
        random.Next(2) == 0,
        new DateOnly(2020, 1, 1).AddDays(random.Next(4_000)));

    private static string Write(Order[] orders, CultureInfo culture, Random random)
    {
        var numbers = (NumberFormatInfo)culture.NumberFormat.Clone();
        (numbers.CurrencyDecimalSeparator, numbers.CurrencyGroupSeparator) =
            (numbers.NumberDecimalSeparator, numbers.NumberGroupSeparator);
        var (separator, lineEnd) = (Pick(",", ";", "\t", "|"), Pick("\n", "\r\n", "\r"));
        var money = Pick("G", "N2", "N3", "C2", "#,##0.##", "#,##0.00;(#,##0.00)", "0.##;0.##-", "E14");
        var rate = Pick("G", "P1", "F3");
        var date = Pick("d", "O", "yyyyMMdd");
        var flags = Pick("yes no", "TRUE FALSE", "1 0", "Ja Nein").Split(' ');
        (string Header, Func<Order, string?> Cell)[] columns =
        [
            (Pick("name", "NAME"), order => order.Name),
            (Pick("amount", "Order Value", " Net "), order => order.Amount.ToString(money, numbers)),
            ("Share", order => order.Share?.ToString(rate, numbers)),
            ("Paid (Y/N)", order => flags[order.Paid ? 0 : 1]),
            (Pick("due_date", "Due Date"), order => order.DueDate.ToString(date, culture)),
            ("Memo", _ => "1.5; 2,5"),
        ];
        random.Shuffle(columns);
        var rows = orders.Select(order => columns.Select(column => column.Cell(order) ?? ""))
            .Prepend(columns.Select(column => column.Header));
        return Pick("", $"Orders{lineEnd}{lineEnd}")
            + string.Join(lineEnd, rows.Select(row => string.Join(separator, row.Select(Quoted))));

        string Pick(params string[] choices) => choices[random.Next(choices.Length)];

        string Quoted(string cell) =>
            cell.AsSpan().ContainsAny(separator[0], '"', '\n')
                ? $"\"{cell.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
                : cell;
    }

    private sealed record Order(string Name, decimal Amount, decimal? Share, bool Paid, DateOnly DueDate);
}
