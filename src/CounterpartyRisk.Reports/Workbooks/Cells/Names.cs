using System.Text.RegularExpressions;

namespace CounterpartyRisk.Reports.Workbooks.Cells;

/// <summary>
/// Hands out sheet names and defined names that spreadsheets accept. Neither kind tells upper case from lower.
/// </summary>
internal sealed partial class Names
{
    public const string SummarySheet = "Summary";
    public const string ChecksSheet = "Checks";
    public const string ColumnsSheet = "Columns";

    /// <summary>How many of the checks fail that withhold the figures.</summary>
    public const string Faults = "workbook_faults";
    public const string Status = "workbook_status";

    /// <summary>The column of values on the sheet of steps.</summary>
    public const string StepValues = "workbook_steps";

    private const int MaxSheetName = 31;
    private const int MaxDefinedName = 255;

    // Excel keeps the sheet name History for itself.
    private readonly HashSet<string> sheets = new(
        [SummarySheet, ChecksSheet, ColumnsSheet, "History"], StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<string> defined = new([Faults, Status, StepValues], StringComparer.OrdinalIgnoreCase);

    public string ForSheet(string wanted) =>
        Unique(sheets, NotForSheets().Replace(wanted, "_").Trim(), " ", MaxSheetName);

    /// <summary>The first of some names that is free, or else the last with a number.</summary>
    public string ForCells(params IEnumerable<string> wanted)
    {
        string[] legal =
            [.. wanted.Select(name => NotForNames().Replace(name, "_"))
                .Select(name => Address().IsMatch(name) ? $"{name}_" : name)];
        return Unique(defined, Array.Find(legal, name => !defined.Contains(name)) ?? legal[^1], "_", MaxDefinedName);
    }

    private static string Unique(HashSet<string> taken, string name, string separator, int maxLength)
    {
        for (var number = 1; ; number++)
        {
            var suffix = number == 1 && name != "" ? "" : $"{separator}{number}";
            var candidate = name[..Math.Min(name.Length, maxLength - suffix.Length)] + suffix;
            if (taken.Add(candidate))
            {
                return candidate;
            }
        }
    }

    [GeneratedRegex(@"[^\p{L}\p{N}_. -]")]
    private static partial Regex NotForSheets();

    [GeneratedRegex("[^A-Za-z0-9_]+")]
    private static partial Regex NotForNames();

    // B7 and R2C3 name cells, and so do R and C alone.
    [GeneratedRegex(
        @"^([A-Z]{1,3}[0-9]+|(R[0-9]*)?(C[0-9]*)?)\z", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Address();
}
