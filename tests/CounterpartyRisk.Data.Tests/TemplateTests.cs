using System.Text.RegularExpressions;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Rules;
using static CounterpartyRisk.Data.Tests.Sample;

namespace CounterpartyRisk.Data.Tests;

public sealed class TemplateTests
{
    [Fact]
    public void A_template_that_is_filled_in_reads_back()
    {
        var parts = Xlsx.Unpack(TemplateOf(Sample.Rulebook));
        Enter("sheet1", "as_of", "<v>46387</v>");
        Enter("sheet1", "uplift", "<v>1.5</v>");
        parts["xl/worksheets/sheet2.xml"] = parts["xl/worksheets/sheet2.xml"]
            .Replace(
                "</sheetData>", "<row r=\"2\"><c r=\"B2\"><v>100</v></c></row></sheetData>", StringComparison.Ordinal);
        var file = File("a.xlsx", Xlsx.Pack(parts));

        InputFile.Open(file, _ => null, new()).AsOf.ShouldBe(new DateOnly(2026, 12, 31));
        Inputs(file)["total"].AsDecimal().ShouldBe(250);
        Inputs(file).Findings.ShouldAllBe(finding => finding.Severity == Severity.Note);

        void Enter(string sheet, string name, string value) => parts[$"xl/worksheets/{sheet}.xml"] = Regex.Replace(
            parts[$"xl/worksheets/{sheet}.xml"], $"(>{name}</t></is></c><c[^>]*)/>", $"$1>{value}</c>");
    }

    [Fact]
    public void A_template_has_drop_downs_and_help()
    {
        var parts = Xlsx.Unpack(TemplateOf(Sample.Rulebook));

        parts["xl/worksheets/sheet2.xml"].ShouldContain("Order value. Takes an amount. Required.");
        parts["xl/worksheets/sheet2.xml"].ShouldMatch("type=\"list\"[^>]*sqref=\"J2:J1048576\"");
        parts["xl/worksheets/sheet4.xml"].ShouldContain("web_shop");
    }

    [Fact]
    public void Text_that_starts_like_a_formula_stays_text()
    {
        var yaml = Yaml.Replace("title: Orders", "title: =1+1", StringComparison.Ordinal)
            .Replace("damage", "=2+2", StringComparison.Ordinal);

        var sheets = string.Concat(Xlsx.Unpack(TemplateOf(RulebookLibrary.FromText(yaml).Get("orders"))).Values);

        sheets.ShouldContain(">=1+1</t>");
        sheets.ShouldContain(">=2+2</t>");
        sheets.ShouldNotContain("<f>");
    }

    [Fact]
    public void The_template_of_every_shipped_rulebook_gives_all_its_tables()
    {
        foreach (var rulebook in ShippedRules.Library.Ids.Select(
            id => ShippedRules.Library.Get(id, new DateOnly(2027, 12, 31))))
        {
            var inputs = InputFile.Open(File("a.xlsx", TemplateOf(rulebook)), _ => null, new()).For(rulebook);

            inputs.Tables.Keys.ShouldBe(rulebook.Tables.Select(table => table.Name), rulebook.Id);
            inputs.Findings.ShouldBeEmpty(rulebook.Id);
        }
    }

    private static byte[] TemplateOf(Rulebook rulebook)
    {
        using var bytes = new MemoryStream();
        InputTemplate.Write(rulebook, bytes);
        return bytes.ToArray();
    }
}
