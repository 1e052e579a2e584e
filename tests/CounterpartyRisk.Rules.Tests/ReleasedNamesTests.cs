using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Plans;

namespace CounterpartyRisk.Rules.Tests;

/// <summary>What a user's rulebook, script or golden file could name in release 1.0.0 is still there.</summary>
public class ReleasedNamesTests
{
    private static readonly RulebookLibrary Today = ShippedRules.Library;

    private static readonly RulebookLibrary Released =
        RulebookLibrary.FromFolder(Repository.PathOf("tests/CounterpartyRisk.Cli.Tests/Files/Release1/rules"));

    public static TheoryData<string> Ids => [.. Released.Ids];

    public static TheoryData<string> Versions =>
        [.. Released.Ids.SelectMany(id => Released.HistoryOf(id).Versions).Select(version => version.Reference)];

    [Theory]
    [MemberData(nameof(Versions))]
    public void Inputs_outputs_and_shown_columns_keep_their_names_and_their_order(string reference)
    {
        var (then, now) = ThenAndNow(reference);

        now.Outputs.Take(then.Outputs.Count).ShouldBe(then.Outputs);
        InputNames(now).Intersect(InputNames(then)).ShouldBe(InputNames(then));
        foreach (var table in then.Tables)
        {
            var columns = now.Tables.Single(same => same.Name == table.Name).Columns.Select(column => column.Name);
            columns.Take(table.Columns.Count).ShouldBe(table.Columns.Select(column => column.Name));
        }

        foreach (var table in then.Plan.Presentation.Tables)
        {
            var same = now.Plan.Presentation.Tables.Single(other => other.View.Name == table.View.Name);
            ColumnNames(same).Intersect(ColumnNames(table)).ShouldBe(ColumnNames(table));
        }

        static IEnumerable<string> InputNames(Rulebook rulebook) => rulebook.Inputs.Select(input => input.Name);

        static IEnumerable<string> ColumnNames(ShownTable table) => table.Columns.Select(column => column.Name);
    }

    [Theory]
    [MemberData(nameof(Versions))]
    public void Steps_and_parameters_keep_their_names_and_cases_their_citations(string reference)
    {
        var (then, now) = ThenAndNow(reference);

        Names(then).Except(Names(now)).ShouldBeEmpty();
        Citations(then).Except(Citations(now)).ShouldBeEmpty();

        static IEnumerable<string> Names(Rulebook rulebook) =>
            from slot in rulebook.Plan.Slots
            where slot.Role is Role.Step or Role.Parameter
            select $"{slot.Owner.Definition.Id}: {slot.Role} {slot.Name}";

        static IEnumerable<string?> Citations(Rulebook rulebook) =>
            from step in rulebook.Definition.Entries
            from branch in step.Node["cases"]?.Items ?? []
            where branch.TextOf("source") is not null
            select $"{step.Name}: {branch.TextOf("source")}";
    }

    [Theory]
    [MemberData(nameof(Ids))]
    public void A_rulebook_needs_a_date_to_load_only_if_it_did(string id) =>
        NeedsDate(Today, id).ShouldBe(NeedsDate(Released, id));

    private static (Rulebook Then, Rulebook Now) ThenAndNow(string reference)
    {
        var date = new DateOnly(2027, 12, 31);
        return (Released.Get(reference, date), Today.Get(reference, date));
    }

    private static bool NeedsDate(RulebookLibrary library, string id) =>
        Record.Exception(() => library.Get(id)) is RulebookException;
}
