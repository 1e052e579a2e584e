using System.Text;
using static CounterpartyRisk.Data.Tests.Forms.StockReturn;

namespace CounterpartyRisk.Data.Tests.Forms;

public sealed class InstanceTests
{
    [Fact]
    public void Facts_are_found_by_namespace_and_members_in_any_order()
    {
        var random = new Random(1);
        for (var round = 0; round < 20; round++)
        {
            string[] parts = [.. Parts];
            random.Shuffle(parts);
            var result = Run(Instance(parts));
            (result.Rows("items"), result.Rows("summary")).ShouldBe(("A,1.5,used|B,20,", "R0010,300|R0020,4000"));
            result.Findings.ShouldBeEmpty();
        }
    }

    [Fact]
    public void An_instance_gives_its_date_and_currency_whatever_its_name_and_encoding()
    {
        var file = Sample.File("a.xml", Encoding.Unicode.GetBytes($"\uFEFF{Instance(Parts)}"));
        InputFile.Open(file, _ => null, new()).AsOf.ShouldBe(new DateOnly(2026, 12, 31));
        Run(file).Statement[0].Totals.ShouldHaveSingleItem().ToString().ShouldBe("value 21.50 EUR");
    }

    [Fact]
    public void An_instance_gives_one_table_too()
    {
        Read("summary", Instance(Parts), "a.xbrl")["total"].AsDecimal().ShouldBe(4300);
        Sample.Refused(() => Read("items", Instance(Unit), "a.xbrl"), "no fact of the table 'items'");
    }

    [Fact]
    public void A_further_key_makes_another_row_and_an_equal_value_is_read_once() =>
        Run(Instance([.. Parts, Context("c", "Item=B", "Basis:cost"), Amount("c", "7"), Amount("a", "1.5")]))
            .Rows("items").ShouldBe("A,1.5,used|B,7,|B,20,");

    [Fact]
    public void An_amount_with_an_unknown_typed_dimension_gets_a_warning() =>
        Run(Instance([.. Parts, Context("c", "Item=C", "Basis:cost", "Box=1"), Amount("c", "7")])).Told()
            .ShouldBe("warning: a.xbrl: not read into 'items': 1 amount with the further dimension Box.");

    [Fact]
    public void A_run_for_another_date_gets_a_warning()
    {
        var later = Rulebook.With(Rulebook.Plan, new DateOnly(2027, 3, 31));
        var inputs = InputFile.Open(Sample.File("a.xbrl", Instance(Parts)), _ => null, new()).For(later);
        later.Run(inputs).Told().ShouldContain("the facts are as of 2026-12-31, but the run is as of 2027-03-31");
    }

    [Fact]
    public void An_instance_that_gives_one_table_has_its_date_checked_too()
    {
        var later = Rulebook.With(Rulebook.Plan, new DateOnly(2027, 3, 31));
        var file = TableFile.Open(Sample.File("a.xbrl", Instance(Parts)), new());
        var inputs = new Engine.RunInputs().SetTable("items", file);
        later.Run(inputs).Told().ShouldContain("the facts are as of 2026-12-31");
    }

    [Theory]
    [InlineData("</xbrl>", "", "the instance is cut off")]
    [InlineData("<xbrl ", "<!DOCTYPE xbrl [<!ENTITY a 'b'>]><xbrl ", "the instance has a DTD")]
    [InlineData("</unit>", "</units>", "not well-formed XML")]
    [InlineData("org/2003/instance", "org/other", "this is not an XBRL instance")]
    [InlineData("urn:metrics", "urn:others", "'stock' takes none of its facts")]
    [InlineData("contextRef='market'", "contextRef='a'", "two different values: '999' here, and '1.50' on line 8")]
    [InlineData("z:x2", "z:x3", "'grade' (C0030) of 'items' holds 'list:x3'")]
    [InlineData("z:x2", "list:x2", "holds '{urn:other}x2'")]
    [InlineData(">20<", ">2,0<", "holds '2,0', where an amount is needed")]
    [InlineData(">20</x:value>", " xsi:nil='true'/>", "'value' (C0020) of 'items' is blank")]
    [InlineData("id='b'", "id='a'", "two contexts have the id 'a'")]
    [InlineData("id='b'", "id='c'", "the context 'b', which is not there")]
    [InlineData("iso:EUR", "pure", "which is not a currency")]
    public void A_damaged_instance_is_refused_with_the_cause(string from, string to, string message) =>
        Sample.Refused(() => Run(Instance(Parts).Replace(from, to)), message);

    [Theory]
    [InlineData("2026-12-31", "2025-12-31", "this fact is for 2025-12-31")]
    [InlineData("Shop", "Other", "this fact is for 'Other'")]
    [InlineData("'u'", "'d'", "this amount is in USD")]
    public void Facts_of_two_dates_entities_or_currencies_are_refused(string from, string to, string message)
    {
        var other = (Context("c", "Item=C", "Basis:cost") + Amount("c", "7")).Replace(from, to);
        var dollars = Unit.Replace("'u'", "'d'").Replace("EUR", "USD");
        Sample.Refused(() => Run(Instance([.. Parts, dollars, other])), message);
    }
}
