using CounterpartyRisk.Engine;
using static CounterpartyRisk.Data.Tests.Sample;

namespace CounterpartyRisk.Data.Tests;

/// <summary>A rulebook with a family of columns, a label and a later column, and ways to test doubts.</summary>
internal static class Stones
{
    private static readonly Rulebook Rulebook = RulebookLibrary.FromText("""
        format: 1
        id: stones
        version: "1"
        title: Stones
        effective_from: 2020-01-01
        inputs:
          stones:
            columns:
              price: { type: money }
              fee: { type: money, default: 0 }
              state: { type: text, choices: [whole, cracked], default: whole }
              points: { type: integer, optional: true, family: grade }
              north:
                type: text
                optional: true
                choices: [AA, A+, A, B, C, A1, Ca]
                blanks: [NR]
                aliases: [grade, North Lab, Polar & Son]
                fallback_aliases: [Arctic Lab]
                family: grade
                conflicts: [South Lab*, SL]
              south:
                type: text
                optional: true
                choices: [A++, A+, A]
                aliases: [South Lab]
                family: grade
                conflicts: [North Lab*]
              currency: { type: text, optional: true }
              seller: { type: text, optional: true, label: true }
              owner_total: { type: money, optional: true, strict_header: false }
        steps:
          total: Sum(stones, price)
        outputs: [total]
        """).Get("stones");

    public static RunResult Weigh(string csv) => Weigh(File("a.csv", csv));

    public static RunResult Weigh(DataFile file) =>
        Rulebook.Run(new RunInputs().SetTable("stones", TableFile.Open(file, new())), new() { Tables = ["stones"] });

    public static RunResult Weigh<T>(T[] rows)
        where T : class => Rulebook.Run(new RunInputs().SetTable("stones", TableSource.From(rows)));

    /// <summary>Reads a file by the input file that its refusal prints, with an answer for each open point.</summary>
    public static RunResult Settled(string csv, string code, params string[] answers)
    {
        var lines = Refused(() => Weigh(csv), $"error {code}").Message.Split('\n');
        var yaml = string.Join('\n', lines.SkipWhile(line => line.Trim() != "inputs:").Select(line => line[6..]));
        yaml = string.Concat(yaml.Split("TODO").Zip([.. answers, ""], (text, answer) => text + answer));
        var inputs = InputFile.Open(File("a.yaml", yaml), name => File(name, csv), new()).For(Rulebook);
        return Rulebook.Run(inputs, new() { Tables = ["stones"] });
    }

    public static decimal Total(this RunResult result) => result["total"].AsDecimal();

    public static void ShouldWarn(this RunResult result, string code, string part)
    {
        var warning = result.Findings.Where(finding => finding.Severity == Severity.Warning).ShouldHaveSingleItem();
        warning.Code.ShouldBe(code);
        warning.Message.ShouldContain(part, Case.Sensitive);
    }

    public static RunResult ShouldBeQuiet(this RunResult result)
    {
        result.Findings.ShouldAllBe(finding => finding.Severity == Severity.Note);
        return result;
    }
}
