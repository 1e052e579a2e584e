namespace CounterpartyRisk.Cli.Tests.Release;

/// <summary>The golden cases of release 1.0.0 whose result was wrong, and has since been corrected.</summary>
internal static class Corrections
{
    /// <summary>
    /// The reason for each, by <c>folder/file.golden.yaml: name of the case</c>. A case that is listed must fail on
    /// today's rules.
    /// </summary>
    public static IReadOnlyDictionary<string, string> Reasons { get; } = new Dictionary<string, string>();
}
