namespace CounterpartyRisk.Benchmarks;

/// <summary>
/// The module on an XBRL instance, against one of a tenth of its size. A position takes about 1,500 bytes, and each has
/// an asset of its own. Facts come before their contexts, which is the order that takes longest.
/// </summary>
internal sealed class InstanceBenchmark(Programs programs, TempFolder folder)
{
    private const string Eiopa = "http://eiopa.europa.eu/xbrl";
    private const string Start = $"""
        <xbrl xmlns="http://www.xbrl.org/2003/instance" xmlns:di="http://xbrl.org/2006/xbrldi"
          xmlns:iso="http://www.xbrl.org/2003/iso4217" xmlns:met="{Eiopa}/s2md/dict/met"
          xmlns:dim="{Eiopa}/s2c/dict/dim" xmlns:typ="{Eiopa}/s2c/dict/typ" xmlns:BR="{Eiopa}/s2c/dict/dom/BR"
          xmlns:LB="{Eiopa}/s2c/dict/dom/LB" xmlns:MC="{Eiopa}/s2c/dict/dom/MC">
        <unit id="u"><measure>iso:EUR</measure></unit>
        """;

    private const int Positions = 200_000;
    private const int CashEvery = 50;
    private const int Issuers = 4_999;

    public Line[] Measure()
    {
        var runs = Usage.Race(3, Command(Positions), Command(Positions / 10));
        Agreement.Require(runs[0]["total_lgd"], Cash(Positions));
        Agreement.Require(runs[1]["total_lgd"], Cash(Positions / 10));
        return
        [
            new("An XBRL instance with 200,000 positions, against a tenth", Line.Time(runs[0], runs[1]), "11"),
            new("Its peak memory", Line.Memory(runs[0], runs[1]), "500 MB"),
        ];
    }

    private static decimal ValueOf(int position) => 1_000.25m + (position * 7_919L % 900_000);

    private static decimal Cash(int positions) => Enumerable.Range(0, positions).Where(IsCash).Sum(ValueOf);

    private static bool IsCash(int position) => position % CashEvery == 0;

    private static IEnumerable<string> Instance(int positions) => Enumerable.Range(0, positions).Select(Facts)
        .Concat(Enumerable.Range(0, positions).Select(Contexts))
        .Prepend(Start)
        .Append("</xbrl>");

    private static string Facts(int n) => string.Create(CultureInfo.InvariantCulture, $"""
        <met:ei1070 contextRef="p{n}">LB:x91</met:ei1070>
        <met:mi1131 contextRef="p{n}" unitRef="u" decimals="2">{ValueOf(n)}</met:mi1131>
        <met:si1380 contextRef="a{n}">Item {n}, which is not read</met:si1380>
        <met:si1381 contextRef="a{n}">Issuer {n % Issuers}</met:si1381>
        <met:si1552 contextRef="a{n}">SC/{n % Issuers}</met:si1552>
        <met:si1337 contextRef="a{n}">Group {n % Issuers / 4}</met:si1337>
        <met:si1553 contextRef="a{n}">None</met:si1553>
        <met:si1554 contextRef="a{n}">{(IsCash(n) ? "XT72" : "DE21")}</met:si1554>
        <met:ei2522 contextRef="a{n}">BR:x{22 + (n % Issuers / 4 % 5)}</met:ei2522>
        """);

    private static string Contexts(int n) =>
        Context($"a{n}", Typed("UI", $"CAU/INST/{n}"))
            + Context($"p{n}", Typed("UI", $"CAU/INST/{n}") + Typed("XA", $"{n}"));

    private static string Typed(string dimension, string value) =>
        $"""<di:typedMember dimension="dim:{dimension}"><typ:ID>{value}</typ:ID></di:typedMember>""";

    private static string Context(string id, string keys) => $"""
        <context id="{id}">
          <entity><identifier scheme="http://standards.iso.org/iso/17442">999900SAMPLE00000064</identifier></entity>
          <period><instant>2026-12-31</instant></period>
          <scenario><di:explicitMember dimension="dim:SU">MC:x168</di:explicitMember>{keys}</scenario>
        </context>
        """;

    private string[] Command(int positions)
    {
        var file = folder.PathOf($"{positions}.xbrl");
        File.WriteAllLines(file, Instance(positions));
        return [.. programs.Tool, "run", "counterparty-default-qrt", "--input", file, "--format", "json"];
    }
}
