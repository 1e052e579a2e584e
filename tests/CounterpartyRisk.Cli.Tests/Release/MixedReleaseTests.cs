using CounterpartyRisk.Data;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Rules;
using CounterpartyRisk.Validation;

namespace CounterpartyRisk.Cli.Tests.Release;

/// <summary>A rules folder holds one rulebook of release 1.0.0, and the others are today's.</summary>
public class MixedReleaseTests
{
    public static TheoryData<string> Ids => [.. Release1.Ids];

    /// <summary>The first version of each rulebook that has a second.</summary>
    public static TheoryData<string> FirstVersions =>
    [
        .. from id in Release1.Ids
           let versions = Release1.FilesOf(Release1.Rules, id).Where(Release1.IsVersion).Order().ToArray()
           where versions.Length > 1
           select versions[0],
    ];

    [Theory]
    [MemberData(nameof(Ids))]
    public void One_released_rulebook_works_with_all_the_others_of_today(string id)
    {
        using var folder = new TempFolder();
        Release1.Copy(folder, Release1.Rules, Release1.FilesOf(Release1.Rules, id));
        if (id != Release1.Module)
        {
            Release1.AddCasesToTodaysRules(folder, Release1.Module);
        }

        var library = RulebookLibrary.FromFolder(folder.Path).WithFallback(ShippedRules.Library);
        library.Check().ShouldBeEmpty();
        ShouldGiveTheExample(library, "module-2026");
        ShouldGiveTheExample(library, "module-2027");

        var suite = GoldenSuite.Load(folder.Path, ShippedRules.Library);
        Release1.Failures(suite, suite.Names).ShouldBeEmpty();
    }

    [Theory]
    [MemberData(nameof(FirstVersions))]
    public void One_released_version_alone_gives_the_figures_of_its_time(string version)
    {
        using var folder = new TempFolder();
        Release1.Copy(folder, Release1.Rules, [version]);

        var library = RulebookLibrary.FromFolder(folder.Path).WithFallback(ShippedRules.Library);
        library.Check().ShouldBeEmpty();
        ShouldGiveTheExample(library, "module-2026");
    }

    private static void ShouldGiveTheExample(RulebookLibrary library, string name)
    {
        var record = Release1.Record(name);
        var rulebook = library.Get(Release1.Module, DateOnly.Parse(record.AsOf!, CultureInfo.InvariantCulture));
        var inputs = InputFile.Open(Release1.PathOf($"rules/{Release1.Module}/example/inputs.yaml"));
        var result = rulebook.Run(inputs.For(rulebook), new() { Tables = [.. record.Tables] });
        record.Figures().ShouldBeHeldBy(result.ToJson());
    }
}
