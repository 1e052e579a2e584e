using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Definitions;

namespace CounterpartyRisk.Rules;

/// <summary>The rulebooks that come with this package.</summary>
public static class ShippedRules
{
    /// <summary>All of them, in every version.</summary>
    public static RulebookLibrary Library { get; } = RulebookLibrary.FromFiles(Files(), null);

    // A build on Windows writes backslashes into resource names.
    private static IEnumerable<RuleFile> Files() =>
        from resource in typeof(ShippedRules).Assembly.GetManifestResourceNames()
        let name = resource.Replace('\\', '/')
        select new RuleFile(name, $"rules/{name}", () => Open(resource)) { IsEmbedded = true };

    private static Stream Open(string resource) =>
        typeof(ShippedRules).Assembly.GetManifestResourceStream(resource)
            ?? throw new FileNotFoundException(null, resource);
}
