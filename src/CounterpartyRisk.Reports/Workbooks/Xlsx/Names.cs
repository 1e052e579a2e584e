using System.Text.RegularExpressions;
using CounterpartyRisk.Data;
using CounterpartyRisk.Data.Workbooks;

namespace CounterpartyRisk.Reports.Workbooks.Xlsx;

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

    /// <summary>How far each output is from the engine's figure.</summary>
    public const string Differences = "workbook_differences";

    private const int MaxDefinedName = 255;

    private readonly HashSet<string> sheets = new(
        [SummarySheet, ChecksSheet, ColumnsSheet, InputTemplate.ReservedSheet], StringComparer.OrdinalIgnoreCase);

    private readonly HashSet<string> defined = new(
        [Faults, Status, StepValues, Differences], StringComparer.OrdinalIgnoreCase);

    public string ForSheet(string wanted) =>
        Unique(sheets, NotForSheets().Replace(wanted, "_").Trim(), " ", Sheet.MaxNameLength);

    /// <summary>The first of some names that is free, or else the last with a number.</summary>
    public string ForCells(params IEnumerable<string> wanted)
    {
        string[] legal =
        [
            .. wanted.Select(name => NotForNames().Replace(name, "_"))
                .Select(name => StartsLikeAValue().IsMatch(name) ? $"_{name}" : name),
        ];
        return Unique(defined, Array.Find(legal, name => !defined.Contains(name)) ?? legal[^1], "_", MaxDefinedName);
    }

    private static string Unique(HashSet<string> taken, string name, string separator, int maxLength)
    {
        for (var number = 1; ; number++)
        {
            var suffix = number == 1 && name != "" ? "" : $"{separator}{number}";
            var candidate = Excel.Start(name, maxLength - suffix.Length) + suffix;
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

    // Excel refuses a name that starts like a number or a cell, such as B7 or R2C3. R, C and RC alone are cells too.
    [GeneratedRegex(
        @"^([A-Z]{0,3}[0-9]|(R|C|RC|TRUE|FALSE)\z)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex StartsLikeAValue();
}
