using CounterpartyRisk.Engine;
using CounterpartyRisk.Reports.Workbooks.Xlsx;

namespace CounterpartyRisk.Reports.Workbooks.Worksheets;

/// <summary>The reading statement: what the run took from each file, and what it left.</summary>
internal static class FilesSheet
{
    private const string Title = "What was read from each file, and what was left out";

    /// <summary>The sheet, if the run read any file.</summary>
    public static IEnumerable<Worksheet> Of(RunResult result, Names names, CellContent status)
    {
        var rows = result.Statement.SelectMany(file => file.Lines()
            .Select(line => Row.Of(line.Label, line.Text))
            .Prepend(SheetParts.Section(file.Heading, 2))
            .Append(Row.Empty));
        return result.Statement.Count == 0
            ? []
            : [new(names.ForSheet("Files read"), Title, [20, 120], [.. SheetParts.Top(Title, status), .. rows])];
    }
}
