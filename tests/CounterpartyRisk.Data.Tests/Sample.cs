using System.Text;
using CounterpartyRisk.Engine;

namespace CounterpartyRisk.Data.Tests;

/// <summary>A rulebook whose table has a column of every kind, and ways to read files with it.</summary>
internal static class Sample
{
    public const string Yaml = """
        format: 1
        id: orders
        version: "1"
        title: Orders
        effective_from: 2020-01-01
        inputs:
          uplift: { type: rate, default: 0, bare_max: 1 }
          fee: { type: money, default: 0, aliases: [charge] }
          rounded: { type: flag, default: false }
          orders:
            aliases: [Order book]
            columns:
              name: { type: text, optional: true, blanks: [nobody, "?"] }
              amount: { type: money, title: Order value, aliases: [Net] }
              discount: { type: money, min: 0, default: 0 }
              deposit: { type: money, optional: true }
              share: { type: rate, optional: true, bare_max: 1 }
              grade: { type: integer, optional: true, choices: [0, 1, 2], blanks: [NR, "-", "99"] }
              term: { type: number, optional: true, title: Term in years }
              paid: { type: flag, optional: true }
              due_date: { type: date, optional: true }
              channel: { type: text, optional: true, choices: [web_shop, phone], choice_aliases: { phone: [call] } }
          returns:
            optional: true
            columns:
              refund: { type: money }
              reason: { type: text, choices: [damage, delay] }
        steps:
          total: >-
            (Sum(orders, amount - discount) - Sum(returns, refund)) * (1 + uplift) + if(rounded, Round(fee, 0), fee)
        outputs: [total]
        """;

    public static Rulebook Rulebook { get; } = RulebookLibrary.FromText(Yaml).Get("orders");

    public static DataFile File(string name, byte[] bytes) => new(name, () => new MemoryStream(bytes));

    public static DataFile File(string name, string text) => File(name, Encoding.UTF8.GetBytes(text));

    public static RunResult Run(RunInputs inputs, Limits? limits = null) =>
        Rulebook.Run(inputs, new() { Tables = ["orders"], HashInputs = true, Limits = limits });

    public static RunResult Read(DataFile file, ReadOptions? options = null) =>
        Run(new RunInputs().SetTable("orders", TableFile.Open(file, options ?? new())), options?.Limits);

    public static RunResult Read(string csv, ReadOptions? options = null) => Read(File("a.csv", csv), options);

    public static RunResult Inputs(DataFile file) => Run(InputFile.Open(file, _ => null, new()).For(Rulebook));

    /// <summary>The values of a column in their plain spelling, with a bar between them.</summary>
    public static string Column(this RunResult result, string name) =>
        string.Join(
            '|',
            Enumerable.Range(0, result.Tables["orders"].Rows.Count).Select(row => result.Tables["orders"][row, name]));

    public static string Told(this RunResult result) => string.Join('\n', result.Findings);

    public static RulebookException Refused(Func<object> read, params string[] parts)
    {
        var refusal = Should.Throw<RulebookException>(read);
        Array.ForEach(parts, part => refusal.Message.ShouldContain(part, Case.Sensitive));
        return refusal;
    }

    public static RulebookException Refused(string csv, params string[] parts) => Refused(() => Read(csv), parts);

    public static string Repeat(string text, int times) => string.Concat(Enumerable.Repeat(text, times));
}
