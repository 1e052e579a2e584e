using CounterpartyRisk.Data.Cells;
using CounterpartyRisk.Engine;

namespace CounterpartyRisk.Data.Grids;

/// <summary>A workbook's cell that holds a number, a date, a flag, or nothing that can be used.</summary>
internal sealed record TypedCell(Value Value)
{
    public const string ErrorFix = "fix its formula, or enter the value.";

    /// <summary>The currency that its format shows.</summary>
    public string? Currency { get; init; }

    /// <summary>Whether its format shows it in thousands or millions.</summary>
    public bool IsShownScaled { get; init; }

    /// <summary>The scale, such as TEUR, that its format writes beside it without dividing it.</summary>
    public string? ScaleLabel { get; init; }

    /// <summary>The side, such as Cr, that its format writes beside it in place of a sign.</summary>
    public Side ShownSide { get; init; }

    /// <summary>Why it has no value, in words that follow the name of its column.</summary>
    public (string Problem, string Mend)? Fault { get; init; }

    /// <summary>The error that it shows, such as #N/A.</summary>
    public string? ErrorText { get; init; }

    /// <summary>The empty cell below the first of a merged range.</summary>
    public static TypedCell Merged { get; } =
        Faulty("is merged with the cell above it", "unmerge the cells, and fill in each row.");

    public static TypedCell Faulty(string problem, string fix) =>
        new(default(Value)) { Fault = (problem, fix) };

    public static TypedCell Error(string error) =>
        Faulty($"holds the error {error}", ErrorFix) with { ErrorText = error };
}
