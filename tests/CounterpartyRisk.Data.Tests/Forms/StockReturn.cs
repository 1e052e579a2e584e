using CounterpartyRisk.Engine;

namespace CounterpartyRisk.Data.Tests.Forms;

/// <summary>A rulebook that reads an invented standard form, and the parts of an instance for it.</summary>
internal static class StockReturn
{
    public const string Unit = "<unit id='u'><measure>iso:EUR</measure></unit>";

    private const string Yaml = """
        format: 1
        id: stock
        version: "1"
        title: Stock
        effective_from: 2020-01-01
        xbrl:
          namespaces: { m: "urn:metrics", d: "urn:dimensions", list: "urn:lists" }
        inputs:
          items:
            aliases: [F.01.01]
            optional: true
            xbrl: { members: { d:Basis: list:cost }, keys: [d:Shelf] }
            columns:
              item: { type: text, title: Item, code: C0010, xbrl: { dimension: d:Item } }
              value: { type: money, title: Value, code: C0020, xbrl: { metric: m:value } }
              grade:
                type: text
                optional: true
                choices: [new, used]
                choice_aliases: { new: [list:x1], used: [list:x2] }
                code: C0030
                xbrl: { metric: m:grade }
          summary:
            aliases: [F.02.01]
            optional: true
            columns:
              row: { type: text, choices: [R0010, R0020] }
              value: { type: money, code: C0010 }
            xbrl:
              rows:
                R0010: { metric: m:value }
                R0020: { metric: m:value, members: { d:Basis: list:cost } }
        steps:
          total: Sum(items, value) + Sum(summary, value)
        outputs: [total]
        """;

    public static Rulebook Rulebook { get; } = RulebookLibrary.FromText(Yaml).Get("stock");

    /// <summary>Two items and both rows of the summary, with facts that must be passed over.</summary>
    public static string[] Parts { get; } =
    [
        Unit,
        Context("a", "Basis:cost", "Item=A"),
        Context("b", "Item=B", "Shelf=2", "Basis:cost"),
        Context("market", "Basis:market", "Item=A"),
        Context("total"),
        Context("cost", "Basis:cost"),
        Amount("a", "1.50"),
        "<x:grade contextRef='a'>z:x2</x:grade>",
        Amount("b", "20"),
        "<x:grade contextRef='b' xsi:nil='true'/>",
        Amount("market", "999"),
        Amount("total", "300"),
        Amount("cost", "4000"),
        "<list:value contextRef='a' unitRef='u'>999</list:value>",
    ];

    /// <summary>An instance whose prefixes are not the rulebook's. Its first part is on line 2.</summary>
    public static string Instance(params string[] parts) =>
        "<xbrl xmlns='http://www.xbrl.org/2003/instance' xmlns:di='http://xbrl.org/2006/xbrldi' "
            + "xmlns:iso='http://www.xbrl.org/2003/iso4217' xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' "
            + "xmlns:x='urn:metrics' xmlns:y='urn:dimensions' xmlns:z='urn:lists' xmlns:list='urn:other'>\n"
            + $"{string.Join('\n', parts)}\n</xbrl>";

    /// <summary>A context. A dimension is written as Name:member, or as Name=value if it is typed.</summary>
    public static string Context(string id, params string[] dimensions) =>
        $"<context id='{id}'><entity><identifier scheme='s'>Shop</identifier></entity>"
            + "<period><instant>2026-12-31</instant></period>"
            + $"<scenario>{string.Concat(dimensions.Select(Member))}</scenario></context>";

    public static string Amount(string context, string value) =>
        $"<x:value contextRef='{context}' unitRef='u'>{value}</x:value>";

    public static RunResult Run(RunInputs inputs) =>
        Rulebook.Run(inputs, new() { Tables = ["items", "summary"], HashInputs = true });

    public static RunResult Run(DataFile file) => Run(InputFile.Open(file, _ => null, new()).For(Rulebook));

    public static RunResult Run(string instance) => Run(Sample.File("a.xbrl", instance));

    public static RunResult Read(string table, string text, string name = "a.csv") =>
        Run(new RunInputs().SetTable(table, TableFile.Open(Sample.File(name, text), new())));

    public static string Rows(this RunResult result, string table) =>
        string.Join('|', result.Tables[table].Rows.Select(row => string.Join(',', row)));

    private static string Member(string dimension) => dimension.Split('=') is [var typed, var value]
        ? $"<di:typedMember dimension='y:{typed}'><y:id>{value}</y:id></di:typedMember>"
        : $"<di:explicitMember dimension='y:{dimension.Replace(":", "'>z:")}</di:explicitMember>";
}
