using CounterpartyRisk.Validation;

namespace CounterpartyRisk.Rules.Tests;

public sealed class GoldenTests
{
    private static readonly GoldenSuite Suite = GoldenSuite.Of(ShippedRules.Library);

    public static TheoryData<string> Cases => [.. Suite.Names];

    [Theory]
    [MemberData(nameof(Cases))]
    public void A_golden_case_holds(string name) => Suite.Run(name).ShouldBeEmpty();
}
