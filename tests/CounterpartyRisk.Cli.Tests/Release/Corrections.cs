using System.Text.Json.Nodes;

namespace CounterpartyRisk.Cli.Tests.Release;

/// <summary>The results of release 1.0.0 that were wrong, and have since been corrected.</summary>
internal static class Corrections
{
    /// <summary>
    /// The reason for each, by <c>folder/file.golden.yaml: name of the case</c>. A case that is listed must fail on
    /// today's rules.
    /// </summary>
    public static IReadOnlyDictionary<string, string> Reasons { get; } = new Dictionary<string, string>
    {
        ["exposure-list/exposure-list.golden.yaml: A set-off on a type 2 row is not deducted, with a warning"] =
            "Art. 192(1) applies to type 2 too, so the set-off is deducted.",
        ["exposure-list/exposure-list.golden.yaml: An A++ before the mapping of 2024 gets a warning"] =
            "A++ is now step 1 on such a date, so there is nothing to warn of.",
        ["counterparty-default/reporting.golden.yaml: "
            + "Two LEIs for one name give none, and defaulted loans are other type 2"] =
            "From 2027, defaulted and forborne loans are in R0315 and not in R0320.",
    };

    /// <summary>A record with row R0315 added back into R0320, where release 1.0.0 reported it.</summary>
    public static JsonNode WithoutR0315(JsonNode record)
    {
        var cells = record["tables"]?["S.26.02.01"]?.AsArray() ?? [];
        if (Cell("R0315") is { } defaulted)
        {
            var other = Cell("R0320")!;
            other["value"] = (decimal)other["value"]! + (decimal)defaulted["value"]!;
            cells.Remove(defaulted);
        }

        return record;

        JsonNode? Cell(string row) => cells.SingleOrDefault(cell => (string?)cell!["row"] == row);
    }
}
